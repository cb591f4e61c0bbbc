import {
  ABSENT,
  arrayIndexOf,
  assert,
  type Empty,
  EMPTY,
  EMPTY_ARRAY_SHAPE,
  fastPaths,
  isEmpty,
  OrdinaryDefineOwnProperty,
  type PropertyDescriptor,
  type PropertyKey,
  requireListLength,
  type StoredProperty,
  throwRangeError,
  ToNumber,
  ToUint32,
  type Value,
} from '../index.ts';
import { ObjectValue } from './object.ts';

/** How far past the end of the dense elements a new one may lie and still be stored among them. */
const MAX_GAP = 1024;
/** An array that is no longer than this is expected to be filled, in whatever order. */
const MAX_PRESIZED_LENGTH = 2 ** 22;

/** An Array exotic object. */
export class ArrayObject extends ObjectValue {
  /** Elements with the default attributes, by index. EMPTY marks one that is absent, or is kept in a slot. */
  elements: (Value | Empty)[] = [];
  length = 0;
  lengthWritable = true;

  constructor(prototype: ObjectValue | null) {
    super(prototype);
    this.shape = EMPTY_ARRAY_SHAPE;
  }

  /** The dense element at an index, or EMPTY. Any number will do. */
  element(index: number): Value | Empty {
    return index >>> 0 === index && index < this.elements.length ? this.elements[index] : EMPTY;
  }

  hasRoomFor(index: number): boolean {
    return index < this.elements.length + MAX_GAP || (index < this.length && this.length <= MAX_PRESIZED_LENGTH);
  }

  /** For an index that it has room for, and that no slot holds. It does not change the length. */
  storeElement(index: number, value: Value): void {
    const { elements } = this;
    requireListLength(index + 1);
    while (elements.length < index) elements.push(EMPTY);
    elements[index] = value;
  }

  override ownProperty(key: PropertyKey): StoredProperty | undefined {
    if (key === 'length')
      return { value: this.length, writable: this.lengthWritable, enumerable: false, configurable: false };
    const value = this.element(arrayIndexOf(key));
    return isEmpty(value) ? super.ownProperty(key) : { value, writable: true, enumerable: true, configurable: true };
  }

  override storeProperty(key: PropertyKey, property: StoredProperty): void {
    if (key === 'length') {
      assert(property.writable !== undefined && typeof property.value === 'number');
      this.length = property.value;
      this.lengthWritable = property.writable;
      return;
    }
    const index = arrayIndexOf(key);
    const { elements } = this;
    if (index >= 0 && this.hasRoomFor(index) && property.writable && property.enumerable && property.configurable) {
      super.removeProperty(key);
      this.storeElement(index, property.value);
    } else {
      if (index >= 0 && index < elements.length) elements[index] = EMPTY;
      super.storeProperty(key, property);
    }
  }

  override removeProperty(key: PropertyKey): void {
    const index = arrayIndexOf(key);
    const { elements } = this;
    if (isEmpty(this.element(index))) super.removeProperty(key);
    else if (index === elements.length - 1) elements.pop();
    else elements[index] = EMPTY;
  }

  override storedKeys(): PropertyKey[] {
    const keys: PropertyKey[] = [];
    this.elements.forEach((value, index) => isEmpty(value) || keys.push(String(index)));
    return keys.concat('length', super.storedKeys());
  }

  /**
   * @spec sec-array-exotic-objects-defineownproperty-p-desc
   * @shortcut spec/operations/indexed-properties.ts
   */
  override DefineOwnProperty(propertyKey: PropertyKey, propertyDesc: PropertyDescriptor): boolean {
    // 1. a change of length can delete elements
    if (propertyKey === 'length') return ArraySetLength(this, propertyDesc);
    const index = arrayIndexOf(propertyKey);
    // 2. only an index affects the length; "-1" and "1.5" are ordinary keys
    if (index >= 0) {
      // 2.a-g.
      const length = this.length;
      // 2.h. an array whose length is read-only cannot grow
      if (index >= length && !this.lengthWritable) return false;
      // 2.i.
      const succeeded = OrdinaryDefineOwnProperty(this, propertyKey, propertyDesc);
      // 2.j.
      if (!succeeded) return false;
      // 2.k. the length always stays above the highest index
      if (index >= length) {
        // 2.k.i-iii. the array grows, and any indices in between are holes
        this.length = index + 1;
      }
      // 2.l.
      return true;
    }
    // 3.
    return OrdinaryDefineOwnProperty(this, propertyKey, propertyDesc);
  }
}

/** Those of its indices from `start` up to `end` that slots hold, by asking for whichever are fewer. */
function slotIndices({ shape }: ArrayObject, start: number, end: number): number[] {
  if (!shape.mayHaveIndex) return [];
  if (end - start > shape.size) {
    return shape
      .keys()
      .map(arrayIndexOf)
      .filter((index) => index >= start);
  }
  return Array.from({ length: end - start }, (_, offset) => start + offset).filter(
    (index) => shape.find(String(index)) !== ABSENT,
  );
}

/** The array's own indices from `start` on, highest first. None is as high as `end`. */
function indicesFrom(array: ArrayObject, start: number, end: number): number[] {
  const indices = slotIndices(array, start, end);
  for (let index = start; index < array.elements.length; index++) {
    if (!isEmpty(array.elements[index])) indices.push(index);
  }
  return indices.sort((a, b) => b - a);
}

/**
 * @spec sec-arraysetlength
 * @shortcut spec/objects/array.ts
 */
export function ArraySetLength(array: ArrayObject, propertyDesc: PropertyDescriptor): boolean {
  if (fastPaths && tryTruncate(array, propertyDesc)) return true;
  // 1. without a value only the attributes can change, as in Object.freeze
  if (!('value' in propertyDesc)) {
    // 1.a.
    return OrdinaryDefineOwnProperty(array, 'length', propertyDesc);
  }
  // 2.
  const newLengthDesc = { ...propertyDesc };
  // 3.
  const newLength = ToUint32(propertyDesc.value);
  // 4. the value is converted a second time
  const numberLength = ToNumber(propertyDesc.value);
  // 5. a length must be a whole number that fits in 32 bits
  if (newLength !== numberLength) throwRangeError(`${numberLength} is not a valid array length`);
  // 6.
  newLengthDesc.value = newLength;
  // 7-11.
  const oldLength = array.length;
  // 12. a longer array only gains holes
  if (newLength >= oldLength) {
    // 12.a.
    return OrdinaryDefineOwnProperty(array, 'length', newLengthDesc);
  }
  // 13. a read-only length protects the elements too
  if (!array.lengthWritable) return false;
  let newWritable;
  // 14.
  if (newLengthDesc.writable !== false) {
    // 14.a.
    newWritable = true;
  } else {
    // 15.
    // 15.a-b.
    newWritable = false;
    // 15.c. length stays writable until the elements are gone
    newLengthDesc.writable = true;
  }
  // 16.
  const succeeded = OrdinaryDefineOwnProperty(array, 'length', newLengthDesc);
  // 17.
  if (!succeeded) return false;

  // 18. the elements beyond the new length are deleted, last first
  for (const index of indicesFrom(array, newLength, oldLength)) {
    // 18.a.
    const deleteSucceeded = array.Delete(String(index));
    // 18.b. a non-configurable element stops the shrinking
    if (!deleteSucceeded) {
      // 18.b.i. the array ends just after that element
      newLengthDesc.value = index + 1;
      // 18.b.ii.
      if (!newWritable) newLengthDesc.writable = false;
      // 18.b.iii.
      OrdinaryDefineOwnProperty(array, 'length', newLengthDesc);
      // 18.b.iv.
      return false;
    }
  }
  // 19.
  if (!newWritable) {
    // 19.a-b.
    OrdinaryDefineOwnProperty(array, 'length', { writable: false });
  }
  // 20.
  return true;
}

/** The fast path of `array.length = n`, where that only drops dense elements. False if it has done nothing. */
function tryTruncate(array: ArrayObject, { value, writable, enumerable, configurable }: PropertyDescriptor): boolean {
  if (typeof value !== 'number' || value >>> 0 !== value || value >= array.length) return false;
  if ((writable ?? enumerable ?? configurable) !== undefined || !array.lengthWritable || array.shape.mayHaveIndex)
    return false;
  array.length = value >>> 0;
  if (array.elements.length > array.length) array.elements.length = array.length;
  return true;
}
