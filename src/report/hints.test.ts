import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from '#dist/engine-plain.js';
import { failureReport } from './failure.ts';

function reportOf(text, semantics = {}) {
  const outcome = run({ name: 'a.js', text, goal: 'script' }, { print() {}, semantics });
  expect(outcome.kind).toMatch(/uncaught|syntax-error/);
  return failureReport(outcome, false);
}

const dialectHinted = (...args) => /^Hint: .*?--decorators ([\w-]+)/m.exec(reportOf(...args))?.[1];
const example = (name) => readFileSync(new URL(`../../conformance/cases/${name}.js`, import.meta.url), 'utf8');

// prettier-ignore
test.each([
  ['legacy', example('legacy-dialect')],
  ['legacy', `const readonly = (t, k, d) => { d.writable = false; }; class A { @readonly x = 1 }`],
  ['legacy', `const on = (v) => (t, k, { value }) => {}; class A { @on(1) m() {} }`],
  ['legacy', `function f(t, k) { Object.defineProperty(t, k, { value: 1 }); } class A { @f x }`],
  ['legacy', `function f(target, propertyKey) { (target.constructor.all ??= []).push(propertyKey); } class A { @f x }`],
  ['legacy', `const f = () => ({ value() {}, enumerable: true }); class A { @f m() {} }`],
  ['legacy', `function f(t, k, d) { if (!d) throw new Error('methods only'); } class A { @f m() {} }`],
  ['legacy', `const handle = (t, k, descriptor) => [descriptor.value], f = (...args) => [handle(...args)]; class A { @f m() {} }`],
  ['legacy', `({ @((t, k, d) => d) m() {} })`],
  ['legacy', `const a = () => ({ b() {} }); class A { @a().b m() {} }`],
  ['2018-09', example('descriptor-dialect')],
  ['2018-09', `const f = ({ descriptor }) => { descriptor.writable = false; }; class A { @f m() {} }`],
  ['2018-09', `function f(e) { const { key } = e; } class A { @f x }`],
  ['2018-09', `const f = (c) => { c.elements.forEach(() => {}); }; @f class A {}`],
  ['2018-09', `const f = (c) => ({ ...c, finisher() {} }); @f class A {}`],
  ['typescript-legacy', `class A { constructor(@(() => {}) a) {} }`],
  ['typescript-legacy', `eval('class A { m(@(() => {}) a) {} }')`],
  ['2022-03', `let get; class A { @((_, c) => { get = c.access.get; }) #x } get.call(new A());`],
])('names %s for %s', (dialect, text) => expect(dialectHinted(text)).toBe(dialect));

test.each([
  `const f = (value, context) => value.missing; class A { @f x }`,
  `const f = (value, { name }) => name.a.b; class A { @f m() {} }`,
  `const f = (value, context) => ({ value, name: context.name }); class A { @f m() {} }`,
  `const f = () => ({ get() {}, init() {} }); class A { @f x }`,
  `const f = () => 1; class A { @f m() {} }`,
  `const f = () => { throw new TypeError('no'); }; class A { @f m() {} }`,
  `const f = (C) => C.key.length; @f class A {}`,
  `const f = (value, context, options = {}) => options.a.b; class A { @f m() {} }`,
  `const f = (t, k, d) => missing(d); class A { @f m() {} }`,
  `const f = (t, k, d) => void d; class A { @f m() {} } null.x`,
  `const f = undefined; class A { @f m() {} }`,
  `class A { @((_, c) => c.access.get()) x }`,
  `function f(t, k, d) { d.value; } f()`,
  `class A { @f }`,
])('names no dialect for %s', (text) => expect(dialectHinted(text)).toBeUndefined());

test('names no dialect to one who has chosen it', () => {
  const text = `const f = (t, k, d) => d.a.b; class A { @f m() {} }`;
  expect(dialectHinted(text, { decorators: 'legacy' })).toBeUndefined();
});

test.each(['private x = 1', 'private x() {}', 'm() { this::x = 1; }', 'm() { return this->x; }'])(
  '%s points to #x',
  (element) => expect(reportOf(`class A { ${element} }`)).toMatch(/^SyntaxError: .*this\.#x/m),
);
