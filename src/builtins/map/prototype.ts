import {
  type Arguments,
  Call,
  CanonicalizeKeyedCollectionKey,
  requireCallable,
  RequireInternalSlot,
  type Value,
} from '../../spec/index.ts';
import { MapObject } from './constructor.ts';

/** @spec sec-map.prototype.clear */
export function Map_prototype_clear(_args: Arguments, thisValue: Value): Value {
  // 1.
  const map = thisValue;
  // 2.
  RequireInternalSlot(map, MapObject, 'a Map');
  // 3-3. running iterators go on with whatever is added later
  map.mapData.clear();
  // 4.
  return undefined;
}

/** @spec sec-map.prototype.delete */
export function Map_prototype_delete([key]: Arguments, thisValue: Value): Value {
  // 1.
  const map = thisValue;
  // 2.
  RequireInternalSlot(map, MapObject, 'a Map');
  // 3.
  key = CanonicalizeKeyedCollectionKey(key);
  // 4-5.
  return map.mapData.delete(key);
}

/** @spec sec-map.prototype.foreach */
export function Map_prototype_forEach([callback, thisArg]: Arguments, thisValue: Value): Value {
  // 1.
  const map = thisValue;
  // 2.
  RequireInternalSlot(map, MapObject, 'a Map');
  // 3.
  requireCallable(callback, 'the callback');
  // 4-6.
  const entries = map.mapData;
  // 7. entries added on the way are visited too
  for (const [key, value] of entries) {
    // 7.a-b. the host's iterator keeps the place
    // 7.c. deleted entries are passed over
    // 7.c.i-iii.
    Call(callback, thisArg, [value, key, map]);
  }
  // 8.
  return undefined;
}

/** @spec sec-map.prototype.get */
export function Map_prototype_get([key]: Arguments, thisValue: Value): Value {
  // 1.
  const map = thisValue;
  // 2.
  RequireInternalSlot(map, MapObject, 'a Map');
  // 3.
  key = CanonicalizeKeyedCollectionKey(key);
  // 4-5.
  return map.mapData.get(key);
}

/** @spec sec-map.prototype.getorinsert */
export function Map_prototype_getOrInsert([key, value]: Arguments, thisValue: Value): Value {
  // 1.
  const map = thisValue;
  // 2.
  RequireInternalSlot(map, MapObject, 'a Map');
  // 3.
  key = CanonicalizeKeyedCollectionKey(key);
  // 4. one look-up stands for the search
  // 4.a.
  if (map.mapData.has(key)) return map.mapData.get(key);
  // 5-6.
  map.mapData.set(key, value);
  // 7.
  return value;
}

/** @spec sec-map.prototype.getorinsertcomputed */
export function Map_prototype_getOrInsertComputed([key, callback]: Arguments, thisValue: Value): Value {
  // 1.
  const map = thisValue;
  // 2.
  RequireInternalSlot(map, MapObject, 'a Map');
  // 3.
  requireCallable(callback, 'the callback');
  // 4.
  key = CanonicalizeKeyedCollectionKey(key);
  // 5. one look-up stands for the search
  // 5.a.
  if (map.mapData.has(key)) return map.mapData.get(key);
  // 6.
  const value = Call(callback, undefined, [key]);
  // 7-10. this overwrites anything the callback stored under the key
  map.mapData.set(key, value);
  // 11.
  return value;
}

/** @spec sec-map.prototype.has */
export function Map_prototype_has([key]: Arguments, thisValue: Value): Value {
  // 1.
  const map = thisValue;
  // 2.
  RequireInternalSlot(map, MapObject, 'a Map');
  // 3.
  key = CanonicalizeKeyedCollectionKey(key);
  // 4-5.
  return map.mapData.has(key);
}

/** @spec sec-map.prototype.set */
export function Map_prototype_set([key, value]: Arguments, thisValue: Value): Value {
  // 1.
  const map = thisValue;
  // 2.
  RequireInternalSlot(map, MapObject, 'a Map');
  // 3.
  key = CanonicalizeKeyedCollectionKey(key);
  // 4-6. a key that is there already keeps its place
  map.mapData.set(key, value);
  // 7.
  return map;
}

/** @spec sec-get-map.prototype.size */
export function get_Map_prototype_size(_args: Arguments, thisValue: Value): Value {
  // 1.
  const map = thisValue;
  // 2.
  RequireInternalSlot(map, MapObject, 'a Map');
  // 3-5.
  return map.mapData.size;
}
