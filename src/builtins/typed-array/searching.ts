/** The methods of %TypedArray%.prototype that look for one element. */

import {
  type Arguments,
  getIndex,
  hasIndex,
  IsStrictlyEqual,
  SameValueZero,
  ToAbsoluteIndex,
  ToClampedIndex,
  TypedArrayLength,
  ValidateTypedArray,
  type Value,
} from '../../spec/index.ts';
import { FindViaPredicate } from '../array/searching.ts';

/** @spec sec-%typedarray%.prototype.at */
export function TypedArray_prototype_at([index]: Arguments, thisValue: Value): Value {
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  const k = ToAbsoluteIndex(index, length);
  // 5.
  if (k < 0 || k >= length) return undefined;
  // 6.
  return getIndex(obj, k);
}

/** @spec sec-%typedarray%.prototype.find */
export function TypedArray_prototype_find([predicate, thisArg]: Arguments, thisValue: Value): Value {
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  const findRecord = FindViaPredicate(obj, length, 'ascending', predicate, thisArg);
  // 5.
  return findRecord.value;
}

/** @spec sec-%typedarray%.prototype.findindex */
export function TypedArray_prototype_findIndex([predicate, thisArg]: Arguments, thisValue: Value): Value {
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  const findRecord = FindViaPredicate(obj, length, 'ascending', predicate, thisArg);
  // 5.
  return findRecord.index;
}

/** @spec sec-%typedarray%.prototype.findlast */
export function TypedArray_prototype_findLast([predicate, thisArg]: Arguments, thisValue: Value): Value {
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  const findRecord = FindViaPredicate(obj, length, 'descending', predicate, thisArg);
  // 5.
  return findRecord.value;
}

/** @spec sec-%typedarray%.prototype.findlastindex */
export function TypedArray_prototype_findLastIndex([predicate, thisArg]: Arguments, thisValue: Value): Value {
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  const findRecord = FindViaPredicate(obj, length, 'descending', predicate, thisArg);
  // 5.
  return findRecord.index;
}

/** @spec sec-%typedarray%.prototype.includes */
export function TypedArray_prototype_includes([searchElement, fromIndex]: Arguments, thisValue: Value): Value {
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  if (length === 0) return false;
  // 5.
  let k = ToClampedIndex(fromIndex, length);
  // 6.
  while (k < length) {
    // 6.a.
    const elementK = getIndex(obj, k);
    // 6.b.
    if (SameValueZero(searchElement, elementK)) return true;
    // 6.c.
    k++;
  }
  // 7.
  return false;
}

/** @spec sec-%typedarray%.prototype.indexof */
export function TypedArray_prototype_indexOf([searchElement, fromIndex]: Arguments, thisValue: Value): Value {
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  if (length === 0) return -1;
  // 5.
  let k = ToClampedIndex(fromIndex, length);
  // 6.
  while (k < length) {
    // 6.a-b.
    const kPresent = hasIndex(obj, k);
    // 6.c.
    if (kPresent) {
      // 6.c.i.
      const elementK = getIndex(obj, k);
      // 6.c.ii.
      if (IsStrictlyEqual(searchElement, elementK)) return k;
    }
    // 6.d.
    k++;
  }
  // 7.
  return -1;
}

/** @spec sec-%typedarray%.prototype.lastindexof */
export function TypedArray_prototype_lastIndexOf(args: Arguments, thisValue: Value): Value {
  const [searchElement, fromIndex] = args;
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  if (length === 0) return -1;
  // 5.
  let k = args.length < 2 ? length - 1 : Math.min(ToAbsoluteIndex(fromIndex, length), length - 1);
  // 6.
  while (k >= 0) {
    // 6.a-b.
    const kPresent = hasIndex(obj, k);
    // 6.c.
    if (kPresent) {
      // 6.c.i.
      const elementK = getIndex(obj, k);
      // 6.c.ii.
      if (IsStrictlyEqual(searchElement, elementK)) return k;
    }
    // 6.d.
    k--;
  }
  // 7.
  return -1;
}
