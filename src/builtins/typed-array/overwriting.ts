/** The methods of %TypedArray%.prototype that change the elements in place. */

import {
  type Arguments,
  CloneArrayBuffer,
  CopyDataBlockBytes,
  fastPaths,
  getIndex,
  GetValueFromBuffer,
  LengthOfArrayLike,
  RequireInternalSlot,
  setIndex,
  SetValueInBuffer,
  throwRangeError,
  ToBigInt,
  ToClampedIndex,
  ToIntegerOrInfinity,
  ToNumber,
  ToObject,
  TypedArray,
  TypedArrayByteLength,
  TypedArrayElementSize,
  TypedArrayElementType,
  TypedArrayLength,
  TypedArraySetElement,
  ValidateTypedArray,
  ValidateTypedArrayBounds,
  type Value,
} from '../../spec/index.ts';
import { throwMixedContent } from './constructors.ts';

/**
 * @spec sec-%typedarray%.prototype.copywithin
 * @shortcut builtins/typed-array/overwriting.ts
 */
export function TypedArray_prototype_copyWithin([target, start, end]: Arguments, thisValue: Value): Value {
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  const targetIndex = ToClampedIndex(target, length);
  // 5.
  const startIndex = ToClampedIndex(start, length);
  // 6.
  const endIndex = end === undefined ? length : ToClampedIndex(end, length);
  // 7.
  let count = Math.min(endIndex - startIndex, length - targetIndex);
  // 8.
  if (count > 0) {
    // 8.a-b.
    const buffer = obj.viewedArrayBuffer;
    // 8.c-d. converting the arguments may have resized the buffer
    const newLength = TypedArrayLength(ValidateTypedArrayBounds(obj, 'seq-cst'));
    // 8.e-f.
    count = Math.min(count, newLength - startIndex, newLength - targetIndex);
    // 8.g.
    const elementSize = TypedArrayElementSize(obj);
    // 8.h-i.
    let toByteIndex = targetIndex * elementSize + obj.byteOffset;
    // 8.j.
    let fromByteIndex = startIndex * elementSize + obj.byteOffset;
    // 8.k.
    let countBytes = count * elementSize;
    if (fastPaths && countBytes > 0) {
      buffer.block.bytes.copyWithin(toByteIndex, fromByteIndex, fromByteIndex + countBytes);
      return obj;
    }
    let direction;
    // 8.l. downward, if bytes would otherwise be overwritten before they are read
    if (fromByteIndex < toByteIndex && toByteIndex < fromByteIndex + countBytes) {
      // 8.l.i-iii.
      direction = -1;
      fromByteIndex += countBytes - 1;
      toByteIndex += countBytes - 1;
    } else {
      // 8.m-m.
      direction = 1;
    }
    // 8.n.
    while (countBytes > 0) {
      // 8.n.i-ii.
      const value = GetValueFromBuffer(buffer, fromByteIndex, 'uint8', true, 'unordered');
      // 8.n.iii.
      SetValueInBuffer(buffer, toByteIndex, 'uint8', value, true, 'unordered');
      // 8.n.iv-vi.
      fromByteIndex += direction;
      toByteIndex += direction;
      countBytes--;
    }
  }
  // 9.
  return obj;
}

/**
 * @spec sec-%typedarray%.prototype.fill
 * @shortcut builtins/typed-array/overwriting.ts
 */
export function TypedArray_prototype_fill([value, start, end]: Arguments, thisValue: Value): Value {
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  let numeric;
  // 4. converted once, for all the elements
  if (obj.contentType === 'bigint') numeric = ToBigInt(value);
  // 5.
  else numeric = ToNumber(value);
  // 6.
  const startIndex = ToClampedIndex(start, length);
  // 7.
  let endIndex = end === undefined ? length : ToClampedIndex(end, length);
  // 8-10. converting the arguments may have resized the buffer
  endIndex = Math.min(endIndex, TypedArrayLength(ValidateTypedArrayBounds(obj, 'seq-cst')));
  if (fastPaths && obj.hostElements()?.fill(numeric, startIndex, endIndex)) return obj;
  // 11.
  let k = startIndex;
  // 12.
  while (k < endIndex) {
    // 12.a-b.
    setIndex(obj, k, numeric);
    // 12.c.
    k++;
  }
  // 13.
  return obj;
}

/** @spec sec-%typedarray%.prototype.reverse */
export function TypedArray_prototype_reverse(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  const middle = Math.floor(length / 2);
  // 5.
  let lower = 0;
  // 6.
  while (lower !== middle) {
    // 6.a.
    const upper = length - lower - 1;
    // 6.b-d.
    const lowerValue = getIndex(obj, lower);
    // 6.e.
    const upperValue = getIndex(obj, upper);
    // 6.f.
    setIndex(obj, lower, upperValue);
    // 6.g.
    setIndex(obj, upper, lowerValue);
    // 6.h.
    lower++;
  }
  // 7.
  return obj;
}

/** @spec sec-%typedarray%.prototype.set */
export function TypedArray_prototype_set([source, offset]: Arguments, target: Value): Value {
  // 1-2.
  RequireInternalSlot(target, TypedArray, 'a typed array');
  // 3-4.
  const targetOffset = ToIntegerOrInfinity(offset);
  // 5.
  if (targetOffset < 0) throwRangeError(`the offset, ${targetOffset}, is negative`);
  // 6.
  if (source instanceof TypedArray) {
    // 6.a.
    SetTypedArrayFromTypedArray(target, targetOffset, source);
  } else {
    // 7.
    // 7.a.
    SetTypedArrayFromArrayLike(target, targetOffset, source);
  }
  // 8.
  return undefined;
}

function throwNoRoom(sourceLength: number, targetOffset: number, targetLength: number): never {
  throwRangeError(`${sourceLength} elements at offset ${targetOffset} do not fit in a typed array of ${targetLength}`);
}

/** @spec sec-settypedarrayfromarraylike */
function SetTypedArrayFromArrayLike(target: TypedArray, targetOffset: number, source: Value): void {
  // 1.
  const targetRecord = ValidateTypedArrayBounds(target, 'seq-cst');
  // 2.
  const targetLength = TypedArrayLength(targetRecord);
  // 3.
  source = ToObject(source);
  // 4.
  const sourceLength = LengthOfArrayLike(source);
  // 5.
  if (targetOffset === Infinity) throwNoRoom(sourceLength, targetOffset, targetLength);
  // 6.
  if (sourceLength + targetOffset > targetLength) throwNoRoom(sourceLength, targetOffset, targetLength);
  // 7.
  let k = 0;
  // 8.
  while (k < sourceLength) {
    // 8.a-b.
    const value = getIndex(source, k);
    // 8.c-d.
    TypedArraySetElement(target, targetOffset + k, value);
    // 8.e.
    k++;
  }
  // 9.
}

/**
 * @spec sec-settypedarrayfromtypedarray
 * @shortcut builtins/typed-array/overwriting.ts
 */
function SetTypedArrayFromTypedArray(target: TypedArray, targetOffset: number, source: TypedArray): void {
  // 1.
  const targetBuffer = target.viewedArrayBuffer;
  // 2.
  const targetRecord = ValidateTypedArrayBounds(target, 'seq-cst');
  // 3.
  const targetLength = TypedArrayLength(targetRecord);
  // 4.
  let sourceBuffer = source.viewedArrayBuffer;
  // 5.
  const sourceRecord = ValidateTypedArrayBounds(source, 'seq-cst');
  // 6.
  const sourceLength = TypedArrayLength(sourceRecord);
  // 7-9.
  const targetType = TypedArrayElementType(target);
  const targetElementSize = TypedArrayElementSize(target);
  // 10-12.
  const sourceType = TypedArrayElementType(source);
  const sourceElementSize = TypedArrayElementSize(source);
  let sourceByteIndex = source.byteOffset;
  // 13.
  if (targetOffset === Infinity) throwNoRoom(sourceLength, targetOffset, targetLength);
  // 14.
  if (sourceLength + targetOffset > targetLength) throwNoRoom(sourceLength, targetOffset, targetLength);
  // 15.
  if (target.contentType !== source.contentType) throwMixedContent(source, target);
  // 16. two shared buffers can have one block
  const isSameBlock = sourceBuffer.block === targetBuffer.block;
  // 17.
  if (isSameBlock) {
    // 17.a-b. the two may overlap, so a copy is read
    sourceBuffer = CloneArrayBuffer(sourceBuffer, sourceByteIndex, TypedArrayByteLength(sourceRecord));
    // 17.c.
    sourceByteIndex = 0;
  } else {
    // 18-18. the source is read where it lies
  }
  // 19.
  let targetByteIndex = targetOffset * targetElementSize + target.byteOffset;
  // 20.
  const limit = targetByteIndex + targetElementSize * sourceLength;
  if (fastPaths && sourceType === targetType && sourceLength > 0) {
    CopyDataBlockBytes(
      targetBuffer.block,
      targetByteIndex,
      sourceBuffer.block,
      sourceByteIndex,
      limit - targetByteIndex,
    );
    return;
  }
  // 21.
  if (sourceType === targetType) {
    // 21.a. as bytes, so that a NaN keeps its bits
    // 21.b.
    while (targetByteIndex < limit) {
      // 21.b.i.
      const value = GetValueFromBuffer(sourceBuffer, sourceByteIndex, 'uint8', true, 'unordered');
      // 21.b.ii.
      SetValueInBuffer(targetBuffer, targetByteIndex, 'uint8', value, true, 'unordered');
      // 21.b.iii-iv.
      sourceByteIndex++;
      targetByteIndex++;
    }
  } else {
    // 22.
    // 22.a.
    while (targetByteIndex < limit) {
      // 22.a.i.
      const value = GetValueFromBuffer(sourceBuffer, sourceByteIndex, sourceType, true, 'unordered');
      // 22.a.ii.
      SetValueInBuffer(targetBuffer, targetByteIndex, targetType, value, true, 'unordered');
      // 22.a.iii-iv.
      sourceByteIndex += sourceElementSize;
      targetByteIndex += targetElementSize;
    }
  }
  // 23.
}
