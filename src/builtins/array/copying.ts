/** The methods of Array.prototype that copy elements into a new array. */

import {
  type Arguments,
  ArrayCreate,
  ArraySpeciesCreate,
  Call,
  clamp,
  createIndex,
  describe,
  fastPaths,
  type FunctionObject,
  Get,
  getIndex,
  hasIndex,
  IsArray,
  isObject,
  LengthOfArrayLike,
  type ObjectValue,
  requireCallable,
  Symbols,
  throwRangeError,
  ToAbsoluteIndex,
  ToBoolean,
  ToClampedIndex,
  ToIntegerOrInfinity,
  ToObject,
  type Value,
} from '../../spec/index.ts';
import { isBlankArray, isDenseArray, replaceElements, requireSafeLength, setLength } from './storage.ts';

/** @spec sec-array.prototype.concat */
export function Array_prototype_concat(items: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const array = ArraySpeciesCreate(obj, 0);
  // 3.
  let nextIndex = 0;
  // 4.
  items = [obj, ...items];
  // 5.
  for (const item of items) {
    // 5.a.
    const spreadable = IsConcatSpreadable(item);
    // 5.b.
    if (spreadable) {
      // 5.b.i.
      const length = LengthOfArrayLike(item);
      // 5.b.ii.
      requireSafeLength(nextIndex + length);
      // 5.b.iii.
      let sourceIndex = 0;
      // 5.b.iv.
      while (sourceIndex < length) {
        // 5.b.iv.1-2.
        const exists = hasIndex(item, sourceIndex);
        // 5.b.iv.3. a hole stays a hole
        if (exists) {
          // 5.b.iv.3.a.
          const subElement = getIndex(item, sourceIndex);
          // 5.b.iv.3.b.
          createIndex(array, nextIndex, subElement);
        }
        // 5.b.iv.4-5.
        nextIndex++;
        sourceIndex++;
      }
    } else {
      // 5.c. the item is one element
      // 5.c.i. the item is added whole, as one element
      // 5.c.ii.
      requireSafeLength(nextIndex + 1);
      // 5.c.iii.
      createIndex(array, nextIndex, item);
      // 5.c.iv.
      nextIndex++;
    }
  }
  // 6.
  setLength(array, nextIndex);
  // 7.
  return array;
}

/** @spec sec-isconcatspreadable */
function IsConcatSpreadable(obj: Value): obj is ObjectValue {
  // 1.
  if (!isObject(obj)) return false;
  // 2.
  const spreadable = Get(obj, Symbols.isConcatSpreadable);
  // 3.
  if (spreadable !== undefined) return ToBoolean(spreadable);
  // 4.
  return IsArray(obj);
}

/** @spec sec-array.prototype.flat */
export function Array_prototype_flat([depth]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const sourceLength = LengthOfArrayLike(obj);
  // 3. by default, only one level is flattened
  let depthNumber = 1;
  // 4.
  if (depth !== undefined) {
    // 4.a.
    depthNumber = ToIntegerOrInfinity(depth);
    // 4.b.
    if (depthNumber < 0) depthNumber = 0;
  }
  // 5.
  const array = ArraySpeciesCreate(obj, 0);
  // 6.
  FlattenIntoArray(array, obj, sourceLength, 0, depthNumber);
  // 7.
  return array;
}

/** @spec sec-flattenintoarray */
function FlattenIntoArray(
  target: ObjectValue,
  source: ObjectValue,
  sourceLength: number,
  start: number,
  depth: number,
  mapperFunc?: FunctionObject,
  thisArg?: Value,
): number {
  // 1-2.
  let targetIndex = start;
  // 3.
  let sourceIndex = 0;
  // 4.
  while (sourceIndex < sourceLength) {
    // 4.a-b.
    const exists = hasIndex(source, sourceIndex);
    // 4.c. holes are dropped
    if (exists) {
      // 4.c.i.
      let element = getIndex(source, sourceIndex);
      // 4.c.ii.
      if (mapperFunc !== undefined) {
        // 4.c.ii.1.
        element = Call(mapperFunc, thisArg, [element, sourceIndex, source]);
      }
      // 4.c.iii.
      let shouldFlatten = false;
      // 4.c.iv.
      if (depth > 0) {
        // 4.c.iv.1.
        shouldFlatten = IsArray(element);
      }
      // 4.c.v.
      if (shouldFlatten) {
        // 4.c.v.1-2.
        const newDepth = depth - 1;
        // 4.c.v.3.
        const elementLength = LengthOfArrayLike(element as ObjectValue);
        // 4.c.v.4.
        targetIndex = FlattenIntoArray(target, element as ObjectValue, elementLength, targetIndex, newDepth);
      } else {
        // 4.c.vi.
        // 4.c.vi.1.
        requireSafeLength(targetIndex + 1);
        // 4.c.vi.2.
        createIndex(target, targetIndex, element);
        // 4.c.vi.3.
        targetIndex++;
      }
    }
    // 4.d.
    sourceIndex++;
  }
  // 5.
  return targetIndex;
}

/** @spec sec-array.prototype.flatmap */
export function Array_prototype_flatMap([mapperFunc, thisArg]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const sourceLength = LengthOfArrayLike(obj);
  // 3.
  requireCallable(mapperFunc, 'the mapper');
  // 4.
  const array = ArraySpeciesCreate(obj, 0);
  // 5.
  FlattenIntoArray(array, obj, sourceLength, 0, 1, mapperFunc, thisArg);
  // 6.
  return array;
}

/**
 * @spec sec-array.prototype.slice
 * @shortcut builtins/array/copying.ts
 */
export function Array_prototype_slice([start, end]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  let k = ToClampedIndex(start, length);
  // 4.
  const final = end === undefined ? length : ToClampedIndex(end, length);
  // 5.
  const count = Math.max(final - k, 0);
  // 6.
  const array = ArraySpeciesCreate(obj, count);
  if (fastPaths && isBlankArray(array) && isDenseArray(obj, length))
    return replaceElements(array, obj.elements.slice(k, final));
  // 7.
  let resultIndex = 0;
  // 8.
  while (k < final) {
    // 8.a-b.
    const kPresent = hasIndex(obj, k);
    // 8.c. a hole stays a hole
    if (kPresent) {
      // 8.c.i.
      const kValue = getIndex(obj, k);
      // 8.c.ii.
      createIndex(array, resultIndex, kValue);
    }
    // 8.d-e.
    k++;
    resultIndex++;
  }
  // 9.
  setLength(array, resultIndex);
  // 10.
  return array;
}

/** @spec sec-array.prototype.toreversed */
export function Array_prototype_toReversed(_args: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3. the species is not consulted
  const array = ArrayCreate(length);
  // 4.
  let k = 0;
  // 5.
  while (k < length) {
    // 5.a-c.
    const fromValue = getIndex(obj, length - k - 1);
    // 5.d.
    createIndex(array, k, fromValue);
    // 5.e.
    k++;
  }
  // 6.
  return array;
}

/** @spec sec-array.prototype.tospliced */
export function Array_prototype_toSpliced(args: Arguments, thisValue: Value): Value {
  const [start, skipCount, ...items] = args;
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  const actualStart = ToClampedIndex(start, length);
  // 4.
  const insertCount = items.length;
  // 5.
  const maxSkipCount = length - actualStart;
  let actualSkipCount;
  // 6.
  if (args.length === 0) {
    // 6.a.
    actualSkipCount = 0;
  }
  // 7. with no count, the rest is dropped
  else if (args.length === 1) {
    // 7.a.
    actualSkipCount = maxSkipCount;
  } else {
    // 8.
    // 8.a.
    actualSkipCount = clamp(ToIntegerOrInfinity(skipCount), 0, maxSkipCount);
  }
  // 9-10.
  const newLength = length - actualSkipCount + insertCount;
  // 11.
  requireSafeLength(newLength);
  // 12.
  const newArray = ArrayCreate(newLength);
  // 13.
  let writeIndex = 0;
  // 14.
  let readIndex = actualStart + actualSkipCount;
  // 15.
  while (writeIndex < actualStart) {
    // 15.a-b.
    const iValue = getIndex(obj, writeIndex);
    // 15.c-d.
    createIndex(newArray, writeIndex++, iValue);
  }
  // 16.
  for (const item of items) {
    // 16.a-c.
    createIndex(newArray, writeIndex++, item);
  }
  // 17.
  while (writeIndex < newLength) {
    // 17.a-c.
    const fromValue = getIndex(obj, readIndex);
    // 17.d-f.
    createIndex(newArray, writeIndex++, fromValue);
    readIndex++;
  }
  // 18.
  return newArray;
}

/** @spec sec-array.prototype.with */
export function Array_prototype_with([index, value]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  const actualIndex = ToAbsoluteIndex(index, length);
  // 4.
  if (actualIndex < 0 || actualIndex >= length)
    throwRangeError(`index ${describe(index)} is out of range for length ${length}`);
  // 5.
  const array = ArrayCreate(length);
  // 6.
  let k = 0;
  // 7.
  while (k < length) {
    let fromValue;
    // 7.a. the index stands for its key
    // 7.b. the replaced element is never read
    if (k === actualIndex) fromValue = value;
    // 7.c.
    else fromValue = getIndex(obj, k);
    // 7.d.
    createIndex(array, k, fromValue);
    // 7.e.
    k++;
  }
  // 8.
  return array;
}
