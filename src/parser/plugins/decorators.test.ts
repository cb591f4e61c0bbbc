import { simple } from 'acorn-walk';
import { describe, expect, it } from 'vitest';
import { SourceFile, textOf } from '../../trace/index.ts';
import { ParseError, parseModule, parseScript, walkBase } from '../index.ts';

const script = (text) => parseScript(new SourceFile('test.js', text));
const module = (text) => parseModule(new SourceFile('test.mjs', text));
const elementsOf = (body) => script(`class A { ${body} }`).body[0].body.body;

describe('decorators', () => {
  it('parses the three forms', () => {
    const [element] = elementsOf('@a @a.if.#p @a.b(1, ...c) @(a[0]) #p;');
    expect(element.decorators.map(({ expression }) => [expression.type, textOf(expression)])).toEqual([
      ['Identifier', 'a'],
      ['MemberExpression', 'a.if.#p'],
      ['CallExpression', 'a.b(1, ...c)'],
      ['MemberExpression', 'a[0]'],
    ]);
  });

  it.each([
    ['@d class A {}', '@d class A {}'],
    ['export @d class A {}', '@d class A {}'],
    ['@d export class A {}', 'class A {}'],
    ['export default @d class {}', '@d class {}'],
    ['@d export default class {}', 'class {}'],
  ])('gives the class of %j its decorators and its text', (text, classText) => {
    const [statement] = module(text).body;
    const node = statement.declaration ?? statement;
    expect([textOf(statement), node.type, textOf(node)]).toEqual([text, 'ClassDeclaration', classText]);
    expect(node.decorators.map(textOf)).toEqual(['@d']);
  });

  it("starts a method's text after its decorators and static", () => {
    const elements = elementsOf('@d static /* c */ async m() {} @d static() {} get x() {}');
    expect(textOf(elements[0])).toBe('@d static /* c */ async m() {}');
    expect(elements.map((node) => textOf({ ...node, start: node.textStart }))).toEqual([
      'async m() {}',
      'static() {}',
      'get x() {}',
    ]);
  });

  it('reads a bracket after a decorator as a computed key', () => {
    expect(elementsOf('@a[0]\n m() {} @a[1] = 2; @a[2]() {}').map((node) => node.computed)).toEqual([
      true,
      false,
      true,
      true,
    ]);
  });

  it("parses a class's decorators in the strictness around it", () => {
    expect(script('@yield class A {}').body[0].decorators[0].expression.name).toBe('yield');
    expect(() => script('class A { @yield m() {} }')).toThrow('reserved');
  });

  it.each([
    ['@d function f() {}', 'to a function'],
    ['x = @d async function () {}', 'to a function'],
    ['@d export function f() {}', 'to a function'],
    ['function f(@d a) {}', 'to a parameter'],
    ['class A { m(a, @d() b) {} }', 'to a parameter'],
    ['(@d a) => {}', 'to a parameter'],
    ['class A { @d constructor() {} }', 'to a constructor'],
    ['class A { @d static {} }', 'to a static block'],
    ['({ @d m() {} })', 'to an object member'],
    ['@d let x', 'to a variable'],
    ['const @d x = 1', 'to a variable'],
    ['@d export default (class {})', 'declares no class'],
    ['@a export @b class A {}', 'not both'],
    ['@a export default @b class {}', 'not both'],
    ['if (x) @d class A {}', 'put it in a block'],
    ['@d class {};', 'Unexpected token'],
    ['@a[0] class A {}', '@(expression)'],
    ['class A { @a[0] m() {} }', '@(expression)'],
    ['@a().b class A {}', '@(expression)'],
    ['@a()() class A {}', '@(expression)'],
    ['@(a)() class A {}', '@(expression)'],
    ['@a?.b class A {}', '@(expression)'],
    ['@this.a class A {}', '@(expression)'],
    ['class A { @d; m() {} }', 'no semicolon'],
    ['class A { static @d m() {} }', "before 'static'"],
    ['@a.#p class A { #p; }', 'must be declared'],
    ['class A { @(super.d) m() {} }', 'only in a method'],
    ['class A { accessor constructor; }', 'constructor'],
    ['class A { static accessor prototype; }', 'prototype'],
    ['class A { accessor #a; get #a() {} }', 'already been declared'],
    ['class A { accessor m() {} }', 'cannot precede a method'],
    ['class A { \\u0061ccessor x; }', 'Unexpected token'],
    ['class A { private count = 0; }', '#count'],
    ['class A { m() { this::count; } }', '#count'],
    ['class A { m() { return 1 + this->count; } }', '#count'],
  ])('refuses %j', (text, message) => {
    expect(() => module(text)).toThrow(ParseError);
    expect(() => module(text)).toThrow(message);
  });

  it('lets a walk reach them', () => {
    const names = [];
    simple(script('@a class A { @b m() {} @c x = d; }'), { Identifier: (node) => names.push(node.name) }, walkBase);
    expect(names).toEqual(['a', 'b', 'c', 'd']);
  });
});

describe('accessor', () => {
  it.each([
    ['accessor x = 1; static accessor #y; accessor [z]', ['+x', '+y', '+z']],
    ['accessor\nx', ['accessor', 'x']],
    ['accessor accessor; accessor = 1; accessor() {}', ['+accessor', 'accessor', 'accessor']],
    ['accessor get\nx() {}', ['+get', 'x']],
    ['private\nx', ['private', 'x']],
  ])('reads %j', (body, expected) => {
    expect(elementsOf(body).map((node) => (node.accessor ? '+' : '') + node.key.name)).toEqual(expected);
  });
});
