import {
  type Arguments,
  Call,
  completionOf,
  type Constructor,
  type FunctionObject,
  GetIterator,
  Invoke,
  isAbrupt,
  isDone,
  IteratorClose,
  type IteratorRecord,
  IteratorStepValue,
  NewPromiseCapability,
  type PromiseCapability,
  rejectedPromise,
  type Value,
} from '../../spec/index.ts';
import { GetPromiseResolve } from './constructor.ts';

/** @spec sec-promise.race */
export function Promise_race([iterable]: Arguments, thisValue: Value): Value {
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
  const result = completionOf(() => PerformPromiseRace(iteratorRecord, ctor, promiseCapability, promiseResolve));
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

/** @spec sec-performpromiserace */
function PerformPromiseRace(
  iteratorRecord: IteratorRecord,
  ctor: Value,
  resultCapability: PromiseCapability,
  promiseResolve: FunctionObject,
): Value {
  // 1.
  for (;;) {
    // 1.a.
    const next = IteratorStepValue(iteratorRecord);
    // 1.b.
    if (isDone(next)) {
      // 1.b.i. with no elements, the result stays pending for ever
      return resultCapability.promise;
    }
    // 1.c. a plain value is wrapped in a promise that is fulfilled already
    const nextPromise = Call(promiseResolve, ctor, [next]);
    // 1.d. the first to settle decides, either way; the others run on, and are ignored
    Invoke(nextPromise, 'then', [resultCapability.resolve, resultCapability.reject]);
  }
}
