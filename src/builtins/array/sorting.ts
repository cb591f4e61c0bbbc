import {
  agent,
  append,
  type Arguments,
  ArrayCreate,
  Call,
  createIndex,
  fastPaths,
  type FunctionObject,
  getIndex,
  hasIndex,
  IsLessThan,
  LengthOfArrayLike,
  type ObjectValue,
  requireCallable,
  setIndex,
  ToNumber,
  ToObject,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { type Compare, mergeSort } from './merge-sort.ts';
import { deleteIndex } from './storage.ts';

/** @spec sec-array.prototype.sort */
export function Array_prototype_sort([comparator]: Arguments, thisValue: Value): Value {
  // 1. checked first, even if there is nothing to compare
  if (comparator !== undefined) requireCallable(comparator, 'the comparator');
  // 2.
  const obj = ToObject(thisValue);
  // 3.
  const length = LengthOfArrayLike(obj);
  // 4.
  const sortCompare = (x: Value, y: Value): number => {
    // 4.a.
    return CompareArrayElements(x, y, comparator);
  };
  // 5. a copy is sorted, so the comparator never sees the object half done
  const sortedList = SortIndexedProperties(obj, length, sortCompare, 'skip-holes');
  // 6.
  const itemCount = sortedList.length;
  // 7.
  let j = 0;
  // 8.
  while (j < itemCount) {
    // 8.a. written back into the same object
    setIndex(obj, j, sortedList[j]);
    // 8.b.
    j++;
  }
  // 9. the holes end up last
  // 10.
  while (j < length) {
    // 10.a.
    deleteIndex(obj, j);
    // 10.b.
    j++;
  }
  // 11. the object itself, not a copy; toSorted gives a copy
  return obj;
}

/** @spec sec-array.prototype.tosorted */
export function Array_prototype_toSorted([comparator]: Arguments, thisValue: Value): Value {
  // 1.
  if (comparator !== undefined) requireCallable(comparator, 'the comparator');
  // 2.
  const obj = ToObject(thisValue);
  // 3.
  const length = LengthOfArrayLike(obj);
  // 4.
  const array = ArrayCreate(length);
  // 5.
  const sortCompare = (x: Value, y: Value): number => {
    // 5.a.
    return CompareArrayElements(x, y, comparator);
  };
  // 6.
  const sortedList = SortIndexedProperties(obj, length, sortCompare, 'read-through-holes');
  // 7.
  let j = 0;
  // 8.
  while (j < length) {
    // 8.a.
    createIndex(array, j, sortedList[j]);
    // 8.b.
    j++;
  }
  // 9.
  return array;
}

/**
 * @spec sec-sortindexedproperties
 * @shortcut builtins/typed-array/sorting.ts
 */
export function SortIndexedProperties(
  obj: ObjectValue,
  length: number,
  sortCompare: Compare<Value>,
  holes: 'skip-holes' | 'read-through-holes',
): Value[] {
  // 1.
  const items: Value[] = [];
  // 2.
  let k = 0;
  // 3.
  while (k < length) {
    let kRead;
    // 3.a. the index stands for its key
    // 3.b.
    if (holes === 'skip-holes') {
      // 3.b.i.
      kRead = hasIndex(obj, k);
    } else {
      // 3.c-c. a hole is read as undefined
      kRead = true;
    }
    // 3.d.
    if (kRead) {
      // 3.d.i.
      const kValue = getIndex(obj, k);
      // 3.d.ii.
      append(items, kValue);
    }
    // 3.e.
    k++;
  }
  // 4. stable, but which pairs are compared, and when, differs between engines
  if (agent.host.latitude === undefined) mergeSort(items, sortCompare);
  else agent.host.latitude.sort(items, sortCompare, () => mergeSort(items, sortCompare));
  // 5.
  return items;
}

/**
 * @spec sec-comparearrayelements
 * @shortcut builtins/array/sorting.ts
 */
function CompareArrayElements(x: Value, y: Value, comparator: FunctionObject | undefined): number {
  // 1.
  if (x === undefined && y === undefined) return 0;
  // 2. an undefined would go last, without asking the comparator
  if (x === undefined) return 1;
  // 3.
  if (y === undefined) return -1;
  // 4.
  if (comparator !== undefined) {
    // 4.a. a boolean becomes 1 or 0, so it can never say that x comes first
    const result = ToNumber(Call(comparator, undefined, [x, y]));
    // 4.b. NaN counts as a tie, which keeps the order
    if (Number.isNaN(result)) return 0;
    // 4.c. only the sign matters: a negative result puts x first
    return result;
  }
  // 5. with no comparator, even numbers are compared as strings
  const xString = ToString(x);
  // 6.
  const yString = ToString(y);
  if (fastPaths) return xString < yString ? -1 : Number(xString !== yString);
  // 7. by code units, so "10" precedes "9", and "Z" precedes "a"
  const xSmaller = IsLessThan(xString, yString, true);
  // 8.
  if (xSmaller) return -1;
  // 9.
  const ySmaller = IsLessThan(yString, xString, true);
  // 10.
  if (ySmaller) return 1;
  // 11.
  return 0;
}
