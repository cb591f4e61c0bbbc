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

  /**
   * @spec sec-object-environment-records-hasbinding-n
   * @shortcut evaluator/fast-paths/identifiers.ts
   */
  HasBinding(name: string): boolean {
    // 1-2. inherited properties count, which is why toString is a global name
    const foundBinding = HasProperty(this.bindingObject, name);
    // 3.
    if (!foundBinding) return false;
    // 4. only `with` consults Symbol.unscopables
    if (!this.isWithEnvironment) return true;
    // 5. an object can keep names out of `with`, as arrays do with their newer methods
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

  /**
   * @spec sec-object-environment-records-setmutablebinding-n-v-s
   * @shortcut evaluator/fast-paths/identifiers.ts
   */
  SetMutableBinding(name: string, value: Value, strict: boolean): void {
    // 1-2. the property may have been deleted since the name was resolved
    const stillExists = HasProperty(this.bindingObject, name);
    // 3. strict code does not bring a deleted global back
    if (!stillExists && strict) throwReferenceError(`${name} is not defined`);
    // 4-5.
    Set(this.bindingObject, name, value, strict);
  }

  /**
   * @spec sec-object-environment-records-getbindingvalue-n-s
   * @shortcut evaluator/fast-paths/identifiers.ts
   */
  GetBindingValue(name: string, strict: boolean): Value {
    // 1-2. the property may have been deleted since the name was resolved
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
    // 1-2. a function that is found through `with` is called as a method of that object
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
