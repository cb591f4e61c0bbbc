import {
  addSlot,
  describe,
  explainFailedDefine,
  explainFailedSet,
  fastPaths,
  type FunctionObject,
  IsCallable,
  isNewOrdinaryKey,
  isNullish,
  isObject,
  isStored,
  type ObjectValue,
  OrdinaryObjectCreate,
  PLAIN,
  type PropertyDescriptor,
  type PropertyKey,
  requireObject,
  throwTypeError,
  ToObject,
  type Value,
} from '../index.ts';

/** @spec sec-get-o-p */
export function Get(obj: ObjectValue, propertyKey: PropertyKey): Value {
  // 1.
  return obj.Get(propertyKey, obj);
}

/** @spec sec-getv */
export function GetV(value: Value, propertyKey: PropertyKey): Value {
  // 1.
  const obj = ToObject(value);
  // 2.
  return obj.Get(propertyKey, value);
}

/** @spec sec-set-o-p-v-throw */
export function Set(obj: ObjectValue, propertyKey: PropertyKey, value: Value, throws: boolean): void {
  // 1.
  const success = obj.Set(propertyKey, value, obj);
  // 2.
  if (!success && throws) throwTypeError(explainFailedSet(obj, propertyKey));
  // 3.
}

/** @spec sec-createdataproperty */
export function CreateDataProperty(obj: ObjectValue, propertyKey: PropertyKey, value: Value): boolean {
  if (fastPaths && isNewOrdinaryKey(obj, propertyKey)) {
    addSlot(obj, propertyKey, PLAIN, value);
    return true;
  }
  // 1. writable, enumerable and configurable
  const newDesc = { value, writable: true, enumerable: true, configurable: true };
  // 2. defined, not assigned: the prototype chain is not consulted and no setter runs
  return obj.DefineOwnProperty(propertyKey, newDesc);
}

/** @spec sec-createdatapropertyorthrow */
export function CreateDataPropertyOrThrow(obj: ObjectValue, propertyKey: PropertyKey, value: Value): void {
  // 1.
  const success = CreateDataProperty(obj, propertyKey, value);
  // 2.
  if (!success) throwTypeError(explainFailedDefine(obj, propertyKey));
  // 3.
}

/** @spec sec-createnonenumerabledatapropertyorthrow */
export function CreateNonEnumerableDataPropertyOrThrow(obj: ObjectValue, propertyKey: PropertyKey, value: Value): void {
  // 1-2.
  const newDesc = { value, writable: true, enumerable: false, configurable: true };
  // 3-4.
  DefinePropertyOrThrow(obj, propertyKey, newDesc);
}

/** @spec sec-definepropertyorthrow */
export function DefinePropertyOrThrow(
  obj: ObjectValue,
  propertyKey: PropertyKey,
  propertyDesc: PropertyDescriptor,
): void {
  // 1.
  const success = obj.DefineOwnProperty(propertyKey, propertyDesc);
  // 2.
  if (!success) throwTypeError(explainFailedDefine(obj, propertyKey));
  // 3.
}

/** @spec sec-deletepropertyorthrow */
export function DeletePropertyOrThrow(obj: ObjectValue, propertyKey: PropertyKey): void {
  // 1.
  const success = obj.Delete(propertyKey);
  // 2.
  if (!success) throwTypeError(`cannot delete ${describe(propertyKey)} of ${describe(obj)}`);
  // 3.
}

/** @spec sec-getmethod */
export function GetMethod(value: Value, propertyKey: PropertyKey): FunctionObject | undefined {
  // 1.
  const func = GetV(value, propertyKey);
  // 2.
  if (isNullish(func)) return undefined;
  // 3.
  if (!IsCallable(func)) throwTypeError(`the method ${describe(propertyKey)} is ${describe(func)}, not a function`);
  // 4.
  return func;
}

/** @spec sec-hasproperty */
export function HasProperty(obj: ObjectValue, propertyKey: PropertyKey): boolean {
  // 1.
  return obj.HasProperty(propertyKey);
}

/** @spec sec-hasownproperty */
export function HasOwnProperty(obj: ObjectValue, propertyKey: PropertyKey): boolean {
  if (fastPaths && !obj.shape.isExotic) return isStored(obj, propertyKey);
  // 1. the prototype chain is not searched
  const propertyDesc = obj.GetOwnProperty(propertyKey);
  // 2.
  if (propertyDesc === undefined) return false;
  // 3.
  return true;
}

/** @spec sec-SetterThatIgnoresPrototypeProperties */
export function SetterThatIgnoresPrototypeProperties(
  thisValue: Value,
  home: ObjectValue,
  propertyKey: PropertyKey,
  value: Value,
): void {
  // 1-1.
  requireObject(thisValue, "the setter's this");
  // 2-2. on its home it acts as a read-only property
  if (thisValue === home) throwTypeError(`cannot assign to ${describe(propertyKey)} of ${describe(home)}`);
  // 3.
  const propertyDesc = thisValue.GetOwnProperty(propertyKey);
  // 4.
  if (propertyDesc === undefined) {
    // 4.a.
    CreateDataPropertyOrThrow(thisValue, propertyKey, value);
  } else {
    // 5-5.
    Set(thisValue, propertyKey, value, true);
  }
  // 6.
}

/** @spec sec-getoptionsobject */
export function GetOptionsObject(options: Value): ObjectValue {
  // 1-1.
  if (options === undefined) return OrdinaryObjectCreate(null);
  // 2-2.
  if (isObject(options)) return options;
  // 3.
  throwTypeError(`the options must be an object, not ${describe(options)}`);
}
