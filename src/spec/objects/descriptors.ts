import {
  CreateDataPropertyOrThrow,
  describe,
  type FunctionObject,
  Get,
  HasProperty,
  intrinsic,
  IsCallable,
  isObject,
  type ObjectValue,
  OrdinaryObjectCreate,
  throwTypeError,
  ToBoolean,
  type Value,
} from '../index.ts';

/** A field is absent when the key is: `'value' in desc`. A field that is present may hold undefined. */
export interface PropertyDescriptor {
  value?: Value;
  writable?: boolean;
  getter?: FunctionObject | undefined;
  setter?: FunctionObject | undefined;
  enumerable?: boolean;
  configurable?: boolean;
}

/** @spec sec-isaccessordescriptor */
export function IsAccessorDescriptor(propertyDesc: PropertyDescriptor): boolean {
  // 1-3.
  return 'getter' in propertyDesc || 'setter' in propertyDesc;
}

/** @spec sec-isdatadescriptor */
export function IsDataDescriptor(propertyDesc: PropertyDescriptor): boolean {
  // 1-3.
  return propertyDesc.writable !== undefined || 'value' in propertyDesc;
}

/** @spec sec-isgenericdescriptor */
export function IsGenericDescriptor(propertyDesc: PropertyDescriptor): boolean {
  // 1-3.
  return !IsAccessorDescriptor(propertyDesc) && !IsDataDescriptor(propertyDesc);
}

/** @spec sec-frompropertydescriptor */
export function FromPropertyDescriptor(propertyDesc: PropertyDescriptor | undefined): ObjectValue | undefined {
  // 1.
  if (propertyDesc === undefined) return undefined;
  // 2-3.
  const obj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 4-9. one property for each field that is present
  if ('value' in propertyDesc) CreateDataPropertyOrThrow(obj, 'value', propertyDesc.value);
  if ('writable' in propertyDesc) CreateDataPropertyOrThrow(obj, 'writable', propertyDesc.writable);
  if ('getter' in propertyDesc) CreateDataPropertyOrThrow(obj, 'get', propertyDesc.getter);
  if ('setter' in propertyDesc) CreateDataPropertyOrThrow(obj, 'set', propertyDesc.setter);
  if ('enumerable' in propertyDesc) CreateDataPropertyOrThrow(obj, 'enumerable', propertyDesc.enumerable);
  if ('configurable' in propertyDesc) CreateDataPropertyOrThrow(obj, 'configurable', propertyDesc.configurable);
  // 10.
  return obj;
}

/** @spec sec-topropertydescriptor */
export function ToPropertyDescriptor(obj: Value): PropertyDescriptor {
  // 1.
  if (!isObject(obj)) throwTypeError(`a property descriptor must be an object, not ${describe(obj)}`);
  // 2.
  const propertyDesc: PropertyDescriptor = {};
  // 3-4.
  if (HasProperty(obj, 'enumerable')) propertyDesc.enumerable = ToBoolean(Get(obj, 'enumerable'));
  // 5-6.
  if (HasProperty(obj, 'configurable')) propertyDesc.configurable = ToBoolean(Get(obj, 'configurable'));
  // 7-8.
  if (HasProperty(obj, 'value')) propertyDesc.value = Get(obj, 'value');
  // 9-10.
  if (HasProperty(obj, 'writable')) propertyDesc.writable = ToBoolean(Get(obj, 'writable'));
  // 11.
  const hasGet = HasProperty(obj, 'get');
  // 12.
  if (hasGet) {
    // 12.a.
    const getter = Get(obj, 'get');
    // 12.b.
    if (!IsCallable(getter) && getter !== undefined) throwTypeError(`the getter ${describe(getter)} is not a function`);
    // 12.c.
    propertyDesc.getter = getter;
  }
  // 13.
  const hasSet = HasProperty(obj, 'set');
  // 14.
  if (hasSet) {
    // 14.a.
    const setter = Get(obj, 'set');
    // 14.b.
    if (!IsCallable(setter) && setter !== undefined) throwTypeError(`the setter ${describe(setter)} is not a function`);
    // 14.c.
    propertyDesc.setter = setter;
  }
  // 15.
  if (hasGet || hasSet) {
    // 15.a.
    if (IsDataDescriptor(propertyDesc)) throwTypeError('a descriptor with get or set cannot have value or writable');
  }
  // 16.
  return propertyDesc;
}

/** @spec sec-completepropertydescriptor */
export function CompletePropertyDescriptor(propertyDesc: PropertyDescriptor): void {
  // 1-2. absent fields get undefined or false
  if (IsGenericDescriptor(propertyDesc) || IsDataDescriptor(propertyDesc)) {
    propertyDesc.value = 'value' in propertyDesc ? propertyDesc.value : undefined;
    propertyDesc.writable ??= false;
  } else {
    // 3-3.
    propertyDesc.getter ??= undefined;
    propertyDesc.setter ??= undefined;
  }
  // 4-6.
  propertyDesc.enumerable ??= false;
  propertyDesc.configurable ??= false;
}
