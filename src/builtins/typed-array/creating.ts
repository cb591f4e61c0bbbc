/** %TypedArray%, and the operations that make a typed array by calling a constructor. */

import {
  activeFunctionName,
  type Arguments,
  Call,
  Construct,
  type Constructor,
  describe,
  getIndex,
  GetIteratorFromMethod,
  GetMethod,
  intrinsic,
  IsConstructor,
  IteratorToList,
  LengthOfArrayLike,
  requireCallable,
  setIndex,
  SpeciesConstructor,
  Symbols,
  throwTypeError,
  ToObject,
  type TypedArray,
  TypedArrayLength,
  ValidateTypedArray,
  type Value,
} from '../../spec/index.ts';
import { throwMixedContent } from './constructors.ts';

/** @spec sec-%typedarray% */
export function AbstractTypedArray_constructor(): Value {
  // 1.
  throwTypeError('TypedArray is abstract: construct one of its subclasses, such as Uint8Array');
}

function throwNotConstructor(ctor: Value): never {
  throwTypeError(`${activeFunctionName()} must be called on a constructor, not ${describe(ctor)}`);
}

/** @spec sec-%typedarray%.from */
export function TypedArray_from([source, mapper, thisArg]: Arguments, thisValue: Value): Value {
  // 1.
  const ctor = thisValue;
  // 2.
  if (!IsConstructor(ctor)) throwNotConstructor(ctor);
  let mapping;
  // 3.
  if (mapper === undefined) {
    // 3.a.
    mapping = false;
  } else {
    // 4.
    // 4.a.
    requireCallable(mapper, 'the mapper');
    // 4.b.
    mapping = true;
  }
  // 5.
  const usingIterator = GetMethod(source, Symbols.iterator);
  // 6.
  if (usingIterator !== undefined) {
    // 6.a. the iterator is used up before anything is mapped
    const values = IteratorToList(GetIteratorFromMethod(source, usingIterator));
    // 6.b-c.
    const targetObj = TypedArrayCreateFromConstructor(ctor, [values.length]);
    // 6.d.
    let k = 0;
    // 6.e.
    while (k < values.length) {
      // 6.e.i-iii.
      const kValue = values[k];
      let mappedValue;
      // 6.e.iv.
      if (mapping) {
        // 6.e.iv.1.
        mappedValue = Call(mapper, thisArg, [kValue, k]);
      } else {
        // 6.e.v-v.
        mappedValue = kValue;
      }
      // 6.e.vi.
      setIndex(targetObj, k, mappedValue);
      // 6.e.vii.
      k++;
    }
    // 6.f-g.
    return targetObj;
  }
  // 7-8.
  const arrayLike = ToObject(source);
  // 9.
  const length = LengthOfArrayLike(arrayLike);
  // 10.
  const targetObj = TypedArrayCreateFromConstructor(ctor, [length]);
  // 11.
  let k = 0;
  // 12.
  while (k < length) {
    // 12.a-b.
    const kValue = getIndex(arrayLike, k);
    let mappedValue;
    // 12.c.
    if (mapping) {
      // 12.c.i.
      mappedValue = Call(mapper, thisArg, [kValue, k]);
    } else {
      // 12.d-d.
      mappedValue = kValue;
    }
    // 12.e.
    setIndex(targetObj, k, mappedValue);
    // 12.f.
    k++;
  }
  // 13.
  return targetObj;
}

/** @spec sec-%typedarray%.of */
export function TypedArray_of(items: Arguments, thisValue: Value): Value {
  // 1-2.
  const ctor = thisValue;
  // 3.
  if (!IsConstructor(ctor)) throwNotConstructor(ctor);
  // 4.
  const newObj = TypedArrayCreateFromConstructor(ctor, [items.length]);
  // 5.
  let k = 0;
  // 6.
  while (k < items.length) {
    // 6.a-c.
    setIndex(newObj, k, items[k]);
    // 6.d.
    k++;
  }
  // 7.
  return newObj;
}

/** @spec sec-get-%typedarray%-%symbol.species% */
export function get_TypedArray_species(_args: Arguments, thisValue: Value): Value {
  // 1.
  return thisValue;
}

/** @spec sec-typedarraycreatefromconstructor */
function TypedArrayCreateFromConstructor(ctor: Constructor, argList: Arguments): TypedArray {
  // 1.
  const ta = Construct(ctor, argList);
  // 2.
  const taRecord = ValidateTypedArray(ta, 'seq-cst');
  // 3.
  // 4.
  if (argList.length === 1 && typeof argList[0] === 'number') {
    // 4.a. ValidateTypedArray has just refused an array that is out of bounds
    // 4.b.
    const length = TypedArrayLength(taRecord);
    // 4.c.
    if (length < argList[0]) throwTypeError(`the constructor returned ${length} elements, not ${argList[0]}`);
  }
  // 5.
  return taRecord.object;
}

/** @spec sec-typedarray-create-same-type */
export function TypedArrayCreateSameType(exemplar: TypedArray, length: number): TypedArray {
  // 1. never a subclass
  const ctor = intrinsic<Constructor>(`%${exemplar.typedArrayName}%`);
  // 2-5.
  return TypedArrayCreateFromConstructor(ctor, [length]);
}

/** @spec typedarray-species-create */
export function TypedArraySpeciesCreate(exemplar: TypedArray, argList: Arguments): TypedArray {
  // 1.
  const defaultCtor = intrinsic<Constructor>(`%${exemplar.typedArrayName}%`);
  // 2.
  const ctor = SpeciesConstructor(exemplar, defaultCtor);
  // 3.
  const result = TypedArrayCreateFromConstructor(ctor, argList);
  // 4.
  if (result.contentType !== exemplar.contentType) throwMixedContent(exemplar, result);
  // 5.
  return result;
}
