import {
  describe,
  explainFailedDefine,
  explainFailedSet,
  fastPaths,
  type FunctionObject,
  IsCallable,
  isNullish,
  isObject,
  isStored,
  type ObjectValue,
  OrdinaryObjectCreate,
  type PropertyDescriptor,
  type PropertyKey,
  throwTypeError,
  ToObject,
  tryCreateInStorage,
  type Value,
} from '../index.ts';

/**
 * @spec sec-get-o-p
 * @shortcut spec/operations/indexed-properties.ts
 * @shortcut evaluator/fast-paths/identifiers.ts
 */
export function Get(obj: ObjectValue, propertyKey: PropertyKey): Value {
  // 1.
  return obj.Get(propertyKey, obj);
}

/**
 * @spec sec-getv
 * @shortcut spec/operations/iterators.ts
 */
export function GetV(value: Value, propertyKey: PropertyKey): Value {
  // 1. a primitive finds its methods through a wrapper
  const obj = ToObject(value);
  // 2. a getter still sees the primitive as its this
  return obj.Get(propertyKey, value);
}

/**
 * @spec sec-set-o-p-v-throw
 * @shortcut spec/operations/indexed-properties.ts
 * @shortcut evaluator/fast-paths/identifiers.ts
 */
export function Set(obj: ObjectValue, propertyKey: PropertyKey, value: Value, throws: boolean): void {
  // 1.
  const success = obj.Set(propertyKey, value, obj);
  // 2. built-ins ask for a refused write to throw, even when sloppy code calls them
  if (!success && throws) throwTypeError(explainFailedSet(obj, propertyKey));
  // 3.
}

/**
 * @spec sec-createdataproperty
 * @shortcut spec/objects/stored-access.ts
 * @shortcut spec/operations/indexed-properties.ts
 * @shortcut evaluator/fast-paths/literals.ts
 */
export function CreateDataProperty(obj: ObjectValue, propertyKey: PropertyKey, value: Value): boolean {
  if (fastPaths && tryCreateInStorage(obj, propertyKey, value)) return true;
  // 1. writable, enumerable and configurable
  const newDesc = { value, writable: true, enumerable: true, configurable: true };
  // 2. defined, not assigned: the prototype chain is not consulted and no setter runs
  return obj.DefineOwnProperty(propertyKey, newDesc);
}

/**
 * @spec sec-createdatapropertyorthrow
 * @shortcut spec/operations/indexed-properties.ts
 * @shortcut evaluator/fast-paths/literals.ts
 * @shortcut spec/objects/stored-access.ts
 */
export function CreateDataPropertyOrThrow(obj: ObjectValue, propertyKey: PropertyKey, value: Value): void {
  // 1.
  const success = CreateDataProperty(obj, propertyKey, value);
  // 2. it fails if the object takes no new properties, or has a non-configurable one of that name
  if (!success) throwTypeError(explainFailedDefine(obj, propertyKey));
  // 3.
}

/** @spec sec-createnonenumerabledatapropertyorthrow */
export function CreateNonEnumerableDataPropertyOrThrow(obj: ObjectValue, propertyKey: PropertyKey, value: Value): void {
  // 1-2. hidden from for-in, Object.keys and JSON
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
  // 2. a refused definition throws in sloppy code too, unlike a refused assignment
  if (!success) throwTypeError(explainFailedDefine(obj, propertyKey));
  // 3.
}

/**
 * @spec sec-deletepropertyorthrow
 * @shortcut builtins/array/resizing.ts
 */
export function DeletePropertyOrThrow(obj: ObjectValue, propertyKey: PropertyKey): void {
  // 1.
  const success = obj.Delete(propertyKey);
  // 2. a non-configurable property cannot be deleted
  if (!success) throwTypeError(`cannot delete ${describe(propertyKey)} of ${describe(obj)}`);
  // 3.
}

/**
 * @spec sec-getmethod
 * @shortcut spec/operations/iterators.ts
 */
export function GetMethod(value: Value, propertyKey: PropertyKey): FunctionObject | undefined {
  // 1.
  const func = GetV(value, propertyKey);
  // 2. null means "no such method" as well as undefined does
  if (isNullish(func)) return undefined;
  // 3. anything else that is no function is an error, not a missing method
  if (!IsCallable(func)) throwTypeError(`the method ${describe(propertyKey)} is ${describe(func)}, not a function`);
  // 4.
  return func;
}

/**
 * @spec sec-hasproperty
 * @shortcut spec/operations/indexed-properties.ts
 * @shortcut evaluator/fast-paths/identifiers.ts
 */
export function HasProperty(obj: ObjectValue, propertyKey: PropertyKey): boolean {
  // 1. own or inherited
  return obj.HasProperty(propertyKey);
}

/**
 * @spec sec-hasownproperty
 * @shortcut spec/objects/stored-access.ts
 */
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
  // 1.
  if (!isObject(thisValue)) {
    // 1.a.
    throwTypeError(`the setter's this must be an object, not ${describe(thisValue)}`);
  }
  // 2. on its home it acts as a read-only property
  if (thisValue === home) {
    // 2.a-b.
    throwTypeError(`cannot assign to ${describe(propertyKey)} of ${describe(home)}`);
  }
  // 3.
  const propertyDesc = thisValue.GetOwnProperty(propertyKey);
  // 4.
  if (propertyDesc === undefined) {
    // 4.a.
    CreateDataPropertyOrThrow(thisValue, propertyKey, value);
  } else {
    // 5.
    // 5.a.
    Set(thisValue, propertyKey, value, true);
  }
  // 6.
}

/** @spec sec-getoptionsobject */
export function GetOptionsObject(options: Value): ObjectValue {
  // 1.
  if (options === undefined) {
    // 1.a. without a prototype, so that no option is inherited
    return OrdinaryObjectCreate(null);
  }
  // 2.
  if (isObject(options)) {
    // 2.a.
    return options;
  }
  // 3.
  throwTypeError(`the options must be an object, not ${describe(options)}`);
}
