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

/** @spec sec-ordinarydefineownproperty */
export function OrdinaryDefineOwnProperty(
  obj: ObjectValue,
  propertyKey: PropertyKey,
  propertyDesc: PropertyDescriptor,
): boolean {
  if (fastPaths && isNewOrdinaryKey(obj, propertyKey)) {
    const property = IsAccessorDescriptor(propertyDesc) ? accessorProperty : dataProperty;
    obj.storeProperty(propertyKey, property(propertyDesc, NO_FIELDS));
    return true;
  }
  // 1.
  const current = obj.GetOwnProperty(propertyKey);
  // 2.
  const extensible = IsExtensible(obj);
  // 3.
  return ValidateAndApplyPropertyDescriptor(obj, propertyKey, extensible, propertyDesc, current);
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

/** @spec sec-validateandapplypropertydescriptor */
export function ValidateAndApplyPropertyDescriptor(
  obj: ObjectValue | undefined,
  propertyKey: PropertyKey,
  extensible: boolean,
  propertyDesc: PropertyDescriptor,
  current: PropertyDescriptor | undefined,
): boolean {
  // 1.
  assert(isPropertyKey(propertyKey));
  // 2. a new property
  if (current === undefined) {
    // 2.a.
    if (!extensible) return false;
    // 2.b.
    if (obj === undefined) return true;
    // 2.c.
    if (IsAccessorDescriptor(propertyDesc)) {
      // 2.c.i.
      obj.storeProperty(propertyKey, accessorProperty(propertyDesc, NO_FIELDS));
    } else {
      // 2.d-d.
      obj.storeProperty(propertyKey, dataProperty(propertyDesc, NO_FIELDS));
    }
    // 2.e.
    return true;
  }
  // 3-4. nothing is asked for
  if (IsGenericDescriptor(propertyDesc) && (propertyDesc.enumerable ?? propertyDesc.configurable) === undefined)
    return true;
  // 5. a non-configurable property allows little change
  if (!current.configurable) {
    // 5.a.
    if (propertyDesc.configurable) return false;
    // 5.b.
    if ('enumerable' in propertyDesc && propertyDesc.enumerable !== current.enumerable) return false;
    // 5.c.
    if (!IsGenericDescriptor(propertyDesc) && IsAccessorDescriptor(propertyDesc) !== IsAccessorDescriptor(current))
      return false;
    // 5.d.
    if (IsAccessorDescriptor(current)) {
      // 5.d.i.
      if ('getter' in propertyDesc && propertyDesc.getter !== current.getter) return false;
      // 5.d.ii.
      if ('setter' in propertyDesc && propertyDesc.setter !== current.setter) return false;
    }
    // 5.e.
    else if (!current.writable) {
      // 5.e.i.
      if (propertyDesc.writable) return false;
      // 5.e.ii-iii.
      if ('value' in propertyDesc) return SameValue(propertyDesc.value, current.value);
    }
  }
  // 6.
  if (obj !== undefined) {
    // 6.a. a data property becomes an accessor
    if (IsDataDescriptor(current) && IsAccessorDescriptor(propertyDesc)) {
      // 6.a.i-iii.
      obj.storeProperty(propertyKey, accessorProperty(propertyDesc, current));
    }
    // 6.b. an accessor becomes a data property
    else if (IsAccessorDescriptor(current) && IsDataDescriptor(propertyDesc)) {
      // 6.b.i-iii.
      obj.storeProperty(propertyKey, dataProperty(propertyDesc, current));
    } else {
      // 6.c-c.
      obj.storeProperty(
        propertyKey,
        (IsDataDescriptor(current) ? dataProperty : accessorProperty)(propertyDesc, current),
      );
    }
  }
  // 7.
  return true;
}
