import {
  type FunctionObject,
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
  type PrivateElement,
  type PrivateName,
  type PropertyDescriptor,
  type PropertyKey,
  type Value,
} from '../index.ts';

export interface DataProperty {
  value: Value;
  writable: boolean;
  enumerable: boolean;
  configurable: boolean;
}

export interface AccessorProperty {
  getter: FunctionObject | undefined;
  setter: FunctionObject | undefined;
  writable?: undefined;
  enumerable: boolean;
  configurable: boolean;
}

export type StoredProperty = DataProperty | AccessorProperty;

/**
 * An ordinary object. Internal slots are the fields of a subclass, and an exotic object overrides internal methods.
 * @covers sec-makebasicobject
 */
export class ObjectValue {
  extensible = true;
  /** Which fast paths apply. A subclass that overrides an internal method for properties or prototypes says 'exotic'. */
  behaviour: 'ordinary' | 'array' | 'exotic' = 'ordinary';
  isCallable = false;
  isConstructor = false;
  properties: Map<PropertyKey, StoredProperty> | undefined = undefined;
  privateElements: Map<PrivateName, PrivateElement> | undefined = undefined;

  constructor(public prototype: ObjectValue | null) {}

  /** [[IsHTMLDDA]], which only a host's object has. */
  get isHTMLDDA(): boolean {
    return false;
  }

  // Storage, which lies beneath the internal methods and checks nothing.

  ownProperty(key: PropertyKey): StoredProperty | undefined {
    return this.properties?.get(key);
  }

  storeProperty(key: PropertyKey, property: StoredProperty): void {
    (this.properties ??= new Map()).set(key, property);
  }

  removeProperty(key: PropertyKey): void {
    this.properties?.delete(key);
  }

  /** A new list, in which keys that are not array indices stand in the order of their creation. */
  storedKeys(): PropertyKey[] {
    return this.properties === undefined ? [] : [...this.properties.keys()];
  }

  /** @spec sec-ordinary-object-internal-methods-and-internal-slots-getprototypeof */
  GetPrototypeOf(): ObjectValue | null {
    // 1.
    return OrdinaryGetPrototypeOf(this);
  }

  /** @spec sec-ordinary-object-internal-methods-and-internal-slots-setprototypeof-v */
  SetPrototypeOf(proto: ObjectValue | null): boolean {
    // 1.
    return OrdinarySetPrototypeOf(this, proto);
  }

  /** @spec sec-ordinary-object-internal-methods-and-internal-slots-isextensible */
  IsExtensible(): boolean {
    // 1.
    return OrdinaryIsExtensible(this);
  }

  /** @spec sec-ordinary-object-internal-methods-and-internal-slots-preventextensions */
  PreventExtensions(): boolean {
    // 1.
    return OrdinaryPreventExtensions(this);
  }

  /** @spec sec-ordinary-object-internal-methods-and-internal-slots-getownproperty-p */
  GetOwnProperty(propertyKey: PropertyKey): PropertyDescriptor | undefined {
    // 1.
    return OrdinaryGetOwnProperty(this, propertyKey);
  }

  /** @spec sec-ordinary-object-internal-methods-and-internal-slots-defineownproperty-p-desc */
  DefineOwnProperty(propertyKey: PropertyKey, propertyDesc: PropertyDescriptor): boolean {
    // 1.
    return OrdinaryDefineOwnProperty(this, propertyKey, propertyDesc);
  }

  /** @spec sec-ordinary-object-internal-methods-and-internal-slots-hasproperty-p */
  HasProperty(propertyKey: PropertyKey): boolean {
    // 1.
    return OrdinaryHasProperty(this, propertyKey);
  }

  /** @spec sec-ordinary-object-internal-methods-and-internal-slots-get-p-receiver */
  Get(propertyKey: PropertyKey, receiver: Value): Value {
    // 1.
    return OrdinaryGet(this, propertyKey, receiver);
  }

  /** @spec sec-ordinary-object-internal-methods-and-internal-slots-set-p-v-receiver */
  Set(propertyKey: PropertyKey, value: Value, receiver: Value): boolean {
    // 1.
    return OrdinarySet(this, propertyKey, value, receiver);
  }

  /** @spec sec-ordinary-object-internal-methods-and-internal-slots-delete-p */
  Delete(propertyKey: PropertyKey): boolean {
    // 1.
    return OrdinaryDelete(this, propertyKey);
  }

  /** @spec sec-ordinary-object-internal-methods-and-internal-slots-ownpropertykeys */
  OwnPropertyKeys(): PropertyKey[] {
    // 1.
    return OrdinaryOwnPropertyKeys(this);
  }
}
