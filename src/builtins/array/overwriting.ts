/** The methods of Array.prototype that overwrite elements and leave the length alone. */

import {
  type Arguments,
  fastPaths,
  getIndex,
  hasIndex,
  LengthOfArrayLike,
  requireListLength,
  setIndex,
  ToClampedIndex,
  ToObject,
  type Value,
} from '../../spec/index.ts';
import { deleteIndex, isDenseArray, isPlainArray } from './storage.ts';

/** @spec sec-array.prototype.copywithin */
export function Array_prototype_copyWithin([target, start, end]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  let to = ToClampedIndex(target, length);
  // 4.
  let from = ToClampedIndex(start, length);
  // 5.
  const final = end === undefined ? length : ToClampedIndex(end, length);
  // 6.
  let count = Math.min(final - from, length - to);
  let direction;
  // 7. overlapping ranges are copied backwards
  if (from < to && to < from + count) {
    // 7.a-c.
    direction = -1;
    from += count - 1;
    to += count - 1;
  } else {
    // 8-8.
    direction = 1;
  }
  // 9.
  while (count > 0) {
    // 9.a-c.
    const fromPresent = hasIndex(obj, from);
    // 9.d.
    if (fromPresent) {
      // 9.d.i.
      const fromValue = getIndex(obj, from);
      // 9.d.ii.
      setIndex(obj, to, fromValue);
    } else {
      // 9.e. a hole is copied too
      // 9.e.i-ii.
      deleteIndex(obj, to);
    }
    // 9.f-h.
    from += direction;
    to += direction;
    count--;
  }
  // 10.
  return obj;
}

/**
 * @spec sec-array.prototype.fill
 * @shortcut builtins/array/overwriting.ts
 */
export function Array_prototype_fill([value, start, end]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  let k = ToClampedIndex(start, length);
  // 4.
  const final = end === undefined ? length : ToClampedIndex(end, length);
  if (fastPaths && isPlainArray(obj, length) && k <= obj.elements.length) {
    requireListLength(final);
    while (k < final) obj.elements[k++] = value;
    return obj;
  }
  // 5.
  while (k < final) {
    // 5.a-b.
    setIndex(obj, k, value);
    // 5.c.
    k++;
  }
  // 6.
  return obj;
}

/**
 * @spec sec-array.prototype.reverse
 * @shortcut builtins/array/overwriting.ts
 */
export function Array_prototype_reverse(_args: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  if (fastPaths && isDenseArray(obj, length)) {
    obj.elements.reverse();
    return obj;
  }
  // 3.
  const middle = Math.floor(length / 2);
  // 4.
  let lower = 0;
  // 5.
  while (lower !== middle) {
    // 5.a-c.
    const upper = length - lower - 1;
    // 5.d.
    const lowerExists = hasIndex(obj, lower);
    let lowerValue, upperValue;
    // 5.e.
    if (lowerExists) {
      // 5.e.i.
      lowerValue = getIndex(obj, lower);
    }
    // 5.f.
    const upperExists = hasIndex(obj, upper);
    // 5.g.
    if (upperExists) {
      // 5.g.i.
      upperValue = getIndex(obj, upper);
    }
    // 5.h.
    if (lowerExists && upperExists) {
      // 5.h.i.
      setIndex(obj, lower, upperValue);
      // 5.h.ii.
      setIndex(obj, upper, lowerValue);
    }
    // 5.i.
    else if (upperExists) {
      // 5.i.i.
      setIndex(obj, lower, upperValue);
      // 5.i.ii.
      deleteIndex(obj, upper);
    }
    // 5.j.
    else if (lowerExists) {
      // 5.j.i.
      deleteIndex(obj, lower);
      // 5.j.ii.
      setIndex(obj, upper, lowerValue);
    } else {
      // 5.k-k. two holes
    }
    // 5.l.
    lower++;
  }
  // 6.
  return obj;
}
