import { expect, test } from 'vitest';
import { DIALECTS } from '../settings.ts';
import { SourceFile, textOf } from '../../trace/index.ts';
import { hasModuleSyntax, ParseError, parseModule, parseScript } from '../../parser/index.ts';
import { syntaxOf } from '../syntax.ts';

const parse = (text, decorators) => parseModule(new SourceFile('test.mjs', text), syntaxOf({ decorators }));

function refusal(text, dialect) {
  try {
    parse(text, dialect);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return error.message;
  }
}

// A column for each of 2023-11, 2023-05, 2022-03, 2018-09, legacy and typescript-legacy.
test.each([
  ['++++++', '@a.b() @(a, b) class A { @a m() {} @a static x; }'],
  ['---+++', '@(a)() class A {}'],
  ['----++', '@a().b @a()() @a?.b @a`x` @new X @this.x @function () {} class A {}'],
  ['----+-', '@a[0] class A {}'],
  ['----++', '@a(b[0]).c @a?.[0] class A {}'],
  ['------', '@a + b class A {}'],
  ['++++-+', 'class A { @a [k]() {} }'],
  ['++++-+', 'class A { @a static [k] = 1 }'],
  ['++++++', 'class A { @a *g() {} }'],
  ['++-+++', '@a export class A {}'],
  ['++-+++', '@a export default class {}'],
  ['++++-+', 'export @a class A {}'],
  ['++++++', 'export default @a class {}'],
  ['------', '@a export default @b class {}'],
  ['+++--+', 'class A { accessor x }'],
  ['++++++', 'class A { accessor\n x; accessor = 1 }'],
  ['+++---', 'class A { @a #x }'],
  ['+++-++', 'class A { @a m() {} #x }'],
  ['+++-++', '@a class A { static {} }'],
  ['++++++', 'class A { #x; static {} m() { @a class B { @(o.#x) n() {} } } }'],
  ['+++--+', 'class A { static #x; @(A.#x) m() {} }'],
  ['+++++-', 'x = @a class {}'],
  ['+++++-', 'x = class { @a m() {} }'],
  ['------', 'class A { @a constructor() {} }'],
  ['------', 'class A { @a static {} }'],
  ['----+-', 'x = { @a m() {}, @a y: 1, @a z, @a get g() {} }'],
  ['------', 'x = { @a get [k]() {} }'],
  ['------', 'x = { @a ...y }'],
  ['------', '({ @a x } = y)'],
  ['------', '({ @a x }) => {}'],
  ['------', 'let { @a x } = y'],
  ['-----+', 'class A { constructor(@a b, @a @c [d] = [], @a ...e) {} set x(@a v) {} }'],
  ['-----+', 'class A { m(@(await a) b) {} }'],
  ['------', 'class A { m(@(super.a) b) {} }'],
  ['------', 'class A { m(@a ...b, c) {} }'],
  ['------', 'class A { #m(@a b) {} }'],
  ['------', 'class A { m(f = function (@a b) {}) {} }'],
  ['------', 'class A { m() { return { n(@a b) {} }; } }'],
  ['------', 'x = class { m(@a b) {} }'],
  ['------', 'function f(@a b) {}'],
])('%s %s', (accepted, text) => {
  expect(DIALECTS.map((dialect) => (refusal(text, dialect) === undefined ? '+' : '-')).join('')).toBe(accepted);
});

test.each([
  ['2022-03', '@a export class A {}', "decorators come after 'export'"],
  ['legacy', 'export @a class A {}', "decorators come before 'export'"],
  ['legacy', 'class A { accessor x }', "there is no 'accessor'"],
  ['legacy', 'class A { @a [k]() {} }', 'takes the [ ] after it for an index'],
  ['legacy', 'class A { m(@a b) {} }', 'that takes typescript-legacy'],
  ['2018-09', '@a export class A { #x }', 'a decorated class cannot have private elements'],
  ['typescript-legacy', 'x = @a class {}', 'a class expression: only class declarations'],
])('%s explains %s', (dialect, text, message) => {
  expect(refusal(text, dialect)).toContain(message);
});

test('a method lists the decorators of its parameters after its own', () => {
  const [method] = parse('class A { @a m(x, @b @c y, @d ...z) {} }', 'typescript-legacy').body[0].body.body;
  const listed = method.decorators.map((decorator) => [textOf(decorator), decorator.parameterIndex].join(''));
  expect(listed).toEqual(['@a', '@b1', '@c1', '@d2']);
});

test('only a class with a decorator or an auto-accessor is marked', () => {
  const { body } = parse('class A { x } class B { accessor x } @d export class C {}', '2023-05');
  expect(body.map((item) => (item.declaration ?? item).extension)).toEqual([undefined, '2023-05', '2023-05']);
});

test('module syntax is looked for in the dialect', () => {
  const file = new SourceFile('test.js', 'x = { @d m() {} }; export {}');
  expect(hasModuleSyntax(file, syntaxOf({ decorators: 'legacy' }))).toBe(true);
  expect(() => parseScript(file, undefined, syntaxOf({ decorators: 'legacy' }))).toThrow('only in a module');
});
