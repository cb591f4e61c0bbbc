import {
  type Arguments,
  Call,
  CanBeHeldWeakly,
  type Constructor,
  Get,
  type IntrinsicTable,
  isNullish,
  ObjectValue,
  OrdinaryCreateFromConstructor,
  requireCallable,
  RequireInternalSlot,
  requireNewTarget,
  requireWeakKey,
  type Value,
  type WeakKeyValue,
} from '../spec/index.ts';
import { builtinConstructor, builtinObject, link, method, toStringTag } from './define.ts';
import { AddEntriesFromIterable } from './map/constructor.ts';

export class WeakMapObject extends ObjectValue {
  readonly weakMapData = new WeakMap<WeakKeyValue, Value>();
}

/** @spec sec-weakmap-iterable */
function WeakMap_constructor([iterable]: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  // 1.
  requireNewTarget(newTarget);
  // 2-3.
  const map = OrdinaryCreateFromConstructor(newTarget, '%WeakMap.prototype%', WeakMapObject);
  // 4.
  if (isNullish(iterable)) return map;
  // 5. a subclass's own set is used
  const adder = Get(map, 'set');
  // 6.
  requireCallable(adder, "the map's set method");
  // 7.
  return AddEntriesFromIterable(map, iterable, adder);
}

/** @spec sec-weakmap.prototype.delete */
function WeakMap_prototype_delete([key]: Arguments, thisValue: Value): Value {
  // 1.
  const weakMap = thisValue;
  // 2.
  RequireInternalSlot(weakMap, WeakMapObject, 'a WeakMap');
  // 3.
  if (!CanBeHeldWeakly(key)) return false;
  // 4-5.
  return weakMap.weakMapData.delete(key);
}

/** @spec sec-weakmap.prototype.get */
function WeakMap_prototype_get([key]: Arguments, thisValue: Value): Value {
  // 1.
  const weakMap = thisValue;
  // 2.
  RequireInternalSlot(weakMap, WeakMapObject, 'a WeakMap');
  // 3.
  if (!CanBeHeldWeakly(key)) return undefined;
  // 4-5.
  return weakMap.weakMapData.get(key);
}

/** @spec sec-weakmap.prototype.getorinsert */
function WeakMap_prototype_getOrInsert([key, value]: Arguments, thisValue: Value): Value {
  // 1.
  const weakMap = thisValue;
  // 2.
  RequireInternalSlot(weakMap, WeakMapObject, 'a WeakMap');
  // 3.
  requireWeakKey(key, 'a WeakMap key');
  // 4. one look-up stands for the search
  // 4.a.
  if (weakMap.weakMapData.has(key)) return weakMap.weakMapData.get(key);
  // 5-6.
  weakMap.weakMapData.set(key, value);
  // 7.
  return value;
}

/** @spec sec-weakmap.prototype.getorinsertcomputed */
function WeakMap_prototype_getOrInsertComputed([key, callback]: Arguments, thisValue: Value): Value {
  // 1.
  const weakMap = thisValue;
  // 2.
  RequireInternalSlot(weakMap, WeakMapObject, 'a WeakMap');
  // 3.
  requireWeakKey(key, 'a WeakMap key');
  // 4.
  requireCallable(callback, 'the callback');
  // 5. one look-up stands for the search
  // 5.a.
  if (weakMap.weakMapData.has(key)) return weakMap.weakMapData.get(key);
  // 6.
  const value = Call(callback, undefined, [key]);
  // 7-10. this overwrites anything the callback stored under the key
  weakMap.weakMapData.set(key, value);
  // 11.
  return value;
}

/** @spec sec-weakmap.prototype.has */
function WeakMap_prototype_has([key]: Arguments, thisValue: Value): Value {
  // 1.
  const weakMap = thisValue;
  // 2.
  RequireInternalSlot(weakMap, WeakMapObject, 'a WeakMap');
  // 3.
  if (!CanBeHeldWeakly(key)) return false;
  // 4-5.
  return weakMap.weakMapData.has(key);
}

/** @spec sec-weakmap.prototype.set */
function WeakMap_prototype_set([key, value]: Arguments, thisValue: Value): Value {
  // 1.
  const weakMap = thisValue;
  // 2.
  RequireInternalSlot(weakMap, WeakMapObject, 'a WeakMap');
  // 3.
  requireWeakKey(key, 'a WeakMap key');
  // 4-6.
  weakMap.weakMapData.set(key, value);
  // 7.
  return weakMap;
}

export const weakMapIntrinsics: IntrinsicTable = {
  '%WeakMap%': builtinConstructor('WeakMap', 0, WeakMap_constructor),
  '%WeakMap.prototype%': builtinObject({
    members: () => [
      link('constructor', '%WeakMap%'),
      method('delete', 1, WeakMap_prototype_delete),
      method('get', 1, WeakMap_prototype_get),
      method('getOrInsert', 2, WeakMap_prototype_getOrInsert),
      method('getOrInsertComputed', 2, WeakMap_prototype_getOrInsertComputed),
      method('has', 1, WeakMap_prototype_has),
      method('set', 2, WeakMap_prototype_set),
      toStringTag('WeakMap'),
    ],
  }),
};
