import {
  type Arguments,
  Call,
  CreateIteratorResultObject,
  GetIteratorFlattenable,
  GetMethod,
  intrinsic,
  type IteratorRecord,
  ObjectValue,
  OrdinaryHasInstance,
  RequireInternalSlot,
  type Value,
} from '../../spec/index.ts';

/** An object with [[Iterated]]. */
class IteratorWrapper extends ObjectValue {
  constructor(
    prototype: ObjectValue,
    readonly iterated: IteratorRecord,
  ) {
    super(prototype);
  }
}

/** @spec sec-iterator.from */
export function Iterator_from([obj]: Arguments): Value {
  // 1.
  const iteratorRecord = GetIteratorFlattenable(obj, 'iterate-string-primitives');
  // 2.
  const hasInstance = OrdinaryHasInstance(intrinsic('%Iterator%'), iteratorRecord.iterator);
  // 3.
  if (hasInstance) {
    // 3.a. it inherits the helper methods already
    return iteratorRecord.iterator;
  }
  // 4-5.
  const wrapper = new IteratorWrapper(intrinsic('%WrapForValidIteratorPrototype%'), iteratorRecord);
  // 6.
  return wrapper;
}

/** @spec sec-%wrapforvaliditeratorprototype%.next */
export function WrapForValidIteratorPrototype_next(_args: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, IteratorWrapper, 'a wrapper made by Iterator.from');
  // 3.
  const iteratorRecord = obj.iterated;
  // 4.
  return Call(iteratorRecord.nextMethod, iteratorRecord.iterator);
}

/** @spec sec-%wrapforvaliditeratorprototype%.return */
export function WrapForValidIteratorPrototype_return(_args: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, IteratorWrapper, 'a wrapper made by Iterator.from');
  // 3-4.
  const iterator = obj.iterated.iterator;
  // 5.
  const returnMethod = GetMethod(iterator, 'return');
  // 6.
  if (returnMethod === undefined) {
    // 6.a.
    return CreateIteratorResultObject(undefined, true);
  }
  // 7.
  return Call(returnMethod, iterator);
}
