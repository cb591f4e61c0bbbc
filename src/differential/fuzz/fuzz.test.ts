import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { STANDARD_SEMANTICS } from '../../spec/semantics.ts';
import { folderWith, specEval } from '../../testing/command-line.ts';
import { firstDifference, openReference } from '../engines/index.ts';
import { confirmFindings } from './confirm.ts';
import { Examiner } from './examiner.ts';
import { ProgramSource } from './program-source.ts';
import { reduce } from './reduce.ts';
import { saveFinding } from './save.ts';
import { causeOf, isSameSymptom } from './symptom.ts';

vi.setConfig({ testTimeout: 300_000 });
const reference = await openReference({ timeoutSeconds: 120 });
const oracle = { reference, semantics: STANDARD_SEMANTICS };
afterAll(() => reference.close());

const fuzz = (args, options?) => specEval(['fuzz', '--timeout', '120', ...args], options);

/** What `spec-eval test262` makes of a folder of findings, with a harness that has nothing in it. */
function test262Status(folder, ...args) {
  const checkout = folderWith({
    'test/none.js': '',
    'harness/assert.js': '',
    'harness/sta.js': '',
    'harness/doneprintHandle.js': `function $DONE(e) { print('Test262:AsyncTest' + (e ? 'Failure:' + e : 'Complete')); }`,
  });
  return specEval(['test262', checkout, folder, '--workers', '1', ...args]).status;
}

test('a program depends only on the seed and its number', () => {
  const text = (seed, run) => new ProgramSource(seed, 'both', '2023-11', true).generate(run).text;
  expect(text(1, 5)).toBe(text(1, 5));
  expect(new Set([text(1, 5), text(2, 5), text(1, 7)]).size).toBe(3);
});

test('reducing keeps only what the failure needs', async () => {
  const text = `function wrap(label, value) { return value; }
class Base {}
class A extends Base { @wrap('d', d) static x = 1; m(a, b) {} }
try { console.log('label', wrap('a', needle)); } catch (e) { console.log(e.name); }\n`;
  expect(await reduce(text, '2023-11', async (smaller) => /needle/.test(smaller) && /@/.test(smaller))).toBe(
    'class A { @d static x; }\nneedle;\n',
  );
  expect(await reduce('let a;\nb;\nlet a;\n', '2023-11', async (smaller) => /let a;[^]*let a;/.test(smaller))).toBe(
    'let a;\nlet a;\n',
  );
});

describe('symptoms', () => {
  const lines = (expected, actual) => ({
    index: 0,
    expected: { kind: 'line', text: expected },
    actual: { kind: 'line', text: actual },
  });

  test('do not drift to another fault, or to what is left to the engine', () => {
    const first = lines('A x enumerable=false', 'A x enumerable=true');
    expect(isSameSymptom(first, lines('false', 'true'))).toBe(true);
    expect(isSameSymptom(first, lines('A y', 'A x'))).toBe(false);
    expect(isSameSymptom(first, lines('false', 'TypeError'))).toBe(false);
    expect(isSameSymptom(lines('a', 'b'), lines('m() {}', 'function m() {}'))).toBe(false);
  });

  test("are grouped by the engine's complaint, whatever the names in it", () => {
    const difference = { ...lines('1', ''), actual: { kind: 'ending', text: 'uncaught TypeError' }, steps: [] };
    const cause = (detail) => causeOf(difference, { lines: [], ending: { kind: 'threw', phase: 'late', detail } });
    expect(cause("Cannot read 'x' of A")).toBe(cause("Cannot read 'y' of B"));
    expect(cause("Cannot read 'x' of A")).not.toBe(cause("Cannot write 'x' of A"));
  });
});

test('a crash is shrunk like any other difference', async () => {
  const crash = { lines: [], ending: { kind: 'crash', detail: 'killed by SIGSEGV' } };
  const run = async (program) => (/static \{/.test(program.text ?? program) ? crash : reference.run(program));
  const examiner = new Examiner(oracle, { name: 'mock', run }, undefined);
  const text = 'console.log(1);\nclass A { x = 1; static { console.log(2); } }\n';
  const finding = await examiner.shrink({ text, shrink: async () => text }, await examiner.examine(text));
  expect(finding).toMatchObject({ program: 'class A { static {} }\n', cause: 'crashes: killed by SIGSEGV' });
});

test('every kind of saved finding passes on the reference, fails on the engine, and is never overwritten', async () => {
  const folder = folderWith({});
  const mistake = (text) => text.replace('let a; let a;', '').replace('null.x', '').replace('6 * 7', '0');
  const engine = { name: 'mock', version: '1', run: (text) => reference.run(mistake(text)) };
  const programs = [
    `'use strict';\nconsole.log('*/', function () { return this; }(), 6 * 7);`,
    `console.log({ deep: [6 * 7] })`,
    `console.log(1); null.x;`,
    `(async () => { await 1; console.log(6 * 7); })();`,
    `'use strict';\nlet a; let a;`,
  ];
  const savers = [];
  for (const program of programs) {
    const [expected, observation] = await Promise.all([reference.run(program), engine.run(program)]);
    const difference = { ...firstDifference(expected, observation), steps: [] };
    const finding = { cause: 'is wrong', run: 1, program, reference: expected, observation, difference };
    const save = () => saveFinding(folder, finding, { oracle, engine, seed: 1, programs: 'plain' });
    savers.push(save);
    const saved = readFileSync(await save(), 'utf8');
    expect(firstDifference(await reference.run(saved), await engine.run(saved)), saved).toBeDefined();
  }
  expect(readdirSync(folder)).toHaveLength(programs.length);
  expect(test262Status(folder)).toBe(0);
  writeFileSync(await savers[0](), 'edited');
  expect(readFileSync(await savers[0](), 'utf8')).toBe('edited');
});

describe('spec-eval fuzz', () => {
  test('exits 0 where nothing is unexplained', () => {
    const { status, stdout } = fuzz(['--runs', '20', '--seed', '1', '--engine', 'reference']);
    expect(stdout).toMatch(/20 plain and decorated programs from seed 1, \d+ a second\n {2}20 agree, 0 unexplained/);
    expect(status).toBe(0);
  });

  test('finds that Node does not assign fields, shrinks it, and saves it', async () => {
    const out = join(folderWith({}), 'new/findings');
    const args = ['--semantics', 'fields=set', '--runs', '300', '--seed', '1', '--max-findings', '1', '--out', out];
    const { status, stdout } = fuzz([...args, '--format', 'json']);
    const { version, campaigns } = JSON.parse(stdout);
    const [{ cause, program, file }] = campaigns[0].findings;
    expect([status, version, cause]).toEqual([1, 1, 'acts as fields=define']);
    expect(program.match(/\bclass\b/g).length).toBeLessThanOrEqual(2);
    expect(program.length).toBeLessThan(250);
    expect(test262Status(out, '--semantics', 'fields=set')).toBe(0);
    expect(spawnSync(process.execPath, [file], { encoding: 'utf8' }).stderr).toMatch(/Error: line \d+ should be/);
    expect(await confirmFindings(out)).toMatchObject([{ status: 'confirmed' }]);

    writeFileSync(file, readFileSync(file, 'utf8').replace('"engine":"node"', '"engine":"reference"'));
    expect(await confirmFindings(out)).toMatchObject([{ status: 'fixed' }]);
  });

  test.each([
    [['--runs', '0'], '--runs takes a whole number from 1 up'],
    [['--seed', 'x'], "--seed takes a whole number, not 'x'"],
    [['--out', 'file'], '--out file is a file'],
    [['--decorators', 'legacy'], 'node lacks decorators'],
    [['--engine-command', 'exit 1 {}'], 'cannot run even'],
  ])('refuses %j', (args, message) => {
    const { status, stderr } = fuzz(args, { cwd: folderWith({ file: '' }) });
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

test('the published findings hold, and docs/reference/findings.md lists them all', async () => {
  const confirmations = await confirmFindings(
    fileURLToPath(new URL('../../../conformance/findings', import.meta.url)),
    120,
  );
  const page = readFileSync(new URL('../../../docs/reference/findings.md', import.meta.url), 'utf8');
  expect(confirmations.length).toBeGreaterThanOrEqual(10);
  for (const { file, provenance, version, status } of confirmations) {
    expect(page).toContain(file);
    // Another version may have mended it.
    if (version === provenance.engineVersion) expect(status, file).toBe('confirmed');
    else expect(status, file).not.toBe('the reference fails it');
  }
});
