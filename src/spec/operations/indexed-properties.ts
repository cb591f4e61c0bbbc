/** The property operations with a number as the key. For a dense array or a typed array they never spell the number out. */

import {
  ArrayObject,
  CreateDataPropertyOrThrow,
  fastPaths,
  Get,
  HasProperty,
  inheritsNoIndex,
  isEmpty,
  type ObjectValue,
  Set,
  ToString,
  TypedArray,
  type Value,
} from '../index.ts';

/** Get(obj, ToString(index)). */
export function getIndex(obj: ObjectValue, index: number): Value {
  if (fastPaths && obj instanceof ArrayObject) {
    const element = obj.element(index);
    if (!isEmpty(element)) return element;
  } else if (fastPaths && obj instanceof TypedArray) {
    const elements = obj.hostElements();
    if (elements !== undefined) return elements[index];
  }
  return Get(obj, ToString(index));
}

/** HasProperty(obj, ToString(index)). */
export function hasIndex(obj: ObjectValue, index: number): boolean {
  if (fastPaths && obj instanceof ArrayObject && !isEmpty(obj.element(index))) return true;
  if (fastPaths && obj instanceof TypedArray && obj.hostElements()?.[index] !== undefined) return true;
  return HasProperty(obj, ToString(index));
}

/** Set(obj, ToString(index), value, true). */
export function setIndex(obj: ObjectValue, index: number, value: Value): void {
  if (fastPaths && trySetElement(obj, index, value)) return;
  Set(obj, ToString(index), value, true);
}

/** CreateDataPropertyOrThrow(obj, ToString(index), value). */
export function createIndex(obj: ObjectValue, index: number, value: Value): void {
  if (fastPaths && obj instanceof ArrayObject && canAddElement(obj, index)) addElement(obj, index, value);
  else CreateDataPropertyOrThrow(obj, ToString(index), value);
}

/** Overwrites or adds a dense element where [[Set]] would do just that. False if it has done nothing. */
export function trySetElement(obj: Value, index: number, value: Value): boolean {
  if (!(obj instanceof ArrayObject)) return obj instanceof TypedArray && obj.trySetElement(index, value);
  if (!isEmpty(obj.element(index))) obj.elements[index] = value;
  else if (canAddElement(obj, index) && inheritsNoIndex(obj)) addElement(obj, index, value);
  else return false;
  return true;
}

function canAddElement(array: ArrayObject, index: number): boolean {
  const isUnrestricted = !array.shape.mayHaveIndex && array.extensible && array.lengthWritable;
  return isUnrestricted && index >>> 0 === index && array.hasRoomFor(index);
}

function addElement(array: ArrayObject, index: number, value: Value): void {
  array.storeElement(index, value);
  if (index >= array.length) array.length = index + 1;
}
