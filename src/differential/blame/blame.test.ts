import { readFileSync } from 'node:fs';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { paletteFor } from '../../report/trace/terminal.ts';
import { STANDARD_SEMANTICS as semantics } from '../../spec/semantics.ts';
import { compareProgram, differenceLines } from '../diff/index.ts';
import { asProgram, openEngine, openReference } from '../engines/index.ts';
import { withoutSightings } from './probes.ts';
import { SAMPLES } from './samples.ts';
import { probed } from './trials.ts';

vi.setConfig({ testTimeout: 180_000 });
const reference = await openReference({ timeoutSeconds: 120 });
afterAll(() => reference.close());

async function differenceOn(engine, text) {
  const { reference: expected, results } = await compareProgram({ reference, semantics }, [engine], asProgram(text));
  const [{ difference, observation: actual }] = results;
  const lines = differenceLines({ engine: engine.name, difference, expected, actual }, { paint: paletteFor(false) });
  return { ...difference, text: lines.join('\n') };
}

/** An engine that reads the program wrongly. */
const misreading = (from, to) => ({
  name: 'mock',
  run: (program) => reference.run({ ...program, text: program.text.replaceAll(from, to) }),
});

describe('real differences', () => {
  async function onCase(name, file) {
    const engine = await openEngine(name, { timeoutSeconds: 120 });
    const text = readFileSync(new URL(`../../../conformance/cases/blame/${file}`, import.meta.url), 'utf8');
    return differenceOn(engine, text).finally(() => engine.close());
  }

  test('V8 converts the key of a compound assignment twice', async () => {
    const { steps } = await onCase('node', 'compound-key.js');
    expect(steps[0]).toMatchObject({ op: 'GetValue', step: '3.c.i', place: { line: 4 } });
  });

  test('esbuild applies class decorators late, as only a log shows', async () => {
    const { steps } = await onCase('esbuild', 'static-order-in-a-log.js');
    expect(steps[0]).toMatchObject({ op: 'ClassDefinitionEvaluation', step: '35' });
  });

  test("terser drops a getter's call", async () => {
    const { steps } = await onCase('terser', 'dropped-getter.js');
    expect(steps[0]).toMatchObject({ op: 'OrdinaryGet', step: '7', place: { line: 3 } });
  });

  test('QuickJS refuses a yield in the head of for-of', async () => {
    const { place, steps, rule } = await onCase('quickjs', 'yield-in-for-of-head.js');
    expect([place.line, rule.production]).toEqual([2, 'YieldExpression']);
    expect(steps[0]).toMatchObject({ op: 'ForIn/OfHeadEvaluation', place: { line: 2 }, source: "yield 'ready'" });
  });
});

test('follows an entry of a log back to where it was made', async () => {
  const program = `const log = ['a'.padEnd(2)];\nconst last = [1, 2].findLast(Boolean);\nlog.push(last, 3);\nconsole.log(log);`;
  const { place, origin, steps, text } = await differenceOn(misreading('.findLast(', '.find('), program);
  expect(place.line).toBe(4);
  expect(origin).toMatchObject({ place: { line: 2, column: 14 }, expected: 'gets 2', actual: 'gets 1' });
  expect(steps[0].op).toMatch(/FindViaPredicate|findLast/);
  expect(text).toContain('The runs first diverge at line 2: [1, 2].findLast(Boolean)');
});

test('passes over a difference that the printed one can do without', async () => {
  const program = `const unused = ' a'.trimStart();\nconsole.log(' b'.trimStart());`;
  expect((await differenceOn(misreading('trimStart', 'trimEnd'), program)).origin.place.line).toBe(2);
});

test('says that the evidence is weak if no rerun bears the difference out', async () => {
  const engine = { name: 'mock', run: async () => ({ lines: ['4'], ending: { kind: 'completed' } }) };
  const { evidence, text } = await differenceOn(engine, 'console.log(Math.max(1, 2) + 1)');
  expect([evidence, text]).toEqual(['weak', expect.stringContaining('The evidence is weak')]);
});

test('cites the rule that an invalid program breaks', async () => {
  const { place, rule, steps, text } = await differenceOn(misreading('let', 'var'), '\nlet a; let a;');
  expect([place.line, rule.kind, steps]).toEqual([2, 'early-error', []]);
  expect(text).toContain(`an early error of ${rule.production}`);
});

test('narrows a refusal down to a construct', async () => {
  const program = 'let n = 0;\nwhile (n < 2) {\n  n++;\n  console.log([n % 2, n]);\n}';
  const { place, rule, evidence } = await differenceOn(misreading('%', '%%'), program);
  expect([place.line, place.column, rule.production, evidence]).toEqual([4, 16, 'MultiplicativeExpression', 'strong']);
});

test('probes change nothing that a program does', async () => {
  const delicate = `'use strict'
    const o = { f() { return this; }, g: () => {}, C: class { static #p = 1; static has = #p in this; } }, { a = () => {} } = o
    for (o.k of [1]) console.log(o.f() === o, o?.f?.() === o, o.none?.a.b, o.g.name, a.name, typeof none, o.k++, delete o.k)
    console.log(new o.C().constructor.has, String.raw\`\\n\${1}\`, (1, 2), { a }.a === a, (function () { return this })())
    console.log((function (x) { return eval('x') })(1))`;
  for (const text of [delicate, ...SAMPLES]) {
    const expected = await reference.run(text);
    const actual = await reference.run(probed(asProgram(text), semantics, 'expressions').program);
    expect([text, expected.ending.kind]).toEqual([text, 'completed']);
    expect(actual.lines.length).toBeGreaterThan(expected.lines.length);
    expect(withoutSightings(actual)).toMatchObject({ lines: expected.lines, ending: expected.ending });
  }
});
