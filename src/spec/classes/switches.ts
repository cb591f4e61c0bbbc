/** What the steps on fields and private elements do under a switch. docs/semantics.md describes the switches. */

import type { SourceSpan } from '../../trace/index.ts';
import {
  agent,
  DefinePropertyOrThrow,
  describe,
  type FieldDeclaration,
  IsExtensible,
  type ObjectValue,
  type PrivateName,
  type PropertyKey,
  ProxyObject,
  type Semantics,
  Set,
  throwTypeError,
  type Value,
} from '../index.ts';

declare module '../../trace/source.ts' {
  interface SourceFile {
    /** Set if the file has settings of its own, which then stand for the agent's. */
    semantics?: Semantics;
  }
}

/** The settings of the code at that place. */
export function semanticsAt(span: SourceSpan | undefined): Semantics {
  return span?.file.semantics ?? agent.semantics;
}

export function hasStandardFields(declaration: SourceSpan): boolean {
  const semantics = semanticsAt(declaration);
  return semantics.fields === 'define' && semantics['field-configurable'] === 'true';
}

export type FieldAction = 'define' | 'assign' | 'skip';

/** How a public field reaches its object. */
export function fieldAction(fields: Semantics['fields'], key: PropertyKey, declaration: FieldDeclaration): FieldAction {
  if (fields === 'define') return 'define';
  if (fields === 'set') return spellsNameOrLength(key, declaration) ? 'define' : 'assign';
  return (declaration.getsValue ?? (declaration.value || declaration.decorators.length > 0)) ? 'assign' : 'skip';
}

/** A function's `name` and `length` are read-only, so Babel defines those, where it can read the key off the source. */
function spellsNameOrLength(key: PropertyKey, declaration: FieldDeclaration): boolean {
  const isSpelled = !declaration.computed || declaration.key.type === 'Literal';
  return declaration.static && isSpelled && (key === 'name' || key === 'length');
}

/** Stands in for CreateDataPropertyOrThrow. */
export function putNonStandardField(
  receiver: ObjectValue,
  key: PropertyKey,
  value: Value,
  declaration: FieldDeclaration,
): void {
  const semantics = semanticsAt(declaration);
  const action = fieldAction(semantics.fields, key, declaration);
  if (action === 'assign') Set(receiver, key, value, true);
  else if (action === 'define') {
    const configurable = semantics.fields !== 'define' || semantics['field-configurable'] === 'true';
    DefinePropertyOrThrow(receiver, key, { value, writable: true, enumerable: true, configurable });
  }
}

/** The object in which a brand check looks. In the standard, that is the object itself. */
export function brandHolder(obj: ObjectValue, name: PrivateName): ObjectValue {
  return agent.semantics['private-through-proxy'] === 'true' ? holderBehindProxies(obj, name) : obj;
}

/** The first to have the name, of the object, its target, that one's target, and so on; or else the last of them. */
export function holderBehindProxies(obj: ObjectValue, name: PrivateName): ObjectValue {
  let holder = obj;
  while (holder instanceof ProxyObject && holder.proxyTarget !== null && !holder.privateElements?.has(name)) {
    holder = holder.proxyTarget;
  }
  return holder;
}

/** In the standard, any object has room. */
export function requireRoomForPrivate(obj: ObjectValue, name: PrivateName): void {
  if (agent.semantics['private-on-non-extensible'] === 'throw' && !IsExtensible(obj)) {
    throwTypeError(`cannot add ${name.description} to ${describe(obj)}: it is not extensible`);
  }
}
