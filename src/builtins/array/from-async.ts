import { AsyncIteratorClose, Await, Completion } from '../../evaluator/index.ts';
import {
  type Abrupt,
  type Arguments,
  ArrayCreate,
  Call,
  completionOf,
  Construct,
  CreateAsyncFromSyncIterator,
  createError,
  createIndex,
  type Evaluator,
  getIndex,
  GetIteratorFromMethod,
  GetMethod,
  isAbrupt,
  IsConstructor,
  IteratorComplete,
  type IteratorRecord,
  IteratorValue,
  LengthOfArrayLike,
  type ObjectValue,
  requireCallable,
  requireObject,
  Set,
  Symbols,
  ThrowCompletion,
  ToObject,
  unwrap,
  type Value,
} from '../../spec/index.ts';

/** @spec sec-array.fromasync */
export function* Array_fromAsync([items, mapper, thisArg]: Arguments, ctor: Value): Evaluator<Value> {
  // 1-2.
  let mapping = false;
  // 3.
  if (mapper !== undefined) {
    // 3.a.
    requireCallable(mapper, 'the mapper');
    // 3.b.
    mapping = true;
  }
  // 4.
  let iteratorRecord: IteratorRecord | undefined = undefined;
  // 5.
  const usingAsyncIterator = GetMethod(items, Symbols.asyncIterator);
  // 6.
  if (usingAsyncIterator === undefined) {
    // 6.a.
    const usingSyncIterator = GetMethod(items, Symbols.iterator);
    // 6.b.
    if (usingSyncIterator !== undefined) {
      // 6.b.i. the wrapper awaits each value
      iteratorRecord = CreateAsyncFromSyncIterator(GetIteratorFromMethod(items, usingSyncIterator));
    }
  } else {
    // 7.
    // 7.a.
    iteratorRecord = GetIteratorFromMethod(items, usingAsyncIterator);
  }
  // 8.
  if (iteratorRecord !== undefined) {
    let array: ObjectValue;
    // 8.a.
    if (IsConstructor(ctor)) {
      // 8.a.i.
      array = Construct(ctor);
    } else {
      // 8.b.
      // 8.b.i.
      array = ArrayCreate(0);
    }
    // 8.c.
    let k = 0;
    // 8.d.
    for (;;) {
      // 8.d.i.
      if (k >= Number.MAX_SAFE_INTEGER) {
        // 8.d.i.1.
        const error = new ThrowCompletion(createError('TypeError', 'the iterator has too many values for an array'));
        // 8.d.i.2.
        yield* AsyncIteratorClose(iteratorRecord, error);
      }
      // 8.d.ii-iii.
      let nextResult = Call(iteratorRecord.nextMethod, iteratorRecord.iterator);
      // 8.d.iv.
      nextResult = yield* Await(nextResult);
      // 8.d.v.
      requireObject(nextResult, "an iterator's result");
      // 8.d.vi.
      const done = IteratorComplete(nextResult);
      // 8.d.vii.
      if (done) {
        // 8.d.vii.1.
        Set(array, 'length', k, true);
        // 8.d.vii.2.
        return array;
      }
      // 8.d.viii.
      const nextValue = IteratorValue(nextResult);
      let mappedValue: Value;
      // 8.d.ix.
      if (mapping) {
        // 8.d.ix.1.
        const mapped = completionOf(() => Call(mapper, thisArg, [nextValue, k]));
        // 8.d.ix.2.
        const awaitable = yield* IfAbruptCloseAsyncIterator(mapped, iteratorRecord);
        // 8.d.ix.3.
        const awaited = yield* Completion(Await(awaitable));
        // 8.d.ix.4.
        mappedValue = yield* IfAbruptCloseAsyncIterator(awaited, iteratorRecord);
      } else {
        // 8.d.x.
        // 8.d.x.1. an async iterator's value is not awaited
        mappedValue = nextValue;
      }
      // 8.d.xi.
      const defineStatus = completionOf(() => createIndex(array, k, mappedValue));
      // 8.d.xii.
      yield* IfAbruptCloseAsyncIterator(defineStatus, iteratorRecord);
      // 8.d.xiii.
      k++;
    }
  } else {
    // 9.
    // 9.a-b. not iterable, so taken to be array-like
    const arrayLike = ToObject(items);
    // 9.c.
    const length = LengthOfArrayLike(arrayLike);
    let array: ObjectValue;
    // 9.d.
    if (IsConstructor(ctor)) {
      // 9.d.i.
      array = Construct(ctor, [length]);
    } else {
      // 9.e.
      // 9.e.i.
      array = ArrayCreate(length);
    }
    // 9.f.
    let k = 0;
    // 9.g.
    while (k < length) {
      // 9.g.i-ii.
      let kValue = getIndex(arrayLike, k);
      // 9.g.iii. one at a time: the next element is not read until this one has settled
      kValue = yield* Await(kValue);
      let mappedValue;
      // 9.g.iv.
      if (mapping) {
        // 9.g.iv.1.
        mappedValue = Call(mapper, thisArg, [kValue, k]);
        // 9.g.iv.2.
        mappedValue = yield* Await(mappedValue);
      } else {
        // 9.g.v.
        // 9.g.v.1.
        mappedValue = kValue;
      }
      // 9.g.vi.
      createIndex(array, k, mappedValue);
      // 9.g.vii.
      k++;
    }
    // 9.h.
    Set(array, 'length', length, true);
    // 9.i.
    return array;
  }
}

function* IfAbruptCloseAsyncIterator<Result>(
  value: Result,
  iteratorRecord: IteratorRecord,
): Evaluator<Exclude<Result, Abrupt>> {
  if (isAbrupt(value)) yield* AsyncIteratorClose(iteratorRecord, value);
  return unwrap(value);
}
