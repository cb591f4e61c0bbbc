import {
  addSlot,
  type Arguments,
  arrayIndexOf,
  CONFIGURABLE,
  type Environment,
  type FunctionObject,
  intrinsic,
  IsAccessorDescriptor,
  IsDataDescriptor,
  ObjectValue,
  OrdinaryDefineOwnProperty,
  OrdinaryDelete,
  OrdinaryGet,
  OrdinaryGetOwnProperty,
  OrdinarySet,
  PLAIN,
  type PropertyDescriptor,
  type PropertyKey,
  Symbols,
  type Value,
  WRITABLE,
} from '../../spec/index.ts';
import type { ECMAScriptFunction } from './function-object.ts';

/** An object with [[ParameterMap]]. */
export class ArgumentsObject extends ObjectValue {}

/** A property of a [[ParameterMap]]. No program can reach its two functions, so they need be no function objects. */
interface MappedParameter {
  readonly getter: () => Value;
  readonly setter: (value: Value) => void;
}

/** An arguments exotic object. */
class MappedArgumentsObject extends ArgumentsObject {
  readonly parameterMap: (MappedParameter | undefined)[] = [];

  constructor(prototype: ObjectValue) {
    super(prototype);
    this.behaviour = 'indexed';
  }

  private parameterFor(propertyKey: PropertyKey): MappedParameter | undefined {
    const index = arrayIndexOf(propertyKey);
    return index < 0 ? undefined : this.parameterMap[index];
  }

  private unmap(propertyKey: PropertyKey): void {
    this.parameterMap[arrayIndexOf(propertyKey)] = undefined;
  }

  /**
   * @spec sec-arguments-exotic-objects-getownproperty-p
   * @shortcut evaluator/fast-paths/function-entry.ts
   */
  override GetOwnProperty(propertyKey: PropertyKey): PropertyDescriptor | undefined {
    const parameter = this.parameterFor(propertyKey);
    // 1.
    const propertyDesc = OrdinaryGetOwnProperty(this, propertyKey);
    // 2.
    if (propertyDesc === undefined) return undefined;
    // 3-4.
    const isMapped = parameter !== undefined;
    // 5.
    if (isMapped) {
      // 5.a.
      propertyDesc.value = parameter.getter();
    }
    // 6.
    return propertyDesc;
  }

  /**
   * @spec sec-arguments-exotic-objects-defineownproperty-p-desc
   * @shortcut evaluator/fast-paths/function-entry.ts
   */
  override DefineOwnProperty(propertyKey: PropertyKey, propertyDesc: PropertyDescriptor): boolean {
    const parameter = this.parameterFor(propertyKey);
    // 1-2.
    const isMapped = parameter !== undefined;
    // 3.
    let newArgDesc = propertyDesc;
    // 4.
    if (isMapped && IsDataDescriptor(propertyDesc)) {
      // 4.a.
      if (!('value' in propertyDesc) && propertyDesc.writable === false) {
        // 4.a.i-ii. an element that becomes read-only keeps the parameter's present value
        newArgDesc = { ...propertyDesc, value: parameter.getter() };
      }
    }
    // 5.
    const allowed = OrdinaryDefineOwnProperty(this, propertyKey, newArgDesc);
    // 6.
    if (!allowed) return false;
    // 7.
    if (isMapped) {
      // 7.a.
      if (IsAccessorDescriptor(propertyDesc)) {
        // 7.a.i. becoming an accessor cuts the tie to the parameter
        this.unmap(propertyKey);
      } else {
        // 7.b.
        // 7.b.i.
        if ('value' in propertyDesc) {
          // 7.b.i.1-2.
          parameter.setter(propertyDesc.value);
        }
        // 7.b.ii.
        if (propertyDesc.writable === false) {
          // 7.b.ii.1. becoming read-only cuts the tie to the parameter
          this.unmap(propertyKey);
        }
      }
    }
    // 8.
    return true;
  }

  /**
   * @spec sec-arguments-exotic-objects-get-p-receiver
   * @shortcut evaluator/fast-paths/function-entry.ts
   */
  override Get(propertyKey: PropertyKey, receiver: Value): Value {
    const parameter = this.parameterFor(propertyKey);
    // 1-2.
    const isMapped = parameter !== undefined;
    // 3.
    if (!isMapped) return OrdinaryGet(this, propertyKey, receiver);
    // 4-5. the parameter as it is now, not the argument that was passed
    return parameter.getter();
  }

  /**
   * @spec sec-arguments-exotic-objects-set-p-v-receiver
   * @shortcut evaluator/fast-paths/function-entry.ts
   */
  override Set(propertyKey: PropertyKey, value: Value, receiver: Value): boolean {
    const parameter = this.parameterFor(propertyKey);
    // 1-2.
    const isMapped = receiver === this && parameter !== undefined;
    // 3. only an argument that was passed and has a parameter is tied to it
    if (isMapped) {
      // 3.a-b. the parameter changes with it
      parameter.setter(value);
    }
    // 4.
    return OrdinarySet(this, propertyKey, value, receiver);
  }

  /** @spec sec-arguments-exotic-objects-delete-p */
  override Delete(propertyKey: PropertyKey): boolean {
    // 1-2.
    const isMapped = this.parameterFor(propertyKey) !== undefined;
    // 3.
    const result = OrdinaryDelete(this, propertyKey);
    // 4.
    if (result && isMapped) {
      // 4.a. the tie is cut for good; the parameter keeps its value
      this.unmap(propertyKey);
    }
    // 5.
    return result;
  }
}

function storeHidden(obj: ObjectValue, key: PropertyKey, value: Value): void {
  addSlot(obj, key, WRITABLE | CONFIGURABLE, value);
}

/**
 * @spec sec-createunmappedargumentsobject
 * @shortcut evaluator/fast-paths/function-entry.ts
 */
export function CreateUnmappedArgumentsObject(argList: Arguments): ObjectValue {
  // 1-3. no array, so it has none of an array's methods
  const obj = new ArgumentsObject(intrinsic('%Object.prototype%'));
  // 4-5.
  storeHidden(obj, 'length', argList.length);
  // 6.
  for (let index = 0; index < argList.length; index++) {
    // 6.a-c. a copy, which does not follow the parameter
    addSlot(obj, String(index), PLAIN, argList[index]);
  }
  // 7.
  storeHidden(obj, Symbols.iterator, intrinsic('%Array.prototype.values%'));
  const thrower = intrinsic<FunctionObject>('%ThrowTypeError%');
  // 8. reading callee throws
  obj.storeProperty('callee', { getter: thrower, setter: thrower, enumerable: false, configurable: false });
  // 9.
  return obj;
}

/**
 * @spec sec-createmappedargumentsobject
 * @shortcut evaluator/fast-paths/function-entry.ts
 */
export function CreateMappedArgumentsObject(
  func: ECMAScriptFunction,
  paramNames: readonly string[],
  argList: Arguments,
  envRecord: Environment,
): ObjectValue {
  // 1-14. no array, so it has none of an array's methods
  const obj = new MappedArgumentsObject(intrinsic('%Object.prototype%'));
  // 15.
  for (let index = 0; index < argList.length; index++) {
    // 15.a-c.
    addSlot(obj, String(index), PLAIN, argList[index]);
  }
  // 16-18.
  storeHidden(obj, 'length', argList.length);
  // 19.
  for (let index = paramNames.length - 1; index >= 0; index--) {
    // 19.a.
    const name = paramNames[index];
    // 19.b. of parameters with one name, only the last is tied
    if (!paramNames.includes(name, index + 1)) {
      // 19.b.i.
      // 19.b.ii. a parameter is tied to `arguments` only if an argument was passed for it
      if (index < argList.length) {
        // 19.b.ii.1-3.
        obj.parameterMap[index] = { getter: MakeArgGetter(name, envRecord), setter: MakeArgSetter(name, envRecord) };
      }
    }
    // 19.c.
  }
  // 20.
  storeHidden(obj, Symbols.iterator, intrinsic('%Array.prototype.values%'));
  // 21.
  storeHidden(obj, 'callee', func);
  // 22.
  return obj;
}

/**
 * @spec sec-makearggetter
 * @shortcut evaluator/fast-paths/function-entry.ts
 */
function MakeArgGetter(name: string, envRecord: Environment): MappedParameter['getter'] {
  // 1.
  const getterClosure = (): Value => {
    // 1.a.
    return envRecord.GetBindingValue(name, false);
  };
  // 2-4.
  return getterClosure;
}

/**
 * @spec sec-makeargsetter
 * @shortcut evaluator/fast-paths/function-entry.ts
 */
function MakeArgSetter(name: string, envRecord: Environment): MappedParameter['setter'] {
  // 1.
  const setterClosure = (value: Value): void => {
    // 1.a.
    envRecord.SetMutableBinding(name, value, false);
  };
  // 2-4.
  return setterClosure;
}
