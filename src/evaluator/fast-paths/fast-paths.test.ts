import { describe, test } from 'vitest';
import { expectLikeSlowPath, expectLikeSlowPathAndNode } from '../../testing/like-slow-path.ts';

const lines = (text) => text.trim().split('\n');

/** Runs the body thrice, since a cache is filled by the first run and used by the next. */
const thrice = (body, prelude = '') => `${prelude}
  var seen = [], note = (what, value) => (seen.push(what), value);
  function main() { ${body} }
  for (var turn = 0; turn < 3; turn++) {
    try { seen.push(main()); } catch (error) { seen.push(error.name ?? error); }
    console.log(JSON.stringify(seen.splice(0)));
  }`;

const check = (body) => expectLikeSlowPathAndNode(thrice(body));

describe('identifiers', () => {
  test.each(
    lines(`
      let a = 1; a += (a = 5); a++; return [a, a--, --a];
      a = note('right', 1); let a;
      const a = 1; a = note('right', 2);
      const a = 1; a += note('right', 2);
      const a = 1; a++;
      let a = 1n, b = '1'; a++; b++; return [String(a), b];
      return (function f() { f = 1; f += 1; return typeof f; })();
      return [typeof missing, typeof turn, typeof null, typeof main];
      typeof a; let a;
      var a = 1; with (turn % 2 ? { a: 5 } : {}) { a += 1; seen.push(a); } return a;
      var a = 1; return (function () { if (turn % 2) eval('var a = 7'); a++; return a; })();
      globalThis.g = 1; g = (delete globalThis.g, 2); return g;
      globalThis.g = 1; g = (Object.defineProperty(globalThis, 'g', { set: note, configurable: true }), 2); delete globalThis.g;
      undefined = 1; NaN++; return [typeof undefined, String(NaN)];
      'use strict'; undefined = 1;
      return [turn, this === globalThis, (() => typeof this)(), eval('typeof this')];
      new (class extends Object { constructor() { const f = () => this; if (turn !== 1) super(); f(); } })();`),
  )('%s', check);
});

describe('properties', () => {
  test.each(
    lines(`
      const o = { x: 1 }; o.x += 2; o.x++; o['x'] **= 2; o.y ??= 3; return [o, o.x--, ++o.y];
      note('base', {})[note('key', 'k')] = note('value', 1);
      const o = Object.freeze({ x: 1 }); o.x = 2; o.x++; o.y = 1; return o;
      'use strict'; Object.freeze({ x: 1 }).x = 2;
      'use strict'; 'text'.length = 2;
      (turn ? undefined : {}).x = 1;
      return [[1, 2], 'abc', { length: 4 }, main, new Uint8Array(5), new String('a')].map((o) => o.length);
      const a = [1, 2, 3]; a.length = 1; a.length++; a[5] = 1; a[1.5] = 2; a[-1] = 3; return [a, Object.keys(a)];
      const a = new Array(5000); a[4999] = 1; a[7] = 2; return [Object.keys(a), 8 in a];
      const a = Object.setPrototypeOf([], { set 0(v) { note(v); } }); a[0] = 1; return a.length;
      const a = Object.preventExtensions([1, , 3]); a[1] = 2; a[3] = 4; return a;
      const a = new Uint8Array(1); a.NaN = a.Infinity = a.other = 1; return [a.NaN, a.Infinity, a.other];
      const o = Object.create(new Proxy({}, { get: (_, k) => k, set: (_, k) => note(k, true) })); o.x = 1; return o.x;
      String.prototype.probe = turn; return ['abc'.probe, 'abc'[1], 'abc'[3], 'abc'['length'], (1).toFixed(turn)];
      class A { #x = turn; static bump(o) { return ++o.#x + (o.#x *= 2); } } seen.push(A.bump(new A())); A.bump(globalThis.old ??= new A());
      const C = eval('(class { ' + Array.from({ length: 20 }, (_, i) => '#p' + i + ' = ' + i).join(';') + '; f(o) { return [o.#p0, o.#p12, ++o.#p19]; } })'); seen.push(new C().f(new C())); new C().f({});
      const a = { x: 1, y: 2 }, b = { ...a }, c = { ...Object.freeze({ x: 1 }) }; b.x = c.x = 3; b.z = 4; return [a, b, c, { ...{ get x() { return 1; } } }];
      class A { #x; static read(o) { o.#x; } } A.read(1);`),
  )('%s', check);

  // Node converts such a key twice.
  test.each(
    lines(`
      const key = { toString: () => note('key', 'k') }, o = { k: 1 }; o[key] += note('value', 1); o[key]++; return o;
      null[{ toString: () => note('key', 'k') }] += note('value', 1);`),
  )('%s', (body) => void expectLikeSlowPath(thrice(body)));
});

describe('literals, calls and parameters', () => {
  test.each(
    lines(`
      const b = 2; return [{ a: 1, b, 1: 3, 0: 4 }, { a: 1, b, a: 5 }, { __proto__: { x: 1 } }.x, { f: () => {} }.f.name];
      const make = (n) => ({ n, next: n && make(n - 1) }); const o = make(2); o.extra = 1; return [o, make(1)];
      const all = (...args) => args; return [all(), all(1), all(1, 2), all(1, 2, 3), all(1, 2, 3, 4), all(...'ab', 1)];
      return ((a, b = a + 1, { c } = { c: b }, ...rest) => [a, b, c, rest])(1, undefined, undefined, 4);
      ((a = b, b) => {})();
      const x = 'outer'; return (function (f = () => x) { var x = 'inner'; return f(); })();
      return (function (a, f = () => a) { var a; a = 2; return [a, f()]; })(1);
      const x = 'outer'; return (function (f = () => eval('x')) { let x = 'inner'; return f(); })();
      return (function ({ a }, [b]) { var a; function b() {} return [a, typeof b]; })({ a: 1 }, [2]);
      return (function (a, b) { arguments[0] = 5; b = 6; return [a, [...arguments], arguments.length]; })(1);
      return (function (a) { delete arguments[0]; arguments[0] = 5; return [a, Object.keys(arguments)]; })(1, 2);
      return (function (a, a) { a = 3; return [...arguments]; })(1, 2);
      return (function (a = arguments[1]) { 'sloppy'; arguments[0] = 5; return a; })(undefined, 2);
      return [(function () { var arguments; return typeof arguments; })(), (function (arguments) { return arguments; })(1)];
      return (function () { arguments = 1; return (() => arguments)(); })();`),
  )('%s', check);
});

describe('scopes and iteration', () => {
  test.each(
    lines(`
      const fs = []; for (let i = 0; i < 3; i++) fs.push(() => i); return fs.map((f) => f());
      const fs = []; for (let i = 0; i < 3; i++) fs.push(eval('() => i')); return fs.map((f) => f());
      const cs = []; for (let i = 0; i < 3; i++) cs.push(class { x = i; }); return cs.map((C) => new C().x);
      for (let i = 0; i < 2; i++) { let x; seen.push(x); x = 1; }
      let a = 1; try { for (let a = 2; ; ) { let a = 3; throw 0; } } catch {} return a;
      return [eval('1; for (const x of [2, 3]) { x; continue; }'), eval('1; { let y; }'), eval('2; if (0) 3;')];
      const a = [1, , 3]; for (const x of a) { seen.push(x); if (a.length < 5) a.push(0); }
      const a = [1, 2], it = a.entries(); for (const x of it) seen.push(x); a.push(3); return it.next();
      const it = [1, 2, 3].values(); const [first] = it; return [first, ...it, ...[7, 8].keys()];
      const it = [1, 2].values(); it.next = () => note('next', { done: true }); return [...it];
      const it = [1, 2].values(); it.return = () => note('closed', {}); for (const x of it) throw x;
      const it = [1, 2].values(); it.return = () => note('closed', {}); for (const { x: [y] } of it);
      a: for (const x of [1, 2]) for (const y of [1, 2]) { if (y > x) continue a; seen.push([x, y]); }
      for (const x of [x]);
      const m = new Map([[1, 2], [3, 4]]); for (const [k, v] of m) { seen.push(k, v); m.delete(3); if (k < 6) m.set(k + 4, 0); }
      const s = new Set([1]), it = s.values(); seen.push([...it]); s.add(2); return [it.next(), ...s.entries()];
      const it = new Set([1, 2, 3]).values(); it.next(); const [second] = it; return [second, it.next(), it.next()];
      const it = new Map([[1, 2]]).keys(); it.next = new Set().values().next; return [...it];
      const o = { __proto__: { a: 1, z: 1 }, a: 1, b: 2, c: 3 }; for (const k in o) { seen.push(k); delete o.b; }
      for (const k in Object.assign([5, , 6], { x: 1 })) seen.push(k); for (const k in 'ab') seen.push(k);
      function* g() { try { for (const x of [1, 2]) yield { x, y: yield x }; } finally { note('end'); } } const [a, b, c] = g(); return [a, b, c];
      const o = { __proto__: {}, a: 1 }; Object.getPrototypeOf(o).__proto__ = [7]; for (const k in o) seen.push(k);
      async function* g() { try { yield await 1; yield* [2]; } finally { console.log('end'); } } (async () => { for await (const x of g()) { console.log('x' + x); if (turn) throw 3; } })().catch((e) => console.log('e' + e));
      function* g() { const it = yield; [...it]; } const it = g(); it.next(); it.next(it);
      function* g() { try { yield note('a', null).x; } catch (error) { yield error.name; } return 1; } return [...g()];`),
  )('%s', check);
});

test.each(
  lines(`
    let a = 1; return eval('eval("eval(\\'a++\\') + a")');
    eval('eval("eval(\\'var b = 2\\')")'); return b;
    return eval('let a = 1; eval("eval(\\'a\\')")');
    eval('let a; eval("eval(\\'var a\\')")');
    'use strict'; return [eval('var a = 1; eval("eval(\\'a\\')")'), typeof a];
    'use strict'; return eval('function f() { return 1; } eval("eval(\\'f()\\')")');
    return eval('{ let a = 1; eval("with ({ b: 2 }) eval(\\'a + b\\')") }');`),
)('an eval within an eval: %s', check);

test.each(
  lines(`
    const a = []; for (let i = 0; i < 9; i++) a[5000 + i] = i; a.length -= 3; a.pop(); return Object.keys(a);
    const a = [1]; for (let i = 0; i < 9; i++) a[5000 + 9 * i] = i; a.length = 5020; return Object.keys(a);
    const a = [1, 2, 3, 4]; a.x = a.y = 0; Object.defineProperty(a, 2, { configurable: false }); a.length = 1; return a;
    const o = {}; for (let i = 0; i < 22; i++) o['k' + i] = i; return eval('let { ' + Object.keys(o).slice(2) + ', ...rest } = o; rest');
    const g = (async function* () { yield 1; yield 2; })(); for (const step of [g.next(), g.next(), g.return(3), g.next()]) step.then((result) => console.log(JSON.stringify(result)));`),
)('a list that may be long: %s', check);

test.each(
  lines(`
    const a = 1; a += 2;
    let o; o.x = 1;
    let o; o[1]++;
    'use strict'; const o = Object.freeze([1]); o[0] += 1;
    const o = {}; o.missing(1, 2);
    for (const [a] of [1]);
    for (const a of { [Symbol.iterator]: () => ({ next: () => 1 }) });
    (function f({ a }) {})();
    class A { #x; static set(o) { o.#x = 1; } } A.set({});
    new (class extends Object { constructor() { this.x = 1; } })();`),
)('the same error in the same place: %s', (text) => void expectLikeSlowPath(text));
