/**
 * Function objects from declarations and expressions. The spec spells each algorithm out four times, for ordinary,
 * generator, async and async generator functions; they differ only in the two prototypes chosen here.
 */

import type {
  ArrowFunctionExpression,
  FunctionExpression,
  FunctionNode,
  HoistableDeclaration,
} from '../../parser/index.ts';
import {
  agent,
  type DeclarativeEnvironment,
  DefinePropertyOrThrow,
  type Environment,
  intrinsic,
  MakeConstructor,
  NewDeclarativeEnvironment,
  type ObjectValue,
  OrdinaryObjectCreate,
  type PrivateEnvironment,
  type PrivateName,
  type PropertyKey,
  SetFunctionName,
} from '../../spec/index.ts';
import type { SourceSpan } from '../../trace/index.ts';
import { type ECMAScriptFunction, OrdinaryFunctionCreate } from './function-object.ts';

type FunctionName = PropertyKey | PrivateName;

function functionPrototypeFor({ async, generator }: FunctionNode): ObjectValue {
  if (generator) return intrinsic(async ? '%AsyncGeneratorFunction.prototype%' : '%GeneratorFunction.prototype%');
  return intrinsic(async ? '%AsyncFunction.prototype%' : '%Function.prototype%');
}

/** OrdinaryFunctionCreate with the prototype and this mode that the syntax calls for. */
export function createClosure(
  node: FunctionNode,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
  sourceText: SourceSpan = node,
): ECMAScriptFunction {
  const thisMode = node.type === 'ArrowFunctionExpression' ? 'lexical-this' : 'non-lexical-this';
  return OrdinaryFunctionCreate(functionPrototypeFor(node), sourceText, node, thisMode, envRecord, privateEnv);
}

/** Gives a generator function the `prototype` that its generators inherit from. */
export function addGeneratorPrototype(closure: ECMAScriptFunction, isAsync: boolean): void {
  const proto = OrdinaryObjectCreate(intrinsic(isAsync ? '%AsyncGeneratorPrototype%' : '%GeneratorPrototype%'));
  DefinePropertyOrThrow(closure, 'prototype', { value: proto, writable: true, enumerable: false, configurable: false });
}

/**
 * @covers sec-runtime-semantics-instantiategeneratorfunctionobject
 * @covers sec-runtime-semantics-instantiateasyncgeneratorfunctionobject
 * @covers sec-runtime-semantics-instantiateasyncfunctionobject
 */
function instantiateSuspendable(
  node: FunctionNode,
  name: FunctionName,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): ECMAScriptFunction {
  const closure = createClosure(node, envRecord, privateEnv);
  SetFunctionName(closure, name);
  if (node.generator) addGeneratorPrototype(closure, node.async);
  return closure;
}

/** @covers sec-runtime-semantics-instantiatefunctionobject */
export function InstantiateFunctionObject(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): ECMAScriptFunction {
  if (node.async || node.generator)
    return instantiateSuspendable(node, node.id?.name ?? 'default', envRecord, privateEnv);
  return InstantiateOrdinaryFunctionObject(node, envRecord, privateEnv);
}

/**
 * @spec sec-runtime-semantics-instantiateordinaryfunctionobject FunctionDeclaration : function BindingIdentifier
 * @covers sec-runtime-semantics-instantiateordinaryfunctionobject
 */
function InstantiateOrdinaryFunctionObject(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): ECMAScriptFunction {
  // 1.
  const name = node.id?.name ?? 'default';
  // 2-3.
  const closure = createClosure(node, envRecord, privateEnv);
  // 4.
  SetFunctionName(closure, name);
  // 5.
  MakeConstructor(closure);
  // 6.
  return closure;
}

/**
 * @covers sec-runtime-semantics-instantiategeneratorfunctionexpression
 * @covers sec-runtime-semantics-instantiateasyncgeneratorfunctionexpression
 * @covers sec-runtime-semantics-instantiateasyncfunctionexpression
 * @covers sec-runtime-semantics-instantiateasyncarrowfunctionexpression
 * @covers sec-arrow-function-definitions-runtime-semantics-evaluation
 * @covers sec-async-arrow-function-definitions-runtime-semantics-evaluation
 * @covers sec-asyncgenerator-definitions-evaluation
 */
export function instantiateFunctionExpression(
  node: FunctionExpression | ArrowFunctionExpression,
  name: FunctionName = '',
): ECMAScriptFunction {
  if (!node.async && !node.generator) {
    if (node.type === 'ArrowFunctionExpression') return InstantiateArrowFunctionExpression(node, name);
    return node.id
      ? InstantiateOrdinaryFunctionExpression_Named(node, node.id.name)
      : InstantiateOrdinaryFunctionExpression(node, name);
  }
  const { lexicalEnvironment, privateEnvironment } = agent.running;
  if (!node.id) return instantiateSuspendable(node, name, lexicalEnvironment, privateEnvironment);
  const funcEnv = environmentForOwnName(node.id.name);
  const closure = instantiateSuspendable(node, node.id.name, funcEnv, privateEnvironment);
  funcEnv.InitializeBinding(node.id.name, closure);
  return closure;
}

function environmentForOwnName(name: string): DeclarativeEnvironment {
  const funcEnv = NewDeclarativeEnvironment(agent.running.lexicalEnvironment);
  funcEnv.CreateImmutableBinding(name, false);
  return funcEnv;
}

/** @spec sec-runtime-semantics-instantiateordinaryfunctionexpression FunctionExpression : function ( */
function InstantiateOrdinaryFunctionExpression(node: FunctionExpression, name: FunctionName): ECMAScriptFunction {
  // 1-5.
  const closure = createClosure(node, agent.running.lexicalEnvironment, agent.running.privateEnvironment);
  // 6.
  SetFunctionName(closure, name);
  // 7.
  MakeConstructor(closure);
  // 8.
  return closure;
}

/** @spec sec-runtime-semantics-instantiateordinaryfunctionexpression FunctionExpression : function BindingIdentifier */
function InstantiateOrdinaryFunctionExpression_Named(node: FunctionExpression, name: string): ECMAScriptFunction {
  // 1-5. the name is a constant that only the function itself sees
  const funcEnv = environmentForOwnName(name);
  // 6-8.
  const closure = createClosure(node, funcEnv, agent.running.privateEnvironment);
  // 9.
  SetFunctionName(closure, name);
  // 10.
  MakeConstructor(closure);
  // 11.
  funcEnv.InitializeBinding(name, closure);
  // 12.
  return closure;
}

/** @spec sec-runtime-semantics-instantiatearrowfunctionexpression */
function InstantiateArrowFunctionExpression(node: ArrowFunctionExpression, name: FunctionName): ECMAScriptFunction {
  // 1-5.
  const closure = createClosure(node, agent.running.lexicalEnvironment, agent.running.privateEnvironment);
  // 6.
  SetFunctionName(closure, name);
  // 7.
  return closure;
}
