import {
  type Arguments,
  assert,
  BuiltinFunction,
  CreateIteratorResultObject,
  currentRealm,
  fastPaths,
  functionFact,
  HostSet,
  ObjectValue,
  type Value,
} from '../../spec/index.ts';
import { hasNoMoreKeys } from '../fast-paths/iteration.ts';

/** A For-In Iterator. No program can reach one, so it carries its `next` method itself. */
export class ForInIterator extends ObjectValue {
  objectWasVisited = false;
  readonly visitedKeys = new HostSet<string>();
  /** Last first. */
  remainingKeys: string[] = [];

  constructor(public object: ObjectValue) {
    super(null);
  }
}

/** @spec sec-enumerate-object-properties */
export function EnumerateObjectProperties(obj: ObjectValue): ObjectValue {
  // 1. its own keys come first, and then those of each prototype in turn
  return CreateForInIterator(obj);
}

/** @spec sec-createforiniterator */
function CreateForInIterator(obj: ObjectValue): ObjectValue {
  // 1-5.
  const iterator = new ForInIterator(obj);
  iterator.storeProperty('next', functionFact(new BuiltinFunction(null, currentRealm(), ForInIteratorPrototype_next)));
  // 6.
  return iterator;
}

/**
 * @spec sec-%foriniteratorprototype%.next
 * @shortcut evaluator/fast-paths/iteration.ts
 */
function ForInIteratorPrototype_next(_args: Arguments, iterator: Value): Value {
  if (fastPaths && hasNoMoreKeys(iterator as ForInIterator)) return CreateIteratorResultObject(undefined, true);
  // 1-3.
  assert(iterator instanceof ForInIterator);
  // 4.
  let obj = iterator.object;
  // 5.
  for (;;) {
    // 5.a. an object's keys are read once, when the loop gets to it
    if (!iterator.objectWasVisited) {
      // 5.a.i.
      const keys = obj.OwnPropertyKeys();
      // 5.a.ii.
      for (const key of keys) {
        // 5.a.ii.1. symbols are left out
        if (typeof key === 'string') {
          // 5.a.ii.1.a.
          iterator.remainingKeys.push(key);
        }
      }
      iterator.remainingKeys.reverse();
      // 5.a.iii.
      iterator.objectWasVisited = true;
    }
    // 5.b.
    while (iterator.remainingKeys.length > 0) {
      // 5.b.i-ii.
      const key = iterator.remainingKeys.pop() as string;
      // 5.b.iii. each key is given at most once
      if (!iterator.visitedKeys.has(key)) {
        // 5.b.iii.1.
        const propertyDesc = obj.GetOwnProperty(key);
        // 5.b.iii.2. a key is skipped if it has been deleted meanwhile
        if (propertyDesc !== undefined) {
          // 5.b.iii.2.a. even a non-enumerable property hides an inherited one
          iterator.visitedKeys.add(key);
          // 5.b.iii.2.b.
          if (propertyDesc.enumerable) return CreateIteratorResultObject(key, false);
        }
      }
    }
    // 5.c. inherited keys count too
    const parent = obj.GetPrototypeOf();
    // 5.d-e.
    iterator.object = obj = parent ?? obj;
    iterator.objectWasVisited = parent === null;
    // 5.f.
    if (parent === null) return CreateIteratorResultObject(undefined, true);
  }
}
