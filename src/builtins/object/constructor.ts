import {
  activeFunctionObject,
  type Arguments,
  type Constructor,
  CreateArrayFromList,
  CreateBuiltinFunction,
  CreateDataPropertyOrThrow,
  DefinePropertyOrThrow,
  EnumerableOwnProperties,
  FromPropertyDescriptor,
  Get,
  GroupBy,
  HasOwnProperty,
  intrinsic,
  type IntrinsicTable,
  isNullish,
  isObject,
  type ObjectValue,
  OrdinaryCreateFromConstructor,
  OrdinaryObjectCreate,
  type PropertyDescriptor,
  type PropertyKey,
  requireObject,
  RequireObjectCoercible,
  SameValue,
  Set,
  throwTypeError,
  ToObject,
  ToPropertyDescriptor,
  ToPropertyKey,
  type Value,
} from '../../spec/index.ts';
import { builtinConstructor, method } from '../define.ts';
import { AddEntriesFromIterable } from '../map/constructor.ts';
import { integrityMethods } from './integrity.ts';
import { explainFailedSetPrototype, requirePrototype } from './prototype-checks.ts';

/** @spec sec-object-value */
function Object_constructor([value]: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  // 1.
  if (newTarget !== undefined && newTarget !== activeFunctionObject()) {
    // 1.a. reached through super(), it ignores its argument
    return OrdinaryCreateFromConstructor(newTarget, '%Object.prototype%');
  }
  // 2.
  if (isNullish(value)) return OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 3.
  return ToObject(value);
}

/** @spec sec-object.assign */
function Object_assign([target, ...sources]: Arguments): Value {
  // 1. the target itself is changed and returned
  const targetObj = ToObject(target);
  // 2.
  if (sources.length === 0) return targetObj;
  // 3. from left to right, so the last source wins
  for (const nextSource of sources) {
    // 3.a. null and undefined are skipped without an error
    if (isNullish(nextSource)) continue;
    // 3.a.i. a string gives its characters; other primitives have nothing to copy
    const from = ToObject(nextSource);
    // 3.a.ii. symbols too, but nothing inherited, such as a class's methods
    const keys = from.OwnPropertyKeys();
    // 3.a.iii.
    for (const nextKey of keys) {
      // 3.a.iii.1.
      const propertyDesc = from.GetOwnProperty(nextKey);
      // 3.a.iii.2. only enumerable properties are copied
      if (propertyDesc?.enumerable) {
        // 3.a.iii.2.a. a getter runs, and only its result is copied; an object is shared, not cloned
        const propertyValue = Get(from, nextKey);
        // 3.a.iii.2.b. assigned, not defined: the target's setters run, and a read-only property throws
        Set(targetObj, nextKey, propertyValue, true);
      }
    }
  }
  // 4.
  return targetObj;
}

/** @spec sec-object.create */
function Object_create([proto, properties]: Arguments): Value {
  // 1.
  requirePrototype(proto);
  // 2.
  const obj = OrdinaryObjectCreate(proto);
  // 3.
  if (properties !== undefined) {
    // 3.a.
    return ObjectDefineProperties(obj, properties);
  }
  // 4.
  return obj;
}

/** @spec sec-object.defineproperties */
function Object_defineProperties([obj, properties]: Arguments): Value {
  // 1.
  requireObject(obj, 'the target of Object.defineProperties');
  // 2.
  return ObjectDefineProperties(obj, properties);
}

/** @spec sec-objectdefineproperties */
function ObjectDefineProperties(obj: ObjectValue, properties: Value): ObjectValue {
  // 1.
  properties = ToObject(properties);
  // 2.
  const keys = properties.OwnPropertyKeys();
  // 3.
  const propertyDescs: { key: PropertyKey; descriptor: PropertyDescriptor }[] = [];
  // 4. every descriptor is read before any is applied
  for (const nextKey of keys) {
    // 4.a.
    const currentPropertyDesc = properties.GetOwnProperty(nextKey);
    // 4.b.
    if (currentPropertyDesc?.enumerable) {
      // 4.b.i.
      const propertyDescObj = Get(properties, nextKey);
      // 4.b.ii.
      const propertyDesc = ToPropertyDescriptor(propertyDescObj);
      // 4.b.iii.
      propertyDescs.push({ key: nextKey, descriptor: propertyDesc });
    }
  }
  // 5.
  for (const property of propertyDescs) {
    // 5.a.
    DefinePropertyOrThrow(obj, property.key, property.descriptor);
  }
  // 6.
  return obj;
}

/** @spec sec-object.defineproperty */
function Object_defineProperty([obj, key, attrs]: Arguments): Value {
  // 1.
  requireObject(obj, 'the target of Object.defineProperty');
  // 2.
  const propertyKey = ToPropertyKey(key);
  // 3.
  const propertyDesc = ToPropertyDescriptor(attrs);
  // 4.
  DefinePropertyOrThrow(obj, propertyKey, propertyDesc);
  // 5.
  return obj;
}

/** @spec sec-object.entries */
function Object_entries([obj]: Arguments): Value {
  // 1.
  const coerced = ToObject(obj);
  // 2.
  const entryList = EnumerableOwnProperties(coerced, 'key+value');
  // 3.
  return CreateArrayFromList(entryList);
}

/** @spec sec-object.fromentries */
function Object_fromEntries([iterable]: Arguments): Value {
  // 1.
  RequireObjectCoercible(iterable);
  // 2-3.
  const obj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 4.
  const closure = ([key, value]: Arguments): Value => {
    // 4.a.
    const propertyKey = ToPropertyKey(key);
    // 4.b.
    CreateDataPropertyOrThrow(obj, propertyKey, value);
    // 4.c.
    return undefined;
  };
  // 5.
  const adder = CreateBuiltinFunction(closure, 2, '');
  // 6.
  return AddEntriesFromIterable(obj, iterable, adder);
}

/** @spec sec-object.getownpropertydescriptor */
function Object_getOwnPropertyDescriptor([obj, key]: Arguments): Value {
  // 1.
  const coerced = ToObject(obj);
  // 2.
  const propertyKey = ToPropertyKey(key);
  // 3.
  const propertyDesc = coerced.GetOwnProperty(propertyKey);
  // 4.
  return FromPropertyDescriptor(propertyDesc);
}

/** @spec sec-object.getownpropertydescriptors */
function Object_getOwnPropertyDescriptors([obj]: Arguments): Value {
  // 1.
  const coerced = ToObject(obj);
  // 2.
  const ownKeys = coerced.OwnPropertyKeys();
  // 3.
  const descs = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 4.
  for (const key of ownKeys) {
    // 4.a.
    const propertyDesc = coerced.GetOwnProperty(key);
    // 4.b.
    const propertyDescObj = FromPropertyDescriptor(propertyDesc);
    // 4.c.
    if (propertyDescObj !== undefined) CreateDataPropertyOrThrow(descs, key, propertyDescObj);
  }
  // 5.
  return descs;
}

/** @spec sec-object.getownpropertynames */
function Object_getOwnPropertyNames([obj]: Arguments): Value {
  // 1.
  return CreateArrayFromList(GetOwnPropertyKeys(obj, 'string'));
}

/** @spec sec-object.getownpropertysymbols */
function Object_getOwnPropertySymbols([obj]: Arguments): Value {
  // 1.
  return CreateArrayFromList(GetOwnPropertyKeys(obj, 'symbol'));
}

/** @spec sec-getownpropertykeys */
function GetOwnPropertyKeys(value: Value, type: 'string' | 'symbol'): PropertyKey[] {
  // 1.
  const obj = ToObject(value);
  // 2. private names are not among them
  const keys = obj.OwnPropertyKeys();
  // 3-4.
  const nameList = keys.filter((nextKey) => typeof nextKey === type);
  // 5.
  return nameList;
}

/** @spec sec-object.getprototypeof */
function Object_getPrototypeOf([obj]: Arguments): Value {
  // 1.
  const coerced = ToObject(obj);
  // 2.
  return coerced.GetPrototypeOf();
}

/** @spec sec-object.groupby */
function Object_groupBy([items, callback]: Arguments): Value {
  // 1.
  const groups = GroupBy(items, callback, 'property');
  // 2. it inherits nothing, so any key is safe
  const obj = OrdinaryObjectCreate(null);
  // 3.
  for (const [key, group] of groups) {
    // 3.a.
    const elements = CreateArrayFromList(group);
    // 3.b.
    CreateDataPropertyOrThrow(obj, key, elements);
  }
  // 4.
  return obj;
}

/** @spec sec-object.hasown */
function Object_hasOwn([obj, key]: Arguments): Value {
  // 1.
  const coerced = ToObject(obj);
  // 2.
  const propertyKey = ToPropertyKey(key);
  // 3.
  return HasOwnProperty(coerced, propertyKey);
}

/** @spec sec-object.is */
function Object_is([value1, value2]: Arguments): Value {
  // 1.
  return SameValue(value1, value2);
}

/** @spec sec-object.keys */
function Object_keys([obj]: Arguments): Value {
  // 1.
  const coerced = ToObject(obj);
  // 2.
  const keyList = EnumerableOwnProperties(coerced, 'key');
  // 3.
  return CreateArrayFromList(keyList);
}

/** @spec sec-object.setprototypeof */
function Object_setPrototypeOf([obj, proto]: Arguments): Value {
  // 1.
  RequireObjectCoercible(obj);
  // 2.
  requirePrototype(proto);
  // 3.
  if (!isObject(obj)) return obj;
  // 4.
  const status = obj.SetPrototypeOf(proto);
  // 5.
  if (!status) throwTypeError(explainFailedSetPrototype(obj));
  // 6.
  return obj;
}

/** @spec sec-object.values */
function Object_values([obj]: Arguments): Value {
  // 1.
  const coerced = ToObject(obj);
  // 2.
  const valueList = EnumerableOwnProperties(coerced, 'value');
  // 3.
  return CreateArrayFromList(valueList);
}

export const objectIntrinsics: IntrinsicTable = {
  '%Object%': builtinConstructor('Object', 1, Object_constructor, {
    members: () => [
      method('assign', 2, Object_assign),
      method('create', 2, Object_create),
      method('defineProperties', 2, Object_defineProperties),
      method('defineProperty', 3, Object_defineProperty),
      method('entries', 1, Object_entries),
      method('fromEntries', 1, Object_fromEntries),
      method('getOwnPropertyDescriptor', 2, Object_getOwnPropertyDescriptor),
      method('getOwnPropertyDescriptors', 1, Object_getOwnPropertyDescriptors),
      method('getOwnPropertyNames', 1, Object_getOwnPropertyNames),
      method('getOwnPropertySymbols', 1, Object_getOwnPropertySymbols),
      method('getPrototypeOf', 1, Object_getPrototypeOf),
      method('groupBy', 2, Object_groupBy),
      method('hasOwn', 2, Object_hasOwn),
      method('is', 2, Object_is),
      method('keys', 1, Object_keys),
      method('setPrototypeOf', 2, Object_setPrototypeOf),
      method('values', 1, Object_values),
      ...integrityMethods(),
    ],
  }),
};
