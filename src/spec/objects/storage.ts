/** How an object keeps its properties. Storage lies beneath the internal methods, and checks nothing. */

import {
  ABSENT,
  ACCESSOR,
  attributesAt,
  CONFIGURABLE,
  ENUMERABLE,
  type FunctionObject,
  LAZY,
  type ObjectValue,
  type Place,
  type PropertyKey,
  type Realm,
  slotAt,
  type Value,
  WRITABLE,
} from '../index.ts';

export interface DataProperty {
  readonly value: Value;
  readonly writable: boolean;
  readonly enumerable: boolean;
  readonly configurable: boolean;
}

export interface Accessors {
  readonly getter: FunctionObject | undefined;
  readonly setter: FunctionObject | undefined;
}

export interface AccessorProperty extends Accessors {
  readonly writable?: undefined;
  readonly enumerable: boolean;
  readonly configurable: boolean;
}

export type StoredProperty = DataProperty | AccessorProperty;

/** The value of a data property, to be made when it is first read. */
export class LazyValue {
  constructor(
    readonly create: (realm: Realm) => Value,
    readonly realm: Realm,
  ) {}
}

export type Slot = Value | Accessors | LazyValue;

/** Adds a property that the object does not store yet. */
export function addSlot(obj: ObjectValue, key: PropertyKey, attributes: number, content: Slot): void {
  const { shape } = obj;
  const extension = shape.with(key, attributes);
  // Most objects stay this small, and the host would make room for seventeen.
  if (shape.slotCount === 0) obj.slots = [content, undefined, undefined, undefined];
  else obj.slots[shape.slotCount] = content;
  obj.shape = extension;
}

/** Adds a property, or replaces the one with that key. */
export function storeSlot(obj: ObjectValue, key: PropertyKey, attributes: number, content: Slot): void {
  const place = obj.shape.find(key);
  if (place === ABSENT) return addSlot(obj, key, attributes, content);
  if ((attributesAt(place) & ~LAZY) !== attributes) obj.shape = obj.shape.withAttributes(key, attributes);
  obj.slots[slotAt(place)] = content;
}

export function removeSlot(obj: ObjectValue, key: PropertyKey): void {
  const place = obj.shape.find(key);
  if (place === ABSENT) return;
  obj.shape = obj.shape.without(key);
  obj.slots[slotAt(place)] = undefined;
  if (obj.shape.slotCount > 2 * obj.shape.size + 8) dropUnusedSlots(obj);
}

function dropUnusedSlots(obj: ObjectValue): void {
  const { shape, slots } = obj;
  const compact = shape.compacted();
  obj.slots = shape.keys().map((key) => slots[slotAt(shape.find(key))]);
  obj.shape = compact;
}

/** The value of the data property at that place. */
export function valueAt(obj: ObjectValue, place: Place): Value {
  const content = obj.slots[slotAt(place)];
  return (place & LAZY) !== 0 && content instanceof LazyValue ? makeValue(obj, place, content) : (content as Value);
}

function makeValue(obj: ObjectValue, place: Place, lazy: LazyValue): Value {
  const value = lazy.create(lazy.realm);
  return (obj.slots[slotAt(place)] = value);
}

export function accessorsAt(obj: ObjectValue, place: Place): Accessors {
  return obj.slots[slotAt(place)] as Accessors;
}

export function propertyAt(obj: ObjectValue, place: Place): StoredProperty {
  const enumerable = (place & ENUMERABLE) !== 0;
  const configurable = (place & CONFIGURABLE) !== 0;
  if ((place & ACCESSOR) === 0) {
    return { value: valueAt(obj, place), writable: (place & WRITABLE) !== 0, enumerable, configurable };
  }
  const { getter, setter } = accessorsAt(obj, place);
  return { getter, setter, enumerable, configurable };
}

export function attributesOf({ writable, enumerable, configurable }: Omit<StoredProperty, 'value'>): number {
  const kind = writable === undefined ? ACCESSOR : writable ? WRITABLE : 0;
  return kind | (enumerable ? ENUMERABLE : 0) | (configurable ? CONFIGURABLE : 0);
}
