/** The fast paths of [[Get]], [[Set]] and [[HasProperty]]: straight from storage, where the object is not exotic. */

import {
  agent,
  ABSENT,
  ACCESSOR,
  accessorsAt,
  addSlot,
  arrayIndexOf,
  type ArrayObject,
  Call,
  type Empty,
  EMPTY,
  EMPTY_SHAPE,
  isEmpty,
  type ObjectValue,
  type Place,
  PLAIN,
  type PropertyKey,
  type Shape,
  slotAt,
  type Value,
  valueAt,
  WRITABLE,
} from '../index.ts';

/** Whether an object of this shape has the key among its slots or not at all, and treats it the ordinary way. */
export function isOrdinaryKey({ behaviour }: Shape, key: PropertyKey): boolean {
  if (behaviour === 'ordinary') return true;
  if (behaviour === 'array') return key !== 'length' && arrayIndexOf(key) < 0;
  return behaviour === 'indexed' && !maySpellNumber(key);
}

/** Whether defining the key would only add a slot. */
export function isNewOrdinaryKey(obj: ObjectValue, key: PropertyKey): boolean {
  const { shape } = obj;
  return isOrdinaryKey(shape, key) && shape.find(key) === ABSENT && obj.extensible;
}

function maySpellNumber(key: PropertyKey): boolean {
  // Digits and the minus sign come before the letters.
  return typeof key === 'string' && (key.charCodeAt(0) <= 0x39 || key === 'Infinity' || key === 'NaN');
}

/** An array's length or dense element. */
function arrayValue(array: ArrayObject, key: PropertyKey): Value | Empty {
  if (key === 'length') return array.length;
  const index = arrayIndexOf(key);
  return index < 0 ? EMPTY : array.element(index);
}

/** What reading the property at that place gives. */
export function readAt(holder: ObjectValue, place: Place, receiver: Value): Value {
  if ((place & ACCESSOR) === 0) return valueAt(holder, place);
  const { getter } = accessorsAt(holder, place);
  return getter === undefined ? undefined : Call(getter, receiver);
}

/** [[Get]], for as much of the prototype chain as is not exotic. */
export function getFromStorage(obj: ObjectValue, key: PropertyKey, receiver: Value): Value {
  for (let holder: ObjectValue | null = obj; holder !== null; holder = holder.prototype) {
    const { shape } = holder;
    if (shape.isExotic && !isOrdinaryKey(shape, key)) return holder.Get(key, receiver);
    const place = shape.find(key);
    if (place !== ABSENT) return readAt(holder, place, receiver);
    if (shape.behaviour === 'array') {
      const value = arrayValue(holder as ArrayObject, key);
      if (!isEmpty(value)) return value;
    }
  }
  return undefined;
}

/** Whether an object that is not exotic has the key as its own. */
export function isStored(obj: ObjectValue, key: PropertyKey): boolean {
  const { shape } = obj;
  return shape.find(key) !== ABSENT || (shape.behaviour === 'array' && !isEmpty(arrayValue(obj as ArrayObject, key)));
}

/** [[HasProperty]], for an object that is not exotic. */
export function hasInStorage(obj: ObjectValue, key: PropertyKey): boolean {
  return isStored(obj, key) || (obj.prototype?.HasProperty(key) ?? false);
}

/** CreateDataProperty, if that would only add a slot. False if it has done nothing. */
export function tryCreateInStorage(obj: ObjectValue, key: PropertyKey, value: Value): boolean {
  if (!isNewOrdinaryKey(obj, key)) return false;
  addSlot(obj, key, PLAIN, value);
  return true;
}

/** Whether reading the key would run no code and find nothing. */
export function certainlyLacks(obj: ObjectValue, key: PropertyKey): boolean {
  for (let holder: ObjectValue | null = obj; holder !== null; holder = holder.prototype) {
    if (holder.shape.isExotic || isStored(holder, key)) return false;
  }
  return true;
}

/** Whether no prototype of the object can have a property at an array index, so that a hole reads as absent. */
export function inheritsNoIndex(obj: ObjectValue): boolean {
  for (let holder = obj.prototype; holder !== null; holder = holder.prototype) {
    const { isExotic, mayHaveIndex, behaviour } = holder.shape;
    if (isExotic || mayHaveIndex || (behaviour === 'array' && (holder as ArrayObject).length > 0)) return false;
  }
  return true;
}

/** Does what [[Set]] on `obj` does on finding the key at that place of `holder`. False if it would fail. */
export function writeAt(obj: ObjectValue, key: PropertyKey, value: Value, holder: ObjectValue, place: Place): boolean {
  if ((place & WRITABLE) !== 0) {
    if (holder !== obj) return tryAdd(obj, key, value);
    obj.slots[slotAt(place)] = value;
    return true;
  }
  const setter = (place & ACCESSOR) === 0 ? undefined : accessorsAt(holder, place).setter;
  if (setter !== undefined) Call(setter, obj, [value]);
  return setter !== undefined;
}

export function tryAdd(obj: ObjectValue, key: PropertyKey, value: Value): boolean {
  if (!obj.extensible) return false;
  addSlot(obj, key, PLAIN, value);
  return true;
}

/** A [[Set]] that succeeds, with the object as the receiver. False if it has done nothing. */
export function trySetInStorage(obj: ObjectValue, key: PropertyKey, value: Value): boolean {
  for (let holder: ObjectValue | null = obj; holder !== null; holder = holder.prototype) {
    const { shape } = holder;
    if (!isOrdinaryKey(shape, key)) return false;
    const place = shape.find(key);
    if (place !== ABSENT) return writeAt(obj, key, value, holder, place);
  }
  return tryAdd(obj, key, value);
}

/** Whether the object is ordinary and has no array index, so that its string keys are in the order of their slots. */
export function hasOnlyNames({ shape }: ObjectValue): boolean {
  return shape.behaviour === 'ordinary' && !shape.mayHaveIndex;
}

/** Copies all the properties into an empty object, if they are all plain. False if it has not. */
export function tryCopySlots(target: ObjectValue, source: ObjectValue): boolean {
  const { shape } = source;
  if (target.shape !== EMPTY_SHAPE || !target.extensible || !hasOnlyNames(source) || !shape.isPlain) return false;
  if (agent.extensions.unlistedKeys !== undefined) return false;
  target.shape = shape;
  target.slots = source.slots.slice();
  return true;
}
