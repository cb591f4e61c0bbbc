import {
  type Arguments,
  type BuiltinSteps,
  Call,
  callReject,
  completionOf,
  type Constructor,
  CreateArrayFromList,
  CreateBuiltinFunction,
  createError,
  DefinePropertyOrThrow,
  type FunctionObject,
  GetIterator,
  Invoke,
  isAbrupt,
  isDone,
  IteratorClose,
  type IteratorRecord,
  IteratorStepValue,
  NewPromiseCapability,
  type ObjectValue,
  type PromiseCapability,
  rejectedPromise,
  type Value,
} from '../../spec/index.ts';
import { GetPromiseResolve } from './constructor.ts';

/** @spec sec-promise.any */
export function Promise_any([iterable]: Arguments, thisValue: Value): Value {
  // 1.
  const ctor = thisValue;
  // 2.
  const promiseCapability = NewPromiseCapability(ctor);
  // 3.
  const promiseResolve = completionOf(() => GetPromiseResolve(ctor as Constructor));
  // 4. from here on, an exception rejects the result
  if (isAbrupt(promiseResolve)) return rejectedPromise(promiseResolve, promiseCapability);
  // 5.
  const iteratorRecord = completionOf(() => GetIterator(iterable, 'sync'));
  // 6.
  if (isAbrupt(iteratorRecord)) return rejectedPromise(iteratorRecord, promiseCapability);
  // 7.
  const result = completionOf(() => PerformPromiseAny(iteratorRecord, ctor, promiseCapability, promiseResolve));
  // 8.
  if (isAbrupt(result)) {
    // 8.a. the exception outlasts whatever closing does
    if (!iteratorRecord.done) completionOf(() => IteratorClose(iteratorRecord, result));
    // 8.b.
    return rejectedPromise(result, promiseCapability);
  }
  // 9.
  return result;
}

/** @spec sec-performpromiseany */
function PerformPromiseAny(
  iteratorRecord: IteratorRecord,
  ctor: Value,
  resultCapability: PromiseCapability,
  promiseResolve: FunctionObject,
): Value {
  // 1.
  const errors: Value[] = [];
  // 2-3. the iteration itself counts as one, so the count cannot reach zero before it ends
  let remainingElementsCount = 1;
  // 4.
  let index = 0;
  // 5.
  for (;;) {
    // 5.a.
    const next = IteratorStepValue(iteratorRecord);
    // 5.b.
    if (isDone(next)) {
      // 5.b.i.
      remainingElementsCount--;
      // 5.b.ii.
      if (remainingElementsCount === 0) {
        // 5.b.ii.1-2. nothing is left that could be fulfilled, as when there were no elements
        const aggregateError = allRejectedError(errors);
        // 5.b.ii.3.
        callReject(resultCapability, aggregateError);
      }
      // 5.b.iii.
      return resultCapability.promise;
    }
    // 5.c.
    errors.push(undefined);
    // 5.d. a plain value is wrapped in a promise; a function is not called
    const nextPromise = Call(promiseResolve, ctor, [next]);
    const thisIndex = index;
    let alreadyCalled = false;
    // 5.e.
    const rejectedSteps: BuiltinSteps = ([error]) => {
      // 5.e.i. its slots are variables of the closure
      // 5.e.ii. a thenable may call back twice, and must count once
      if (alreadyCalled) return undefined;
      // 5.e.iii.
      alreadyCalled = true;
      // 5.e.iv-v. kept in the order of the input, whichever settles first
      errors[thisIndex] = error;
      // 5.e.vi.
      remainingElementsCount--;
      // 5.e.vii. the result is rejected only when every element has been
      if (remainingElementsCount === 0) {
        // 5.e.vii.1-2.
        const aggregateError = allRejectedError(errors);
        // 5.e.vii.3.
        return callReject(resultCapability, aggregateError);
      }
      // 5.e.viii.
      return undefined;
    };
    // 5.f-h.
    const onRejected = CreateBuiltinFunction(rejectedSteps, 1, '');
    // 5.i.
    index++;
    // 5.j.
    remainingElementsCount++;
    // 5.k. the first fulfillment resolves the result
    Invoke(nextPromise, 'then', [resultCapability.resolve, onRejected]);
  }
}

function allRejectedError(errors: Arguments): ObjectValue {
  const error = createError(
    'AggregateError',
    errors.length === 0 ? 'Promise.any was given no promises' : 'all the promises were rejected',
  );
  DefinePropertyOrThrow(error, 'errors', {
    configurable: true,
    enumerable: false,
    writable: true,
    value: CreateArrayFromList(errors),
  });
  return error;
}
