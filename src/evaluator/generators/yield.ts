import type { Expression, YieldExpression } from '../../parser/index.ts';
import {
  Call,
  EMPTY,
  type Evaluator,
  GetIterator,
  GetMethod,
  GetValue,
  isAbrupt,
  IteratorClose,
  IteratorComplete,
  IteratorValue,
  type ObjectValue,
  requireObject,
  type Resumption,
  ReturnCompletion,
  ThrowCompletion,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { at } from '../position.ts';
import { Completion } from '../suspension.ts';
import { AsyncIteratorClose } from './async-cleanup.ts';
import { Await } from './async-function.ts';
import { AsyncGeneratorYield } from './async-generator.ts';
import { GeneratorYield, GetGeneratorKind, Yield } from './generator.ts';

export function* Evaluation_AnyYield(node: YieldExpression): Evaluator<Value> {
  if (node.delegate) return yield* Evaluation_YieldStar(node);
  return node.argument ? yield* Evaluation_Yield(node) : yield* Evaluation_BareYield(node);
}

/** @spec sec-generator-function-definitions-runtime-semantics-evaluation YieldExpression : yield */
function* Evaluation_BareYield(node: YieldExpression): Evaluator<Value> {
  at(node);
  // 1.
  return yield* Yield(undefined);
}

/**
 * @spec sec-generator-function-definitions-runtime-semantics-evaluation YieldExpression : yield AssignmentExpression
 * @shortcut evaluator/fast-paths/expressions.ts
 */
function* Evaluation_Yield(node: YieldExpression): Evaluator<Value> {
  // 1.
  const exprRef = yield* Evaluation(node.argument as Expression);
  // 2.
  const value = GetValue(exprRef);
  at(node);
  // 3. the value of a yield is what the following next() passes in, not what it gave out
  return yield* Yield(value);
}

/** @spec sec-generator-function-definitions-runtime-semantics-evaluation YieldExpression : yield * */
function* Evaluation_YieldStar(node: YieldExpression): Evaluator<Value> {
  // 1-2.
  const genKind = GetGeneratorKind() as 'sync' | 'async';
  // 3.
  const exprRef = yield* Evaluation(node.argument as Expression);
  // 4.
  const value = GetValue(exprRef);
  at(node);
  // 5.
  const iteratorRecord = GetIterator(value, genKind);
  // 6.
  const iterator = iteratorRecord.iterator;
  // 7.
  let received: Resumption = undefined;
  // 8.
  for (;;) {
    // 8.a. each of next(), throw() and return() is passed on to the inner method of that name
    if (!isAbrupt(received)) {
      // 8.a.i.
      let innerResult = Call(iteratorRecord.nextMethod, iterator, [received]);
      // 8.a.ii.
      if (genKind === 'async') innerResult = yield* Await(innerResult);
      // 8.a.iii.
      requireObject(innerResult, "an iterator's result");
      // 8.a.iv.
      const done = IteratorComplete(innerResult);
      // 8.a.v.
      if (done) {
        // 8.a.v.1. what the inner iterator returns is not yielded: it is the value of the yield*
        return IteratorValue(innerResult);
      }
      // 8.a.vi.
      if (genKind === 'async') received = yield* yieldValueOf(innerResult);
      else {
        // 8.a.vii. the inner result object is handed out as it is
        received = yield* Completion(GeneratorYield(innerResult));
      }
    }
    // 8.b.
    else if (received instanceof ThrowCompletion) {
      // 8.b.i.
      const throwMethod = GetMethod(iterator, 'throw');
      // 8.b.ii.
      if (throwMethod !== undefined) {
        // 8.b.ii.1. the inner iterator gets the first chance to catch it
        let innerResult = Call(throwMethod, iterator, [received.value]);
        // 8.b.ii.2.
        if (genKind === 'async') innerResult = yield* Await(innerResult);
        // 8.b.ii.3.
        // 8.b.ii.4.
        requireObject(innerResult, "an iterator's result");
        // 8.b.ii.5.
        const done = IteratorComplete(innerResult);
        // 8.b.ii.6.
        if (done) {
          // 8.b.ii.6.a.
          return IteratorValue(innerResult);
        }
        // 8.b.ii.7.
        if (genKind === 'async') received = yield* yieldValueOf(innerResult);
        else {
          // 8.b.ii.8.
          received = yield* Completion(GeneratorYield(innerResult));
        }
      } else {
        // 8.b.iii.
        // 8.b.iii.1-2. it cannot be told of the exception, but may at least clean up
        // 8.b.iii.3.
        if (genKind === 'async') yield* AsyncIteratorClose(iteratorRecord, EMPTY);
        else {
          // 8.b.iii.4.
          IteratorClose(iteratorRecord, EMPTY);
        }
        // 8.b.iii.5-6.
        throwTypeError('the iterator that yield* delegates to has no throw method');
      }
    } else {
      // 8.c.
      // 8.c.i-ii.
      const returnMethod = GetMethod(iterator, 'return');
      // 8.c.iii.
      if (returnMethod === undefined) {
        // 8.c.iii.1.
        let receivedValue = received.value;
        // 8.c.iii.2.
        if (genKind === 'async') {
          // 8.c.iii.2.a.
          receivedValue = yield* Await(receivedValue);
        }
        // 8.c.iii.3.
        throw new ReturnCompletion(receivedValue);
      }
      // 8.c.iv.
      let innerReturnResult = Call(returnMethod, iterator, [received.value]);
      // 8.c.v.
      if (genKind === 'async') innerReturnResult = yield* Await(innerReturnResult);
      // 8.c.vi.
      requireObject(innerReturnResult, "an iterator's result");
      // 8.c.vii.
      const done = IteratorComplete(innerReturnResult);
      // 8.c.viii. the outer generator returns only once the inner one agrees that it is done
      if (done) {
        // 8.c.viii.1-2.
        throw new ReturnCompletion(IteratorValue(innerReturnResult));
      }
      // 8.c.ix.
      if (genKind === 'async') received = yield* yieldValueOf(innerReturnResult);
      else {
        // 8.c.x.
        received = yield* Completion(GeneratorYield(innerReturnResult));
      }
    }
  }
}

/** Gives what the caller of the async generator sends back. An error in reading the value is not caught. */
function* yieldValueOf(innerResult: ObjectValue): Evaluator<Resumption> {
  const value = IteratorValue(innerResult);
  return yield* Completion(AsyncGeneratorYield(value));
}
