/** The functions of Object that lock an object, or ask how far it is locked. */

import {
  type Arguments,
  describe,
  IsExtensible,
  isObject,
  SetIntegrityLevel,
  TestIntegrityLevel,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';
import { type Member, method } from '../define.ts';

/** @spec sec-object.freeze */
function Object_freeze([obj]: Arguments): Value {
  // 1. a primitive cannot change anyway
  if (!isObject(obj)) return obj;
  // 2. only its own properties: the objects in them, private fields and a Map's entries can still change
  const status = SetIntegrityLevel(obj, 'frozen');
  // 3. only an exotic object, such as a proxy, can refuse
  if (!status) throwTypeError(`${describe(obj)} refuses to be frozen`);
  // 4. the same object, not a frozen copy
  return obj;
}

/** @spec sec-object.seal */
function Object_seal([obj]: Arguments): Value {
  // 1.
  if (!isObject(obj)) return obj;
  // 2.
  const status = SetIntegrityLevel(obj, 'sealed');
  // 3.
  if (!status) throwTypeError(`${describe(obj)} refuses to be sealed`);
  // 4.
  return obj;
}

/** @spec sec-object.preventextensions */
function Object_preventExtensions([obj]: Arguments): Value {
  // 1.
  if (!isObject(obj)) return obj;
  // 2.
  const status = obj.PreventExtensions();
  // 3.
  if (!status) throwTypeError(`${describe(obj)} refuses to be made non-extensible`);
  // 4.
  return obj;
}

/** @spec sec-object.isfrozen */
function Object_isFrozen([obj]: Arguments): Value {
  // 1.
  if (!isObject(obj)) return true;
  // 2.
  return TestIntegrityLevel(obj, 'frozen');
}

/** @spec sec-object.issealed */
function Object_isSealed([obj]: Arguments): Value {
  // 1.
  if (!isObject(obj)) return true;
  // 2.
  return TestIntegrityLevel(obj, 'sealed');
}

/** @spec sec-object.isextensible */
function Object_isExtensible([obj]: Arguments): Value {
  // 1.
  if (!isObject(obj)) return false;
  // 2.
  return IsExtensible(obj);
}

export const integrityMethods = (): Member[] => [
  method('freeze', 1, Object_freeze),
  method('seal', 1, Object_seal),
  method('preventExtensions', 1, Object_preventExtensions),
  method('isFrozen', 1, Object_isFrozen),
  method('isSealed', 1, Object_isSealed),
  method('isExtensible', 1, Object_isExtensible),
];
