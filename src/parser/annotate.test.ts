import { describe, expect, it } from 'vitest';
import { SourceFile, textOf } from '../trace/index.ts';
import { parseModule, parseScript } from './index.ts';

function nodesIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return [...(value.type ? [value] : []), ...Object.values(value).flatMap(nodesIn)];
}

const nodesOf = (text, parse = parseScript) => nodesIn(parse(new SourceFile('test.js', text)));
const functionOf = (text) => nodesOf(text).find((node) => node.params);

it('annotates every node, with one order of fields for each type', () => {
  const nodes = nodesOf(
    `'directive'; import a, { b as c } from 'm' with { type: 'json' }; import * as n from 'm';
     export { a as z }; export * as y from 'm'; export default @a.b(c) class extends a { @c static accessor #p = 1; x; static {} m() { super.m(); } }
     const { d = 1, e: [f, , ...g], [a]: h } = { a, b() {}, get c() {}, ...n }; class B {}
     l: for (a.b of c) try { switch ((a)) { case 1: continue l; default: break; } } catch ({ e }) {} finally {}
     for await (const i of a\`x\${import.meta}\`) [a.b = 1] = ((j = 2) => new a(j?.k(), import('m')));`,
    parseModule,
  );
  const shapes = new Map();
  for (const node of nodes) {
    expect(node).toMatchObject({ file: nodes[0].file, strict: true, suspends: expect.any(Boolean) });
    if (node.type === 'Identifier') expect(node).toMatchObject({ hops: -1, slot: -1 });
    if (!shapes.has(node.type)) shapes.set(node.type, Object.keys(node));
    expect(Object.keys(node), node.type).toEqual(shapes.get(node.type));
  }
});

it('marks strict code', () => {
  const nodes = nodesOf(
    'a; function b(c) { "use strict"; d } @e class f extends g { @h [i] = j } function k() { ("use strict") }',
  );
  const sloppy = nodes.filter((node) => node.type === 'Identifier' && !node.strict);
  expect(sloppy.map(textOf).sort()).toEqual(['a', 'e', 'k']);
});

it('marks a parenthesized identifier', () => {
  const identifiers = nodesOf('(a) = b').filter((node) => node.type === 'Identifier');
  expect(identifiers.map((node) => node.parenthesized)).toEqual([true, false]);
});

it.each([
  ['a(1, yield)', true],
  ['for await (a of b);', true],
  ['{ await using a = b; }', true],
  ['return a', true],
  ['return', false],
  ['class A { [await a]() {} }', true],
  ['class A { @(yield) x; }', true],
  ['@(yield) class A {}', true],
  ['class A extends (await a) {}', true],
  ['try {} catch ({ a = yield }) {}', true],
  ['async () => await a', false],
  ['() => { return a; }', false],
])('in an async generator, whether %j suspends is %s', (body, expected) => {
  const node = functionOf(`async function* f() { ${body} }`);
  expect([node.suspends, node.body.suspends]).toEqual([false, expected]);
});

it.each([
  ['eval(a)', true, true],
  ['(eval)(a)', true, true],
  ['eval?.(a); a.eval(b); new eval(a)', false, false],
  ['() => eval(a)', false, true],
  ['class A { [eval(a)]; }', true, true],
  ['class A { x = eval(a); static { eval(a); } }', false, false],
  ['() => () => ({ arguments })', false, true],
  ['a.arguments; ({ arguments: 1 }); function g() { arguments; eval(a); }', false, false],
])('finds eval and arguments in %j', (body, hasDirectEval, seesArguments) => {
  expect(functionOf(`function f() { ${body} }`)).toMatchObject({ hasDirectEval, seesArguments });
});

describe('tail position', () => {
  const tailCalls = (text) =>
    nodesOf(text)
      .filter((node) => node.inTailPosition)
      .map(textOf);

  it.each([
    ['a(); return b(c())', ['b(c())']],
    ['return a() ? (b(), c()) : d() ?? e``', ['c()', 'e``']],
    ['if (x) return a?.b(); else return a?.().b', ['a?.b()']],
    ['try { return a(); } catch { return b(); }', ['b()']],
    ['try {} catch { return b(); } finally { return c(); }', ['c()']],
    ['for (x in y) return a(); for (x of y) return b();', ['a()']],
    ['l: switch (x) { case 1: while (y) return a(); }', ['a()']],
    ['if (x) return a(); using r = s; return b();', ['a()']],
    ['for (using r = s; ; ) return a();', []],
    ['() => a(); async () => b(); function* g() { return c(); }', ['a()']],
    ['class A extends B { constructor() { return super(); } x = a(); }', []],
  ])('%j', (body, expected) => {
    expect(tailCalls(`function f() { 'use strict'; ${body} }`)).toEqual(expected);
  });

  it('needs strict code', () => {
    expect(tailCalls('function f() { return a(); }')).toEqual([]);
  });
});
