/**
 * The code that every engine, the reference too, runs before a program, so that all print and keep time alike. It is
 * ES5, for the sake of young engines. It takes hold of each built-in that it needs at the start, and afterwards
 * uses no method, iterator or array store that a program could have replaced.
 */

import { SIGNALS } from './hosts/hosting.ts';

/** An expression: an object of `line(values)`, `show(value)` and `thrown(value)`. It runs no getter or `toString`. */
export const PRINTER = String.raw`(function (global) {
  'use strict';
  var call = Function.prototype.call;
  function method(owner, key) {
    var found = owner && describe(owner.prototype, key);
    return found && call.bind(found.get || found.value);
  }
  var describe = Object.getOwnPropertyDescriptor, prototypeOf = Object.getPrototypeOf;
  var ownKeys = global.Reflect ? Reflect.ownKeys : Object.getOwnPropertyNames;
  var isArray = Array.isArray, quote = JSON.stringify, text = String, hasOwn = method(Object, 'hasOwnProperty');
  function kind(name, reader) {
    return { name: name, prototype: global[name] && global[name].prototype, read: reader && method(global[name], reader) };
  }
  var plain = Object.prototype;
  var errorKinds = [kind('Error'), kind('TypeError'), kind('ReferenceError'), kind('SyntaxError'), kind('RangeError'),
    kind('EvalError'), kind('URIError'), kind('AggregateError'), kind('SuppressedError'),
    // What SpiderMonkey and QuickJS throw when the stack overflows, which the specification does not cover.
    { name: 'RangeError', prototype: kind('InternalError').prototype }];
  var slotKinds = [kind('Map', 'forEach'), kind('Set', 'forEach'), kind('RegExp', 'source'), kind('Date', 'getTime'),
    kind('Number', 'valueOf'), kind('String', 'valueOf'), kind('Boolean', 'valueOf')];
  var MAX_DEPTH = 6, MAX_CHAIN = 1000;

  function isObject(value) {
    return typeof value === 'function' || (typeof value === 'object' && value !== null);
  }
  function data(object, key) {
    var found = describe(object, key);
    return found && hasOwn(found, 'value') ? found.value : undefined;
  }
  function nameOf(func) {
    var name = isObject(func) ? data(func, 'name') : undefined;
    return typeof name === 'string' ? name : '';
  }
  function nearest(object, kinds) {
    for (var steps = 0; steps < MAX_CHAIN && (object = prototypeOf(object)) !== null && object !== plain; steps++) {
      for (var i = 0; i < kinds.length; i++) if (object === kinds[i].prototype) return kinds[i];
    }
  }
  function errorKind(object) {
    var found = nearest(object, errorKinds);
    return found && found.name;
  }
  function keyText(key) {
    if (typeof key !== 'string') return '[' + text(key) + ']';
    for (var i = 0; i < key.length; i++) {
      var c = key[i];
      if (!((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c === '_' || c === '$')) return quote(key);
    }
    return key || '""';
  }
  function join(list, item) {
    return list === '' ? item : list + ', ' + item;
  }
  // What a built-in object holds in its slots. The methods throw for an object that only inherits from such a one.
  function contents(object, outer) {
    var list = '', slotted = nearest(object, slotKinds);
    if (!slotted) return '';
    try {
      var held = slotted.read(object, function (value, key) {
        list = join(list, (slotted.name === 'Map' ? show(key, outer) + ' => ' : '') + show(value, outer));
      });
      return slotted.name === 'Map' || slotted.name === 'Set' ? list : show(held);
    } catch (noSlots) {
      return '';
    }
  }
  function showObject(object, outer) {
    if (typeof object === 'function') return '[Function ' + (nameOf(object) || '(anonymous)') + ']';
    var array = isArray(object), prototype = prototypeOf(object);
    var error = errorKind(object);
    if (error) return '[' + error + ']';
    var name = prototype === null ? '[null prototype]' : prototype === plain ? '' : nameOf(data(prototype, 'constructor')) || 'Object';
    var prefix = name === '' || (array && name === 'Array') ? '' : name + ' ';
    if (outer.depth > MAX_DEPTH) return prefix + (array ? '[...]' : '{...}');
    var list = contents(object, outer);
    var keys = ownKeys(object), next = 0;
    for (var i = 0; i < keys.length; i++) {
      var key = keys[i], found = describe(object, key);
      if (array && key === 'length' && found.value > next) list = join(list, '<' + (found.value - next) + ' empty>');
      if (!found || !found.enumerable) continue;
      var shown = hasOwn(found, 'value') ? show(found.value, outer) : found.get ? (found.set ? '[Getter/Setter]' : '[Getter]') : '[Setter]';
      if (array && typeof key === 'string' && text(key >>> 0) === key) {
        if (+key > next) list = join(list, '<' + (key - next) + ' empty>');
        next = +key + 1;
      } else shown = keyText(key) + ': ' + shown;
      list = join(list, shown);
    }
    return prefix + (array ? '[' + list + ']' : list === '' ? '{}' : '{ ' + list + ' }');
  }
  function show(value, outer) {
    if (typeof value === 'string') return quote(value);
    if (typeof value === 'bigint') return text(value) + 'n';
    if (!isObject(value)) return value === 0 && 1 / value < 0 ? '-0' : text(value);
    for (var link = outer; link; link = link.outer) if (link.object === value) return '[Circular]';
    try {
      return showObject(value, { object: value, outer: outer, depth: outer ? outer.depth + 1 : 1 });
    } catch (revokedProxy) {
      return '[unprintable]';
    }
  }
  return {
    show: show,
    line: function (values) {
      for (var line = '', i = 0; i < values.length; i++) {
        line += (i > 0 ? ' ' : '') + (typeof values[i] === 'string' ? values[i] : show(values[i]));
      }
      return line;
    },
    thrown: function (value) {
      try { return (isObject(value) && errorKind(value)) || show(value); } catch (revokedProxy) { return show(value); }
    }
  };
})(typeof globalThis === 'object' ? globalThis : this)`;

/**
 * An expression: a function that takes `emit(line)` and perhaps `onTimer()`, installs `console` and timers on a
 * virtual clock, and returns `thrown(value)`, `hasTimer()` and `fireTimer()`.
 */
export const PRELUDE = String.raw`(function (global, printer) {
  'use strict';
  return function (emit, onTimer) {
    var apply = Function.prototype.call.bind(Function.prototype.apply), create = Object.create;
    var isPrinting = false, clock = 0, lastHandle = 0, timers = null;
    function install(name, value) {
      Object.defineProperty(global, name, { value: value, writable: true, enumerable: false, configurable: true });
    }
    // Looking at a proxy runs its traps. What they print is the printer's doing, and is dropped.
    function quietly(action, value) {
      isPrinting = true;
      try { return action(value); } finally { isPrinting = false; }
    }
    function log() {
      if (!isPrinting) emit(quietly(printer.line, arguments));
    }
    function ignore() {}
    install('console', {
      log: log, info: log, debug: log, warn: log, error: log, dir: log, dirxml: log, table: log, trace: log, group: log,
      groupCollapsed: log, count: log, assert: function (holds) { if (!holds) log('Assertion failed'); },
      groupEnd: ignore, countReset: ignore, time: ignore, timeLog: ignore, timeEnd: ignore, clear: ignore
    });

    // For hosts/portable-host.ts. Its due(hasTimers) gives a task that goes before the timers.
    var hooks = { show: printer.show, wake: onTimer || ignore, due: ignore, beforeTask: ignore, lacks: function (what) {
      emit(${JSON.stringify(SIGNALS.lacks)} + what);
      throw 'this engine lacks ' + what;
    } };
    Object.defineProperty(global.console, '$hooks', { value: hooks });

    function schedule(timer) {
      var before = null, after = timers;
      timer.due = clock + timer.delay;
      while (after && after.due <= timer.due) { before = after; after = after.next; }
      timer.next = after;
      if (before) before.next = timer; else timers = timer;
    }
    function start(given, skipped, delay, repeats) {
      if (typeof given[0] !== 'function') given[0]();
      var args = create(null);
      args.length = 0;
      for (var i = skipped; i < given.length; i++) args[args.length++] = given[i];
      schedule({ handle: ++lastHandle, callback: given[0], args: args, delay: delay, repeats: repeats, due: 0, next: null });
      if (onTimer) onTimer();
      return lastHandle;
    }
    function delayOf(delay) {
      delay = +delay;
      return delay >= 1 && delay <= 2147483647 ? delay | 0 : 1;
    }
    function clear(handle) {
      for (var before = null, timer = timers; timer; before = timer, timer = timer.next) {
        if (timer.handle === handle) { if (before) before.next = timer.next; else timers = timer.next; }
      }
    }
    install('setTimeout', function (callback, delay) { return start(arguments, 2, delayOf(delay), false); });
    install('setInterval', function (callback, delay) { return start(arguments, 2, delayOf(delay), true); });
    install('setImmediate', function () { return start(arguments, 1, 1, false); });
    install('clearTimeout', clear);
    install('clearInterval', clear);
    install('clearImmediate', clear);
    install('performance', { now: function () { return clock; } });
    if (global.Promise) {
      var settled = Promise.resolve(), then = settled.then;
      install('queueMicrotask', function (callback) {
        if (typeof callback !== 'function') callback();
        apply(then, settled, [function () { callback(); }]);
      });
    }

    return {
      thrown: function (value) { return quietly(printer.thrown, value); },
      hasTimer: function () { return timers !== null || hooks.due(false) !== undefined; },
      fireTimer: function () {
        var timer = timers, task = hooks.due(timer !== null);
        if (task) return task();
        hooks.beforeTask();
        timers = timer.next;
        clock = timer.due;
        if (timer.repeats) schedule(timer);
        apply(timer.callback, undefined, timer.args);
      }
    };
  };
})(typeof globalThis === 'object' ? globalThis : this, ${PRINTER})`;

/** What the prelude's function returns. */
export interface PreludeControls {
  thrown(value: unknown): string;
  hasTimer(): boolean;
  fireTimer(): void;
}
