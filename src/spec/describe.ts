/** Words for values in error messages. Nothing here runs guest code. */

import {
  agent,
  ArrayObject,
  isObject,
  type ObjectValue,
  type PropertyKey,
  ProxyObject,
  type StoredProperty,
  type Value,
} from './index.ts';

const MAX_QUOTED_LENGTH = 60;

/** The value of the first property with that key along the stored prototype chain, if it is a data property. */
export function peek(obj: ObjectValue, key: PropertyKey): Value {
  const property = storedLookup(obj, key);
  return property?.writable === undefined ? undefined : property.value;
}

function storedLookup(obj: ObjectValue, key: PropertyKey): StoredProperty | undefined {
  for (let holder: ObjectValue | null = obj; holder !== null; holder = holder.prototype) {
    const property = holder.ownProperty(key);
    if (property !== undefined) return property;
  }
  return undefined;
}

export function functionName(func: ObjectValue): string {
  const property = func.ownProperty('name');
  return property?.writable !== undefined && typeof property.value === 'string' ? property.value : '';
}

/** The name of the object's `constructor`, or '' if that cannot be told. */
export function constructorName(obj: ObjectValue): string {
  const ctor = peek(obj, 'constructor');
  return isObject(ctor) ? functionName(ctor) : '';
}

export function activeFunctionName(): string {
  const { func } = agent.running;
  return (func !== null && functionName(func)) || 'this function';
}

export function describe(value: Value): string {
  if (typeof value === 'string') {
    return `'${value.length > MAX_QUOTED_LENGTH ? `${value.slice(0, MAX_QUOTED_LENGTH)}…` : value}'`;
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value);
  if (value instanceof ProxyObject) return 'a proxy';
  if (value.isCallable) return functionName(value) === '' ? 'an anonymous function' : `function ${functionName(value)}`;
  if (value instanceof ArrayObject) return 'an array';
  const name = constructorName(value);
  if (name === '' || name === 'Object') return 'an object';
  return value.ownProperty('constructor') === undefined ? `an instance of ${name}` : `${name}.prototype`;
}

/** Why [[Set]] returned false. */
export function explainFailedSet(receiver: Value, key: PropertyKey): string {
  const failure = `cannot assign to ${describe(key)} of ${describe(receiver)}`;
  if (!isObject(receiver)) return `${failure}: a primitive has no properties of its own to write`;
  const property = storedLookup(receiver, key);
  const which = receiver.ownProperty(key) === undefined ? 'the inherited property' : 'the property';
  if (property?.writable === false) return `${failure}: ${which} is read-only`;
  if (property !== undefined && property.writable === undefined) return `${failure}: ${which} has no setter`;
  return receiver.extensible ? failure : `${failure}: it is not extensible`;
}

/** Why [[DefineOwnProperty]] returned false. */
export function explainFailedDefine(obj: ObjectValue, key: PropertyKey): string {
  const failure = `cannot define ${describe(key)} on ${describe(obj)}`;
  const existing = obj.ownProperty(key);
  if (existing !== undefined && !existing.configurable)
    return `${failure}: the property exists and is not configurable`;
  return existing === undefined && !obj.extensible ? `${failure}: it is not extensible` : failure;
}
