/** The fast paths of `.name`: where a property lay in the shapes that were seen last. */

import {
  ABSENT,
  ACCESSOR,
  type ArrayObject,
  isOrdinaryKey,
  LAZY,
  type ObjectValue,
  type Place,
  type PropertyKey,
  readAt,
  type Shape,
  slotAt,
  tryAdd,
  type Value,
  writeAt,
} from '../index.ts';

const ARRAY_LENGTH: Place = -2;
const NOT_ORDINARY: Place = -3;

/**
 * A key that remembers its place in the last two shapes that it met, for code that uses one key over and over. Each
 * prototype's shape is checked in turn, so nothing ever has to be invalidated.
 */
export class PropertyCache {
  private shape: Shape | undefined = undefined;
  private place = ABSENT;
  private otherShape: Shape | undefined = undefined;
  private otherPlace = ABSENT;
  /** The same for the next object of the prototype chain. */
  private inherited: PropertyCache | undefined = undefined;

  constructor(readonly key: PropertyKey) {}

  /** Negative if no slot holds the property. */
  placeIn(shape: Shape): Place {
    if (shape === this.shape) return this.place;
    return shape === this.otherShape ? this.otherPlace : this.learn(shape);
  }

  private learn(shape: Shape): Place {
    const special = shape.behaviour === 'array' && this.key === 'length' ? ARRAY_LENGTH : NOT_ORDINARY;
    const place = isOrdinaryKey(shape, this.key) ? shape.find(this.key) : special;
    this.otherShape = this.shape;
    this.otherPlace = this.place;
    this.shape = shape;
    return (this.place = place);
  }

  /** obj.[[Get]](key, receiver). */
  get(obj: ObjectValue, receiver: Value): Value {
    for (let cache = this as PropertyCache; ; cache = cache.inherited ??= new PropertyCache(this.key)) {
      const place = cache.placeIn(obj.shape);
      if (place >= 0) {
        return (place & (ACCESSOR | LAZY)) === 0 ? (obj.slots[slotAt(place)] as Value) : readAt(obj, place, receiver);
      }
      if (place !== ABSENT) return place === ARRAY_LENGTH ? (obj as ArrayObject).length : obj.Get(this.key, receiver);
      const { prototype } = obj;
      if (prototype === null) return undefined;
      obj = prototype;
    }
  }

  /** obj.[[Set]](key, value, obj), if that succeeds and meets no exotic object. False if it has done nothing. */
  trySet(obj: ObjectValue, value: Value): boolean {
    let holder = obj;
    for (let cache = this as PropertyCache; ; cache = cache.inherited ??= new PropertyCache(this.key)) {
      const place = cache.placeIn(holder.shape);
      if (place !== ABSENT) return place >= 0 && writeAt(obj, this.key, value, holder, place);
      const { prototype } = holder;
      if (prototype === null) return tryAdd(obj, this.key, value);
      holder = prototype;
    }
  }
}
