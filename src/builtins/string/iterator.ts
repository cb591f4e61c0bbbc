import { CreateIteratorFromClosure, GeneratorResume, GeneratorYield } from '../../evaluator/index.ts';
import {
  type Arguments,
  CodePointAt,
  CreateIteratorResultObject,
  type Evaluator,
  intrinsic,
  RequireObjectCoercible,
  ToString,
  type Value,
} from '../../spec/index.ts';

/** @spec sec-string.prototype-%symbol.iterator% */
export function String_prototype_iterator(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4.
  const closure = function* (): Evaluator<Value> {
    // 4.a.
    const length = string.length;
    // 4.b.
    let position = 0;
    // 4.c.
    while (position < length) {
      // 4.c.i. a surrogate pair stays together
      const codePoint = CodePointAt(string, position);
      // 4.c.ii.
      const nextIndex = position + codePoint.codeUnitCount;
      // 4.c.iii.
      const resultString = string.slice(position, nextIndex);
      // 4.c.iv.
      position = nextIndex;
      // 4.c.v.
      yield* GeneratorYield(CreateIteratorResultObject(resultString, false));
    }
    // 4.d.
    return undefined;
  };
  // 5.
  return CreateIteratorFromClosure(closure, '%StringIteratorPrototype%', intrinsic('%StringIteratorPrototype%'));
}

/** @spec sec-%stringiteratorprototype%.next */
export function StringIteratorPrototype_next(_args: Arguments, thisValue: Value): Value {
  // 1.
  return GeneratorResume(thisValue, undefined, '%StringIteratorPrototype%');
}
