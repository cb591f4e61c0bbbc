/** The bounds and elements of a typed array. */

import {
  ArrayBufferByteLength,
  ELEMENT_TYPES,
  type ElementType,
  GetValueFromBuffer,
  IsDetachedBuffer,
  IsFixedLengthArrayBuffer,
  IsSharedArrayBuffer,
  type MemoryOrder,
  type Numeric,
  type ObjectValue,
  RequireInternalSlot,
  SetValueInBuffer,
  throwDetached,
  throwTypeError,
  ToBigInt,
  ToNumber,
  TypedArray,
  type Value,
} from '../index.ts';

/** A TypedArray With Buffer Witness Record, or the same for a DataView: a view, and one reading of its buffer's length. */
export interface WitnessRecord<View> {
  readonly object: View;
  readonly cachedBufferByteLength: number | 'detached';
}

export type TypedArrayRecord = WitnessRecord<TypedArray>;

export function throwOutOfBounds({ cachedBufferByteLength }: WitnessRecord<ObjectValue>): never {
  if (cachedBufferByteLength === 'detached') throwDetached();
  throwTypeError(`the view is out of bounds: its buffer has shrunk to ${cachedBufferByteLength} bytes`);
}

/**
 * @spec sec-maketypedarraywithbufferwitnessrecord
 * @shortcut spec/operations/indexed-properties.ts
 */
export function MakeTypedArrayWithBufferWitnessRecord(obj: TypedArray, order: MemoryOrder): TypedArrayRecord {
  // 1.
  const buffer = obj.viewedArrayBuffer;
  // 2-3.
  const byteLength = IsDetachedBuffer(buffer) ? 'detached' : ArrayBufferByteLength(buffer, order);
  // 4.
  return { object: obj, cachedBufferByteLength: byteLength };
}

/** @spec sec-typedarraybytelength */
export function TypedArrayByteLength(taRecord: TypedArrayRecord): number {
  // 1-2.
  const obj = taRecord.object;
  // 3.
  if (obj.byteLength !== 'auto') return obj.byteLength;
  // 4.
  const length = TypedArrayLength(taRecord);
  // 5.
  const elementSize = TypedArrayElementSize(obj);
  // 6-7. only whole elements count
  return length * elementSize;
}

/**
 * @spec sec-typedarraylength
 * @shortcut spec/operations/indexed-properties.ts
 */
export function TypedArrayLength(taRecord: TypedArrayRecord): number {
  // 1-2.
  const obj = taRecord.object;
  // 3.
  if (obj.arrayLength !== 'auto') return obj.arrayLength;
  // 4-5.
  const byteOffset = obj.byteOffset;
  // 6.
  const elementSize = TypedArrayElementSize(obj);
  // 7-8.
  const byteLength = taRecord.cachedBufferByteLength as number;
  // 9. it follows the length of its buffer
  return Math.floor((byteLength - byteOffset) / elementSize);
}

/**
 * @spec sec-istypedarrayoutofbounds
 * @shortcut spec/operations/indexed-properties.ts
 */
export function IsTypedArrayOutOfBounds(taRecord: TypedArrayRecord): boolean {
  // 1.
  const obj = taRecord.object;
  // 2.
  const bufferByteLength = taRecord.cachedBufferByteLength;
  // 3. no array fits in a detached buffer
  if (bufferByteLength === 'detached') {
    // 3.a-b.
    return true;
  }
  // 4-5.
  const byteOffsetStart = obj.byteOffset;
  // 6-7.
  const byteOffsetEnd =
    obj.arrayLength === 'auto' ? bufferByteLength : byteOffsetStart + obj.arrayLength * TypedArrayElementSize(obj);
  // 8-10.
  return byteOffsetStart > bufferByteLength || byteOffsetEnd > bufferByteLength;
}

/** @spec sec-istypedarrayfixedlength */
export function IsTypedArrayFixedLength(obj: TypedArray): boolean {
  // 1.
  if (obj.arrayLength === 'auto') return false;
  // 2.
  const buffer = obj.viewedArrayBuffer;
  // 3-4. a shared buffer never shrinks
  return IsFixedLengthArrayBuffer(buffer) || IsSharedArrayBuffer(buffer);
}

/**
 * @spec sec-isvalidintegerindex
 * @shortcut spec/operations/indexed-properties.ts
 */
export function IsValidIntegerIndex(obj: TypedArray, index: number): boolean {
  // 1.
  if (IsDetachedBuffer(obj.viewedArrayBuffer)) return false;
  // 2.
  if (!Number.isInteger(index)) return false;
  // 3.
  if (Object.is(index, -0) || index < 0) return false;
  // 4-5.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'unordered');
  // 6.
  if (IsTypedArrayOutOfBounds(taRecord)) return false;
  // 7.
  const length = TypedArrayLength(taRecord);
  // 8-9.
  return index < length;
}

/**
 * @spec sec-typedarraygetelement
 * @shortcut spec/operations/indexed-properties.ts
 */
export function TypedArrayGetElement(obj: TypedArray, index: number): Numeric | undefined {
  // 1.
  if (!IsValidIntegerIndex(obj, index)) return undefined;
  // 2-4.
  const byteIndexInBuffer = index * TypedArrayElementSize(obj) + obj.byteOffset;
  // 5.
  const elementType = TypedArrayElementType(obj);
  // 6.
  return GetValueFromBuffer(obj.viewedArrayBuffer, byteIndexInBuffer, elementType, true, 'unordered');
}

/** ToBigInt or ToNumber, as the array's [[ContentType]] asks. */
export function toContentType(obj: TypedArray, value: Value): Numeric {
  return obj.contentType === 'bigint' ? ToBigInt(value) : ToNumber(value);
}

/**
 * @spec sec-typedarraysetelement
 * @shortcut spec/operations/indexed-properties.ts
 */
export function TypedArraySetElement(obj: TypedArray, index: number, value: Value): void {
  let number;
  // 1. the value is converted first, since that may resize or detach the buffer
  if (obj.contentType === 'bigint') number = ToBigInt(value);
  // 2.
  else number = ToNumber(value);
  // 3. a write out of range is dropped
  if (IsValidIntegerIndex(obj, index)) {
    // 3.a-c.
    const byteIndexInBuffer = index * TypedArrayElementSize(obj) + obj.byteOffset;
    // 3.d.
    const elementType = TypedArrayElementType(obj);
    // 3.e.
    SetValueInBuffer(obj.viewedArrayBuffer, byteIndexInBuffer, elementType, number, true, 'unordered');
  }
  // 4.
}

/** @spec sec-validatetypedarray */
export function ValidateTypedArray(obj: Value, order: MemoryOrder): TypedArrayRecord {
  // 1.
  RequireInternalSlot(obj, TypedArray, 'a typed array');
  // 2-3.
  return ValidateTypedArrayBounds(obj, order);
}

/** @spec sec-validatetypedarraybounds */
export function ValidateTypedArrayBounds(ta: TypedArray, order: MemoryOrder): TypedArrayRecord {
  // 1.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(ta, order);
  // 2.
  if (IsTypedArrayOutOfBounds(taRecord)) throwOutOfBounds(taRecord);
  // 3.
  return taRecord;
}

/**
 * @spec sec-typedarrayelementsize
 * @shortcut spec/operations/indexed-properties.ts
 */
export function TypedArrayElementSize(obj: TypedArray): number {
  // 1.
  return ELEMENT_TYPES[obj.elementType].size;
}

/**
 * @spec sec-typedarrayelementtype
 * @shortcut spec/operations/indexed-properties.ts
 */
export function TypedArrayElementType(obj: TypedArray): ElementType {
  // 1.
  return obj.elementType;
}
