import {
  BuiltinFunction,
  type BuiltinSteps,
  Call,
  Construct,
  CreateBuiltinFunction,
  describe,
  fastPaths,
  Get,
  IntrinsicCapability,
  IsConstructor,
  IsPromise,
  type ObjectValue,
  requireCallable,
  type ResolvingFunctions,
  type ThrowCompletion,
  throwTypeError,
  type Value,
} from '../index.ts';

/** A PromiseCapability Record. */
export interface PromiseCapability extends ResolvingFunctions {
  readonly promise: ObjectValue;
}

/**
 * @spec sec-newpromisecapability
 * @shortcut spec/promises/intrinsic-capability.ts
 */
export function NewPromiseCapability(ctor: Value): PromiseCapability {
  if (fastPaths && ctor instanceof BuiltinFunction && ctor === ctor.realm.intrinsic('%Promise%')) {
    return new IntrinsicCapability(ctor.realm);
  }
  // 1.
  if (!IsConstructor(ctor)) throwTypeError(`cannot make a promise with ${describe(ctor)}: it is not a constructor`);
  // 2-3.
  const resolvingFuncs: { resolve: Value; reject: Value } = { resolve: undefined, reject: undefined };
  // 4. a promise of any class is settled through the functions that its constructor hands out
  const executorClosure: BuiltinSteps = ([resolve, reject]) => {
    // 4.a.
    if (resolvingFuncs.resolve !== undefined) throwTypeError('the executor has been given a resolve function already');
    // 4.b.
    if (resolvingFuncs.reject !== undefined) throwTypeError('the executor has been given a reject function already');
    // 4.c.
    resolvingFuncs.resolve = resolve;
    // 4.d.
    resolvingFuncs.reject = reject;
    // 4.e.
    return undefined;
  };
  // 5.
  const executor = CreateBuiltinFunction(executorClosure, 2, '');
  // 6. the constructor is expected to hand its two functions to the executor
  const promise = Construct(ctor, [executor]);
  // 7.
  requireCallable(resolvingFuncs.resolve, 'what a promise constructor gives its executor as resolve');
  // 8.
  requireCallable(resolvingFuncs.reject, 'what a promise constructor gives its executor as reject');
  // 9.
  return { promise, resolve: resolvingFuncs.resolve, reject: resolvingFuncs.reject };
}

/** Call(capability.[[Resolve]], undefined, « resolution »). */
export function callResolve(capability: PromiseCapability, resolution: Value): Value {
  if (fastPaths && capability instanceof IntrinsicCapability && capability.tryFulfill(resolution)) return undefined;
  return Call(capability.resolve, undefined, [resolution]);
}

/** Call(capability.[[Reject]], undefined, « reason »). */
export function callReject(capability: PromiseCapability, reason: Value): Value {
  if (fastPaths && capability instanceof IntrinsicCapability && capability.tryReject(reason)) return undefined;
  return Call(capability.reject, undefined, [reason]);
}

/**
 * What IfAbruptRejectPromise returns for an abrupt completion.
 * @covers sec-ifabruptrejectpromise
 */
export function rejectedPromise(completion: ThrowCompletion, capability: PromiseCapability): ObjectValue {
  callReject(capability, completion.value);
  return capability.promise;
}

/** @spec sec-promise-resolve */
export function PromiseResolve(ctor: ObjectValue, resolution: Value): ObjectValue {
  // 1. only a real promise can be passed through; other thenables are always wrapped
  if (IsPromise(resolution)) {
    // 1.a.
    const resolutionCtor = Get(resolution, 'constructor');
    // 1.b. a promise of the same constructor is not wrapped, which saves await two turns
    if (resolutionCtor === ctor) return resolution;
  }
  // 2.
  const promiseCapability = NewPromiseCapability(ctor);
  // 3. a plain value fulfills it at once, and a thenable is followed in a later job
  callResolve(promiseCapability, resolution);
  // 4.
  return promiseCapability.promise;
}
