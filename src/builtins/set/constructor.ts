import {
  type Arguments,
  Call,
  completionOf,
  type Constructor,
  Get,
  GetIterator,
  HostSet,
  IfAbruptCloseIterator,
  isDone,
  isNullish,
  IteratorStepValue,
  ObjectValue,
  OrdinaryCreateFromConstructor,
  requireCallable,
  requireNewTarget,
  type ThrowCompletion,
  type Value,
} from '../../spec/index.ts';

/**
 * A host Set keeps the spec's order, and its iterators see additions and deletions as an index into the list would. It
 * finds and removes an element by value, so no index is ever needed.
 * @covers sec-setdataindex
 */
export type SetData = globalThis.Set<Value>;

export class SetObject extends ObjectValue {
  setData: SetData = new HostSet();
}

/** @spec sec-set-iterable */
export function Set_constructor([iterable]: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  // 1.
  requireNewTarget(newTarget);
  // 2-3.
  const set = OrdinaryCreateFromConstructor(newTarget, '%Set.prototype%', SetObject);
  // 4.
  if (isNullish(iterable)) return set;
  // 5. a subclass's own add is used
  const adder = Get(set, 'add');
  // 6.
  requireCallable(adder, "the set's add method");
  // 7.
  const iteratorRecord = GetIterator(iterable, 'sync');
  // 8.
  for (;;) {
    // 8.a.
    const next = IteratorStepValue(iteratorRecord);
    // 8.b.
    if (isDone(next)) return set;
    // 8.c.
    const status: Value | ThrowCompletion = completionOf((): Value => Call(adder, set, [next]));
    // 8.d.
    IfAbruptCloseIterator(status, iteratorRecord);
  }
}

/** @spec sec-get-set-%symbol.species% */
export function get_Set_species(_args: Arguments, thisValue: Value): Value {
  // 1.
  return thisValue;
}
