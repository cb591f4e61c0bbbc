/** The parts of an element that a dialect needs in hand, where ECMA-262 would define it in one go. */

import type { Expression, Literal, MethodDefinition, Property, PropertyDefinition } from '../../parser/index.ts';
import {
  agent,
  Call,
  CreateBuiltinFunction,
  type Evaluator,
  type FunctionObject,
  intrinsic,
  type ObjectValue,
  type PrivateName,
  type PropertyKey,
  SetFunctionName,
  type Value,
} from '../../spec/index.ts';
import { evaluateValue } from '../../evaluator/expressions/dispatch.ts';
import { Evaluation_Literal } from '../../evaluator/expressions/primary.ts';
import { MakeMethod, OrdinaryFunctionCreate } from '../../evaluator/functions/function-object.ts';
import { addGeneratorPrototype } from '../../evaluator/functions/instantiation.ts';
import { createMethodClosure } from '../../evaluator/functions/methods.ts';

export type Member = MethodDefinition | PropertyDefinition | Property;

/** A public key as it is written, before ToPropertyKey: that of `1() {}` is a number. */
export function* evaluateWrittenKey(node: Member): Evaluator<Value> {
  return node.computed ? yield* evaluateValue(node.key as Expression) : literalKeyOf(node);
}

export function literalKeyOf({ key }: Member): Value {
  return key.type === 'Identifier' ? key.name : Evaluation_Literal(key as Literal);
}

export function createMethod(node: MethodDefinition, key: PropertyKey, home: ObjectValue): FunctionObject {
  const closure = createMethodClosure(node, home);
  SetFunctionName(closure, key, node.kind === 'get' || node.kind === 'set' ? node.kind : undefined);
  if (node.value.generator) addGeneratorPrototype(closure, node.value.async);
  return closure;
}

export function createInitializer(
  node: PropertyDefinition,
  key: PropertyKey | PrivateName,
  home: ObjectValue,
): FunctionObject | undefined {
  if (!node.value) return undefined;
  const { lexicalEnvironment: scope, privateEnvironment: privateScope } = agent.running;
  const proto = intrinsic('%Function.prototype%');
  const method = OrdinaryFunctionCreate(proto, undefined, node, 'non-lexical-this', scope, privateScope);
  MakeMethod(method, home);
  return Object.assign(method, { classFieldInitializerName: key });
}

/** A function that a decorator may hold, for the hidden method of a field's initializer. */
export function exposeInitializer(method: FunctionObject): FunctionObject {
  return CreateBuiltinFunction((_args, thisValue) => Call(method, thisValue), 0, 'initializer');
}
