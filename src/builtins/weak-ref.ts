import {
  agent,
  type Arguments,
  type Constructor,
  type IntrinsicTable,
  ObjectValue,
  OrdinaryCreateFromConstructor,
  RequireInternalSlot,
  requireNewTarget,
  requireWeakKey,
  type Value,
  type WeakKeyValue,
} from '../spec/index.ts';
import { builtinConstructor, builtinObject, link, method, toStringTag } from './define.ts';

/**
 * The host's collector decides what is live, for WeakRefs, WeakMaps and WeakSets alike. It spares a WeakRef's target until
 * the host's own job ends, so within one synchronous run a WeakRef is never emptied. The spec allows that.
 * @covers sec-weakref-execution
 */
export class WeakRefObject extends ObjectValue {
  weakRefTarget: WeakRef<WeakKeyValue> | undefined = undefined;
}

/** @spec sec-weak-ref-target */
function WeakRef_constructor([target]: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  // 1.
  requireNewTarget(newTarget);
  // 2.
  requireWeakKey(target, "a WeakRef's target");
  // 3.
  const weakRef = OrdinaryCreateFromConstructor(newTarget, '%WeakRef.prototype%', WeakRefObject);
  // 4. the target lives at least to the end of this job
  AddToKeptObjects(target);
  // 5.
  weakRef.weakRefTarget = new WeakRef(target);
  // 6.
  return weakRef;
}

/** @spec sec-weak-ref.prototype.deref */
function WeakRef_prototype_deref(_args: Arguments, thisValue: Value): Value {
  // 1.
  const weakRef = thisValue;
  // 2.
  RequireInternalSlot(weakRef, WeakRefObject, 'a WeakRef');
  // 3.
  return WeakRefDeref(weakRef);
}

/** @spec sec-weakrefderef */
function WeakRefDeref(weakRef: WeakRefObject): Value {
  // 1.
  const target = weakRef.weakRefTarget?.deref();
  // 2.
  if (target !== undefined) {
    // 2.a. so a second deref in this job gives the same answer
    AddToKeptObjects(target);
    // 2.b.
    return target;
  }
  // 3.
  return undefined;
}

/** @spec sec-addtokeptobjects */
function AddToKeptObjects(value: WeakKeyValue): void {
  // 1-3.
  agent.keptAlive.add(value);
}

export const weakRefIntrinsics: IntrinsicTable = {
  '%WeakRef%': builtinConstructor('WeakRef', 1, WeakRef_constructor),
  '%WeakRef.prototype%': builtinObject({
    members: () => [
      link('constructor', '%WeakRef%'),
      method('deref', 0, WeakRef_prototype_deref),
      toStringTag('WeakRef'),
    ],
  }),
};
