import { Completion, Yield } from '../../evaluator/index.ts';
import {
  type Arguments,
  Call,
  describe,
  type Evaluator,
  type FunctionObject,
  GetIteratorDirect,
  GetMethod,
  isAbrupt,
  isDone,
  IteratorClose,
  IteratorStepValue,
  type ObjectValue,
  requireObject,
  Symbols,
  throwTypeError,
  unwrap,
  type Value,
} from '../../spec/index.ts';
import { createIteratorHelper } from './helper.ts';

/** @spec sec-iterator.concat */
export function Iterator_concat(items: Arguments): Value {
  // 1.
  const iterables: { openMethod: FunctionObject; iterable: ObjectValue }[] = [];
  // 2.
  for (const item of items) {
    // 2.a.
    requireObject(item, 'an argument of Iterator.concat');
    // 2.b. every method is read now, and called only when its turn comes
    const method = GetMethod(item, Symbols.iterator);
    // 2.c.
    if (method === undefined) throwTypeError(`${describe(item)} is not iterable`);
    // 2.d.
    iterables.push({ openMethod: method, iterable: item });
  }
  // 3.
  function* closure(): Evaluator<Value> {
    // 3.a.
    for (const { openMethod, iterable } of iterables) {
      // 3.a.i.
      const iterator = Call(openMethod, iterable);
      // 3.a.ii.
      requireObject(iterator, 'an iterator');
      // 3.a.iii.
      const iteratorRecord = GetIteratorDirect(iterator);
      // 3.a.iv.
      let innerAlive = true;
      // 3.a.v.
      while (innerAlive) {
        // 3.a.v.1.
        const innerValue = IteratorStepValue(iteratorRecord);
        // 3.a.v.2.
        if (isDone(innerValue)) {
          // 3.a.v.2.a.
          innerAlive = false;
        } else {
          // 3.a.v.3.
          // 3.a.v.3.a.
          const completion = yield* Completion(Yield(innerValue));
          // 3.a.v.3.b.
          if (isAbrupt(completion)) {
            // 3.a.v.3.b.i.
            return unwrap(IteratorClose(iteratorRecord, completion));
          }
        }
      }
    }
    // 3.b.
    return undefined;
  }
  // 4-6.
  return createIteratorHelper(closure, []);
}
