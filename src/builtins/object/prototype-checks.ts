import {
  describe,
  ImmutablePrototypeObject,
  isObject,
  type ObjectValue,
  ProxyObject,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';

export function requirePrototype(proto: Value): asserts proto is ObjectValue | null {
  if (!isObject(proto) && proto !== null)
    throwTypeError(`a prototype must be an object or null, not ${describe(proto)}`);
}

/** Why [[SetPrototypeOf]] returned false. */
export function explainFailedSetPrototype(obj: ObjectValue): string {
  const failure = `cannot set the prototype of ${describe(obj)}`;
  if (obj instanceof ProxyObject) return `${failure}: its handler or its target refuses`;
  if (obj instanceof ImmutablePrototypeObject) return `${failure}: its prototype is immutable`;
  return obj.extensible ? `${failure}: the chain would be a cycle` : `${failure}: it is not extensible`;
}
