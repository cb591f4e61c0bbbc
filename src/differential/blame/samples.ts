/**
 * Small programs that use the language in its ordinary ways, in the order of the specification. They run with probes, so
 * they need print nothing. Each has one subject, so that a failure accuses few steps.
 */

const OBJECT = 'var o = { valueOf() { return 2; }, toString() { return "k"; } };';
const ITERABLE = `var n = 0, it = { [Symbol.iterator]() { return this; },
  next() { return { value: n, done: n++ > 2 }; }, return() { return {}; } };`;
const attempts = (...codes: string[]): string => codes.map((code) => `try { ${code} } catch (e) { e.name; }`).join(' ');

export const SAMPLES: readonly string[] = [
  // Conversions and operators.
  '1 + 2; 5 - 3; 2 * 4; 9 / 2; 7 % 4; -1; +"2"; "a" + "b"; "a" + 1; "" + true + null + undefined; 2n * 3n;',
  '1 << 2; -8 >> 1; -8 >>> 28; 6 & 3; 6 | 3; 6 ^ 3; ~5; "6" * "2"; true + 1; undefined + 1;',
  '1 < 2; 2 <= 1; "a" > "b"; 3 >= 3; 1 === 1; "a" !== "b"; ({}) === ({}); null === undefined;',
  '1 == 1; 1 == "1"; 0 != false; null == null; "a" == "b";',
  `${OBJECT} o * 2; -o; o - o; Number(o);`,
  `${OBJECT} o + 1; o == 2; o < 3;`,
  `${OBJECT} String(o); "abc".includes(o); [o].join();`,
  `${OBJECT} o in {}; ({ [o]: 1 }).k; ({ k: 1 }).hasOwnProperty(o);`,
  'var o = { [Symbol.toPrimitive](hint) { return 1; } }; +o; String(o);',
  'true && 1; 0 && 1; 0 || 2; 1 || 2; null ?? 1; 2 ?? 1; !0; !"a"; 1 ? 2 : 3; 0 ? 2 : 3; (1, 2); void 0;',
  'var a = 1; typeof a; typeof "a"; typeof {}; typeof undefined; typeof missing; typeof function () {};',
  'var a = 1, o = { p: 1 }; a++; ++a; a--; --a; o.p++; a; o.p;',
  'var a = 1, o = { p: 1 }; a += 2; a *= 2; o.p -= 1; o["p"] += 1; a ||= 1; a &&= 2; o.q ??= 3; a; o.p;',
  'var a = 1; `plain`; `a${a}`; `${a}b${"c"}d${a}`; (function (parts, b) { parts[0]; })`x${a}y`;',
  // Bindings and references.
  'let a = 1; const b = 2; var c; { let a = 3; a; } a = b; a; c; c = a; globalThis.d = 1; d;',
  'const o = { a: 1 }, f = () => o.a; let n = 1, u; const m = { g() { return n; } }; f(); m.g(); u; n = o; n.a;',
  'const f = function (a) { const b = a, g = () => b; return g; }, list = [1, 2]; let r = f(list); r()[0]; list.length;',
  attempts('missing;', 'early; let early;', 'const fixed = 1; fixed = 2;'),
  attempts('null.p;', 'undefined.p = 1;', '(void 0)();', 'new (() => {})();', '({}).m();'),
  'var o = { a: 1, b: { c: 2 }, "d": 3, 4: 5 }; o.a; o.b.c; o["d"]; o[4]; o.none; o.a = 2; o.e = 3; o.a; o.e; "ab".length;',
  'var o = { a: 1, m() {} }; o?.a; o.none?.a; o.m?.(); "a" in o; "b" in o; delete o.a; o.a;',
  'var o = { get p() { return 1; }, set p(v) {} }; o.p; o.p = 2; var q = Object.create(o); q.p; q.p = 3;',
  'var a = 1, o = { a, f: function () {}, g: () => {}, m() {}, ...{ b: 2 } }; o.a; o.f.name; o.g.name; o.m.name; o.b;',
  'var a = [1, , 3, ...[4]]; a.length; a[0]; a[1]; a[5] = 1; a.length; a.length = 1; a[2];',
  `var o = { get p() { "use strict"; return this; }, set p(v) { this.v = v; } }; o.p; o["p"] = 1; Reflect.get(o, "p", 1);`,
  'var o = Object.defineProperty({}, "p", { get() { return 1; }, set(v) {} }); o.p; o.p = 1; o.p += 1;',
  'let a = 1; function f() { a = 2; let b = 1; b = a; return b; } f(); a;',
  `"use strict"; ${attempts('missing = 1;', 'const a = 1; a = 2;', '(function f() { f = 1; })();')}`,
  // Destructuring.
  'var { a, b: c, d = 4, e: { f } } = { a: 1, b: 2, e: { f: 3 } }; a; c; d; f; var { ...r } = { g: 1 }; r.g;',
  'var [a, , b = 2, [c], ...d] = [1, 0, undefined, [3], 4]; a; b; c; d[0];',
  'var a, b, o = {}; [a, b = 2, ...o.r] = [1]; a; b; ({ a, b: o.p, c: b = 5 } = { a: 3, b: 4 }); a; b; o.p;',
  // Statements.
  'if (1) 1; else 2; if (0) 1; else 2; if (0) 1; switch (2) { case 1: 1; case 2: 2; case 3: 3; break; default: 4; }',
  'for (let i = 0; i < 3; i++) { if (i === 1) continue; i; } var n = 0; while (n < 2) n++; do n--; while (n); a: for (;;) break a;',
  'for (const a of [1, 2]) a; for (var k in { a: 1, b: 2 }) k; for (let c of "ab") c;',
  `${ITERABLE} for (const a of it) a; n = 0; [...it].length; n = 0; Math.max(...it);`,
  `${ITERABLE} for (const a of it) break;`,
  `${ITERABLE} ${attempts('Array.from(it, () => { throw new Error(); });')}`,
  'try { throw 1; } catch (e) { e; } finally { 2; } try { 1; } finally { 2; } (function () { try { return 1; } finally { 2; } })();',
  // Functions.
  'function f(a, b = 2, ...c) { b; c.length; return a; } f(1); f(1, 3, 4); f.name; f.length; (function () { arguments[0]; })(1);',
  'var f = (a) => a, g = function () { "use strict"; return this; }; f(1); f.name; g(); ({ g }).g(); var h = (a) => () => a; h(1)();',
  'function F(a) { this.a = a; new.target; } F.prototype.m = function () { return this.a; }; var o = new F(1); o.m(); o instanceof F;',
  'function f(a) { "use strict"; return this; } f.call(1, 2); f.apply(1, [2]); f.bind(1, 2)(); eval("1 + 1");',
  'function* g() { yield 1; var a = yield 2; a; } var i = g(); i.next().value; i.next().done; i.next(3).done; i.next().done;',
  `function* g() { try { yield 1; } finally { 2; } } var i = g(); i.next(); i.return(3).value; i = g(); i.next(); ${attempts('i.throw(new Error());')}`,
  'function* g() { yield* [1, 2]; } for (var a of g()) a;',
  'async function f() { await 1; await Promise.resolve(2); return 3; } f().then((a) => a); (async () => { await f(); })(); 4;',
  'async function* g() { yield 1; } (async () => { for await (var a of g()) a; for await (a of [2]) a; })();',
  // Classes.
  'class A { constructor(a) { this.a = a; } m() { return this.a; } static s() {} } new A(1).m(); A.s(); A.name; var B = class {}; new B();',
  'class A { get p() { return 1; } set p(v) {} ["k"]() {} } var a = new A(); a.p; a.p = 1; a.k();',
  'class A { m() { return 1; } } class B extends A { constructor() { super(); } m() { return super.m(); } } new B().m();',
  'class A {} class B extends A {} new B() instanceof A;',
  'class A { a = 1; b; static c = 2; } new A().a; new A().b; A.c; class B { static { 1; } }',
  'class A { #a = 1; static #s = 2; m() { this.#a = 3; #a in this; return this.#a + A.#s; } } new A().m();',
  'class A { #m() { return 1; } get #g() { return 2; } m() { return this.#m() + this.#g; } } new A().m();',
  'function d(value, context) { context.kind; context.name; } class A { @d m() {} @d f = 1; } new A().m(); new A().f;',
  'class A { #v; get #p() { return this.#v; } set #q(v) { this.#v = v; } m() { this.#q = 1; return this.#p; } } new A().m();',
  'const d = () => {}; class A { @d get p() { return 1; } @d set q(v) {} @d static s() {} } new A().p; new A().q = 1; A.s();',
  'const d = () => {}; class A { @d accessor a = 1; } new A().a;',
  'function d(value, context) { context.kind; return value; } @d class A { static s = 1; } A.s; new A();',
  // Errors that the operations in common use raise, each by way of a built-in.
  attempts('Math.abs(Symbol());', 'Math.abs(1n);', 'parseInt(Symbol());', 'parseInt(Object.create(null));'),
  attempts('Object.keys(null);', '"".trim.call(null);', 'new Set(1);', '[].map(1);', 'Reflect.construct(1);'),
  attempts('Array.of.call(function () { return Object.freeze({}); }, 1);', 'Object.freeze([]).push(1);'),
  // Built-ins.
  'var o = { a: 1, b: 2 }; Object.keys(o).join(); Object.values(o)[0]; Object.entries(o)[0][0]; Object.assign({}, o).a;',
  `var o = Object.defineProperty({ a: 1 }, "p", { value: 1 }), d = Object.getOwnPropertyDescriptor(o, "p");
   d.value; d.writable; d.enumerable; d.configurable; Object.getOwnPropertyDescriptor(o, "a").writable; Object.getOwnPropertyNames(o)[1];`,
  'var d = Object.getOwnPropertyDescriptors(Object.seal([1])); d[0].configurable; d.length.enumerable; d[0].writable;',
  'var d = Reflect.getOwnPropertyDescriptor(Math, "PI"); d.writable; d.enumerable; d.configurable; d.get;',
  'Object.keys([1]).join("|"); Object.keys({})[0]; Reflect.ownKeys({ a: 1 }).join(); JSON.stringify({ a: 1, b: "c" });',
  'var p = { a: 1 }, o = Object.setPrototypeOf({}, p); o.a; Object.getPrototypeOf(o); Object.is(o, p); String(o);',
  `var o = Object.freeze({ a: 1 }); o.a = 2; o.b = 1; o.a; Object.isFrozen(o); ${attempts('Object.defineProperty(o, "c", {});')}`,
  'var e = new TypeError("m"); e.message; e.name; e instanceof Error; e.constructor.name; Symbol("s").toString();',
  'Math.max(1, 2); Math.floor(1.5); Math.abs(-1); (255).toString(16); (1.5).toFixed(1); parseInt("12"); Number.isInteger(1);',
  '"abc".slice(1); "abc".indexOf("b"); "a,b".split(",")[1]; "a".toUpperCase(); " a ".trim(); "aba".replace("a", "c");',
  '/a(b)/.exec("ab")[1]; /a/.test("b"); "aba".replace(/a/g, "c"); "ab".match(/b/).index;',
  'var log = []; log.push("a"); log.push(1, true); log.join(); log.join(" "); String(log); console.log(log, log.length);',
  'var a = [1, 2, 3]; a.push(4); a.pop(); a.shift(); a.unshift(0); a.slice(1).join(); a.concat([5]).join(); a.indexOf(2);',
  'var a = [2, 1]; a.map((x) => x).join(); a.filter((x) => x > 1).join(); a.forEach((x) => x); a.reduce((x, y) => x + y); a.sort().join();',
  'var m = new Map([[1, 2]]); m.set(3, 4); m.get(1); m.has(5); m.size; var s = new Set([1]); s.add(2); s.has(2); [...s].join();',
  'var b = new Uint8Array(2); b[0] = 1; b[0]; b.length; new DataView(b.buffer).getUint8(0); new Date(0).getTime();',
  'JSON.stringify({ a: [1, "b", null, true] }); JSON.parse(\'{"a":[1]}\').a[0];',
  'Promise.resolve(1).then((a) => a + 1).then((a) => a); new Promise((resolve) => resolve(2)).then((a) => a); 3;',
  'Promise.resolve().then(() => { throw 1; }).catch((e) => e).finally(() => 2);',
  'Promise.all([1, Promise.resolve(2)]).then((a) => a[1]); setTimeout(() => 1);',
  'var p = new Proxy({ a: 1 }, { get(t, k, r) { return Reflect.get(t, k, r); } }); p.a; p.b = 1; "a" in p; Reflect.ownKeys(p)[0];',
];
