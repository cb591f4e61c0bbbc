// EventTarget and its kin, with no tree for an event to travel through. State lies in weak maps and not in fields, which
// --semantics would change.
'use strict';

const states = new WeakMap();

function stateOf(object) {
  if (!states.has(object)) throw new TypeError('this is of the wrong class');
  return states.get(object);
}

/** Gives the class its tag, and a getter for each of those parts of its state. */
function expose(Class, ...names) {
  Object.defineProperty(Class.prototype, Symbol.toStringTag, { value: Class.name, configurable: true });
  for (const name of names) {
    const get = function () {
      return stateOf(this)[name];
    };
    Object.defineProperty(Class.prototype, name, { get, enumerable: true, configurable: true });
  }
}

const CODES = { InvalidCharacterError: 5, InvalidStateError: 11, AbortError: 20, TimeoutError: 23, DataCloneError: 25 };

class DOMException extends Error {
  constructor(message = '', name = 'Error') {
    super(message);
    states.set(this, { name, code: CODES[name] ?? 0 });
  }
}
expose(DOMException, 'name', 'code');

class Event {
  constructor(type, options = undefined) {
    if (arguments.length === 0) throw new TypeError('an event needs a type');
    const [bubbles, cancelable, composed] = [options?.bubbles, options?.cancelable, options?.composed].map(Boolean);
    const progress = { defaultPrevented: false, target: null, currentTarget: null, isStopped: false };
    states.set(this, { type: `${type}`, bubbles, cancelable, composed, ...progress });
  }

  preventDefault() {
    stateOf(this).defaultPrevented ||= stateOf(this).cancelable;
  }

  stopPropagation() {}

  stopImmediatePropagation() {
    stateOf(this).isStopped = true;
  }
}
expose(Event, 'type', 'bubbles', 'cancelable', 'composed', 'defaultPrevented', 'target', 'currentTarget');

class CustomEvent extends Event {
  constructor(type, options = undefined) {
    super(type, options);
    stateOf(this).detail = options?.detail ?? null;
  }
}
expose(CustomEvent, 'detail');

function findListener(target, type, callback, options) {
  const capture = Boolean(typeof options === 'object' ? options?.capture : options);
  const key = { type: `${type}`, callback, capture };
  const isSame = (each) => each.type === key.type && each.callback === callback && each.capture === capture;
  return [...stateOf(target).listeners].find(isSame) ?? key;
}

class EventTarget {
  constructor() {
    states.set(this, { listeners: new Set() });
  }

  addEventListener(type, callback, options = undefined) {
    const { listeners } = stateOf(this);
    const listener = findListener(this, type, callback, options);
    if (!callback || listeners.has(listener) || options?.signal?.aborted) return;
    listeners.add(Object.assign(listener, { once: options?.once }));
    options?.signal?.addEventListener('abort', () => listeners.delete(listener));
  }

  removeEventListener(type, callback, options = undefined) {
    stateOf(this).listeners.delete(findListener(this, type, callback, options));
  }

  dispatchEvent(event) {
    if (!(event instanceof Event)) throw new TypeError('dispatchEvent takes an Event');
    const { listeners } = stateOf(this);
    const state = Object.assign(stateOf(event), { target: this, currentTarget: this, isStopped: false });
    for (const listener of [...listeners]) {
      if (state.isStopped || listener.type !== state.type || !listeners.has(listener)) continue;
      if (listener.once) listeners.delete(listener);
      try {
        if (typeof listener.callback === 'function') Reflect.apply(listener.callback, this, [event]);
        else listener.callback.handleEvent?.(event);
      } catch (error) {
        require('node:process').nextTick(() => {
          throw error;
        });
      }
    }
    state.currentTarget = null;
    return !state.defaultPrevented;
  }
}
expose(EventTarget);

function createSignal() {
  const signal = Reflect.construct(EventTarget, [], AbortSignal);
  Object.assign(stateOf(signal), { aborted: false, reason: undefined });
  signal.addEventListener('abort', (event) => signal.onabort?.(event));
  return signal;
}

function abort(signal, reason = new DOMException('This operation was aborted', 'AbortError')) {
  if (signal.aborted) return signal;
  Object.assign(stateOf(signal), { aborted: true, reason });
  signal.dispatchEvent(new Event('abort'));
  return signal;
}

class AbortSignal extends EventTarget {
  constructor() {
    throw new TypeError('Illegal constructor');
  }

  static abort(reason) {
    return abort(createSignal(), reason);
  }

  static any(signals) {
    const signal = createSignal();
    for (const each of signals) {
      if (each.aborted) return abort(signal, each.reason);
      each.addEventListener('abort', () => abort(signal, each.reason));
    }
    return signal;
  }

  static timeout(delay) {
    const signal = createSignal();
    const reason = new DOMException('The operation was aborted due to timeout', 'TimeoutError');
    setTimeout(abort, delay, signal, reason).unref?.();
    return signal;
  }

  throwIfAborted() {
    if (this.aborted) throw this.reason;
  }
}
expose(AbortSignal, 'aborted', 'reason');

class AbortController {
  constructor() {
    states.set(this, { signal: createSignal() });
  }

  abort(reason = undefined) {
    abort(this.signal, reason);
  }
}
expose(AbortController, 'signal');

module.exports = { AbortController, AbortSignal, CustomEvent, DOMException, Event, EventTarget };
