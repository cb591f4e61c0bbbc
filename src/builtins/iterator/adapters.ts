/** The methods of Iterator.prototype that return a lazy iterator over another. */

import { Completion, Yield } from '../../evaluator/index.ts';
import {
  type Arguments,
  Call,
  completionOf,
  describe,
  type Done,
  type Evaluator,
  GetIteratorDirect,
  GetIteratorFlattenable,
  IfAbruptCloseIterator,
  isAbrupt,
  IsCallable,
  isDone,
  IteratorClose,
  IteratorStep,
  IteratorStepValue,
  requireObject,
  ToBoolean,
  ToIntegerOrInfinity,
  ToNumber,
  unwrap,
  type Value,
} from '../../spec/index.ts';
import { closeAndThrow, unopened } from './closing.ts';
import { createIteratorHelper } from './helper.ts';

/** @spec sec-iterator.prototype.drop */
export function Iterator_prototype_drop([limit]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = thisValue;
  // 2.
  requireObject(obj, 'the this of drop');
  // 3. next is not read until the argument has been checked
  let iterated = unopened(obj);
  // 4.
  const numberLimit = completionOf(() => ToNumber(limit));
  // 5.
  IfAbruptCloseIterator(numberLimit, iterated);
  // 6.
  if (Number.isNaN(numberLimit)) {
    // 6.a-b.
    closeAndThrow(iterated, 'RangeError', `the limit of drop must be a number, not ${describe(limit)}`);
  }
  // 7.
  if (Number.isFinite(numberLimit) && numberLimit > Number.MAX_SAFE_INTEGER) {
    // 7.a-b.
    closeAndThrow(iterated, 'RangeError', `the limit of drop, ${numberLimit}, is finite but too large to count to`);
  }
  // 8.
  const intLimit = ToIntegerOrInfinity(numberLimit);
  // 9.
  if (intLimit < 0) {
    // 9.a-b.
    closeAndThrow(iterated, 'RangeError', `the limit of drop, ${numberLimit}, is negative`);
  }
  // 10.
  iterated = GetIteratorDirect(obj);
  // 11. runs only as the result is iterated
  function* closure(): Evaluator<Value> {
    // 11.a.
    let remaining = intLimit;
    // 11.b.
    while (remaining > 0) {
      // 11.b.i.
      remaining--;
      // 11.b.ii. a dropped result's value is not read
      const next = IteratorStep(iterated);
      // 11.b.iii.
      if (isDone(next)) return undefined;
    }
    // 11.c.
    for (;;) {
      // 11.c.i.
      const value = IteratorStepValue(iterated);
      // 11.c.ii.
      if (isDone(value)) return undefined;
      // 11.c.iii.
      const completion = yield* Completion(Yield(value));
      // 11.c.iv.
      IfAbruptCloseIterator(completion, iterated);
    }
  }
  // 12-14.
  return createIteratorHelper(closure, [iterated]);
}

/** @spec sec-iterator.prototype.filter */
export function Iterator_prototype_filter([predicate]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = thisValue;
  // 2.
  requireObject(obj, 'the this of filter');
  // 3. next is not read until the argument has been checked
  let iterated = unopened(obj);
  // 4.
  if (!IsCallable(predicate)) {
    // 4.a-b.
    closeAndThrow(iterated, 'TypeError', `the argument of filter must be a function, not ${describe(predicate)}`);
  }
  // 5.
  iterated = GetIteratorDirect(obj);
  // 6. runs only as the result is iterated
  function* closure(): Evaluator<Value> {
    // 6.a.
    let counter = 0;
    // 6.b.
    for (;;) {
      // 6.b.i.
      const value = IteratorStepValue(iterated);
      // 6.b.ii.
      if (isDone(value)) return undefined;
      // 6.b.iii.
      const selected = completionOf(() => Call(predicate, undefined, [value, counter]));
      // 6.b.iv.
      IfAbruptCloseIterator(selected, iterated);
      // 6.b.v.
      if (ToBoolean(selected)) {
        // 6.b.v.1.
        const completion = yield* Completion(Yield(value));
        // 6.b.v.2.
        IfAbruptCloseIterator(completion, iterated);
      }
      // 6.b.vi-vii.
      counter++;
    }
  }
  // 7-9.
  return createIteratorHelper(closure, [iterated]);
}

/** @spec sec-iterator.prototype.flatmap */
export function Iterator_prototype_flatMap([mapper]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = thisValue;
  // 2.
  requireObject(obj, 'the this of flatMap');
  // 3. next is not read until the argument has been checked
  let iterated = unopened(obj);
  // 4.
  if (!IsCallable(mapper)) {
    // 4.a-b.
    closeAndThrow(iterated, 'TypeError', `the argument of flatMap must be a function, not ${describe(mapper)}`);
  }
  // 5.
  iterated = GetIteratorDirect(obj);
  // 6. runs only as the result is iterated
  function* closure(): Evaluator<Value> {
    // 6.a.
    let counter = 0;
    // 6.b.
    for (;;) {
      // 6.b.i.
      const value = IteratorStepValue(iterated);
      // 6.b.ii.
      if (isDone(value)) return undefined;
      // 6.b.iii.
      const mapped = completionOf(() => Call(mapper, undefined, [value, counter]));
      // 6.b.iv.
      IfAbruptCloseIterator(mapped, iterated);
      // 6.b.v. a string is refused, not split
      const innerIterator = completionOf(() => GetIteratorFlattenable(mapped, 'reject-primitives'));
      // 6.b.vi.
      IfAbruptCloseIterator(innerIterator, iterated);
      // 6.b.vii.
      let innerAlive = true;
      // 6.b.viii.
      while (innerAlive) {
        // 6.b.viii.1.
        const innerValue = completionOf((): Value | Done => IteratorStepValue(innerIterator));
        // 6.b.viii.2.
        IfAbruptCloseIterator(innerValue, iterated);
        // 6.b.viii.3.
        if (isDone(innerValue)) {
          // 6.b.viii.3.a.
          innerAlive = false;
        } else {
          // 6.b.viii.4.
          // 6.b.viii.4.a.
          const completion = yield* Completion(Yield(innerValue));
          // 6.b.viii.4.b.
          if (isAbrupt(completion)) {
            // 6.b.viii.4.b.i. the inner iterator is closed first
            const backupCompletion = completionOf(() => IteratorClose(innerIterator, completion));
            // 6.b.viii.4.b.ii.
            IfAbruptCloseIterator(backupCompletion, iterated);
            // 6.b.viii.4.b.iii.
            return unwrap(IteratorClose(iterated, completion));
          }
        }
      }
      // 6.b.ix-x.
      counter++;
    }
  }
  // 7-9.
  return createIteratorHelper(closure, [iterated]);
}

/** @spec sec-iterator.prototype.map */
export function Iterator_prototype_map([mapper]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = thisValue;
  // 2.
  requireObject(obj, 'the this of map');
  // 3. next is not read until the argument has been checked
  let iterated = unopened(obj);
  // 4.
  if (!IsCallable(mapper)) {
    // 4.a-b.
    closeAndThrow(iterated, 'TypeError', `the argument of map must be a function, not ${describe(mapper)}`);
  }
  // 5.
  iterated = GetIteratorDirect(obj);
  // 6. runs only as the result is iterated
  function* closure(): Evaluator<Value> {
    // 6.a.
    let counter = 0;
    // 6.b.
    for (;;) {
      // 6.b.i.
      const value = IteratorStepValue(iterated);
      // 6.b.ii.
      if (isDone(value)) return undefined;
      // 6.b.iii.
      const mapped = completionOf(() => Call(mapper, undefined, [value, counter]));
      // 6.b.iv.
      IfAbruptCloseIterator(mapped, iterated);
      // 6.b.v.
      const completion = yield* Completion(Yield(mapped));
      // 6.b.vi.
      IfAbruptCloseIterator(completion, iterated);
      // 6.b.vii-viii.
      counter++;
    }
  }
  // 7-9.
  return createIteratorHelper(closure, [iterated]);
}

/** @spec sec-iterator.prototype.take */
export function Iterator_prototype_take([limit]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = thisValue;
  // 2.
  requireObject(obj, 'the this of take');
  // 3. next is not read until the argument has been checked
  let iterated = unopened(obj);
  // 4.
  const numberLimit = completionOf(() => ToNumber(limit));
  // 5.
  IfAbruptCloseIterator(numberLimit, iterated);
  // 6.
  if (Number.isNaN(numberLimit)) {
    // 6.a-b.
    closeAndThrow(iterated, 'RangeError', `the limit of take must be a number, not ${describe(limit)}`);
  }
  // 7.
  if (Number.isFinite(numberLimit) && numberLimit > Number.MAX_SAFE_INTEGER) {
    // 7.a-b.
    closeAndThrow(iterated, 'RangeError', `the limit of take, ${numberLimit}, is finite but too large to count to`);
  }
  // 8.
  const intLimit = ToIntegerOrInfinity(numberLimit);
  // 9.
  if (intLimit < 0) {
    // 9.a-b.
    closeAndThrow(iterated, 'RangeError', `the limit of take, ${numberLimit}, is negative`);
  }
  // 10.
  iterated = GetIteratorDirect(obj);
  // 11. runs only as the result is iterated
  function* closure(): Evaluator<Value> {
    // 11.a.
    let remaining = intLimit;
    // 11.b.
    for (;;) {
      // 11.b.i.
      if (remaining === 0) {
        // 11.b.i.1. closed by the call of next after the last value
        return IteratorClose(iterated, undefined);
      }
      // 11.b.ii.
      remaining--;
      // 11.b.iii.
      const value = IteratorStepValue(iterated);
      // 11.b.iv.
      if (isDone(value)) return undefined;
      // 11.b.v.
      const completion = yield* Completion(Yield(value));
      // 11.b.vi.
      IfAbruptCloseIterator(completion, iterated);
    }
  }
  // 12-14.
  return createIteratorHelper(closure, [iterated]);
}
