/** Each row: a setting, a program, and what it prints under the standard and under the setting. */
import { expect, test } from 'vitest';
import * as plain from '../../dist/engine-plain.js';
import * as traced from '../../dist/engine-traced.js';
import { parseSemantics } from '../../src/extensions/settings.ts';
import { departures, SWITCH_NAMES, SWITCHES } from '../../src/spec/semantics.ts';

const PRELUDE = `const log = console.log, d = () => {};
const attempt = (action) => { try { log(action()); } catch (error) { log(error.name); } };
const adding = (label) => (_, context) => context.addInitializer(() => log(label));
const subclassing = (C) => class extends C {};
function Stamp(object) { return object; }
`;

const SETTER = `class A { set x(v) { log('set'); } static set x(v) { log('static set'); } }`;
const PRIVATE = `class A { #x = 1; get #self() { return this; } static self(o) { return o.#self; }
  static get(o) { return o.#x; } static set(o) { return o.#x = 2; } static has(o) { return #x in o; } }`;

// prettier-ignore
const ROWS = [
  ['fields=set', `${SETTER} class B extends A { x; static x = 1; } log('x' in { ...new B() })`, 'true', 'static set|set|false'],
  ['fields=set', `${SETTER} class B extends A { @d x = 1; @d static x; } new B()`, '', 'static set|set'],
  ['fields=set', `class A { get x() {} } attempt(() => new class extends A { x = 1 }().x)`, '1', 'TypeError'],
  ['fields=set', `class A extends Array { length = 1 } attempt(() => new A().length)`, 'TypeError', '1'],
  ['fields=set', `class A { __proto__ = null } log(new A() instanceof A)`, 'true', 'false'],
  ['fields=set', `class A { static name = 'N'; static length = 2 } log(A.name, A.length)`, 'N 2', 'N 2'],
  ['fields=set', `const key = 'name'; log(class { static ['name'] = 1 }.name); attempt(() => class { static [key] = 2 }.name)`, '1|2', '1|TypeError'],
  ['fields=set', `${SETTER} log(new class extends A { accessor x = 1; #y; y = #y in this }().y)`, 'true', 'true'],
  ['fields=set-initialized', `class A { x = 1 } class B extends A { x; y; z = undefined } log(new B())`,
    'B { x: undefined, y: undefined, z: undefined }', 'B { x: 1, z: undefined }'],
  ['fields=set-initialized', `class A { @d x; y; #z; static w; [log('key')]; z = #z in this } log(new A(), 'w' in A)`,
    'key|A { x: undefined, y: undefined, undefined: undefined, z: true } true', 'key|A { x: undefined, z: true } false'],
  ['fields=set-initialized', `attempt(() => class { static name = 'N' }.name)`, 'N', 'TypeError'],
  ['field-configurable=false', `class A { x; static y } log(delete new A().x, delete A.y)`, 'true true', 'false false'],
  ['field-configurable=false', `class A { @d x } log(Reflect.defineProperty(new A(), 'x', { get() {} }))`, 'true', 'false'],
  ['field-configurable=false', `class A { x = 1 } log(new class extends A { x = 2 }().x++)`, '2', '2'],
  ['field-configurable=false,fields=set', `log(delete new class { x = 1 }().x)`, 'true', 'true'],
  ['private-through-proxy=true', `${PRIVATE} const a = new A(), p = new Proxy(new Proxy(a, {}), new Proxy({}, { get: log }));
    attempt(() => A.set(p)); attempt(() => A.get(p)); log(A.get(a), A.has(p)); attempt(() => A.self(p) === p)`,
    'TypeError|TypeError|1 false|TypeError', '2|2|2 true|true'],
  ['private-through-proxy=true', `${PRIVATE} const { proxy, revoke } = Proxy.revocable(new A(), {}); revoke();
    log(A.has(proxy), A.has(Object.create(new A()))); attempt(() => A.get(new Proxy({}, {})))`, 'false false|TypeError', 'false false|TypeError'],
  ['private-through-proxy=true', `let n = 0; class A extends Stamp { #x = n++; static get(o) { return o.#x; } }
    const o = new A({}); log(A.get(new A(new Proxy(o, {}))), A.get(o))`, '1 0', '1 0'],
  ['private-through-proxy=true', `let has; class A { @((_, c) => { has = c.access.has; }) #x } log(has(new Proxy(new A(), {})))`, 'false', 'true'],
  ['private-on-non-extensible=throw', `for (const C of [class extends Stamp { #x }, class extends Stamp { #m() {} }, class extends Stamp { accessor x }])
    attempt(() => new C(Object.preventExtensions({})))`, '{}|{}|{}', 'TypeError|TypeError|TypeError'],
  ['private-on-non-extensible=throw', `class A { #x = 1; m() { return ++this.#x; } } log(Object.freeze(new A()).m())`, '2', '2'],
  ['private-on-non-extensible=throw', `new class extends Stamp { #x }(new Proxy({}, { isExtensible: () => !log('trap') }))`, '', 'trap'],
  ['decorator-this=undefined', `const a = { d() { 'use strict'; log(typeof this); }, make() { log(typeof this); return d; } };
    @a.d class A { @(a.d) x; @a.make() m() {} }`, 'object|object|object', 'object|undefined|undefined'],
  ['initializer-order=innermost-first', `const f = (s) => () => (v) => v + s, g = (s) => () => ({ init: (v) => v + s });
    class A { @f('a') @f('b') x = ''; @g('a') @g('b') static accessor y = '' } log(new A().x, A.y)`, 'ab ab', 'ba ba'],
  ['extra-initializers=before-fields', `class A { @adding('x') x = log(1); @adding('y') accessor y = log(2); @adding('m') m() {} } new A()`,
    'm|1|x|2|y', 'y|m|x|1|2'],
  ['extra-initializers=before-fields', `@adding('A') class A { static { log(0); } @adding('x') static x = log(1); @adding('y') static accessor y; }`,
    '0|1|x|y|A', 'y|x|0|1|A'],
  ['static-accessor-this=class', `class A { static accessor x = 1 } class B extends A {} attempt(() => B.x = 2); log(A.x);
    attempt(() => Reflect.get(A, 'x', undefined))`, 'TypeError|1|TypeError', '2|2|2'],
  ['static-accessor-this=class', `let O; @((C) => subclassing(O = C)) class A { static accessor x = 1 } attempt(() => O.x)`, 'TypeError', '1'],
  ['static-accessor-this=class', `@((C) => attempt(() => C.x)) class A { static { attempt(() => this.x); } static accessor x; accessor y }
    attempt(() => Object.create(new A()).y)`, 'TypeError|TypeError|TypeError', 'TypeError|TypeError|TypeError'],
  ['static-private-methods=replacement', `let O; @((C) => subclassing(O = C)) class A { static #m() { return 1; } static accessor #x = 2;
    static { attempt(() => A.#m()); attempt(() => A.#x); attempt(() => O.#m()); } }`, 'TypeError|TypeError|1', '1|2|1'],
  ['static-private-methods=replacement', `@((C) => C) class A { static #m() {} static { log(#m in A); } }`, 'true', 'true'],
  ['static-private-methods=replacement,private-through-proxy=true', `@((C) => new Proxy(C, {})) class A { static #m() {} static { log(#m in A); } }`, 'false', 'true'],
];

const programOf = (text) => ({ name: 'a.js', text: PRELUDE + text, goal: 'script' });

function printed(text, semantics) {
  const lines = [];
  const outcome = plain.run(programOf(text), { print: (_, line) => lines.push(line.trimEnd()), semantics });
  expect(outcome).toEqual({ kind: 'completed' });
  return lines.join('|');
}

function flagsIn(text, semantics) {
  const flags = new Set();
  const emit = (event) => event.event === 'step' && event.nonStandard && flags.add(event.nonStandard);
  traced.runWithEvents(programOf(text), { emit, filter: { names: ['classes'] }, semantics });
  return [...flags];
}

test('every value of every switch has a row that it changes', () => {
  const changing = ROWS.filter(([, , standard, alternative]) => standard !== alternative).map(([setting]) => setting);
  const settings = SWITCH_NAMES.flatMap((name) => SWITCHES[name].slice(1).map((value) => `${name}=${value}`));
  expect(changing).toEqual(expect.arrayContaining(settings));
});

test.each(ROWS)('%s, row %#', (setting, text, standard, alternative) => {
  const semantics = parseSemantics(setting);
  expect(printed(text, {})).toBe(standard);
  expect(printed(text, semantics)).toBe(alternative);

  expect(flagsIn(text, {})).toEqual([]);
  expect(departures(semantics)).toEqual(expect.arrayContaining(flagsIn(text, semantics)));

  const { differs, effects } = traced.compare(programOf(text), { semantics });
  expect(differs).toBe(standard !== alternative);
  if (differs) {
    expect(effects).not.toEqual([]);
    expect(flagsIn(text, semantics)).toContain(effects[0].setting);
  }
});
