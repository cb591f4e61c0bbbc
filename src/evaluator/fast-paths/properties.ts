/** Reading and writing properties without Reference Records. */

import {
  type Expression,
  type Identifier,
  type MemberExpression,
  type Pattern,
  type PrivateIdentifier,
  privateIdentifierOf,
  type Super,
} from '../../parser/index.ts';
import {
  agent,
  type Evaluator,
  getIndex,
  GetValue,
  intrinsic,
  isObject,
  isPropertyKey,
  MakePrivateReference,
  type PrivateEnvironment,
  PrivateGet,
  type PrivateName,
  PrivateSet,
  PropertyCache,
  PutValue,
  Reference,
  ResolvePrivateIdentifier,
  trySetElement,
  trySetInStorage,
  type Value,
} from '../../spec/index.ts';
import { evaluateValue } from '../expressions/dispatch.ts';
import { at } from '../position.ts';

declare module 'acorn' {
  interface MemberExpression {
    /** For `.name`. */
    cache?: PropertyCache;
  }

  interface PrivateIdentifier {
    cache?: { readonly privateEnv: PrivateEnvironment; readonly privateName: PrivateName };
  }
}

function privateNameOf(node: PrivateIdentifier): PrivateName {
  const privateEnv = agent.running.privateEnvironment as PrivateEnvironment;
  if (node.cache === undefined || node.cache.privateEnv !== privateEnv) {
    node.cache = { privateEnv, privateName: ResolvePrivateIdentifier(privateEnv, privateIdentifierOf(node)) };
  }
  return node.cache.privateName;
}

/** `name` is the value in the brackets, if there are any. */
function referenceTo(node: MemberExpression, base: Value, name: Value): Reference {
  const { property } = node;
  if (node.computed) return new Reference(base, name, node.strict);
  if (property.type === 'PrivateIdentifier') return MakePrivateReference(base, privateIdentifierOf(property));
  node.cache ??= new PropertyCache((property as Identifier).name);
  return new Reference(base, node.cache.key, node.strict);
}

/** The value of `base.name` or `base.#name`. */
export function readNamed(node: MemberExpression, base: Value): Value {
  const { cache } = node;
  if (isObject(base)) {
    if (cache !== undefined) return cache.get(base, base);
    if (node.property.type === 'PrivateIdentifier') return PrivateGet(base, privateNameOf(node.property));
  } else if (typeof base === 'string' && cache !== undefined) {
    return cache.key === 'length' ? base.length : cache.get(intrinsic('%String.prototype%'), base);
  }
  return GetValue(referenceTo(node, base, undefined));
}

/** The value of `base[name]`. */
export function readComputed(node: MemberExpression, base: Value, name: Value): Value {
  if (isObject(base)) {
    if (typeof name === 'number') return getIndex(base, name);
    if (isPropertyKey(name)) return base.Get(name, base);
  } else if (typeof base === 'string' && typeof name === 'number' && name >>> 0 === name && name < base.length) {
    return base[name];
  }
  return GetValue(referenceTo(node, base, name));
}

/** The value of a member expression whose object has been evaluated to `base`. */
export function* readMember(node: MemberExpression, base: Value): Evaluator<Value> {
  if (node.computed) {
    const name = yield* evaluateValue(node.property as Expression);
    at(node);
    return readComputed(node, base, name);
  }
  at(node);
  return readNamed(node, base);
}

/** PutValue. `name` is the value in the brackets, if there are any. */
export function writeMember(node: MemberExpression, base: Value, name: Value, value: Value): void {
  if (isObject(base)) {
    const { cache } = node;
    if (cache !== undefined) {
      if (cache.trySet(base, value)) return;
    } else if (node.computed) {
      if (typeof name === 'number' && trySetElement(base, name, value)) return;
      if (isPropertyKey(name) && trySetInStorage(base, name, value)) return;
    } else if (node.property.type === 'PrivateIdentifier') {
      return PrivateSet(base, privateNameOf(node.property), value);
    }
  }
  PutValue(referenceTo(node, base, name), value);
}

/** Whether it is a property access that these functions can make. */
export function isPlainMember(node: Expression | Pattern | Super): node is MemberExpression & { object: Expression } {
  return node.type === 'MemberExpression' && node.object.type !== 'Super';
}
