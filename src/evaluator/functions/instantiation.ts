/** Function objects from declarations, and what they share with those from expressions and methods. */

import type {
  AnonymousFunctionDeclaration,
  FunctionDeclaration,
  FunctionNode,
  HoistableDeclaration,
} from '../../parser/index.ts';
import {
  DefinePropertyOrThrow,
  type Environment,
  intrinsic,
  MakeConstructor,
  type ObjectValue,
  OrdinaryObjectCreate,
  type PrivateEnvironment,
  SetFunctionName,
} from '../../spec/index.ts';
import type { SourceSpan } from '../../trace/index.ts';
import { type ECMAScriptFunction, OrdinaryFunctionCreate } from './function-object.ts';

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

type PrivateEnv = PrivateEnvironment | null;

export function InstantiateFunctionObject(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnv,
): ECMAScriptFunction {
  if (node.generator) {
    if (node.async) return InstantiateFunctionObject_AsyncGenerator(node, envRecord, privateEnv);
    return InstantiateFunctionObject_Generator(node, envRecord, privateEnv);
  }
  if (node.async) return InstantiateFunctionObject_Async(node, envRecord, privateEnv);
  return InstantiateFunctionObject_Ordinary(node, envRecord, privateEnv);
}

/** @spec sec-runtime-semantics-instantiatefunctionobject FunctionDeclaration : function */
function InstantiateFunctionObject_Ordinary(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnv,
): ECMAScriptFunction {
  // 1.
  return node.id
    ? InstantiateOrdinaryFunctionObject(node, envRecord, privateEnv)
    : InstantiateOrdinaryFunctionObject_Default(node, envRecord, privateEnv);
}

/** @spec sec-runtime-semantics-instantiateordinaryfunctionobject FunctionDeclaration : function BindingIdentifier */
function InstantiateOrdinaryFunctionObject(
  node: FunctionDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnv,
): ECMAScriptFunction {
  // 1.
  const name = node.id.name;
  // 2-3. it keeps the scope that it is declared in, wherever it is later called
  const closure = createClosure(node, envRecord, privateEnv);
  // 4.
  SetFunctionName(closure, name);
  // 5. it gets a `prototype`, and so can be used with `new`
  MakeConstructor(closure);
  // 6.
  return closure;
}

/** @spec sec-runtime-semantics-instantiateordinaryfunctionobject FunctionDeclaration : function ( FormalParameters ) { FunctionBody } */
function InstantiateOrdinaryFunctionObject_Default(
  node: AnonymousFunctionDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnv,
): ECMAScriptFunction {
  // 1-2.
  const closure = createClosure(node, envRecord, privateEnv);
  // 3. only `export default` may leave out the name
  SetFunctionName(closure, 'default');
  // 4.
  MakeConstructor(closure);
  // 5.
  return closure;
}

/** @spec sec-runtime-semantics-instantiatefunctionobject GeneratorDeclaration : function * */
function InstantiateFunctionObject_Generator(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnv,
): ECMAScriptFunction {
  // 1.
  return node.id
    ? InstantiateGeneratorFunctionObject(node, envRecord, privateEnv)
    : InstantiateGeneratorFunctionObject_Default(node, envRecord, privateEnv);
}

/** @spec sec-runtime-semantics-instantiategeneratorfunctionobject GeneratorDeclaration : function * BindingIdentifier ( FormalParameters ) { GeneratorBody } */
function InstantiateGeneratorFunctionObject(
  node: FunctionDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnv,
): ECMAScriptFunction {
  // 1.
  const name = node.id.name;
  // 2-3. it keeps the scope that it is declared in, wherever it is later called
  const closure = createClosure(node, envRecord, privateEnv);
  // 4.
  SetFunctionName(closure, name);
  // 5-6. its `prototype` is for the generators that it makes; it is no constructor
  addGeneratorPrototype(closure, false);
  // 7.
  return closure;
}

/** @spec sec-runtime-semantics-instantiategeneratorfunctionobject GeneratorDeclaration : function * ( FormalParameters ) { GeneratorBody } */
function InstantiateGeneratorFunctionObject_Default(
  node: AnonymousFunctionDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnv,
): ECMAScriptFunction {
  // 1-2.
  const closure = createClosure(node, envRecord, privateEnv);
  // 3. only `export default` may leave out the name
  SetFunctionName(closure, 'default');
  // 4-5.
  addGeneratorPrototype(closure, false);
  // 6.
  return closure;
}

/** @spec sec-runtime-semantics-instantiatefunctionobject AsyncGeneratorDeclaration : async function * */
function InstantiateFunctionObject_AsyncGenerator(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnv,
): ECMAScriptFunction {
  // 1.
  return node.id
    ? InstantiateAsyncGeneratorFunctionObject(node, envRecord, privateEnv)
    : InstantiateAsyncGeneratorFunctionObject_Default(node, envRecord, privateEnv);
}

/** @spec sec-runtime-semantics-instantiateasyncgeneratorfunctionobject AsyncGeneratorDeclaration : async function * BindingIdentifier ( FormalParameters ) { AsyncGeneratorBody } */
function InstantiateAsyncGeneratorFunctionObject(
  node: FunctionDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnv,
): ECMAScriptFunction {
  // 1.
  const name = node.id.name;
  // 2-3. it keeps the scope that it is declared in, wherever it is later called
  const closure = createClosure(node, envRecord, privateEnv);
  // 4.
  SetFunctionName(closure, name);
  // 5-6. its `prototype` is for the generators that it makes; it is no constructor
  addGeneratorPrototype(closure, true);
  // 7.
  return closure;
}

/** @spec sec-runtime-semantics-instantiateasyncgeneratorfunctionobject AsyncGeneratorDeclaration : async function * ( FormalParameters ) { AsyncGeneratorBody } */
function InstantiateAsyncGeneratorFunctionObject_Default(
  node: AnonymousFunctionDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnv,
): ECMAScriptFunction {
  // 1-2.
  const closure = createClosure(node, envRecord, privateEnv);
  // 3. only `export default` may leave out the name
  SetFunctionName(closure, 'default');
  // 4-5.
  addGeneratorPrototype(closure, true);
  // 6.
  return closure;
}

/** @spec sec-runtime-semantics-instantiatefunctionobject AsyncFunctionDeclaration : async function */
function InstantiateFunctionObject_Async(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnv,
): ECMAScriptFunction {
  // 1.
  return node.id
    ? InstantiateAsyncFunctionObject(node, envRecord, privateEnv)
    : InstantiateAsyncFunctionObject_Default(node, envRecord, privateEnv);
}

/** @spec sec-runtime-semantics-instantiateasyncfunctionobject AsyncFunctionDeclaration : async function BindingIdentifier ( FormalParameters ) { AsyncFunctionBody } */
function InstantiateAsyncFunctionObject(
  node: FunctionDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnv,
): ECMAScriptFunction {
  // 1.
  const name = node.id.name;
  // 2-3. it keeps the scope that it is declared in, wherever it is later called
  const closure = createClosure(node, envRecord, privateEnv);
  // 4.
  SetFunctionName(closure, name);
  // 5. it has no `prototype`, and is no constructor
  return closure;
}

/** @spec sec-runtime-semantics-instantiateasyncfunctionobject AsyncFunctionDeclaration : async function ( FormalParameters ) { AsyncFunctionBody } */
function InstantiateAsyncFunctionObject_Default(
  node: AnonymousFunctionDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnv,
): ECMAScriptFunction {
  // 1-2.
  const closure = createClosure(node, envRecord, privateEnv);
  // 3. only `export default` may leave out the name
  SetFunctionName(closure, 'default');
  // 4.
  return closure;
}
