import {
  type Arguments,
  Call,
  CanonicalizeKeyedCollectionKey,
  requireCallable,
  RequireInternalSlot,
  type Value,
} from '../../spec/index.ts';
import { SetObject } from './constructor.ts';
import { SetDataSize } from './set-record.ts';

/** @spec sec-set.prototype.add */
export function Set_prototype_add([value]: Arguments, thisValue: Value): Value {
  // 1.
  const set = thisValue;
  // 2.
  RequireInternalSlot(set, SetObject, 'a Set');
  // 3.
  value = CanonicalizeKeyedCollectionKey(value);
  // 4-5. a value that is there already keeps its place
  set.setData.add(value);
  // 6.
  return set;
}

/** @spec sec-set.prototype.clear */
export function Set_prototype_clear(_args: Arguments, thisValue: Value): Value {
  // 1.
  const set = thisValue;
  // 2.
  RequireInternalSlot(set, SetObject, 'a Set');
  // 3-3. running iterators go on with whatever is added later
  set.setData.clear();
  // 4.
  return undefined;
}

/** @spec sec-set.prototype.delete */
export function Set_prototype_delete([value]: Arguments, thisValue: Value): Value {
  // 1.
  const set = thisValue;
  // 2.
  RequireInternalSlot(set, SetObject, 'a Set');
  // 3.
  value = CanonicalizeKeyedCollectionKey(value);
  // 4-5.
  return set.setData.delete(value);
}

/** @spec sec-set.prototype.foreach */
export function Set_prototype_forEach([callback, thisArg]: Arguments, thisValue: Value): Value {
  // 1.
  const set = thisValue;
  // 2.
  RequireInternalSlot(set, SetObject, 'a Set');
  // 3.
  requireCallable(callback, 'the callback');
  // 4-6.
  const entries = set.setData;
  // 7. values added on the way are visited too
  for (const entry of entries) {
    // 7.a-b. the host's iterator keeps the place
    // 7.c. deleted values are passed over
    // 7.c.i-iii.
    Call(callback, thisArg, [entry, entry, set]);
  }
  // 8.
  return undefined;
}

/** @spec sec-set.prototype.has */
export function Set_prototype_has([value]: Arguments, thisValue: Value): Value {
  // 1.
  const set = thisValue;
  // 2.
  RequireInternalSlot(set, SetObject, 'a Set');
  // 3.
  value = CanonicalizeKeyedCollectionKey(value);
  // 4-5.
  return set.setData.has(value);
}

/** @spec sec-get-set.prototype.size */
export function get_Set_prototype_size(_args: Arguments, thisValue: Value): Value {
  // 1.
  const set = thisValue;
  // 2.
  RequireInternalSlot(set, SetObject, 'a Set');
  // 3-4.
  return SetDataSize(set.setData);
}
