/** The methods of Array.prototype that look for one element. */

import {
  type Arguments,
  Call,
  fastPaths,
  getIndex,
  hasIndex,
  IsStrictlyEqual,
  LengthOfArrayLike,
  type ObjectValue,
  requireCallable,
  SameValueZero,
  ToAbsoluteIndex,
  ToBoolean,
  ToClampedIndex,
  ToObject,
  type Value,
} from '../../spec/index.ts';
import { isPlainArray } from './storage.ts';

/** @spec sec-array.prototype.at */
export function Array_prototype_at([index]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  const k = ToAbsoluteIndex(index, length);
  // 4.
  if (k < 0 || k >= length) return undefined;
  // 5.
  return getIndex(obj, k);
}

/** @spec sec-array.prototype.find */
export function Array_prototype_find([predicate, thisArg]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  const findRecord = FindViaPredicate(obj, length, 'ascending', predicate, thisArg);
  // 4.
  return findRecord.value;
}

/** @spec sec-array.prototype.findindex */
export function Array_prototype_findIndex([predicate, thisArg]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  const findRecord = FindViaPredicate(obj, length, 'ascending', predicate, thisArg);
  // 4.
  return findRecord.index;
}

/** @spec sec-array.prototype.findlast */
export function Array_prototype_findLast([predicate, thisArg]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  const findRecord = FindViaPredicate(obj, length, 'descending', predicate, thisArg);
  // 4.
  return findRecord.value;
}

/** @spec sec-array.prototype.findlastindex */
export function Array_prototype_findLastIndex([predicate, thisArg]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  const findRecord = FindViaPredicate(obj, length, 'descending', predicate, thisArg);
  // 4.
  return findRecord.index;
}

/** @spec sec-findviapredicate */
export function FindViaPredicate(
  obj: ObjectValue,
  length: number,
  direction: 'ascending' | 'descending',
  predicate: Value,
  thisArg: Value,
): { index: number; value: Value } {
  // 1.
  requireCallable(predicate, 'the predicate');
  // 2-3.
  const stride = direction === 'ascending' ? 1 : -1;
  // 4.
  for (let k = stride > 0 ? 0 : length - 1; k >= 0 && k < length; k += stride) {
    // 4.a-c. holes are visited too
    const kValue = getIndex(obj, k);
    // 4.d.
    const testResult = Call(predicate, thisArg, [kValue, k, obj]);
    // 4.e.
    if (ToBoolean(testResult)) return { index: k, value: kValue };
  }
  // 5.
  return { index: -1, value: undefined };
}

/**
 * @spec sec-array.prototype.includes
 * @shortcut builtins/array/searching.ts
 */
export function Array_prototype_includes([searchElement, fromIndex]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3. tested before fromIndex is converted
  if (length === 0) return false;
  // 4. a negative start counts from the end
  let k = ToClampedIndex(fromIndex, length);
  if (fastPaths && searchElement !== undefined && isPlainArray(obj, length))
    return obj.elements.includes(searchElement, k);
  // 5.
  while (k < length) {
    // 5.a. unlike indexOf, it reads a hole, as undefined
    const elementK = getIndex(obj, k);
    // 5.b. as ===, except that NaN equals NaN
    if (SameValueZero(searchElement, elementK)) return true;
    // 5.c.
    k++;
  }
  // 6.
  return false;
}

/**
 * @spec sec-array.prototype.indexof
 * @shortcut builtins/array/searching.ts
 */
export function Array_prototype_indexOf([searchElement, fromIndex]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3. tested before fromIndex is converted
  if (length === 0) return -1;
  // 4. a negative start counts from the end
  let k = ToClampedIndex(fromIndex, length);
  if (fastPaths && isPlainArray(obj, length)) return obj.elements.indexOf(searchElement, k);
  // 5.
  while (k < length) {
    // 5.a-b. unlike includes, it never finds undefined in a hole
    const kPresent = hasIndex(obj, k);
    // 5.c.
    if (kPresent) {
      // 5.c.i.
      const elementK = getIndex(obj, k);
      // 5.c.ii. as ===, by which NaN equals nothing, and an object only itself
      if (IsStrictlyEqual(searchElement, elementK)) return k;
    }
    // 5.d.
    k++;
  }
  // 6. which is truthy, while the index 0 is not
  return -1;
}

/**
 * @spec sec-array.prototype.lastindexof
 * @shortcut builtins/array/searching.ts
 */
export function Array_prototype_lastIndexOf(args: Arguments, thisValue: Value): Value {
  const [searchElement, fromIndex] = args;
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  if (length === 0) return -1;
  // 4. an explicit undefined counts as 0
  let k = args.length < 2 ? length - 1 : Math.min(ToAbsoluteIndex(fromIndex, length), length - 1);
  if (fastPaths && k >= 0 && isPlainArray(obj, length)) return obj.elements.lastIndexOf(searchElement, k);
  // 5.
  while (k >= 0) {
    // 5.a-b.
    const kPresent = hasIndex(obj, k);
    // 5.c.
    if (kPresent) {
      // 5.c.i.
      const elementK = getIndex(obj, k);
      // 5.c.ii.
      if (IsStrictlyEqual(searchElement, elementK)) return k;
    }
    // 5.d.
    k--;
  }
  // 6.
  return -1;
}
