import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SourceFile, textOf } from '../trace/index.ts';
import { hasModuleSyntax, parseDynamicFunction, ParseError, parseScript } from './index.ts';

const file = (text) => new SourceFile('test.js', text);

describe('parseScript', () => {
  it('gives an error a span, and no position in its message', () => {
    const source = file('let a;\nlet b c;');
    expect(() => parseScript(source)).toThrow(
      expect.objectContaining({
        message: "Unexpected token 'c': expected ';' or a line break before it",
        span: { file: source, start: 13, end: 14 },
      }),
    );
  });

  it('finds the same redeclarations as Node, however long the scope', () => {
    const forms = ['let N;', 'var N;', 'function N() {}', '{ var N; }', '{ let N; }', '{ function N() {} }'];
    const form = fc.constantFrom(...forms);
    const scope = fc.constantFrom('BODY', '{ BODY }', 'function f() { BODY }', 'try {} catch (v0) { BODY }');
    const parses = (parse) => {
      try {
        return parse() !== undefined;
      } catch {
        return false;
      }
    };
    const verdicts = new Set();
    const property = fc.property(scope, form, fc.nat(80), form, fc.nat(80), (around, first, count, last, repeated) => {
      const declarations = Array.from({ length: count }, (_, index) => first.replace('N', `v${index}`));
      const text = around.replace('BODY', declarations.join('') + last.replace('N', `v${repeated}`));
      const verdict = parses(() => parseScript(file(text)));
      if (count > 40) verdicts.add(verdict);
      expect(verdict, text).toBe(parses(() => new Function(text)));
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
    expect(verdicts.size).toBe(2);
  });

  it.each([
    ['brackets', '['.repeat(1e5)],
    ['blocks', '{'.repeat(1e5)],
    ['groups', `/${'('.repeat(1e5)}/`],
    ['members', `a${'.b'.repeat(1e5)}`],
  ])('refuses %s nested beyond the stack', (_, text) => {
    expect(() => parseScript(file(text))).toThrow(ParseError);
    expect(() => parseScript(file(text))).toThrow('nested too deeply');
  });
});

describe('the text of an eval', () => {
  const global = {
    strict: false,
    inFunction: false,
    inMethod: false,
    inDerivedConstructor: false,
    inClassFieldInitializer: false,
    privateIdentifiers: [],
  };

  it.each([
    ['() => new.target', { inFunction: true }],
    ['() => super.x', { inMethod: true }],
    ['() => super()', { inMethod: true, inDerivedConstructor: true }],
    ['#x in this.#x; class A { y = this.#x; }', { privateIdentifiers: ['#x'] }],
  ])('allows %j only in its context', (text, context) => {
    expect(parseScript(file(text), { ...global, ...context }).type).toBe('Program');
    expect(() => parseScript(file(text), global)).toThrow(ParseError);
  });

  it.each([
    ['010', { strict: true }],
    ['() => arguments', { inClassFieldInitializer: true }],
    ['this.#y', { privateIdentifiers: ['#x'] }],
    ['return', { inFunction: true }],
    ['super()', { inMethod: true }],
    ['function f() { super.x; }', { inMethod: true }],
  ])('refuses %j', (text, context) => {
    expect(() => parseScript(file(text), { ...global, ...context })).toThrow(ParseError);
  });

  it('is strict if it or its caller is', () => {
    expect(parseScript(file('a'), global).strict).toBe(false);
    expect(parseScript(file('"use strict"'), global).strict).toBe(true);
    expect(parseScript(file('a'), { ...global, strict: true }).strict).toBe(true);
  });
});

describe('parseDynamicFunction', () => {
  it('assembles the source text', () => {
    const node = parseDynamicFunction('async function*', 'a // first', 'yield a // last');
    expect(textOf(node)).toBe('async function* anonymous(a // first\n) {\nyield a // last\n}');
    expect(node).toMatchObject({ async: true, generator: true, body: { suspends: true } });
  });

  it.each([
    ['/*', '*/) {'],
    ['a = `', '`) {'],
    [') { (function (', '})'],
    [') {}, function (', ''],
    ['', '}, function () {'],
    ['', '}; {'],
    ['a = 1', '"use strict"'],
    ['', 'super.x'],
  ])('refuses parameters %j with body %j', (parameters, body) => {
    expect(() => parseDynamicFunction('function', parameters, body)).toThrow(ParseError);
  });
});

it.each([
  ['import "a"', true],
  ['with (a); export {}', true],
  ['@d export class A {}', true],
  ['f(import.meta.url)', true],
  ['await a', true],
  ['f(await a)', true],
  ['`${await a}`', true],
  ['for await (a of b);', true],
  ['await using a = b', true],
  ['await a; oops oops', true],
  ['import("a")', false],
  ['await (a)', false],
  ['function f() { await a; }', false],
  ['"export"; oops oops', false],
])('hasModuleSyntax(%j) is %s', (text, expected) => {
  expect(hasModuleSyntax(file(text))).toBe(expected);
});
