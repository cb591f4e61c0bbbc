import {
  activeFunctionName,
  AllocateSharedArrayBuffer,
  type Arguments,
  ArrayBufferByteLength,
  ArrayBufferObject,
  AtomicCompareExchangeInSharedBlock,
  ByteListEqual,
  Construct,
  type Constructor,
  CopyDataBlockBytes,
  GetArrayBufferMaxByteLengthOption,
  GetRawBytesFromSharedBlock,
  intrinsic,
  IsFixedLengthArrayBuffer,
  IsSharedArrayBuffer,
  LITTLE_ENDIAN,
  NumericToRawBytes,
  RawBytesToNumeric,
  RequireInternalSlot,
  requireNewTarget,
  type SharedDataBlock,
  SpeciesConstructor,
  throwAboveMaximum,
  throwRangeError,
  throwTypeError,
  ToClampedIndex,
  ToIndex,
  type Value,
} from '../../spec/index.ts';

function throwNotShared(): never {
  throwTypeError(`${activeFunctionName()} needs a SharedArrayBuffer, not an ArrayBuffer`);
}

/** @spec sec-sharedarraybuffer-length */
export function SharedArrayBuffer_constructor(
  [length, options]: Arguments,
  _thisValue: Value,
  newTarget: Constructor | undefined,
): Value {
  // 1.
  requireNewTarget(newTarget);
  // 2.
  const byteLength = ToIndex(length);
  // 3.
  const requestedMaxByteLength = GetArrayBufferMaxByteLengthOption(options);
  // 4.
  return AllocateSharedArrayBuffer(newTarget, byteLength, requestedMaxByteLength);
}

/** @spec sec-sharedarraybuffer-%symbol.species% */
export function get_SharedArrayBuffer_species(_args: Arguments, thisValue: Value): Value {
  // 1.
  return thisValue;
}

/** @spec sec-get-sharedarraybuffer.prototype.bytelength */
export function get_SharedArrayBuffer_prototype_byteLength(_args: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, ArrayBufferObject, 'a SharedArrayBuffer');
  // 3.
  if (!IsSharedArrayBuffer(obj)) throwNotShared();
  // 4-5.
  return ArrayBufferByteLength(obj, 'seq-cst');
}

/**
 * @spec sec-sharedarraybuffer.prototype.grow
 * @covers sec-hostgrowsharedarraybuffer
 */
export function SharedArrayBuffer_prototype_grow([newLength]: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, ArrayBufferObject, 'a growable SharedArrayBuffer');
  const maxByteLength = obj.arrayBufferMaxByteLength;
  if (maxByteLength === undefined) throwTypeError('cannot grow a buffer that was made without a maxByteLength');
  // 3.
  if (!IsSharedArrayBuffer(obj)) throwNotShared();
  // 4.
  const newByteLength = ToIndex(newLength);
  // 5. this host never grows a buffer itself
  // 6. so the steps always go on
  // 7-9.
  const byteLengthBlock = obj.arrayBufferByteLengthData as SharedDataBlock;
  // 10.
  let currentByteLengthRawBytes = GetRawBytesFromSharedBlock(byteLengthBlock, 0, 'biguint64', true, 'seq-cst');
  // 11.
  const newByteLengthRawBytes = NumericToRawBytes('biguint64', BigInt(newByteLength), LITTLE_ENDIAN);
  // 12. again whenever another agent has grown it first
  for (;;) {
    // 12.a-b.
    const currentByteLength = Number(RawBytesToNumeric('biguint64', currentByteLengthRawBytes, LITTLE_ENDIAN));
    // 12.c.
    if (newByteLength === currentByteLength) return undefined;
    // 12.d.
    if (newByteLength < currentByteLength)
      throwRangeError(`a SharedArrayBuffer cannot shrink from ${currentByteLength} bytes to ${newByteLength}`);
    if (newByteLength > maxByteLength) throwAboveMaximum(newByteLength, maxByteLength);
    // 12.e. memory up to the maximum was set aside at the start
    // 12.f. so there is always enough
    // 12.g. only the length changes
    // 12.h.
    const readByteLengthRawBytes = AtomicCompareExchangeInSharedBlock(
      byteLengthBlock,
      0,
      currentByteLengthRawBytes,
      newByteLengthRawBytes,
    );
    // 12.i.
    if (ByteListEqual(readByteLengthRawBytes, currentByteLengthRawBytes)) return undefined;
    // 12.j.
    currentByteLengthRawBytes = readByteLengthRawBytes;
  }
}

/** @spec sec-get-sharedarraybuffer.prototype.growable */
export function get_SharedArrayBuffer_prototype_growable(_args: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, ArrayBufferObject, 'a SharedArrayBuffer');
  // 3.
  if (!IsSharedArrayBuffer(obj)) throwNotShared();
  // 4-5.
  return !IsFixedLengthArrayBuffer(obj);
}

/** @spec sec-get-sharedarraybuffer.prototype.maxbytelength */
export function get_SharedArrayBuffer_prototype_maxByteLength(_args: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, ArrayBufferObject, 'a SharedArrayBuffer');
  // 3.
  if (!IsSharedArrayBuffer(obj)) throwNotShared();
  // 4-6.
  return IsFixedLengthArrayBuffer(obj) ? obj.arrayBufferByteLength : obj.arrayBufferMaxByteLength;
}

/** @spec sec-sharedarraybuffer.prototype.slice */
export function SharedArrayBuffer_prototype_slice([start, end]: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, ArrayBufferObject, 'a SharedArrayBuffer');
  // 3.
  if (!IsSharedArrayBuffer(obj)) throwNotShared();
  // 4.
  const length = ArrayBufferByteLength(obj, 'seq-cst');
  // 5.
  const first = ToClampedIndex(start, length);
  // 6.
  const final = end === undefined ? length : ToClampedIndex(end, length);
  // 7.
  const newLength = Math.max(final - first, 0);
  // 8.
  const ctor = SpeciesConstructor(obj, intrinsic<Constructor>('%SharedArrayBuffer%'));
  // 9.
  const created = Construct(ctor, [newLength]);
  // 10.
  RequireInternalSlot(created, ArrayBufferObject, 'a SharedArrayBuffer from the species constructor');
  // 11.
  if (!IsSharedArrayBuffer(created)) throwNotShared();
  // 12.
  if (created.block === obj.block) throwTypeError('the species constructor returned the memory that is being sliced');
  // 13.
  if (ArrayBufferByteLength(created, 'seq-cst') < newLength)
    throwTypeError(`the species constructor returned fewer than ${newLength} bytes`);
  // 14-16.
  CopyDataBlockBytes(created.block, 0, obj.block, first, newLength);
  // 17.
  return created;
}
