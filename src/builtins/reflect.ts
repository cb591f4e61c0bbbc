import {
  type Arguments,
  Construct,
  CreateArrayFromList,
  CreateListFromArrayLike,
  describe,
  FromPropertyDescriptor,
  type IntrinsicTable,
  IsConstructor,
  requireCallable,
  requireObject,
  TailCall,
  throwTypeError,
  ToPropertyDescriptor,
  ToPropertyKey,
  type Value,
} from '../spec/index.ts';
import { builtinObject, method, toStringTag } from './define.ts';
import { requirePrototype } from './object/prototype-checks.ts';

/** @spec sec-reflect.apply */
function Reflect_apply([target, thisArg, args]: Arguments): TailCall {
  // 1.
  requireCallable(target, 'the target of Reflect.apply');
  // 2.
  const argList = CreateListFromArrayLike(args);
  // 3-4. a tail call: Reflect.apply leaves the stack first
  return new TailCall(target, thisArg, argList);
}

/** @spec sec-reflect.construct */
function Reflect_construct([target, args, ...optional]: Arguments): Value {
  // 1.
  if (!IsConstructor(target)) throwTypeError(`${describe(target)} is not a constructor`);
  // 2.
  const newTarget = optional.length === 0 ? target : optional[0];
  // 3.
  if (!IsConstructor(newTarget)) throwTypeError(`new.target must be a constructor, not ${describe(newTarget)}`);
  // 4.
  const argList = CreateListFromArrayLike(args);
  // 5.
  return Construct(target, argList, newTarget);
}

/** @spec sec-reflect.defineproperty */
function Reflect_defineProperty([target, key, attrs]: Arguments): Value {
  // 1.
  requireObject(target, 'the target of Reflect.defineProperty');
  // 2.
  const propertyKey = ToPropertyKey(key);
  // 3.
  const propertyDesc = ToPropertyDescriptor(attrs);
  // 4.
  return target.DefineOwnProperty(propertyKey, propertyDesc);
}

/** @spec sec-reflect.deleteproperty */
function Reflect_deleteProperty([target, key]: Arguments): Value {
  // 1.
  requireObject(target, 'the target of Reflect.deleteProperty');
  // 2.
  const propertyKey = ToPropertyKey(key);
  // 3.
  return target.Delete(propertyKey);
}

/** @spec sec-reflect.get */
function Reflect_get([target, key, ...optional]: Arguments): Value {
  // 1.
  requireObject(target, 'the target of Reflect.get');
  // 2.
  const propertyKey = ToPropertyKey(key);
  // 3-3.
  const receiver = optional.length === 0 ? target : optional[0];
  // 4.
  return target.Get(propertyKey, receiver);
}

/** @spec sec-reflect.getownpropertydescriptor */
function Reflect_getOwnPropertyDescriptor([target, key]: Arguments): Value {
  // 1.
  requireObject(target, 'the target of Reflect.getOwnPropertyDescriptor');
  // 2.
  const propertyKey = ToPropertyKey(key);
  // 3.
  const propertyDesc = target.GetOwnProperty(propertyKey);
  // 4.
  return FromPropertyDescriptor(propertyDesc);
}

/** @spec sec-reflect.getprototypeof */
function Reflect_getPrototypeOf([target]: Arguments): Value {
  // 1.
  requireObject(target, 'the target of Reflect.getPrototypeOf');
  // 2.
  return target.GetPrototypeOf();
}

/** @spec sec-reflect.has */
function Reflect_has([target, key]: Arguments): Value {
  // 1.
  requireObject(target, 'the target of Reflect.has');
  // 2.
  const propertyKey = ToPropertyKey(key);
  // 3.
  return target.HasProperty(propertyKey);
}

/** @spec sec-reflect.isextensible */
function Reflect_isExtensible([target]: Arguments): Value {
  // 1.
  requireObject(target, 'the target of Reflect.isExtensible');
  // 2.
  return target.IsExtensible();
}

/** @spec sec-reflect.ownkeys */
function Reflect_ownKeys([target]: Arguments): Value {
  // 1.
  requireObject(target, 'the target of Reflect.ownKeys');
  // 2.
  const keys = target.OwnPropertyKeys();
  // 3.
  return CreateArrayFromList(keys);
}

/** @spec sec-reflect.preventextensions */
function Reflect_preventExtensions([target]: Arguments): Value {
  // 1.
  requireObject(target, 'the target of Reflect.preventExtensions');
  // 2.
  return target.PreventExtensions();
}

/** @spec sec-reflect.set */
function Reflect_set([target, key, value, ...optional]: Arguments): Value {
  // 1.
  requireObject(target, 'the target of Reflect.set');
  // 2.
  const propertyKey = ToPropertyKey(key);
  // 3-3.
  const receiver = optional.length === 0 ? target : optional[0];
  // 4.
  return target.Set(propertyKey, value, receiver);
}

/** @spec sec-reflect.setprototypeof */
function Reflect_setPrototypeOf([target, proto]: Arguments): Value {
  // 1.
  requireObject(target, 'the target of Reflect.setPrototypeOf');
  // 2.
  requirePrototype(proto);
  // 3.
  return target.SetPrototypeOf(proto);
}

export const reflectIntrinsics: IntrinsicTable = {
  '%Reflect%': builtinObject({
    members: () => [
      method('apply', 3, Reflect_apply),
      method('construct', 2, Reflect_construct),
      method('defineProperty', 3, Reflect_defineProperty),
      method('deleteProperty', 2, Reflect_deleteProperty),
      method('get', 2, Reflect_get),
      method('getOwnPropertyDescriptor', 2, Reflect_getOwnPropertyDescriptor),
      method('getPrototypeOf', 1, Reflect_getPrototypeOf),
      method('has', 2, Reflect_has),
      method('isExtensible', 1, Reflect_isExtensible),
      method('ownKeys', 1, Reflect_ownKeys),
      method('preventExtensions', 1, Reflect_preventExtensions),
      method('set', 3, Reflect_set),
      method('setPrototypeOf', 2, Reflect_setPrototypeOf),
      toStringTag('Reflect'),
    ],
  }),
};
