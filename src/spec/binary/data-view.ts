import {
  ArrayBufferByteLength,
  type ArrayBufferObject,
  ELEMENT_TYPES,
  type ElementType,
  GetValueFromBuffer,
  IsBigIntElementType,
  IsDetachedBuffer,
  IsTypedArrayOutOfBounds,
  MakeTypedArrayWithBufferWitnessRecord,
  type MemoryOrder,
  type Numeric,
  RequireInternalSlot,
  SetValueInBuffer,
  throwOutOfBounds,
  throwRangeError,
  ToBigInt,
  ToBoolean,
  ToIndex,
  ToNumber,
  type TypedArray,
  type Value,
  type WitnessRecord,
} from '../index.ts';
import { ObjectValue } from '../objects/object.ts';

export class DataViewObject extends ObjectValue {
  // Its constructor sets the buffer before any program can see the object.
  viewedArrayBuffer: ArrayBufferObject = undefined as never;
  byteLength: number | 'auto' = 0;
  byteOffset = 0;
}

type ViewRecord = WitnessRecord<DataViewObject>;

/** @spec sec-makedataviewwithbufferwitnessrecord */
export function MakeDataViewWithBufferWitnessRecord(obj: DataViewObject, order: MemoryOrder): ViewRecord {
  // 1.
  const buffer = obj.viewedArrayBuffer;
  // 2-3.
  const byteLength = IsDetachedBuffer(buffer) ? 'detached' : ArrayBufferByteLength(buffer, order);
  // 4.
  return { object: obj, cachedBufferByteLength: byteLength };
}

/** @spec sec-getviewbytelength */
export function GetViewByteLength(viewRecord: ViewRecord): number {
  // 1-2.
  const view = viewRecord.object;
  // 3.
  if (view.byteLength !== 'auto') return view.byteLength;
  // 4-8. it follows the length of its buffer
  return (viewRecord.cachedBufferByteLength as number) - view.byteOffset;
}

/** @spec sec-isviewoutofbounds */
export function IsViewOutOfBounds(viewRecord: ViewRecord): boolean {
  // 1.
  const view = viewRecord.object;
  // 2.
  const bufferByteLength = viewRecord.cachedBufferByteLength;
  // 3. no view fits in a detached buffer
  if (bufferByteLength === 'detached') {
    // 3.a-b.
    return true;
  }
  // 4-5.
  const byteOffsetStart = view.byteOffset;
  // 6-7.
  const byteOffsetEnd = view.byteLength === 'auto' ? bufferByteLength : byteOffsetStart + view.byteLength;
  // 8-10.
  return byteOffsetStart > bufferByteLength || byteOffsetEnd > bufferByteLength;
}

function throwOutsideView(index: number, elementSize: number, viewSize: number): never {
  throwRangeError(`${elementSize} bytes at offset ${index} do not fit in a DataView of ${viewSize} bytes`);
}

/** @spec sec-getviewvalue */
export function GetViewValue(view: Value, requestIndex: Value, isLittleEndian: Value, type: ElementType): Numeric {
  // 1.
  RequireInternalSlot(view, DataViewObject, 'a DataView');
  // 2-3.
  const getIndex = ToIndex(requestIndex);
  // 4.
  isLittleEndian = ToBoolean(isLittleEndian);
  // 5-7.
  const viewRecord = MakeDataViewWithBufferWitnessRecord(view, 'unordered');
  // 8. the buffer may have been detached or shrunk, even by the conversion above
  if (IsViewOutOfBounds(viewRecord)) throwOutOfBounds(viewRecord);
  // 9.
  const viewSize = GetViewByteLength(viewRecord);
  // 10.
  const elementSize = ELEMENT_TYPES[type].size;
  // 11.
  if (getIndex + elementSize > viewSize) throwOutsideView(getIndex, elementSize, viewSize);
  // 12.
  const bufferIndex = getIndex + view.byteOffset;
  // 13.
  return GetValueFromBuffer(view.viewedArrayBuffer, bufferIndex, type, false, 'unordered', isLittleEndian);
}

/** @spec sec-setviewvalue */
export function SetViewValue(
  view: Value,
  requestIndex: Value,
  isLittleEndian: Value,
  type: ElementType,
  value: Value,
): undefined {
  // 1.
  RequireInternalSlot(view, DataViewObject, 'a DataView');
  // 2-3.
  const getIndex = ToIndex(requestIndex);
  let number;
  // 4. a 64-bit integer takes a BigInt, and refuses a Number
  if (IsBigIntElementType(type)) number = ToBigInt(value);
  // 5.
  else number = ToNumber(value);
  // 6.
  isLittleEndian = ToBoolean(isLittleEndian);
  // 7-9.
  const viewRecord = MakeDataViewWithBufferWitnessRecord(view, 'unordered');
  // 10. the buffer may have been detached or shrunk, even by the conversions above
  if (IsViewOutOfBounds(viewRecord)) throwOutOfBounds(viewRecord);
  // 11.
  const viewSize = GetViewByteLength(viewRecord);
  // 12.
  const elementSize = ELEMENT_TYPES[type].size;
  // 13.
  if (getIndex + elementSize > viewSize) throwOutsideView(getIndex, elementSize, viewSize);
  // 14.
  const bufferIndex = getIndex + view.byteOffset;
  // 15.
  SetValueInBuffer(view.viewedArrayBuffer, bufferIndex, type, number, false, 'unordered', isLittleEndian);
  // 16.
  return undefined;
}

/**
 * For hosts: no algorithm of ECMA-262 calls it.
 * @spec sec-isarraybufferviewoutofbounds
 */
export function IsArrayBufferViewOutOfBounds(obj: TypedArray | DataViewObject): boolean {
  // 1.
  if (obj instanceof DataViewObject) {
    // 1.a.
    const viewRecord = MakeDataViewWithBufferWitnessRecord(obj, 'seq-cst');
    // 1.b.
    return IsViewOutOfBounds(viewRecord);
  }
  // 2.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst');
  // 3.
  return IsTypedArrayOutOfBounds(taRecord);
}
