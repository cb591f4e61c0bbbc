import { describe, expect, it } from 'vitest';
import { SourceFile } from '../../trace/index.ts';
import { ParseError, parseScript } from '../index.ts';

const parse = (text) => parseScript(new SourceFile('test.js', text));
const expressionOf = (text) => parse(text).body[0].expression;

describe('grammar and early errors', () => {
  it.each([
    'f() = 1; f() += 1; f()++; --f(); (f()) = 1',
    'for (f() in o); for (f() of o);',
    'class A { static { function f() {} function f() {} var f; } }',
    'class A { static { arguments: ; function f() { arguments; } } }',
    'async (a = class { x = await; }) => {}',
    '{ function* let() {} }',
    'let\nvar x',
    'l: function f() {} var f;',
    '[{ a = 1 }, b = () => {}] = c',
    '{ using a = b; }',
  ])('accepts %j', (text) => {
    expect(parse(text).type).toBe('Program');
  });

  it.each([
    ['"use strict"; f() = 1', 'Invalid assignment target'],
    ['f() &&= 1', 'Invalid assignment target'],
    ['[f()] = a', 'Invalid assignment target'],
    ['[f() = 1] = a', 'Invalid assignment target'],
    ['(f() = 1) => {}', 'Invalid assignment target'],
    ['f`` = 1', 'Invalid assignment target'],
    ['f?.() = 1', 'Optional chaining'],
    ['class A { static { () => arguments; } }', "'arguments' cannot be used"],
    ['class A { static { let f; function f() {} } }', 'already been declared'],
    ['let f; l: function f() {}', 'already been declared'],
    ['let let', "'let' cannot be the name"],
    ['[{ a = 1 }, () => {}]', 'Shorthand property'],
    ['[{ __proto__: a, __proto__: b }, () => {}]', 'only once'],
    ['using a = b;', 'put it in a block'],
    ['function f() { await g(); }', 'only in an async function'],
    ['if (a', "Unexpected end of input: expected ')'"],
  ])('refuses %j', (text, message) => {
    expect(() => parse(text)).toThrow(ParseError);
    expect(() => parse(text)).toThrow(message);
  });

  it('keeps a call that is assigned to', () => {
    expect(expressionOf('f() = 1').left.type).toBe('CallExpression');
  });

  it('rounds a long hexadecimal literal once', () => {
    expect(expressionOf('0x2000_0000_0000_11').value).toBe(2 ** 53 + 16);
    expect(expressionOf('0x2000_0000_0000_101').value).toBe(2 ** 57 + 256);
    expect(expressionOf('0x2000_0000_0000_011').value).toBe(2 ** 57 + 32);
  });
});

describe('regular expression literals', () => {
  it('keeps the text and builds no host RegExp', () => {
    expect(expressionOf('/[/]\\/(?i:a)(?<n>.)|(?<n>b)/dg')).toMatchObject({
      value: null,
      regex: { pattern: '[/]\\/(?i:a)(?<n>.)|(?<n>b)', flags: 'dg' },
    });
  });

  it.each(['/(/', '/a/gg', '/a/uv', '/\\p{Nope}/u', '/a\n/', '/a/\\u0067'])('refuses %j', (text) => {
    expect(() => parse(text)).toThrow(/regular expression/);
  });

  it.each([
    ['async function f() { await /=/; }', 1],
    ['function* g() { yield /a/; a.yield / b / c; }', 1],
    ['({ *g() { yield /=/; } })', 1],
    ['a => {}\n/=/', 1],
    ['x = @d class {} / a / b', 0],
    ['@d class A {} /a/', 1],
    ['a\nof / b / c', 0],
  ])('tells them from division in %j', (text, count) => {
    expect(JSON.stringify(parse(text)).split('"regex"')).toHaveLength(count + 1);
  });
});
