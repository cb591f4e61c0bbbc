import { type BlockStatement, type Expression, functionFactsOf, type FunctionNode } from '../../parser/index.ts';
import {
  agent,
  type Arguments,
  callReject,
  completionOf,
  type DeclarativeEnvironment,
  type Evaluator,
  fastPaths,
  intrinsic,
  isAbrupt,
  NewPromiseCapability,
  OrdinaryCreateFromConstructor,
  propagate,
  ReturnCompletion,
  type StatementResult,
  type Value,
} from '../../spec/index.ts';
import { EvaluateBody_Initializer, EvaluateClassStaticBlockBody } from '../classes/class-elements.ts';
import { evaluateValue } from '../expressions/dispatch.ts';
import { AsyncFunctionStart } from '../generators/async-function.ts';
import { AsyncGeneratorObject, AsyncGeneratorStart } from '../generators/async-generator.ts';
import { GeneratorObject, GeneratorStart } from '../generators/generator.ts';
import { disposeEnvironment, Evaluation_StatementList } from '../statements/blocks.ts';
import { Completion, direct } from '../suspension.ts';
import { FunctionDeclarationInstantiation } from './declaration-instantiation.ts';
import type { ECMAScriptFunction } from './function-object.ts';

/**
 * Each kind of body gives the value of its return completion.
 * @covers sec-runtime-semantics-evaluatebody
 */
export function EvaluateBody(func: ECMAScriptFunction, argList: Arguments): Value {
  const { code } = func;
  if (code.type === 'PropertyDefinition') return EvaluateBody_Initializer(code.value as Expression, func);
  if (code.type === 'StaticBlock') return EvaluateClassStaticBlockBody(code, func);
  if (code.generator)
    return code.async ? EvaluateAsyncGeneratorBody(code, func, argList) : EvaluateGeneratorBody(code, func, argList);
  if (code.async) return EvaluateAsyncFunctionBody(code, func, argList);
  return code.expression ? EvaluateConciseBody(code, func, argList) : EvaluateFunctionBody(code, func, argList);
}

/** @spec sec-runtime-semantics-evaluatefunctionbody */
function EvaluateFunctionBody(code: FunctionNode, funcObj: ECMAScriptFunction, argList: Arguments): Value {
  // 1.
  FunctionDeclarationInstantiation(funcObj, argList);
  // 2.
  const result = direct(evaluateStatements(code));
  if (result instanceof ReturnCompletion) return result.value;
  // 3-4. the body ran off its end
  return undefined;
}

function* evaluateStatements(code: FunctionNode): Evaluator<StatementResult> {
  const body = code.body as BlockStatement;
  if (fastPaths && !functionFactsOf(code).hasUsing) return yield* Evaluation_StatementList(body.body);
  return yield* Evaluation_FunctionStatementList(body);
}

/**
 * @spec sec-function-definitions-runtime-semantics-evaluation FunctionStatementList : StatementList
 * @covers sec-function-definitions-runtime-semantics-evaluation
 */
function* Evaluation_FunctionStatementList(node: BlockStatement): Evaluator<StatementResult> {
  // 1.
  const result = yield* Completion(Evaluation_StatementList(node.body));
  // 2-4.
  return propagate(yield* disposeEnvironment(agent.running.lexicalEnvironment as DeclarativeEnvironment, result));
}

/** @spec sec-runtime-semantics-evaluateconcisebody */
function EvaluateConciseBody(code: FunctionNode, funcObj: ECMAScriptFunction, argList: Arguments): Value {
  // 1.
  FunctionDeclarationInstantiation(funcObj, argList);
  // 2.
  return direct(evaluateValue(code.body as Expression));
}

/** The body of a generator or an async function: that of a function in the source, or an Abstract Closure. */
export type SuspendableBody = FunctionNode | (() => Evaluator<StatementResult | void>);

export function* evaluateSuspendableBody(body: SuspendableBody): Evaluator<StatementResult | void> {
  if (typeof body === 'function') return yield* body();
  return body.body.type === 'BlockStatement' ? yield* evaluateStatements(body) : yield* returnValueOf(body.body);
}

function* returnValueOf(node: Expression): Evaluator<ReturnCompletion> {
  return new ReturnCompletion(yield* evaluateValue(node));
}

/** @spec sec-runtime-semantics-evaluategeneratorbody */
function EvaluateGeneratorBody(code: FunctionNode, funcObj: ECMAScriptFunction, argList: Arguments): Value {
  // 1. the parameters are bound at the call, not at the first next()
  FunctionDeclarationInstantiation(funcObj, argList);
  // 2-4.
  const gen = OrdinaryCreateFromConstructor(funcObj, '%GeneratorPrototype%', GeneratorObject);
  // 5.
  GeneratorStart(gen, code);
  // 6.
  return gen;
}

/** @spec sec-runtime-semantics-evaluateasyncgeneratorbody */
function EvaluateAsyncGeneratorBody(code: FunctionNode, funcObj: ECMAScriptFunction, argList: Arguments): Value {
  // 1. an error here is thrown, not turned into a rejection
  FunctionDeclarationInstantiation(funcObj, argList);
  // 2-4.
  const gen = OrdinaryCreateFromConstructor(funcObj, '%AsyncGeneratorPrototype%', AsyncGeneratorObject);
  // 5.
  AsyncGeneratorStart(gen, code);
  // 6.
  return gen;
}

/**
 * @spec sec-runtime-semantics-evaluateasyncfunctionbody
 * @covers sec-runtime-semantics-evaluateasyncconcisebody
 */
function EvaluateAsyncFunctionBody(code: FunctionNode, funcObj: ECMAScriptFunction, argList: Arguments): Value {
  // 1.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 2.
  const completion = completionOf(() => FunctionDeclarationInstantiation(funcObj, argList));
  // 3. an error in the parameters rejects the promise
  if (isAbrupt(completion)) {
    // 3.a.
    callReject(promiseCapability, completion.value);
  } else {
    // 4-4.
    AsyncFunctionStart(promiseCapability, code);
  }
  // 5.
  return promiseCapability.promise;
}
