/** The functions of Atomics that read and write one element. */

import {
  type Arguments,
  AtomicCompareExchangeInSharedBlock,
  ByteListBitwiseOp,
  ByteListEqual,
  GetModifySetValueInBuffer,
  GetValueFromBuffer,
  IsSharedArrayBuffer,
  LITTLE_ENDIAN,
  type Modification,
  type Numeric,
  NumericToRawBytes,
  RawBytesToNumeric,
  SetValueInBuffer,
  type SharedDataBlock,
  ToBigInt,
  ToIntegerOrInfinity,
  type TypedArray,
  TypedArrayElementSize,
  TypedArrayElementType,
  type Value,
} from '../../spec/index.ts';
import { RevalidateAtomicAccess, ValidateAtomicAccessOnIntegerTypedArray } from './validation.ts';

/** @spec sec-atomicreadmodifywrite */
function AtomicReadModifyWrite(array: Value, index: Value, value: Value, op: Modification): Value {
  const ta = array as TypedArray;
  // 1.
  const byteIndexInBuffer = ValidateAtomicAccessOnIntegerTypedArray(ta, index);
  let coerced: Numeric;
  // 2.
  if (ta.contentType === 'bigint') coerced = ToBigInt(value);
  // 3.
  else coerced = ToIntegerOrInfinity(value);
  // 4. the conversions may have resized or detached the buffer
  RevalidateAtomicAccess(ta, byteIndexInBuffer);
  // 5-7.
  return GetModifySetValueInBuffer(ta.viewedArrayBuffer, byteIndexInBuffer, TypedArrayElementType(ta), coerced, op);
}

/** @spec sec-atomics.add */
export function Atomics_add([ta, index, value]: Arguments): Value {
  // 1.
  const add: Modification = (xBytes, yBytes) => {
    // 1.a-c.
    const type = TypedArrayElementType(ta as TypedArray);
    // 1.d.
    const x = RawBytesToNumeric(type, xBytes, LITTLE_ENDIAN);
    // 1.e.
    const y = RawBytesToNumeric(type, yBytes, LITTLE_ENDIAN);
    // 1.f-g.
    const sum = typeof x === 'number' ? x + (y as number) : x + (y as bigint);
    // 1.h-j.
    return NumericToRawBytes(type, sum, LITTLE_ENDIAN);
  };
  // 2.
  return AtomicReadModifyWrite(ta, index, value, add);
}

/** @spec sec-atomics.sub */
export function Atomics_sub([ta, index, value]: Arguments): Value {
  // 1.
  const subtract: Modification = (xBytes, yBytes) => {
    // 1.a-c.
    const type = TypedArrayElementType(ta as TypedArray);
    // 1.d.
    const x = RawBytesToNumeric(type, xBytes, LITTLE_ENDIAN);
    // 1.e.
    const y = RawBytesToNumeric(type, yBytes, LITTLE_ENDIAN);
    // 1.f-g.
    const difference = typeof x === 'number' ? x - (y as number) : x - (y as bigint);
    // 1.h-j.
    return NumericToRawBytes(type, difference, LITTLE_ENDIAN);
  };
  // 2.
  return AtomicReadModifyWrite(ta, index, value, subtract);
}

/** @spec sec-atomics.and */
export function Atomics_and([ta, index, value]: Arguments): Value {
  // 1.
  const and: Modification = (xBytes, yBytes) => {
    // 1.a.
    return ByteListBitwiseOp('&', xBytes, yBytes);
  };
  // 2.
  return AtomicReadModifyWrite(ta, index, value, and);
}

/** @spec sec-atomics.or */
export function Atomics_or([ta, index, value]: Arguments): Value {
  // 1.
  const or: Modification = (xBytes, yBytes) => {
    // 1.a.
    return ByteListBitwiseOp('|', xBytes, yBytes);
  };
  // 2.
  return AtomicReadModifyWrite(ta, index, value, or);
}

/** @spec sec-atomics.xor */
export function Atomics_xor([ta, index, value]: Arguments): Value {
  // 1.
  const xor: Modification = (xBytes, yBytes) => {
    // 1.a.
    return ByteListBitwiseOp('^', xBytes, yBytes);
  };
  // 2.
  return AtomicReadModifyWrite(ta, index, value, xor);
}

/** @spec sec-atomics.exchange */
export function Atomics_exchange([ta, index, value]: Arguments): Value {
  // 1.
  const second: Modification = (_oldBytes, newBytes) => {
    // 1.a.
    return newBytes;
  };
  // 2.
  return AtomicReadModifyWrite(ta, index, value, second);
}

/** @spec sec-atomics.compareexchange */
export function Atomics_compareExchange([array, index, expectedValue, replacementValue]: Arguments): Value {
  const ta = array as TypedArray;
  // 1.
  const byteIndexInBuffer = ValidateAtomicAccessOnIntegerTypedArray(ta, index);
  // 2-3.
  const buffer = ta.viewedArrayBuffer;
  let expected: Numeric, replacement: Numeric;
  // 4.
  if (ta.contentType === 'bigint') {
    // 4.a.
    expected = ToBigInt(expectedValue);
    // 4.b.
    replacement = ToBigInt(replacementValue);
  } else {
    // 5.
    // 5.a.
    expected = ToIntegerOrInfinity(expectedValue);
    // 5.b.
    replacement = ToIntegerOrInfinity(replacementValue);
  }
  // 6.
  RevalidateAtomicAccess(ta, byteIndexInBuffer);
  // The spec takes the block at step 3, since when a conversion may have resized the buffer and so replaced it.
  const block = buffer.block;
  // 7.
  const elementType = TypedArrayElementType(ta);
  // 8.
  const elementSize = TypedArrayElementSize(ta);
  // 9-11.
  const expectedBytes = NumericToRawBytes(elementType, expected, LITTLE_ENDIAN);
  // 12.
  const replacementBytes = NumericToRawBytes(elementType, replacement, LITTLE_ENDIAN);
  let rawBytesRead;
  // 13.
  if (IsSharedArrayBuffer(buffer)) {
    // 13.a.
    rawBytesRead = AtomicCompareExchangeInSharedBlock(
      block as SharedDataBlock,
      byteIndexInBuffer,
      expectedBytes,
      replacementBytes,
    );
  } else {
    // 14.
    // 14.a.
    rawBytesRead = block.read(byteIndexInBuffer, elementSize);
    // 14.b-b.
    if (ByteListEqual(rawBytesRead, expectedBytes)) block.write(byteIndexInBuffer, replacementBytes);
  }
  // 15.
  return RawBytesToNumeric(elementType, rawBytesRead, LITTLE_ENDIAN);
}

/** @spec sec-atomics.load */
export function Atomics_load([array, index]: Arguments): Value {
  const ta = array as TypedArray;
  // 1.
  const byteIndexInBuffer = ValidateAtomicAccessOnIntegerTypedArray(ta, index);
  // 2.
  RevalidateAtomicAccess(ta, byteIndexInBuffer);
  // 3-5.
  return GetValueFromBuffer(ta.viewedArrayBuffer, byteIndexInBuffer, TypedArrayElementType(ta), true, 'seq-cst');
}

/** @spec sec-atomics.store */
export function Atomics_store([array, index, value]: Arguments): Value {
  const ta = array as TypedArray;
  // 1.
  const byteIndexInBuffer = ValidateAtomicAccessOnIntegerTypedArray(ta, index);
  let coerced: Numeric;
  // 2.
  if (ta.contentType === 'bigint') coerced = ToBigInt(value);
  // 3.
  else coerced = ToIntegerOrInfinity(value);
  // 4.
  RevalidateAtomicAccess(ta, byteIndexInBuffer);
  // 5-7.
  SetValueInBuffer(ta.viewedArrayBuffer, byteIndexInBuffer, TypedArrayElementType(ta), coerced, true, 'seq-cst');
  // 8. as it was before it was cut to size
  return coerced;
}

/** @spec sec-atomics.islockfree */
export function Atomics_isLockFree([size]: Arguments): Value {
  // 1.
  const n = ToIntegerOrInfinity(size);
  // 2-7. the machine decides for 1, 2 and 8 bytes
  return n === 4 || ((n === 1 || n === 2 || n === 8) && Atomics.isLockFree(n));
}
