import {
  arrayIndexOf,
  IsCompatiblePropertyDescriptor,
  OrdinaryDefineOwnProperty,
  OrdinaryGetOwnProperty,
  OrdinaryOwnPropertyKeys,
  type PropertyDescriptor,
  type PropertyKey,
} from '../index.ts';
import { ObjectValue } from './object.ts';

/** A String exotic object. */
export class StringObject extends ObjectValue {
  constructor(
    prototype: ObjectValue | null,
    readonly stringData: string,
  ) {
    super(prototype);
    this.behaviour = 'indexed';
    this.storeProperty('length', { value: stringData.length, writable: false, enumerable: false, configurable: false });
  }

  /** @spec sec-string-exotic-objects-getownproperty-p */
  override GetOwnProperty(propertyKey: PropertyKey): PropertyDescriptor | undefined {
    // 1.
    const propertyDesc = OrdinaryGetOwnProperty(this, propertyKey);
    // 2.
    if (propertyDesc !== undefined) return propertyDesc;
    // 3.
    return StringGetOwnProperty(this, propertyKey);
  }

  /** @spec sec-string-exotic-objects-defineownproperty-p-desc */
  override DefineOwnProperty(propertyKey: PropertyKey, propertyDesc: PropertyDescriptor): boolean {
    // 1.
    const stringDesc = StringGetOwnProperty(this, propertyKey);
    // 2.
    if (stringDesc !== undefined) {
      // 2.a-b.
      return IsCompatiblePropertyDescriptor(this.extensible, propertyDesc, stringDesc);
    }
    // 3.
    return OrdinaryDefineOwnProperty(this, propertyKey, propertyDesc);
  }

  /** @spec sec-string-exotic-objects-ownpropertykeys */
  override OwnPropertyKeys(): PropertyKey[] {
    // 1-5. one index for each code unit
    const keys: PropertyKey[] = Array.from({ length: this.stringData.length }, (_, i) => String(i));
    // 6-9. then the stored keys, in the ordinary order
    return keys.concat(OrdinaryOwnPropertyKeys(this));
  }
}

/** @spec sec-stringcreate */
export function StringCreate(value: string, proto: ObjectValue): StringObject {
  // 1-9.
  return new StringObject(proto, value);
}

/** @spec sec-stringgetownproperty */
export function StringGetOwnProperty(string: StringObject, propertyKey: PropertyKey): PropertyDescriptor | undefined {
  // 1-4. no string is longer than an array can be, so only an array index can name a code unit
  const numericIndex = arrayIndexOf(propertyKey);
  if (numericIndex < 0) return undefined;
  // 5-8.
  if (numericIndex >= string.stringData.length) return undefined;
  // 9-10.
  return { value: string.stringData[numericIndex], writable: false, enumerable: true, configurable: false };
}
