import type { FunctionExpression, MethodDefinition, Property } from '../../parser/index.ts';
import {
  agent,
  DefinePropertyOrThrow,
  type Empty,
  EMPTY,
  type Evaluator,
  type FunctionObject,
  intrinsic,
  type ObjectValue,
  type PrivateElement,
  PrivateName,
  type PropertyKey,
  SetFunctionName,
} from '../../spec/index.ts';
import type { SourceSpan } from '../../trace/index.ts';
import { evaluateClassElementName } from '../classes/class-elements.ts';
import { at } from '../position.ts';
import { type ECMAScriptFunction, MakeMethod, OrdinaryFunctionCreate } from './function-object.ts';
import { addGeneratorPrototype, createClosure } from './instantiation.ts';

/** A method, getter or setter of a class or of an object literal. */
export type MethodNode = MethodDefinition | Property;

export function sourceTextOf(node: MethodNode): SourceSpan {
  return node.type === 'Property' ? node : { file: node.file, start: node.textStart, end: node.end };
}

/** The function of a method of any kind, with its home object but as yet no name. */
export function createMethodClosure(node: MethodNode, obj: ObjectValue): ECMAScriptFunction {
  const { lexicalEnvironment, privateEnvironment } = agent.running;
  const closure = createClosure(
    node.value as FunctionExpression,
    lexicalEnvironment,
    privateEnvironment,
    sourceTextOf(node),
  );
  MakeMethod(closure, obj);
  return closure;
}

/** @spec sec-runtime-semantics-definemethod */
export function* DefineMethod(
  node: MethodNode,
  obj: ObjectValue,
  proto?: ObjectValue,
): Evaluator<{ key: PropertyKey | PrivateName; closure: ECMAScriptFunction }> {
  // 1.
  const propertyKey = yield* evaluateClassElementName(node);
  const { lexicalEnvironment, privateEnvironment } = agent.running;
  proto ??= intrinsic('%Function.prototype%');
  // 2-6. the function closes over the scope and the private names around it
  const closure = OrdinaryFunctionCreate(
    proto,
    sourceTextOf(node),
    node.value as FunctionExpression,
    'non-lexical-this',
    lexicalEnvironment,
    privateEnvironment,
  );
  // 7. its home object, from which `super` starts
  MakeMethod(closure, obj);
  // 8.
  return { key: propertyKey, closure };
}

/** Defines a public method on `obj`. A private one is returned instead, for the class to put where it belongs. */
export function* MethodDefinitionEvaluation(
  node: MethodNode,
  obj: ObjectValue,
  enumerable: boolean,
): Evaluator<PrivateElement | Empty> {
  const { async, generator } = node.value as FunctionExpression;
  if (node.kind === 'get') return yield* MethodDefinitionEvaluation_Getter(node, obj, enumerable);
  if (node.kind === 'set') return yield* MethodDefinitionEvaluation_Setter(node, obj, enumerable);
  if (generator && async) return yield* MethodDefinitionEvaluation_AsyncGenerator(node, obj, enumerable);
  if (generator) return yield* MethodDefinitionEvaluation_Generator(node, obj, enumerable);
  if (async) return yield* MethodDefinitionEvaluation_Async(node, obj, enumerable);
  return yield* MethodDefinitionEvaluation_Method(node, obj, enumerable);
}

/** @spec sec-runtime-semantics-methoddefinitionevaluation MethodDefinition : ClassElementName */
function* MethodDefinitionEvaluation_Method(
  node: MethodNode,
  obj: ObjectValue,
  enumerable: boolean,
): Evaluator<PrivateElement | Empty> {
  // 1.
  const methodDef = yield* DefineMethod(node, obj);
  // 2.
  SetFunctionName(methodDef.closure, methodDef.key);
  at(node);
  // 3.
  return DefineMethodProperty(obj, methodDef.key, methodDef.closure, enumerable);
}

/** @spec sec-runtime-semantics-methoddefinitionevaluation MethodDefinition : get */
function* MethodDefinitionEvaluation_Getter(
  node: MethodNode,
  obj: ObjectValue,
  enumerable: boolean,
): Evaluator<PrivateElement | Empty> {
  // 1.
  const propertyKey = yield* evaluateClassElementName(node);
  // 2-7.
  const closure = createMethodClosure(node, obj);
  // 8.
  SetFunctionName(closure, propertyKey, 'get');
  // 9.
  if (propertyKey instanceof PrivateName) {
    // 9.a.
    return { key: propertyKey, kind: 'accessor', getter: closure, setter: undefined };
  }
  at(node);
  // 10-11. a setter of the same key is kept
  DefinePropertyOrThrow(obj, propertyKey, { getter: closure, enumerable, configurable: true });
  // 12.
  return EMPTY;
}

/** @spec sec-runtime-semantics-methoddefinitionevaluation MethodDefinition : set */
function* MethodDefinitionEvaluation_Setter(
  node: MethodNode,
  obj: ObjectValue,
  enumerable: boolean,
): Evaluator<PrivateElement | Empty> {
  // 1.
  const propertyKey = yield* evaluateClassElementName(node);
  // 2-6.
  const closure = createMethodClosure(node, obj);
  // 7.
  SetFunctionName(closure, propertyKey, 'set');
  // 8.
  if (propertyKey instanceof PrivateName) {
    // 8.a.
    return { key: propertyKey, kind: 'accessor', getter: undefined, setter: closure };
  }
  at(node);
  // 9-10. a getter of the same key is kept
  DefinePropertyOrThrow(obj, propertyKey, { setter: closure, enumerable, configurable: true });
  // 11.
  return EMPTY;
}

/** @spec sec-runtime-semantics-methoddefinitionevaluation GeneratorMethod */
function* MethodDefinitionEvaluation_Generator(
  node: MethodNode,
  obj: ObjectValue,
  enumerable: boolean,
): Evaluator<PrivateElement | Empty> {
  // 1.
  const propertyKey = yield* evaluateClassElementName(node);
  // 2-6.
  const closure = createMethodClosure(node, obj);
  // 7.
  SetFunctionName(closure, propertyKey);
  // 8-9.
  addGeneratorPrototype(closure, false);
  // 10.
  return DefineMethodProperty(obj, propertyKey, closure, enumerable);
}

/** @spec sec-runtime-semantics-methoddefinitionevaluation AsyncGeneratorMethod */
function* MethodDefinitionEvaluation_AsyncGenerator(
  node: MethodNode,
  obj: ObjectValue,
  enumerable: boolean,
): Evaluator<PrivateElement | Empty> {
  // 1.
  const propertyKey = yield* evaluateClassElementName(node);
  // 2-6.
  const closure = createMethodClosure(node, obj);
  // 7.
  SetFunctionName(closure, propertyKey);
  // 8-9.
  addGeneratorPrototype(closure, true);
  // 10.
  return DefineMethodProperty(obj, propertyKey, closure, enumerable);
}

/** @spec sec-runtime-semantics-methoddefinitionevaluation AsyncMethod */
function* MethodDefinitionEvaluation_Async(
  node: MethodNode,
  obj: ObjectValue,
  enumerable: boolean,
): Evaluator<PrivateElement | Empty> {
  // 1.
  const propertyKey = yield* evaluateClassElementName(node);
  // 2-6.
  const closure = createMethodClosure(node, obj);
  // 7.
  SetFunctionName(closure, propertyKey);
  // 8.
  return DefineMethodProperty(obj, propertyKey, closure, enumerable);
}

/** @spec sec-definemethodproperty */
export function DefineMethodProperty(
  homeObj: ObjectValue,
  name: PropertyKey | PrivateName,
  closure: FunctionObject,
  enumerable: boolean,
): PrivateElement | Empty {
  // 1.
  // 2. only a public method becomes a property; the class collects a private one
  if (name instanceof PrivateName) return { key: name, kind: 'method', value: closure };
  // 3.
  const propertyDesc = { value: closure, writable: true, enumerable, configurable: true };
  // 4. fails only for a static method whose computed name is "prototype"
  DefinePropertyOrThrow(homeObj, name, propertyDesc);
  // 5-6.
  return EMPTY;
}
