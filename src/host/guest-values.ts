/** Makes guest objects and functions for the host, without running a traced algorithm. */

import { builtinFunction } from '../builtins/index.ts';
import {
  type BuiltinFunction,
  type BuiltinSteps,
  currentRealm,
  intrinsic,
  ObjectValue,
  type Value,
} from '../spec/index.ts';

type Properties = Readonly<Record<string, Value>>;

/** Stores data properties on an ordinary object. */
export function assign<Holder extends ObjectValue>(
  holder: Holder,
  properties: Properties,
  { enumerable = true } = {},
): Holder {
  for (const [key, value] of Object.entries(properties)) {
    const isChangeable = holder.ownProperty(key)?.configurable ?? holder.extensible;
    if (isChangeable) holder.storeProperty(key, { value, writable: true, enumerable, configurable: true });
  }
  return holder;
}

export function objectWith(properties: Properties): ObjectValue {
  return assign(new ObjectValue(intrinsic('%Object.prototype%')), properties);
}

export function nativeFunction(name: string, length: number, steps: BuiltinSteps): BuiltinFunction {
  return builtinFunction(name, length, steps)(currentRealm());
}

export function nativeFunctions(functions: Readonly<Record<string, BuiltinSteps>>): Record<string, BuiltinFunction> {
  return Object.fromEntries(Object.entries(functions).map(([name, steps]) => [name, nativeFunction(name, 0, steps)]));
}
