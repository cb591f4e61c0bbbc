import {
  activeFunctionName,
  ArrayObject,
  type Constructor,
  describe,
  type FunctionObject,
  isNullish,
  isObject,
  type ObjectValue,
  ProxyObject,
  throwTypeError,
  ValidateNonRevokedProxy,
  type Value,
} from '../index.ts';

/** @spec sec-requireobjectcoercible */
export function RequireObjectCoercible(arg: Value): asserts arg is NonNullable<Value> {
  // 1. every value but undefined and null can be asked for properties
  if (isNullish(arg)) throwTypeError(`expected a value that has properties, not ${arg}`);
  // 2.
}

/** @spec sec-isarray */
export function IsArray(arg: Value): boolean {
  // 1.
  if (!isObject(arg)) return false;
  // 2. the prototype plays no part: a subclass's instance and another realm's array both count
  if (arg instanceof ArrayObject) return true;
  // 3. a proxy is an array if its target is, and no trap is asked
  if (arg instanceof ProxyObject) {
    // 3.a.
    ValidateNonRevokedProxy(arg);
    // 3.b-c.
    return IsArray(arg.proxyTarget);
  }
  // 4.
  return false;
}

/**
 * @spec sec-iscallable
 * @shortcut evaluator/fast-paths/calls.ts
 */
export function IsCallable(arg: Value): arg is FunctionObject {
  // 1-3. true of functions and classes, and of proxies for them
  return isObject(arg) && arg.isCallable;
}

/**
 * @spec sec-isconstructor
 * @shortcut spec/promises/intrinsic-capability.ts
 */
export function IsConstructor(arg: Value): arg is Constructor {
  // 1-3. false of arrows, methods, generators and async functions
  return isObject(arg) && arg.isConstructor;
}

/** The spec's commonest check. `role` says what the value was to be: 'the callback'. */
export function requireCallable(value: Value, role: string): asserts value is FunctionObject {
  if (!IsCallable(value)) throwTypeError(`${role} must be a function, not ${describe(value)}`);
}

/** The same for an object. */
export function requireObject(value: Value, role: string): asserts value is ObjectValue {
  if (!isObject(value)) throwTypeError(`${role} must be an object, not ${describe(value)}`);
}

/** The check that opens most constructors. */
export function requireNewTarget(newTarget: Constructor | undefined): asserts newTarget is Constructor {
  if (newTarget === undefined) throwTypeError(`${activeFunctionName()} must be called with new`);
}

/**
 * @spec sec-isextensible-o
 * @shortcut spec/objects/stored-access.ts
 */
export function IsExtensible(obj: ObjectValue): boolean {
  // 1.
  return obj.IsExtensible();
}
