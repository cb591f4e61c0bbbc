/** What lies between tokens, and how words are spelled, changes a program as it does on V8. GAP_RUNS sets the length. */

import { createContext, Script } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as plain from '../../dist/engine-plain.js';
import { ParseError, parseScript } from '../../src/parser/index.ts';
import { SourceFile } from '../../src/trace/index.ts';

const RUNS = { seed: 1, numRuns: Number(process.env.GAP_RUNS ?? 600) };
const SLOW = { timeout: 600_000 };

/** Each space is a gap between tokens, and `_` is a space inside a token. */
const PROGRAMS = [
  ...['', '; a = 1', '.5', '. length', '|| 0', '| 0', '++ a', '+ a', '- a', '! a', '!= a', '[ 0 ]', '`t`', '/ a / b']
    .concat(['in Object', 'instanceof Object', 'inside = 1', '? a : b', ', a', '"b"', '{ }', '~ a', '( a )'])
    .flatMap((rest) => [`"use_strict" ${rest}`, `b = function ( ) { 'a' ; 'use_strict' ${rest} ; return ! this } ( )`]),
  '"a" "use_strict"',
  '"\\01" ; "use_strict"',
  '( function ( a = 1 ) { "use_strict" || 0 } )',
  ...['c = 1', '[ c ] = [ 1 ]', '{ c } = { c : 1 }', 'in Object', 'var c', 'let', 'yield', 'await', '= 1'].flatMap(
    (rest) => [`let ${rest}`, `if ( a ) let ${rest}`, `l : let ${rest}`],
  ),
  'for ( let c of [ 1 ] ) a = c',
  'for ( let in { k : 1 } ) a = 1',
  'for ( let of of [ 1 ] ) a = of',
  'for ( async . x of [ ] ) ;',
  'for ( async of => 1 ; false ; ) ;',
  'async function c ( ) { }',
  'if ( a ) async function c ( ) { }',
  'a = async function ( ) { }',
  'a = async c => 1',
  'a = async ( c ) => 1',
  'a = ( c ) => { } ; b = c => 1',
  'a = `${ async function ( ) { } }${ { class : 1 , function ( ) { } } . class }` . slice ( -1 )',
  'a = Object . keys ( { async c ( ) { } , get d ( ) { } , async , * e ( ) { } } ) . join ( )',
  'a = Object . keys ( new class { async c ( ) { } static d ; get e ( ) { } f = 1 ; set ; * g ( ) { } } ) . join ( )',
  'a = String ( class { static c ( ) { } } . c ) [ 0 ]',
  'a = new class { #c = 1 ; d = #c in this && this . #c } ( ) . d',
  'a = function * ( ) { yield /=/ . source } ( ) . next ( ) . value',
  'a = function * ( ) { yield * [ 1 ] } ( ) . next ( ) . value',
  'async function c ( ) { await a ; for await ( b of [ ] ) ; }',
  'await = 1 ; a = await',
  'a = function ( ) { return 1 ; new . target } ( )',
  'if ( a ) import ( "c" ) ; b = 1',
  'function c ( ) { import ( "c" ) }',
  'a ++ b',
  'a -- > b',
  'l : for ( ; ; ) { break l ; continue l }',
  'try { throw a } catch { b = 1 }',
  'do a ++ ; while ( false ) b ++',
];

/** Node 20 has no `using`. */
const NEWER_PROGRAMS = [
  '{ using c = a }',
  '{ using in a }',
  '{ using [ a ] = b }',
  'for ( using of = a ; ; ) ;',
  'for ( using of of ) ;',
  'for ( using c of a ) ;',
  'async function f ( ) { await using c = a }',
  'async function f ( ) { await using in a }',
  'async function f ( ) { for ( await using of of a ) ; }',
];

const SAME_LINE = [' ', '\t', '\u00a0', '\ufeff', '\u2003', ' /**/ ', ' /* // */ ', ' /* --> */ '];
const LINE_BREAKS = ['\n', '\r\n', '\r', '\u2028', '\u2029', ' /*\n*/ ', ' // /* "\n', ' <!-- ;\n', '\n--> ;\n'].concat(
  [' /*\n*/ --> ;\n', '\n/**/ /**/--> ;\n'],
);
const STARTS = ['', '', '#!/bin/node\n', '#! "\r', '--> ;\n', '/**/ --> ;\n', '<!-- ;\n', '#!\n--> ;\n', ' #!\n'];

const gap = fc.oneof(
  { weight: 4, arbitrary: fc.constant(' ') },
  { weight: 1, arbitrary: fc.constantFrom(...SAME_LINE) },
  { weight: 2, arbitrary: fc.constantFrom(...LINE_BREAKS) },
);

function spellings(token) {
  if (!/^#?[a-z]+$/i.test(token)) return fc.constant(token.replace('use_', 'use '));
  const escaped = fc.tuple(fc.nat(), fc.boolean()).map(([index, braces]) => {
    const letters = [...token];
    const at = Math.max(index % token.length, token.startsWith('#') ? 1 : 0);
    const hex = token.charCodeAt(at).toString(16);
    return letters.with(at, braces ? `\\u{${hex}}` : `\\u00${hex}`).join('');
  });
  return fc.oneof({ weight: 9, arbitrary: fc.constant(token) }, { weight: 1, arbitrary: escaped });
}

/** Each token of one of the programs, with the gap after it. */
const spacedOut = (programs) =>
  fc
    .constantFrom(...programs)
    .chain((program) => fc.tuple(...program.split(/ +/).map((token) => fc.tuple(spellings(token), gap))));

const REPORT = `
;var a, b, async, inside;
console.log([function () { return !this; }(), ...[a, b].map((x) => typeof x === 'function' ? 'function' : x), typeof c].join());`;

function onV8(text) {
  let script;
  try {
    script = new Script(text);
  } catch {
    return 'syntax-error';
  }
  let printed;
  try {
    script.runInContext(createContext({ console: { log: (line) => (printed = `${line}\n`) } }));
    return printed;
  } catch (error) {
    return error.name;
  }
}

function onOurs(text) {
  let printed;
  const emit = (event) => event.event === 'output' && (printed = event.text);
  const { kind, error } = plain.runWithEvents({ name: 'program.js', text, goal: 'script' }, { emit });
  return printed ?? error?.name ?? kind;
}

/**
 * V8 departs from the specification twice. It takes an escaped `await` after `for` for the keyword. And it refuses an
 * escaped `get` before another name in a class, though a line break there makes it a field.
 */
function v8Departs(tokens) {
  const words = tokens.map(([token]) =>
    token.replace(/\\u(?:00|\{)(\w\w)\}?/, (_, hex) => String.fromCharCode(`0x${hex}`)),
  );
  if (words.some((word, at) => word === 'await' && words[at - 1] === 'for' && tokens[at][0] !== word)) return true;
  const get = words.indexOf('get');
  return words.includes('class') && get !== -1 && tokens[get][0] !== 'get' && LINE_BREAKS.includes(tokens[get][1]);
}

test('where V8 departs, the specification holds', () => {
  expect(onOurs('async function f() { for \\u0061wait (a of b); }')).toBe('syntax-error');
  expect(onOurs('console.log(Object.keys(new class { g\\u0065t\n e() {} }).join())')).toBe('get\n');
});

test('gaps, a hashbang and escapes change a program as they do on V8', SLOW, () => {
  const results = new Set();
  const holds = fc.property(fc.constantFrom(...STARTS), spacedOut(PROGRAMS), (start, tokens) => {
    fc.pre(!v8Departs(tokens));
    const text = start + tokens.flat().join('') + REPORT;
    const result = onOurs(text);
    results.add(result);
    expect(result, JSON.stringify(text)).toBe(onV8(text));
  });
  fc.assert(holds, RUNS);
  expect(results).toContain('syntax-error');
  expect(results.size).toBeGreaterThan(20);
});

function shapeOf(text) {
  try {
    const types = [];
    JSON.stringify(parseScript(new SourceFile('program.js', text)).body, (key, value) => {
      if (key === 'type' || key === 'kind') types.push(value);
      return key === 'file' ? undefined : value;
    });
    return types.join();
  } catch (error) {
    if (error instanceof ParseError) return 'syntax-error';
    throw error;
  }
}

test('around using, a gap counts only for whether it breaks the line', SLOW, () => {
  const holds = fc.property(spacedOut(NEWER_PROGRAMS), (tokens) => {
    const plainly = tokens.map(([token, after]) => token + (LINE_BREAKS.includes(after) ? '\n' : ' '));
    expect(shapeOf(tokens.flat().join(''))).toBe(shapeOf(plainly.join('')));
  });
  fc.assert(holds, RUNS);
});
