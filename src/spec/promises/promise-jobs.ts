import {
  Call,
  callReject,
  callResolve,
  completionOf,
  CreateResolvingFunctions,
  currentRealm,
  fastPaths,
  GetFunctionRealm,
  HostCallJobCallback,
  isAbrupt,
  type Job,
  type JobCallback,
  type ObjectValue,
  type PromiseObject,
  type PromiseReaction,
  type Realm,
  RealmFunction,
  ThrowCompletion,
  unwrap,
  type Value,
} from '../index.ts';

interface PromiseJob {
  readonly job: Job;
  readonly realm: Realm | null;
}

/** @spec sec-newpromisereactionjob */
export function NewPromiseReactionJob(reaction: PromiseReaction, arg: Value): PromiseJob {
  // 1. the job runs later, once the running code and all earlier jobs have finished
  const job: Job = () => {
    // 1.a-c.
    const { capability: promiseCapability, type, handler } = reaction;
    let handlerResult: Value | ThrowCompletion;
    // 1.d. then(f) has no handler for a rejection, and catch(f) none for a value
    if (handler === undefined) {
      // 1.d.i-ii. the outcome passes through, which still takes this job
      handlerResult = type === 'fulfill' ? arg : new ThrowCompletion(arg);
    } else {
      // 1.e.
      // 1.e.i. the handler gets no this, and what it throws is caught
      handlerResult = completionOf(() => HostCallJobCallback(handler, undefined, [arg]));
    }
    // 1.f. await has no next promise to settle
    if (promiseCapability === undefined) {
      // 1.f.i-ii. the spec's own handlers throw only when the engine runs out of room, and then the host is told
      return void unwrap(handlerResult);
    }
    // 1.g. this is the promise that then returned
    // 1.h. a handler that throws rejects the next promise
    if (isAbrupt(handlerResult)) {
      // 1.h.i.
      return void callReject(promiseCapability, handlerResult.value);
    }
    // 1.i. a handler that returns resolves the next promise, even after a rejection
    callResolve(promiseCapability, handlerResult);
  };
  // 2.
  let handlerRealm: Realm | null = null;
  // 3.
  if (reaction.handler !== undefined) {
    // 3.a-d. the job runs in the handler's realm
    handlerRealm = callbackRealm(reaction.handler);
  }
  // 4.
  return { job, realm: handlerRealm };
}

/** @spec sec-newpromiseresolvethenablejob */
export function NewPromiseResolveThenableJob(
  promiseToResolve: PromiseObject,
  thenable: ObjectValue,
  then: JobCallback,
): PromiseJob {
  // 1. this job is the first of the two extra turns that resolving with a promise takes
  const job: Job = () => {
    // 1.a. a new pair, since the first has been used up
    const resolvingFuncs = CreateResolvingFunctions(promiseToResolve);
    // 1.b. the promise subscribes to the thenable, and will take on its outcome
    const thenCallResult = completionOf(() =>
      HostCallJobCallback(then, thenable, [resolvingFuncs.resolve, resolvingFuncs.reject]),
    );
    // 1.c.
    if (isAbrupt(thenCallResult)) {
      // 1.c.i. has no effect if then has called either function already
      return void Call(resolvingFuncs.reject, undefined, [thenCallResult.value]);
    }
    // 1.d.
  };
  // 2-5.
  const thenRealm = callbackRealm(then);
  // 6.
  return { job, realm: thenRealm };
}

/** The realm in which a job runs. A revoked proxy has none, and gets the current one. */
function callbackRealm({ callback }: JobCallback): Realm {
  if (fastPaths && callback instanceof RealmFunction) return callback.realm;
  const realm = completionOf(() => GetFunctionRealm(callback));
  return isAbrupt(realm) ? currentRealm() : realm;
}
