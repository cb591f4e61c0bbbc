import type { AwaitExpression } from '../../parser/index.ts';
import {
  agent,
  type BuiltinSteps,
  callReject,
  callResolve,
  createHiddenHandler,
  type Evaluator,
  type ExecutionContext,
  GetValue,
  intrinsic,
  PerformPromiseThen,
  type PromiseCapability,
  type PromiseObject,
  PromiseResolve,
  ReturnCompletion,
  ThrowCompletion,
  type Value,
} from '../../spec/index.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { Evaluation_SuspendableBody, type SuspendableBody } from '../functions/bodies.ts';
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
    let result;
    // 1.a.
    // 1.b.
    if (typeof asyncBody !== 'function') {
      // 1.b.i.
      result = yield* Completion(Evaluation_SuspendableBody(asyncBody));
    } else {
      // 1.c.
      // 1.c.i-ii.
      result = yield* Completion(asyncBody());
    }
    // 1.d-e.
    leaveFinishedContext();
    // 1.f. the way in which the body ends settles its promise
    if (!(result instanceof ReturnCompletion || result instanceof ThrowCompletion)) {
      // 1.f.i.
      callResolve(promiseCapability, undefined);
    }
    // 1.g.
    else if (result instanceof ReturnCompletion) {
      // 1.g.i. resolved, not fulfilled: to follow a promise that is returned takes two more jobs
      callResolve(promiseCapability, result.value);
    } else {
      // 1.h.
      // 1.h.i-ii. an exception becomes a rejection, which only a handler of the promise sees
      callReject(promiseCapability, result.value);
    }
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
  // 2. a native promise is used as it is; any other value is wrapped, and still costs a job
  const promise = PromiseResolve(intrinsic('%Promise%'), arg);
  // 3.
  const fulfilledClosure: BuiltinSteps = ([v]) => {
    // 3.a-c. the function goes on, with this as the value of its await
    RunSuspendedContext(asyncContext, v);
    return undefined;
  };
  // 4.
  const onFulfilled = createHiddenHandler(fulfilledClosure);
  // 5.
  const rejectedClosure: BuiltinSteps = ([reason]) => {
    // 5.a-c. the rejection is thrown at the await, where a `try` can catch it
    RunSuspendedContext(asyncContext, new ThrowCompletion(reason));
    return undefined;
  };
  // 6.
  const onRejected = createHiddenHandler(rejectedClosure);
  // 7. the rest of the function becomes a reaction of the promise; its `then` property is not used
  PerformPromiseThen(promise as PromiseObject, onFulfilled, onRejected);
  // 8. it always pauses, even if the promise has settled, and its caller goes on
  return yield* RunCallerContext(undefined);
}

/**
 * @spec sec-async-function-definitions-runtime-semantics-evaluation UnaryExpression : CoverAwaitExpressionAndAwaitUsingDeclarationHead
 * @shortcut evaluator/fast-paths/expressions.ts
 */
export function* Evaluation_AwaitCover(node: AwaitExpression): Evaluator<Value> {
  // 1-2.
  return yield* Evaluation_Await(node);
}

/**
 * @spec sec-async-function-definitions-runtime-semantics-evaluation AwaitExpression
 * @shortcut evaluator/fast-paths/expressions.ts
 */
function* Evaluation_Await(node: AwaitExpression): Evaluator<Value> {
  // 1. the operand runs now; only what comes after the await is put off
  const exprRef = yield* Evaluation(node.argument);
  // 2.
  const value = GetValue(exprRef);
  at(node);
  // 3.
  return yield* Await(value);
}
