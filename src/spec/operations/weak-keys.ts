import { describe, isObject, KeyForSymbol, type ObjectValue, throwTypeError, type Value } from '../index.ts';

export type WeakKeyValue = ObjectValue | symbol;

/** @spec sec-canbeheldweakly */
export function CanBeHeldWeakly(arg: Value): arg is WeakKeyValue {
  // 1.
  if (isObject(arg)) return true;
  // 2. Symbol.for can bring a registered symbol back, so that one never dies
  if (typeof arg === 'symbol' && KeyForSymbol(arg) === undefined) return true;
  // 3.
  return false;
}

/** `role` says what the value was to be: 'a WeakMap key'. */
export function requireWeakKey(value: Value, role: string): asserts value is WeakKeyValue {
  if (!CanBeHeldWeakly(value))
    throwTypeError(`${role} must be an object or an unregistered symbol, not ${describe(value)}`);
}
