/** The methods of Array.prototype that add and remove elements. */

import {
  type Arguments,
  ArraySpeciesCreate,
  clamp,
  createIndex,
  fastPaths,
  getIndex,
  hasIndex,
  isEmpty,
  LengthOfArrayLike,
  setIndex,
  ToClampedIndex,
  ToIntegerOrInfinity,
  ToObject,
  type Value,
} from '../../spec/index.ts';
import {
  deleteIndex,
  isBlankArray,
  isDenseArray,
  isPlainArray,
  replaceElements,
  requireSafeLength,
  setLength,
  tryPop,
} from './storage.ts';

/** The most items that a fast path passes to the host as arguments, which take room on its stack. */
const MAX_SPREAD = 1024;

/**
 * @spec sec-array.prototype.pop
 * @shortcut builtins/array/resizing.ts
 */
export function Array_prototype_pop(_args: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  if (fastPaths) {
    const popped = tryPop(obj);
    if (!isEmpty(popped)) return popped;
  }
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  if (length === 0) {
    // 3.a.
    setLength(obj, 0);
    // 3.b.
    return undefined;
  }
  // 4-6.
  const newLength = length - 1;
  // 7.
  const element = getIndex(obj, newLength);
  // 8.
  deleteIndex(obj, newLength);
  // 9.
  setLength(obj, newLength);
  // 10.
  return element;
}

/** @spec sec-array.prototype.push */
export function Array_prototype_push(items: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  let length = LengthOfArrayLike(obj);
  // 3.
  const argCount = items.length;
  // 4.
  requireSafeLength(length + argCount);
  // 5.
  for (const item of items) {
    // 5.a. assigned, not defined: an inherited setter would run
    setIndex(obj, length, item);
    // 5.b.
    length++;
  }
  // 6.
  setLength(obj, length);
  // 7.
  return length;
}

/**
 * @spec sec-array.prototype.shift
 * @shortcut builtins/array/resizing.ts
 */
export function Array_prototype_shift(_args: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  if (length === 0) {
    // 3.a.
    setLength(obj, 0);
    // 3.b.
    return undefined;
  }
  // 4.
  const first = getIndex(obj, 0);
  if (fastPaths && isPlainArray(obj, length)) {
    obj.elements.shift();
    obj.length--;
    return first;
  }
  // 5.
  let k = 1;
  // 6.
  while (k < length) {
    // 6.a-c.
    const fromPresent = hasIndex(obj, k);
    // 6.d.
    if (fromPresent) {
      // 6.d.i.
      const fromValue = getIndex(obj, k);
      // 6.d.ii.
      setIndex(obj, k - 1, fromValue);
    } else {
      // 6.e. a hole moves too
      // 6.e.i-ii.
      deleteIndex(obj, k - 1);
    }
    // 6.f.
    k++;
  }
  // 7.
  deleteIndex(obj, length - 1);
  // 8.
  setLength(obj, length - 1);
  // 9.
  return first;
}

/**
 * @spec sec-array.prototype.splice
 * @shortcut builtins/array/resizing.ts
 */
export function Array_prototype_splice(args: Arguments, thisValue: Value): Value {
  const [start, deleteCount, ...items] = args;
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  const actualStart = ToClampedIndex(start, length);
  // 4.
  const itemCount = items.length;
  let actualDeleteCount;
  // 5.
  if (args.length === 0) {
    // 5.a.
    actualDeleteCount = 0;
  }
  // 6. with no count, the rest is deleted
  else if (args.length === 1) {
    // 6.a-b.
    actualDeleteCount = length - actualStart;
  } else {
    // 7.
    // 7.a-b.
    actualDeleteCount = clamp(ToIntegerOrInfinity(deleteCount), 0, length - actualStart);
  }
  // 8.
  const newLength = length - actualDeleteCount + itemCount;
  requireSafeLength(newLength);
  // 9.
  const deletedArray = ArraySpeciesCreate(obj, actualDeleteCount);
  if (
    fastPaths &&
    itemCount <= MAX_SPREAD &&
    deletedArray !== obj &&
    isBlankArray(deletedArray) &&
    isDenseArray(obj, length)
  ) {
    obj.length = newLength;
    return replaceElements(deletedArray, obj.elements.splice(actualStart, actualDeleteCount, ...items));
  }
  // 10.
  let k = 0;
  // 11.
  while (k < actualDeleteCount) {
    // 11.a.
    const from = actualStart + k;
    // 11.b.
    if (hasIndex(obj, from)) {
      // 11.b.i.
      const fromValue = getIndex(obj, from);
      // 11.b.ii.
      createIndex(deletedArray, k, fromValue);
    }
    // 11.c.
    k++;
  }
  // 12.
  setLength(deletedArray, actualDeleteCount);
  // 13. the tail moves down
  if (itemCount < actualDeleteCount) {
    // 13.a.
    k = actualStart;
    // 13.b.
    while (k < length - actualDeleteCount) {
      // 13.b.i-ii.
      const from = k + actualDeleteCount;
      const to = k + itemCount;
      // 13.b.iii.
      if (hasIndex(obj, from)) {
        // 13.b.iii.1.
        const fromValue = getIndex(obj, from);
        // 13.b.iii.2.
        setIndex(obj, to, fromValue);
      } else {
        // 13.b.iv.
        // 13.b.iv.1.
        deleteIndex(obj, to);
      }
      // 13.b.v.
      k++;
    }
    // 13.c.
    k = length;
    // 13.d.
    while (k > newLength) {
      // 13.d.i.
      deleteIndex(obj, k - 1);
      // 13.d.ii.
      k--;
    }
  }
  // 14. the tail moves up, last element first
  else if (itemCount > actualDeleteCount) {
    // 14.a.
    k = length - actualDeleteCount;
    // 14.b.
    while (k > actualStart) {
      // 14.b.i-ii.
      const from = k + actualDeleteCount - 1;
      const to = k + itemCount - 1;
      // 14.b.iii.
      if (hasIndex(obj, from)) {
        // 14.b.iii.1.
        const fromValue = getIndex(obj, from);
        // 14.b.iii.2.
        setIndex(obj, to, fromValue);
      } else {
        // 14.b.iv.
        // 14.b.iv.1.
        deleteIndex(obj, to);
      }
      // 14.b.v.
      k--;
    }
  }
  // 15.
  k = actualStart;
  // 16.
  for (const item of items) {
    // 16.a.
    setIndex(obj, k, item);
    // 16.b.
    k++;
  }
  // 17.
  setLength(obj, newLength);
  // 18.
  return deletedArray;
}

/**
 * @spec sec-array.prototype.unshift
 * @shortcut builtins/array/resizing.ts
 */
export function Array_prototype_unshift(items: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  const argCount = items.length;
  if (fastPaths && argCount <= MAX_SPREAD && isDenseArray(obj, length))
    return (obj.length = obj.elements.unshift(...items));
  // 4.
  if (argCount > 0) {
    // 4.a.
    requireSafeLength(length + argCount);
    // 4.b.
    let k = length;
    // 4.c.
    while (k > 0) {
      // 4.c.i-ii.
      const from = k - 1;
      const to = k + argCount - 1;
      // 4.c.iii.
      const fromPresent = hasIndex(obj, from);
      // 4.c.iv.
      if (fromPresent) {
        // 4.c.iv.1.
        const fromValue = getIndex(obj, from);
        // 4.c.iv.2.
        setIndex(obj, to, fromValue);
      } else {
        // 4.c.v. a hole moves too
        // 4.c.v.1-2.
        deleteIndex(obj, to);
      }
      // 4.c.vi.
      k--;
    }
    // 4.d.
    let j = 0;
    // 4.e.
    for (const item of items) {
      // 4.e.i.
      setIndex(obj, j, item);
      // 4.e.ii.
      j++;
    }
  }
  // 5.
  setLength(obj, length + argCount);
  // 6.
  return length + argCount;
}
