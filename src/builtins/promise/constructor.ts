import {
  type Arguments,
  Call,
  callReject,
  callResolve,
  completionOf,
  type Constructor,
  CreateDataPropertyOrThrow,
  CreateResolvingFunctions,
  type FunctionObject,
  Get,
  intrinsic,
  isAbrupt,
  NewPromiseCapability,
  OrdinaryCreateFromConstructor,
  OrdinaryObjectCreate,
  PromiseObject,
  PromiseResolve,
  requireCallable,
  requireNewTarget,
  requireObject,
  type Value,
} from '../../spec/index.ts';

/**
 * @spec sec-promise-executor
 * @shortcut spec/promises/capability.ts
 */
export function Promise_constructor(
  [executor]: Arguments,
  _thisValue: Value,
  newTarget: Constructor | undefined,
): Value {
  // 1.
  requireNewTarget(newTarget);
  // 2.
  requireCallable(executor, "a promise's executor");
  // 3-8. pending, with no reactions yet
  const promise = OrdinaryCreateFromConstructor(newTarget, '%Promise.prototype%', PromiseObject);
  // 9. the two share one flag, so only the first call of either counts
  const resolvingFuncs = CreateResolvingFunctions(promise);
  // 10. the executor runs at once, before new returns; its result is ignored
  const completion = completionOf(() => Call(executor, undefined, [resolvingFuncs.resolve, resolvingFuncs.reject]));
  // 11. an exception does not reach the caller of new
  if (isAbrupt(completion)) {
    // 11.a. has no effect if the executor has called either function already
    Call(resolvingFuncs.reject, undefined, [completion.value]);
  }
  // 12.
  return promise;
}

/** @spec sec-getpromiseresolve */
export function GetPromiseResolve(promiseCtor: Constructor): FunctionObject {
  // 1. read once for all the elements
  const promiseResolve = Get(promiseCtor, 'resolve');
  // 2.
  requireCallable(promiseResolve, "a promise constructor's resolve property");
  // 3.
  return promiseResolve;
}

/** @spec sec-promise.reject */
export function Promise_reject([reason]: Arguments, thisValue: Value): Value {
  // 1-2.
  const promiseCapability = NewPromiseCapability(thisValue);
  // 3. the reason is never unwrapped, even if it is a promise
  callReject(promiseCapability, reason);
  // 4.
  return promiseCapability.promise;
}

/** @spec sec-promise.resolve */
export function Promise_resolve([resolution]: Arguments, thisValue: Value): Value {
  // 1.
  const ctor = thisValue;
  // 2.
  requireObject(ctor, 'the this of Promise.resolve');
  // 3. a promise of this very class comes back as it is, with no new promise and no job
  return PromiseResolve(ctor, resolution);
}

/** @spec sec-promise.try */
export function Promise_try([callback, ...args]: Arguments, thisValue: Value): Value {
  // 1.
  const ctor = thisValue;
  // 2.
  requireObject(ctor, 'the this of Promise.try');
  // 3.
  const promiseCapability = NewPromiseCapability(ctor);
  // 4. the callback runs at once
  const status = completionOf(() => Call(callback, undefined, args));
  // 5. even an exception thrown at once becomes a rejection
  if (isAbrupt(status)) {
    // 5.a.
    callReject(promiseCapability, status.value);
  } else {
    // 6.
    // 6.a.
    callResolve(promiseCapability, status);
  }
  // 7.
  return promiseCapability.promise;
}

/** @spec sec-promise.withResolvers */
export function Promise_withResolvers(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  const promiseCapability = NewPromiseCapability(thisValue);
  // 3.
  const obj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 4.
  CreateDataPropertyOrThrow(obj, 'promise', promiseCapability.promise);
  // 5.
  CreateDataPropertyOrThrow(obj, 'resolve', promiseCapability.resolve);
  // 6.
  CreateDataPropertyOrThrow(obj, 'reject', promiseCapability.reject);
  // 7.
  return obj;
}

/** @spec sec-get-promise-%symbol.species% */
export function get_Promise_species(_args: Arguments, thisValue: Value): Value {
  // 1.
  return thisValue;
}
