import {
  type Arguments,
  isObject,
  IsTypedArrayOutOfBounds,
  MakeTypedArrayWithBufferWitnessRecord,
  RequireInternalSlot,
  TypedArray,
  TypedArrayByteLength,
  TypedArrayLength,
  type Value,
} from '../../spec/index.ts';

/** @spec sec-get-%typedarray%.prototype.buffer */
export function get_TypedArray_prototype_buffer(_args: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, TypedArray, 'a typed array');
  // 3-5.
  return obj.viewedArrayBuffer;
}

/** @spec sec-get-%typedarray%.prototype.bytelength */
export function get_TypedArray_prototype_byteLength(_args: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, TypedArray, 'a typed array');
  // 3-4.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst');
  // 5.
  if (IsTypedArrayOutOfBounds(taRecord)) return 0;
  // 6-7.
  return TypedArrayByteLength(taRecord);
}

/** @spec sec-get-%typedarray%.prototype.byteoffset */
export function get_TypedArray_prototype_byteOffset(_args: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, TypedArray, 'a typed array');
  // 3-4.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst');
  // 5.
  if (IsTypedArrayOutOfBounds(taRecord)) return 0;
  // 6-7.
  return obj.byteOffset;
}

/** @spec sec-get-%typedarray%.prototype.length */
export function get_TypedArray_prototype_length(_args: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, TypedArray, 'a typed array');
  // 3-4.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst');
  // 5.
  if (IsTypedArrayOutOfBounds(taRecord)) return 0;
  // 6-7.
  return TypedArrayLength(taRecord);
}

/** @spec sec-get-%typedarray%.prototype-%symbol.tostringtag% */
export function get_TypedArray_prototype_toStringTag(_args: Arguments, thisValue: Value): Value {
  // 1.
  const obj = thisValue;
  // 2.
  if (!isObject(obj)) return undefined;
  // 3.
  if (!(obj instanceof TypedArray)) return undefined;
  // 4-6.
  return obj.typedArrayName;
}
