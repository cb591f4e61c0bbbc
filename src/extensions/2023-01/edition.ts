import type { ElementKind } from '../../evaluator/decorators/records.ts';
import {
  Call,
  CreateBuiltinFunction,
  type ObjectValue,
  PrivateName,
  type PropertyDescriptor,
  type Value,
} from '../../spec/index.ts';
import { createObject } from '../shared/descriptor-objects.ts';
import { isReadable, isWritable, lookUpFunctions } from '../shared/early-stage-3/access.ts';
import {
  type Decoration,
  type Edition,
  type Key,
  plainClassContext,
  plainElementContext,
} from '../shared/early-stage-3/edition.ts';

/** @dialect 2023-01 */
function CreateEarlyContext(
  kind: ElementKind,
  key: Key,
  isStatic: boolean,
  functions: PropertyDescriptor,
  decoration: Decoration,
): ObjectValue {
  // 1. the functions of access take the object as their first argument, and has is among them
  const access = createAccess(kind, key, functions);
  // 2. there is no metadata, and the context of a field has no addInitializer
  return plainElementContext(kind, key, isStatic, access, decoration);
}

/** A public getter, setter or auto-accessor is not looked up: its own functions are called, whatever the object has. */
function createAccess(kind: ElementKind, key: Key, functions: PropertyDescriptor): ObjectValue {
  const { has, ...lookingUp } = lookUpFunctions(key);
  const isLookedUp = key instanceof PrivateName || kind === 'field' || kind === 'method';
  const { get, set } = isLookedUp ? lookingUp : callingFunctions(functions);
  return createObject({ ...(isReadable(kind) && { get }), ...(isWritable(kind) && { set }), has });
}

function callingFunctions(functions: PropertyDescriptor): Record<'get' | 'set', Value> {
  return {
    get: CreateBuiltinFunction(([obj]) => Call(functions.getter, obj), 1, ''),
    set: CreateBuiltinFunction(([obj, value]) => void Call(functions.setter, obj, [value]), 2, ''),
  };
}

export const edition: Edition = { elementContext: CreateEarlyContext, classContext: plainClassContext };
