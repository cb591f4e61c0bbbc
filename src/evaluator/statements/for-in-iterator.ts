import {
  type Arguments,
  ArrayObject,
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

/** A For-In Iterator. No program can reach one, so it carries its `next` method itself. */
class ForInIterator extends ObjectValue {
  objectWasVisited = false;
  readonly visitedKeys = new HostSet<string>();
  /** Last first. */
  remainingKeys: string[] = [];

  constructor(public object: ObjectValue) {
    super(null);
  }
}

/**
 * @spec sec-createforiniterator
 * @covers sec-enumerate-object-properties
 */
export function CreateForInIterator(obj: ObjectValue): ObjectValue {
  // 1-5.
  const iterator = new ForInIterator(obj);
  iterator.storeProperty('next', functionFact(new BuiltinFunction(null, currentRealm(), ForInIteratorPrototype_next)));
  // 6.
  return iterator;
}

/** @spec sec-%foriniteratorprototype%.next */
function ForInIteratorPrototype_next(_args: Arguments, iterator: Value): Value {
  // 1-3.
  assert(iterator instanceof ForInIterator);
  // 4.
  let obj = iterator.object;
  // 5.
  for (;;) {
    // 5.a. an object's keys are read once, when the loop gets to it
    if (!iterator.objectWasVisited) {
      // 5.a.i-ii.
      iterator.remainingKeys = obj
        .OwnPropertyKeys()
        .filter((key) => typeof key === 'string')
        .reverse();
      // 5.a.iii.
      iterator.objectWasVisited = true;
    }
    // 5.b.
    while (iterator.remainingKeys.length > 0) {
      // 5.b.i-ii.
      const key = iterator.remainingKeys.pop() as string;
      // 5.b.iii.
      if (iterator.visitedKeys.has(key)) continue;
      // 5.b.iii.1.
      const propertyDesc = obj.GetOwnProperty(key);
      // 5.b.iii.2. it may have been deleted meanwhile
      if (propertyDesc === undefined) continue;
      // 5.b.iii.2.a. even a non-enumerable property hides an inherited one
      iterator.visitedKeys.add(key);
      // 5.b.iii.2.b.
      if (propertyDesc.enumerable) return CreateIteratorResultObject(key, false);
    }
    // 5.c.
    const parent = obj.GetPrototypeOf();
    // 5.d-f.
    if (parent === null || (fastPaths && nothingEnumerableFrom(parent)))
      return CreateIteratorResultObject(undefined, true);
    iterator.object = obj = parent;
    iterator.objectWasVisited = false;
  }
}

/** Whether the object and its prototypes certainly have no enumerable property. */
function nothingEnumerableFrom(obj: ObjectValue): boolean {
  for (let holder: ObjectValue | null = obj; holder !== null; holder = holder.prototype) {
    const { shape } = holder;
    if (shape.isExotic || shape.enumerableNames().length > 0 || (holder instanceof ArrayObject && holder.length > 0))
      return false;
  }
  return true;
}
