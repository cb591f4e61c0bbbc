import {
  type Arguments,
  Call,
  completionOf,
  Construct,
  type Constructor,
  CreateArrayFromList,
  createError,
  describe,
  type FunctionObject,
  Get,
  getIndex,
  GetIterator,
  GroupBy,
  IfAbruptCloseIterator,
  intrinsic,
  isDone,
  isNullish,
  isObject,
  IteratorClose,
  IteratorStepValue,
  ObjectValue,
  OrdinaryCreateFromConstructor,
  requireCallable,
  requireNewTarget,
  ThrowCompletion,
  type Value,
} from '../../spec/index.ts';

export class MapObject extends ObjectValue {
  /** A host Map keeps the spec's order, and its iterators see additions and deletions as an index into the list would. */
  readonly mapData = new Map<Value, Value>();
}

/** @spec sec-map-iterable */
export function Map_constructor([iterable]: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  // 1.
  requireNewTarget(newTarget);
  // 2-3.
  const map = OrdinaryCreateFromConstructor(newTarget, '%Map.prototype%', MapObject);
  // 4.
  if (isNullish(iterable)) return map;
  // 5. a subclass's own set is used
  const adder = Get(map, 'set');
  // 6.
  requireCallable(adder, "the map's set method");
  // 7.
  return AddEntriesFromIterable(map, iterable, adder);
}

/** @spec sec-add-entries-from-iterable */
export function AddEntriesFromIterable(target: ObjectValue, iterable: Value, adder: FunctionObject): ObjectValue {
  // 1.
  const iteratorRecord = GetIterator(iterable, 'sync');
  // 2.
  for (;;) {
    // 2.a.
    const next = IteratorStepValue(iteratorRecord);
    // 2.b.
    if (isDone(next)) return target;
    // 2.c.
    if (!isObject(next)) {
      // 2.c.i.
      const error = new ThrowCompletion(
        createError('TypeError', `an entry must be an object such as [key, value], not ${describe(next)}`),
      );
      // 2.c.ii.
      return IteratorClose(iteratorRecord, error);
    }
    // 2.d. the entry is indexed, not iterated
    const key = completionOf(() => getIndex(next, 0));
    // 2.e.
    IfAbruptCloseIterator(key, iteratorRecord);
    // 2.f.
    const value = completionOf(() => getIndex(next, 1));
    // 2.g.
    IfAbruptCloseIterator(value, iteratorRecord);
    // 2.h.
    const status = completionOf(() => Call(adder, target, [key, value]));
    // 2.i.
    IfAbruptCloseIterator(status, iteratorRecord);
  }
}

/** @spec sec-map.groupby */
export function Map_groupBy([items, callback]: Arguments): Value {
  // 1.
  const groups = GroupBy(items, callback, 'collection');
  // 2.
  const map = Construct(intrinsic<Constructor>('%Map%')) as MapObject;
  // 3.
  for (const [key, elements] of groups) {
    // 3.a-c.
    map.mapData.set(key, CreateArrayFromList(elements));
  }
  // 4.
  return map;
}

/** @spec sec-get-map-%symbol.species% */
export function get_Map_species(_args: Arguments, thisValue: Value): Value {
  // 1.
  return thisValue;
}
