import {
  type Arguments,
  type BuiltinSteps,
  Call,
  callResolve,
  completionOf,
  type Constructor,
  CreateArrayFromList,
  CreateBuiltinFunction,
  CreateDataPropertyOrThrow,
  type FunctionObject,
  GetIterator,
  intrinsic,
  Invoke,
  isAbrupt,
  isDone,
  IteratorClose,
  type IteratorRecord,
  IteratorStepValue,
  NewPromiseCapability,
  type ObjectValue,
  OrdinaryObjectCreate,
  type PromiseCapability,
  rejectedPromise,
  type Value,
} from '../../spec/index.ts';
import { GetPromiseResolve } from './constructor.ts';

/** @spec sec-promise.allsettled */
export function Promise_allSettled([iterable]: Arguments, thisValue: Value): Value {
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
  const result = completionOf(() => PerformPromiseAllSettled(iteratorRecord, ctor, promiseCapability, promiseResolve));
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

/** @spec sec-performpromiseallsettled */
function PerformPromiseAllSettled(
  iteratorRecord: IteratorRecord,
  ctor: Value,
  resultCapability: PromiseCapability,
  promiseResolve: FunctionObject,
): Value {
  // 1.
  const values: Value[] = [];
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
        // 5.b.ii.1. nothing is left to wait for, as when there were no elements
        const valuesArray = CreateArrayFromList(values);
        // 5.b.ii.2.
        callResolve(resultCapability, valuesArray);
      }
      // 5.b.iii.
      return resultCapability.promise;
    }
    // 5.c.
    values.push(undefined);
    // 5.d. a plain value is wrapped in a promise; a function is not called
    const nextPromise = Call(promiseResolve, ctor, [next]);
    const thisIndex = index;
    // 5.e. shared by the element's two handlers
    let alreadyCalled = false;
    // 5.f.
    const fulfilledSteps: BuiltinSteps = ([value]) => {
      // 5.f.i. its slots are variables of the closure
      // 5.f.ii. a thenable may call back twice, and must count once
      if (alreadyCalled) return undefined;
      // 5.f.iii.
      alreadyCalled = true;
      // 5.f.iv-vi.
      const obj = outcomeObject('fulfilled', value);
      // 5.f.vii-viii. kept in the order of the input, whichever settles first
      values[thisIndex] = obj;
      // 5.f.ix.
      remainingElementsCount--;
      // 5.f.x.
      if (remainingElementsCount === 0) {
        // 5.f.x.1.
        const valuesArray = CreateArrayFromList(values);
        // 5.f.x.2.
        return callResolve(resultCapability, valuesArray);
      }
      // 5.f.xi.
      return undefined;
    };
    // 5.g-i.
    const onFulfilled = CreateBuiltinFunction(fulfilledSteps, 1, '');
    // 5.j.
    const rejectedSteps: BuiltinSteps = ([error]) => {
      // 5.j.i. its slots are variables of the closure
      // 5.j.ii. a thenable may call back twice, and must count once
      if (alreadyCalled) return undefined;
      // 5.j.iii.
      alreadyCalled = true;
      // 5.j.iv-vi.
      const obj = outcomeObject('rejected', error);
      // 5.j.vii-viii.
      values[thisIndex] = obj;
      // 5.j.ix.
      remainingElementsCount--;
      // 5.j.x.
      if (remainingElementsCount === 0) {
        // 5.j.x.1.
        const valuesArray = CreateArrayFromList(values);
        // 5.j.x.2. fulfilled, even if every element was rejected
        return callResolve(resultCapability, valuesArray);
      }
      // 5.j.xi.
      return undefined;
    };
    // 5.k-m.
    const onRejected = CreateBuiltinFunction(rejectedSteps, 1, '');
    // 5.n.
    index++;
    // 5.o.
    remainingElementsCount++;
    // 5.p. both outcomes are handled, so no element can reject the result
    Invoke(nextPromise, 'then', [onFulfilled, onRejected]);
  }
}

function outcomeObject(status: 'fulfilled' | 'rejected', result: Value): ObjectValue {
  const obj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  CreateDataPropertyOrThrow(obj, 'status', status);
  CreateDataPropertyOrThrow(obj, status === 'fulfilled' ? 'value' : 'reason', result);
  return obj;
}
