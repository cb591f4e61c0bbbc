import {
  type Arguments,
  assert,
  Call,
  fastPaths,
  type FunctionObject,
  type Numeric,
  requireCallable,
  setIndex,
  ToNumber,
  type TypedArray,
  TypedArrayLength,
  ValidateTypedArray,
  type Value,
} from '../../spec/index.ts';
import { SortIndexedProperties } from '../array/sorting.ts';
import { TypedArrayCreateSameType } from './creating.ts';

/** Without a comparator nothing can watch a sort, and numbers have only one order. False if it has done nothing. */
function trySortInPlace(obj: TypedArray): boolean {
  return obj.hostElements()?.sort() !== undefined;
}

/**
 * @spec sec-%typedarray%.prototype.sort
 * @shortcut builtins/typed-array/sorting.ts
 */
export function TypedArray_prototype_sort([comparator]: Arguments, thisValue: Value): Value {
  // 1.
  if (comparator !== undefined) requireCallable(comparator, 'the comparator');
  // 2-3.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 4.
  const length = TypedArrayLength(taRecord);
  if (fastPaths && comparator === undefined && trySortInPlace(obj)) return obj;
  // 5. by value, where an array compares strings
  // 6.
  const sortCompare = (x: Value, y: Value): number => {
    // 6.a.
    return CompareTypedArrayElements(x as Numeric, y as Numeric, comparator);
  };
  // 7.
  const sortedList = SortIndexedProperties(obj, length, sortCompare, 'read-through-holes');
  // 8.
  let j = 0;
  // 9.
  while (j < length) {
    // 9.a.
    setIndex(obj, j, sortedList[j]);
    // 9.b.
    j++;
  }
  // 10.
  return obj;
}

/** @spec sec-%typedarray%.prototype.tosorted */
export function TypedArray_prototype_toSorted([comparator]: Arguments, thisValue: Value): Value {
  // 1.
  if (comparator !== undefined) requireCallable(comparator, 'the comparator');
  // 2-3.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 4.
  const length = TypedArrayLength(taRecord);
  // 5.
  const resultArray = TypedArrayCreateSameType(obj, length);
  // 6. by value, where an array compares strings
  // 7.
  const sortCompare = (x: Value, y: Value): number => {
    // 7.a.
    return CompareTypedArrayElements(x as Numeric, y as Numeric, comparator);
  };
  // 8.
  const sortedList = SortIndexedProperties(obj, length, sortCompare, 'read-through-holes');
  // 9.
  let j = 0;
  // 10.
  while (j < length) {
    // 10.a.
    setIndex(resultArray, j, sortedList[j]);
    // 10.b.
    j++;
  }
  // 11.
  return resultArray;
}

/**
 * @spec sec-comparetypedarrayelements
 * @shortcut builtins/typed-array/sorting.ts
 */
function CompareTypedArrayElements(x: Numeric, y: Numeric, comparator: FunctionObject | undefined): number {
  // 1.
  assert(typeof x === typeof y);
  // 2.
  if (comparator !== undefined) {
    // 2.a.
    const result = ToNumber(Call(comparator, undefined, [x, y]));
    // 2.b-c.
    return Number.isNaN(result) ? 0 : result;
  }
  // 3.
  if (Number.isNaN(x) && Number.isNaN(y)) return 0;
  // 4. a NaN would go last
  if (Number.isNaN(x)) return 1;
  // 5.
  if (Number.isNaN(y)) return -1;
  // 6.
  if (x < y) return -1;
  // 7.
  if (x > y) return 1;
  // 8-10. -0 goes before 0
  return Number(Object.is(y, -0)) - Number(Object.is(x, -0));
}
