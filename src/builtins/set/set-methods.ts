/** The methods of Set.prototype that combine or compare two sets. */

import {
  type Arguments,
  Call,
  GetIteratorFromMethod,
  HostSet,
  intrinsic,
  isDone,
  IteratorClose,
  IteratorStepValue,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  ToBoolean,
  type Value,
} from '../../spec/index.ts';
import { type SetData, SetObject } from './constructor.ts';
import { GetSetRecord, SetDataHas, SetDataSize } from './set-record.ts';

/** The result is always a plain Set: neither a species nor `add` is consulted. */
function createSet(setData: SetData): SetObject {
  const result = OrdinaryObjectCreate(intrinsic('%Set.prototype%'), SetObject);
  result.setData = setData;
  return result;
}

/** @spec sec-set.prototype.difference */
export function Set_prototype_difference([other]: Arguments, thisValue: Value): Value {
  // 1.
  const set = thisValue;
  // 2.
  RequireInternalSlot(set, SetObject, 'a Set');
  // 3.
  const otherRecord = GetSetRecord(other);
  // 4.
  const resultSetData = new HostSet(set.setData);
  // 5. the smaller set is the one walked
  if (SetDataSize(set.setData) <= otherRecord.size) {
    // 5.a-b.
    // 5.c.
    for (const entry of resultSetData) {
      // 5.c.i.
      // 5.c.ii.
      // 5.c.ii.1.
      const inOther = ToBoolean(Call(otherRecord.has, otherRecord.setObject, [entry]));
      // 5.c.ii.2-2.
      if (inOther) resultSetData.delete(entry);
      // 5.c.iii.
    }
  } else {
    // 6.
    // 6.a.
    const keysIterator = GetIteratorFromMethod(otherRecord.setObject, otherRecord.keys);
    // 6.b.
    // 6.c.
    for (;;) {
      // 6.c.i.
      const next = IteratorStepValue(keysIterator);
      // 6.c.ii.
      if (isDone(next)) break;
      // 6.c.ii.1-3.
      resultSetData.delete(next);
    }
  }
  // 7-9.
  return createSet(resultSetData);
}

/** @spec sec-set.prototype.intersection */
export function Set_prototype_intersection([other]: Arguments, thisValue: Value): Value {
  // 1.
  const set = thisValue;
  // 2.
  RequireInternalSlot(set, SetObject, 'a Set');
  // 3.
  const otherRecord = GetSetRecord(other);
  // 4.
  const resultSetData: SetData = new HostSet();
  // 5. the smaller set is the one walked, and gives the result its order
  if (SetDataSize(set.setData) <= otherRecord.size) {
    // 5.a-b.
    // 5.c.
    for (const entry of set.setData) {
      // 5.c.i-ii.
      // 5.c.iii.
      // 5.c.iii.1.
      const inOther = ToBoolean(Call(otherRecord.has, otherRecord.setObject, [entry]));
      // 5.c.iii.2-4.
      if (inOther) resultSetData.add(entry);
    }
  } else {
    // 6.
    // 6.a.
    const keysIterator = GetIteratorFromMethod(otherRecord.setObject, otherRecord.keys);
    // 6.b.
    // 6.c.
    for (;;) {
      // 6.c.i.
      const next = IteratorStepValue(keysIterator);
      // 6.c.ii.
      if (isDone(next)) break;
      // 6.c.ii.1-3.
      if (SetDataHas(set.setData, next)) resultSetData.add(next);
    }
  }
  // 7-9.
  return createSet(resultSetData);
}

/** @spec sec-set.prototype.isdisjointfrom */
export function Set_prototype_isDisjointFrom([other]: Arguments, thisValue: Value): Value {
  // 1.
  const set = thisValue;
  // 2.
  RequireInternalSlot(set, SetObject, 'a Set');
  // 3.
  const otherRecord = GetSetRecord(other);
  // 4. the smaller set is the one walked
  if (SetDataSize(set.setData) <= otherRecord.size) {
    // 4.a-b.
    // 4.c.
    for (const entry of set.setData) {
      // 4.c.i-ii.
      // 4.c.iii.
      // 4.c.iii.1.
      const inOther = ToBoolean(Call(otherRecord.has, otherRecord.setObject, [entry]));
      // 4.c.iii.2.
      if (inOther) return false;
      // 4.c.iii.3-4. the call of has may have added to this set
    }
  } else {
    // 5.
    // 5.a.
    const keysIterator = GetIteratorFromMethod(otherRecord.setObject, otherRecord.keys);
    // 5.b.
    // 5.c.
    for (;;) {
      // 5.c.i.
      const next = IteratorStepValue(keysIterator);
      // 5.c.ii.
      if (isDone(next)) break;
      // 5.c.ii.1.
      if (SetDataHas(set.setData, next)) {
        // 5.c.ii.1.a.
        IteratorClose(keysIterator, undefined);
        // 5.c.ii.1.b.
        return false;
      }
    }
  }
  // 6.
  return true;
}

/** @spec sec-set.prototype.issubsetof */
export function Set_prototype_isSubsetOf([other]: Arguments, thisValue: Value): Value {
  // 1.
  const set = thisValue;
  // 2.
  RequireInternalSlot(set, SetObject, 'a Set');
  // 3.
  const otherRecord = GetSetRecord(other);
  // 4.
  if (SetDataSize(set.setData) > otherRecord.size) return false;
  // 5-6.
  // 7.
  for (const entry of set.setData) {
    // 7.a-b.
    // 7.c.
    // 7.c.i.
    const inOther = ToBoolean(Call(otherRecord.has, otherRecord.setObject, [entry]));
    // 7.c.ii.
    if (!inOther) return false;
    // 7.c.iii-iv. the call of has may have added to this set
  }
  // 8.
  return true;
}

/** @spec sec-set.prototype.issupersetof */
export function Set_prototype_isSupersetOf([other]: Arguments, thisValue: Value): Value {
  // 1.
  const set = thisValue;
  // 2.
  RequireInternalSlot(set, SetObject, 'a Set');
  // 3.
  const otherRecord = GetSetRecord(other);
  // 4.
  if (SetDataSize(set.setData) < otherRecord.size) return false;
  // 5.
  const keysIterator = GetIteratorFromMethod(otherRecord.setObject, otherRecord.keys);
  // 6.
  // 7.
  for (;;) {
    // 7.a.
    const next = IteratorStepValue(keysIterator);
    // 7.b.
    if (isDone(next)) break;
    // 7.b.i.
    if (!SetDataHas(set.setData, next)) {
      // 7.b.i.1.
      IteratorClose(keysIterator, undefined);
      // 7.b.i.2.
      return false;
    }
  }
  // 8.
  return true;
}

/** @spec sec-set.prototype.symmetricdifference */
export function Set_prototype_symmetricDifference([other]: Arguments, thisValue: Value): Value {
  // 1.
  const set = thisValue;
  // 2.
  RequireInternalSlot(set, SetObject, 'a Set');
  // 3.
  const otherRecord = GetSetRecord(other);
  // 4.
  const keysIterator = GetIteratorFromMethod(otherRecord.setObject, otherRecord.keys);
  // 5-6.
  const resultSetData = new HostSet(set.setData);
  // 7.
  for (;;) {
    // 7.a.
    const next = IteratorStepValue(keysIterator);
    // 7.b.
    if (isDone(next)) break;
    // 7.b.i-iii.
    // 7.b.iv. this set is asked as it is now, not as it was copied
    if (SetDataHas(set.setData, next)) {
      // 7.b.iv.1.
      resultSetData.delete(next);
    } else {
      // 7.b.v-v.
      resultSetData.add(next);
    }
  }
  // 8-10.
  return createSet(resultSetData);
}

/** @spec sec-set.prototype.union */
export function Set_prototype_union([other]: Arguments, thisValue: Value): Value {
  // 1.
  const set = thisValue;
  // 2.
  RequireInternalSlot(set, SetObject, 'a Set');
  // 3.
  const otherRecord = GetSetRecord(other);
  // 4.
  const keysIterator = GetIteratorFromMethod(otherRecord.setObject, otherRecord.keys);
  // 5-6.
  const resultSetData = new HostSet(set.setData);
  // 7.
  for (;;) {
    // 7.a.
    const next = IteratorStepValue(keysIterator);
    // 7.b.
    if (isDone(next)) break;
    // 7.b.i-ii.
    resultSetData.add(next);
  }
  // 8-10.
  return createSet(resultSetData);
}
