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

/**
 * @spec sec-isaccessordescriptor
 * @shortcut spec/objects/stored-access.ts
 */
export function IsAccessorDescriptor(propertyDesc: PropertyDescriptor): boolean {
  // 1-3.
  return 'getter' in propertyDesc || 'setter' in propertyDesc;
}

/**
 * @spec sec-isdatadescriptor
 * @shortcut spec/objects/stored-access.ts
 */
export function IsDataDescriptor(propertyDesc: PropertyDescriptor): boolean {
  // 1-3.
  return propertyDesc.writable !== undefined || 'value' in propertyDesc;
}

/**
 * @spec sec-isgenericdescriptor
 * @shortcut spec/objects/stored-access.ts
 */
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
  // 4. only the fields that are present become properties
  if ('value' in propertyDesc) {
    // 4.a.
    CreateDataPropertyOrThrow(obj, 'value', propertyDesc.value);
  }
  // 5.
  if ('writable' in propertyDesc) {
    // 5.a.
    CreateDataPropertyOrThrow(obj, 'writable', propertyDesc.writable);
  }
  // 6.
  if ('getter' in propertyDesc) {
    // 6.a.
    CreateDataPropertyOrThrow(obj, 'get', propertyDesc.getter);
  }
  // 7.
  if ('setter' in propertyDesc) {
    // 7.a.
    CreateDataPropertyOrThrow(obj, 'set', propertyDesc.setter);
  }
  // 8.
  if ('enumerable' in propertyDesc) {
    // 8.a.
    CreateDataPropertyOrThrow(obj, 'enumerable', propertyDesc.enumerable);
  }
  // 9.
  if ('configurable' in propertyDesc) {
    // 9.a.
    CreateDataPropertyOrThrow(obj, 'configurable', propertyDesc.configurable);
  }
  // 10.
  return obj;
}

/** @spec sec-topropertydescriptor */
export function ToPropertyDescriptor(obj: Value): PropertyDescriptor {
  // 1.
  if (!isObject(obj)) throwTypeError(`a property descriptor must be an object, not ${describe(obj)}`);
  // 2.
  const propertyDesc: PropertyDescriptor = {};
  // 3. inherited properties count, so one added to Object.prototype affects every descriptor
  const hasEnumerable = HasProperty(obj, 'enumerable');
  // 4. a field that is left out is not the same as false: it leaves an existing attribute alone
  if (hasEnumerable) {
    // 4.a-b.
    propertyDesc.enumerable = ToBoolean(Get(obj, 'enumerable'));
  }
  // 5.
  const hasConfigurable = HasProperty(obj, 'configurable');
  // 6.
  if (hasConfigurable) {
    // 6.a-b.
    propertyDesc.configurable = ToBoolean(Get(obj, 'configurable'));
  }
  // 7.
  const hasValue = HasProperty(obj, 'value');
  // 8.
  if (hasValue) {
    // 8.a-b.
    propertyDesc.value = Get(obj, 'value');
  }
  // 9.
  const hasWritable = HasProperty(obj, 'writable');
  // 10.
  if (hasWritable) {
    // 10.a-b.
    propertyDesc.writable = ToBoolean(Get(obj, 'writable'));
  }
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
    // 15.a. a property holds a value or is an accessor, never both
    if (IsDataDescriptor(propertyDesc)) throwTypeError('a descriptor with get or set cannot have value or writable');
  }
  // 16.
  return propertyDesc;
}

/** @spec sec-completepropertydescriptor */
export function CompletePropertyDescriptor(propertyDesc: PropertyDescriptor): void {
  // 1. absent fields get undefined or false
  // 2. without get or set it describes a data property
  if (IsGenericDescriptor(propertyDesc) || IsDataDescriptor(propertyDesc)) {
    // 2.a.
    if (!('value' in propertyDesc)) propertyDesc.value = undefined;
    // 2.b.
    if (!('writable' in propertyDesc)) propertyDesc.writable = false;
  } else {
    // 3.
    // 3.a.
    if (!('getter' in propertyDesc)) propertyDesc.getter = undefined;
    // 3.b.
    if (!('setter' in propertyDesc)) propertyDesc.setter = undefined;
  }
  // 4.
  if (!('enumerable' in propertyDesc)) propertyDesc.enumerable = false;
  // 5.
  if (!('configurable' in propertyDesc)) propertyDesc.configurable = false;
  // 6.
}
