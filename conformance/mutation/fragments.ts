/** What an edit puts into a program. In a fragment, … stands for the text that it replaces. */

export const TOKENS: readonly string[] = [
  ...'@ @d @d.e @d() @(d) # #x . ?. ... , ; : ( ) [ ] { } = => * / ` ${ \\ " ? ! ++ ||= < \\u0061 1n 08'.split(' '),
  ...'accessor static async await yield get set class extends super new this constructor export default'.split(' '),
  ...'import using let const var function return break continue in of with eval arguments delete'.split(' '),
  '\n',
  '\u2028',
  '\ud800',
];

const VALUES = `undefined; null; true; -0; -1; 0.5; NaN; -Infinity; 1e21; 7n; ''; 'a'; '\\ud800'; '__proto__'; 'prototype';
  Symbol(); Symbol.iterator; Symbol.metadata; []; [, 1]; ({}); Object.create(null); Object(1n); new String('ab'); /a/dgy;
  new Map([[1, 2]]); new Uint8Array(2); new ArrayBuffer(4, { maxByteLength: 8 }); new Date(NaN); new Error(); globalThis;
  Object; Array; Promise; Function.prototype; eval; this; arguments; new.target; super.x; super(); this.#x; missing;
  Promise.reject(); [1, 2].values(); (function* () {})(); (async function* () {})(); class {}; (() => {}).bind();
  (({ proxy, revoke }) => (revoke(), proxy))(Proxy.revocable(class {}, {})); import('./absent.js'); import.meta`;

const WRAPPERS = `(…); (0, …); [...…]; ({ ...… }); ({ __proto__: … }); ({ […]: … }); (…)(); new (…); (…)?.(); (…)?.x;
  (…).x++; (…)\`a\`; \`\${…}\`; -(…); typeof …; delete …; (…) + (…); (…) ** 2n; (…) in (…); (…) instanceof (…); #x in (…);
  (…) ??= 1; ([…] = [1]); ({ a: … = 1 } = {}); await …; yield …; yield* …; (() => …); (async () => await (…))();
  [...(function* () { yield* (…) })()]; new Proxy(Object(…), {}); new Proxy(Object(…), new Proxy({}, { get: () => () => 1 }));
  Object.freeze(…); Object.create(Object(…)); ({ valueOf: () => (…), toString: null }); ({ get then() { throw … } });
  ({ [Symbol.iterator]: () => ({ next: () => (…), return: 1 }).none }); eval(String(() => …))(); Function(…);
  (class extends (…) {}); (@(…) class {}); (@(() => …) class { static #x }); new (class { @(() => …) accessor x = 1 });
  (class { static x = … }); (class { @(…) static #x() {} }); (class { static accessor […] }); console.log(…)`;

export const EXPRESSIONS: readonly string[] = [VALUES, WRAPPERS].flatMap((list) => list.split(/;\s+/));

export const STATEMENTS: readonly string[] = [
  '{ … }',
  '{ … … }',
  'if (1) …',
  'out: { … break out; }',
  'do { … continue; } while (0);',
  'for (let i = 0; i < 2; i++) { … }',
  'for (const key in { a: 1 }) { … }',
  'for (using resource of [null]) { … }',
  'switch (1) { default: … case 2: }',
  'with ({ x: 1 }) { … }',
  'with (new Proxy({}, { has: () => true })) { … }',
  'try { … } catch ({ message }) { var message2; }',
  'try { throw 1; } finally { … }',
  '{ using resource = { [Symbol.dispose]() { … } }; }',
  '(function (a, b = a) { … })();',
  '(function () { "use strict"; … })();',
  '(async () => { await using resource = null; … })();',
  '(async () => { for await (const each of [1]) { … } })();',
  '{ const it = (function* () { try { yield; } finally { … } })(); it.next(); it.return(); }',
  '(async function* () { … yield; })().next();',
  '(class { static { … } });',
  'new (class extends Object { constructor() { … super(); } })();',
  'eval(`(${function () { … }})()`);',
  'eval("var x; { function x() {} }");',
  'queueMicrotask(() => { … });',
  'Object.freeze(globalThis);',
  'Object.prototype.get = Object.prototype.then = Object.prototype[0] = 1;',
  'delete Array.prototype[Symbol.iterator];',
  'function x() {}',
  'var arguments;',
  'let x;',
  'return;',
  'throw 1;',
  'export default …',
  'export …',
];
