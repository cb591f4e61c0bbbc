import {
  DefinePropertyOrThrow,
  Get,
  HasProperty,
  isObject,
  type ObjectValue,
  Set,
  Symbols,
  throwReferenceError,
  ToBoolean,
  type Value,
} from '../index.ts';
import { Environment } from './environment.ts';

/** An Object Environment Record. */
export class ObjectEnvironment extends Environment {
  constructor(
    readonly bindingObject: ObjectValue,
    readonly isWithEnvironment: boolean,
    outerEnv: Environment | null,
  ) {
    super(outerEnv);
  }

  /** @spec sec-object-environment-records-hasbinding-n */
  HasBinding(name: string): boolean {
    // 1-2.
    const foundBinding = HasProperty(this.bindingObject, name);
    // 3.
    if (!foundBinding) return false;
    // 4.
    if (!this.isWithEnvironment) return true;
    // 5.
    const unscopables = Get(this.bindingObject, Symbols.unscopables);
    // 6.
    if (isObject(unscopables)) {
      // 6.a.
      const blocked = ToBoolean(Get(unscopables, name));
      // 6.b.
      if (blocked) return false;
    }
    // 7.
    return true;
  }

  /** @spec sec-object-environment-records-createmutablebinding-n-d */
  CreateMutableBinding(name: string, deletable: boolean): void {
    // 1-3.
    DefinePropertyOrThrow(this.bindingObject, name, {
      value: undefined,
      writable: true,
      enumerable: true,
      configurable: deletable,
    });
  }

  /** @spec sec-object-environment-records-initializebinding-n-v */
  InitializeBinding(name: string, value: Value): void {
    // 1-2.
    this.SetMutableBinding(name, value, false);
  }

  /** @spec sec-object-environment-records-setmutablebinding-n-v-s */
  SetMutableBinding(name: string, value: Value, strict: boolean): void {
    // 1-2.
    const stillExists = HasProperty(this.bindingObject, name);
    // 3.
    if (!stillExists && strict) throwReferenceError(`${name} is not defined`);
    // 4-5.
    Set(this.bindingObject, name, value, strict);
  }

  /** @spec sec-object-environment-records-getbindingvalue-n-s */
  GetBindingValue(name: string, strict: boolean): Value {
    // 1-2.
    const value = HasProperty(this.bindingObject, name);
    // 3.
    if (!value) {
      // 3.a.
      if (!strict) return undefined;
      // 3.b.
      throwReferenceError(`${name} is not defined`);
    }
    // 4.
    return Get(this.bindingObject, name);
  }

  /** @spec sec-object-environment-records-deletebinding-n */
  DeleteBinding(name: string): boolean {
    // 1-2.
    return this.bindingObject.Delete(name);
  }

  /** @spec sec-object-environment-records-hasthisbinding */
  HasThisBinding(): boolean {
    // 1.
    return false;
  }

  /** @spec sec-object-environment-records-hassuperbinding */
  HasSuperBinding(): boolean {
    // 1.
    return false;
  }

  /** @spec sec-object-environment-records-withbaseobject */
  WithBaseObject(): ObjectValue | undefined {
    // 1-2.
    return this.isWithEnvironment ? this.bindingObject : undefined;
  }
}

/** @spec sec-newobjectenvironment */
export function NewObjectEnvironment(
  obj: ObjectValue,
  isWithEnv: boolean,
  outerEnv: Environment | null,
): ObjectEnvironment {
  // 1-5.
  return new ObjectEnvironment(obj, isWithEnv, outerEnv);
}
