import {
  append,
  Call,
  completionOf,
  createError,
  GetIterator,
  IfAbruptCloseIterator,
  isDone,
  IteratorClose,
  IteratorStepValue,
  type PropertyKey,
  requireCallable,
  RequireObjectCoercible,
  ThrowCompletion,
  ToPropertyKey,
  type Value,
} from '../index.ts';

/** The elements of each group by its key, in the order in which the keys first came up. */
export type KeyedGroups<Key extends Value = Value> = Map<Key, Value[]>;

export function GroupBy(items: Value, callback: Value, keyCoercion: 'property'): KeyedGroups<PropertyKey>;
export function GroupBy(items: Value, callback: Value, keyCoercion: 'collection'): KeyedGroups;
/** @spec sec-groupby */
export function GroupBy(items: Value, callback: Value, keyCoercion: 'property' | 'collection'): KeyedGroups {
  // 1.
  RequireObjectCoercible(items);
  // 2.
  requireCallable(callback, 'the callback');
  // 3.
  const groups: KeyedGroups = new Map();
  // 4.
  const iteratorRecord = GetIterator(items, 'sync');
  // 5.
  let k = 0;
  // 6.
  for (;;) {
    // 6.a.
    if (k >= Number.MAX_SAFE_INTEGER) {
      // 6.a.i-ii.
      IteratorClose(iteratorRecord, new ThrowCompletion(createError('TypeError', 'there are too many items to group')));
    }
    // 6.b.
    const next = IteratorStepValue(iteratorRecord);
    // 6.c.
    if (isDone(next)) {
      // 6.c.i.
      return groups;
    }
    // 6.d.
    const value = next;
    // 6.e.
    let key: Value | ThrowCompletion = completionOf((): Value => Call(callback, undefined, [value, k]));
    // 6.f.
    IfAbruptCloseIterator<Value>(key, iteratorRecord);
    // 6.g. Object.groupBy needs property keys; Map.groupBy takes any value
    if (keyCoercion === 'property') {
      // 6.g.i.
      key = completionOf(() => ToPropertyKey(key as Value));
      // 6.g.ii.
      IfAbruptCloseIterator<PropertyKey>(key, iteratorRecord);
    } else {
      // 6.h-h.
      key = CanonicalizeKeyedCollectionKey(key);
    }
    // 6.i.
    AddValueToKeyedGroup(groups, key, value);
    // 6.j.
    k++;
  }
}

/** @spec sec-add-value-to-keyed-group */
function AddValueToKeyedGroup(groups: KeyedGroups, key: Value, value: Value): void {
  // 1. one look-up does the search
  const elements = groups.get(key);
  // 1.a.
  if (elements !== undefined) {
    // 1.a.i-iii.
    append(elements, value);
    return;
  }
  // 2-4.
  groups.set(key, [value]);
}

/** @spec sec-canonicalizekeyedcollectionkey */
export function CanonicalizeKeyedCollectionKey(key: Value): Value {
  // 1. the two zeros are one key
  if (key === 0) return 0;
  // 2.
  return key;
}
