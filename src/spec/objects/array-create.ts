import {
  type Arguments,
  ArrayObject,
  Construct,
  type Constructor,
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

/**
 * @spec sec-arraycreate
 * @shortcut builtins/regexp/fast-paths.ts
 */
export function ArrayCreate(length: number, proto?: ObjectValue): ArrayObject {
  // 1.
  if (length > 2 ** 32 - 1) throwRangeError(`${length} is not a valid array length`);
  // 2.
  proto ??= intrinsic('%Array.prototype%');
  // 3-5.
  const array = new ArrayObject(proto);
  // 6. a length makes holes, not elements
  array.length = length;
  // 7.
  return array;
}

/** @spec sec-arrayspeciescreate */
export function ArraySpeciesCreate(originalArray: ObjectValue, length: number): ObjectValue {
  // 1.
  const isArray = IsArray(originalArray);
  // 2. an array-like gets a plain array, whatever its constructor
  if (!isArray) return ArrayCreate(length);
  // 3. this is how map, filter and slice on a subclass give that subclass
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
    // 5.a. the constructor may name another one to use
    ctor = Get(ctor, Symbols.species);
    // 5.b. a null species asks for a plain array
    if (ctor === null) ctor = undefined;
  }

  // 6.
  if (ctor === undefined) return ArrayCreate(length);
  // 7.
  if (!IsConstructor(ctor)) throwTypeError(`the array's species, ${describe(ctor)}, is not a constructor`);
  // 8. a subclass's constructor runs again, with a length for its argument
  return constructWithLength(ctor, length);
}

/** Construct(ctor, [length]). */
function constructWithLength(ctor: Constructor, length: number): ObjectValue {
  if (fastPaths && ctor === intrinsic('%Array%') && length <= MAX_ARRAY_LENGTH) return ArrayCreate(length);
  return Construct(ctor, [length]);
}

/** @spec sec-createarrayfromlist */
export function CreateArrayFromList(elements: Arguments): ArrayObject {
  // 1.
  const array = ArrayCreate(0);
  // 2-3. the elements are defined, so no setter on Array.prototype runs
  array.elements = elements.slice();
  array.length = elements.length;
  // 4.
  return array;
}
