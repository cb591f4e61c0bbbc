import type { Expression, YieldExpression } from '../../parser/index.ts';
import {
  Call,
  EMPTY,
  type Evaluator,
  GetIterator,
  GetMethod,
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
import { evaluateValue } from '../expressions/dispatch.ts';
import { at } from '../position.ts';
import { Completion } from '../suspension.ts';
import { AsyncIteratorClose } from './async-cleanup.ts';
import { Await } from './async-function.ts';
import { AsyncGeneratorYield } from './async-generator.ts';
import { GeneratorYield, GetGeneratorKind, Yield } from './generator.ts';

/**
 * @spec sec-generator-function-definitions-runtime-semantics-evaluation YieldExpression : yield AssignmentExpression
 * @covers sec-generator-function-definitions-runtime-semantics-evaluation
 */
export function* Evaluation_Yield(node: YieldExpression): Evaluator<Value> {
  // 1-2.
  const value = node.argument ? yield* evaluateValue(node.argument) : undefined;
  at(node);
  // 3.
  return yield* Yield(value);
}

/** Passes an inner result on to the generator's own caller, and gives what that caller sends back. */
function* relay(genKind: 'sync' | 'async', innerResult: ObjectValue): Evaluator<Resumption> {
  if (genKind === 'sync') return yield* Completion(GeneratorYield(innerResult));
  const value = IteratorValue(innerResult);
  return yield* Completion(AsyncGeneratorYield(value));
}

/** @spec sec-generator-function-definitions-runtime-semantics-evaluation YieldExpression : yield * */
export function* Evaluation_YieldStar(node: YieldExpression): Evaluator<Value> {
  // 1-2.
  const genKind = GetGeneratorKind() as 'sync' | 'async';
  // 3-4.
  const value = yield* evaluateValue(node.argument as Expression);
  at(node);
  // 5.
  const iteratorRecord = GetIterator(value, genKind);
  // 6.
  const iterator = iteratorRecord.iterator;
  // 7.
  let received: Resumption = undefined;
  // 8.
  for (;;) {
    // 8.a. next() goes to the inner next
    if (!isAbrupt(received)) {
      // 8.a.i.
      let innerResult = Call(iteratorRecord.nextMethod, iterator, [received]);
      // 8.a.ii.
      if (genKind === 'async') innerResult = yield* Await(innerResult);
      // 8.a.iii.
      requireObject(innerResult, "an iterator's result");
      // 8.a.iv-v.
      if (IteratorComplete(innerResult)) return IteratorValue(innerResult);
      // 8.a.vi-vii.
      received = yield* relay(genKind, innerResult);
    }
    // 8.b. throw() goes to the inner throw
    else if (received instanceof ThrowCompletion) {
      // 8.b.i.
      const throwMethod = GetMethod(iterator, 'throw');
      // 8.b.ii.
      if (throwMethod !== undefined) {
        // 8.b.ii.1.
        let innerResult = Call(throwMethod, iterator, [received.value]);
        // 8.b.ii.2.
        if (genKind === 'async') innerResult = yield* Await(innerResult);
        // 8.b.ii.3-4.
        requireObject(innerResult, "an iterator's result");
        // 8.b.ii.5-6.
        if (IteratorComplete(innerResult)) return IteratorValue(innerResult);
        // 8.b.ii.7-8.
        received = yield* relay(genKind, innerResult);
      } else {
        // 8.b.iii.
        // 8.b.iii.1-4. it may at least clean up
        if (genKind === 'async') yield* AsyncIteratorClose(iteratorRecord, EMPTY);
        else IteratorClose(iteratorRecord, EMPTY);
        // 8.b.iii.5-6.
        throwTypeError('the iterator that yield* delegates to has no throw method');
      }
    } else {
      // 8.c. return() goes to the inner return
      // 8.c.i-ii.
      const returnMethod = GetMethod(iterator, 'return');
      // 8.c.iii.
      if (returnMethod === undefined) {
        // 8.c.iii.1-3.
        throw new ReturnCompletion(genKind === 'async' ? yield* Await(received.value) : received.value);
      }
      // 8.c.iv.
      let innerReturnResult = Call(returnMethod, iterator, [received.value]);
      // 8.c.v.
      if (genKind === 'async') innerReturnResult = yield* Await(innerReturnResult);
      // 8.c.vi.
      requireObject(innerReturnResult, "an iterator's result");
      // 8.c.vii-viii.
      if (IteratorComplete(innerReturnResult)) throw new ReturnCompletion(IteratorValue(innerReturnResult));
      // 8.c.ix-x.
      received = yield* relay(genKind, innerReturnResult);
    }
  }
}
