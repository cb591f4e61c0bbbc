import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, specEval } from '../../testing/command-line.ts';
import { resolveSemantics } from '../../extensions/settings.ts';
import { createStepCounts } from '../../trace/index.ts';
import { loadCatalogue } from '../trace/load-catalogue.ts';
import { stepText } from '../trace/phrases.ts';
import { coverageReport, formatCoverage } from './index.ts';

const engine = await import(new URL('../../../dist/engine-traced.js', import.meta.url).href);
const { algorithms } = loadCatalogue();
const READ = 'class A { #x; static read(o) { return o.#x; } }\nA.read(new A());\n';

function cover(text, names, { lines = undefined, semantics = resolveSemantics({}) } = {}) {
  const target = {
    counts: createStepCounts(algorithms.flatMap(({ markers }) => markers).length),
    filter: { names, lines },
  };
  engine.withCounter(target, () => engine.run({ name: 'a.js', text, goal: 'script' }, { print: () => {}, semantics }));
  return coverageReport(algorithms, target.counts, { filter: target.filter, semantics, programs: 1 });
}
const stepOf = (report, op, step) =>
  report.algorithms.find((each) => each.op === op).steps.find((each) => each.step === step);

describe('counting', () => {
  test.each(['decorator-order.js', 'brand-checks.js'])('agrees with the step events of %s', (name) => {
    const text = readFileSync(new URL(`../../../conformance/cases/${name}`, import.meta.url), 'utf8');
    const key = (clause, step) => `${step.doc} ${clause} ${stepText(step)}`;
    const [traced, counted] = [{}, {}];
    const add = (table, name, count) => (table[name] = (table[name] ?? 0) + count);
    const emit = (event) => event.event === 'step' && add(traced, key(event.clause, event), 1);
    engine.runWithEvents({ name, text, goal: 'script' }, { emit, filter: { names: ['all', 'realm'] } });
    for (const { clause, steps } of cover(text, ['all']).algorithms) {
      for (const step of steps.filter(({ count }) => count > 0)) add(counted, key(clause, step), step.count);
    }
    expect(Object.keys(counted).length).toBeGreaterThan(300);
    expect(counted).toEqual(traced);
  });

  test('tells a one-line If that was tested from one that was true', () => {
    expect(stepOf(cover(READ, ['private']), 'PrivateGet', '2')).toMatchObject({
      status: 'reached',
      count: 1,
      taken: 0,
    });
    expect(stepOf(cover(`${READ}A.read({})`, ['private']), 'PrivateGet', '2')).toMatchObject({ count: 2, taken: 1 });
  });

  test('does so too where the source has a guard for it', () => {
    const text = 'let has; class A { @((_, c) => { has = c.access.has }) x } has({}); has({}); has(1)';
    expect(stepOf(cover(text, ['decorators']), 'CreateDecoratorAccessObject', '4.a')).toMatchObject({
      count: 3,
      taken: 1,
    });
  });

  test('does not take a switch for a one-line If', () => {
    expect(stepOf(cover('new class { x }', ['fields']), 'DefineField', '6.b')).toMatchObject({
      count: 1,
      taken: undefined,
    });
  });

  test('keeps to the lines of the filter', () => {
    const text = 'class A { static #x; static { A.#x;\nA.#x; A.#x; } }';
    expect(stepOf(cover(text, ['private'], { lines: { first: 2, last: 2 } }), 'PrivateGet', '1').count).toBe(2);
  });

  test('counts apart the steps that no program can reach', () => {
    const report = cover(READ, ['PrivateFieldAdd']);
    expect(report.total).toEqual({ reached: 5, missed: 0, unreachable: 1, taken: 0, untaken: 1 });
    expect(stepOf(report, 'PrivateFieldAdd', '1.a')).toMatchObject({
      status: 'unreachable',
      reason: expect.stringContaining('browser'),
    });
  });

  test("leaves out a dialect's steps under the standard", () => {
    expect(cover(READ, ['all']).algorithms.filter(({ doc }) => doc === 'dialect')).toEqual([]);
  });

  test("under a dialect, lists its steps instead of the draft's or another's", () => {
    const semantics = resolveSemantics({ decorators: 'legacy' });
    const { algorithms } = cover('@((c) => c) class A {}', ['decorators'], { semantics });
    expect(new Set(algorithms.map(({ clause }) => clause))).toEqual(new Set(['legacy', 'shared']));
  });
});

describe('the report', () => {
  const wording = { 'ecma262#sec-privateget ': [{ step: '6', text: 'Take <it>.' }] };

  test('as text lists what is lacking', () => {
    expect(formatCoverage(cover(READ, ['PrivateGet', 'PrivateSet']), 'text', { wording })).toContain(`
    4/8  PrivateGet  §7.3.30
           never true   2. the brand check
           missed       4. an accessor
           missed       5. does it lack a getter?
           missed       6. > Take <it>.
           missed       7. the getter runs with the object as this
   0/11  PrivateSet  §7.3.31
           missed       every step

Steps reached: 4 of 19 (21.0%)
One-line Ifs that were true: 0 of 5 (0.0%)
`);
  });

  test('as text explains steps without a note by the step around them', () => {
    expect(formatCoverage(cover('class A extends Object {}', ['classes']), 'text')).toContain(
      'missed       8.f.i. 8.f.ii. (under 8.f. extends null?)\n',
    );
  });

  test('as a page has a row for each step, and keeps text as text', () => {
    const page = formatCoverage(cover(READ, ['PrivateGet']), 'html', { wording });
    const rows = [...page.matchAll(/<tr class="([\w-]+)"><td><code>(.*?)</g)].map((match) => `${match[2]} ${match[1]}`);
    expect(rows.join()).toBe('1 reached,2 never-true,3 reached,3.a reached,4 missed,5 missed,6 missed,7 missed');
    expect(page).toContain('Take &lt;it&gt;.');
  });
});

describe('spec-eval coverage', () => {
  const json = ['--format', 'json', '--trace', 'PrivateGet'];

  test('adds up files, folders and standard input, and keeps their output out of the report', () => {
    const cwd = folderWith({
      '1': READ,
      't/a.js': `${READ}console.log(1)`,
      't/u/b.mjs': READ,
      't/node_modules/c.js': READ,
      't/d.md': '#',
    });
    const { status, stdout } = specEval(['coverage', '1', 't', '-', ...json, '--semantics', 'fields=set'], {
      cwd,
      input: READ,
    });
    const report = JSON.parse(stdout);
    expect(status).toBe(0);
    expect(report).toMatchObject({
      version: 1,
      programs: 4,
      semantics: { fields: 'set' },
      filter: { names: ['PrivateGet'] },
    });
    expect(stepOf(report, 'PrivateGet', '1').count).toBe(4);
  });

  test('goes on after a program that fails or reaches a limit, and counts what it did', () => {
    const cwd = folderWith({ 'a.js': `${READ}A.read({})`, 'b.js': `${READ}for (;;);`, 'c.js': READ });
    const { status, stdout, stderr } = specEval(['coverage', '.', ...json, '--timeout', '3'], { cwd });
    expect(status).toBe(3);
    expect(stderr).toMatch(/a\.js:1:.*Uncaught TypeError.*b\.js: stopped: .*--timeout/s);
    expect(stepOf(JSON.parse(stdout), 'PrivateGet', '2')).toMatchObject({ count: 4, taken: 1 });
  });

  test.each([
    [[], 'no program given'],
    [['a.js', 'missing.js'], 'cannot read missing.js'],
    [['empty'], 'empty holds no .js'],
    [['a.js', '--trace', 'privat'], 'Did you mean private?'],
    [['a.js', '--out', 'a.js'], 'would overwrite the input file'],
    [['a.js', '--out', 'no/such.html'], 'cannot write no/such.html'],
  ])('refuses %j', (args, message) => {
    const cwd = folderWith({ 'a.js': READ, 'empty/a.txt': '' });
    expect(specEval(['coverage', ...args], { cwd })).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

describe('spec-eval test262 --coverage', () => {
  const checkout = () => {
    const file = `/*---\ndescription: reads\n---*/\n${READ}`;
    return folderWith({ 'harness/assert.js': '', 'harness/sta.js': '', 'test/a.js': file, 'test/b.js': file });
  };

  test('adds up both modes of each file on all threads', () => {
    const cwd = checkout();
    const options = ['--coverage', '--coverage-format', 'json', '--coverage-out', 'c.json', '--workers', '2'];
    expect(specEval(['test262', '.', ...options], { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('2 passed'),
    });
    const report = JSON.parse(readFileSync(join(cwd, 'c.json'), 'utf8'));
    expect([report.programs, stepOf(report, 'PrivateGet', '1').count]).toEqual([2, 4]);
  });

  test.each([
    [['--coverage-out', 'c.txt'], '--coverage-out has no effect here without --coverage'],
    [['--coverage', '--json', '-'], 'Name a file with --coverage-out'],
  ])('refuses %j', (args, message) => {
    expect(specEval(['test262', '.', ...args], { cwd: checkout() })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

test('spec-eval fuzz --coverage counts each generated program once, and leaves standard output to its JSON', () => {
  const options = ['--runs', '6', '--seed', '1', '--programs', 'plain', '--coverage', '--coverage-format', 'json'];
  const { stdout, stderr } = specEval(['fuzz', '--engine', 'reference,node', '--timeout', '60', ...options]);
  const report = JSON.parse(stdout);
  expect(report.programs).toBe(6);
  expect(stepOf(report, 'ClassDefinitionEvaluation', '1').count).toBeGreaterThanOrEqual(6);
  expect(stderr).toContain('node');
});
