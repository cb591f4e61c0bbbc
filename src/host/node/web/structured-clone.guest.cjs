// structuredClone, for the language's own types. The packages that offer it go by Symbol.toStringTag, and so take
// proxies and lose holes and shared buffers.
'use strict';

const { types, isCloneable } = require('node:binding');

const ERRORS = { Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError };
const TypedArrayPrototype = Object.getPrototypeOf(Int8Array.prototype);

function cloneError(message) {
  const { DOMException } = require('./events.guest.cjs');
  return new DOMException(message, 'DataCloneError');
}

/** Reads an internal slot through the built-in getter, whatever the value inherits from. */
const slot = (prototype, name, value) => Reflect.get(prototype, name, value);

function define(target, key, value, enumerable) {
  Object.defineProperty(target, key, { value, writable: true, enumerable, configurable: true });
}

function refuse(value) {
  throw cloneError(
    `${typeof value === 'object' ? Object.prototype.toString.call(value) : String(value)} could not be cloned.`,
  );
}

function copyOfBuffer(buffer) {
  if (buffer.detached) throw cloneError('An ArrayBuffer is detached and could not be cloned.');
  const copy = new ArrayBuffer(
    buffer.byteLength,
    buffer.resizable ? { maxByteLength: buffer.maxByteLength } : undefined,
  );
  new Uint8Array(copy).set(new Uint8Array(buffer));
  return copy;
}

/** An object of the same kind, as yet without what it holds by reference. */
function emptyCopyOf(value, clone) {
  if (!isCloneable(value)) refuse(value);
  if (Array.isArray(value)) return new Array(value.length);
  if (types.isMap(value)) return new Map();
  if (types.isSet(value)) return new Set();
  if (types.isDate(value)) return new Date(Date.prototype.getTime.call(value));
  if (types.isRegExp(value)) return new RegExp(value.source, value.flags);
  if (types.isArrayBuffer(value)) return copyOfBuffer(value);
  if (types.isSharedArrayBuffer(value)) return value;
  if (types.isDataView(value)) return new DataView(clone(value.buffer), value.byteOffset, value.byteLength);
  if (types.isTypedArray(value)) {
    const Kind = globalThis[slot(TypedArrayPrototype, Symbol.toStringTag, value)];
    return new Kind(clone(value.buffer), value.byteOffset, value.length);
  }
  if (types.isNativeError(value)) {
    const Kind = Object.hasOwn(ERRORS, value.name) ? ERRORS[value.name] : Error;
    return new Kind(Object.hasOwn(value, 'message') ? value.message : undefined);
  }
  const Box = [Number, String, Boolean, BigInt].find(({ name }) => types[`is${name}Object`](value));
  return Box ? Object(Box.prototype.valueOf.call(value)) : {};
}

function fill(copy, value, clone) {
  if (types.isMap(value)) {
    for (const [key, entry] of [...Map.prototype.entries.call(value)]) copy.set(clone(key), clone(entry));
  } else if (types.isSet(value)) {
    for (const entry of [...Set.prototype.values.call(value)]) copy.add(clone(entry));
  } else if (types.isNativeError(value)) {
    if (Object.hasOwn(value, 'cause')) define(copy, 'cause', clone(value.cause), false);
  } else if (Array.isArray(copy) || Object.getPrototypeOf(copy) === Object.prototype) {
    for (const key of Object.keys(value)) if (Object.hasOwn(value, key)) define(copy, key, clone(value[key]), true);
  }
}

module.exports = function structuredClone(root, options = undefined) {
  if (arguments.length === 0) throw new TypeError('structuredClone needs a value');
  const transferred = [...(options?.transfer ?? [])];
  for (const each of transferred) if (!types.isArrayBuffer(each) || each.detached) refuse(each);
  const copies = new Map();
  const clone = (value) => {
    if (typeof value === 'symbol') refuse(value);
    if (Object(value) !== value) return value;
    if (!copies.has(value)) {
      copies.set(value, emptyCopyOf(value, clone));
      fill(copies.get(value), value, clone);
    }
    return copies.get(value);
  };
  const result = clone(root);
  for (const buffer of transferred) buffer.transfer(0);
  return result;
};
