import type { FunctionFacts } from '../../parser/index.ts';
import {
  addSlot,
  type Arguments,
  arrayIndexOf,
  CONFIGURABLE,
  type Environment,
  type FunctionObject,
  intrinsic,
  IsAccessorDescriptor,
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

/**
 * An arguments exotic object. Its [[ParameterMap]] holds the name of the parameter behind each mapped index.
 * @covers sec-makearggetter
 * @covers sec-makeargsetter
 */
class MappedArgumentsObject extends ArgumentsObject {
  constructor(
    prototype: ObjectValue,
    private readonly envRecord: Environment,
    readonly parameterMap: (string | undefined)[] = [],
  ) {
    super(prototype);
    this.behaviour = 'indexed';
  }

  private parameterFor(propertyKey: PropertyKey): string | undefined {
    const index = arrayIndexOf(propertyKey);
    return index < 0 ? undefined : this.parameterMap[index];
  }

  private isMapped(propertyKey: PropertyKey): boolean {
    return this.parameterFor(propertyKey) !== undefined;
  }

  private unmap(propertyKey: PropertyKey): void {
    if (this.isMapped(propertyKey)) this.parameterMap[arrayIndexOf(propertyKey)] = undefined;
  }

  private readParameter(propertyKey: PropertyKey): Value {
    return this.envRecord.GetBindingValue(this.parameterFor(propertyKey) as string, false);
  }

  private writeParameter(propertyKey: PropertyKey, value: Value): void {
    this.envRecord.SetMutableBinding(this.parameterFor(propertyKey) as string, value, false);
  }

  /** @spec sec-arguments-exotic-objects-getownproperty-p */
  override GetOwnProperty(propertyKey: PropertyKey): PropertyDescriptor | undefined {
    // 1.
    const propertyDesc = OrdinaryGetOwnProperty(this, propertyKey);
    // 2.
    if (propertyDesc === undefined) return undefined;
    // 3-5.
    if (this.isMapped(propertyKey)) propertyDesc.value = this.readParameter(propertyKey);
    // 6.
    return propertyDesc;
  }

  /** @spec sec-arguments-exotic-objects-defineownproperty-p-desc */
  override DefineOwnProperty(propertyKey: PropertyKey, propertyDesc: PropertyDescriptor): boolean {
    // 1-2.
    const isMapped = this.isMapped(propertyKey);
    // 3.
    let newArgDesc = propertyDesc;
    // 4-4. an element that becomes read-only keeps the parameter's present value
    if (isMapped && !('value' in propertyDesc) && propertyDesc.writable === false) {
      newArgDesc = { ...propertyDesc, value: this.readParameter(propertyKey) };
    }
    // 5.
    const allowed = OrdinaryDefineOwnProperty(this, propertyKey, newArgDesc);
    // 6.
    if (!allowed) return false;
    // 7-7. becoming an accessor or read-only cuts the tie
    if (isMapped) {
      if ('value' in propertyDesc) this.writeParameter(propertyKey, propertyDesc.value);
      if (IsAccessorDescriptor(propertyDesc) || propertyDesc.writable === false) this.unmap(propertyKey);
    }
    // 8.
    return true;
  }

  /** @spec sec-arguments-exotic-objects-get-p-receiver */
  override Get(propertyKey: PropertyKey, receiver: Value): Value {
    // 1-3.
    if (!this.isMapped(propertyKey)) return OrdinaryGet(this, propertyKey, receiver);
    // 4-5.
    return this.readParameter(propertyKey);
  }

  /** @spec sec-arguments-exotic-objects-set-p-v-receiver */
  override Set(propertyKey: PropertyKey, value: Value, receiver: Value): boolean {
    // 1-2.
    const isMapped = receiver === this && this.isMapped(propertyKey);
    // 3-3.
    if (isMapped) this.writeParameter(propertyKey, value);
    // 4.
    return OrdinarySet(this, propertyKey, value, receiver);
  }

  /** @spec sec-arguments-exotic-objects-delete-p */
  override Delete(propertyKey: PropertyKey): boolean {
    // 1-3.
    const result = OrdinaryDelete(this, propertyKey);
    // 4-4.
    if (result) this.unmap(propertyKey);
    // 5.
    return result;
  }
}

function storeHidden(obj: ObjectValue, key: PropertyKey, value: Value): void {
  addSlot(obj, key, WRITABLE | CONFIGURABLE, value);
}

function storeElements(obj: ObjectValue, argList: Arguments): void {
  for (let index = 0; index < argList.length; index++) addSlot(obj, String(index), PLAIN, argList[index]);
}

/** @spec sec-createunmappedargumentsobject */
function CreateUnmappedArgumentsObject(argList: Arguments): ObjectValue {
  // 1-3.
  const obj = new ArgumentsObject(intrinsic('%Object.prototype%'));
  // 4.
  storeHidden(obj, 'length', argList.length);
  // 5-6.
  storeElements(obj, argList);
  // 7.
  storeHidden(obj, Symbols.iterator, intrinsic('%Array.prototype.values%'));
  const thrower = intrinsic<FunctionObject>('%ThrowTypeError%');
  // 8. reading callee throws
  obj.storeProperty('callee', { getter: thrower, setter: thrower, enumerable: false, configurable: false });
  // 9.
  return obj;
}

/** @spec sec-createmappedargumentsobject */
function CreateMappedArgumentsObject(
  func: ECMAScriptFunction,
  paramNames: readonly string[],
  argList: Arguments,
  envRecord: Environment,
): ObjectValue {
  // 1-13.
  const obj = new MappedArgumentsObject(intrinsic('%Object.prototype%'), envRecord);
  // 14-15.
  storeElements(obj, argList);
  // 16.
  storeHidden(obj, 'length', argList.length);
  // 17-19. each argument is tied to its parameter, or to the last of that name
  for (let index = 0; index < paramNames.length && index < argList.length; index++) {
    obj.parameterMap.push(paramNames.includes(paramNames[index], index + 1) ? undefined : paramNames[index]);
  }
  // 20.
  storeHidden(obj, Symbols.iterator, intrinsic('%Array.prototype.values%'));
  // 21.
  storeHidden(obj, 'callee', func);
  // 22.
  return obj;
}

export function createArgumentsObject(
  func: ECMAScriptFunction,
  { simpleParamList, paramNames }: FunctionFacts,
  argList: Arguments,
  envRecord: Environment,
): ObjectValue {
  return func.code.strict || !simpleParamList
    ? CreateUnmappedArgumentsObject(argList)
    : CreateMappedArgumentsObject(func, paramNames, argList, envRecord);
}
