import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as plain from '#dist/engine-plain.js';
import * as traced from '#dist/engine-traced.js';
import { DIALECTS, parseSemantics } from '../settings.ts';

const EARLIER = DIALECTS.slice(1);

function run(text, settings, goal = 'script', engine = plain) {
  const events = [];
  const filter = engine === traced ? { names: ['classes'] } : undefined;
  const options = { semantics: parseSemantics(`decorators=${settings}`), emit: (event) => events.push(event), filter };
  const outcome = engine.runWithEvents({ name: 'a.js', text: `const log = console.log; ${text}`, goal }, options);
  const printed = events.flatMap(({ event, text }) => (event === 'output' ? text.trimEnd() : []));
  return { events, outcome, printed: outcome.kind === 'completed' ? printed.join('|') : outcome };
}

describe.each(EARLIER)('%s', (dialect) => {
  const count = dialect === '2018-09' ? 1 : dialect.includes('legacy') ? 3 : 2;
  const COUNTING = 'class A { @((...args) => { console.log(args.length); }) m() {} }';

  test('holds in eval and Function', () => {
    const text = `const code = '${COUNTING}'; eval(code); (0, eval)(code); Function(code)();`;
    expect(run(text, dialect).printed).toBe(`${count}|${count}|${count}`);
  });

  test('exports what the decorators leave', () => {
    const replace = dialect === '2018-09' ? `() => ({ kind: 'class', finisher: () => Map })` : '() => Map';
    const exported = dialect === 'legacy' ? '@d export class A {}' : 'export @d class A {}';
    const module = `const d = await (${replace}); ${exported} export default @d class { static x = console.log(this.name); }`;
    const text = `import B, { A } from ${JSON.stringify(`data:text/javascript,${encodeURIComponent(module)}`)};
      log(A === Map, B === Map);`;
    const name = dialect.startsWith('202') ? 'Map' : 'default';
    expect(run(text, dialect, 'module').printed).toBe(`${name}|true true`);
  });

  test('can be suspended in a class, and left there', () => {
    const text = `class Outer { static #x = 'outer'; static *g() {
        const A = 'outside';
        try { class A { @(yield) m() {} [yield]() {} } } finally { log(A, Outer.#x); }
      } }
      for (const stop of [1, 2, 3]) { const g = Outer.g(); for (let i = 0; i < stop; i++) g.next(() => {}); g.return(); }`;
    expect(run(text, dialect).printed).toBe('outside outer|outside outer|outside outer');
  });

  test('is traced under its own operations, in the default trace', () => {
    const text = `const d = () => {}; @d class A { @d x = 1; @d static m() {} } log(new A());`;
    const { events, printed } = run(text, dialect, 'script', traced);
    expect(printed).toBe('A { x: 1 }');
    const applications = events.filter(({ phase }) => phase === 'application');
    expect(applications.map(({ element }) => element).sort()).toEqual(['class A', 'field x', 'static method m']);
    expect(applications.map(({ doc }) => doc)).toEqual(['dialect', 'dialect', 'dialect']);
    const ofDraft = events.filter(({ event, doc }) => event === 'enter' && doc === 'decorators').map(({ op }) => op);
    expect(ofDraft.filter((op) => !dialect.startsWith('202') || /^(Apply|CreateDec|ClassDef)/.test(op))).toEqual([]);
  });
});

// prettier-ignore
test.each([
  ['2023-05', `class A { @(() => log) x; @((_, c) => c.addInitializer(log)) static m() {} } new A();`,
    ['extra-initializer static method m', 'initializer field x']],
  ['2018-09', `class A { @((e) => e) @((e) => ({ ...e, initializer: log, finisher: log })) x; @((e) => e) y = 1 } new A();`,
    ['finisher field x', 'initializer field x']],
  ['legacy', `({ @((t, k, d) => { d.initializer = log; }) x: 1, @(() => {}) y: 2 })`, ['initializer property x']],
])('%s credits each function to the decorator that supplied it', (dialect, text, expected) => {
  const calls = run(text, dialect, 'script', traced).events.filter(({ phase }) => /initializer|finisher/.test(phase));
  expect(calls.map(({ phase, element }) => `${phase} ${element}`)).toEqual(expected);
  for (const { source } of calls) expect(source).toContain('log');
});

test('a decorated parameter is named in the trace', () => {
  const { events } = run('class A { static m(a, @log b) {} }', 'typescript-legacy', 'script', traced);
  expect(events.find(({ phase }) => phase === 'application').element).toBe('parameter 1 of static m');
});

// prettier-ignore
test.each([
  ['2023-05', 'accessor x', '() => log', 'the accessor decorator @d must return { get, set, init } or undefined, not function log'],
  ['2022-03', 'm() {}', '() => 1', 'the method decorator @d must return a function or undefined, not 1'],
  ['2022-03', 'x', '(_, c) => c.access.get.call(null, {})', 'as in access.get.call(object)'],
  ['2018-09', 'm() {}', '() => log', "the element descriptor from @d must be an object with a kind, such as the decorator's argument"],
  ['2018-09', 'm() {}', `(e) => ({ ...e, kind: 'getter' })`, "must have the kind 'method' or 'field', not 'getter'"],
  ['2018-09', 'x', '(e) => { e.descriptor.value = 1; }', "cannot have value: a field's value comes from its initializer"],
  ['2018-09', 'x', '(e) => ({ ...e, extras: e })', 'must have an iterable for its extras'],
  ['2018-09', 'x', '(e) => ({ ...e, extras: [e] })', "two elements with the key 'x' and the placement 'own'"],
  ['2018-09', 'x', `(e) => ({ ...e, extras: [{ ...e, finisher() {} }] })`, 'extras[0] from @d cannot have finisher'],
  ['2018-09', 'x', '(e) => ({ ...e, finisher: () => 1 })', 'the finisher from @d must return a class or nothing, not 1'],
  ['legacy', 'm() {}', '() => 1', 'the decorator @d must return a property descriptor or nothing, not 1'],
  ['legacy', 'x', '() => ({ initializer: 1 })', 'the initializer from @d must be a function'],
  ['legacy', 'm() {}', 'undefined', 'the decorator @d is undefined, not a function'],
  ['typescript-legacy', 'm() {}', '(t, k, d) => ({ ...d, get() {} })', 'the descriptor that @d left has both get and value'],
])('%s explains a bad decorator of %s: %s', (dialect, element, decorator, message) => {
  const { outcome } = run(`const d = ${decorator}; class A { @d ${element} } new A();`, dialect);
  expect(outcome.error).toMatchObject({ name: 'TypeError', message: expect.stringContaining(message) });
});

const SETTER = `const d = () => {}; class P { set x(v) { log('set x'); } set y(v) { log('set y'); } }
  class A extends P { @d x = 1; y = 2 } new A();`;
const RECEIVER = `const o = { d() { 'use strict'; log(this === o); } }; @o.d class A {}`;
const CONFIGURABLE = `class A { @(() => {}) x } log(Object.getOwnPropertyDescriptor(new A(), 'x').configurable)`;

// prettier-ignore
test.each([
  ['2023-05,fields=set', SETTER, 'set x|set y'],
  ['2018-09,fields=set', SETTER, ''],
  ['legacy,fields=set', SETTER, 'set y'],
  ['typescript-legacy,fields=set-initialized', SETTER, 'set x|set y'],
  ...EARLIER.map((dialect) => [`${dialect},field-configurable=false`, CONFIGURABLE, 'false']),
  ...EARLIER.map((dialect) => [`${dialect},decorator-this=natural`, RECEIVER, 'true']),
  ['2023-05,decorator-this=undefined', RECEIVER, 'false'],
  ['2022-03,initializer-order=outermost-first', `const add = (s) => () => (v) => v + s; log(new class { @add(1) @add(2) x = '' }().x)`, '12'],
  ['2023-05,extra-initializers=after-element', `new class { x = log('x'); @((_, c) => c.addInitializer(() => log('y'))) y }`, 'x|y'],
  ['2022-03,static-accessor-this=class', `log(class extends class { static accessor x = 1 } {}.x)`, '1'],
  ['2023-05,static-private-methods=original', `@(() => class {}) class A { static #m() {} static { log(#m in this); } }`, 'false'],
])('%s', (settings, text, expected) => {
  expect(run(text, settings).printed).toBe(expected);
});

test('the manual has each section that a trace cites', () => {
  const manual = readFileSync(new URL('../../../docs/dialects.md', import.meta.url), 'utf8');
  const anchors = [...manual.matchAll(/^## (.+)/gm)].map(([, title]) => title.toLowerCase().replaceAll(' ', '-'));
  const catalogue = JSON.parse(readFileSync(new URL('../../../dist/algorithms.json', import.meta.url), 'utf8'));
  const cited = new Set(catalogue.algorithms.filter(({ doc }) => doc === 'dialect').map(({ clause }) => clause));
  expect(cited).toContain('shared');
  expect(anchors).toEqual(expect.arrayContaining([...cited]));
});
