import {
  AllocateArrayBuffer,
  type Arguments,
  type Constructor,
  DataViewObject,
  GetArrayBufferMaxByteLengthOption,
  requireNewTarget,
  ToIndex,
  TypedArray,
  type Value,
} from '../../spec/index.ts';

/** @spec sec-arraybuffer-length */
export function ArrayBuffer_constructor(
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
  return AllocateArrayBuffer(newTarget, byteLength, requestedMaxByteLength);
}

/** @spec sec-arraybuffer.isview */
export function ArrayBuffer_isView([arg]: Arguments): Value {
  // 1-3.
  return arg instanceof TypedArray || arg instanceof DataViewObject;
}

/** @spec sec-get-arraybuffer-%symbol.species% */
export function get_ArrayBuffer_species(_args: Arguments, thisValue: Value): Value {
  // 1.
  return thisValue;
}
