/** Stand-ins for guest prototypes, which carry only what `util.inspect` names an object by. */

import {
  BuiltinFunction,
  functionName,
  isObject,
  type ObjectValue,
  type PropertyKey,
  ProxyObject,
  Symbols,
  type Value,
} from '../../spec/index.ts';
import { HOST_TYPED_ARRAYS } from './binary-shells.ts';

export const NAMING_KEYS: readonly PropertyKey[] = ['name', 'message', Symbols.toStringTag];

/** Constructors whose prototypes `inspect` relies on, to iterate or measure an object. The host's stand in for them. */
const HOST_CONSTRUCTORS = new Map<string, { readonly prototype: object }>(
  [
    ...[Object, Function, Array, Map, Set, WeakMap, WeakSet, Promise, Date, RegExp, Error],
    ...[Boolean, Number, String, Symbol, BigInt, ArrayBuffer, SharedArrayBuffer, DataView],
    ...HOST_TYPED_ARRAYS,
  ].map((ctor) => [ctor.name, ctor]),
);

export function hostKey(key: PropertyKey): PropertyKey {
  return key === Symbols.toStringTag ? Symbol.toStringTag : key;
}

/** The object itself, or the target at the end of a chain of proxies, or the first revoked proxy in it. */
export function behindProxies(obj: ObjectValue): ObjectValue {
  while (obj instanceof ProxyObject && obj.proxyTarget !== null) obj = obj.proxyTarget;
  return obj;
}

function ownValue(obj: ObjectValue, key: PropertyKey): Value {
  const property = obj.ownProperty(key);
  return property?.writable === undefined ? undefined : property.value;
}

function hostPrototypeFor(prototype: ObjectValue): object | undefined {
  const ctor = ownValue(prototype, 'constructor');
  if (!(ctor instanceof BuiltinFunction)) return undefined;
  const counterpart = HOST_CONSTRUCTORS.get(ctor.initialName);
  const isIntrinsic =
    counterpart !== undefined && ctor.realm.intrinsic(`%${ctor.initialName}.prototype%`) === prototype;
  return isIntrinsic ? counterpart.prototype : undefined;
}

export class PrototypeMirrors {
  private readonly mirrors = new Map<ObjectValue, object>();

  of(guest: ObjectValue | null): object | null {
    if (guest === null) return null;
    const prototype = behindProxies(guest);
    return this.mirrors.get(prototype) ?? hostPrototypeFor(prototype) ?? this.create(prototype);
  }

  private create(prototype: ObjectValue): object {
    const mirror = {};
    this.mirrors.set(prototype, mirror);
    for (const key of NAMING_KEYS) {
      const value = ownValue(prototype, key);
      if (typeof value === 'string') Object.defineProperty(mirror, hostKey(key), { value });
    }
    // Through a proxy a chain can be circular, which the host refuses. It then ends here.
    Reflect.setPrototypeOf(mirror, this.of(prototype.prototype));
    const ctor = ownValue(prototype, 'constructor');
    if (isObject(ctor) && ctor.isCallable)
      Object.defineProperty(mirror, 'constructor', { value: this.constructorOf(behindProxies(ctor)) });
    return mirror;
  }

  private constructorOf(ctor: ObjectValue): object {
    const prototype = ownValue(ctor, 'prototype');
    return Object.defineProperties(function () {}, {
      name: { value: functionName(ctor) },
      prototype: { value: isObject(prototype) ? this.of(prototype) : undefined },
    });
  }
}
