/** The methods of Iterator.prototype that read an iterator at once, to its end or to an answer. */

import {
  append,
  type Arguments,
  Call,
  completionOf,
  CreateArrayFromList,
  describe,
  GetIteratorDirect,
  IfAbruptCloseIterator,
  IsCallable,
  isDone,
  IteratorClose,
  IteratorStepValue,
  requireObject,
  throwTypeError,
  ToBoolean,
  type Value,
} from '../../spec/index.ts';
import { closeAndThrow, unopened } from './closing.ts';

/** @spec sec-iterator.prototype.every */
export function Iterator_prototype_every([predicate]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = thisValue;
  // 2.
  requireObject(obj, 'the this of every');
  // 3. next is not read until the argument has been checked
  let iterated = unopened(obj);
  // 4.
  if (!IsCallable(predicate)) {
    // 4.a-b.
    closeAndThrow(iterated, 'TypeError', `the argument of every must be a function, not ${describe(predicate)}`);
  }
  // 5.
  iterated = GetIteratorDirect(obj);
  // 6.
  let counter = 0;
  // 7.
  for (;;) {
    // 7.a.
    const value = IteratorStepValue(iterated);
    // 7.b.
    if (isDone(value)) return true;
    // 7.c.
    const result = completionOf((): Value => Call(predicate, undefined, [value, counter]));
    // 7.d.
    IfAbruptCloseIterator(result, iterated);
    // 7.e. stopping early closes the iterator
    if (!ToBoolean(result)) return IteratorClose(iterated, false);
    // 7.f-g.
    counter++;
  }
}

/** @spec sec-iterator.prototype.find */
export function Iterator_prototype_find([predicate]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = thisValue;
  // 2.
  requireObject(obj, 'the this of find');
  // 3. next is not read until the argument has been checked
  let iterated = unopened(obj);
  // 4.
  if (!IsCallable(predicate)) {
    // 4.a-b.
    closeAndThrow(iterated, 'TypeError', `the argument of find must be a function, not ${describe(predicate)}`);
  }
  // 5.
  iterated = GetIteratorDirect(obj);
  // 6.
  let counter = 0;
  // 7.
  for (;;) {
    // 7.a.
    const value = IteratorStepValue(iterated);
    // 7.b.
    if (isDone(value)) return undefined;
    // 7.c.
    const result = completionOf((): Value => Call(predicate, undefined, [value, counter]));
    // 7.d.
    IfAbruptCloseIterator(result, iterated);
    // 7.e. stopping early closes the iterator
    if (ToBoolean(result)) return IteratorClose(iterated, value);
    // 7.f-g.
    counter++;
  }
}

/** @spec sec-iterator.prototype.foreach */
export function Iterator_prototype_forEach([procedure]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = thisValue;
  // 2.
  requireObject(obj, 'the this of forEach');
  // 3. next is not read until the argument has been checked
  let iterated = unopened(obj);
  // 4.
  if (!IsCallable(procedure)) {
    // 4.a-b.
    closeAndThrow(iterated, 'TypeError', `the argument of forEach must be a function, not ${describe(procedure)}`);
  }
  // 5.
  iterated = GetIteratorDirect(obj);
  // 6.
  let counter = 0;
  // 7.
  for (;;) {
    // 7.a.
    const value = IteratorStepValue(iterated);
    // 7.b.
    if (isDone(value)) return undefined;
    // 7.c.
    const result = completionOf((): Value => Call(procedure, undefined, [value, counter]));
    // 7.d.
    IfAbruptCloseIterator(result, iterated);
    // 7.e-f.
    counter++;
  }
}

/** @spec sec-iterator.prototype.reduce */
export function Iterator_prototype_reduce(args: Arguments, thisValue: Value): Value {
  const [reducer, initialValue] = args;
  // 1.
  const obj = thisValue;
  // 2.
  requireObject(obj, 'the this of reduce');
  // 3. next is not read until the argument has been checked
  let iterated = unopened(obj);
  // 4.
  if (!IsCallable(reducer)) {
    // 4.a-b.
    closeAndThrow(iterated, 'TypeError', `the argument of reduce must be a function, not ${describe(reducer)}`);
  }
  // 5.
  iterated = GetIteratorDirect(obj);
  let accumulator: Value, counter: number;
  // 6.
  if (args.length < 2) {
    // 6.a.
    const first = IteratorStepValue(iterated);
    // 6.b.
    if (isDone(first)) throwTypeError('cannot reduce an empty iterator with no initial value');
    accumulator = first;
    // 6.c.
    counter = 1;
  } else {
    // 7.
    // 7.a.
    accumulator = initialValue;
    // 7.b.
    counter = 0;
  }
  // 8.
  for (;;) {
    // 8.a.
    const value = IteratorStepValue(iterated);
    // 8.b.
    if (isDone(value)) return accumulator;
    // 8.c.
    const result = completionOf((): Value => Call(reducer, undefined, [accumulator, value, counter]));
    // 8.d.
    IfAbruptCloseIterator(result, iterated);
    // 8.e.
    accumulator = result;
    // 8.f-g.
    counter++;
  }
}

/** @spec sec-iterator.prototype.some */
export function Iterator_prototype_some([predicate]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = thisValue;
  // 2.
  requireObject(obj, 'the this of some');
  // 3. next is not read until the argument has been checked
  let iterated = unopened(obj);
  // 4.
  if (!IsCallable(predicate)) {
    // 4.a-b.
    closeAndThrow(iterated, 'TypeError', `the argument of some must be a function, not ${describe(predicate)}`);
  }
  // 5.
  iterated = GetIteratorDirect(obj);
  // 6.
  let counter = 0;
  // 7.
  for (;;) {
    // 7.a.
    const value = IteratorStepValue(iterated);
    // 7.b.
    if (isDone(value)) return false;
    // 7.c.
    const result = completionOf((): Value => Call(predicate, undefined, [value, counter]));
    // 7.d.
    IfAbruptCloseIterator(result, iterated);
    // 7.e. stopping early closes the iterator
    if (ToBoolean(result)) return IteratorClose(iterated, true);
    // 7.f-g.
    counter++;
  }
}

/** @spec sec-iterator.prototype.toarray */
export function Iterator_prototype_toArray(_args: Arguments, thisValue: Value): Value {
  // 1.
  const obj = thisValue;
  // 2.
  requireObject(obj, 'the this of toArray');
  // 3.
  const iterated = GetIteratorDirect(obj);
  // 4.
  const items: Value[] = [];
  // 5.
  for (;;) {
    // 5.a.
    const value = IteratorStepValue(iterated);
    // 5.b.
    if (isDone(value)) return CreateArrayFromList(items);
    // 5.c.
    append(items, value);
  }
}
