import {
  describe,
  type ObjectValue,
  type PropertyDescriptor,
  type PropertyKey,
  ProxyObject,
  throwTypeError,
  ValidateNonRevokedProxy,
  type Value,
} from '../../spec/index.ts';
import { isPrivateSymbol } from './private-symbols.ts';

/** @dialect private-symbols */
function ForwardPrivateSymbol(proxy: ProxyObject): ObjectValue {
  // 1. a revoked proxy refuses a private symbol too
  ValidateNonRevokedProxy(proxy);
  // 2. the key is a private symbol, so the proxy's target answers, and its handler is not even looked at
  return proxy.proxyTarget;
}

/** @dialect private-symbols */
function RefuseListedPrivateSymbol(key: PropertyKey): never {
  // 1. not even a trap that knows a private symbol may list it
  throwTypeError(`the proxy's ownKeys trap listed ${describe(key)}, which is private`);
}

/** A proxy whose handler never meets a private symbol. */
export class BypassedProxy extends ProxyObject {
  override GetOwnProperty(key: PropertyKey): PropertyDescriptor | undefined {
    return isPrivateSymbol(key) ? ForwardPrivateSymbol(this).GetOwnProperty(key) : super.GetOwnProperty(key);
  }

  override DefineOwnProperty(key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    if (!isPrivateSymbol(key)) return super.DefineOwnProperty(key, descriptor);
    return ForwardPrivateSymbol(this).DefineOwnProperty(key, descriptor);
  }

  override HasProperty(key: PropertyKey): boolean {
    return isPrivateSymbol(key) ? ForwardPrivateSymbol(this).HasProperty(key) : super.HasProperty(key);
  }

  override Get(key: PropertyKey, receiver: Value): Value {
    return isPrivateSymbol(key) ? ForwardPrivateSymbol(this).Get(key, receiver) : super.Get(key, receiver);
  }

  override Set(key: PropertyKey, value: Value, receiver: Value): boolean {
    return isPrivateSymbol(key)
      ? ForwardPrivateSymbol(this).Set(key, value, receiver)
      : super.Set(key, value, receiver);
  }

  override Delete(key: PropertyKey): boolean {
    return isPrivateSymbol(key) ? ForwardPrivateSymbol(this).Delete(key) : super.Delete(key);
  }

  override OwnPropertyKeys(): PropertyKey[] {
    const keys = super.OwnPropertyKeys();
    const listed = keys.find(isPrivateSymbol);
    return listed === undefined ? keys : RefuseListedPrivateSymbol(listed);
  }
}
