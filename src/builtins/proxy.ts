import {
  type Arguments,
  type Constructor,
  CreateBuiltinFunction,
  CreateDataPropertyOrThrow,
  intrinsic,
  type IntrinsicTable,
  OrdinaryObjectCreate,
  ProxyCreate,
  type ProxyObject,
  requireNewTarget,
  type Value,
} from '../spec/index.ts';
import { builtinConstructor, method } from './define.ts';

/** @spec sec-proxy-target-handler */
function Proxy_constructor([target, handler]: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  // 1.
  requireNewTarget(newTarget);
  // 2.
  return ProxyCreate(target, handler);
}

/** @spec sec-proxy.revocable */
function Proxy_revocable([target, handler]: Arguments): Value {
  // 1.
  const proxy = ProxyCreate(target, handler);
  // 2.
  const revokerClosure = (): Value => {
    // 2.a-b.
    const revocableProxy = slots.revocableProxy;
    // 2.c. revoking twice is harmless
    if (revocableProxy === null) return undefined;
    // 2.d-e.
    slots.revocableProxy = null;
    // 2.f.
    revocableProxy.proxyTarget = null;
    // 2.g.
    revocableProxy.proxyHandler = null;
    // 2.h.
    return undefined;
  };
  // 3.
  const revoker = CreateBuiltinFunction(revokerClosure, 0, '');
  // 4.
  const slots: { revocableProxy: ProxyObject | null } = { revocableProxy: proxy };
  // 5.
  const result = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 6.
  CreateDataPropertyOrThrow(result, 'proxy', proxy);
  // 7.
  CreateDataPropertyOrThrow(result, 'revoke', revoker);
  // 8.
  return result;
}

export const proxyIntrinsics: IntrinsicTable = {
  '%Proxy%': builtinConstructor('Proxy', 2, Proxy_constructor, {
    prototype: null,
    members: () => [method('revocable', 2, Proxy_revocable)],
  }),
};
