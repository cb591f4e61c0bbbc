import {
  type Arguments,
  Call,
  CompletePropertyDescriptor,
  Construct,
  type Constructor,
  CreateArrayFromList,
  CreateListFromArrayLike,
  describe,
  FromPropertyDescriptor,
  GetMethod,
  HostSet,
  IsAccessorDescriptor,
  IsCompatiblePropertyDescriptor,
  IsDataDescriptor,
  IsExtensible,
  type PropertyDescriptor,
  type PropertyKey,
  requireObject,
  SameValue,
  throwTypeError,
  ToBoolean,
  ToPropertyDescriptor,
  ValidateNonRevokedProxy,
  type Value,
} from '../index.ts';
import { ObjectValue } from './object.ts';

const FIXED_PROTOTYPE = 'the target is not extensible and has another prototype';
const NOT_EXTENSIBLE = 'the target is not extensible';
const NOT_CONFIGURABLE = "the target's property is not configurable";
const NOT_FIXED_IN_TARGET = 'the target has no such non-configurable property';
const STILL_WRITABLE = "the target's non-configurable property is writable";
const INCOMPATIBLE = 'the target could not take that descriptor';
const FIXED_VALUE = "the target's property is read-only, is not configurable, and has another value";

/** A trap has broken an invariant: what it claimed, and the fact about the target that refutes it. */
function refute(trap: string, claim: string, fact: string): never {
  throwTypeError(`the proxy's ${trap} trap ${claim}, but ${fact}`);
}

/** A Proxy exotic object. Both slots are null once it is revoked. */
export class ProxyObject extends ObjectValue implements Constructor {
  proxyTarget: ObjectValue | null = null;
  proxyHandler: ObjectValue | null = null;

  constructor() {
    super(null);
    this.behaviour = 'exotic';
  }

  /** @spec sec-proxy-object-internal-methods-and-internal-slots-getprototypeof */
  override GetPrototypeOf(): ObjectValue | null {
    // 1.
    ValidateNonRevokedProxy(this);
    // 2-4.
    const { proxyTarget: target, proxyHandler: handler } = this;
    // 5.
    const trap = GetMethod(handler, 'getPrototypeOf');
    // 6.
    if (trap === undefined) {
      // 6.a. no trap, so the target answers
      return target.GetPrototypeOf();
    }
    // 7.
    const handlerProto = Call(trap, handler, [target]);
    // 8.
    if (handlerProto !== null) requireObject(handlerProto, "a getPrototypeOf trap's result, unless null,");
    // 9.
    const extensibleTarget = IsExtensible(target);
    // 10.
    if (extensibleTarget) return handlerProto;
    // 11.
    const targetProto = target.GetPrototypeOf();
    // 12.
    if (handlerProto !== targetProto) refute('getPrototypeOf', `gave ${describe(handlerProto)}`, FIXED_PROTOTYPE);
    // 13.
    return handlerProto;
  }

  /** @spec sec-proxy-object-internal-methods-and-internal-slots-setprototypeof-v */
  override SetPrototypeOf(proto: ObjectValue | null): boolean {
    // 1.
    ValidateNonRevokedProxy(this);
    // 2-4.
    const { proxyTarget: target, proxyHandler: handler } = this;
    // 5.
    const trap = GetMethod(handler, 'setPrototypeOf');
    // 6.
    if (trap === undefined) {
      // 6.a. no trap, so the target answers
      return target.SetPrototypeOf(proto);
    }
    // 7.
    const boolTrapResult = ToBoolean(Call(trap, handler, [target, proto]));
    // 8.
    if (!boolTrapResult) return false;
    // 9.
    const extensibleTarget = IsExtensible(target);
    // 10.
    if (extensibleTarget) return true;
    // 11.
    const targetProto = target.GetPrototypeOf();
    // 12.
    if (proto !== targetProto) refute('setPrototypeOf', `accepted ${describe(proto)}`, FIXED_PROTOTYPE);
    // 13.
    return true;
  }

  /** @spec sec-proxy-object-internal-methods-and-internal-slots-isextensible */
  override IsExtensible(): boolean {
    // 1.
    ValidateNonRevokedProxy(this);
    // 2-4.
    const { proxyTarget: target, proxyHandler: handler } = this;
    // 5.
    const trap = GetMethod(handler, 'isExtensible');
    // 6.
    if (trap === undefined) {
      // 6.a. no trap, so the target answers
      return IsExtensible(target);
    }
    // 7.
    const boolTrapResult = ToBoolean(Call(trap, handler, [target]));
    // 8.
    const targetResult = IsExtensible(target);
    // 9. this trap can only observe
    if (boolTrapResult !== targetResult) refute('isExtensible', `gave ${boolTrapResult}`, 'the target disagrees');
    // 10.
    return boolTrapResult;
  }

  /** @spec sec-proxy-object-internal-methods-and-internal-slots-preventextensions */
  override PreventExtensions(): boolean {
    // 1.
    ValidateNonRevokedProxy(this);
    // 2-4.
    const { proxyTarget: target, proxyHandler: handler } = this;
    // 5.
    const trap = GetMethod(handler, 'preventExtensions');
    // 6.
    if (trap === undefined) {
      // 6.a. no trap, so the target answers
      return target.PreventExtensions();
    }
    // 7.
    const boolTrapResult = ToBoolean(Call(trap, handler, [target]));
    // 8.
    if (boolTrapResult) {
      // 8.a.
      const extensibleTarget = IsExtensible(target);
      // 8.b.
      if (extensibleTarget) refute('preventExtensions', 'reported success', 'the target is still extensible');
    }
    // 9.
    return boolTrapResult;
  }

  /** @spec sec-proxy-object-internal-methods-and-internal-slots-getownproperty-p */
  override GetOwnProperty(propertyKey: PropertyKey): PropertyDescriptor | undefined {
    // 1.
    ValidateNonRevokedProxy(this);
    // 2-4.
    const { proxyTarget: target, proxyHandler: handler } = this;
    // 5.
    const trap = GetMethod(handler, 'getOwnPropertyDescriptor');
    // 6.
    if (trap === undefined) {
      // 6.a. no trap, so the target answers
      return target.GetOwnProperty(propertyKey);
    }
    // 7.
    const trapResultObj = Call(trap, handler, [target, propertyKey]);
    // 8.
    if (trapResultObj !== undefined) requireObject(trapResultObj, "a getOwnPropertyDescriptor trap's result, if any,");
    // 9.
    const targetDesc = target.GetOwnProperty(propertyKey);
    // 10.
    if (trapResultObj === undefined) {
      // 10.a.
      if (targetDesc === undefined) return undefined;
      // 10.b.
      if (!targetDesc.configurable)
        refute('getOwnPropertyDescriptor', `hid ${describe(propertyKey)}`, NOT_CONFIGURABLE);
      // 10.c.
      const extensibleTarget = IsExtensible(target);
      // 10.d.
      if (!extensibleTarget) refute('getOwnPropertyDescriptor', `hid ${describe(propertyKey)}`, NOT_EXTENSIBLE);
      // 10.e.
      return undefined;
    }
    // 11.
    const extensibleTarget = IsExtensible(target);
    // 12.
    const resultDesc = ToPropertyDescriptor(trapResultObj);
    // 13.
    CompletePropertyDescriptor(resultDesc);
    // 14.
    const valid = IsCompatiblePropertyDescriptor(extensibleTarget, resultDesc, targetDesc);
    // 15.
    if (!valid) refute('getOwnPropertyDescriptor', `described ${describe(propertyKey)}`, INCOMPATIBLE);
    // 16. a promise that the property will not change has to be backed by the target
    if (!resultDesc.configurable) {
      // 16.a.
      if (targetDesc === undefined || targetDesc.configurable) {
        // 16.a.i.
        refute('getOwnPropertyDescriptor', `called ${describe(propertyKey)} non-configurable`, NOT_FIXED_IN_TARGET);
      }
      // 16.b.
      if (resultDesc.writable === false) {
        // 16.b.i. the two descriptors are compatible, so both are of data properties
        // 16.b.ii.
        if (targetDesc.writable)
          refute('getOwnPropertyDescriptor', `called ${describe(propertyKey)} read-only`, STILL_WRITABLE);
      }
    }
    // 17.
    return resultDesc;
  }

  /** @spec sec-proxy-object-internal-methods-and-internal-slots-defineownproperty-p-desc */
  override DefineOwnProperty(propertyKey: PropertyKey, propertyDesc: PropertyDescriptor): boolean {
    // 1.
    ValidateNonRevokedProxy(this);
    // 2-4.
    const { proxyTarget: target, proxyHandler: handler } = this;
    // 5.
    const trap = GetMethod(handler, 'defineProperty');
    // 6.
    if (trap === undefined) {
      // 6.a. no trap, so the target answers
      return target.DefineOwnProperty(propertyKey, propertyDesc);
    }
    // 7.
    const propertyDescObj = FromPropertyDescriptor(propertyDesc);
    // 8.
    const boolTrapResult = ToBoolean(Call(trap, handler, [target, propertyKey, propertyDescObj]));
    // 9.
    if (!boolTrapResult) return false;
    // 10.
    const targetDesc = target.GetOwnProperty(propertyKey);
    // 11.
    const extensibleTarget = IsExtensible(target);
    // 12-13.
    const settingConfigFalse = propertyDesc.configurable === false;
    // 14.
    if (targetDesc === undefined) {
      // 14.a.
      if (!extensibleTarget) refute('defineProperty', `added ${describe(propertyKey)}`, NOT_EXTENSIBLE);
      // 14.b.
      if (settingConfigFalse) refute('defineProperty', `fixed ${describe(propertyKey)}`, NOT_FIXED_IN_TARGET);
    } else {
      // 15.
      // 15.a.
      if (!IsCompatiblePropertyDescriptor(extensibleTarget, propertyDesc, targetDesc))
        refute('defineProperty', `redefined ${describe(propertyKey)}`, INCOMPATIBLE);
      // 15.b.
      if (settingConfigFalse && targetDesc.configurable)
        refute('defineProperty', `fixed ${describe(propertyKey)}`, NOT_FIXED_IN_TARGET);
      // 15.c.
      if (IsDataDescriptor(targetDesc) && !targetDesc.configurable && targetDesc.writable) {
        // 15.c.i.
        if (propertyDesc.writable === false)
          refute('defineProperty', `made ${describe(propertyKey)} read-only`, STILL_WRITABLE);
      }
    }
    // 16.
    return true;
  }

  /** @spec sec-proxy-object-internal-methods-and-internal-slots-hasproperty-p */
  override HasProperty(propertyKey: PropertyKey): boolean {
    // 1.
    ValidateNonRevokedProxy(this);
    // 2-4.
    const { proxyTarget: target, proxyHandler: handler } = this;
    // 5.
    const trap = GetMethod(handler, 'has');
    // 6.
    if (trap === undefined) {
      // 6.a. no trap, so the target answers
      return target.HasProperty(propertyKey);
    }
    // 7.
    const boolTrapResult = ToBoolean(Call(trap, handler, [target, propertyKey]));
    // 8. a trap may invent any property, but may not hide every one
    if (!boolTrapResult) {
      // 8.a.
      const targetDesc = target.GetOwnProperty(propertyKey);
      // 8.b.
      if (targetDesc !== undefined) {
        // 8.b.i.
        if (!targetDesc.configurable) refute('has', `hid ${describe(propertyKey)}`, NOT_CONFIGURABLE);
        // 8.b.ii.
        const extensibleTarget = IsExtensible(target);
        // 8.b.iii.
        if (!extensibleTarget) refute('has', `hid ${describe(propertyKey)}`, NOT_EXTENSIBLE);
      }
    }
    // 9.
    return boolTrapResult;
  }

  /** @spec sec-proxy-object-internal-methods-and-internal-slots-get-p-receiver */
  override Get(propertyKey: PropertyKey, receiver: Value): Value {
    // 1.
    ValidateNonRevokedProxy(this);
    // 2-4.
    const { proxyTarget: target, proxyHandler: handler } = this;
    // 5.
    const trap = GetMethod(handler, 'get');
    // 6.
    if (trap === undefined) {
      // 6.a. no trap, so the target answers; a getter still gets the receiver as this
      return target.Get(propertyKey, receiver);
    }
    // 7.
    const trapResult = Call(trap, handler, [target, propertyKey, receiver]);
    // 8.
    const targetDesc = target.GetOwnProperty(propertyKey);
    // 9.
    if (targetDesc !== undefined && !targetDesc.configurable) {
      // 9.a.
      if (IsDataDescriptor(targetDesc) && !targetDesc.writable) {
        // 9.a.i.
        if (!SameValue(trapResult, targetDesc.value))
          refute('get', `gave ${describe(trapResult)} for ${describe(propertyKey)}`, FIXED_VALUE);
      }
      // 9.b.
      if (IsAccessorDescriptor(targetDesc) && targetDesc.getter === undefined) {
        // 9.b.i.
        if (trapResult !== undefined)
          refute('get', `gave a value for ${describe(propertyKey)}`, `${NOT_CONFIGURABLE} and has no getter`);
      }
    }
    // 10.
    return trapResult;
  }

  /** @spec sec-proxy-object-internal-methods-and-internal-slots-set-p-v-receiver */
  override Set(propertyKey: PropertyKey, value: Value, receiver: Value): boolean {
    // 1.
    ValidateNonRevokedProxy(this);
    // 2-4.
    const { proxyTarget: target, proxyHandler: handler } = this;
    // 5.
    const trap = GetMethod(handler, 'set');
    // 6.
    if (trap === undefined) {
      // 6.a. no trap, so the target answers; the receiver stays the same
      return target.Set(propertyKey, value, receiver);
    }
    // 7.
    const boolTrapResult = ToBoolean(Call(trap, handler, [target, propertyKey, value, receiver]));
    // 8.
    if (!boolTrapResult) return false;
    // 9.
    const targetDesc = target.GetOwnProperty(propertyKey);
    // 10.
    if (targetDesc !== undefined && !targetDesc.configurable) {
      // 10.a.
      if (IsDataDescriptor(targetDesc) && !targetDesc.writable) {
        // 10.a.i.
        if (!SameValue(value, targetDesc.value))
          refute('set', `accepted ${describe(value)} for ${describe(propertyKey)}`, FIXED_VALUE);
      }
      // 10.b.
      if (IsAccessorDescriptor(targetDesc)) {
        // 10.b.i.
        if (targetDesc.setter === undefined)
          refute('set', `accepted a value for ${describe(propertyKey)}`, `${NOT_CONFIGURABLE} and has no setter`);
      }
    }
    // 11.
    return true;
  }

  /** @spec sec-proxy-object-internal-methods-and-internal-slots-delete-p */
  override Delete(propertyKey: PropertyKey): boolean {
    // 1.
    ValidateNonRevokedProxy(this);
    // 2-4.
    const { proxyTarget: target, proxyHandler: handler } = this;
    // 5.
    const trap = GetMethod(handler, 'deleteProperty');
    // 6.
    if (trap === undefined) {
      // 6.a. no trap, so the target answers
      return target.Delete(propertyKey);
    }
    // 7.
    const boolTrapResult = ToBoolean(Call(trap, handler, [target, propertyKey]));
    // 8.
    if (!boolTrapResult) return false;
    // 9.
    const targetDesc = target.GetOwnProperty(propertyKey);
    // 10.
    if (targetDesc === undefined) return true;
    // 11.
    if (!targetDesc.configurable) refute('deleteProperty', `deleted ${describe(propertyKey)}`, NOT_CONFIGURABLE);
    // 12.
    const extensibleTarget = IsExtensible(target);
    // 13.
    if (!extensibleTarget)
      refute('deleteProperty', `deleted ${describe(propertyKey)}`, `${NOT_EXTENSIBLE} and still has it`);
    // 14.
    return true;
  }

  /** @spec sec-proxy-object-internal-methods-and-internal-slots-ownpropertykeys */
  override OwnPropertyKeys(): PropertyKey[] {
    // 1.
    ValidateNonRevokedProxy(this);
    // 2-4.
    const { proxyTarget: target, proxyHandler: handler } = this;
    // 5.
    const trap = GetMethod(handler, 'ownKeys');
    // 6.
    if (trap === undefined) {
      // 6.a. no trap, so the target answers
      return target.OwnPropertyKeys();
    }
    // 7.
    const trapResultArray = Call(trap, handler, [target]);
    // 8.
    const trapResult = CreateListFromArrayLike(trapResultArray, 'property-key');
    // 9.
    const uncheckedResultKeys = new HostSet<PropertyKey>();
    for (const key of trapResult) {
      if (uncheckedResultKeys.has(key)) throwTypeError(`the proxy's ownKeys trap listed ${describe(key)} twice`);
      uncheckedResultKeys.add(key);
    }
    // 10.
    const extensibleTarget = IsExtensible(target);
    // 11-13.
    const targetKeys = target.OwnPropertyKeys();
    // 14-15.
    const targetConfigurableKeys: PropertyKey[] = [];
    const targetNonconfigurableKeys: PropertyKey[] = [];
    // 16.
    for (const key of targetKeys) {
      // 16.a.
      const propertyDesc = target.GetOwnProperty(key);
      // 16.b-c.
      (propertyDesc?.configurable === false ? targetNonconfigurableKeys : targetConfigurableKeys).push(key);
    }
    // 17.
    if (extensibleTarget && targetNonconfigurableKeys.length === 0) {
      // 17.a. nothing in the target binds the trap
      return trapResult;
    }
    // 18. keys are struck off the trap's list as they are accounted for
    // 19. every non-configurable key must be listed
    for (const key of targetNonconfigurableKeys) {
      // 19.a.
      if (!uncheckedResultKeys.has(key)) refute('ownKeys', `left out ${describe(key)}`, NOT_CONFIGURABLE);
      // 19.b.
      uncheckedResultKeys.delete(key);
    }
    // 20.
    if (extensibleTarget) return trapResult;
    // 21. a target that is not extensible must be listed exactly
    for (const key of targetConfigurableKeys) {
      // 21.a.
      if (!uncheckedResultKeys.has(key)) refute('ownKeys', `left out ${describe(key)}`, NOT_EXTENSIBLE);
      // 21.b.
      uncheckedResultKeys.delete(key);
    }
    // 22.
    if (uncheckedResultKeys.size > 0)
      refute('ownKeys', `invented ${describe([...uncheckedResultKeys][0])}`, NOT_EXTENSIBLE);
    // 23.
    return trapResult;
  }

  /** @spec sec-proxy-object-internal-methods-and-internal-slots-call-thisargument-argumentslist */
  Call(thisArg: Value, argList: Arguments): Value {
    // 1.
    ValidateNonRevokedProxy(this);
    // 2-4.
    const { proxyTarget: target, proxyHandler: handler } = this;
    // 5.
    const trap = GetMethod(handler, 'apply');
    // 6.
    if (trap === undefined) {
      // 6.a. no trap, so the target answers
      return Call(target, thisArg, argList);
    }
    // 7.
    const argArray = CreateArrayFromList(argList);
    // 8.
    return Call(trap, handler, [target, thisArg, argArray]);
  }

  /** @spec sec-proxy-object-internal-methods-and-internal-slots-construct-argumentslist-newtarget */
  Construct(argList: Arguments, newTarget: Constructor): ObjectValue {
    // 1.
    ValidateNonRevokedProxy(this);
    // 2-5.
    const { proxyTarget: target, proxyHandler: handler } = this;
    // 6.
    const trap = GetMethod(handler, 'construct');
    // 7.
    if (trap === undefined) {
      // 7.a. no trap, so the target constructs; new.target stays the same
      return Construct(target as Constructor, argList, newTarget);
    }
    // 8.
    const argArray = CreateArrayFromList(argList);
    // 9.
    const newObj = Call(trap, handler, [target, argArray, newTarget]);
    // 10.
    requireObject(newObj, "a construct trap's result");
    // 11.
    return newObj;
  }
}
