import {
  type BlockStatement,
  type Expression,
  functionFactsOf,
  type FunctionNode,
  type StaticBlock,
} from '../../parser/index.ts';
import {
  agent,
  type Arguments,
  callReject,
  completionOf,
  type DeclarativeEnvironment,
  type Evaluator,
  fastPaths,
  GetValue,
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
import { Evaluation } from '../expressions/dispatch.ts';
import { runBody, runSuspendableBody } from '../fast-paths/bodies.ts';
import { AsyncFunctionStart } from '../generators/async-function.ts';
import { AsyncGeneratorObject, AsyncGeneratorStart } from '../generators/async-generator.ts';
import { GeneratorObject, GeneratorStart } from '../generators/generator.ts';
import { evaluateAsyncModule } from '../modules/module-items.ts';
import type { SourceTextModuleRecord } from '../modules/source-text-module.ts';
import { disposeEnvironment, Evaluation_StatementList } from '../statements/blocks.ts';
import { Completion, direct } from '../suspension.ts';
import { FunctionDeclarationInstantiation } from './declaration-instantiation.ts';
import type { ECMAScriptFunction } from './function-object.ts';

/** Each kind of body gives the value of its return completion. */
export function EvaluateBody(func: ECMAScriptFunction, argList: Arguments): Value {
  const { code } = func;
  if (code.type === 'PropertyDefinition') return EvaluateBody_Initializer(code.value as Expression, func);
  if (code.type === 'StaticBlock') return EvaluateBody_StaticBlock(code, func);
  if (code.generator)
    return code.async ? EvaluateBody_AsyncGenerator(code, func, argList) : EvaluateBody_Generator(code, func, argList);
  if (code.async)
    return code.expression
      ? EvaluateBody_AsyncConcise(code, func, argList)
      : EvaluateBody_AsyncFunction(code, func, argList);
  if (fastPaths && !functionFactsOf(code).hasUsing) return runBody(code, func, argList);
  return code.expression ? EvaluateBody_Concise(code, func, argList) : EvaluateBody_Function(code, func, argList);
}

/**
 * @spec sec-runtime-semantics-evaluatebody FunctionBody : FunctionStatementList
 * @shortcut evaluator/fast-paths/bodies.ts
 */
function EvaluateBody_Function(code: FunctionNode, func: ECMAScriptFunction, argList: Arguments): Value {
  // 1.
  return EvaluateFunctionBody(code, func, argList);
}

/**
 * @spec sec-runtime-semantics-evaluatebody ConciseBody : ExpressionBody
 * @shortcut evaluator/fast-paths/bodies.ts
 */
function EvaluateBody_Concise(code: FunctionNode, func: ECMAScriptFunction, argList: Arguments): Value {
  // 1.
  return EvaluateConciseBody(code, func, argList);
}

/** @spec sec-runtime-semantics-evaluatebody GeneratorBody : FunctionBody */
function EvaluateBody_Generator(code: FunctionNode, func: ECMAScriptFunction, argList: Arguments): Value {
  // 1.
  return EvaluateGeneratorBody(code, func, argList);
}

/** @spec sec-runtime-semantics-evaluatebody AsyncGeneratorBody : FunctionBody */
function EvaluateBody_AsyncGenerator(code: FunctionNode, func: ECMAScriptFunction, argList: Arguments): Value {
  // 1.
  return EvaluateAsyncGeneratorBody(code, func, argList);
}

/** @spec sec-runtime-semantics-evaluatebody AsyncFunctionBody : FunctionBody */
function EvaluateBody_AsyncFunction(code: FunctionNode, func: ECMAScriptFunction, argList: Arguments): Value {
  // 1.
  return EvaluateAsyncFunctionBody(code, func, argList);
}

/** @spec sec-runtime-semantics-evaluatebody AsyncConciseBody : ExpressionBody */
function EvaluateBody_AsyncConcise(code: FunctionNode, func: ECMAScriptFunction, argList: Arguments): Value {
  // 1.
  return EvaluateAsyncConciseBody(code, func, argList);
}

/** @spec sec-runtime-semantics-evaluatebody ClassStaticBlockBody : ClassStaticBlockStatementList */
function EvaluateBody_StaticBlock(code: StaticBlock, func: ECMAScriptFunction): Value {
  // 1-2.
  return EvaluateClassStaticBlockBody(code, func);
}

/**
 * @spec sec-runtime-semantics-evaluatefunctionbody
 * @shortcut evaluator/fast-paths/bodies.ts
 */
function EvaluateFunctionBody(code: FunctionNode, funcObj: ECMAScriptFunction, argList: Arguments): Value {
  // 1. parameters, vars and functions all exist before the first statement runs
  FunctionDeclarationInstantiation(funcObj, argList);
  // 2.
  const result = direct(Evaluation_FunctionBody(code.body as BlockStatement));
  if (result instanceof ReturnCompletion) return result.value;
  // 3-4. the body ran off its end, and the value of its last statement is dropped
  return undefined;
}

function* Evaluation_FunctionBody(node: BlockStatement): Evaluator<StatementResult> {
  return node.body.length === 0 ? Evaluation_EmptyFunctionBody() : yield* Evaluation_FunctionStatementList(node);
}

/**
 * @spec sec-function-definitions-runtime-semantics-evaluation FunctionStatementList : [empty]
 * @shortcut evaluator/fast-paths/bodies.ts
 */
function Evaluation_EmptyFunctionBody(): Value {
  // 1.
  return undefined;
}

/**
 * @spec sec-function-definitions-runtime-semantics-evaluation FunctionStatementList : StatementList
 * @shortcut evaluator/fast-paths/bodies.ts
 */
function* Evaluation_FunctionStatementList(node: BlockStatement): Evaluator<StatementResult> {
  // 1.
  const result = yield* Completion(Evaluation_StatementList(node.body));
  // 2-4. what `using` declared is disposed of, however the body ended
  return propagate(yield* disposeEnvironment(agent.running.lexicalEnvironment as DeclarativeEnvironment, result));
}

/**
 * @spec sec-runtime-semantics-evaluateconcisebody
 * @shortcut evaluator/fast-paths/bodies.ts
 */
function EvaluateConciseBody(code: FunctionNode, funcObj: ECMAScriptFunction, argList: Arguments): Value {
  // 1.
  FunctionDeclarationInstantiation(funcObj, argList);
  // 2.
  return direct(Evaluation_ExpressionBody(code.body as Expression)).value;
}

/**
 * @spec sec-arrow-function-definitions-runtime-semantics-evaluation ExpressionBody : AssignmentExpression
 * @shortcut evaluator/fast-paths/bodies.ts
 */
function* Evaluation_ExpressionBody(node: Expression): Evaluator<ReturnCompletion> {
  // 1.
  const exprRef = yield* Evaluation(node);
  // 2.
  const exprValue = GetValue(exprRef);
  // 3. an arrow without braces returns its expression
  return new ReturnCompletion(exprValue);
}

/** The Parse Node of a generator, an async function or a module with top-level await. */
type SuspendableCode = FunctionNode | SourceTextModuleRecord;

/** That, or an Abstract Closure. */
export type SuspendableBody = SuspendableCode | (() => Evaluator<StatementResult | void>);

export function* Evaluation_SuspendableBody(code: SuspendableCode): Evaluator<StatementResult> {
  if ('ecmaScriptCode' in code) return yield* evaluateAsyncModule(code);
  if (fastPaths && !functionFactsOf(code).hasUsing) return yield* runSuspendableBody(code);
  const { body } = code;
  return body.type === 'BlockStatement' ? yield* Evaluation_FunctionBody(body) : yield* Evaluation_ExpressionBody(body);
}

/** @spec sec-runtime-semantics-evaluategeneratorbody */
function EvaluateGeneratorBody(code: FunctionNode, funcObj: ECMAScriptFunction, argList: Arguments): Value {
  // 1. the parameters are bound at the call, not at the first next()
  FunctionDeclarationInstantiation(funcObj, argList);
  // 2-4.
  const gen = OrdinaryCreateFromConstructor(funcObj, '%GeneratorPrototype%', GeneratorObject);
  // 5.
  GeneratorStart(gen, code);
  // 6. the call gives the generator, and none of the body has run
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
  // 6. the call gives the generator, not a promise, and none of the body has run
  return gen;
}

/** @spec sec-runtime-semantics-evaluateasyncfunctionbody */
function EvaluateAsyncFunctionBody(code: FunctionNode, funcObj: ECMAScriptFunction, argList: Arguments): Value {
  // 1. a new promise for every call, even if the body returns a promise of its own
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 2.
  const completion = completionOf(() => FunctionDeclarationInstantiation(funcObj, argList));
  // 3. an async function never throws at its caller: even an error in the parameters is a rejection
  if (isAbrupt(completion)) {
    // 3.a.
    callReject(promiseCapability, completion.value);
  } else {
    // 4.
    // 4.a. the body runs now, before the call returns, up to its first await
    AsyncFunctionStart(promiseCapability, code);
  }
  // 5.
  return promiseCapability.promise;
}

/** @spec sec-runtime-semantics-evaluateasyncconcisebody */
function EvaluateAsyncConciseBody(code: FunctionNode, funcObj: ECMAScriptFunction, argList: Arguments): Value {
  // 1. a new promise for every call, even if the body returns a promise of its own
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 2.
  const completion = completionOf(() => FunctionDeclarationInstantiation(funcObj, argList));
  // 3. an async function never throws at its caller: even an error in the parameters is a rejection
  if (isAbrupt(completion)) {
    // 3.a.
    callReject(promiseCapability, completion.value);
  } else {
    // 4.
    // 4.a. the body runs now, before the call returns, up to its first await
    AsyncFunctionStart(promiseCapability, code);
  }
  // 5.
  return promiseCapability.promise;
}
