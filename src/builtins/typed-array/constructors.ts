/** The concrete typed array constructors, and the ways in which they fill a new array. */

import {
  AllocateArrayBuffer,
  type Arguments,
  ArrayBufferByteLength,
  ArrayBufferObject,
  CloneArrayBuffer,
  type Constructor,
  ELEMENT_TYPES,
  type ElementType,
  getIndex,
  GetIteratorFromMethod,
  GetMethod,
  GetPrototypeFromConstructor,
  GetValueFromBuffer,
  intrinsic,
  type IntrinsicName,
  IsDetachedBuffer,
  IsFixedLengthArrayBuffer,
  isObject,
  IteratorToList,
  LengthOfArrayLike,
  type ObjectValue,
  requireNewTarget,
  setIndex,
  SetValueInBuffer,
  Symbols,
  throwDetached,
  throwRangeError,
  throwTypeError,
  ToIndex,
  TypedArray,
  TypedArrayCreate,
  TypedArrayElementSize,
  TypedArrayElementType,
  TypedArrayLength,
  ValidateTypedArrayBounds,
  type Value,
} from '../../spec/index.ts';
import { throwBeyondBuffer } from '../data-view/constructor.ts';

export function throwMixedContent(source: TypedArray, target: TypedArray): never {
  throwTypeError(`cannot mix BigInts and Numbers: ${source.typedArrayName} and ${target.typedArrayName}`);
}

/**
 * The steps of every concrete constructor. `type` says which one this is.
 * @spec sec-typedarray
 */
export function TypedArray_constructor(type: ElementType, args: Arguments, newTarget: Constructor | undefined): Value {
  // 1.
  requireNewTarget(newTarget);
  // 2-3.
  const proto: IntrinsicName = `%${ELEMENT_TYPES[type].constructorName}.prototype%`;
  // 4.
  const numberOfArgs = args.length;
  // 5.
  if (numberOfArgs === 0) return AllocateTypedArray(type, newTarget, proto, 0);
  // 6.
  const firstArg = args[0];
  // 7.
  if (isObject(firstArg)) {
    // 7.a.
    const obj = AllocateTypedArray(type, newTarget, proto);
    // 7.b.
    if (firstArg instanceof TypedArray) {
      // 7.b.i.
      InitializeTypedArrayFromTypedArray(obj, firstArg);
    }
    // 7.c.
    else if (firstArg instanceof ArrayBufferObject) {
      // 7.c.i-iii.
      InitializeTypedArrayFromArrayBuffer(obj, firstArg, args[1], args[2]);
    } else {
      // 7.d.
      // 7.d.i-ii.
      const usingIterator = GetMethod(firstArg, Symbols.iterator);
      // 7.d.iii.
      if (usingIterator !== undefined) {
        // 7.d.iii.1.
        const values = IteratorToList(GetIteratorFromMethod(firstArg, usingIterator));
        // 7.d.iii.2.
        InitializeTypedArrayFromList(obj, values);
      } else {
        // 7.d.iv.
        // 7.d.iv.1-2.
        InitializeTypedArrayFromArrayLike(obj, firstArg);
      }
    }
    // 7.e.
    return obj;
  }
  // 8-9.
  const elementLength = ToIndex(firstArg);
  // 10.
  return AllocateTypedArray(type, newTarget, proto, elementLength);
}

/** @spec sec-allocatetypedarray */
export function AllocateTypedArray(
  type: ElementType,
  newTarget: ObjectValue,
  defaultProto: IntrinsicName,
  length?: number,
): TypedArray {
  // 1.
  const proto = GetPrototypeFromConstructor(newTarget, defaultProto);
  // 2.
  const obj = TypedArrayCreate(proto);
  // 3-4.
  obj.elementType = type;
  // 5.
  if (type === 'bigint64' || type === 'biguint64') obj.contentType = 'bigint';
  // 6.
  else obj.contentType = 'number';
  // 7.
  if (length === undefined) {
    // 7.a-c. it stays empty until the caller gives it a buffer
  } else {
    // 8.
    // 8.a.
    AllocateTypedArrayBuffer(obj, length);
  }
  // 9.
  return obj;
}

/** @spec sec-initializetypedarrayfromtypedarray */
function InitializeTypedArrayFromTypedArray(obj: TypedArray, sourceArray: TypedArray): void {
  // 1.
  const sourceData = sourceArray.viewedArrayBuffer;
  // 2.
  const elementType = TypedArrayElementType(obj);
  // 3.
  const elementSize = TypedArrayElementSize(obj);
  // 4.
  const sourceType = TypedArrayElementType(sourceArray);
  // 5.
  const sourceElementSize = TypedArrayElementSize(sourceArray);
  // 6.
  const sourceByteOffset = sourceArray.byteOffset;
  // 7.
  const sourceRecord = ValidateTypedArrayBounds(sourceArray, 'seq-cst');
  // 8.
  const elementLength = TypedArrayLength(sourceRecord);
  // 9.
  const byteLength = elementSize * elementLength;
  let data;
  // 10.
  if (elementType === sourceType) {
    // 10.a.
    data = CloneArrayBuffer(sourceData, sourceByteOffset, byteLength);
  } else {
    // 11.
    // 11.a.
    data = AllocateArrayBuffer(intrinsic('%ArrayBuffer%'), byteLength);
    // 11.b.
    if (sourceArray.contentType !== obj.contentType) throwMixedContent(sourceArray, obj);
    // 11.c-e.
    let k = 0;
    // 11.f. each element is converted
    while (k < elementLength) {
      // 11.f.i.
      const value = GetValueFromBuffer(
        sourceData,
        sourceByteOffset + k * sourceElementSize,
        sourceType,
        true,
        'unordered',
      );
      // 11.f.ii.
      SetValueInBuffer(data, k * elementSize, elementType, value, true, 'unordered');
      // 11.f.iii-v.
      k++;
    }
  }
  // 12-16.
  obj.viewedArrayBuffer = data;
  obj.byteLength = byteLength;
  obj.arrayLength = elementLength;
}

function throwMisaligned(what: string, bytes: number, obj: TypedArray): never {
  throwRangeError(
    `${what}, ${bytes}, is not a multiple of ${ELEMENT_TYPES[obj.elementType].size}, as ${obj.typedArrayName} needs`,
  );
}

/** @spec sec-initializetypedarrayfromarraybuffer */
function InitializeTypedArrayFromArrayBuffer(
  obj: TypedArray,
  buffer: ArrayBufferObject,
  byteOffset: Value,
  length: Value,
): void {
  // 1.
  const elementSize = TypedArrayElementSize(obj);
  // 2.
  const offset = ToIndex(byteOffset);
  // 3.
  if (offset % elementSize !== 0) throwMisaligned('the offset', offset, obj);
  // 4.
  const bufferIsFixedLength = IsFixedLengthArrayBuffer(buffer);
  let newLength;
  // 5.
  if (length !== undefined) {
    // 5.a.
    newLength = ToIndex(length);
  }
  // 6.
  if (IsDetachedBuffer(buffer)) throwDetached();
  // 7.
  const bufferByteLength = ArrayBufferByteLength(buffer, 'seq-cst');
  // 8.
  if (newLength === undefined && !bufferIsFixedLength) {
    // 8.a.
    if (offset > bufferByteLength) throwBeyondBuffer(offset, bufferByteLength);
    // 8.b-c. it will follow the length of the buffer
    obj.byteLength = obj.arrayLength = 'auto';
  } else {
    // 9.
    let newByteLength;
    // 9.a.
    if (newLength === undefined) {
      // 9.a.i.
      if (bufferByteLength % elementSize !== 0) throwMisaligned("the buffer's length", bufferByteLength, obj);
      // 9.a.ii.
      newByteLength = bufferByteLength - offset;
      // 9.a.iii.
      if (newByteLength < 0) throwBeyondBuffer(offset, bufferByteLength);
    } else {
      // 9.b.
      // 9.b.i.
      newByteLength = newLength * elementSize;
      // 9.b.ii.
      if (offset + newByteLength > bufferByteLength) throwBeyondBuffer(offset + newByteLength, bufferByteLength);
    }
    // 9.c-d.
    obj.byteLength = newByteLength;
    obj.arrayLength = newByteLength / elementSize;
  }
  // 10-12.
  obj.viewedArrayBuffer = buffer;
  obj.byteOffset = offset;
}

/** @spec sec-initializetypedarrayfromlist */
function InitializeTypedArrayFromList(obj: TypedArray, values: readonly Value[]): void {
  // 1.
  const length = values.length;
  // 2.
  AllocateTypedArrayBuffer(obj, length);
  // 3.
  let k = 0;
  // 4.
  while (k < length) {
    // 4.a-d.
    setIndex(obj, k, values[k]);
    // 4.e.
    k++;
  }
  // 5-6. every value has been stored
}

/** @spec sec-initializetypedarrayfromarraylike */
function InitializeTypedArrayFromArrayLike(obj: TypedArray, arrayLike: ObjectValue): void {
  // 1.
  const length = LengthOfArrayLike(arrayLike);
  // 2.
  AllocateTypedArrayBuffer(obj, length);
  // 3.
  let k = 0;
  // 4.
  while (k < length) {
    // 4.a-b.
    const kValue = getIndex(arrayLike, k);
    // 4.c.
    setIndex(obj, k, kValue);
    // 4.d.
    k++;
  }
  // 5.
}

/** @spec sec-allocatetypedarraybuffer */
function AllocateTypedArrayBuffer(obj: TypedArray, length: number): void {
  // 1-3.
  const byteLength = TypedArrayElementSize(obj) * length;
  // 4.
  const data = AllocateArrayBuffer(intrinsic('%ArrayBuffer%'), byteLength);
  // 5-9.
  obj.viewedArrayBuffer = data;
  obj.byteLength = byteLength;
  obj.arrayLength = length;
}
