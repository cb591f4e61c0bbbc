import {
  arrayIndexOf,
  Call,
  CreateDataProperty,
  fastPaths,
  getFromStorage,
  IsAccessorDescriptor,
  IsDataDescriptor,
  isObject,
  isStored,
  ObjectValue,
  type PropertyDescriptor,
  type PropertyKey,
  trySetInStorage,
  type Value,
} from '../index.ts';

/** @spec sec-ordinarygetprototypeof */
export function OrdinaryGetPrototypeOf(obj: ObjectValue): ObjectValue | null {
  // 1.
  return obj.prototype;
}

/** @spec sec-ordinarysetprototypeof */
export function OrdinarySetPrototypeOf(obj: ObjectValue, proto: ObjectValue | null): boolean {
  // 1-2.
  if (proto === obj.prototype) return true;
  // 3-4.
  if (!obj.extensible) return false;
  // 5-7. refuse a cycle, as far as the chain can be followed without asking a proxy
  for (let cursor = proto; cursor !== null; cursor = cursor.prototype) {
    if (cursor === obj) return false;
    if (cursor.GetPrototypeOf !== ObjectValue.prototype.GetPrototypeOf) break;
  }
  // 8.
  obj.prototype = proto;
  // 9.
  return true;
}

/** @spec sec-ordinaryisextensible */
export function OrdinaryIsExtensible(obj: ObjectValue): boolean {
  // 1.
  return obj.extensible;
}

/** @spec sec-ordinarypreventextensions */
export function OrdinaryPreventExtensions(obj: ObjectValue): boolean {
  // 1.
  obj.extensible = false;
  // 2.
  return true;
}

/** @spec sec-ordinarygetownproperty */
export function OrdinaryGetOwnProperty(obj: ObjectValue, propertyKey: PropertyKey): PropertyDescriptor | undefined {
  const ownProperty = obj.ownProperty(propertyKey);
  // 1.
  if (ownProperty === undefined) return undefined;
  // 2-8. a copy of the property's attributes
  return ownProperty;
}

/** @spec sec-ordinaryhasproperty */
export function OrdinaryHasProperty(obj: ObjectValue, propertyKey: PropertyKey): boolean {
  if (fastPaths && !obj.shape.isExotic) {
    return isStored(obj, propertyKey) || (obj.prototype?.HasProperty(propertyKey) ?? false);
  }
  // 1.
  const hasOwn = obj.GetOwnProperty(propertyKey);
  // 2.
  if (hasOwn !== undefined) return true;
  // 3.
  const parent = obj.GetPrototypeOf();
  // 4.
  if (parent !== null) {
    // 4.a.
    return parent.HasProperty(propertyKey);
  }
  // 5.
  return false;
}

/** @spec sec-ordinaryget */
export function OrdinaryGet(obj: ObjectValue, propertyKey: PropertyKey, receiver: Value): Value {
  if (fastPaths && !obj.shape.isExotic) return getFromStorage(obj, propertyKey, receiver);
  // 1.
  const propertyDesc = obj.GetOwnProperty(propertyKey);
  // 2.
  if (propertyDesc === undefined) {
    // 2.a.
    const parent = obj.GetPrototypeOf();
    // 2.b.
    if (parent === null) return undefined;
    // 2.c. the receiver stays the same all the way up
    return parent.Get(propertyKey, receiver);
  }
  // 3.
  if (IsDataDescriptor(propertyDesc)) return propertyDesc.value;
  // 4-5.
  const getter = propertyDesc.getter;
  // 6.
  if (getter === undefined) return undefined;
  // 7.
  return Call(getter, receiver);
}

/** @spec sec-ordinaryset */
export function OrdinarySet(obj: ObjectValue, propertyKey: PropertyKey, value: Value, receiver: Value): boolean {
  if (fastPaths && obj === receiver && trySetInStorage(obj, propertyKey, value)) return true;
  // 1.
  const ownDesc = obj.GetOwnProperty(propertyKey);
  // 2.
  return OrdinarySetWithOwnDescriptor(obj, propertyKey, value, receiver, ownDesc);
}

/** @spec sec-ordinarysetwithowndescriptor */
export function OrdinarySetWithOwnDescriptor(
  obj: ObjectValue,
  propertyKey: PropertyKey,
  value: Value,
  receiver: Value,
  ownDesc: PropertyDescriptor | undefined,
): boolean {
  // 1.
  if (ownDesc === undefined) {
    // 1.a.
    const parent = obj.GetPrototypeOf();
    // 1.b. an inherited setter or read-only property decides, which is where assigning differs from defining
    if (parent !== null) return parent.Set(propertyKey, value, receiver);
    // 1.c.
    ownDesc = { value: undefined, writable: true, enumerable: true, configurable: true };
  }
  // 2.
  if (IsDataDescriptor(ownDesc)) {
    // 2.a. read-only, whether own or inherited
    if (!ownDesc.writable) return false;
    // 2.b.
    if (!isObject(receiver)) return false;
    // 2.c.
    const existingDesc = receiver.GetOwnProperty(propertyKey);
    // 2.d.
    if (existingDesc === undefined) {
      // 2.d.i-ii. the new property goes on the receiver
      return CreateDataProperty(receiver, propertyKey, value);
    }
    // 2.e.
    if (IsAccessorDescriptor(existingDesc)) return false;
    // 2.f.
    if (!existingDesc.writable) return false;
    // 2.g.
    const valueDesc = { value };
    // 2.h.
    return receiver.DefineOwnProperty(propertyKey, valueDesc);
  }
  // 3-4.
  const setter = ownDesc.setter;
  // 5.
  if (setter === undefined) return false;
  // 6.
  Call(setter, receiver, [value]);
  // 7.
  return true;
}

/** @spec sec-ordinarydelete */
export function OrdinaryDelete(obj: ObjectValue, propertyKey: PropertyKey): boolean {
  // 1.
  const propertyDesc = obj.GetOwnProperty(propertyKey);
  // 2.
  if (propertyDesc === undefined) return true;
  // 3.
  if (propertyDesc.configurable) {
    // 3.a.
    obj.removeProperty(propertyKey);
    // 3.b.
    return true;
  }
  // 4.
  return false;
}

/** @spec sec-ordinaryownpropertykeys */
export function OrdinaryOwnPropertyKeys(obj: ObjectValue): PropertyKey[] {
  const stored = obj.storedKeys();
  if (fastPaths && stored.every(isNonIndexString)) return stored;
  // 1-2. array indices first, in numeric order
  const keys = stored.filter((key) => arrayIndexOf(key) >= 0).sort((a, b) => Number(a) - Number(b));
  // 3-3. then other strings, oldest first
  for (const key of stored) if (isNonIndexString(key)) keys.push(key);
  // 4-4. then symbols, oldest first
  for (const key of stored) if (typeof key === 'symbol') keys.push(key);
  // 5.
  return keys;
}

function isNonIndexString(key: PropertyKey): boolean {
  return typeof key === 'string' && arrayIndexOf(key) < 0;
}
