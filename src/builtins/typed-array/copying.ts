/** The methods of %TypedArray%.prototype that make another typed array from a part or a rearrangement of this one. */

import {
  type Arguments,
  CopyDataBlockBytes,
  fastPaths,
  getIndex,
  GetValueFromBuffer,
  IsTypedArrayOutOfBounds,
  IsValidIntegerIndex,
  MakeTypedArrayWithBufferWitnessRecord,
  RequireInternalSlot,
  setIndex,
  SetValueInBuffer,
  throwRangeError,
  ToAbsoluteIndex,
  ToBigInt,
  ToClampedIndex,
  ToNumber,
  TypedArray,
  TypedArrayElementSize,
  TypedArrayElementType,
  TypedArrayLength,
  ValidateTypedArray,
  ValidateTypedArrayBounds,
  type Value,
} from '../../spec/index.ts';
import { TypedArrayCreateSameType, TypedArraySpeciesCreate } from './creating.ts';

/**
 * @spec sec-%typedarray%.prototype.slice
 * @shortcut builtins/typed-array/copying.ts
 */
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
      // 8.f.i-iv. as bytes, so that a NaN keeps its bits
      const sourceBuffer = obj.viewedArrayBuffer;
      const targetBuffer = resultArray.viewedArrayBuffer;
      const elementSize = TypedArrayElementSize(obj);
      // 8.f.v-vi.
      let sourceByteIndex = startIndex * elementSize + obj.byteOffset;
      // 8.f.vii.
      let targetByteIndex = resultArray.byteOffset;
      // 8.f.viii.
      const endByteIndex = targetByteIndex + count * elementSize;
      if (fastPaths && count > 0 && targetBuffer.block !== sourceBuffer.block) {
        CopyDataBlockBytes(
          targetBuffer.block,
          targetByteIndex,
          sourceBuffer.block,
          sourceByteIndex,
          count * elementSize,
        );
        return resultArray;
      }
      // 8.f.ix. where the two overlap, a byte just written may be read again
      while (targetByteIndex < endByteIndex) {
        // 8.f.ix.1.
        const value = GetValueFromBuffer(sourceBuffer, sourceByteIndex, 'uint8', true, 'unordered');
        // 8.f.ix.2.
        SetValueInBuffer(targetBuffer, targetByteIndex, 'uint8', value, true, 'unordered');
        // 8.f.ix.3-4.
        sourceByteIndex++;
        targetByteIndex++;
      }
    } else {
      // 8.g.
      // 8.g.i-ii.
      let n = 0;
      // 8.g.iii.
      while (n < count) {
        // 8.g.iii.1-3.
        setIndex(resultArray, n, getIndex(obj, startIndex + n));
        // 8.g.iii.4-5.
        n++;
      }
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
  // 5.
  let k = 0;
  // 6.
  while (k < length) {
    // 6.a-c.
    const fromValue = getIndex(obj, length - k - 1);
    // 6.d.
    setIndex(resultArray, k, fromValue);
    // 6.e.
    k++;
  }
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
  let numericValue;
  // 5.
  if (obj.contentType === 'bigint') numericValue = ToBigInt(value);
  // 6.
  else numericValue = ToNumber(value);
  // 7.
  if (!IsValidIntegerIndex(obj, actualIndex)) throwRangeError(`the typed array has no element at index ${actualIndex}`);
  // 8.
  const resultArray = TypedArrayCreateSameType(obj, length);
  // 9.
  let k = 0;
  // 10.
  while (k < length) {
    // 10.a-c.
    const fromValue = k === actualIndex ? numericValue : getIndex(obj, k);
    // 10.d.
    setIndex(resultArray, k, fromValue);
    // 10.e.
    k++;
  }
  // 11.
  return resultArray;
}
