/** The functions of `context.access`, whose shape changed from one dialect to the next. */

import {
  brandHolder,
  type BuiltinSteps,
  Call,
  CreateBuiltinFunction,
  GetV,
  HasProperty,
  isEmpty,
  type ObjectValue,
  PrivateElementFind,
  PrivateGet,
  PrivateName,
  PrivateSet,
  type PropertyDescriptor,
  requireObject,
  Set,
  type Value,
} from '../../../spec/index.ts';
import type { ElementKind } from '../../../evaluator/decorators/records.ts';
import { createObject } from '../descriptor-objects.ts';
import type { Key } from './edition.ts';

export const isReadable = (kind: ElementKind): boolean => kind !== 'setter';
export const isWritable = (kind: ElementKind): boolean => kind !== 'method' && kind !== 'getter';

function read(obj: Value, key: Key, role: string): Value {
  if (key instanceof PrivateName || obj === undefined || obj === null) requireObject(obj, role);
  return key instanceof PrivateName ? PrivateGet(obj as ObjectValue, key) : GetV(obj, key);
}

function write(obj: Value, key: Key, value: Value, role: string): undefined {
  requireObject(obj, role);
  if (key instanceof PrivateName) PrivateSet(obj, key, value);
  else Set(obj, key, value, true);
}

function has(obj: Value, key: Key): boolean {
  requireObject(obj, 'the argument of access.has');
  return key instanceof PrivateName ? !isEmpty(PrivateElementFind(brandHolder(obj, key), key)) : HasProperty(obj, key);
}

const builtin = (length: number, steps: BuiltinSteps): Value => CreateBuiltinFunction(steps, length, '');

/** `access.has(obj)`, `access.get(obj)` and `access.set(obj, value)`, which look the key up on the object. */
export function lookUpFunctions(key: Key): Record<'has' | 'get' | 'set', Value> {
  return {
    has: builtin(1, ([obj]) => has(obj, key)),
    get: builtin(1, ([obj]) => read(obj, key, 'the argument of access.get')),
    set: builtin(2, ([obj, value]) => write(obj, key, value, 'the first argument of access.set')),
  };
}

/**
 * `access.get.call(obj)` and `access.set.call(obj, value)`. Only a field is looked up on the object. For any
 * other element they use its own functions, whatever a subclass has in its place.
 */
export function createReceiverAccess(kind: ElementKind, key: Key, functions: PropertyDescriptor): ObjectValue {
  const get: BuiltinSteps = (_args, obj) => {
    if (kind === 'field') return read(obj, key, 'the this of access.get, as in access.get.call(object),');
    return kind === 'method' ? functions.value : Call(functions.getter, obj);
  };
  const set: BuiltinSteps = ([value], obj) => {
    if (kind === 'field') write(obj, key, value, 'the this of access.set, as in access.set.call(object, value),');
    else Call(functions.setter, obj, [value]);
    return undefined;
  };
  return createObject({
    ...(isReadable(kind) && { get: builtin(0, get) }),
    ...(isWritable(kind) && { set: builtin(1, set) }),
  });
}
