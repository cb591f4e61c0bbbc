/** The draft's MethodDefinitionEvaluation, which gives a record to decorate where ECMA-262's defines the method at once. */
import type { MethodDefinition } from '../../parser/index.ts';
import {
  agent,
  DefinePropertyOrThrow,
  type Evaluator,
  type FunctionObject,
  intrinsic,
  type ObjectValue,
  OrdinaryObjectCreate,
  type PrivateName,
  type PropertyKey,
  SetFunctionName,
} from '../../spec/index.ts';
import { evaluateClassElementName } from '../classes/class-elements.ts';
import { MakeMethod } from '../functions/function-object.ts';
import { createClosure } from '../functions/instantiation.ts';
import { DefineMethod, sourceTextOf } from '../functions/methods.ts';
import { ClassElementDefinition } from './records.ts';

export function* MethodDefinitionEvaluation_Record(
  node: MethodDefinition,
  object: ObjectValue,
): Evaluator<ClassElementDefinition> {
  const { async, generator } = node.value;
  if (node.kind === 'get') return yield* MethodDefinitionEvaluation_GetterRecord(node, object);
  if (node.kind === 'set') return yield* MethodDefinitionEvaluation_SetterRecord(node, object);
  if (generator && async) return yield* MethodDefinitionEvaluation_AsyncGeneratorRecord(node, object);
  if (generator) return yield* MethodDefinitionEvaluation_GeneratorRecord(node, object);
  if (async) return yield* MethodDefinitionEvaluation_AsyncRecord(node, object);
  return yield* MethodDefinitionEvaluation_MethodRecord(node, object);
}

function recordOf(
  kind: 'method' | 'getter' | 'setter',
  key: PropertyKey | PrivateName,
  closure: FunctionObject,
  node: MethodDefinition,
): ClassElementDefinition {
  const record = new ClassElementDefinition(kind, key, node);
  record[kind === 'method' ? 'value' : kind] = closure;
  return record;
}

/** @spec decorators#sec-runtime-semantics-methoddefinitionevaluation MethodDefinition : ClassElementName */
function* MethodDefinitionEvaluation_MethodRecord(
  node: MethodDefinition,
  object: ObjectValue,
): Evaluator<ClassElementDefinition> {
  // 1.
  const methodDef = yield* DefineMethod(node, object);
  // 2.
  SetFunctionName(methodDef.closure, methodDef.key);
  // 3. nothing is defined yet: a decorator may still replace the function
  return recordOf('method', methodDef.key, methodDef.closure, node);
}

/** @spec decorators#sec-runtime-semantics-methoddefinitionevaluation MethodDefinition : get */
function* MethodDefinitionEvaluation_GetterRecord(
  node: MethodDefinition,
  object: ObjectValue,
): Evaluator<ClassElementDefinition> {
  // 1. a computed name is evaluated now, after the element's decorators
  const propKey = yield* evaluateClassElementName(node);
  // 2. the method closes over the class's scope
  const env = agent.running.lexicalEnvironment;
  // 3. and over its private names
  const privateEnv = agent.running.privateEnvironment;
  // 4. what toString will give, which leaves out the decorators
  const sourceText = sourceTextOf(node);
  // 5. a getter has no parameters
  // 6.
  const closure = createClosure(node.value, env, privateEnv, sourceText);
  // 7. its home object, from which `super` starts
  MakeMethod(closure, object);
  // 8.
  SetFunctionName(closure, propKey, 'get');
  // 9. a getter is decorated apart from its setter
  return recordOf('getter', propKey, closure, node);
}

/** @spec decorators#sec-runtime-semantics-methoddefinitionevaluation MethodDefinition : set */
function* MethodDefinitionEvaluation_SetterRecord(
  node: MethodDefinition,
  object: ObjectValue,
): Evaluator<ClassElementDefinition> {
  // 1. a computed name is evaluated now, after the element's decorators
  const propKey = yield* evaluateClassElementName(node);
  // 2. the method closes over the class's scope
  const env = agent.running.lexicalEnvironment;
  // 3. and over its private names
  const privateEnv = agent.running.privateEnvironment;
  // 4. what toString will give, which leaves out the decorators
  const sourceText = sourceTextOf(node);
  // 5.
  const closure = createClosure(node.value, env, privateEnv, sourceText);
  // 6. its home object, from which `super` starts
  MakeMethod(closure, object);
  // 7.
  SetFunctionName(closure, propKey, 'set');
  // 8. a setter is decorated apart from its getter
  return recordOf('setter', propKey, closure, node);
}

/** @spec decorators#sec-runtime-semantics-methoddefinitionevaluation GeneratorMethod */
function* MethodDefinitionEvaluation_GeneratorRecord(
  node: MethodDefinition,
  object: ObjectValue,
): Evaluator<ClassElementDefinition> {
  // 1. a computed name is evaluated now, after the element's decorators
  const propKey = yield* evaluateClassElementName(node);
  // 2. the method closes over the class's scope
  const env = agent.running.lexicalEnvironment;
  // 3. and over its private names
  const privateEnv = agent.running.privateEnvironment;
  // 4. what toString will give, which leaves out the decorators
  const sourceText = sourceTextOf(node);
  // 5.
  const closure = createClosure(node.value, env, privateEnv, sourceText);
  // 6. its home object, from which `super` starts
  MakeMethod(closure, object);
  // 7.
  SetFunctionName(closure, propKey);
  // 8. what its generators will inherit from
  const prototype = OrdinaryObjectCreate(intrinsic('%GeneratorPrototype%'));
  // 9.
  DefinePropertyOrThrow(closure, 'prototype', {
    value: prototype,
    writable: true,
    enumerable: false,
    configurable: false,
  });
  // 10. nothing is defined yet: a decorator may still replace the function
  return recordOf('method', propKey, closure, node);
}

/** @spec decorators#sec-runtime-semantics-methoddefinitionevaluation AsyncGeneratorMethod */
function* MethodDefinitionEvaluation_AsyncGeneratorRecord(
  node: MethodDefinition,
  object: ObjectValue,
): Evaluator<ClassElementDefinition> {
  // 1. a computed name is evaluated now, after the element's decorators
  const propKey = yield* evaluateClassElementName(node);
  // 2. the method closes over the class's scope
  const env = agent.running.lexicalEnvironment;
  // 3. and over its private names
  const privateEnv = agent.running.privateEnvironment;
  // 4. what toString will give, which leaves out the decorators
  const sourceText = sourceTextOf(node);
  // 5.
  const closure = createClosure(node.value, env, privateEnv, sourceText);
  // 6. its home object, from which `super` starts
  MakeMethod(closure, object);
  // 7.
  SetFunctionName(closure, propKey);
  // 8. what its generators will inherit from
  const prototype = OrdinaryObjectCreate(intrinsic('%AsyncGeneratorPrototype%'));
  // 9.
  DefinePropertyOrThrow(closure, 'prototype', {
    value: prototype,
    writable: true,
    enumerable: false,
    configurable: false,
  });
  // 10. nothing is defined yet: a decorator may still replace the function
  return recordOf('method', propKey, closure, node);
}

/** @spec decorators#sec-runtime-semantics-methoddefinitionevaluation AsyncMethod */
function* MethodDefinitionEvaluation_AsyncRecord(
  node: MethodDefinition,
  object: ObjectValue,
): Evaluator<ClassElementDefinition> {
  // 1. a computed name is evaluated now, after the element's decorators
  const propKey = yield* evaluateClassElementName(node);
  // 2. the method closes over the class's scope
  const env = agent.running.lexicalEnvironment;
  // 3. and over its private names
  const privateEnv = agent.running.privateEnvironment;
  // 4. what toString will give, which leaves out the decorators
  const sourceText = sourceTextOf(node);
  // 5.
  const closure = createClosure(node.value, env, privateEnv, sourceText);
  // 6. its home object, from which `super` starts
  MakeMethod(closure, object);
  // 7.
  SetFunctionName(closure, propKey);
  // 8. nothing is defined yet: a decorator may still replace the function
  return recordOf('method', propKey, closure, node);
}
