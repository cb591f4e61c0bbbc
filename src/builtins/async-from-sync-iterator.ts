/** No program can reach these objects, so each method is called by the engine alone, with one argument or none. */

import {
  type Arguments,
  assert,
  AsyncFromSyncIterator,
  type BuiltinSteps,
  Call,
  callReject,
  callResolve,
  completionOf,
  createError,
  createHiddenHandler,
  CreateIteratorResultObject,
  describe,
  GetMethod,
  intrinsic,
  type IntrinsicTable,
  isAbrupt,
  isObject,
  IteratorClose,
  IteratorComplete,
  IteratorNext,
  type IteratorRecord,
  IteratorValue,
  NewPromiseCapability,
  type ObjectValue,
  PerformPromiseThen,
  type PromiseCapability,
  type PromiseObject,
  PromiseResolve,
  rejectedPromise,
  ThrowCompletion,
  type Value,
} from '../spec/index.ts';
import { builtinObject, method } from './define.ts';

/** @spec sec-%asyncfromsynciteratorprototype%.next */
function AsyncFromSyncIteratorPrototype_next(args: Arguments, obj: Value): Value {
  // 1-2.
  assert(obj instanceof AsyncFromSyncIterator);
  // 3.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 4.
  const syncIteratorRecord = obj.syncIteratorRecord;
  let result;
  // 5.
  if (args.length > 0) {
    // 5.a.
    result = completionOf(() => IteratorNext(syncIteratorRecord, args));
  } else {
    // 6.
    // 6.a. an absent value stays absent
    result = completionOf(() => IteratorNext(syncIteratorRecord));
  }
  // 7.
  if (isAbrupt(result)) return rejectedPromise(result, promiseCapability);
  // 8.
  return AsyncFromSyncIteratorContinuation(result, promiseCapability, syncIteratorRecord, true);
}

/** @spec sec-%asyncfromsynciteratorprototype%.return */
function AsyncFromSyncIteratorPrototype_return(args: Arguments, obj: Value): Value {
  // 1-2.
  assert(obj instanceof AsyncFromSyncIterator);
  // 3.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 4.
  const syncIteratorRecord = obj.syncIteratorRecord;
  // 5.
  const syncIterator = syncIteratorRecord.iterator;
  // 6.
  const returnMethod = completionOf(() => GetMethod(syncIterator, 'return'));
  // 7.
  if (isAbrupt(returnMethod)) return rejectedPromise(returnMethod, promiseCapability);
  // 8.
  if (returnMethod === undefined) {
    // 8.a.
    const iteratorResult = CreateIteratorResultObject(args[0], true);
    // 8.b.
    callResolve(promiseCapability, iteratorResult);
    // 8.c.
    return promiseCapability.promise;
  }
  let result;
  // 9.
  if (args.length > 0) {
    // 9.a.
    result = completionOf(() => Call(returnMethod, syncIterator, args));
  } else {
    // 10.
    // 10.a. an absent value stays absent
    result = completionOf(() => Call(returnMethod, syncIterator));
  }
  // 11.
  if (isAbrupt(result)) return rejectedPromise(result, promiseCapability);
  // 12.
  if (!isObject(result)) {
    // 12.a.
    callReject(promiseCapability, badResultError('return', result));
    // 12.b.
    return promiseCapability.promise;
  }
  // 13.
  return AsyncFromSyncIteratorContinuation(result, promiseCapability, syncIteratorRecord, false);
}

/** @spec sec-%asyncfromsynciteratorprototype%.throw */
function AsyncFromSyncIteratorPrototype_throw(args: Arguments, obj: Value): Value {
  // 1-2.
  assert(obj instanceof AsyncFromSyncIterator);
  // 3.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 4.
  const syncIteratorRecord = obj.syncIteratorRecord;
  // 5.
  const syncIterator = syncIteratorRecord.iterator;
  // 6.
  const throwMethod = completionOf(() => GetMethod(syncIterator, 'throw'));
  // 7.
  if (isAbrupt(throwMethod)) return rejectedPromise(throwMethod, promiseCapability);
  // 8.
  if (throwMethod === undefined) {
    // 8.a-c. the iterator cannot take the exception, but may still clean up
    const result = completionOf(() => IteratorClose(syncIteratorRecord, undefined));
    // 8.d.
    if (isAbrupt(result)) return rejectedPromise(result, promiseCapability);
    // 8.e-g.
    callReject(promiseCapability, createError('TypeError', 'the iterator has no throw method'));
    // 8.h.
    return promiseCapability.promise;
  }
  let result;
  // 9.
  if (args.length > 0) {
    // 9.a.
    result = completionOf(() => Call(throwMethod, syncIterator, args));
  } else {
    // 10.
    // 10.a. an absent value stays absent
    result = completionOf(() => Call(throwMethod, syncIterator));
  }
  // 11.
  if (isAbrupt(result)) return rejectedPromise(result, promiseCapability);
  // 12.
  if (!isObject(result)) {
    // 12.a.
    callReject(promiseCapability, badResultError('throw', result));
    // 12.b.
    return promiseCapability.promise;
  }
  // 13.
  return AsyncFromSyncIteratorContinuation(result, promiseCapability, syncIteratorRecord, true);
}

function badResultError(methodName: string, result: Value): ObjectValue {
  return createError(
    'TypeError',
    `the result of an iterator's ${methodName} method must be an object, not ${describe(result)}`,
  );
}

/** @spec sec-asyncfromsynciteratorcontinuation */
function AsyncFromSyncIteratorContinuation(
  result: ObjectValue,
  promiseCapability: PromiseCapability,
  syncIteratorRecord: IteratorRecord,
  closeOnRejection: boolean,
): Value {
  // 1-2.
  const done = completionOf(() => IteratorComplete(result));
  // 3.
  if (isAbrupt(done)) return rejectedPromise(done, promiseCapability);
  // 4.
  const value = completionOf(() => IteratorValue(result));
  // 5.
  if (isAbrupt(value)) return rejectedPromise(value, promiseCapability);
  // 6. the value may be a promise, and is waited for
  const valueWrapper = completionOf(() => PromiseResolve(intrinsic('%Promise%'), value) as PromiseObject);
  // 7.
  if (isAbrupt(valueWrapper) && !done && closeOnRejection) {
    // 7.a. the exception outlasts whatever closing does
    completionOf(() => IteratorClose(syncIteratorRecord, valueWrapper));
  }
  // 8.
  if (isAbrupt(valueWrapper)) return rejectedPromise(valueWrapper, promiseCapability);
  // 9.
  const repackage: BuiltinSteps = ([v]) => {
    // 9.a.
    return CreateIteratorResultObject(v, done);
  };
  // 10-11.
  const onFulfilled = createHiddenHandler(repackage);
  let onRejected;
  // 12.
  if (done || !closeOnRejection) {
    // 12.a.
    onRejected = undefined;
  } else {
    // 13.
    // 13.a.
    const closeIterator: BuiltinSteps = ([error]) => {
      // 13.a.i. the loop will not close an iterator whose next has failed, so that is done here
      return IteratorClose(syncIteratorRecord, new ThrowCompletion(error));
    };
    // 13.b-c.
    onRejected = createHiddenHandler(closeIterator);
  }
  // 14.
  PerformPromiseThen(valueWrapper, onFulfilled, onRejected, promiseCapability);
  // 15.
  return promiseCapability.promise;
}

export const asyncFromSyncIteratorIntrinsics: IntrinsicTable = {
  '%AsyncFromSyncIteratorPrototype%': builtinObject({
    inherits: '%AsyncIteratorPrototype%',
    members: () => [
      method('next', 0, AsyncFromSyncIteratorPrototype_next),
      method('return', 0, AsyncFromSyncIteratorPrototype_return),
      method('throw', 0, AsyncFromSyncIteratorPrototype_throw),
    ],
  }),
};
