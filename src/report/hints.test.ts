import { expect, test } from 'vitest';
import { run } from '#dist/engine-plain.js';
import { failureReport } from './failure.ts';

function reportOf(text, semantics = {}) {
  const outcome = run({ name: 'a.js', text, goal: 'script' }, { print() {}, semantics });
  expect(outcome.kind).toMatch(/uncaught|syntax-error/);
  return failureReport(outcome, false);
}

const dialectHinted = (...args) => /^Hint: .*?--decorators ([\w-]+)/m.exec(reportOf(...args))?.[1];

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

test.each(['private x = 1', 'private x() {}', 'm() { this::x = 1; }', 'm() { return this->x; }'])(
  '%s points to #x',
  (element) => expect(reportOf(`class A { ${element} }`)).toMatch(/^SyntaxError: .*this\.#x/m),
);
