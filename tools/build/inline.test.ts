import { expect, test } from 'vitest';
import { inlineSmallFunctions } from './inline.ts';

const HELPERS = `
  const LIMIT = -3;
  var shared = 1;
  function twice(a) { return a + a; }
  function swapped(a, b) { return [b, a]; }
  function ignore(a) { return 0; }
  function store(list, a) { list.push(a); }
  function nested(a) { return twice(twice(a)) - LIMIT; }
  function after(f, a) { return (f(), a); }
  function member(o) { return o.m; }
  function record(a) { return { a, LIMIT }; }
  function steps(a) { const b = twice(a), c = b + a; return [b, c]; }
  function countdown(n) { return n && countdown(n - 1); }`;

test.each([
  'let i = 1; return [twice(i++), i];',
  'let i = 1; return swapped(i, i++);',
  'let i = 1; ignore(i++); return [i, swapped(1)];',
  'const list = []; return [store(list, 1), list];',
  'let i = 1; return swapped(nested(i++), swapped(nested(i++), twice(i++)));',
  'let i = 1; return steps(steps(i++)[1] + i);',
  'return after(() => shared++, shared);',
  'let n = 1; return after(() => n++, n);',
  'return member({ m() { "use strict"; return typeof this; } })();',
  'return [record(2), 2 ** LIMIT, countdown(9), swapped(...[1, 2])];',
  'return [1, 2].map((n) => twice(n++));',
  'function* g() { return swapped(yield, yield); } const it = g(); it.next(); it.next(1); return it.next(2);',
])('inlining changes nothing in: %s', (body) => {
  const text = `${HELPERS} function main() { ${body} }`;
  const resultOf = (code) => new Function(`${code}; return main();`)();
  expect(resultOf(inlineSmallFunctions(text))).toEqual(resultOf(text));
});

test('small functions and numbers are inlined, and those that need a frame are not', () => {
  const text = inlineSmallFunctions(`${HELPERS}
    function self() { return this; } function bump(a) { return a++; } function close(a) { return () => a; }
    function main(x) { return [nested(x.y), self(), bump(x), close(x)]; }`);
  expect(text.slice(text.indexOf('function main')).match(/nested|twice|LIMIT|self|bump|close/g)).toEqual([
    'self',
    'bump',
    'close',
  ]);
});
