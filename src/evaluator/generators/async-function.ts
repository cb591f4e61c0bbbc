import type { AwaitExpression } from '../../parser/index.ts';
import {
  agent,
  type BuiltinSteps,
  callReject,
  callResolve,
  createHiddenHandler,
  type Evaluator,
  type ExecutionContext,
  intrinsic,
  PerformPromiseThen,
  type PromiseCapability,
  type PromiseObject,
  PromiseResolve,
  ReturnCompletion,
  ThrowCompletion,
  type Value,
} from '../../spec/index.ts';
import { evaluateValue } from '../expressions/dispatch.ts';
import { evaluateSuspendableBody, type SuspendableBody } from '../functions/bodies.ts';
import { at } from '../position.ts';
import { Completion } from '../suspension.ts';
import { leaveFinishedContext, RunCallerContext, RunSuspendedContext } from './contexts.ts';

/** @spec sec-async-functions-abstract-operations-async-function-start */
export function AsyncFunctionStart(promiseCapability: PromiseCapability, asyncFuncBody: SuspendableBody): void {
  // 1-3.
  const asyncContext = agent.running.copy();
  // The copy takes the original's place on the guest's stack.
  const runningContext = agent.running;
  agent.running = runningContext.caller ?? runningContext;
  try {
    // 4-5.
    AsyncBlockStart(promiseCapability, asyncFuncBody, asyncContext);
  } finally {
    agent.running = runningContext;
  }
}

/** @spec sec-asyncblockstart */
export function AsyncBlockStart(
  promiseCapability: PromiseCapability,
  asyncBody: SuspendableBody,
  asyncContext: ExecutionContext,
): void {
  // 1.
  const closure = function* (): Evaluator<Value> {
    // 1.a-c.
    const result = yield* Completion(evaluateSuspendableBody(asyncBody));
    // 1.d-e.
    leaveFinishedContext();
    // 1.f-h. the body's end settles the promise
    if (result instanceof ThrowCompletion) callReject(promiseCapability, result.value);
    else callResolve(promiseCapability, result instanceof ReturnCompletion ? result.value : undefined);
    // 1.i-k.
    return undefined;
  };
  // 2.
  asyncContext.codeEvaluationState = [closure()];
  // 3-6. the body runs at once, up to its first await
  RunSuspendedContext(asyncContext, undefined);
}

/** @spec await */
export function* Await(arg: Value): Evaluator<Value> {
  // 1.
  const asyncContext = agent.running;
  // 2. a native promise is used as it is
  const promise = PromiseResolve(intrinsic('%Promise%'), arg);
  // 3.
  const fulfilledClosure: BuiltinSteps = ([v]) => {
    // 3.a-c.
    RunSuspendedContext(asyncContext, v);
    return undefined;
  };
  // 4.
  const onFulfilled = createHiddenHandler(fulfilledClosure);
  // 5.
  const rejectedClosure: BuiltinSteps = ([reason]) => {
    // 5.a-c.
    RunSuspendedContext(asyncContext, new ThrowCompletion(reason));
    return undefined;
  };
  // 6.
  const onRejected = createHiddenHandler(rejectedClosure);
  // 7.
  PerformPromiseThen(promise as PromiseObject, onFulfilled, onRejected);
  // 8.
  return yield* RunCallerContext(undefined);
}

/**
 * @spec sec-async-function-definitions-runtime-semantics-evaluation AwaitExpression
 * @covers sec-async-function-definitions-runtime-semantics-evaluation
 */
export function* Evaluation_Await(node: AwaitExpression): Evaluator<Value> {
  // 1-2.
  const value = yield* evaluateValue(node.argument);
  at(node);
  // 3.
  return yield* Await(value);
}
