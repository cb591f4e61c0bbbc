import {
  CreateIteratorFromClosure,
  GeneratorObject,
  GeneratorResume,
  GeneratorResumeAbrupt,
} from '../../evaluator/index.ts';
import {
  type Arguments,
  CreateIteratorResultObject,
  type Evaluator,
  intrinsic,
  IteratorCloseAll,
  type IteratorRecord,
  type ObjectValue,
  RequireInternalSlot,
  ReturnCompletion,
  type Value,
} from '../../spec/index.ts';

const BRAND = 'Iterator Helper';

/** An object with [[UnderlyingIterators]]. */
class IteratorHelper extends GeneratorObject {
  underlyingIterators: readonly IteratorRecord[] = [];
}

/** The steps that end every algorithm that returns an iterator helper. */
export function createIteratorHelper(
  closure: () => Evaluator<Value>,
  underlyingIterators: readonly IteratorRecord[],
): ObjectValue {
  const helper = CreateIteratorFromClosure(closure, BRAND, intrinsic('%IteratorHelperPrototype%'), IteratorHelper);
  helper.underlyingIterators = underlyingIterators;
  return helper;
}

/** @spec sec-%iteratorhelperprototype%.next */
export function IteratorHelperPrototype_next(_args: Arguments, thisValue: Value): Value {
  // 1.
  return GeneratorResume(thisValue, undefined, BRAND);
}

/** @spec sec-%iteratorhelperprototype%.return */
export function IteratorHelperPrototype_return(_args: Arguments, obj: Value): Value {
  // 1-3.
  RequireInternalSlot(obj, IteratorHelper, 'an iterator helper');
  // 4.
  if (obj.generatorState === 'suspended-start') {
    // 4.a-b.
    obj.generatorState = 'completed';
    // 4.c. the closure has not begun, so it cannot do the closing
    IteratorCloseAll(obj.underlyingIterators, undefined);
    // 4.d.
    return CreateIteratorResultObject(undefined, true);
  }
  // 5.
  const completion = new ReturnCompletion(undefined);
  // 6.
  return GeneratorResumeAbrupt(obj, completion, BRAND);
}
