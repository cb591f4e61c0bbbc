import {
  activeFunctionName,
  describe,
  ELEMENT_TYPES,
  IsNoTearConfiguration,
  throwRangeError,
  throwTypeError,
  ToIndex,
  type TypedArray,
  TypedArrayElementSize,
  TypedArrayElementType,
  TypedArrayLength,
  type TypedArrayRecord,
  ValidateTypedArray,
  ValidateTypedArrayBounds,
  type Value,
} from '../../spec/index.ts';

/** @spec sec-validateintegertypedarray */
export function ValidateIntegerTypedArray(ta: Value, waitable: boolean): TypedArrayRecord {
  // 1-2.
  const taRecord = ValidateTypedArray(ta, 'unordered');
  // 3.
  const elementType = TypedArrayElementType(taRecord.object);
  // 4.
  if (!IsNoTearConfiguration(elementType, 'seq-cst'))
    throwTypeError(`${activeFunctionName()} needs an array of unclamped integers, not ${describe(ta)}`);
  // 5.
  if (waitable && elementType !== 'int32' && elementType !== 'bigint64')
    throwTypeError(`${activeFunctionName()} needs an Int32Array or a BigInt64Array, not ${describe(ta)}`);
  // 6.
  return taRecord;
}

/** @spec sec-validateatomicaccess */
export function ValidateAtomicAccess(taRecord: TypedArrayRecord, requestIndex: Value): number {
  // 1.
  const length = TypedArrayLength(taRecord);
  // 2.
  const accessIndex = ToIndex(requestIndex);
  // 3. ToIndex has refused a negative index
  // 4.
  if (accessIndex >= length) throwRangeError(`index ${accessIndex} is outside a typed array of ${length} elements`);
  // 5-8.
  return accessIndex * TypedArrayElementSize(taRecord.object) + taRecord.object.byteOffset;
}

/** @spec sec-validateatomicaccessonintegertypedarray */
export function ValidateAtomicAccessOnIntegerTypedArray(ta: Value, requestIndex: Value): number {
  // 1.
  const taRecord = ValidateIntegerTypedArray(ta, false);
  // 2.
  return ValidateAtomicAccess(taRecord, requestIndex);
}

/** @spec sec-revalidateatomicaccess */
export function RevalidateAtomicAccess(ta: TypedArray, byteIndexInBuffer: number): void {
  // 1-2.
  const taRecord = ValidateTypedArrayBounds(ta, 'unordered');
  // The spec tests the element's first byte, which lets a shrunk buffer end within it and breaks a later assertion.
  const lastByte = byteIndexInBuffer + ELEMENT_TYPES[ta.elementType].size - 1;
  // 3. the index was valid before, so only its upper bound is in doubt
  // 4.
  if (lastByte >= (taRecord.cachedBufferByteLength as number))
    throwRangeError('the buffer has shrunk, and no longer holds the element');
  // 5.
}
