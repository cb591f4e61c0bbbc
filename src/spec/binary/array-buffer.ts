import {
  assert,
  CopyDataBlockBytes,
  CreateByteDataBlock,
  CreateSharedByteDataBlock,
  type DataBlock,
  fastPaths,
  Get,
  GetRawBytesFromSharedBlock,
  intrinsic,
  isObject,
  LITTLE_ENDIAN,
  MAX_BLOCK_SIZE,
  type MemoryOrder,
  NumericToRawBytes,
  OrdinaryCreateFromConstructor,
  RawBytesToNumeric,
  SharedDataBlock,
  throwCannotAllocate,
  throwRangeError,
  throwTypeError,
  ToIndex,
  type Value,
} from '../index.ts';
import { ObjectValue } from '../objects/object.ts';

/** An ArrayBuffer or a SharedArrayBuffer. A slot that it lacks is undefined. */
export class ArrayBufferObject extends ObjectValue {
  /** After a resize it may be longer than the buffer, and is then zero beyond the buffer's end. */
  arrayBufferData: DataBlock | null = null;
  arrayBufferByteLength = 0;
  arrayBufferMaxByteLength: number | undefined = undefined;
  /** Holds the length of a growable SharedArrayBuffer, which any agent may change. */
  arrayBufferByteLengthData: SharedDataBlock | undefined = undefined;
  arrayBufferDetachKey: unknown = undefined;

  /** [[ArrayBufferData]], where the buffer is known not to be detached. */
  get block(): DataBlock {
    assert(this.arrayBufferData !== null);
    return this.arrayBufferData;
  }

  /** The length now, and 0 if it is detached, without running a traced algorithm. */
  get currentByteLength(): number {
    const lengthData = this.arrayBufferByteLengthData;
    return lengthData === undefined ? this.arrayBufferByteLength : loadByteLength(lengthData);
  }
}

function loadByteLength(lengthData: SharedDataBlock): number {
  return Number(Atomics.load(new BigUint64Array(lengthData.memory), 0));
}

export function throwDetached(): never {
  throwTypeError('the ArrayBuffer is detached');
}

export function throwAboveMaximum(byteLength: number, maxByteLength: number): never {
  throwRangeError(`a length of ${byteLength} is more than the maxByteLength, ${maxByteLength}`);
}

/** @spec sec-allocatearraybuffer */
export function AllocateArrayBuffer(ctor: ObjectValue, byteLength: number, maxByteLength?: number): ArrayBufferObject {
  // 1-2.
  const allocatingResizableBuffer = maxByteLength !== undefined;
  // 3.
  if (allocatingResizableBuffer) {
    // 3.a. a buffer cannot start out above its maximum
    if (byteLength > maxByteLength) throwAboveMaximum(byteLength, maxByteLength);
    // 3.b. only a resizable buffer has a maximum
  }
  // 4.
  const obj = OrdinaryCreateFromConstructor(ctor, '%ArrayBuffer.prototype%', ArrayBufferObject);
  // 5.
  const block = CreateByteDataBlock(byteLength);
  // 6-7.
  obj.arrayBufferData = block;
  obj.arrayBufferByteLength = byteLength;
  // 8.
  if (allocatingResizableBuffer) {
    // 8.a.
    if (maxByteLength > MAX_BLOCK_SIZE) throwCannotAllocate(maxByteLength);
    // 8.b-c.
    obj.arrayBufferMaxByteLength = maxByteLength;
  }
  // 9.
  return obj;
}

/** @spec sec-allocatesharedarraybuffer */
export function AllocateSharedArrayBuffer(
  ctor: ObjectValue,
  byteLength: number,
  maxByteLength?: number,
): ArrayBufferObject {
  // 1-2.
  const allocatingGrowableBuffer = maxByteLength !== undefined;
  // 3.
  if (allocatingGrowableBuffer) {
    // 3.a. a buffer cannot start out above its maximum
    if (byteLength > maxByteLength) throwAboveMaximum(byteLength, maxByteLength);
    // 3.b. a growable buffer's length is itself shared between the agents
  } else {
    // 4-4. a fixed length needs no sharing
  }
  // 5.
  const obj = OrdinaryCreateFromConstructor(ctor, '%SharedArrayBuffer.prototype%', ArrayBufferObject);
  // 6. shared memory cannot move, so all that it may need is taken now
  const allocLength = maxByteLength ?? byteLength;
  // 7-8.
  obj.arrayBufferData = CreateSharedByteDataBlock(allocLength);
  // 9.
  if (allocatingGrowableBuffer) {
    // 9.a-b.
    const byteLengthBlock = CreateSharedByteDataBlock(8);
    // 9.c.
    byteLengthBlock.store(0, NumericToRawBytes('biguint64', BigInt(byteLength), LITTLE_ENDIAN));
    // 9.d-e.
    obj.arrayBufferByteLengthData = byteLengthBlock;
    obj.arrayBufferMaxByteLength = maxByteLength;
  } else {
    // 10.
    // 10.a.
    obj.arrayBufferByteLength = byteLength;
  }
  // 11.
  return obj;
}

/**
 * @spec sec-arraybufferbytelength
 * @shortcut spec/binary/array-buffer.ts
 */
export function ArrayBufferByteLength(arrayBuffer: ArrayBufferObject, order: MemoryOrder): number {
  if (fastPaths) return arrayBuffer.currentByteLength;
  // 1.
  if (IsGrowableSharedArrayBuffer(arrayBuffer)) {
    // 1.a.
    const bufferByteLengthBlock = arrayBuffer.arrayBufferByteLengthData as SharedDataBlock;
    // 1.b.
    const rawLength = GetRawBytesFromSharedBlock(bufferByteLengthBlock, 0, 'biguint64', true, order);
    // 1.c-e.
    return Number(RawBytesToNumeric('biguint64', rawLength, LITTLE_ENDIAN));
  }
  // 2-3.
  return arrayBuffer.arrayBufferByteLength;
}

/**
 * @spec sec-isdetachedbuffer
 * @shortcut spec/operations/indexed-properties.ts
 */
export function IsDetachedBuffer(arrayBuffer: ArrayBufferObject): boolean {
  // 1-2.
  return arrayBuffer.arrayBufferData === null;
}

/** @spec sec-detacharraybuffer */
export function DetachArrayBuffer(arrayBuffer: ArrayBufferObject, key?: unknown): void {
  // 1-2.
  assert(!(arrayBuffer.arrayBufferData instanceof SharedDataBlock));
  // 3.
  if (arrayBuffer.arrayBufferDetachKey !== key) throwTypeError('that key does not detach the ArrayBuffer');
  // 4-6.
  arrayBuffer.arrayBufferData = null;
  arrayBuffer.arrayBufferByteLength = 0;
}

/** @spec sec-clonearraybuffer */
export function CloneArrayBuffer(
  sourceBuffer: ArrayBufferObject,
  sourceByteOffset: number,
  sourceLength: number,
): ArrayBufferObject {
  // 1-2.
  const targetBuffer = AllocateArrayBuffer(intrinsic('%ArrayBuffer%'), sourceLength);
  // 3-5.
  CopyDataBlockBytes(targetBuffer.block, 0, sourceBuffer.block, sourceByteOffset, sourceLength);
  // 6.
  return targetBuffer;
}

/** @spec sec-getarraybuffermaxbytelengthoption */
export function GetArrayBufferMaxByteLengthOption(options: Value): number | undefined {
  // 1.
  if (!isObject(options)) return undefined;
  // 2.
  const maxByteLength = Get(options, 'maxByteLength');
  // 3.
  if (maxByteLength === undefined) return undefined;
  // 4.
  return ToIndex(maxByteLength);
}

/** @spec sec-isfixedlengtharraybuffer */
export function IsFixedLengthArrayBuffer(arrayBuffer: ArrayBufferObject): boolean {
  // 1-2.
  return arrayBuffer.arrayBufferMaxByteLength === undefined;
}

/**
 * @spec sec-issharedarraybuffer
 * @shortcut spec/operations/indexed-properties.ts
 */
export function IsSharedArrayBuffer(obj: ArrayBufferObject): boolean {
  // 1-2.
  return obj.arrayBufferData instanceof SharedDataBlock;
}

/**
 * @spec sec-isgrowablesharedarraybuffer
 * @shortcut spec/operations/indexed-properties.ts
 */
export function IsGrowableSharedArrayBuffer(obj: ArrayBufferObject): boolean {
  // 1-2.
  return IsSharedArrayBuffer(obj) && obj.arrayBufferByteLengthData !== undefined;
}
