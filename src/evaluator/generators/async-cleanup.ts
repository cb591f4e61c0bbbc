/** The two abstract operations of clause 7 that Await, and so belong to the evaluator. */

import {
  Call,
  completionOf,
  CreateNonEnumerableDataPropertyOrThrow,
  type DisposableResource,
  ErrorObject,
  type Evaluator,
  GetMethod,
  intrinsic,
  isAbrupt,
  type IteratorRecord,
  propagate,
  requireObject,
  type Resumption,
  type StatementResult,
  ThrowCompletion,
  type Value,
} from '../../spec/index.ts';
import { Completion } from '../suspension.ts';
import { Await } from './async-function.ts';

/**
 * @spec sec-asynciteratorclose
 * @covers sec-ifabruptcloseasynciterator
 */
export function* AsyncIteratorClose(
  iteratorRecord: IteratorRecord,
  completion: StatementResult | ThrowCompletion,
): Evaluator<StatementResult> {
  // 1-2.
  const iterator = iteratorRecord.iterator;
  // 3.
  let innerResult: Resumption = completionOf(() => GetMethod(iterator, 'return'));
  // 4.
  if (!isAbrupt(innerResult)) {
    // 4.a.
    const returnMethod: Value = innerResult;
    // 4.b.
    if (returnMethod === undefined) return propagate(completion);
    // 4.c.
    innerResult = completionOf(() => Call(returnMethod, iterator));
    // 4.d.
    if (!isAbrupt(innerResult)) innerResult = yield* Completion(Await(innerResult));
  }
  // 5. an exception that was already under way wins over one from closing
  if (completion instanceof ThrowCompletion) throw completion;
  // 6.
  if (isAbrupt(innerResult)) throw innerResult;
  // 7.
  requireObject(innerResult, "the result of an iterator's return method");
  // 8.
  return completion;
}

function suppress(error: Value, suppressed: Value): ThrowCompletion {
  const wrapper = new ErrorObject(intrinsic('%SuppressedError.prototype%'));
  CreateNonEnumerableDataPropertyOrThrow(wrapper, 'error', error);
  CreateNonEnumerableDataPropertyOrThrow(wrapper, 'suppressed', suppressed);
  return new ThrowCompletion(wrapper);
}

/** @spec sec-disposeresources */
export function* DisposeResources(
  disposableResourceStack: readonly DisposableResource[],
  completion: StatementResult | ThrowCompletion,
): Evaluator<StatementResult> {
  // 1.
  let needsAwait = false;
  // 2.
  let hasAwaited = false;
  // 3.
  let outputCompletion = completion;
  // 4. the last resource goes first
  for (const resource of disposableResourceStack.toReversed()) {
    // 4.a-c.
    const { resourceValue: value, kind, disposeMethod: method } = resource;
    // 4.d.
    if (kind === 'sync-dispose' && needsAwait && !hasAwaited) {
      // 4.d.i.
      yield* Await(undefined);
      // 4.d.ii.
      needsAwait = false;
    }
    // 4.e.
    if (method !== undefined) {
      // 4.e.i.
      let result: Resumption = completionOf(() => Call(method, value));
      // 4.e.ii.
      if (!isAbrupt(result) && kind === 'async-dispose') {
        // 4.e.ii.1.
        result = yield* Completion(Await(result));
        // 4.e.ii.2.
        hasAwaited = true;
      }
      // 4.e.iii.
      if (result instanceof ThrowCompletion) {
        // 4.e.iii.1. a second exception does not replace the first: a SuppressedError holds both
        if (outputCompletion instanceof ThrowCompletion) {
          // 4.e.iii.1.a-f.
          outputCompletion = suppress(result.value, outputCompletion.value);
        } else {
          // 4.e.iii.2.
          // 4.e.iii.2.a.
          outputCompletion = result;
        }
      }
    } else {
      // 4.f.
      // 4.f.i-iii. `await using x = null` still costs one await
      needsAwait = true;
    }
  }
  // 5.
  if (needsAwait && !hasAwaited) {
    // 5.a.
    yield* Await(undefined);
  }
  // 6-7.
  return propagate(outputCompletion);
}
