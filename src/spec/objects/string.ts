import {
  arrayIndexOf,
  CanonicalNumericIndexString,
  fastPaths,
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

  /**
   * @spec sec-string-exotic-objects-getownproperty-p
   * @shortcut evaluator/fast-paths/properties.ts
   */
  override GetOwnProperty(propertyKey: PropertyKey): PropertyDescriptor | undefined {
    // 1.
    const propertyDesc = OrdinaryGetOwnProperty(this, propertyKey);
    // 2.
    if (propertyDesc !== undefined) return propertyDesc;
    // 3. the characters are not stored as properties; each is made up when it is asked for
    return StringGetOwnProperty(this, propertyKey);
  }

  /**
   * @spec sec-string-exotic-objects-defineownproperty-p-desc
   * @shortcut evaluator/fast-paths/properties.ts
   */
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

/**
 * @spec sec-stringcreate
 * @shortcut evaluator/fast-paths/properties.ts
 */
export function StringCreate(value: string, proto: ObjectValue): StringObject {
  // 1-9.
  return new StringObject(proto, value);
}

/**
 * @spec sec-stringgetownproperty
 * @shortcut evaluator/fast-paths/properties.ts
 * @shortcut spec/objects/string.ts
 */
export function StringGetOwnProperty(string: StringObject, propertyKey: PropertyKey): PropertyDescriptor | undefined {
  if (fastPaths) return codeUnitProperty(string, arrayIndexOf(propertyKey));
  // 1.
  if (typeof propertyKey !== 'string') return undefined;
  // 2.
  const numericIndex = CanonicalNumericIndexString(propertyKey);
  // 3.
  if (numericIndex === undefined || !Number.isInteger(numericIndex)) return undefined;
  // 4. a negative index does not count from the end
  if (numericIndex < 0 || Object.is(numericIndex, -0)) return undefined;
  // 5-7.
  const length = string.stringData.length;
  // 8.
  if (numericIndex >= length) return undefined;
  // 9-10. one code unit, and read-only, since a string never changes
  return codeUnitProperty(string, numericIndex);
}

function codeUnitProperty({ stringData }: StringObject, index: number): PropertyDescriptor | undefined {
  if (index < 0 || index >= stringData.length) return undefined;
  return { value: stringData[index], writable: false, enumerable: true, configurable: false };
}
