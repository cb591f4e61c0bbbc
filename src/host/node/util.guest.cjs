// The common parts of node:util. Values are shown as the console shows them.
'use strict';

const binding = require('node:binding');

function requireFunction(value, name) {
  if (typeof value === 'function') return;
  const message = `The "${name}" argument must be of type function. Received ${inspect(value)}`;
  throw Object.assign(new TypeError(message), { code: 'ERR_INVALID_ARG_TYPE' });
}

function inspect(value, options, depth = inspect.defaultOptions.depth, colors = false) {
  const given = typeof options === 'object' ? options : { showHidden: Boolean(options), depth, colors };
  return binding.inspect(value, { ...inspect.defaultOptions, ...given });
}
inspect.custom = Symbol.for('nodejs.util.inspect.custom');
inspect.defaultOptions = { depth: 2 };

function promisify(original) {
  requireFunction(original, 'original');
  if (original[promisify.custom] !== undefined) return original[promisify.custom];
  if (original === setTimeout) return (delay, value) => new Promise((resolve) => setTimeout(resolve, delay, value));
  if (original === setImmediate) return (value) => new Promise((resolve) => setImmediate(resolve, value));
  function promised(...args) {
    return new Promise((resolve, reject) => {
      Reflect.apply(original, this, [...args, (error, value) => (error ? reject(error) : resolve(value))]);
    });
  }
  Object.defineProperty(promised, promisify.custom, { value: promised, configurable: true });
  return Object.defineProperties(promised, Object.getOwnPropertyDescriptors(original));
}
promisify.custom = Symbol.for('nodejs.util.promisify.custom');

function callbackify(original) {
  requireFunction(original, 'original');
  return function (...args) {
    const callback = args.pop();
    requireFunction(callback, 'last argument');
    const answer = (...results) => require('node:process').nextTick(() => Reflect.apply(callback, this, results));
    const falsy = (reason) =>
      Object.assign(new Error('Promise was rejected with falsy value'), { code: 'ERR_FALSY_VALUE_REJECTION', reason });
    Reflect.apply(original, this, args).then(
      (value) => answer(null, value),
      (reason) => answer(reason || falsy(reason)),
    );
  };
}

function inherits(constructor, parent) {
  requireFunction(constructor, 'ctor');
  requireFunction(parent, 'superCtor');
  Object.defineProperty(constructor, 'super_', { value: parent, writable: true, configurable: true });
  Object.setPrototypeOf(constructor.prototype, parent.prototype);
}

function deprecate(original, message) {
  let hasWarned = false;
  function deprecated(...args) {
    if (!hasWarned) require('node:process').emitWarning(message, 'DeprecationWarning');
    hasWarned = true;
    return new.target ? Reflect.construct(original, args, new.target) : Reflect.apply(original, this, args);
  }
  if (original.prototype) deprecated.prototype = original.prototype;
  return Object.setPrototypeOf(deprecated, original);
}

module.exports = {
  callbackify,
  debuglog: () => Object.assign(() => {}, { enabled: false }),
  deprecate,
  format: (...args) => binding.formatWithOptions({}, ...args),
  formatWithOptions: binding.formatWithOptions,
  inherits,
  inspect,
  isArray: Array.isArray,
  isDeepStrictEqual: (a, b) => require('assert/build/internal/util/comparisons.js').isDeepStrictEqual(a, b),
  promisify,
  stripVTControlCharacters: binding.stripVTControlCharacters,
  TextDecoder: binding.TextDecoder,
  TextEncoder: binding.TextEncoder,
  types: binding.types,
};
