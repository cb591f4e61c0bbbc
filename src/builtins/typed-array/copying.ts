/** The methods of %TypedArray%.prototype that make another typed array from a part or a rearrangement of this one. */

import {
  type Arguments,
  getIndex,
  IsTypedArrayOutOfBounds,
  IsValidIntegerIndex,
  MakeTypedArrayWithBufferWitnessRecord,
  RequireInternalSlot,
  setIndex,
  throwRangeError,
  ToAbsoluteIndex,
  ToClampedIndex,
  toContentType,
  TypedArray,
  TypedArrayElementSize,
  TypedArrayElementType,
  TypedArrayLength,
  ValidateTypedArray,
  ValidateTypedArrayBounds,
  type Value,
} from '../../spec/index.ts';
import { TypedArrayCreateSameType, TypedArraySpeciesCreate } from './creating.ts';
import { transferBytes } from './overwriting.ts';

/** @spec sec-%typedarray%.prototype.slice */
export function TypedArray_prototype_slice([start, end]: Arguments, thisValue: Value): Value {
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  const startIndex = ToClampedIndex(start, length);
  // 5.
  let endIndex = end === undefined ? length : ToClampedIndex(end, length);
  // 6.
  let count = Math.max(endIndex - startIndex, 0);
  // 7.
  const resultArray = TypedArraySpeciesCreate(obj, [count]);
  // 8.
  if (count > 0) {
    // 8.a-b. guest code may have resized the buffer
    endIndex = Math.min(endIndex, TypedArrayLength(ValidateTypedArrayBounds(obj, 'seq-cst')));
    // 8.c.
    count = Math.max(endIndex - startIndex, 0);
    // 8.d.
    const sourceType = TypedArrayElementType(obj);
    // 8.e.
    const targetType = TypedArrayElementType(resultArray);
    // 8.f.
    if (sourceType === targetType) {
      // 8.f.i-iv.
      const elementSize = TypedArrayElementSize(obj);
      // 8.f.v-vi.
      const sourceByteIndex = startIndex * elementSize + obj.byteOffset;
      // 8.f.vii-ix. as bytes, so that a NaN keeps its bits
      transferBytes(
        resultArray.viewedArrayBuffer,
        resultArray.byteOffset,
        obj.viewedArrayBuffer,
        sourceByteIndex,
        count * elementSize,
      );
    } else {
      // 8.g-g.
      for (let n = 0; n < count; n++) setIndex(resultArray, n, getIndex(obj, startIndex + n));
    }
  }
  // 9.
  return resultArray;
}

/** @spec sec-%typedarray%.prototype.subarray */
export function TypedArray_prototype_subarray([start, end]: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, TypedArray, 'a typed array');
  // 3-4.
  const buffer = obj.viewedArrayBuffer;
  // 5.
  const sourceRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst');
  // 6-7.
  const sourceLength = IsTypedArrayOutOfBounds(sourceRecord) ? 0 : TypedArrayLength(sourceRecord);
  // 8.
  const startIndex = ToClampedIndex(start, sourceLength);
  // 9-11.
  const beginByteOffset = obj.byteOffset + startIndex * TypedArrayElementSize(obj);
  // 12.
  if (obj.arrayLength === 'auto' && end === undefined) {
    // 12.a. the new view follows the buffer's length too
    return TypedArraySpeciesCreate(obj, [buffer, beginByteOffset]);
  }
  // 13.
  const endIndex = end === undefined ? sourceLength : ToClampedIndex(end, sourceLength);
  // 14.
  const newLength = Math.max(endIndex - startIndex, 0);
  // 15.
  return TypedArraySpeciesCreate(obj, [buffer, beginByteOffset, newLength]);
}

/** @spec sec-%typedarray%.prototype.toreversed */
export function TypedArray_prototype_toReversed(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  const resultArray = TypedArrayCreateSameType(obj, length);
  // 5-6.
  for (let k = 0; k < length; k++) setIndex(resultArray, k, getIndex(obj, length - k - 1));
  // 7.
  return resultArray;
}

/** @spec sec-%typedarray%.prototype.with */
export function TypedArray_prototype_with([index, value]: Arguments, thisValue: Value): Value {
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  const actualIndex = ToAbsoluteIndex(index, length);
  // 5-6.
  const numericValue = toContentType(obj, value);
  // 7.
  if (!IsValidIntegerIndex(obj, actualIndex)) throwRangeError(`the typed array has no element at index ${actualIndex}`);
  // 8.
  const resultArray = TypedArrayCreateSameType(obj, length);
  // 9-10.
  for (let k = 0; k < length; k++) setIndex(resultArray, k, k === actualIndex ? numericValue : getIndex(obj, k));
  // 11.
  return resultArray;
}
