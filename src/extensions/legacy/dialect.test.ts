import { expect, test } from 'vitest';
import { hasModuleSyntax, parseScript } from '../../parser/index.ts';
import { dialectHinted, example, SETTER, testDialect } from '../../testing/dialects.ts';
import { SourceFile } from '../../trace/index.ts';
import { syntaxOf } from '../syntax.ts';

// prettier-ignore
testDialect('legacy', {
  refusals: [
    ['export @a class A {}', "decorators come before 'export'"],
    ['class A { accessor x }', "there is no 'accessor'"],
    ['class A { @a [k]() {} }', 'takes the [ ] after it for an index'],
    ['class A { m(@a b) {} }', 'that takes typescript-legacy'],
  ],
  hinted: [
    example('legacy-dialect'),
    `const readonly = (t, k, d) => { d.writable = false; }; class A { @readonly x = 1 }`,
    `const on = (v) => (t, k, { value }) => {}; class A { @on(1) m() {} }`,
    `function f(t, k) { Object.defineProperty(t, k, { value: 1 }); } class A { @f x }`,
    `function f(target, propertyKey) { (target.constructor.all ??= []).push(propertyKey); } class A { @f x }`,
    `const f = () => ({ value() {}, enumerable: true }); class A { @f m() {} }`,
    `function f(t, k, d) { if (!d) throw new Error('methods only'); } class A { @f m() {} }`,
    `const handle = (t, k, descriptor) => [descriptor.value], f = (...args) => [handle(...args)]; class A { @f m() {} }`,
    `({ @((t, k, d) => d) m() {} })`,
    `const a = () => ({ b() {} }); class A { @a().b m() {} }`,
  ],
  badDecorators: [
    ['m() {}', '() => 1', 'the decorator @d must return a property descriptor or nothing, not 1'],
    ['x', '() => ({ initializer: 1 })', 'the initializer from @d must be a function'],
    ['m() {}', 'undefined', 'the decorator @d is undefined, not a function'],
  ],
  underSwitches: [
    ['fields=set', SETTER, 'set y'],
  ],
  credits: [
    [`({ @((t, k, d) => { d.initializer = log; }) x: 1, @(() => {}) y: 2 })`, ['initializer property x']],
  ],
});

test('names no dialect to one who has chosen it', () => {
  const text = `const f = (t, k, d) => d.a.b; class A { @f m() {} }`;
  expect(dialectHinted(text, 'legacy')).toBeUndefined();
});

test('module syntax is looked for in the dialect', () => {
  const file = new SourceFile('test.js', 'x = { @d m() {} }; export {}');
  expect(hasModuleSyntax(file, syntaxOf({ decorators: 'legacy' }))).toBe(true);
  expect(() => parseScript(file, undefined, syntaxOf({ decorators: 'legacy' }))).toThrow('only in a module');
});
