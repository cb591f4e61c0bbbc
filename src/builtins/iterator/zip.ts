import { Completion, Yield } from '../../evaluator/index.ts';
import {
  type Arguments,
  assert,
  completionOf,
  CreateArrayFromList,
  CreateDataPropertyOrThrow,
  createError,
  describe,
  type Done,
  type Evaluator,
  Get,
  GetIterator,
  GetIteratorFlattenable,
  GetOptionsObject,
  IfAbruptCloseIterators,
  isAbrupt,
  isDone,
  IteratorClose,
  IteratorCloseAll,
  type IteratorRecord,
  IteratorStep,
  IteratorStepValue,
  type ObjectValue,
  OrdinaryObjectCreate,
  type PropertyDescriptor,
  type PropertyKey,
  requireObject,
  ThrowCompletion,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';
import { createIteratorHelper } from './helper.ts';

type ZipMode = 'shortest' | 'longest' | 'strict';

function requireZipMode(mode: Value): asserts mode is ZipMode {
  if (mode !== 'shortest' && mode !== 'longest' && mode !== 'strict') {
    throwTypeError(`the mode must be 'shortest', 'longest' or 'strict', not ${describe(mode)}`);
  }
}

/** @spec sec-iterator.zip */
export function Iterator_zip([iterables, options]: Arguments): Value {
  // 1.
  requireObject(iterables, 'the first argument of Iterator.zip');
  // 2.
  options = GetOptionsObject(options);
  // 3.
  let mode = Get(options, 'mode');
  // 4.
  if (mode === undefined) mode = 'shortest';
  // 5. not converted to a string
  requireZipMode(mode);
  // 6.
  let paddingOption: Value = undefined;
  // 7.
  if (mode === 'longest') {
    // 7.a.
    paddingOption = Get(options, 'padding');
    // 7.b.
    if (paddingOption !== undefined) requireObject(paddingOption, 'the padding option');
  }
  // 8.
  const iters: IteratorRecord[] = [];
  // 9.
  let padding: Value[] = [];
  // 10.
  const inputIter = GetIterator(iterables, 'sync');
  // 11.
  // 12.
  for (;;) {
    // 12.a.
    const next = completionOf((): Value | Done => IteratorStepValue(inputIter));
    // 12.b.
    IfAbruptCloseIterators(next, iters);
    // 12.c.
    if (isDone(next)) break;
    // 12.c.i.
    const iter = completionOf(() => GetIteratorFlattenable(next, 'reject-primitives'));
    // 12.c.ii-iii. the iterator of the inputs is closed last
    if (isAbrupt(iter)) IteratorCloseAll([inputIter, ...iters], iter);
    // 12.c.iv.
    iters.push(iter);
  }
  // 13.
  const iterCount = iters.length;
  // 14.
  if (mode === 'longest') {
    // 14.a.
    if (paddingOption === undefined) {
      // 14.a.i-i.
      padding = iters.map(() => undefined);
    } else {
      // 14.b.
      // 14.b.i.
      const paddingIter = completionOf(() => GetIterator(paddingOption, 'sync'));
      // 14.b.ii.
      IfAbruptCloseIterators(paddingIter, iters);
      // 14.b.iii.
      let usingIterator = true;
      // 14.b.iv.
      while (padding.length < iterCount) {
        // 14.b.iv.1.
        if (usingIterator) {
          // 14.b.iv.1.a.
          const next = completionOf((): Value | Done => IteratorStepValue(paddingIter));
          // 14.b.iv.1.b.
          IfAbruptCloseIterators(next, iters);
          // 14.b.iv.1.c-d.
          if (isDone(next)) usingIterator = false;
          else padding.push(next);
        }
        // 14.b.iv.2.
        if (!usingIterator) padding.push(undefined);
      }
      // 14.b.v.
      if (usingIterator) {
        // 14.b.v.1.
        const completion = completionOf(() => IteratorClose(paddingIter, undefined));
        // 14.b.v.2.
        IfAbruptCloseIterators(completion, iters);
      }
    }
  }
  // 15.
  const finishResults = (results: Arguments): Value => {
    // 15.a.
    return CreateArrayFromList(results);
  };
  // 16.
  return IteratorZip(iters, mode, padding, finishResults);
}

/** @spec sec-iterator.zipkeyed */
export function Iterator_zipKeyed([iterables, options]: Arguments): Value {
  // 1.
  requireObject(iterables, 'the first argument of Iterator.zipKeyed');
  // 2.
  options = GetOptionsObject(options);
  // 3.
  let mode = Get(options, 'mode');
  // 4.
  if (mode === undefined) mode = 'shortest';
  // 5. not converted to a string
  requireZipMode(mode);
  // 6.
  let paddingOption: Value = undefined;
  // 7.
  if (mode === 'longest') {
    // 7.a.
    paddingOption = Get(options, 'padding');
    // 7.b.
    if (paddingOption !== undefined) requireObject(paddingOption, 'the padding option');
  }
  // 8.
  const iters: IteratorRecord[] = [];
  // 9.
  let padding: Value[] = [];
  // 10.
  const allKeys = iterables.OwnPropertyKeys();
  // 11.
  const keys: PropertyKey[] = [];
  // 12.
  for (const key of allKeys) {
    // 12.a.
    const propertyDesc = completionOf((): PropertyDescriptor | undefined => iterables.GetOwnProperty(key));
    // 12.b.
    IfAbruptCloseIterators(propertyDesc, iters);
    // 12.c.
    if (!propertyDesc?.enumerable) continue;
    // 12.c.i.
    const value = completionOf((): Value => Get(iterables, key));
    // 12.c.ii.
    IfAbruptCloseIterators(value, iters);
    // 12.c.iii. a key whose value is undefined is left out
    if (value === undefined) continue;
    // 12.c.iii.1.
    keys.push(key);
    // 12.c.iii.2.
    const iter = completionOf(() => GetIteratorFlattenable(value, 'reject-primitives'));
    // 12.c.iii.3.
    IfAbruptCloseIterators(iter, iters);
    // 12.c.iii.4.
    iters.push(iter);
  }
  // 13.
  const iterCount = iters.length;
  // 14.
  if (mode === 'longest') {
    // 14.a.
    if (paddingOption === undefined) {
      // 14.a.i-i.
      padding = iters.map(() => undefined);
    } else {
      // 14.b.
      // 14.b.i.
      for (const key of keys) {
        // 14.b.i.1.
        const value = completionOf((): Value => Get(paddingOption as ObjectValue, key));
        // 14.b.i.2.
        IfAbruptCloseIterators(value, iters);
        // 14.b.i.3.
        padding.push(value);
      }
    }
  }
  // 15.
  const finishResults = (results: Arguments): Value => {
    // 15.a.
    const obj = OrdinaryObjectCreate(null);
    // 15.b.
    for (let i = 0; i < iterCount; i++) {
      // 15.b.i.
      CreateDataPropertyOrThrow(obj, keys[i], results[i]);
    }
    // 15.c.
    return obj;
  };
  // 16.
  return IteratorZip(iters, mode, padding, finishResults);
}

function unequalLengths(index: number, comparison: 'shorter' | 'longer'): ThrowCompletion {
  const message = `a strict zip needs iterators of one length, but the one at index ${index} is ${comparison} than the first`;
  return new ThrowCompletion(createError('TypeError', message));
}

/** @spec sec-iteratorzip */
function IteratorZip(
  iters: (IteratorRecord | null)[],
  mode: ZipMode,
  padding: Arguments,
  finishResults: (results: Arguments) => Value,
): Value {
  const forget = (iter: IteratorRecord): unknown => openIters.splice(openIters.indexOf(iter), 1);
  // 1.
  const iterCount = iters.length;
  // 2.
  const openIters = iters.slice() as IteratorRecord[];
  // 3.
  function* closure(): Evaluator<Value> {
    // 3.a.
    if (iterCount === 0) return undefined;
    // 3.b.
    for (;;) {
      // 3.b.i-ii.
      const results: Value[] = [];
      // 3.b.iii.
      for (let i = 0; i < iterCount; i++) {
        // 3.b.iii.1.
        const iter = iters[i];
        let result;
        // 3.b.iii.2.
        if (iter === null) {
          // 3.b.iii.2.a-b. this one ended in an earlier round
          result = padding[i];
        } else {
          // 3.b.iii.3.
          // 3.b.iii.3.a.
          result = completionOf((): Value | Done => IteratorStepValue(iter));
          // 3.b.iii.3.b.
          if (isAbrupt(result)) {
            // 3.b.iii.3.b.i.
            forget(iter);
            // 3.b.iii.3.b.ii.
            return IteratorCloseAll(openIters, result);
          }
          // 3.b.iii.3.c.
          // 3.b.iii.3.d.
          if (isDone(result)) {
            // 3.b.iii.3.d.i.
            forget(iter);
            // 3.b.iii.3.d.ii.
            if (mode === 'shortest') {
              // 3.b.iii.3.d.ii.i.
              return IteratorCloseAll(openIters, undefined);
            }
            // 3.b.iii.3.d.iii.
            else if (mode === 'strict') {
              // 3.b.iii.3.d.iii.i.
              if (i !== 0) {
                // 3.b.iii.3.d.iii.i.i.
                return IteratorCloseAll(openIters, unequalLengths(i, 'shorter'));
              }
              // 3.b.iii.3.d.iii.ii. the first has ended, so all the others must
              for (let k = 1; k < iterCount; k++) {
                // 3.b.iii.3.d.iii.ii.i.
                const other = iters[k];
                assert(other !== null);
                // 3.b.iii.3.d.iii.ii.ii.
                const open = completionOf(() => IteratorStep(other));
                // 3.b.iii.3.d.iii.ii.iii.
                if (isAbrupt(open)) {
                  // 3.b.iii.3.d.iii.ii.iii.i.
                  forget(other);
                  // 3.b.iii.3.d.iii.ii.iii.ii.
                  return IteratorCloseAll(openIters, open);
                }
                // 3.b.iii.3.d.iii.ii.iv.
                // 3.b.iii.3.d.iii.ii.v.
                if (isDone(open)) {
                  // 3.b.iii.3.d.iii.ii.v.i.
                  forget(other);
                } else {
                  // 3.b.iii.3.d.iii.ii.vi.
                  // 3.b.iii.3.d.iii.ii.vi.i.
                  return IteratorCloseAll(openIters, unequalLengths(k, 'longer'));
                }
              }
              // 3.b.iii.3.d.iii.iii.
              return undefined;
            } else {
              // 3.b.iii.3.d.iv.
              // 3.b.iii.3.d.iv.i. only the mode longest is left
              // 3.b.iii.3.d.iv.ii.
              if (openIters.length === 0) return undefined;
              // 3.b.iii.3.d.iv.iii.
              iters[i] = null;
              // 3.b.iii.3.d.iv.iv.
              result = padding[i];
            }
          }
        }
        // 3.b.iii.4.
        results.push(result);
      }
      // 3.b.iv.
      const finished = finishResults(results);
      // 3.b.v.
      const completion = yield* Completion(Yield(finished));
      // 3.b.vi.
      IfAbruptCloseIterators(completion, openIters);
    }
  }
  // 4-6.
  return createIteratorHelper(closure, openIters);
}
