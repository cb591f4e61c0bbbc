import {
  type AccessorProperty,
  assert,
  type DataProperty,
  fastPaths,
  IsAccessorDescriptor,
  IsDataDescriptor,
  IsExtensible,
  IsGenericDescriptor,
  isNewOrdinaryKey,
  isPropertyKey,
  type ObjectValue,
  type PropertyDescriptor,
  type PropertyKey,
  SameValue,
} from '../index.ts';

/**
 * @spec sec-ordinarydefineownproperty
 * @shortcut spec/objects/ordinary-define.ts
 * @shortcut spec/objects/stored-access.ts
 * @shortcut spec/objects/property-cache.ts
 * @shortcut spec/operations/indexed-properties.ts
 * @shortcut evaluator/fast-paths/literals.ts
 */
export function OrdinaryDefineOwnProperty(
  obj: ObjectValue,
  propertyKey: PropertyKey,
  propertyDesc: PropertyDescriptor,
): boolean {
  if (fastPaths && isNewOrdinaryKey(obj, propertyKey)) return addProperty(obj, propertyKey, propertyDesc);
  // 1. defining looks only at the object itself: no prototype is asked and no setter runs
  const current = obj.GetOwnProperty(propertyKey);
  // 2.
  const extensible = IsExtensible(obj);
  // 3.
  return ValidateAndApplyPropertyDescriptor(obj, propertyKey, extensible, propertyDesc, current);
}

/** The fast path for a key that the object lacks and can take. */
function addProperty(obj: ObjectValue, propertyKey: PropertyKey, propertyDesc: PropertyDescriptor): true {
  const property = IsAccessorDescriptor(propertyDesc) ? accessorProperty : dataProperty;
  obj.storeProperty(propertyKey, property(propertyDesc, NO_FIELDS));
  return true;
}

/** @spec sec-iscompatiblepropertydescriptor */
export function IsCompatiblePropertyDescriptor(
  extensible: boolean,
  propertyDesc: PropertyDescriptor,
  current: PropertyDescriptor | undefined,
): boolean {
  // 1.
  return ValidateAndApplyPropertyDescriptor(undefined, '', extensible, propertyDesc, current);
}

const NO_FIELDS: PropertyDescriptor = {};

/** An accessor property with the descriptor's fields, and for those it lacks, `current`'s or the defaults. */
function accessorProperty(desc: PropertyDescriptor, current: PropertyDescriptor): AccessorProperty {
  return {
    getter: 'getter' in desc ? desc.getter : current.getter,
    setter: 'setter' in desc ? desc.setter : current.setter,
    enumerable: desc.enumerable ?? current.enumerable ?? false,
    configurable: desc.configurable ?? current.configurable ?? false,
  };
}

/** The same for a data property. */
function dataProperty(desc: PropertyDescriptor, current: PropertyDescriptor): DataProperty {
  return {
    value: desc.value !== undefined || 'value' in desc ? desc.value : current.value,
    writable: desc.writable ?? current.writable ?? false,
    enumerable: desc.enumerable ?? current.enumerable ?? false,
    configurable: desc.configurable ?? current.configurable ?? false,
  };
}

/**
 * @spec sec-validateandapplypropertydescriptor
 * @shortcut spec/objects/ordinary-define.ts
 * @shortcut spec/objects/stored-access.ts
 * @shortcut spec/objects/property-cache.ts
 * @shortcut spec/operations/indexed-properties.ts
 * @shortcut evaluator/fast-paths/literals.ts
 */
export function ValidateAndApplyPropertyDescriptor(
  obj: ObjectValue | undefined,
  propertyKey: PropertyKey,
  extensible: boolean,
  propertyDesc: PropertyDescriptor,
  current: PropertyDescriptor | undefined,
): boolean {
  // 1.
  assert(isPropertyKey(propertyKey));
  // 2. a new property and a change to an old one follow different rules
  if (current === undefined) {
    // 2.a. an object that is frozen, sealed or not extensible takes no new property
    if (!extensible) return false;
    // 2.b. without an object, the caller only wants to know whether it would be allowed
    if (obj === undefined) return true;
    // 2.c. get or set makes it an accessor
    if (IsAccessorDescriptor(propertyDesc)) {
      // 2.c.i. attributes that are left out are false
      obj.storeProperty(propertyKey, accessorProperty(propertyDesc, NO_FIELDS));
    } else {
      // 2.d.
      // 2.d.i. attributes that are left out are false, so defineProperty makes a read-only property by default
      obj.storeProperty(propertyKey, dataProperty(propertyDesc, NO_FIELDS));
    }
    // 2.e.
    return true;
  }
  // 3. an existing property has all its attributes
  // 4. an empty descriptor changes nothing, so it always succeeds
  if (IsGenericDescriptor(propertyDesc) && (propertyDesc.enumerable ?? propertyDesc.configurable) === undefined)
    return true;
  // 5. a non-configurable property allows little change
  if (!current.configurable) {
    // 5.a. a non-configurable property can never be made configurable again
    if (propertyDesc.configurable) return false;
    // 5.b. a non-configurable property cannot be hidden or shown
    if ('enumerable' in propertyDesc && propertyDesc.enumerable !== current.enumerable) return false;
    // 5.c. a non-configurable property cannot change between data and accessor
    if (!IsGenericDescriptor(propertyDesc) && IsAccessorDescriptor(propertyDesc) !== IsAccessorDescriptor(current))
      return false;
    // 5.d. a non-configurable accessor keeps its getter and its setter
    if (IsAccessorDescriptor(current)) {
      // 5.d.i.
      if ('getter' in propertyDesc && propertyDesc.getter !== current.getter) return false;
      // 5.d.ii.
      if ('setter' in propertyDesc && propertyDesc.setter !== current.setter) return false;
    }
    // 5.e. a non-configurable property may still change its value, unless it is read-only
    else if (!current.writable) {
      // 5.e.i. read-only is for good
      if (propertyDesc.writable) return false;
      // 5.e.ii. returning early keeps the bits of a stored NaN
      // 5.e.iii. only the value that it already has is accepted
      if ('value' in propertyDesc) return SameValue(propertyDesc.value, current.value);
    }
  }
  // 6.
  if (obj !== undefined) {
    // 6.a. a data property can be replaced by an accessor
    if (IsDataDescriptor(current) && IsAccessorDescriptor(propertyDesc)) {
      // 6.a.i-iii. the old value is lost
      obj.storeProperty(propertyKey, accessorProperty(propertyDesc, current));
    }
    // 6.b. an accessor can be replaced by a data property
    else if (IsAccessorDescriptor(current) && IsDataDescriptor(propertyDesc)) {
      // 6.b.i-iii. the getter and the setter are dropped without being called
      obj.storeProperty(propertyKey, dataProperty(propertyDesc, current));
    } else {
      // 6.c.
      // 6.c.i. what the descriptor names is overwritten, and the rest stays
      obj.storeProperty(
        propertyKey,
        (IsDataDescriptor(current) ? dataProperty : accessorProperty)(propertyDesc, current),
      );
    }
  }
  // 7.
  return true;
}
