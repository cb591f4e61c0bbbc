import { agent, assert, type ObjectValue, ProxyObject, requireObject, throwTypeError, type Value } from '../index.ts';

type LiveProxy = ProxyObject & { proxyTarget: ObjectValue; proxyHandler: ObjectValue };

/** @spec sec-validatenonrevokedproxy */
export function ValidateNonRevokedProxy(proxy: ProxyObject): asserts proxy is LiveProxy {
  // 1.
  if (proxy.proxyTarget === null) throwTypeError('the proxy has been revoked');
  // 2-3.
  assert(proxy.proxyHandler !== null);
}

/** @spec sec-proxycreate */
export function ProxyCreate(target: Value, handler: Value): ProxyObject {
  // 1.
  requireObject(target, "a proxy's target");
  // 2.
  requireObject(handler, "a proxy's handler");
  // 3-4. it has none of the target's internal slots or private elements
  const proxy = agent.extensions.createProxy?.() ?? new ProxyObject();
  // 5-5. it can be called or constructed just if the target can
  proxy.isCallable = target.isCallable;
  proxy.isConstructor = target.isConstructor;
  // 6.
  proxy.proxyTarget = target;
  // 7.
  proxy.proxyHandler = handler;
  // 8.
  return proxy;
}
