import {
  ABSENT,
  assert,
  attributesOf,
  type Behaviour,
  type Done,
  EMPTY,
  type Empty,
  EMPTY_SHAPE,
  EMPTY_SHAPES,
  OrdinaryDefineOwnProperty,
  OrdinaryDelete,
  OrdinaryGet,
  OrdinaryGetOwnProperty,
  OrdinaryGetPrototypeOf,
  OrdinaryHasProperty,
  OrdinaryIsExtensible,
  OrdinaryOwnPropertyKeys,
  OrdinaryPreventExtensions,
  OrdinarySet,
  OrdinarySetPrototypeOf,
  type PrivateElementList,
  propertyAt,
  type PropertyDescriptor,
  type PropertyKey,
  removeSlot,
  type Slot,
  type StoredProperty,
  storeSlot,
  type Value,
} from '../index.ts';

/** Stands in until the first property is added. */
const NO_SLOTS: Slot[] = [undefined];

/**
 * An ordinary object. Internal slots are the fields of a subclass, and an exotic object overrides internal methods.
 * @covers sec-makebasicobject
 */
export class ObjectValue {
  shape = EMPTY_SHAPE;
  slots = NO_SLOTS;
  extensible = true;
  isCallable = false;
  isConstructor = false;
  privateElements: PrivateElementList | undefined = undefined;

  constructor(public prototype: ObjectValue | null) {}

  get behaviour(): Behaviour {
    return this.shape.behaviour;
  }

  /** To be set before there is any property. */
  set behaviour(behaviour: Behaviour) {
    assert(this.shape.slotCount === 0);
    this.shape = EMPTY_SHAPES[behaviour];
  }

  /**
   * A built-in iterator's next value, if calling that method would give it and do nothing else that a program could
   * notice. EMPTY if it has done nothing. It never throws.
   */
  tryStep(_nextMethod: Value): Value | Done | Empty {
    return EMPTY;
  }

  // Storage, which lies beneath the internal methods and checks nothing.

  /** A copy of the stored property. */
  ownProperty(key: PropertyKey): StoredProperty | undefined {
    const place = this.shape.find(key);
    return place === ABSENT ? undefined : propertyAt(this, place);
  }

  storeProperty(key: PropertyKey, property: StoredProperty): void {
    storeSlot(this, key, attributesOf(property), property.writable === undefined ? property : property.value);
  }

  removeProperty(key: PropertyKey): void {
    removeSlot(this, key);
  }

  /** A new list, in which keys that are not array indices stand in the order of their creation. */
  storedKeys(): PropertyKey[] {
    return this.shape.keys().slice();
  }

  /**
   * @spec sec-ordinary-object-internal-methods-and-internal-slots-getprototypeof
   * @shortcut spec/objects/stored-access.ts
   */
  GetPrototypeOf(): ObjectValue | null {
    // 1.
    return OrdinaryGetPrototypeOf(this);
  }

  /** @spec sec-ordinary-object-internal-methods-and-internal-slots-setprototypeof-v */
  SetPrototypeOf(proto: ObjectValue | null): boolean {
    // 1.
    return OrdinarySetPrototypeOf(this, proto);
  }

  /**
   * @spec sec-ordinary-object-internal-methods-and-internal-slots-isextensible
   * @shortcut spec/objects/stored-access.ts
   */
  IsExtensible(): boolean {
    // 1.
    return OrdinaryIsExtensible(this);
  }

  /** @spec sec-ordinary-object-internal-methods-and-internal-slots-preventextensions */
  PreventExtensions(): boolean {
    // 1.
    return OrdinaryPreventExtensions(this);
  }

  /**
   * @spec sec-ordinary-object-internal-methods-and-internal-slots-getownproperty-p
   * @shortcut spec/objects/stored-access.ts
   */
  GetOwnProperty(propertyKey: PropertyKey): PropertyDescriptor | undefined {
    // 1.
    return OrdinaryGetOwnProperty(this, propertyKey);
  }

  /**
   * @spec sec-ordinary-object-internal-methods-and-internal-slots-defineownproperty-p-desc
   * @shortcut spec/objects/stored-access.ts
   */
  DefineOwnProperty(propertyKey: PropertyKey, propertyDesc: PropertyDescriptor): boolean {
    // 1.
    return OrdinaryDefineOwnProperty(this, propertyKey, propertyDesc);
  }

  /**
   * @spec sec-ordinary-object-internal-methods-and-internal-slots-hasproperty-p
   * @shortcut spec/objects/stored-access.ts
   */
  HasProperty(propertyKey: PropertyKey): boolean {
    // 1.
    return OrdinaryHasProperty(this, propertyKey);
  }

  /**
   * @spec sec-ordinary-object-internal-methods-and-internal-slots-get-p-receiver
   * @shortcut spec/objects/property-cache.ts
   * @shortcut spec/operations/indexed-properties.ts
   * @shortcut evaluator/fast-paths/properties.ts
   */
  Get(propertyKey: PropertyKey, receiver: Value): Value {
    // 1.
    return OrdinaryGet(this, propertyKey, receiver);
  }

  /**
   * @spec sec-ordinary-object-internal-methods-and-internal-slots-set-p-v-receiver
   * @shortcut spec/objects/property-cache.ts
   * @shortcut spec/operations/indexed-properties.ts
   * @shortcut evaluator/fast-paths/properties.ts
   */
  Set(propertyKey: PropertyKey, value: Value, receiver: Value): boolean {
    // 1.
    return OrdinarySet(this, propertyKey, value, receiver);
  }

  /**
   * @spec sec-ordinary-object-internal-methods-and-internal-slots-delete-p
   * @shortcut builtins/array/resizing.ts
   */
  Delete(propertyKey: PropertyKey): boolean {
    // 1.
    return OrdinaryDelete(this, propertyKey);
  }

  /**
   * @spec sec-ordinary-object-internal-methods-and-internal-slots-ownpropertykeys
   * @shortcut spec/operations/whole-objects.ts
   */
  OwnPropertyKeys(): PropertyKey[] {
    // 1.
    return OrdinaryOwnPropertyKeys(this);
  }
}
