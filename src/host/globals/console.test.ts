import { Console } from 'node:console';
import { describe, expect, test } from 'vitest';
import { run } from '../../engine.ts';

/** Frames differ between engines. */
const withoutFrames = (text) =>
  text.replace(/(\n +(at .*?|\.\.\. \d+ lines matching .*?)(?=( \{|,)?$))+/gm, '\n<frames>');

function printedHere(text, colors = false) {
  const printed = { stdout: '', stderr: '' };
  const print = (stream, chunk) => (printed[stream] += chunk);
  const outcome = run({ name: 'test.js', text, goal: 'script' }, { print, colors: { stdout: colors, stderr: colors } });
  expect(outcome).toEqual({ kind: 'completed' });
  return printed;
}

function printedByNode(text, colorMode) {
  const printed = { stdout: '', stderr: '' };
  const [stdout, stderr] = ['stdout', 'stderr'].map((name) => ({ write: (chunk) => (printed[name] += chunk) }));
  new Function('console', text)(new Console({ stdout, stderr, colorMode, ignoreErrors: false }));
  return printed;
}

function expectAsNode(text, colors = false) {
  const [here, node] = [printedHere(text, colors), printedByNode(text, colors)];
  expect(withoutFrames(here.stdout)).toBe(withoutFrames(node.stdout));
  expect(withoutFrames(here.stderr)).toBe(withoutFrames(node.stderr));
}

const lines = (text) => text.trim().split(/\n\s*/);

const VALUES = lines(String.raw`
  1, -0, NaN, 10n, 'text', ['te\'xt\n'], undefined, null, true, Symbol('s'), Symbol.iterator, Symbol.for('k')
  {}, { a: 1, 'b-c': 'x', 2: 0, 1: 0, [Symbol('s')]: 1, ['__proto__']: 2 }, { a: { b: { c: { d: 1 }, e: {}, f: [], g: [1] } } }
  { get a() { throw 1 }, set b(v) {}, get c() {}, set c(v) {} }, Object.defineProperty({}, 'hidden', { value: 1 })
  Object.create(null), Object.assign(Object.create(null), { a: 1 }), Object.create(Object.create(null)), Object.create({ a: 1 })
  { [Symbol.toStringTag]: 'Tag' }, Object.create({ [Symbol.toStringTag]: 'Tag' }), { constructor: function Foo() {} }, { constructor: 1 }
  class A {}, class {}, class B extends Error { static x = 1; static m() {} }, class extends null {}, class C extends Map {}
  class A { static name = 'Other' }, class A { constructor() {} static #p = 1 }
  new (class A { x = 1; #y = 2; m() {} })(), new (class {})(), new (class B extends (class A {}) {})(), (class A {}).prototype
  (class B extends (class A {}) {}).prototype, new (function Old() { this.a = 1 })(), { a: { b: { c: new (class Deep { x })() } } }
  function f() {}, () => {}, async function g() {}, function* h() {}, async function* i() {}, async () => {}, { m() {} }
  Math.max, Array, (function f() {}).bind(), Object.assign(function f() {}, { a: 1 }), Object.setPrototypeOf(function f() {}, null)
  Math, JSON, Reflect, Object.prototype, Map.prototype
  [], [1, 'a', [2, [3, [4, [5]]]]], [1, , , 4, ,], new Array(5), Object.assign([1], { a: 2 }), new (class L extends Array {})(1, 2)
  Array.from({ length: 250 }, (_, i) => i), Array.from({ length: 101 }, (_, i) => 'x' + i), Object.setPrototypeOf([1], null)
  Object.assign([], { 5: 1, 4000000000: 2 }), Object.freeze(Array.from({ length: 120 }, (_, i) => i)), 'abc'.match(/(?<n>b)/)
  Object.defineProperty([1, 2], 0, { get() {} }), Object.create(Array.prototype), Object.create(Map.prototype)
  new Map(), new Map([[1, { a: 1 }], [{}, 'b']]), new Set([1, 'a', [2]]), ((o) => new Set([o, new Proxy(o, {})]))({ a: 1 }), new (class M extends Map { x = 1 })([[1, 2]])
  new Set(Array.from({ length: 150 }, (_, i) => i)), new Map(Array.from({ length: 103 }, (_, i) => [i, i])), [[[new Set([1]), new Map()]]]
  new WeakMap(), new WeakSet(), new WeakRef({ a: 1 }), new FinalizationRegistry(() => {}), Object.setPrototypeOf(new Set([1]), null)
  new Map([[1, 2]]).entries(), new Map([[1, 2], [3, 4]]).keys(), new Map([[1, 2]]).values(), new Set([1]).values(), new Set([1]).entries()
  ((i) => (i.next(), i))(new Set([1, 2, 3]).values()), ((i) => ([...i], i))(new Map([[1, 2]]).entries())
  [1].values(), 'a'[Symbol.iterator](), 'a'.matchAll(/a/g), (function* () {})(), (async function* () {})()
  ((s, i = s.values()) => (i.next(), s.delete(1), s.add(4), i))(new Set([1, 2, 3])), new Set(Array(150).keys()).values()
  new Promise(() => {}), Promise.resolve({ a: 1 }), ((p) => (p.catch(() => {}), p))(Promise.reject(3)), (class P extends Promise {}).resolve(1)
  new Proxy({ a: 1 }, { ownKeys() { throw 1 } }), new Proxy([1], {}), new Proxy(function f() {}, {}), new Proxy(new Proxy({ a: 1 }, {}), {})
  new Error('a'), [new RangeError('b')], Object.assign(new Error('c'), { code: 1 }), new (class MyError extends Error {})('d')
  new Error('a', { cause: new TypeError('b') }), new Error('a', { cause: 1 }), new AggregateError([new Error('a')], 'b')
  new (class E extends Error { name = 'Named'; extra = 1 })('m').extra, Object.assign(new Error('a'), { stack: 'own' }), Object.create(Error.prototype)
  new Date(0), new Date(NaN), Object.assign(new Date(0), { a: 1 }), new (class D extends Date {})(0)
  /a\/b/giu, new RegExp(''), new RegExp('\n/'), Object.assign(/a/, { b: 1 }), new (class R extends RegExp {})('a', 'y')
  new Uint8Array(3), new Float64Array([1.5, -0]), new BigInt64Array([1n]), new Int16Array(300), new Uint8Array([1, 2, 3]).subarray(1)
  new (class Bytes extends Uint8Array {})(1), Object.assign(new Uint8Array(1), { a: 1 })
  new ArrayBuffer(3), new Uint8Array([1, 255]).buffer, new SharedArrayBuffer(2), new DataView(new ArrayBuffer(4), 1, 2), new ArrayBuffer(200)
  new Number(1), new String('ab'), new Boolean(false), Object(1n), Object(Symbol('s')), Object.assign(new String(''), { a: 1 })
  (function () { return arguments })(1, 'a'), (function (a) { a = 5; return arguments })(1), (function () { 'use strict'; return arguments })()
  ((o) => (o.self = o))({ a: 1 }), ((a) => (a.push({ a }), a))([]), ((m) => m.set(m, m))(new Map()), ((s) => ({ a: { b: { s } }, s }))({ x: { y: 1 } })
  { long: 'x'.repeat(100), more: 'line\n'.repeat(30) }
`);

const CALLS = lines(String.raw`
  console.log(); console.info('a', 1); console.debug('b'); console.warn('c'); console.error('d', {})
  console.log('%s|%s|%s|%s|%s', 'a', -0, 1n, Symbol('s'), null); console.log('%s %s', { a: { b: 1 } }, [1, [2]])
  console.log('%s %s %s', { toString: () => 'own' }, new (class A { toString() { return 'A!' } })(), function f() { return 1 })
  console.log('%d %d %d %d %i %i %f %f', '0x10', 2n, {}, { valueOf: () => 3 }, 1.9, [7.5], '1.5x', Symbol())
  console.log('%j %j %O %c.', { a: [1], toJSON: undefined }, undefined, { a: { b: { c: { d: 1 } } } }, 'color: red')
  console.log('%o', { a: [1, { b: { c: { d: 1 } } }] }); console.log('%o', new Proxy({ a: 1 }, { b: 2 }))
  console.log('100%%'); console.log('100%% %s %s', 'a'); console.log('%x %', 1, 'b'); console.log(1, '%s', 'a'); console.log('%s', '%s', 'a')
  console.assert(true, 'a'); console.assert(false); console.assert(0, 'is %s', 'b')
  console.dir('a'); console.dir({ a: { b: { c: { d: { e: 1 } } } } }, { depth: null }); console.dir({ a: { b: 1 } }, { depth: 0 })
  console.dir(Array.from({ length: 120 }, (_, i) => i), { maxArrayLength: null }); console.dir([1, 2, 3], { maxArrayLength: 1 })
  console.group('a'); console.log('b\nc'); console.group(); console.error({ d: 1 }); console.groupEnd(); console.groupEnd(); console.groupEnd(); console.log('e')
  console.count(); console.count('a'); console.count(); console.countReset(); console.count()
  console.table([{ a: 1, b: 'x' }, { a: { c: [1] } }, 3]); console.table({ r: [1, 2] }, ['1']); console.table(new Map([[1, 2]])); console.table(1)
  console.table(Array.from({ length: 120 }, (_, i) => [i]))
`);

describe('prints what Node prints', () => {
  test.each(VALUES)('%s', (values) => expectAsNode(`for (const value of [${values}]) console.log(value)`));
  test.each(CALLS)('%s', (calls) => expectAsNode(calls));
  test('in colour', () => expectAsNode(`console.log('a', 1, ['b', null, class A {}], new Date(0))`, true));
});

test('showing a value runs no guest code', () => {
  const { stdout } = printedHere(`
    const spy = () => console.log('ran');
    const traps = new Proxy({}, { get: () => spy() });
    class A { static get name() { spy() } get [Symbol.toStringTag]() { spy() } static [Symbol.hasInstance]() { spy() } }
    const error = Object.defineProperty(new Error(), 'message', { get: spy });
    console.log(new A(), A, Object.create(new Proxy({}, traps)), new Proxy(new Map(), traps), error, { toString: spy });`);
  expect(stdout).not.toContain('ran');
});

test('an object that Node cannot show is described', () => {
  expect(printedHere('console.log(class { static name = Symbol() })').stdout).toBe('[an anonymous function]\n');
});

test('an error shows the guest frames', () => {
  const { stdout } = printedHere('function make() {\n  return new TypeError("no");\n}\nconsole.log(make())');
  expect(stdout).toMatch(/^TypeError: no\n {4}at make \(test\.js:2:10\)\n {4}at test\.js:4:13\n$/);
});

test('console.trace shows its callers', () => {
  const { stderr } = printedHere('function f() {\n  console.trace("at %d", 1);\n}\nf()');
  expect(stderr).toBe('Trace: at 1\n    at f (test.js:2:3)\n    at test.js:4:1\n');
});

test('timers of the console report a duration, and warn of an unknown label', () => {
  const { stdout, stderr } = printedHere(
    'console.time(); console.timeLog(undefined, 1); console.timeEnd(); console.timeEnd()',
  );
  expect(stdout).toMatch(/^default: [\d.]+m?s 1\ndefault: [\d.]+m?s\n$/);
  expect(stderr).toBe("Warning: No such label 'default' for console.timeEnd()\n");
});

test('a revoked proxy and a circular chain of prototypes can be shown', () => {
  const { stdout } = printedHere(`
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const circular = {};
    Object.setPrototypeOf(circular, new Proxy(circular, {}));
    console.log(proxy, circular);`);
  expect(stdout).toBe('<Revoked Proxy> {}\n');
});

test('%j shows a circular structure as Node does, and lets other errors through', () => {
  expectAsNode(`
    const circular = { list: [] };
    circular.list.push(circular);
    console.log('%j and %j', circular, [1]);
    for (const value of [1n, { toJSON() { throw new RangeError('no'); } }]) {
      try { console.log('%j', value); } catch (error) { console.log(error?.name); }
    }`);
});
