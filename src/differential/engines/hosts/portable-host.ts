/**
 * The hosts, for any engine but the reference. It is ES5, runs after the prelude, and loads the same JavaScript that the
 * reference's hosts do, on first use. What an engine cannot provide ends the run as `unsupported` if the program uses it.
 */

import { EXIT_CODE_LINE, SIGNALS } from './hosting.ts';

/** The global through which an adapter lends what its engine has natively, and then the one for loading files. */
export const HOST_GLOBAL = '$specEvalHost';

/** An expression: a function of the `Setup` in setup.ts. */
export const PORTABLE_HOST = String.raw`(function (setup) {
  var global = (0, eval)('this'), natives = global.${HOST_GLOBAL} || {};
  var log = global.console.log, hooks = global.console.$hooks, text = String, create = Object.create, compile = Function;
  var defineProperty = Object.defineProperty, parseJson = JSON.parse;
  function has(name) { return setup.hosts.indexOf(name) >= 0; }
  function define(owner, name, value) { defineProperty(owner, name, { value: value, writable: true, configurable: true }); }
  function defineLazy(owner, name, make) {
    defineProperty(owner, name, {
      get: function () { var value = make(); define(owner, name, value); return value; },
      set: function (value) { define(owner, name, value); },
      configurable: true
    });
  }
  function lacking(what) { return function () { return hooks.lacks(what); }; }
  function failure(message, code) { var error = new Error(message); error.code = code; return error; }
  function print() {
    for (var line = '', i = 0; i < arguments.length; i++) line += (i > 0 ? ' ' : '') + text(arguments[i]);
    log(line);
  }

  var cache = create(null), builtins = create(null), main;
  function scopeOf(url, module) {
    var file = setup.files[url];
    function locate(specifier) {
      if (!(specifier in file.requires)) hooks.lacks('require() of a name that the program computes');
      if (file.requires[specifier] === null) throw failure("Cannot find module '" + specifier + "'", 'MODULE_NOT_FOUND');
      return file.requires[specifier];
    }
    function require(specifier) { return load(locate(specifier)); }
    require.resolve = function (specifier) { var found = setup.files[locate(specifier)]; return found ? found.path : specifier; };
    require.main = main;
    return [module.exports, (module.require = require), module, file.path, file.folder];
  }
  function moduleAt(url, id) { return (cache[url] = { id: id, exports: {}, filename: setup.files[url].path, loaded: false }); }
  function evaluate(url, module, body) {
    try {
      body.apply(module.exports, scopeOf(url, module));
      module.loaded = true;
    } finally {
      if (!module.loaded) delete cache[url];
    }
    return module.exports;
  }
  function load(url) {
    if (url.slice(0, 5) === 'node:') return builtin(url.slice(5));
    if (url.slice(0, 9) === 'stand-in:') return url === 'stand-in:util/' ? own('util')() : own('standIns')()[url.slice(9)];
    if (url in cache) return cache[url].exports;
    var file = setup.files[url] || hooks.lacks('import() of CommonJS by a name that the program computes');
    if (file.format === 'module') hooks.lacks('require() of an ES module');
    if (file.format === 'json') return (cache[url] = { exports: parseJson(file.text) }).exports;
    return evaluate(url, moduleAt(url, file.path), compile('exports, require, module, __filename, __dirname', file.text));
  }

  var ticks = [], emit, exitCode = 0, phase = 'running', resolved = global.Promise && Promise.resolve();
  function runTicks() { while (ticks.length > 0) ticks.shift()(); }
  // Ticks come before the promise jobs of the code that asked for them, so the first job of a task runs them.
  function beforeTask() {
    if (resolved) resolved.then(function () {
      try { runTicks(); } catch (thrown) { ticks = [function () { throw thrown; }]; }
    });
  }
  function exit() {
    if (phase !== 'over') { phase = 'over'; emit('exit', exitCode); }
    if (exitCode !== 0) log('${EXIT_CODE_LINE}' + exitCode);
  }
  function due(hasTimers) {
    if (ticks.length > 0) return runTicks;
    if (hasTimers || !emit || phase === 'over') return undefined;
    return phase === 'idle' ? exit : function () { phase = 'idle'; emit('beforeExit', exitCode); };
  }
  function typesByTag() {
    var types = { isArrayBufferView: ArrayBuffer.isView, isProxy: lacking('util.types.isProxy') };
    function test(name, tags) {
      var pattern = new RegExp('^.object (' + tags + ').$');
      types['is' + name] = function (value) { return Object(value) === value && pattern.test(Object.prototype.toString.call(value)); };
    }
    ('ArrayBuffer SharedArrayBuffer DataView Date Map Set WeakMap WeakSet Promise RegExp Int8Array Uint8Array Uint8ClampedArray ' +
      'Int16Array Uint16Array Int32Array Uint32Array Float16Array Float32Array Float64Array BigInt64Array BigUint64Array'
    ).split(' ').forEach(function (name) { test(name, name); });
    ['Arguments', 'BigInt', 'Boolean', 'Number', 'String', 'Symbol'].forEach(function (name) { test(name + 'Object', name); });
    var others = {
      AnyArrayBuffer: '(Shared)?ArrayBuffer', BoxedPrimitive: 'BigInt|Boolean|Number|String|Symbol', NativeError: 'Error',
      TypedArray: '[A-Za-z0-9]+Array', GeneratorObject: '(Async)?Generator', GeneratorFunction: '(Async)?GeneratorFunction',
      AsyncFunction: 'Async(Generator)?Function', MapIterator: 'Map Iterator', SetIterator: 'Set Iterator', ModuleNamespaceObject: 'Module'
    };
    for (var name in others) test(name, others[name]);
    return types;
  }
  function own(name) { return function () { return load(setup.hostCode[name]); }; }
  function lent(name, what) { return function () { return natives[name] || hooks.lacks(what); }; }
  var BUILTINS = {
    assert: own('assert'),
    'assert/strict': function () { return builtin('assert').strict; },
    events: own('events'),
    module: lent('module', 'node:module'),
    path: lent('path', 'node:path'),
    'path/posix': lent('path', 'node:path'),
    process: own('process'),
    tty: function () { return { isatty: function () { return false; } }; },
    url: lent('url', 'node:url'),
    util: function () {
      var util = own('util')();
      var lacks = lacking("Node's way to show a value");
      return natives.inspect ? util : Object.assign({}, util, { inspect: lacks, format: lacks, formatWithOptions: lacks });
    },
    'util/types': function () { return builtin('binding').types; },
    binding: function () {
      var binding = {
        types: natives.types || typesByTag(),
        env: setup.env, programPath: setup.path, TextEncoder: natives.TextEncoder, TextDecoder: natives.TextDecoder,
        inspect: natives.inspect || function (value) { return hooks.show(value); },
        formatWithOptions: natives.formatWithOptions,
        stripVTControlCharacters: natives.stripVTControlCharacters || lacking('util.stripVTControlCharacters'),
        isCloneable: function (value) {
          var types = binding.types;
          return typeof value === 'object' && !types.isPromise(value) && !types.isWeakMap(value) && !types.isWeakSet(value) &&
            !types.isGeneratorObject(value) && !types.isSymbolObject(value) && !(natives.types && types.isProxy(value));
        },
        now: function () { return global.performance.now(); },
        write: function (stream, chunk) {
          if (typeof chunk !== 'string') chunk = new global.TextDecoder().decode(chunk);
          if (chunk !== '') log(chunk.replace(/\n$/, ''));
        },
        nextTick: function (callback) { ticks.push(callback); hooks.wake(); },
        listenThrough: function (emitter) { emit = emitter; hooks.wake(); },
        setExitCode: function (code) { exitCode = code & 255; },
        exit: function () { exit(); log(${JSON.stringify(SIGNALS.exited)}); throw 'exit'; }
      };
      return binding;
    }
  };
  function builtin(name) {
    if (!BUILTINS.hasOwnProperty(name)) throw new Error('node:' + name + ' is not provided');
    return name in builtins ? builtins[name] : (builtins[name] = BUILTINS[name]());
  }
  function defineScope(scope) {
    ['exports', 'require', 'module', '__filename', '__dirname'].forEach(function (name, i) { define(global, name, scope[i]); });
  }

  if (has('shell') || has('test262')) define(global, 'print', print);
  if (has('test262')) {
    var $262 = natives.$262 || global.$262 || { global: global };
    if (!$262.detachArrayBuffer && global.ArrayBuffer && ArrayBuffer.prototype.transfer) {
      $262.detachArrayBuffer = Function.prototype.call.bind(ArrayBuffer.prototype.transfer);
    }
    ['createRealm', 'detachArrayBuffer', 'evalScript', 'gc', 'agent', 'IsHTMLDDA'].forEach(function (name) {
      if (!(name in $262)) defineLazy($262, name, lacking('$262.' + name));
    });
    define(global, '$262', $262);
    if (setup.hostCode.assertions) {
      var assertions = own('assertions')()(print);
      for (var name in assertions) define(global, name, assertions[name]);
    }
  }
  if (has('node')) {
    define(global, 'global', global);
    defineLazy(global, 'process', function () { return builtin('process'); });
    if (!global.structuredClone) defineLazy(global, 'structuredClone', own('structuredClone'));
    ['URL', 'URLSearchParams', 'TextEncoder', 'TextDecoder', 'atob', 'btoa'].forEach(function (name) {
      if (!global[name]) defineLazy(global, name, lent(name, name));
    });
    ['AbortController', 'AbortSignal', 'CustomEvent', 'DOMException', 'Event', 'EventTarget'].forEach(function (name) {
      if (!global[name]) defineLazy(global, name, function () { return own('eventTargets')()[name]; });
    });
    if (!Error.captureStackTrace) define(Error, 'captureStackTrace', function () {});
    if (setup.format === 'script' && setup.entry) defineScope(scopeOf(setup.entry, moduleAt(setup.entry, '.')));
    hooks.due = due;
    hooks.beforeTask = beforeTask;
    if (setup.format !== 'module') beforeTask();
  }
  define(global, '${HOST_GLOBAL}', {
    load: load,
    builtin: builtin,
    runMain: function (body) { evaluate(setup.entry, (main = moduleAt(setup.entry, '.')), body); }
  });
})`;
