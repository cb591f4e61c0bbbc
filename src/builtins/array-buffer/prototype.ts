import {
  activeFunctionName,
  AllocateArrayBuffer,
  type Arguments,
  ArrayBufferObject,
  Construct,
  type Constructor,
  CopyDataBlockBytes,
  CreateByteDataBlock,
  DetachArrayBuffer,
  fastPaths,
  intrinsic,
  IsDetachedBuffer,
  IsFixedLengthArrayBuffer,
  IsSharedArrayBuffer,
  RequireInternalSlot,
  SameValue,
  SpeciesConstructor,
  throwAboveMaximum,
  throwDetached,
  throwTypeError,
  ToClampedIndex,
  ToIndex,
  type Value,
} from '../../spec/index.ts';

function throwShared(): never {
  throwTypeError(`${activeFunctionName()} needs an ArrayBuffer, not a SharedArrayBuffer`);
}

/** @spec sec-get-arraybuffer.prototype.bytelength */
export function get_ArrayBuffer_prototype_byteLength(_args: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, ArrayBufferObject, 'an ArrayBuffer');
  // 3.
  if (IsSharedArrayBuffer(obj)) throwShared();
  // 4.
  if (IsDetachedBuffer(obj)) return 0;
  // 5-6.
  return obj.arrayBufferByteLength;
}

/** @spec sec-get-arraybuffer.prototype.detached */
export function get_ArrayBuffer_prototype_detached(_args: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, ArrayBufferObject, 'an ArrayBuffer');
  // 3.
  if (IsSharedArrayBuffer(obj)) throwShared();
  // 4.
  return IsDetachedBuffer(obj);
}

/** @spec sec-get-arraybuffer.prototype.maxbytelength */
export function get_ArrayBuffer_prototype_maxByteLength(_args: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, ArrayBufferObject, 'an ArrayBuffer');
  // 3.
  if (IsSharedArrayBuffer(obj)) throwShared();
  // 4.
  if (IsDetachedBuffer(obj)) return 0;
  // 5-7.
  return IsFixedLengthArrayBuffer(obj) ? obj.arrayBufferByteLength : obj.arrayBufferMaxByteLength;
}

/** @spec sec-get-arraybuffer.prototype.resizable */
export function get_ArrayBuffer_prototype_resizable(_args: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, ArrayBufferObject, 'an ArrayBuffer');
  // 3.
  if (IsSharedArrayBuffer(obj)) throwShared();
  // 4-5.
  return !IsFixedLengthArrayBuffer(obj);
}

/** Blocks are made with room to spare, so that growing by a little at a time takes linear time. */
function resizeWithSpareRoom(obj: ArrayBufferObject, newByteLength: number, maxByteLength: number): void {
  const { block, arrayBufferByteLength: oldByteLength } = obj;
  if (newByteLength <= block.bytes.length && newByteLength >= block.bytes.length / 4) {
    block.bytes.fill(0, newByteLength, oldByteLength);
  } else {
    const newBlock = CreateByteDataBlock(Math.min(Math.ceil(newByteLength * 1.5), maxByteLength));
    CopyDataBlockBytes(newBlock, 0, block, 0, Math.min(newByteLength, oldByteLength));
    obj.arrayBufferData = newBlock;
  }
  obj.arrayBufferByteLength = newByteLength;
}

/**
 * @spec sec-arraybuffer.prototype.resize
 * @covers sec-hostresizearraybuffer
 * @shortcut builtins/array-buffer/prototype.ts
 */
export function ArrayBuffer_prototype_resize([newLength]: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, ArrayBufferObject, 'a resizable ArrayBuffer');
  const maxByteLength = obj.arrayBufferMaxByteLength;
  if (maxByteLength === undefined) throwTypeError('cannot resize a buffer that was made without a maxByteLength');
  // 3.
  if (IsSharedArrayBuffer(obj)) throwShared();
  // 4.
  const newByteLength = ToIndex(newLength);
  // 5.
  if (IsDetachedBuffer(obj)) throwDetached();
  // 6.
  if (newByteLength > maxByteLength) throwAboveMaximum(newByteLength, maxByteLength);
  if (fastPaths) return void resizeWithSpareRoom(obj, newByteLength, maxByteLength);
  // 7. this host never resizes a buffer itself
  // 8. so the steps always go on
  // 9.
  const oldBlock = obj.block;
  // 10.
  const newBlock = CreateByteDataBlock(newByteLength);
  // 11.
  const copyLength = Math.min(newByteLength, obj.arrayBufferByteLength);
  // 12.
  CopyDataBlockBytes(newBlock, 0, oldBlock, 0, copyLength);
  // 13-15.
  obj.arrayBufferData = newBlock;
  obj.arrayBufferByteLength = newByteLength;
  // 16.
  return undefined;
}

/** @spec sec-arraybuffer.prototype.slice */
export function ArrayBuffer_prototype_slice([start, end]: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, ArrayBufferObject, 'an ArrayBuffer');
  // 3.
  if (IsSharedArrayBuffer(obj)) throwShared();
  // 4.
  if (IsDetachedBuffer(obj)) throwDetached();
  // 5.
  const length = obj.arrayBufferByteLength;
  // 6.
  const first = ToClampedIndex(start, length);
  // 7.
  const final = end === undefined ? length : ToClampedIndex(end, length);
  // 8.
  const newLength = Math.max(final - first, 0);
  // 9.
  const ctor = SpeciesConstructor(obj, intrinsic<Constructor>('%ArrayBuffer%'));
  // 10.
  const created = Construct(ctor, [newLength]);
  // 11.
  RequireInternalSlot(created, ArrayBufferObject, 'an ArrayBuffer from the species constructor');
  // 12.
  if (IsSharedArrayBuffer(created)) throwShared();
  // 13.
  if (IsDetachedBuffer(created)) throwDetached();
  // 14.
  if (SameValue(created, obj)) throwTypeError('the species constructor returned the buffer that is being sliced');
  // 15.
  if (created.arrayBufferByteLength < newLength)
    throwTypeError(`the species constructor returned fewer than ${newLength} bytes`);
  // 16. guest code has run since the last check
  // 17.
  if (IsDetachedBuffer(obj)) throwDetached();
  // 18-21.
  const maxCount = obj.arrayBufferByteLength - first;
  // 22.
  if (maxCount > 0) {
    // 22.a.
    const count = Math.min(newLength, maxCount);
    // 22.b.
    CopyDataBlockBytes(created.block, 0, obj.block, first, count);
  }
  // 23.
  return created;
}

/** @spec sec-arraybuffer.prototype.transfer */
export function ArrayBuffer_prototype_transfer([newLength]: Arguments, obj: Value): Value {
  // 1-2.
  return ArrayBufferCopyAndDetach(obj, newLength, 'preserve-resizability');
}

/** @spec sec-arraybuffer.prototype.transfertofixedlength */
export function ArrayBuffer_prototype_transferToFixedLength([newLength]: Arguments, obj: Value): Value {
  // 1-2.
  return ArrayBufferCopyAndDetach(obj, newLength, 'fixed-length');
}

/** @spec sec-arraybuffercopyanddetach */
function ArrayBufferCopyAndDetach(
  arrayBuffer: Value,
  newLength: Value,
  preserveResizability: 'preserve-resizability' | 'fixed-length',
): ArrayBufferObject {
  // 1.
  RequireInternalSlot(arrayBuffer, ArrayBufferObject, 'an ArrayBuffer');
  // 2.
  if (IsSharedArrayBuffer(arrayBuffer)) throwShared();
  let newByteLength;
  // 3.
  if (newLength === undefined) {
    // 3.a.
    newByteLength = arrayBuffer.arrayBufferByteLength;
  } else {
    // 4.
    // 4.a.
    newByteLength = ToIndex(newLength);
  }
  // 5.
  if (IsDetachedBuffer(arrayBuffer)) throwDetached();
  // 6-7.
  const newMaxByteLength =
    preserveResizability === 'preserve-resizability' ? arrayBuffer.arrayBufferMaxByteLength : undefined;
  // 8.
  if (arrayBuffer.arrayBufferDetachKey !== undefined) throwTypeError('only the host can detach this ArrayBuffer');
  // 9.
  const newBuffer = AllocateArrayBuffer(intrinsic('%ArrayBuffer%'), newByteLength, newMaxByteLength);
  // 10.
  const copyLength = Math.min(newByteLength, arrayBuffer.arrayBufferByteLength);
  // 11-14.
  CopyDataBlockBytes(newBuffer.block, 0, arrayBuffer.block, 0, copyLength);
  // 15.
  DetachArrayBuffer(arrayBuffer);
  // 16.
  return newBuffer;
}
