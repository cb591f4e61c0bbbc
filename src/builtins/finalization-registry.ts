import {
  type Arguments,
  CanBeHeldWeakly,
  type Constructor,
  type IntrinsicTable,
  ObjectValue,
  OrdinaryCreateFromConstructor,
  requireCallable,
  RequireInternalSlot,
  requireNewTarget,
  requireWeakKey,
  SameValue,
  throwTypeError,
  type Value,
  type WeakKeyValue,
} from '../spec/index.ts';
import { builtinConstructor, builtinObject, link, method, toStringTag } from './define.ts';

/**
 * The cleanup callback is never called, which the spec allows. The host tells of collected objects only between its own
 * jobs, and a whole run of ours is one of those; besides, a reference should print the same every time. So all that can be
 * observed of [[Cells]] is whether some cell has a given unregister token, and only that is kept.
 * @covers sec-host-cleanup-finalization-registry
 * @covers sec-cleanup-finalization-registry
 */
export class FinalizationRegistryObject extends ObjectValue {
  readonly unregisterTokens = new WeakSet<WeakKeyValue>();
}

/** @spec sec-finalization-registry-cleanup-callback */
function FinalizationRegistry_constructor(
  [cleanupCallback]: Arguments,
  _thisValue: Value,
  newTarget: Constructor | undefined,
): Value {
  // 1.
  requireNewTarget(newTarget);
  // 2.
  requireCallable(cleanupCallback, 'the cleanup callback');
  // 3.
  const finalizationRegistry = OrdinaryCreateFromConstructor(
    newTarget,
    '%FinalizationRegistry.prototype%',
    FinalizationRegistryObject,
  );
  // 4-8. an engine need never call the callback, and this one does not
  return finalizationRegistry;
}

/** @spec sec-finalization-registry.prototype.register */
function FinalizationRegistry_prototype_register(
  [target, heldValue, unregisterToken]: Arguments,
  thisValue: Value,
): Value {
  // 1.
  const finalizationRegistry = thisValue;
  // 2.
  RequireInternalSlot(finalizationRegistry, FinalizationRegistryObject, 'a FinalizationRegistry');
  // 3.
  requireWeakKey(target, 'the target');
  // 4.
  if (SameValue(target, heldValue)) throwTypeError('the held value cannot be the target, which it would keep alive');
  // 5.
  if (!CanBeHeldWeakly(unregisterToken)) {
    // 5.a.
    if (unregisterToken !== undefined) requireWeakKey(unregisterToken, 'the unregister token');
    // 5.b. with no token, the cell cannot be unregistered
  }
  // 6-7.
  if (unregisterToken !== undefined) finalizationRegistry.unregisterTokens.add(unregisterToken);
  // 8.
  return undefined;
}

/** @spec sec-finalization-registry.prototype.unregister */
function FinalizationRegistry_prototype_unregister([unregisterToken]: Arguments, thisValue: Value): Value {
  // 1.
  const finalizationRegistry = thisValue;
  // 2.
  RequireInternalSlot(finalizationRegistry, FinalizationRegistryObject, 'a FinalizationRegistry');
  // 3.
  requireWeakKey(unregisterToken, 'the unregister token');
  // 4-5. every cell with that token goes
  const removed = finalizationRegistry.unregisterTokens.delete(unregisterToken);
  // 6.
  return removed;
}

export const finalizationRegistryIntrinsics: IntrinsicTable = {
  '%FinalizationRegistry%': builtinConstructor('FinalizationRegistry', 1, FinalizationRegistry_constructor),
  '%FinalizationRegistry.prototype%': builtinObject({
    members: () => [
      link('constructor', '%FinalizationRegistry%'),
      method('register', 2, FinalizationRegistry_prototype_register),
      method('unregister', 1, FinalizationRegistry_prototype_unregister),
      toStringTag('FinalizationRegistry'),
    ],
  }),
};
