import {
  type DeclarativeEnvironment,
  DefinePropertyOrThrow,
  HasOwnProperty,
  IsExtensible,
  NewDeclarativeEnvironment,
  NewObjectEnvironment,
  type ObjectEnvironment,
  type ObjectValue,
  Set,
  throwTypeError,
  type Value,
} from '../index.ts';
import { Environment } from './environment.ts';

/** A Global Environment Record. */
export class GlobalEnvironment extends Environment {
  constructor(
    readonly objectRecord: ObjectEnvironment,
    readonly globalThisValue: ObjectValue,
    readonly declarativeRecord: DeclarativeEnvironment,
  ) {
    super(null);
  }

  /**
   * @spec sec-global-environment-records-hasbinding-n
   * @shortcut evaluator/fast-paths/identifiers.ts
   */
  HasBinding(name: string): boolean {
    // 1. top-level let, const and class live here, and are no properties of the global object
    const declRecord = this.declarativeRecord;
    // 2.
    if (declRecord.HasBinding(name)) return true;
    // 3-4. top-level var and function, and the built-ins, are properties of the global object
    return this.objectRecord.HasBinding(name);
  }

  /** @spec sec-global-environment-records-createmutablebinding-n-d */
  CreateMutableBinding(name: string, deletable: boolean): void {
    // 1.
    const declRecord = this.declarativeRecord;
    // 2.
    if (declRecord.HasBinding(name)) throwTypeError(`${name} has already been declared`);
    // 3. all scripts see it, but it is no property of the global object
    declRecord.CreateMutableBinding(name, deletable);
  }

  /** @spec sec-global-environment-records-createimmutablebinding-n-s */
  CreateImmutableBinding(name: string, strict: boolean): void {
    // 1.
    const declRecord = this.declarativeRecord;
    // 2.
    if (declRecord.HasBinding(name)) throwTypeError(`${name} has already been declared`);
    // 3. all scripts see it, but it is no property of the global object
    declRecord.CreateImmutableBinding(name, strict);
  }

  /**
   * @spec sec-global-environment-records-initializebinding-n-v
   * @shortcut evaluator/fast-paths/identifiers.ts
   */
  InitializeBinding(name: string, value: Value): void {
    // 1.
    const declRecord = this.declarativeRecord;
    // 2. a let, const or class is kept apart from the global object
    if (declRecord.HasBinding(name)) {
      // 2.a.
      return declRecord.InitializeBinding(name, value);
    }
    // 3-5.
    this.objectRecord.InitializeBinding(name, value);
  }

  /**
   * @spec sec-global-environment-records-setmutablebinding-n-v-s
   * @shortcut evaluator/fast-paths/identifiers.ts
   */
  SetMutableBinding(name: string, value: Value, strict: boolean): void {
    // 1.
    const declRecord = this.declarativeRecord;
    // 2. a let, const or class hides a property of the global object
    if (declRecord.HasBinding(name)) {
      // 2.a.
      return declRecord.SetMutableBinding(name, value, strict);
    }
    // 3-4. any other global name is stored on the global object
    this.objectRecord.SetMutableBinding(name, value, strict);
  }

  /**
   * @spec sec-global-environment-records-getbindingvalue-n-s
   * @shortcut evaluator/fast-paths/identifiers.ts
   */
  GetBindingValue(name: string, strict: boolean): Value {
    // 1.
    const declRecord = this.declarativeRecord;
    // 2. a let, const or class hides a property of the global object
    if (declRecord.HasBinding(name)) {
      // 2.a.
      return declRecord.GetBindingValue(name, strict);
    }
    // 3-4. any other global name is read from the global object
    return this.objectRecord.GetBindingValue(name, strict);
  }

  /** @spec sec-global-environment-records-deletebinding-n */
  DeleteBinding(name: string): boolean {
    // 1.
    const declRecord = this.declarativeRecord;
    // 2.
    if (declRecord.HasBinding(name)) {
      // 2.a. a let, const or class is never deleted
      return declRecord.DeleteBinding(name);
    }
    // 3-5.
    const existingProperty = HasOwnProperty(this.objectRecord.bindingObject, name);
    // 6.
    if (existingProperty) {
      // 6.a. a global made by assignment can be deleted, and one declared with var cannot
      return this.objectRecord.DeleteBinding(name);
    }
    // 7.
    return true;
  }

  /** @spec sec-global-environment-records-hasthisbinding */
  HasThisBinding(): boolean {
    // 1.
    return true;
  }

  /** @spec sec-global-environment-records-getthisbinding */
  GetThisBinding(): Value {
    // 1. at the top of a script this is the global object, in strict code too
    return this.globalThisValue;
  }

  /** @spec sec-global-environment-records-hassuperbinding */
  HasSuperBinding(): boolean {
    // 1.
    return false;
  }

  /**
   * @spec sec-global-environment-records-withbaseobject
   * @shortcut evaluator/fast-paths/calls.ts
   */
  WithBaseObject(): undefined {
    // 1. a global function that is called by its name gets undefined for its this, not the global object
    return undefined;
  }
}

/** @spec sec-newglobalenvironment */
export function NewGlobalEnvironment(obj: ObjectValue, thisValue: ObjectValue): GlobalEnvironment {
  // 1.
  const objRecord = NewObjectEnvironment(obj, false, null);
  // 2.
  const declRecord = NewDeclarativeEnvironment(null);
  // 3-8.
  return new GlobalEnvironment(objRecord, thisValue, declRecord);
}

/** @spec sec-haslexicaldeclaration */
export function HasLexicalDeclaration(envRecord: GlobalEnvironment, name: string): boolean {
  // 1-2.
  return envRecord.declarativeRecord.HasBinding(name);
}

/** @spec sec-hasrestrictedglobalproperty */
export function HasRestrictedGlobalProperty(envRecord: GlobalEnvironment, name: string): boolean {
  // 1-3.
  const existingProperty = envRecord.objectRecord.bindingObject.GetOwnProperty(name);
  // 4-6. a let or const may not hide a non-configurable global, such as a var or undefined
  return existingProperty !== undefined && !existingProperty.configurable;
}

/** @spec sec-candeclareglobalvar */
export function CanDeclareGlobalVar(envRecord: GlobalEnvironment, name: string): boolean {
  // 1-2.
  const globalObj = envRecord.objectRecord.bindingObject;
  // 3.
  const hasProperty = HasOwnProperty(globalObj, name);
  // 4. declaring a var again is harmless
  if (hasProperty) return true;
  // 5.
  return IsExtensible(globalObj);
}

/** @spec sec-candeclareglobalfunction */
export function CanDeclareGlobalFunction(envRecord: GlobalEnvironment, name: string): boolean {
  // 1-2.
  const globalObj = envRecord.objectRecord.bindingObject;
  // 3.
  const existingProperty = globalObj.GetOwnProperty(name);
  // 4.
  if (existingProperty === undefined) return IsExtensible(globalObj);
  // 5.
  if (existingProperty.configurable) return true;
  // 6-7.
  return existingProperty.writable === true && existingProperty.enumerable === true;
}

/** @spec sec-createglobalvarbinding */
export function CreateGlobalVarBinding(envRecord: GlobalEnvironment, name: string, deletable: boolean): void {
  // 1.
  const objRecord = envRecord.objectRecord;
  // 2-3.
  const hasProperty = HasOwnProperty(objRecord.bindingObject, name);
  // 4.
  const extensible = IsExtensible(objRecord.bindingObject);
  // 5. a global that exists already keeps its value
  if (!hasProperty && extensible) {
    // 5.a.
    objRecord.CreateMutableBinding(name, deletable);
    // 5.b. hoisting: the var holds undefined until its assignment runs
    objRecord.InitializeBinding(name, undefined);
  }
  // 6.
}

/** @spec sec-createglobalfunctionbinding */
export function CreateGlobalFunctionBinding(
  envRecord: GlobalEnvironment,
  name: string,
  value: ObjectValue,
  deletable: boolean,
): void {
  // 1-2.
  const globalObj = envRecord.objectRecord.bindingObject;
  // 3.
  const existingProperty = globalObj.GetOwnProperty(name);
  // 4-5.
  const propertyDesc =
    existingProperty === undefined || existingProperty.configurable
      ? { value, writable: true, enumerable: true, configurable: deletable }
      : { value };
  // 6. hoisting: the function is there before the first statement runs
  DefinePropertyOrThrow(globalObj, name, propertyDesc);
  // 7-8.
  Set(globalObj, name, value, false);
}
