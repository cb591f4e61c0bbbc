import {
  type Arguments,
  ArrayObject,
  Construct,
  currentRealm,
  describe,
  fastPaths,
  Get,
  GetFunctionRealm,
  intrinsic,
  IsArray,
  IsConstructor,
  isObject,
  MAX_ARRAY_LENGTH,
  type ObjectValue,
  Symbols,
  throwRangeError,
  throwTypeError,
} from '../index.ts';

/** @spec sec-arraycreate */
export function ArrayCreate(length: number, proto?: ObjectValue): ArrayObject {
  // 1.
  if (length > MAX_ARRAY_LENGTH) throwRangeError(`${length} is not a valid array length`);
  // 2.
  proto ??= intrinsic('%Array.prototype%');
  // 3-5.
  const array = new ArrayObject(proto);
  // 6.
  array.length = length;
  // 7.
  return array;
}

/** @spec sec-arrayspeciescreate */
export function ArraySpeciesCreate(originalArray: ObjectValue, length: number): ObjectValue {
  // 1.
  const isArray = IsArray(originalArray);
  // 2.
  if (!isArray) return ArrayCreate(length);
  // 3.
  let ctor = Get(originalArray, 'constructor');
  // 4.
  if (IsConstructor(ctor)) {
    // 4.a-b.
    const ctorRealm = GetFunctionRealm(ctor);
    // 4.c.
    if (ctorRealm !== currentRealm()) {
      // 4.c.i. another realm's Array makes an array of this realm
      if (ctor === ctorRealm.intrinsic('%Array%')) ctor = undefined;
    }
  }
  // 5.
  if (isObject(ctor)) {
    // 5.a.
    ctor = Get(ctor, Symbols.species);
    // 5.b.
    if (ctor === null) ctor = undefined;
  }
  if (fastPaths && ctor === intrinsic('%Array%') && length <= MAX_ARRAY_LENGTH) return ArrayCreate(length);
  // 6.
  if (ctor === undefined) return ArrayCreate(length);
  // 7.
  if (!IsConstructor(ctor)) throwTypeError(`the array's species, ${describe(ctor)}, is not a constructor`);
  // 8.
  return Construct(ctor, [length]);
}

/** @spec sec-createarrayfromlist */
export function CreateArrayFromList(elements: Arguments): ArrayObject {
  // 1.
  const array = ArrayCreate(0);
  // 2-3.
  array.elements = elements.slice();
  array.length = elements.length;
  // 4.
  return array;
}
