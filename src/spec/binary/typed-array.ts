import {
  type ArrayBufferObject,
  CanonicalNumericIndexString,
  type DataBlock,
  ELEMENT_TYPES,
  type ElementType,
  type HostElements,
  IsAccessorDescriptor,
  IsTypedArrayFixedLength,
  IsTypedArrayOutOfBounds,
  IsValidIntegerIndex,
  MakeTypedArrayWithBufferWitnessRecord,
  type Numeric,
  OrdinaryDefineOwnProperty,
  OrdinaryDelete,
  OrdinaryGet,
  OrdinaryGetOwnProperty,
  OrdinaryHasProperty,
  OrdinaryOwnPropertyKeys,
  OrdinaryPreventExtensions,
  OrdinarySet,
  type PropertyDescriptor,
  type PropertyKey,
  SameValue,
  TypedArrayGetElement,
  TypedArrayLength,
  TypedArraySetElement,
  type Value,
} from '../index.ts';
import { ObjectValue } from '../objects/object.ts';

/** A TypedArray exotic object. */
export class TypedArray extends ObjectValue {
  // Its constructor sets the buffer before any program can see the object.
  viewedArrayBuffer: ArrayBufferObject = undefined as never;
  elementType: ElementType = 'uint8';
  contentType: 'number' | 'bigint' = 'number';
  byteLength: number | 'auto' = 0;
  byteOffset = 0;
  arrayLength: number | 'auto' = 0;
  // What `hostElements` last gave, and for which state of the buffer.
  private elements: HostElements | undefined = undefined;
  private elementsBlock: DataBlock | null = null;
  private elementsBufferLength = -1;

  constructor(prototype: ObjectValue | null) {
    super(prototype);
    this.behaviour = 'indexed';
  }

  get typedArrayName(): string {
    return ELEMENT_TYPES[this.elementType].constructorName;
  }

  /** How many elements it has now, without running a traced algorithm. */
  get currentLength(): number {
    const room = Math.floor(
      (this.viewedArrayBuffer.currentByteLength - this.byteOffset) / ELEMENT_TYPES[this.elementType].size,
    );
    if (this.arrayLength === 'auto') return Math.max(room, 0);
    return this.arrayLength <= room ? this.arrayLength : 0;
  }

  /**
   * For the fast paths: a typed array of the host's over exactly the elements, valid until guest code next runs.
   * Undefined if there are none, or if the host lacks the type.
   */
  hostElements(): HostElements | undefined {
    const { arrayBufferData: block, currentByteLength } = this.viewedArrayBuffer;
    if (block !== this.elementsBlock || currentByteLength !== this.elementsBufferLength) {
      const [{ HostArray }, length] = [ELEMENT_TYPES[this.elementType], this.currentLength];
      this.elements =
        block && HostArray && length > 0 ? new HostArray(block.memory, this.byteOffset, length) : undefined;
      this.elementsBlock = block;
      this.elementsBufferLength = currentByteLength;
    }
    return this.elements;
  }

  /** Writes an element where the value needs no conversion that could be observed. False if it has done nothing. */
  trySetElement(index: number, value: Value): boolean {
    const elements = typeof value === this.contentType ? this.hostElements() : undefined;
    if (elements === undefined) return false;
    elements[index] = value as Numeric;
    return true;
  }

  /** @spec sec-typedarray-preventextensions */
  override PreventExtensions(): boolean {
    // 1. an object that is not extensible must never gain a property
    // 2. a resize could add elements
    if (!IsTypedArrayFixedLength(this)) return false;
    // 3.
    return OrdinaryPreventExtensions(this);
  }

  /**
   * @spec sec-typedarray-getownproperty
   * @shortcut spec/operations/indexed-properties.ts
   */
  override GetOwnProperty(propertyKey: PropertyKey): PropertyDescriptor | undefined {
    // 1.
    if (typeof propertyKey === 'string') {
      // 1.a.
      const numericIndex = CanonicalNumericIndexString(propertyKey);
      // 1.b.
      if (numericIndex !== undefined) {
        // 1.b.i.
        const value = TypedArrayGetElement(this, numericIndex);
        // 1.b.ii.
        if (value === undefined) return undefined;
        // 1.b.iii.
        return { value, writable: true, enumerable: true, configurable: true };
      }
    }
    // 2.
    return OrdinaryGetOwnProperty(this, propertyKey);
  }

  /**
   * @spec sec-typedarray-hasproperty
   * @shortcut spec/operations/indexed-properties.ts
   */
  override HasProperty(propertyKey: PropertyKey): boolean {
    // 1.
    if (typeof propertyKey === 'string') {
      // 1.a.
      const numericIndex = CanonicalNumericIndexString(propertyKey);
      // 1.b. a key that spells a number never reaches the prototype
      if (numericIndex !== undefined) return IsValidIntegerIndex(this, numericIndex);
    }
    // 2.
    return OrdinaryHasProperty(this, propertyKey);
  }

  /**
   * @spec sec-typedarray-defineownproperty
   * @shortcut spec/operations/indexed-properties.ts
   */
  override DefineOwnProperty(propertyKey: PropertyKey, propertyDesc: PropertyDescriptor): boolean {
    // 1.
    if (typeof propertyKey === 'string') {
      // 1.a.
      const numericIndex = CanonicalNumericIndexString(propertyKey);
      // 1.b.
      if (numericIndex !== undefined) {
        // 1.b.i.
        if (!IsValidIntegerIndex(this, numericIndex)) return false;
        // 1.b.ii.
        if (propertyDesc.configurable === false) return false;
        // 1.b.iii.
        if (propertyDesc.enumerable === false) return false;
        // 1.b.iv.
        if (IsAccessorDescriptor(propertyDesc)) return false;
        // 1.b.v.
        if (propertyDesc.writable === false) return false;
        // 1.b.vi.
        if ('value' in propertyDesc) TypedArraySetElement(this, numericIndex, propertyDesc.value);
        // 1.b.vii.
        return true;
      }
    }
    // 2.
    return OrdinaryDefineOwnProperty(this, propertyKey, propertyDesc);
  }

  /**
   * @spec sec-typedarray-get
   * @shortcut spec/operations/indexed-properties.ts
   */
  override Get(propertyKey: PropertyKey, receiver: Value): Value {
    // 1.
    if (typeof propertyKey === 'string') {
      // 1.a.
      const numericIndex = CanonicalNumericIndexString(propertyKey);
      // 1.b.
      if (numericIndex !== undefined) {
        // 1.b.i. a key that spells a number never reaches the prototype
        return TypedArrayGetElement(this, numericIndex);
      }
    }
    // 2.
    return OrdinaryGet(this, propertyKey, receiver);
  }

  /**
   * @spec sec-typedarray-set
   * @shortcut spec/operations/indexed-properties.ts
   */
  override Set(propertyKey: PropertyKey, value: Value, receiver: Value): boolean {
    // 1.
    if (typeof propertyKey === 'string') {
      // 1.a.
      const numericIndex = CanonicalNumericIndexString(propertyKey);
      // 1.b.
      if (numericIndex !== undefined) {
        // 1.b.i.
        if (SameValue(this, receiver)) {
          // 1.b.i.1.
          TypedArraySetElement(this, numericIndex, value);
          // 1.b.i.2. success, even out of range
          return true;
        }
        // 1.b.ii.
        if (!IsValidIntegerIndex(this, numericIndex)) return true;
      }
    }
    // 2.
    return OrdinarySet(this, propertyKey, value, receiver);
  }

  /** @spec sec-typedarray-delete */
  override Delete(propertyKey: PropertyKey): boolean {
    // 1.
    if (typeof propertyKey === 'string') {
      // 1.a.
      const numericIndex = CanonicalNumericIndexString(propertyKey);
      // 1.b.
      if (numericIndex !== undefined) {
        // 1.b.i.
        if (!IsValidIntegerIndex(this, numericIndex)) return true;
        // 1.b.ii. an element stays, although it is reported as configurable
        return false;
      }
    }
    // 2.
    return OrdinaryDelete(this, propertyKey);
  }

  /** @spec sec-typedarray-ownpropertykeys */
  override OwnPropertyKeys(): PropertyKey[] {
    // 1.
    const taRecord = MakeTypedArrayWithBufferWitnessRecord(this, 'seq-cst');
    // 2.
    const keys: PropertyKey[] = [];
    // 3.
    if (!IsTypedArrayOutOfBounds(taRecord)) {
      // 3.a.
      const length = TypedArrayLength(taRecord);
      // 3.b-b.
      for (let i = 0; i < length; i++) keys.push(String(i));
    }
    // 4-6. then the stored keys, strings before symbols
    return keys.concat(OrdinaryOwnPropertyKeys(this));
  }
}

/** @spec sec-typedarraycreate */
export function TypedArrayCreate(proto: ObjectValue): TypedArray {
  // 1-12.
  return new TypedArray(proto);
}
