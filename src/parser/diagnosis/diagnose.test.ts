import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SourceFile, textOf } from '../../trace/index.ts';
import { ParseError, parseDynamicFunction, parseFunctionBody, parseModule, parseScript } from '../index.ts';

function thrownBy(parse) {
  try {
    parse();
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

/** A text that starts with `module ` is parsed as one. */
function errorOf(text) {
  const file = new SourceFile('test.js', text.replace(/^module /, ''));
  return thrownBy(() => (text.startsWith('module ') ? parseModule(file) : parseScript(file)));
}

/** An early error is marked with `!`, and a rule of the decorators draft with `@`. */
const nameOf = (rule) =>
  rule && `${rule.doc === 'decorators' ? '@' : ''}${rule.production}${rule.kind === 'early-error' ? '!' : ''}`;

it('gives the rule as plain data, and points at a misplaced operator', () => {
  const error = errorOf('async function f() { class A { size = await 3; } }');
  expect(error.message).toMatch(/^'await' is not an operator in a field initializer/);
  expect(textOf(error.span)).toBe('await');
  expect(error.rule).toEqual({
    doc: 'ecma262',
    clause: 'sec-class-definitions',
    kind: 'production',
    production: 'FieldDefinition',
    link: 'https://tc39.es/ecma262/#sec-class-definitions',
  });
});

it.each([
  ['module class A { x = await 3 }', 'FieldDefinition', 'not an operator in a field initializer'],
  ['function* g() { class A { x = yield 3 } }', 'FieldDefinition', 'not an operator in a field initializer'],
  ['function f() { g(await x) }', 'UnaryExpression', 'only in an async function'],
  ['async function f() { a.map((b) => await b) }', 'UnaryExpression', 'only in an async function'],
  ['({ async #m() {} })', 'PropertyDefinition!', 'Only a class'],
  ['({ get #m() {} })', 'PropertyDefinition!', 'Only a class'],
  ['module function f() { await x }', 'UnaryExpression', 'only in an async function'],
  ['class A { static { await x } }', 'ClassStaticBlockBody!', 'in a static block'],
  ['function* g() { () => yield 1 }', 'AssignmentExpression', 'only directly in a generator'],
  ['a.await x', 'ExpressionStatement', "Unexpected token 'x': expected ';'"],
  ['module new await', 'IdentifierReference', 'as a name'],
  ['function f() { for await (a of b); }', 'ForInOfStatement', 'only in an async function'],
  ['for (async of a);', 'ForInOfStatement', "bare 'async'"],
  ['if (a) let b', 'Statement', "A 'let' declaration cannot be the body"],
  ['"use strict"; if (a) let b', 'Statement', "A 'let' declaration cannot be the body"],
  ['while (a) class B {}', 'Statement', "A 'class' declaration cannot be the body"],
  ['if (a) using b = c', 'Statement', "A 'using' declaration cannot be the body"],
  ['while (a) l: function f() {}', 'WhileStatement!', 'A labelled function'],
  ['a ?? b || c', 'ShortCircuitExpression', 'cannot be mixed'],
  ['-a ** b', 'ExponentiationExpression', 'write (-a) ** b'],
  ['a\n=> b', 'ArrowFunction', 'on the same line'],
  ['()\n=> b', 'ArrowFunction', 'on the same line'],
  ['async (a)\n=> b', 'AsyncArrowFunction', 'on the same line'],
  ['async a\n=> b', 'AsyncArrowFunction', 'on the same line'],
  ['f(a, b;', 'Arguments', "expected ',' or ')'"],
  ['x = [1,\n2;', 'ArrayLiteral', "expected ',' or ']' to close the '[' at 1:5"],
  ['x = { a: 1\nb: 2 }', 'ObjectLiteral', "expected ',' or '}'"],
  ['function f() {\nif (a) { b }\n', 'FunctionDeclaration', "end of input: expected '}' to close the '{' at 1:14"],
  ['if (a) { b', 'Block', "expected '}'"],
  ['class A { m() {}', 'ClassDeclaration', "expected '}'"],
  ['class A { m() {}, n() {} }', 'ClassDeclaration', 'expected a method, a field'],
  ['if (a {}', 'IfStatement', "expected ')'"],
  ['a ? b;', 'ConditionalExpression', "expected ':'"],
  ['a + ;', 'AdditiveExpression', 'expected an expression'],
  ['`${a b}`', 'TemplateLiteral', "expected '}'"],
  ['a }', 'StatementListItem', 'expected a statement'],
  ['{ using a = b c }', 'UsingDeclaration', "expected ';'"],
  ['(a += b) = c', 'AssignmentExpression!', 'Invalid assignment target'],
  ['a + b = c', 'AssignmentExpression', 'Invalid assignment target'],
  ['[1] = c', 'DestructuringAssignmentTarget!', 'Invalid assignment target'],
  ['({ ...[a] } = b)', 'AssignmentRestProperty!', 'another pattern'],
  ['(a.b) => c', 'ArrowParameters!', 'Invalid'],
  ['async (1) => c', 'AsyncArrowFunction!', 'Invalid'],
  ['"\\x4"', 'HexEscapeSequence', 'two hexadecimal digits'],
  ['1e+', 'ExponentPart', 'needs digits'],
  ['`${a}\\01${b}`', 'TemplateMiddleList!', 'invalid escape'],
  ['/a{2,1}/', 'QuantifierPrefix!', 'out of order'],
  ['module export { if }', 'ExportDeclaration!', 'reserved word'],
  ['@a?.b class A {}', '@Decorator', 'dotted name'],
  ['module @a export function f() {}', '@ExportDeclaration!', 'a function'],
  ['class A { accessor a b }', '@FieldDefinition', "expected ';'"],
])('%j cites %s', (text, rule, message) => {
  const error = errorOf(text);
  expect(error.message).toContain(message);
  expect(nameOf(error.rule)).toBe(rule);
});

it.each([
  ['let a; var a', 'Script!'],
  ['module let a; { var a }', 'ModuleBody!'],
  ['{ let a; { var a } }', 'Block!'],
  ['function* f(a) { let a }', 'GeneratorDeclaration!'],
  ['function* f(b) { let a; var a }', 'FunctionBody!'],
  ['try {} catch ([a]) { let a }', 'Catch!'],
  ['try {} catch (b) { let a, a }', 'Block!'],
  ['let a; try {} catch (a) { var a }', 'Script!'],
  ['for (let a, a;;);', 'LexicalDeclaration!'],
  ['for (let a;;) { for (b of c) var a }', 'ForStatement!'],
  ['for (let [a, a] of b);', 'ForInOfStatement!'],
  ['({ set s([a, a]) {} })', 'MethodDefinition!'],
  ['(a, a) => {}', 'UniqueFormalParameters!'],
])('the second declaration in %j breaks a rule of %s', (text, rule) => {
  expect(nameOf(errorOf(text).rule)).toBe(rule);
});

it.each(['a + b => c', 'f(a)\n=> b', 'a \u200b', '@a function f() {}', 'async @a'])('cites nothing for %j', (text) => {
  expect(errorOf(text)).toMatchObject({ rule: undefined });
});

it('cites no rule of a script where a dynamic function has steps instead', () => {
  expect(thrownBy(() => parseDynamicFunction('function', '', 'this.#a'))).toMatchObject({ rule: undefined });
});

it.each(['let a; var a', 'a: a: ;'])('cites the rule of a function body for %j in a file that is one', (text) => {
  expect(nameOf(thrownBy(() => parseFunctionBody(new SourceFile('test.cjs', text), [])).rule)).toBe('FunctionBody!');
});

it('has a diagnosis, and no fault, for whatever is done to the tokens of a program', () => {
  const programs = [
    'async function * f ( a , [ b = 1 ] , ... c ) { l : for await ( const { d , ... e } of a ) { yield await d ; continue l } }',
    'class A extends B { static #p = 1 ; @ d ( 1 ) accessor q ; constructor ( ) { super ( ) } set s ( v ) { #p in v } static { var a } }',
    'x = async ( a , { b } ) => a ?. [ b ] ?? - 1 ; [ a , { b = 2 } ] = new F ( ... c ) ; y = { get g ( ) { } , a }',
    'module import d , { a as b } from "m" with { type : "json" } ; export default class { } export { b } ; import ( a , b )',
    'try { using r = f ( ) } catch ( e ) { switch ( e ) { case 1 : break ; default : let z } } do a ++ ; while ( b ? c : d )',
  ].map((program) => program.split(' '));
  const tokens = [
    ...new Set(programs.flat()),
    '\n',
    '**',
    'if',
    'in',
    'eval',
    'arguments',
    'enum',
    '"use strict"',
    '`',
    '.',
  ];
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.array(fc.constantFrom(...tokens), { maxLength: 2 }));
  let [errors, cited] = [0, 0];
  const holds = fc.property(fc.constantFrom(...programs), fc.array(edit, { maxLength: 2 }), (program, edits) => {
    const edited = edits.reduce(
      (list, [at, count, added]) => list.toSpliced(at % list.length, count, ...added),
      program,
    );
    const error = errorOf(edited.join(' '));
    if (error !== undefined) errors++;
    if (error?.rule !== undefined) cited++;
    expect(error?.message ?? '').not.toMatch(/undefined|rvalue|Unsyntactic/);
  });
  fc.assert(holds, { seed: 1, numRuns: Number(process.env.EDIT_RUNS ?? 2000) });
  expect(cited / errors).toBeGreaterThan(0.9);
});
