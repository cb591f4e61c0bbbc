/** Operations that go through all the properties or elements of an object. */

import {
  ArrayObject,
  assert,
  containmentIn,
  CreateArrayFromList,
  CreateDataPropertyOrThrow,
  DefinePropertyOrThrow,
  describe,
  fastPaths,
  Get,
  getIndex,
  hasOnlyNames,
  IsAccessorDescriptor,
  IsDataDescriptor,
  IsExtensible,
  isNullish,
  isObject,
  isPropertyKey,
  type ObjectValue,
  type PropertyKey,
  requireObject,
  throwRangeError,
  throwTypeError,
  ToLength,
  ToObject,
  tryCopySlots,
  type Value,
} from '../index.ts';

export type IntegrityLevel = 'sealed' | 'frozen';

/** The longest list that an array-like may be read into; a longer one would exhaust the host's memory. */
const MAX_LIST_LENGTH = 2 ** 26;

/** @spec sec-setintegritylevel */
export function SetIntegrityLevel(obj: ObjectValue, level: IntegrityLevel): boolean {
  // 1. no property can be added from here on
  const status = obj.PreventExtensions();
  // 2.
  if (!status) return false;
  // 3. private elements are no properties, so they stay writable
  const keys = obj.OwnPropertyKeys();
  // 4. sealing forbids deleting and redefining, and still allows writing
  if (level === 'sealed') {
    // 4.a.
    for (const key of keys) {
      // 4.a.i.
      DefinePropertyOrThrow(obj, key, { configurable: false });
    }
  } else {
    // 5. freezing also makes values read-only, though not the objects that they refer to
    // 5.a.
    assert(level === 'frozen');
    // 5.b.
    for (const key of keys) {
      // 5.b.i.
      const currentDesc = obj.GetOwnProperty(key);
      // 5.b.ii.
      if (currentDesc !== undefined) {
        // 5.b.ii.1-2. an accessor has nothing to make read-only, so its setter keeps working
        const propertyDesc = IsAccessorDescriptor(currentDesc)
          ? { configurable: false }
          : { configurable: false, writable: false };
        // 5.b.ii.3.
        DefinePropertyOrThrow(obj, key, propertyDesc);
      }
    }
  }
  // 6.
  return true;
}

/** @spec sec-testintegritylevel */
export function TestIntegrityLevel(obj: ObjectValue, level: IntegrityLevel): boolean {
  // 1.
  const extensible = IsExtensible(obj);
  // 2. an object that can gain properties is neither sealed nor frozen
  if (extensible) return false;
  // 3-4.
  const keys = obj.OwnPropertyKeys();
  // 5.
  for (const key of keys) {
    // 5.a.
    const currentDesc = obj.GetOwnProperty(key);
    // 5.b.
    if (currentDesc !== undefined) {
      // 5.b.i.
      if (currentDesc.configurable) return false;
      // 5.b.ii. only values have to be read-only, and only for frozen
      if (level === 'frozen' && IsDataDescriptor(currentDesc)) {
        // 5.b.ii.1.
        if (currentDesc.writable) return false;
      }
    }
  }
  // 6.
  return true;
}

/**
 * @spec sec-lengthofarraylike
 * @shortcut spec/operations/whole-objects.ts
 */
export function LengthOfArrayLike(obj: ObjectValue): number {
  if (fastPaths && obj instanceof ArrayObject) return obj.length;
  // 1. any object with a length will do; a missing or negative one counts as 0
  return ToLength(Get(obj, 'length'));
}

export function CreateListFromArrayLike(obj: Value): Value[];
export function CreateListFromArrayLike(obj: Value, validElementTypes: 'property-key'): PropertyKey[];
/** @spec sec-createlistfromarraylike */
export function CreateListFromArrayLike(obj: Value, validElementTypes: 'all' | 'property-key' = 'all'): Value[] {
  // 1. any value is allowed unless the caller asks for keys
  // 2. even a string is refused, although it has a length
  requireObject(obj, 'the list');
  // 3. it goes by length and indices; no iterator is used
  const length = LengthOfArrayLike(obj);
  if (length > MAX_LIST_LENGTH) throwRangeError(`a list of ${length} values is too long`);
  // 4.
  const list: Value[] = [];
  // 5.
  let index = 0;
  // 6.
  while (index < length) {
    // 6.a-b. a hole reads as undefined
    const next = getIndex(obj, index);
    // 6.c.
    if (validElementTypes === 'property-key' && !isPropertyKey(next))
      throwTypeError(`${describe(next)} is not a property key`);
    // 6.d.
    list.push(next);
    // 6.e.
    index++;
  }
  // 7.
  return list;
}

export function EnumerableOwnProperties(obj: ObjectValue, kind: 'key'): string[];
export function EnumerableOwnProperties(obj: ObjectValue, kind: 'value' | 'key+value'): Value[];
/**
 * @spec sec-enumerableownproperties
 * @shortcut spec/operations/whole-objects.ts
 */
export function EnumerableOwnProperties(obj: ObjectValue, kind: 'key' | 'value' | 'key+value'): Value[] {
  if (fastPaths && kind === 'key' && hasOnlyNames(obj)) return obj.shape.enumerableNames().slice();
  // 1. the keys are listed once, so one that a getter adds is not visited
  const ownKeys = obj.OwnPropertyKeys();
  // 2.
  const results: Value[] = [];
  // 3.
  for (const key of ownKeys) {
    // 3.a. symbols are left out
    if (typeof key !== 'string') continue;
    // 3.a.i.
    const propertyDesc = obj.GetOwnProperty(key);
    // 3.a.ii. a property that is not enumerable, or has been deleted meanwhile, is left out
    if (!propertyDesc?.enumerable) continue;
    // 3.a.ii.1.
    if (kind === 'key') {
      // 3.a.ii.1.a.
      results.push(key);
    } else {
      // 3.a.ii.2.
      // 3.a.ii.2.a. getters run
      const value = Get(obj, key);
      // 3.a.ii.2.b-c.
      results.push(kind === 'value' ? value : CreateArrayFromList([key, value]));
    }
  }
  // 4.
  return results;
}

/**
 * @spec sec-copydataproperties
 * @shortcut spec/objects/stored-access.ts
 */
export function CopyDataProperties(target: ObjectValue, source: Value, excludedItems: readonly PropertyKey[]): void {
  if (fastPaths && excludedItems.length === 0 && isObject(source) && tryCopySlots(target, source)) return;
  const isExcluded = containmentIn(excludedItems);
  // 1. spreading undefined or null into an object adds nothing, and is no error
  if (isNullish(source)) return;
  // 2. a string gives its characters; other primitives give nothing
  const from = ToObject(source);

  // 3. own keys only, symbols included, so a class's methods are not copied
  const keys = from.OwnPropertyKeys();
  // 4.
  for (const nextKey of keys) {
    // 4.a-b. a rest pattern leaves out the keys that were named before it
    const excluded = isExcluded(nextKey);
    // 4.c.
    if (excluded) continue;
    // 4.c.i.
    const propertyDesc = from.GetOwnProperty(nextKey);
    // 4.c.ii. only enumerable properties are copied
    if (propertyDesc?.enumerable) {
      // 4.c.ii.1. a getter runs once, and the copy holds its result
      const propertyValue = Get(from, nextKey);
      // 4.c.ii.2. defined, so no setter on the target runs, as it would with Object.assign
      CreateDataPropertyOrThrow(target, nextKey, propertyValue);
    }
  }
  // 5.
}
