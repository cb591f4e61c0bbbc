import {
  agent,
  arrayIndexOf,
  Call,
  CreateDataProperty,
  fastPaths,
  getFromStorage,
  hasInStorage,
  IsAccessorDescriptor,
  IsDataDescriptor,
  isObject,
  ObjectValue,
  type PropertyDescriptor,
  type PropertyKey,
  trySetInStorage,
  type Value,
} from '../index.ts';

/**
 * @spec sec-ordinarygetprototypeof
 * @shortcut spec/objects/stored-access.ts
 */
export function OrdinaryGetPrototypeOf(obj: ObjectValue): ObjectValue | null {
  // 1.
  return obj.prototype;
}

/** @spec sec-ordinarysetprototypeof */
export function OrdinarySetPrototypeOf(obj: ObjectValue, proto: ObjectValue | null): boolean {
  // 1.
  const current = obj.prototype;
  // 2. setting the same prototype again succeeds even on a frozen object
  if (proto === current) return true;
  // 3.
  const extensible = obj.extensible;
  // 4. preventExtensions, seal and freeze also fix the prototype
  if (!extensible) return false;
  // 5.
  let cursor = proto;
  // 6.
  let done = false;
  // 7. the new chain is searched for a cycle
  while (!done) {
    // 7.a.
    if (cursor === null) {
      // 7.a.i.
      done = true;
    }
    // 7.b. an object may not inherit from itself
    else if (cursor === obj) {
      // 7.b.i.
      return false;
    } else {
      // 7.c.
      // 7.c.i. a proxy is not asked, so a cycle through one goes unnoticed
      if (cursor.GetPrototypeOf !== ObjectValue.prototype.GetPrototypeOf) done = true;
      // 7.c.ii.
      else cursor = cursor.prototype;
    }
  }
  // 8.
  obj.prototype = proto;
  // 9.
  return true;
}

/**
 * @spec sec-ordinaryisextensible
 * @shortcut spec/objects/stored-access.ts
 */
export function OrdinaryIsExtensible(obj: ObjectValue): boolean {
  // 1.
  return obj.extensible;
}

/** @spec sec-ordinarypreventextensions */
export function OrdinaryPreventExtensions(obj: ObjectValue): boolean {
  // 1. there is no way back; the properties that exist are left as they are
  obj.extensible = false;
  // 2.
  return true;
}

/**
 * @spec sec-ordinarygetownproperty
 * @shortcut spec/objects/stored-access.ts
 * @shortcut spec/objects/property-cache.ts
 * @shortcut spec/operations/indexed-properties.ts
 */
export function OrdinaryGetOwnProperty(obj: ObjectValue, propertyKey: PropertyKey): PropertyDescriptor | undefined {
  const ownProperty = obj.ownProperty(propertyKey);
  // 1. the prototype chain is not searched
  if (ownProperty === undefined) return undefined;
  // 2-8. a copy of the property's attributes
  return ownProperty;
}

/**
 * @spec sec-ordinaryhasproperty
 * @shortcut spec/objects/stored-access.ts
 * @shortcut spec/operations/indexed-properties.ts
 * @shortcut evaluator/fast-paths/identifiers.ts
 */
export function OrdinaryHasProperty(obj: ObjectValue, propertyKey: PropertyKey): boolean {
  if (fastPaths && !obj.shape.isExotic) return hasInStorage(obj, propertyKey);
  // 1.
  const hasOwn = obj.GetOwnProperty(propertyKey);
  // 2. a property counts even if it holds undefined; no getter runs
  if (hasOwn !== undefined) return true;
  // 3.
  const parent = obj.GetPrototypeOf();
  // 4. inherited properties count too
  if (parent !== null) {
    // 4.a.
    return parent.HasProperty(propertyKey);
  }
  // 5. the prototype chain has ended
  return false;
}

/**
 * @spec sec-ordinaryget
 * @shortcut spec/objects/stored-access.ts
 * @shortcut spec/objects/property-cache.ts
 * @shortcut spec/operations/indexed-properties.ts
 * @shortcut evaluator/fast-paths/identifiers.ts
 */
export function OrdinaryGet(obj: ObjectValue, propertyKey: PropertyKey, receiver: Value): Value {
  if (fastPaths && !obj.shape.isExotic) return getFromStorage(obj, propertyKey, receiver);
  // 1. an own property hides an inherited one
  const propertyDesc = obj.GetOwnProperty(propertyKey);
  // 2. what an object lacks is looked for on its prototype
  if (propertyDesc === undefined) {
    // 2.a.
    const parent = obj.GetPrototypeOf();
    // 2.b. at the end of the chain a missing property reads as undefined, with no error
    if (parent === null) return undefined;
    // 2.c. the receiver stays the same all the way up
    return parent.Get(propertyKey, receiver);
  }
  // 3. a data property gives its value without running any code
  if (IsDataDescriptor(propertyDesc)) return propertyDesc.value;
  // 4-5.
  const getter = propertyDesc.getter;
  // 6. an accessor with only a setter reads as undefined
  if (getter === undefined) return undefined;
  // 7. the getter's this is the object that was asked, not the one that holds the getter
  return Call(getter, receiver);
}

/**
 * @spec sec-ordinaryset
 * @shortcut spec/objects/stored-access.ts
 * @shortcut spec/objects/property-cache.ts
 * @shortcut spec/operations/indexed-properties.ts
 * @shortcut evaluator/fast-paths/identifiers.ts
 */
export function OrdinarySet(obj: ObjectValue, propertyKey: PropertyKey, value: Value, receiver: Value): boolean {
  if (fastPaths && obj === receiver && trySetInStorage(obj, propertyKey, value)) return true;
  // 1. what the object already has under this key decides what assigning does
  const ownDesc = obj.GetOwnProperty(propertyKey);
  // 2.
  return OrdinarySetWithOwnDescriptor(obj, propertyKey, value, receiver, ownDesc);
}

/**
 * @spec sec-ordinarysetwithowndescriptor
 * @shortcut spec/objects/stored-access.ts
 * @shortcut spec/objects/property-cache.ts
 * @shortcut spec/operations/indexed-properties.ts
 * @shortcut evaluator/fast-paths/identifiers.ts
 */
export function OrdinarySetWithOwnDescriptor(
  obj: ObjectValue,
  propertyKey: PropertyKey,
  value: Value,
  receiver: Value,
  ownDesc: PropertyDescriptor | undefined,
): boolean {
  // 1. without an own property, the prototypes have their say first
  if (ownDesc === undefined) {
    // 1.a.
    const parent = obj.GetPrototypeOf();
    // 1.b. an inherited setter or read-only property decides, which is where assigning differs from defining
    if (parent !== null) return parent.Set(propertyKey, value, receiver);
    // 1.c. nothing on the chain has the key, so nothing stands in the way of a new property
    ownDesc = { value: undefined, writable: true, enumerable: true, configurable: true };
  }
  // 2. a data property is overwritten or shadowed; an accessor has its setter called
  if (IsDataDescriptor(ownDesc)) {
    // 2.a. a read-only property refuses the write, even an inherited one
    if (!ownDesc.writable) return false;
    // 2.b. a primitive cannot hold a property, so a write to one is lost
    if (!isObject(receiver)) return false;
    // 2.c. the write goes to the receiver, never to the prototype on which the key was found
    const existingDesc = receiver.GetOwnProperty(propertyKey);
    // 2.d. assigning creates a property only if the receiver has none of its own
    if (existingDesc === undefined) {
      // 2.d.i-ii. the new property goes on the receiver
      return CreateDataProperty(receiver, propertyKey, value);
    }
    // 2.e. the receiver's own accessor is not overwritten; only super and Reflect.set can meet one here
    if (IsAccessorDescriptor(existingDesc)) return false;
    // 2.f. a read-only property of the receiver refuses the write too
    if (!existingDesc.writable) return false;
    // 2.g. only the value changes; the attributes stay
    const valueDesc = { value };
    // 2.h.
    return receiver.DefineOwnProperty(propertyKey, valueDesc);
  }
  // 3-4.
  const setter = ownDesc.setter;
  // 5. an accessor with only a getter refuses the write, even an inherited one
  if (setter === undefined) return false;
  // 6. the setter runs on the receiver, and no property is created
  Call(setter, receiver, [value]);
  // 7. the write counts as done, whatever the setter returned
  return true;
}

/**
 * @spec sec-ordinarydelete
 * @shortcut builtins/array/resizing.ts
 */
export function OrdinaryDelete(obj: ObjectValue, propertyKey: PropertyKey): boolean {
  // 1. only an own property is deleted, never an inherited one
  const propertyDesc = obj.GetOwnProperty(propertyKey);
  // 2. deleting what is not there counts as success
  if (propertyDesc === undefined) return true;
  // 3. only a configurable property can be deleted
  if (propertyDesc.configurable) {
    // 3.a. nothing moves up: an array is left with a hole
    obj.removeProperty(propertyKey);
    // 3.b.
    return true;
  }
  // 4. strict code turns this refusal into a TypeError
  return false;
}

/**
 * @spec sec-ordinaryownpropertykeys
 * @shortcut spec/objects/ordinary.ts
 */
export function OrdinaryOwnPropertyKeys(obj: ObjectValue): PropertyKey[] {
  const stored = obj.storedKeys();
  if (fastPaths && stored.every(isNonIndexString)) return stored;
  // 1-2. array indices first, in numeric order, whenever they were added
  const keys = stored.filter((key) => arrayIndexOf(key) >= 0).sort((a, b) => Number(a) - Number(b));
  // 3-3. then other strings, oldest first
  for (const key of stored) if (isNonIndexString(key)) keys.push(key);
  // 4-4. then symbols, oldest first
  for (const key of stored) if (typeof key === 'symbol') listSymbol(keys, key);
  // 5.
  return keys;
}

function isNonIndexString(key: PropertyKey): boolean {
  return typeof key === 'string' && arrayIndexOf(key) < 0;
}

function listSymbol(keys: PropertyKey[], key: symbol): void {
  const { unlistedKeys } = agent.extensions;
  if (unlistedKeys?.has(key)) unlistedKeys.leaveOut(key);
  else keys.push(key);
}
