/** DataView, and the getters that describe a view. */

import {
  type Arguments,
  ArrayBufferByteLength,
  ArrayBufferObject,
  type Constructor,
  DataViewObject,
  GetViewByteLength,
  IsDetachedBuffer,
  IsFixedLengthArrayBuffer,
  IsViewOutOfBounds,
  MakeDataViewWithBufferWitnessRecord,
  OrdinaryCreateFromConstructor,
  RequireInternalSlot,
  requireNewTarget,
  throwDetached,
  throwOutOfBounds,
  throwRangeError,
  ToIndex,
  type Value,
} from '../../spec/index.ts';

export function throwBeyondBuffer(end: number, bufferByteLength: number): never {
  throwRangeError(`the view would reach to byte ${end} of a buffer of ${bufferByteLength} bytes`);
}

/** @spec sec-dataview-buffer-byteoffset-bytelength */
export function DataView_constructor(
  [buffer, byteOffset, byteLength]: Arguments,
  _thisValue: Value,
  newTarget: Constructor | undefined,
): Value {
  // 1.
  requireNewTarget(newTarget);
  // 2.
  RequireInternalSlot(buffer, ArrayBufferObject, 'an ArrayBuffer or a SharedArrayBuffer');
  // 3.
  const offset = ToIndex(byteOffset);
  // 4.
  if (IsDetachedBuffer(buffer)) throwDetached();
  // 5.
  let bufferByteLength = ArrayBufferByteLength(buffer, 'seq-cst');
  // 6.
  if (offset > bufferByteLength) throwBeyondBuffer(offset, bufferByteLength);
  // 7.
  const bufferIsFixedLength = IsFixedLengthArrayBuffer(buffer);
  let viewByteLength: number | 'auto';
  // 8.
  if (byteLength === undefined) {
    // 8.a-b.
    viewByteLength = bufferIsFixedLength ? bufferByteLength - offset : 'auto';
  } else {
    // 9.
    // 9.a.
    viewByteLength = ToIndex(byteLength);
    // 9.b.
    if (offset + viewByteLength > bufferByteLength) throwBeyondBuffer(offset + viewByteLength, bufferByteLength);
  }
  // 10. this may run guest code, so the checks are made again
  const obj = OrdinaryCreateFromConstructor(newTarget, '%DataView.prototype%', DataViewObject);
  // 11.
  if (IsDetachedBuffer(buffer)) throwDetached();
  // 12.
  bufferByteLength = ArrayBufferByteLength(buffer, 'seq-cst');
  // 13.
  if (offset > bufferByteLength) throwBeyondBuffer(offset, bufferByteLength);
  // 14.
  if (byteLength !== undefined) {
    // 14.a.
    const end = offset + (viewByteLength as number);
    if (end > bufferByteLength) throwBeyondBuffer(end, bufferByteLength);
  }
  // 15-17.
  obj.viewedArrayBuffer = buffer;
  obj.byteLength = viewByteLength;
  obj.byteOffset = offset;
  // 18.
  return obj;
}

/** @spec sec-get-dataview.prototype.buffer */
export function get_DataView_prototype_buffer(_args: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, DataViewObject, 'a DataView');
  // 3-5.
  return obj.viewedArrayBuffer;
}

/** @spec sec-get-dataview.prototype.bytelength */
export function get_DataView_prototype_byteLength(_args: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, DataViewObject, 'a DataView');
  // 3-4.
  const viewRecord = MakeDataViewWithBufferWitnessRecord(obj, 'seq-cst');
  // 5.
  if (IsViewOutOfBounds(viewRecord)) throwOutOfBounds(viewRecord);
  // 6-7.
  return GetViewByteLength(viewRecord);
}

/** @spec sec-get-dataview.prototype.byteoffset */
export function get_DataView_prototype_byteOffset(_args: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, DataViewObject, 'a DataView');
  // 3-4.
  const viewRecord = MakeDataViewWithBufferWitnessRecord(obj, 'seq-cst');
  // 5.
  if (IsViewOutOfBounds(viewRecord)) throwOutOfBounds(viewRecord);
  // 6-7.
  return obj.byteOffset;
}
