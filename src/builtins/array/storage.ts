/** What the fast paths of the array methods must know of an array's storage. */

import {
  ArrayObject,
  DeletePropertyOrThrow,
  type Empty,
  EMPTY,
  fastPaths,
  inheritsNoIndex,
  isEmpty,
  MAX_ARRAY_LENGTH,
  type ObjectValue,
  Set,
  throwTypeError,
  ToString,
  type Value,
} from '../../spec/index.ts';

/** An array that has only ordinary elements, and can take more. */
function isUnrestricted(obj: Value): obj is ArrayObject {
  return obj instanceof ArrayObject && !obj.shape.mayHaveIndex && obj.extensible && obj.lengthWritable;
}

/** An array of that length whose indices can be read, written and deleted in `elements` with nothing to observe it. */
export function isPlainArray(obj: Value, length: number): obj is ArrayObject {
  return isUnrestricted(obj) && obj.length === length && inheritsNoIndex(obj);
}

/** A plain array whose `elements` reach its length. EMPTY among them is a hole. */
export function isDenseArray(obj: Value, length: number): obj is ArrayObject {
  return isPlainArray(obj, length) && obj.elements.length === length;
}

/** An array with no elements yet, whose storage can be replaced whole. */
export function isBlankArray(obj: Value): obj is ArrayObject {
  return isUnrestricted(obj) && obj.elements.length === 0;
}

export function replaceElements(array: ArrayObject, elements: (Value | Empty)[]): ArrayObject {
  array.elements = elements;
  array.length = elements.length;
  return array;
}

/** Removes and returns the last element, if that is all that `pop` would do. Otherwise EMPTY. */
export function tryPop(obj: ObjectValue): Value | Empty {
  if (!(obj instanceof ArrayObject) || !obj.lengthWritable || obj.elements.length !== obj.length) return EMPTY;
  const element = obj.element(obj.length - 1);
  if (!isEmpty(element)) {
    obj.elements.pop();
    obj.length--;
  }
  return element;
}

/** Set(obj, "length", length, true). */
export function setLength(obj: ObjectValue, length: number): void {
  if (fastPaths && obj instanceof ArrayObject && trySetLength(obj, length)) return;
  Set(obj, 'length', length, true);
}

/** Sets the length where that plainly deletes nothing, without searching a sparse array's keys. False if it has not. */
function trySetLength(array: ArrayObject, length: number): boolean {
  if (!array.lengthWritable || length > MAX_ARRAY_LENGTH) return false;
  if (length < array.length) {
    if (length < array.length - 1 || array.ownProperty(String(length)) !== undefined) return false;
    if (array.elements.length > length) array.elements.length = length;
  }
  array.length = length;
  return true;
}

/** DeletePropertyOrThrow(obj, ToString(index)). */
export function deleteIndex(obj: ObjectValue, index: number): void {
  DeletePropertyOrThrow(obj, ToString(index));
}

export function requireSafeLength(length: number): void {
  if (length > Number.MAX_SAFE_INTEGER) throwTypeError('the result would be longer than 2 ** 53 - 1 elements');
}
