/** Reading and writing one value in a buffer. */

import {
  type ArrayBufferObject,
  type DataBlock,
  ELEMENT_TYPES,
  type ElementType,
  fastPaths,
  GetRawBytesFromSharedBlock,
  IsNoTearConfiguration,
  IsSharedArrayBuffer,
  LITTLE_ENDIAN,
  type MemoryOrder,
  type Numeric,
  NumericToRawBytes,
  type RawBytes,
  RawBytesToNumeric,
  SharedDataBlock,
} from '../index.ts';

/** A read-modify-write modification function. */
export type Modification = (oldBytes: RawBytes, operandBytes: RawBytes) => RawBytes;

/**
 * @spec sec-getvaluefrombuffer
 * @shortcut spec/binary/buffer-access.ts
 */
export function GetValueFromBuffer(
  arrayBuffer: ArrayBufferObject,
  byteIndex: number,
  type: ElementType,
  isTypedArray: boolean,
  order: MemoryOrder,
  isLittleEndian: boolean = LITTLE_ENDIAN,
): Numeric {
  const block = arrayBuffer.block;
  if (fastPaths && mayTear(block, isTypedArray)) return ELEMENT_TYPES[type].read(block.view, byteIndex, isLittleEndian);
  // 1-4.
  const elementSize = ELEMENT_TYPES[type].size;
  // 5-7.
  const rawValue = IsSharedArrayBuffer(arrayBuffer)
    ? GetRawBytesFromSharedBlock(block as SharedDataBlock, byteIndex, type, isTypedArray, order)
    : block.read(byteIndex, elementSize);
  // 8-9.
  return RawBytesToNumeric(type, rawValue, isLittleEndian);
}

/** Whether the access need not be atomic, so that the fast paths can leave it to the host's DataView. */
function mayTear(block: DataBlock, isTypedArray: boolean): boolean {
  return !(isTypedArray && block instanceof SharedDataBlock);
}

/**
 * @spec sec-setvalueinbuffer
 * @shortcut spec/binary/buffer-access.ts
 */
export function SetValueInBuffer(
  arrayBuffer: ArrayBufferObject,
  byteIndex: number,
  type: ElementType,
  value: Numeric,
  isTypedArray: boolean,
  order: MemoryOrder,
  isLittleEndian: boolean = LITTLE_ENDIAN,
): void {
  const block = arrayBuffer.block;
  if (fastPaths && mayTear(block, isTypedArray))
    return ELEMENT_TYPES[type].write(block.view, byteIndex, value, isLittleEndian);
  // 1-8.
  const rawBytes = NumericToRawBytes(type, value, isLittleEndian);
  // 9.
  if (IsSharedArrayBuffer(arrayBuffer)) {
    // 9.a-c.
    const noTear = isTypedArray && IsNoTearConfiguration(type, order);
    // 9.d.
    if (noTear) (block as SharedDataBlock).store(byteIndex, rawBytes);
    else block.write(byteIndex, rawBytes);
  } else {
    // 10-10.
    block.write(byteIndex, rawBytes);
  }
  // 11.
}

/** @spec sec-getmodifysetvalueinbuffer */
export function GetModifySetValueInBuffer(
  arrayBuffer: ArrayBufferObject,
  byteIndex: number,
  type: ElementType,
  value: Numeric,
  op: Modification,
): Numeric {
  // 1-4.
  const block = arrayBuffer.block;
  // 5-7.
  const elementSize = ELEMENT_TYPES[type].size;
  // 8.
  const rawBytes = NumericToRawBytes(type, value, LITTLE_ENDIAN);
  let rawBytesRead;
  // 9.
  if (IsSharedArrayBuffer(arrayBuffer)) {
    // 9.a-g. no other agent's write comes between the read and the write
    rawBytesRead = (block as SharedDataBlock).modify(byteIndex, elementSize, (oldBytes) => op(oldBytes, rawBytes));
  } else {
    // 10.
    // 10.a.
    rawBytesRead = block.read(byteIndex, elementSize);
    // 10.b.
    const rawBytesModified = op(rawBytesRead, rawBytes);
    // 10.c.
    block.write(byteIndex, rawBytesModified);
  }
  // 11.
  return RawBytesToNumeric(type, rawBytesRead, LITTLE_ENDIAN);
}
