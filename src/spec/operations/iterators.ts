import {
  append,
  type Arguments,
  Call,
  certainlyLacks,
  completionOf,
  CreateDataPropertyOrThrow,
  createShapedObject,
  describe,
  type Done,
  DONE,
  type Empty,
  fastPaths,
  type FunctionObject,
  Get,
  GetMethod,
  intrinsic,
  isAbrupt,
  isDone,
  isEmpty,
  isNullish,
  isObject,
  OrdinaryObjectCreate,
  propagate,
  requireObject,
  type ReturnCompletion,
  Symbols,
  ThrowCompletion,
  throwTypeError,
  ToBoolean,
  type Value,
} from '../index.ts';
import { ObjectValue } from '../objects/object.ts';
import { EMPTY_SHAPE, PLAIN } from '../objects/shape.ts';

export interface IteratorRecord {
  readonly iterator: ObjectValue;
  readonly nextMethod: Value;
  done: boolean;
}

/** An object with [[SyncIteratorRecord]]. */
export class AsyncFromSyncIterator extends ObjectValue {
  constructor(
    prototype: ObjectValue,
    readonly syncIteratorRecord: IteratorRecord,
  ) {
    super(prototype);
  }
}

/** @spec sec-getiteratordirect */
export function GetIteratorDirect(obj: ObjectValue): IteratorRecord {
  // 1. next is read once, here
  const nextMethod = Get(obj, 'next');
  // 2-3.
  return { iterator: obj, nextMethod, done: false };
}

/** @spec sec-getiteratorfrommethod */
export function GetIteratorFromMethod(obj: Value, method: FunctionObject): IteratorRecord {
  // 1. an array gives a new iterator each time; a generator gives itself, and so can be used only once
  const iterator = Call(method, obj);
  // 2.
  requireObject(iterator, 'an iterator');
  // 3.
  return GetIteratorDirect(iterator);
}

/** @spec sec-getiterator */
export function GetIterator(obj: Value, kind: 'sync' | 'async'): IteratorRecord {
  let method;
  // 1. for-await and yield* in an async generator prefer an async iterator
  if (kind === 'async') {
    // 1.a.
    method = iteratorMethodOf(obj, Symbols.asyncIterator);
    // 1.b. a plain iterable will do too
    if (method === undefined) {
      // 1.b.i.
      const syncMethod = GetMethod(obj, Symbols.iterator);
      // 1.b.ii.
      if (syncMethod === undefined) throwTypeError(`${describe(obj)} is not iterable`);
      // 1.b.iii.
      const syncIteratorRecord = GetIteratorFromMethod(obj, syncMethod);
      // 1.b.iv. the wrapper awaits each value, which takes extra turns of the job queue
      return CreateAsyncFromSyncIterator(syncIteratorRecord);
    }
  } else {
    // 2.
    // 2.a. being iterable means having this method; a length and indices are not enough
    method = iteratorMethodOf(obj, Symbols.iterator);
  }
  // 3. plain objects have no Symbol.iterator
  if (method === undefined) throwTypeError(`${describe(obj)} is not iterable`);
  // 4.
  return GetIteratorFromMethod(obj, method);
}

/** GetMethod, with an error for undefined and null that says what was wanted of them. */
function iteratorMethodOf(obj: Value, key: symbol): FunctionObject | undefined {
  if (isNullish(obj)) throwTypeError(`${obj} is not iterable`);
  return GetMethod(obj, key);
}

/** @spec sec-createasyncfromsynciterator */
export function CreateAsyncFromSyncIterator(syncIteratorRecord: IteratorRecord): IteratorRecord {
  // 1-2.
  const asyncIterator = new AsyncFromSyncIterator(intrinsic('%AsyncFromSyncIteratorPrototype%'), syncIteratorRecord);
  // 3-5.
  return { iterator: asyncIterator, nextMethod: Get(asyncIterator, 'next'), done: false };
}

/** @spec sec-getiteratorflattenable */
export function GetIteratorFlattenable(
  obj: Value,
  primitiveHandling: 'iterate-string-primitives' | 'reject-primitives',
): IteratorRecord {
  // 1.
  if (!isObject(obj)) {
    // 1.a.
    if (primitiveHandling === 'reject-primitives')
      throwTypeError(`expected an iterable object or an iterator, not ${describe(obj)}`);
    // 1.b. the caller lets strings through
    // 1.c. no other primitive is iterated
    if (typeof obj !== 'string') throwTypeError(`expected an iterable or an iterator, not ${describe(obj)}`);
  }
  // 2.
  const method = GetMethod(obj, Symbols.iterator);
  let iterator;
  // 3. without the method, the object is taken to be an iterator itself
  if (method === undefined) {
    // 3.a.
    iterator = obj;
  } else {
    // 4.
    // 4.a.
    iterator = Call(method, obj);
  }
  // 5.
  requireObject(iterator, 'an iterator');
  // 6.
  return GetIteratorDirect(iterator);
}

/**
 * `args` holds the value to send, if there is one.
 * @spec sec-iteratornext
 * @shortcut spec/operations/iterators.ts
 */
export function IteratorNext(iteratorRecord: IteratorRecord, args?: Arguments): ObjectValue {
  let result;
  try {
    // 1. only yield* sends a value in
    if (args === undefined) {
      // 1.a. the next method that was read when the iteration began
      result = Call(iteratorRecord.nextMethod, iteratorRecord.iterator);
    } else {
      // 2.
      // 2.a.
      result = Call(iteratorRecord.nextMethod, iteratorRecord.iterator, args);
    }
  } catch (caught) {
    // 3.
    // 3.a. an iterator that throws is not closed
    iteratorRecord.done = true;
    // 3.b.
    throw caught;
  }
  // 4. next has returned normally
  // 5. next must give an object, for done and value to be read from
  if (!isObject(result)) {
    // 5.a. an iterator that breaks the protocol is not closed
    iteratorRecord.done = true;
    // 5.b.
    throwTypeError(`an iterator's result must be an object, not ${describe(result)}`);
  }
  // 6.
  return result;
}

/**
 * @spec sec-iteratorcomplete
 * @shortcut spec/operations/iterators.ts
 */
export function IteratorComplete(iteratorResult: ObjectValue): boolean {
  if (fastPaths && iteratorResult.shape === RESULT_SHAPE) return ToBoolean(iteratorResult.slots[1] as Value);
  // 1. any truthy done ends the iteration, and a missing one does not
  return ToBoolean(Get(iteratorResult, 'done'));
}

/**
 * @spec sec-iteratorvalue
 * @shortcut spec/operations/iterators.ts
 */
export function IteratorValue(iteratorResult: ObjectValue): Value {
  if (fastPaths && iteratorResult.shape === RESULT_SHAPE) return iteratorResult.slots[0] as Value;
  // 1.
  return Get(iteratorResult, 'value');
}

/**
 * @spec sec-iteratorstep
 * @shortcut spec/operations/iterators.ts
 */
export function IteratorStep(iteratorRecord: IteratorRecord): ObjectValue | Done {
  // 1.
  const result = IteratorNext(iteratorRecord);
  let done;
  try {
    // 2.
    done = IteratorComplete(result);
  } catch (caught) {
    // 3.
    // 3.a. an iterator whose result throws is not closed
    iteratorRecord.done = true;
    // 3.b.
    throw caught;
  }
  // 4. done has been read without an exception
  // 5. the value that comes with done is never read, so a generator's return value is lost
  if (done) {
    // 5.a. an iterator that has ended by itself is not closed
    iteratorRecord.done = true;
    // 5.b.
    return DONE;
  }
  // 6.
  return result;
}

/**
 * @spec sec-iteratorstepvalue
 * @shortcut spec/operations/iterators.ts
 */
export function IteratorStepValue(iteratorRecord: IteratorRecord): Value | Done {
  if (fastPaths) {
    const next = tryStepDirectly(iteratorRecord);
    if (!isEmpty(next)) return next;
  }
  // 1.
  const result = IteratorStep(iteratorRecord);
  // 2.
  if (isDone(result)) {
    // 2.a.
    return DONE;
  }
  let value;
  try {
    // 3. value is read after done
    value = IteratorValue(result);
  } catch (caught) {
    // 4.
    // 4.a. an iterator whose result throws is not closed
    iteratorRecord.done = true;
    throw caught;
  }
  // 5.
  return value;
}

/** The fast path for a built-in iterator, which makes no result object. EMPTY if it has done nothing. */
function tryStepDirectly(iteratorRecord: IteratorRecord): Value | Done | Empty {
  const next = iteratorRecord.iterator.tryStep(iteratorRecord.nextMethod);
  if (isDone(next)) iteratorRecord.done = true;
  return next;
}

export function IteratorClose(iteratorRecord: IteratorRecord, completion: ThrowCompletion): never;
export function IteratorClose<Result>(
  iteratorRecord: IteratorRecord,
  completion: Result,
): Exclude<Result, ThrowCompletion>;
/**
 * @spec sec-iteratorclose
 * @shortcut spec/objects/stored-access.ts
 */
export function IteratorClose(iteratorRecord: IteratorRecord, completion: unknown): unknown {
  if (fastPaths && certainlyLacks(iteratorRecord.iterator, 'return')) return propagate(completion);
  // 1-2.
  const iterator = iteratorRecord.iterator;

  // 3. an iterator that is left before its end gets a chance to clean up
  let innerResult: Value | ThrowCompletion = completionOf(() => GetMethod(iterator, 'return'));
  // 4.
  if (!isAbrupt(innerResult)) {
    // 4.a.
    const returnMethod: Value = innerResult;
    // 4.b. return is optional, and an array's iterator has none
    if (returnMethod === undefined) return propagate(completion);
    // 4.c. in a generator, this runs the pending finally blocks
    innerResult = completionOf(() => Call(returnMethod, iterator));
  }
  // 5. the original exception wins over one from closing
  if (completion instanceof ThrowCompletion) throw completion;
  // 6. otherwise an exception from closing replaces the break or the return
  if (innerResult instanceof ThrowCompletion) throw innerResult;
  // 7. the result must be an object, although nothing is read from it
  requireObject(innerResult, "the result of an iterator's return method");
  // 8. what ended the loop now goes on
  return completion;
}

export function IteratorCloseAll(iterators: readonly IteratorRecord[], completion: ThrowCompletion): never;
export function IteratorCloseAll<Result>(
  iterators: readonly IteratorRecord[],
  completion: Result,
): Exclude<Result, ThrowCompletion>;
/** @spec sec-iteratorcloseall */
export function IteratorCloseAll(iterators: readonly IteratorRecord[], completion: unknown): unknown {
  // 1.
  for (const iterator of iterators.toReversed()) {
    // 1.a.
    completion = completionOf(() => IteratorClose(iterator, completion));
  }
  // 2.
  return propagate(completion);
}

/**
 * A return completion, as from a Yield, is thrown on once the iterator is closed.
 * @covers sec-ifabruptcloseiterator
 */
export function IfAbruptCloseIterator<Result>(
  value: Result | ThrowCompletion | ReturnCompletion,
  iteratorRecord: IteratorRecord,
): asserts value is Result {
  if (isAbrupt(value)) throw IteratorClose(iteratorRecord, value);
}

/** @covers sec-ifabruptcloseiterators */
export function IfAbruptCloseIterators<Result>(
  value: Result | ThrowCompletion | ReturnCompletion,
  iteratorRecords: readonly IteratorRecord[],
): asserts value is Result {
  if (isAbrupt(value)) throw IteratorCloseAll(iteratorRecords, value);
}

const RESULT_SHAPE = EMPTY_SHAPE.with('value', PLAIN).with('done', PLAIN);

/**
 * @spec sec-createiterresultobject
 * @shortcut spec/operations/iterators.ts
 */
export function CreateIteratorResultObject(value: Value, done: boolean): ObjectValue {
  if (fastPaths) return createShapedObject(RESULT_SHAPE, [value, done]);
  // 1. a new object for every step
  const obj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 2.
  CreateDataPropertyOrThrow(obj, 'value', value);
  // 3.
  CreateDataPropertyOrThrow(obj, 'done', done);
  // 4.
  return obj;
}

/** @spec sec-iteratortolist */
export function IteratorToList(iteratorRecord: IteratorRecord): Value[] {
  // 1.
  const values: Value[] = [];
  // 2.
  for (;;) {
    // 2.a.
    const next = IteratorStepValue(iteratorRecord);
    // 2.b.
    if (isDone(next)) {
      // 2.b.i.
      return values;
    }
    // 2.c.
    append(values, next);
  }
}
