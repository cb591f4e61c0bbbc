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

  /** @spec sec-global-environment-records-hasbinding-n */
  HasBinding(name: string): boolean {
    // 1-2.
    if (this.declarativeRecord.HasBinding(name)) return true;
    // 3-4.
    return this.objectRecord.HasBinding(name);
  }

  /** @spec sec-global-environment-records-createmutablebinding-n-d */
  CreateMutableBinding(name: string, deletable: boolean): void {
    // 1-2.
    if (this.declarativeRecord.HasBinding(name)) throwTypeError(`${name} has already been declared`);
    // 3.
    this.declarativeRecord.CreateMutableBinding(name, deletable);
  }

  /** @spec sec-global-environment-records-createimmutablebinding-n-s */
  CreateImmutableBinding(name: string, strict: boolean): void {
    // 1-2.
    if (this.declarativeRecord.HasBinding(name)) throwTypeError(`${name} has already been declared`);
    // 3.
    this.declarativeRecord.CreateImmutableBinding(name, strict);
  }

  /** @spec sec-global-environment-records-initializebinding-n-v */
  InitializeBinding(name: string, value: Value): void {
    // 1-2.
    if (this.declarativeRecord.HasBinding(name)) return this.declarativeRecord.InitializeBinding(name, value);
    // 3-5.
    this.objectRecord.InitializeBinding(name, value);
  }

  /** @spec sec-global-environment-records-setmutablebinding-n-v-s */
  SetMutableBinding(name: string, value: Value, strict: boolean): void {
    // 1-2.
    if (this.declarativeRecord.HasBinding(name)) return this.declarativeRecord.SetMutableBinding(name, value, strict);
    // 3-4.
    this.objectRecord.SetMutableBinding(name, value, strict);
  }

  /** @spec sec-global-environment-records-getbindingvalue-n-s */
  GetBindingValue(name: string, strict: boolean): Value {
    // 1-2.
    if (this.declarativeRecord.HasBinding(name)) return this.declarativeRecord.GetBindingValue(name, strict);
    // 3-4.
    return this.objectRecord.GetBindingValue(name, strict);
  }

  /** @spec sec-global-environment-records-deletebinding-n */
  DeleteBinding(name: string): boolean {
    // 1-2.
    if (this.declarativeRecord.HasBinding(name)) return this.declarativeRecord.DeleteBinding(name);
    // 3-5.
    const existingProperty = HasOwnProperty(this.objectRecord.bindingObject, name);
    // 6-6.
    if (existingProperty) return this.objectRecord.DeleteBinding(name);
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
    // 1.
    return this.globalThisValue;
  }

  /** @spec sec-global-environment-records-hassuperbinding */
  HasSuperBinding(): boolean {
    // 1.
    return false;
  }

  /** @spec sec-global-environment-records-withbaseobject */
  WithBaseObject(): undefined {
    // 1.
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
  // 4-6.
  return existingProperty !== undefined && !existingProperty.configurable;
}

/** @spec sec-candeclareglobalvar */
export function CanDeclareGlobalVar(envRecord: GlobalEnvironment, name: string): boolean {
  // 1-2.
  const globalObj = envRecord.objectRecord.bindingObject;
  // 3-4.
  if (HasOwnProperty(globalObj, name)) return true;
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
  // 5.
  if (!hasProperty && extensible) {
    // 5.a.
    objRecord.CreateMutableBinding(name, deletable);
    // 5.b.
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
  // 6.
  DefinePropertyOrThrow(globalObj, name, propertyDesc);
  // 7-8.
  Set(globalObj, name, value, false);
}
