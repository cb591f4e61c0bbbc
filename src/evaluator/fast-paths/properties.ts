/** Property reads and calls without Reference Records. */

import {
  type CallExpression,
  type Expression,
  type MemberExpression,
  type PrivateIdentifier,
  privateIdentifierOf,
} from '../../parser/index.ts';
import {
  agent,
  arrayIndexOf,
  Call,
  type Empty,
  EMPTY,
  type Evaluator,
  getIndex,
  GetValue,
  intrinsic,
  IsCallable,
  isEmpty,
  isObject,
  MakePrivateReference,
  type PrivateEnvironment,
  PrivateGet,
  Reference,
  ResolvePrivateIdentifier,
  type Value,
} from '../../spec/index.ts';
import { ArgumentListEvaluation, tailCall, throwNotCallable } from '../expressions/calls.ts';
import { evaluateValue } from '../expressions/dispatch.ts';
import { at } from '../position.ts';
import { tryReadIdentifier } from './identifiers.ts';

function readProperty(base: Value, name: Value): Value {
  if (isObject(base)) {
    if (typeof name === 'string') return base.Get(name, base);
    if (typeof name === 'number') return getIndex(base, name);
  } else if (typeof base === 'string') {
    if (name === 'length') return base.length;
    if (typeof name === 'number' && name >>> 0 === name && name < base.length) return base[name];
    if (typeof name === 'string' && arrayIndexOf(name) < 0) return intrinsic('%String.prototype%').Get(name, base);
  }
  return GetValue(new Reference(base, name, false));
}

/** The value of a member expression whose object has been evaluated to `base`. */
export function* readMember(node: MemberExpression, base: Value): Evaluator<Value> {
  const { property } = node;
  if (node.computed) {
    const name = yield* evaluateValue(property as Expression);
    at(node);
    return readProperty(base, name);
  }
  at(node);
  if (property.type === 'Identifier') return readProperty(base, property.name);
  const identifier = privateIdentifierOf(property as PrivateIdentifier);
  if (!isObject(base)) return GetValue(MakePrivateReference(base, identifier));
  return PrivateGet(base, ResolvePrivateIdentifier(agent.running.privateEnvironment as PrivateEnvironment, identifier));
}

/** Evaluates a call, or returns EMPTY, having done nothing, if its callee needs a Reference Record. */
export function* tryCall(node: CallExpression): Evaluator<Value | Empty> {
  const { callee } = node;
  let thisValue: Value;
  let func: Value | Empty = EMPTY;
  if (callee.type === 'Identifier') {
    if (callee.name !== 'eval') func = tryReadIdentifier(callee);
  } else if (callee.type === 'MemberExpression' && callee.object.type !== 'Super') {
    thisValue = yield* evaluateValue(callee.object);
    func = yield* readMember(callee, thisValue);
  }
  if (isEmpty(func)) return EMPTY;
  const argList = yield* ArgumentListEvaluation(node.arguments);
  at(node);
  if (!IsCallable(func)) throwNotCallable(node, func);
  return node.inTailPosition ? tailCall(func, thisValue, argList) : Call(func, thisValue, argList);
}
