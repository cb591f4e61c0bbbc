import { ArgumentsObject } from '../../evaluator/index.ts';
import {
  type Arguments,
  BooleanObject,
  DefinePropertyOrThrow,
  ErrorObject,
  Get,
  HasOwnProperty,
  ImmutablePrototypeObject,
  type IntrinsicTable,
  Invoke,
  IsAccessorDescriptor,
  IsArray,
  isObject,
  NumberObject,
  type ObjectValue,
  RegExpObject,
  requireCallable,
  RequireObjectCoercible,
  StringObject,
  Symbols,
  throwTypeError,
  ToObject,
  ToPropertyKey,
  type Value,
} from '../../spec/index.ts';
import { DateObject } from '../date/date-object.ts';
import { accessor, builtinFunction, builtinObject, link, method } from '../define.ts';
import { explainFailedSetPrototype } from './prototype-checks.ts';

/** @spec sec-object.prototype.hasownproperty */
function Object_prototype_hasOwnProperty([value]: Arguments, thisValue: Value): Value {
  // 1.
  const propertyKey = ToPropertyKey(value);
  // 2.
  const obj = ToObject(thisValue);
  // 3.
  return HasOwnProperty(obj, propertyKey);
}

/** @spec sec-object.prototype.isprototypeof */
function Object_prototype_isPrototypeOf([value]: Arguments, thisValue: Value): Value {
  // 1.
  if (!isObject(value)) return false;
  // 2.
  const obj = ToObject(thisValue);
  // 3.
  for (;;) {
    // 3.a.
    value = value.GetPrototypeOf();
    // 3.b.
    if (value === null) return false;
    // 3.c.
    if (value === obj) return true;
  }
}

/** @spec sec-object.prototype.propertyisenumerable */
function Object_prototype_propertyIsEnumerable([value]: Arguments, thisValue: Value): Value {
  // 1.
  const propertyKey = ToPropertyKey(value);
  // 2.
  const obj = ToObject(thisValue);
  // 3.
  const propertyDesc = obj.GetOwnProperty(propertyKey);
  // 4.
  if (propertyDesc === undefined) return false;
  // 5.
  return propertyDesc.enumerable;
}

/** @spec sec-object.prototype.tolocalestring */
function Object_prototype_toLocaleString(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  return Invoke(thisValue, 'toString');
}

/** @spec sec-object.prototype.tostring */
function Object_prototype_toString(_args: Arguments, thisValue: Value): Value {
  // 1. tested first, because undefined and null cannot be wrapped
  if (thisValue === undefined) return '[object Undefined]';
  // 2.
  if (thisValue === null) return '[object Null]';
  // 3.
  const obj = ToObject(thisValue);
  // 4. only this test sees through a proxy
  const isArray = IsArray(obj);
  // 5-14. the oldest kinds of object are told by their internal slots
  const builtinTag = isArray ? 'Array' : tagOfSlots(obj);
  // 15. newer kinds, such as Map and Promise, are named by this property, and any object can set it
  let tag = Get(obj, Symbols.toStringTag);
  // 16. a tag counts only if it is a string
  if (typeof tag !== 'string') tag = builtinTag;
  // 17. neither the class's name nor the contents play a part
  return `[object ${tag}]`;
}

function tagOfSlots(obj: ObjectValue): string {
  if (obj instanceof ArgumentsObject) return 'Arguments';
  if (obj.isCallable) return 'Function';
  if (obj instanceof ErrorObject) return 'Error';
  if (obj instanceof BooleanObject) return 'Boolean';
  if (obj instanceof NumberObject) return 'Number';
  if (obj instanceof StringObject) return 'String';
  if (obj instanceof DateObject) return 'Date';
  if (obj instanceof RegExpObject) return 'RegExp';
  return 'Object';
}

/** @spec sec-object.prototype.valueof */
function Object_prototype_valueOf(_args: Arguments, thisValue: Value): Value {
  // 1. an object is its own value, so a conversion to a primitive has to go on to toString
  return ToObject(thisValue);
}

/** @spec sec-get-object.prototype.__proto__ */
function get_Object_prototype___proto__(_args: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  return obj.GetPrototypeOf();
}

/** @spec sec-set-object.prototype.__proto__ */
function set_Object_prototype___proto__([proto]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3. a value that cannot be a prototype is ignored
  if (!isObject(proto) && proto !== null) return undefined;
  // 4.
  if (!isObject(thisValue)) return undefined;
  // 5.
  const status = thisValue.SetPrototypeOf(proto);
  // 6.
  if (!status) throwTypeError(explainFailedSetPrototype(thisValue));
  // 7.
  return undefined;
}

/** @spec sec-object.prototype.__defineGetter__ */
function Object_prototype___defineGetter__([key, getter]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  requireCallable(getter, 'the getter');
  // 3.
  const propertyDesc = { getter, enumerable: true, configurable: true };
  // 4.
  const propertyKey = ToPropertyKey(key);
  // 5.
  DefinePropertyOrThrow(obj, propertyKey, propertyDesc);
  // 6.
  return undefined;
}

/** @spec sec-object.prototype.__lookupGetter__ */
function Object_prototype___lookupGetter__([key]: Arguments, thisValue: Value): Value {
  // 1.
  let obj: ObjectValue | null = ToObject(thisValue);
  // 2.
  const propertyKey = ToPropertyKey(key);
  // 3.
  for (;;) {
    // 3.a.
    const propertyDesc = obj.GetOwnProperty(propertyKey);
    // 3.b.
    if (propertyDesc !== undefined) {
      // 3.b.i.
      if (IsAccessorDescriptor(propertyDesc)) return propertyDesc.getter;
      // 3.b.ii.
      return undefined;
    }
    // 3.c.
    obj = obj.GetPrototypeOf();
    // 3.d.
    if (obj === null) return undefined;
  }
}

/** @spec sec-object.prototype.__defineSetter__ */
function Object_prototype___defineSetter__([key, setter]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  requireCallable(setter, 'the setter');
  // 3.
  const propertyDesc = { setter, enumerable: true, configurable: true };
  // 4.
  const propertyKey = ToPropertyKey(key);
  // 5.
  DefinePropertyOrThrow(obj, propertyKey, propertyDesc);
  // 6.
  return undefined;
}

/** @spec sec-object.prototype.__lookupSetter__ */
function Object_prototype___lookupSetter__([key]: Arguments, thisValue: Value): Value {
  // 1.
  let obj: ObjectValue | null = ToObject(thisValue);
  // 2.
  const propertyKey = ToPropertyKey(key);
  // 3.
  for (;;) {
    // 3.a.
    const propertyDesc = obj.GetOwnProperty(propertyKey);
    // 3.b.
    if (propertyDesc !== undefined) {
      // 3.b.i.
      if (IsAccessorDescriptor(propertyDesc)) return propertyDesc.setter;
      // 3.b.ii.
      return undefined;
    }
    // 3.c.
    obj = obj.GetPrototypeOf();
    // 3.d.
    if (obj === null) return undefined;
  }
}

export const objectPrototypeIntrinsics: IntrinsicTable = {
  '%Object.prototype.toString%': builtinFunction('toString', 0, Object_prototype_toString),
  '%Object.prototype%': builtinObject({
    inherits: null,
    create: () => new ImmutablePrototypeObject(null),
    members: () => [
      link('constructor', '%Object%'),
      method('hasOwnProperty', 1, Object_prototype_hasOwnProperty),
      method('isPrototypeOf', 1, Object_prototype_isPrototypeOf),
      method('propertyIsEnumerable', 1, Object_prototype_propertyIsEnumerable),
      method('toLocaleString', 0, Object_prototype_toLocaleString),
      method('valueOf', 0, Object_prototype_valueOf),
      method('__defineGetter__', 2, Object_prototype___defineGetter__),
      method('__defineSetter__', 2, Object_prototype___defineSetter__),
      method('__lookupGetter__', 1, Object_prototype___lookupGetter__),
      method('__lookupSetter__', 1, Object_prototype___lookupSetter__),
      link('toString', '%Object.prototype.toString%'),
      accessor('__proto__', get_Object_prototype___proto__, set_Object_prototype___proto__),
    ],
  }),
};
