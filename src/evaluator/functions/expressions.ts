/** Evaluation and NamedEvaluation of function expressions and arrows. */

import type { ArrowFunctionExpression, FunctionExpression, FunctionNode } from '../../parser/index.ts';
import {
  agent,
  type DeclarativeEnvironment,
  MakeConstructor,
  NewDeclarativeEnvironment,
  type PrivateName,
  type PropertyKey,
  SetFunctionName,
} from '../../spec/index.ts';
import { hasBareParameter } from '../productions.ts';
import type { ECMAScriptFunction } from './function-object.ts';
import { addGeneratorPrototype, createClosure } from './instantiation.ts';

type FunctionName = PropertyKey | PrivateName;
type Arrow = ArrowFunctionExpression;

/** With a `name`, this is the NamedEvaluation of an anonymous function. */
export function instantiateFunctionExpression(
  node: FunctionExpression | Arrow,
  name?: FunctionName,
): ECMAScriptFunction {
  if (node.type === 'ArrowFunctionExpression') {
    if (node.async) return name === undefined ? Evaluation_AsyncArrow(node) : NamedEvaluation_AsyncArrow(node, name);
    return name === undefined ? Evaluation_Arrow(node) : NamedEvaluation_Arrow(node, name);
  }
  if (node.generator) {
    if (node.async)
      return name === undefined ? Evaluation_AsyncGenerator(node) : NamedEvaluation_AsyncGenerator(node, name);
    return name === undefined ? Evaluation_Generator(node) : NamedEvaluation_Generator(node, name);
  }
  if (node.async) return name === undefined ? Evaluation_Async(node) : NamedEvaluation_Async(node, name);
  return name === undefined ? Evaluation_Ordinary(node) : NamedEvaluation_Ordinary(node, name);
}

function closeOverRunningScope(node: FunctionNode): ECMAScriptFunction {
  return createClosure(node, agent.running.lexicalEnvironment, agent.running.privateEnvironment);
}

function environmentForOwnName(name: string): DeclarativeEnvironment {
  const funcEnv = NewDeclarativeEnvironment(agent.running.lexicalEnvironment);
  funcEnv.CreateImmutableBinding(name, false);
  return funcEnv;
}

/** @spec sec-function-definitions-runtime-semantics-evaluation FunctionExpression : function BindingIdentifier? ( FormalParameters ) { FunctionBody } */
function Evaluation_Ordinary(node: FunctionExpression): ECMAScriptFunction {
  // 1.
  return node.id
    ? InstantiateOrdinaryFunctionExpression_Named(node, node.id.name)
    : InstantiateOrdinaryFunctionExpression(node);
}

/** @spec sec-runtime-semantics-namedevaluation FunctionExpression : function ( FormalParameters ) { FunctionBody } */
function NamedEvaluation_Ordinary(node: FunctionExpression, name: FunctionName): ECMAScriptFunction {
  // 1.
  return InstantiateOrdinaryFunctionExpression(node, name);
}

/** @spec sec-runtime-semantics-instantiateordinaryfunctionexpression FunctionExpression : function ( */
function InstantiateOrdinaryFunctionExpression(node: FunctionExpression, name: FunctionName = ''): ECMAScriptFunction {
  // 1-5. it keeps the variables around it, not copies of their values
  const closure = closeOverRunningScope(node);
  // 6. only a property: no variable of this name is made
  SetFunctionName(closure, name);
  // 7. it gets a `prototype`, and so can be used with `new`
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

/** @spec sec-generator-function-definitions-runtime-semantics-evaluation GeneratorExpression : function * BindingIdentifier? ( FormalParameters ) { GeneratorBody } */
function Evaluation_Generator(node: FunctionExpression): ECMAScriptFunction {
  // 1.
  return node.id
    ? InstantiateGeneratorFunctionExpression_Named(node, node.id.name)
    : InstantiateGeneratorFunctionExpression(node);
}

/** @spec sec-runtime-semantics-namedevaluation GeneratorExpression : function * ( FormalParameters ) { GeneratorBody } */
function NamedEvaluation_Generator(node: FunctionExpression, name: FunctionName): ECMAScriptFunction {
  // 1.
  return InstantiateGeneratorFunctionExpression(node, name);
}

/** @spec sec-runtime-semantics-instantiategeneratorfunctionexpression GeneratorExpression : function * ( FormalParameters ) { GeneratorBody } */
function InstantiateGeneratorFunctionExpression(node: FunctionExpression, name: FunctionName = ''): ECMAScriptFunction {
  // 1-5. it keeps the variables around it, not copies of their values
  const closure = closeOverRunningScope(node);
  // 6. only a property: no variable of this name is made
  SetFunctionName(closure, name);
  // 7-8.
  addGeneratorPrototype(closure, false);
  // 9.
  return closure;
}

/** @spec sec-runtime-semantics-instantiategeneratorfunctionexpression GeneratorExpression : function * BindingIdentifier ( FormalParameters ) { GeneratorBody } */
function InstantiateGeneratorFunctionExpression_Named(node: FunctionExpression, name: string): ECMAScriptFunction {
  // 1-5. the name is a constant that only the function itself sees
  const funcEnv = environmentForOwnName(name);
  // 6-8.
  const closure = createClosure(node, funcEnv, agent.running.privateEnvironment);
  // 9.
  SetFunctionName(closure, name);
  // 10-11.
  addGeneratorPrototype(closure, false);
  // 12.
  funcEnv.InitializeBinding(name, closure);
  // 13.
  return closure;
}

/** @spec sec-asyncgenerator-definitions-evaluation AsyncGeneratorExpression : async function * BindingIdentifier? ( FormalParameters ) { AsyncGeneratorBody } */
function Evaluation_AsyncGenerator(node: FunctionExpression): ECMAScriptFunction {
  // 1.
  return node.id
    ? InstantiateAsyncGeneratorFunctionExpression_Named(node, node.id.name)
    : InstantiateAsyncGeneratorFunctionExpression(node);
}

/** @spec sec-runtime-semantics-namedevaluation AsyncGeneratorExpression : async function * ( FormalParameters ) { AsyncGeneratorBody } */
function NamedEvaluation_AsyncGenerator(node: FunctionExpression, name: FunctionName): ECMAScriptFunction {
  // 1.
  return InstantiateAsyncGeneratorFunctionExpression(node, name);
}

/** @spec sec-runtime-semantics-instantiateasyncgeneratorfunctionexpression AsyncGeneratorExpression : async function * ( FormalParameters ) { AsyncGeneratorBody } */
function InstantiateAsyncGeneratorFunctionExpression(
  node: FunctionExpression,
  name: FunctionName = '',
): ECMAScriptFunction {
  // 1-5. it keeps the variables around it, not copies of their values
  const closure = closeOverRunningScope(node);
  // 6. only a property: no variable of this name is made
  SetFunctionName(closure, name);
  // 7-8.
  addGeneratorPrototype(closure, true);
  // 9.
  return closure;
}

/** @spec sec-runtime-semantics-instantiateasyncgeneratorfunctionexpression AsyncGeneratorExpression : async function * BindingIdentifier ( FormalParameters ) { AsyncGeneratorBody } */
function InstantiateAsyncGeneratorFunctionExpression_Named(node: FunctionExpression, name: string): ECMAScriptFunction {
  // 1-5. the name is a constant that only the function itself sees
  const funcEnv = environmentForOwnName(name);
  // 6-8.
  const closure = createClosure(node, funcEnv, agent.running.privateEnvironment);
  // 9.
  SetFunctionName(closure, name);
  // 10-11.
  addGeneratorPrototype(closure, true);
  // 12.
  funcEnv.InitializeBinding(name, closure);
  // 13.
  return closure;
}

/** @spec sec-async-function-definitions-runtime-semantics-evaluation AsyncFunctionExpression : async function BindingIdentifier? ( FormalParameters ) { AsyncFunctionBody } */
function Evaluation_Async(node: FunctionExpression): ECMAScriptFunction {
  // 1.
  return node.id
    ? InstantiateAsyncFunctionExpression_Named(node, node.id.name)
    : InstantiateAsyncFunctionExpression(node);
}

/** @spec sec-runtime-semantics-namedevaluation AsyncFunctionExpression : async function ( FormalParameters ) { AsyncFunctionBody } */
function NamedEvaluation_Async(node: FunctionExpression, name: FunctionName): ECMAScriptFunction {
  // 1.
  return InstantiateAsyncFunctionExpression(node, name);
}

/** @spec sec-runtime-semantics-instantiateasyncfunctionexpression AsyncFunctionExpression : async function ( FormalParameters ) { AsyncFunctionBody } */
function InstantiateAsyncFunctionExpression(node: FunctionExpression, name: FunctionName = ''): ECMAScriptFunction {
  // 1-5. it keeps the variables around it, not copies of their values
  const closure = closeOverRunningScope(node);
  // 6. only a property: no variable of this name is made
  SetFunctionName(closure, name);
  // 7.
  return closure;
}

/** @spec sec-runtime-semantics-instantiateasyncfunctionexpression AsyncFunctionExpression : async function BindingIdentifier ( FormalParameters ) { AsyncFunctionBody } */
function InstantiateAsyncFunctionExpression_Named(node: FunctionExpression, name: string): ECMAScriptFunction {
  // 1-5. the name is a constant that only the function itself sees
  const funcEnv = environmentForOwnName(name);
  // 6-8.
  const closure = createClosure(node, funcEnv, agent.running.privateEnvironment);
  // 9.
  SetFunctionName(closure, name);
  // 10.
  funcEnv.InitializeBinding(name, closure);
  // 11.
  return closure;
}

/** @spec sec-arrow-function-definitions-runtime-semantics-evaluation ArrowFunction : ArrowParameters => ConciseBody */
function Evaluation_Arrow(node: Arrow): ECMAScriptFunction {
  // 1.
  return InstantiateArrowFunctionExpression(node);
}

/** @spec sec-runtime-semantics-namedevaluation ArrowFunction : ArrowParameters => ConciseBody */
function NamedEvaluation_Arrow(node: Arrow, name: FunctionName): ECMAScriptFunction {
  // 1.
  return InstantiateArrowFunctionExpression(node, name);
}

/** @spec sec-runtime-semantics-instantiatearrowfunctionexpression */
function InstantiateArrowFunctionExpression(node: Arrow, name: FunctionName = ''): ECMAScriptFunction {
  // 1-5. an arrow takes `this` and `arguments` from the code around it, as it does any variable
  const closure = closeOverRunningScope(node);
  // 6.
  SetFunctionName(closure, name);
  // 7. it has no `prototype`, and is no constructor
  return closure;
}

/** @spec sec-async-arrow-function-definitions-runtime-semantics-evaluation AsyncArrowFunction */
function Evaluation_AsyncArrow(node: Arrow): ECMAScriptFunction {
  // 1.
  return hasBareParameter(node)
    ? InstantiateAsyncArrowFunctionExpression_Bare(node)
    : InstantiateAsyncArrowFunctionExpression(node);
}

/** @spec sec-runtime-semantics-namedevaluation AsyncArrowFunction */
function NamedEvaluation_AsyncArrow(node: Arrow, name: FunctionName): ECMAScriptFunction {
  // 1.
  return hasBareParameter(node)
    ? InstantiateAsyncArrowFunctionExpression_Bare(node, name)
    : InstantiateAsyncArrowFunctionExpression(node, name);
}

/** @spec sec-runtime-semantics-instantiateasyncarrowfunctionexpression AsyncArrowFunction : async AsyncArrowBindingIdentifier => AsyncConciseBody */
function InstantiateAsyncArrowFunctionExpression_Bare(node: Arrow, name: FunctionName = ''): ECMAScriptFunction {
  // 1-6. an arrow takes `this` and `arguments` from the code around it, as it does any variable
  const closure = closeOverRunningScope(node);
  // 7.
  SetFunctionName(closure, name);
  // 8.
  return closure;
}

/** @spec sec-runtime-semantics-instantiateasyncarrowfunctionexpression AsyncArrowFunction : CoverCallExpressionAndAsyncArrowHead => AsyncConciseBody */
function InstantiateAsyncArrowFunctionExpression(node: Arrow, name: FunctionName = ''): ECMAScriptFunction {
  // 1-7. an arrow takes `this` and `arguments` from the code around it, as it does any variable
  const closure = closeOverRunningScope(node);
  // 8.
  SetFunctionName(closure, name);
  // 9.
  return closure;
}
