import {
  agent,
  type BuiltinSteps,
  completionOf,
  CreateBuiltinFunction,
  createError,
  FulfillPromise,
  type FunctionObject,
  Get,
  HostMakeJobCallback,
  isAbrupt,
  IsCallable,
  isObject,
  NewPromiseResolveThenableJob,
  type PromiseObject,
  RejectPromise,
} from '../index.ts';

export interface ResolvingFunctions {
  readonly resolve: FunctionObject;
  readonly reject: FunctionObject;
}

/**
 * @spec sec-createresolvingfunctions
 * @shortcut spec/promises/intrinsic-capability.ts
 */
export function CreateResolvingFunctions(toResolve: PromiseObject): ResolvingFunctions {
  // 1. the two functions share this, so only the first call of either counts
  let promiseOrEmpty: PromiseObject | undefined = toResolve;
  // 2.
  const resolveSteps: BuiltinSteps = ([resolution]) => {
    // 2.a. a second call of resolve or reject is ignored without an error
    if (promiseOrEmpty === undefined) return undefined;
    // 2.b.
    const promise = promiseOrEmpty;
    // 2.c. the promise's fate is now fixed, though it may stay pending
    promiseOrEmpty = undefined;
    // 2.d. a promise that waited for itself would never settle
    if (resolution === promise) {
      // 2.d.i.
      const selfResolutionError = createError('TypeError', 'a promise cannot be resolved with itself');
      // 2.d.ii.
      RejectPromise(promise, selfResolutionError);
      // 2.d.iii.
      return undefined;
    }
    // 2.e. a primitive cannot be a thenable, so it fulfills at once
    if (!isObject(resolution)) {
      // 2.e.i.
      FulfillPromise(promise, resolution);
      // 2.e.ii.
      return undefined;
    }
    // 2.f. then is read now, though it is called later
    const then = completionOf(() => Get(resolution, 'then'));
    // 2.g. a then getter that throws rejects the promise
    if (isAbrupt(then)) {
      // 2.g.i.
      RejectPromise(promise, then.value);
      // 2.g.ii.
      return undefined;
    }
    // 2.h.
    const thenAction = then;
    // 2.i. only an object with a then method is followed; any other is the value itself
    if (!IsCallable(thenAction)) {
      // 2.i.i.
      FulfillPromise(promise, resolution);
      // 2.i.ii.
      return undefined;
    }
    // 2.j.
    const thenJobCallback = HostMakeJobCallback(thenAction);
    // 2.k. following a thenable, even a promise, takes a job of its own
    const job = NewPromiseResolveThenableJob(promise, resolution, thenJobCallback);
    // 2.l. the promise stays pending meanwhile
    agent.host.enqueuePromiseJob(job.job, job.realm);
    // 2.m.
    return undefined;
  };
  // 3.
  const resolve = CreateBuiltinFunction(resolveSteps, 1, '');
  // 4.
  const rejectSteps: BuiltinSteps = ([reason]) => {
    // 4.a. a second call of resolve or reject is ignored without an error
    if (promiseOrEmpty === undefined) return undefined;
    // 4.b.
    const promise = promiseOrEmpty;
    // 4.c.
    promiseOrEmpty = undefined;
    // 4.d. a reason is never unwrapped, even if it is a promise
    RejectPromise(promise, reason);
    // 4.e.
    return undefined;
  };
  // 5.
  const reject = CreateBuiltinFunction(rejectSteps, 1, '');
  // 6.
  return { resolve, reject };
}
