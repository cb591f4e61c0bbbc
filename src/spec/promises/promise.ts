import {
  agent,
  assert,
  BuiltinFunction,
  type BuiltinSteps,
  CreateBuiltinFunction,
  currentRealm,
  fastPaths,
  type FunctionObject,
  HostMakeJobCallback,
  IsCallable,
  type JobCallback,
  NewPromiseReactionJob,
  type PromiseCapability,
  type Value,
} from '../index.ts';
import { ObjectValue } from '../objects/object.ts';

/** A PromiseReaction Record. */
export interface PromiseReaction {
  readonly capability: PromiseCapability | undefined;
  readonly type: 'fulfill' | 'reject';
  readonly handler: JobCallback | undefined;
}

/** An object with [[PromiseState]]. It starts out pending. */
export class PromiseObject extends ObjectValue {
  promiseState: 'pending' | 'fulfilled' | 'rejected' = 'pending';
  /** Means nothing while the promise is pending. */
  promiseResult: Value = undefined;
  // Undefined stands for an empty list too.
  promiseFulfillReactions: PromiseReaction[] | undefined = undefined;
  promiseRejectReactions: PromiseReaction[] | undefined = undefined;
  promiseIsHandled = false;
}

/** @spec sec-ispromise */
export function IsPromise(arg: Value): arg is PromiseObject {
  // 1-3. having a then method is not enough
  return arg instanceof PromiseObject;
}

/** @spec sec-fulfillpromise */
export function FulfillPromise(promise: PromiseObject, value: Value): void {
  // 1.
  assert(promise.promiseState === 'pending');
  // 2.
  const reactions = promise.promiseFulfillReactions ?? [];
  // 3.
  promise.promiseResult = value;
  // 4-5. a promise settles only once, so neither list is needed again
  promise.promiseFulfillReactions = promise.promiseRejectReactions = undefined;
  // 6.
  promise.promiseState = 'fulfilled';
  // 7. the handlers that were waiting are queued, not run
  TriggerPromiseReactions(reactions, value);
  // 8.
}

/** @spec sec-rejectpromise */
export function RejectPromise(promise: PromiseObject, reason: Value): void {
  // 1.
  assert(promise.promiseState === 'pending');
  // 2.
  const reactions = promise.promiseRejectReactions ?? [];
  // 3.
  promise.promiseResult = reason;
  // 4-5. a promise settles only once, so neither list is needed again
  promise.promiseFulfillReactions = promise.promiseRejectReactions = undefined;
  // 6.
  promise.promiseState = 'rejected';
  // 7. the host hears of a rejection that nothing is waiting for
  if (!promise.promiseIsHandled) agent.host.promiseRejectionTracker(promise, 'reject');
  // 8. the handlers that were waiting are queued, not run
  TriggerPromiseReactions(reactions, reason);
  // 9.
}

/** @spec sec-triggerpromisereactions */
function TriggerPromiseReactions(reactions: readonly PromiseReaction[], arg: Value): void {
  // 1. one job each, in the order in which they were added; none runs yet
  for (const reaction of reactions) {
    // 1.a.
    const job = NewPromiseReactionJob(reaction, arg);
    // 1.b. behind every job that is queued already
    agent.host.enqueuePromiseJob(job.job, job.realm);
  }
  // 2.
}

/** Most promises get one reaction, and a list that is born with it is a fraction of the size of one that has grown. */
function appended(reactions: PromiseReaction[] | undefined, reaction: PromiseReaction): PromiseReaction[] {
  if (reactions === undefined) return [reaction];
  reactions.push(reaction);
  return reactions;
}

/** CreateBuiltinFunction(steps, 1, ""), for a handler that goes straight to PerformPromiseThen, where no program sees it. */
export function createHiddenHandler(steps: BuiltinSteps): FunctionObject {
  if (fastPaths) return new BuiltinFunction(null, currentRealm(), steps);
  return CreateBuiltinFunction(steps, 1, '');
}

/** @spec sec-performpromisethen */
export function PerformPromiseThen(
  promise: PromiseObject,
  onFulfilled: Value,
  onRejected: Value,
  resultCapability?: PromiseCapability,
): ObjectValue | undefined {
  // 1-4. a handler that is no function is ignored
  const onFulfilledJobCallback = IsCallable(onFulfilled) ? HostMakeJobCallback(onFulfilled) : undefined;
  // 5-6. a missing handler lets the outcome pass on to the next promise
  const onRejectedJobCallback = IsCallable(onRejected) ? HostMakeJobCallback(onRejected) : undefined;
  // 7.
  const fulfillReaction: PromiseReaction = {
    capability: resultCapability,
    type: 'fulfill',
    handler: onFulfilledJobCallback,
  };
  // 8.
  const rejectReaction: PromiseReaction = {
    capability: resultCapability,
    type: 'reject',
    handler: onRejectedJobCallback,
  };
  // 9. a pending promise only keeps the handlers; nothing is queued until it settles
  if (promise.promiseState === 'pending') {
    // 9.a.
    promise.promiseFulfillReactions = appended(promise.promiseFulfillReactions, fulfillReaction);
    // 9.b.
    promise.promiseRejectReactions = appended(promise.promiseRejectReactions, rejectReaction);
  }
  // 10. a settled promise queues its handler straight away
  else if (promise.promiseState === 'fulfilled') {
    // 10.a.
    const value = promise.promiseResult;
    // 10.b.
    const fulfillJob = NewPromiseReactionJob(fulfillReaction, value);
    // 10.c. even for a settled promise the handler runs later, in a job
    agent.host.enqueuePromiseJob(fulfillJob.job, fulfillJob.realm);
  } else {
    // 11.
    // 11.a-b.
    const reason = promise.promiseResult;
    // 11.c. the host hears that the rejection is handled after all
    if (!promise.promiseIsHandled) agent.host.promiseRejectionTracker(promise, 'handle');
    // 11.d.
    const rejectJob = NewPromiseReactionJob(rejectReaction, reason);
    // 11.e. even for a settled promise the handler runs later, in a job
    agent.host.enqueuePromiseJob(rejectJob.job, rejectJob.realm);
  }
  // 12. even without a rejection handler, because the rejection then passes to the next promise
  promise.promiseIsHandled = true;
  // 13. await needs no promise for the handler's result
  if (resultCapability === undefined) return undefined;
  // 14.
  return resultCapability.promise;
}
