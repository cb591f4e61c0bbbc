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

/** @spec sec-createresolvingfunctions */
export function CreateResolvingFunctions(toResolve: PromiseObject): ResolvingFunctions {
  // 1. the two functions share this, so only the first call of either counts
  let promiseOrEmpty: PromiseObject | undefined = toResolve;
  // 2.
  const resolveSteps: BuiltinSteps = ([resolution]) => {
    // 2.a.
    if (promiseOrEmpty === undefined) return undefined;
    // 2.b.
    const promise = promiseOrEmpty;
    // 2.c.
    promiseOrEmpty = undefined;
    // 2.d.
    if (resolution === promise) {
      // 2.d.i.
      const selfResolutionError = createError('TypeError', 'a promise cannot be resolved with itself');
      // 2.d.ii.
      RejectPromise(promise, selfResolutionError);
      // 2.d.iii.
      return undefined;
    }
    // 2.e.
    if (!isObject(resolution)) {
      // 2.e.i.
      FulfillPromise(promise, resolution);
      // 2.e.ii.
      return undefined;
    }
    // 2.f. then is read now, though it is called later
    const then = completionOf(() => Get(resolution, 'then'));
    // 2.g.
    if (isAbrupt(then)) {
      // 2.g.i.
      RejectPromise(promise, then.value);
      // 2.g.ii.
      return undefined;
    }
    // 2.h.
    const thenAction = then;
    // 2.i.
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
    // 2.l.
    agent.host.enqueuePromiseJob(job.job, job.realm);
    // 2.m.
    return undefined;
  };
  // 3.
  const resolve = CreateBuiltinFunction(resolveSteps, 1, '');
  // 4.
  const rejectSteps: BuiltinSteps = ([reason]) => {
    // 4.a.
    if (promiseOrEmpty === undefined) return undefined;
    // 4.b.
    const promise = promiseOrEmpty;
    // 4.c.
    promiseOrEmpty = undefined;
    // 4.d.
    RejectPromise(promise, reason);
    // 4.e.
    return undefined;
  };
  // 5.
  const reject = CreateBuiltinFunction(rejectSteps, 1, '');
  // 6.
  return { resolve, reject };
}
