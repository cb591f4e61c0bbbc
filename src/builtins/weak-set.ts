import {
  type Arguments,
  Call,
  CanBeHeldWeakly,
  completionOf,
  type Constructor,
  Get,
  GetIterator,
  IfAbruptCloseIterator,
  type IntrinsicTable,
  isDone,
  isNullish,
  IteratorStepValue,
  ObjectValue,
  OrdinaryCreateFromConstructor,
  requireCallable,
  RequireInternalSlot,
  requireNewTarget,
  requireWeakKey,
  type ThrowCompletion,
  type Value,
  type WeakKeyValue,
} from '../spec/index.ts';
import { builtinConstructor, builtinObject, link, method, toStringTag } from './define.ts';

export class WeakSetObject extends ObjectValue {
  readonly weakSetData = new WeakSet<WeakKeyValue>();
}

/** @spec sec-weakset-iterable */
function WeakSet_constructor([iterable]: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  // 1.
  requireNewTarget(newTarget);
  // 2-3.
  const set = OrdinaryCreateFromConstructor(newTarget, '%WeakSet.prototype%', WeakSetObject);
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

/** @spec sec-weakset.prototype.add */
function WeakSet_prototype_add([value]: Arguments, thisValue: Value): Value {
  // 1.
  const weakSet = thisValue;
  // 2.
  RequireInternalSlot(weakSet, WeakSetObject, 'a WeakSet');
  // 3.
  requireWeakKey(value, 'a value in a WeakSet');
  // 4-5.
  weakSet.weakSetData.add(value);
  // 6.
  return weakSet;
}

/** @spec sec-weakset.prototype.delete */
function WeakSet_prototype_delete([value]: Arguments, thisValue: Value): Value {
  // 1.
  const weakSet = thisValue;
  // 2.
  RequireInternalSlot(weakSet, WeakSetObject, 'a WeakSet');
  // 3.
  if (!CanBeHeldWeakly(value)) return false;
  // 4-5.
  return weakSet.weakSetData.delete(value);
}

/** @spec sec-weakset.prototype.has */
function WeakSet_prototype_has([value]: Arguments, thisValue: Value): Value {
  // 1.
  const weakSet = thisValue;
  // 2.
  RequireInternalSlot(weakSet, WeakSetObject, 'a WeakSet');
  // 3.
  if (!CanBeHeldWeakly(value)) return false;
  // 4-5.
  return weakSet.weakSetData.has(value);
}

export const weakSetIntrinsics: IntrinsicTable = {
  '%WeakSet%': builtinConstructor('WeakSet', 0, WeakSet_constructor),
  '%WeakSet.prototype%': builtinObject({
    members: () => [
      link('constructor', '%WeakSet%'),
      method('add', 1, WeakSet_prototype_add),
      method('delete', 1, WeakSet_prototype_delete),
      method('has', 1, WeakSet_prototype_has),
      toStringTag('WeakSet'),
    ],
  }),
};
