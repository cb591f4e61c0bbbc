import { execFile } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import fc from 'fast-check';
import { afterAll, describe, expect, test, vi } from 'vitest';
import * as library from '#dist/index.js';

vi.setConfig({ testTimeout: 120_000 });
const { compare, diff, programs, run, trace } = library;
const PATIENT = { timeoutSeconds: 100 };
const SETTER = readFileSync(new URL('../../examples/define-vs-set.js', import.meta.url), 'utf8');
const folder = mkdtempSync(join(tmpdir(), 'spec-eval library é-'));
afterAll(() => rmSync(folder, { recursive: true }));

const children = [];
subscribe('child_process', (message) => children.push(message.process));

async function all(events) {
  const list = [];
  for await (const event of events) list.push(event);
  return list;
}

test('it exports what is promised, and no more', () => {
  expect(Object.keys(library).sort()).toEqual(['compare', 'diff', 'fuzz', 'programs', 'run', 'shrink', 'trace']);
});

describe('run', () => {
  test('gives both streams and the outcome', async () => {
    expect(await run('console.log(1); console.error("é"); setTimeout(() => console.log([2]))')).toEqual({
      stdout: '1\n[ 2 ]\n',
      stderr: 'é\n',
      outcome: { kind: 'completed' },
    });
    expect((await run({ name: 'a.js', text: '\nthrow new RangeError("no")' })).outcome).toMatchObject({
      kind: 'uncaught',
      origin: 'exception',
      error: { name: 'RangeError', message: 'no' },
      loc: { file: 'a.js', line: 2 },
    });
    expect((await run('Promise.reject(7)')).outcome).toMatchObject({ origin: 'rejection', value: '7' });
    expect((await run('let a; let a')).outcome).toMatchObject({ kind: 'syntax-error', loc: { line: 1, column: 12 } });
  });

  test('takes a goal, a file, text with a path, and semantics', async () => {
    writeFileSync(join(folder, 'dep.mjs'), 'export default 5; console.log("dep")');
    expect((await run({ text: 'console.log(typeof this)', goal: 'module' })).stdout).toBe('undefined\n');
    expect((await run({ path: join(folder, 'dep.mjs') })).stdout).toBe('dep\n');
    const text = 'import five from "./dep.mjs"; console.log(five)';
    expect((await run({ text, path: join(folder, 'unsaved.js') })).stdout).toBe('dep\n5\n');
    expect((await run(SETTER, { semantics: { fields: 'set' } })).stdout).toContain('the setter got 1');
  });

  test('shares no state, between concurrent calls or later ones', async () => {
    const program = (n) => `console.log(${n}, [].mark, typeof seen); Array.prototype.mark = 1; var seen = 1`;
    const results = await Promise.all(Array.from({ length: 40 }, (_, n) => run(program(n), PATIENT)));
    expect(results.map(({ stdout }) => stdout)).toEqual(results.map((_, n) => `${n} undefined undefined\n`));
  });

  test('reads a module anew in each run', async () => {
    for (const value of [1, 2]) {
      writeFileSync(join(folder, 'changing.mjs'), `console.log(${value})`);
      expect((await run({ text: 'import "./changing.mjs"', path: join(folder, 'a.js') })).stdout).toBe(`${value}\n`);
    }
  });

  test('recurses 10,000 deep', async () => {
    const { stdout } = await run('const f = (n) => (n ? 1 + f(n - 1) : 0); console.log(f(10000))', PATIENT);
    expect(stdout).toBe('10000\n');
  });

  test.for([
    ['time', 'for (;;);', { timeoutSeconds: 2 }],
    ['memory', 'for (const kept = []; ; ) kept.push(new Uint8Array(1e6).fill(1));', { ...PATIENT, maxMegabytes: 64 }],
    ['output', 'for (const line = "x".repeat(1e5); ; ) console.log(line);', PATIENT],
  ])('ends at the limit on %s, with the output so far', async ([limit, text, options]) => {
    const { stdout, outcome } = await run(`console.log('before'); ${text}`, options);
    expect(outcome).toMatchObject({ kind: 'limit', limit });
    expect(stdout.slice(0, 7)).toBe('before\n');
    expect((await run('console.log(1)')).stdout).toBe('1\n');
  });

  test('refuses source that is too large or too deep', async () => {
    for (const text of [' '.repeat(33 * 2 ** 20), '['.repeat(1e6)]) {
      expect((await run(text, PATIENT)).outcome).toMatchObject({ kind: 'limit', limit: 'source' });
    }
  });
});

describe('trace', () => {
  test('gives the chosen steps, the output and the outcome', async () => {
    const events = await all(trace(SETTER, { trace: ['DefineField'], ...PATIENT }));
    expect(events[0]).toMatchObject({ event: 'start', version: 1 });
    expect(events.filter(({ event }) => event === 'enter').map(({ op }) => op)).toEqual(['DefineField']);
    expect(events.slice(-2)).toEqual([
      { event: 'output', stream: 'stdout', text: 'Derived { size: 1 }\n' },
      { event: 'end', outcome: { kind: 'completed' } },
    ]);
  });

  test('streams an endless program, waits for its consumer, and lets it call the library', async () => {
    let count = 0;
    for await (const { event } of trace('for (;;) new (class { a; })();', { timeoutSeconds: 3 })) {
      expect(event).not.toBe('end');
      if (++count === 1) await run('for (;;);', { timeoutSeconds: 3.5 });
      if (count === 8000) break;
    }
    expect(count).toBe(8000);
  });

  test('stops the program when the consumer stops', async () => {
    const killed = () => children.filter(({ signalCode }) => signalCode !== null).length;
    await expect.poll(() => children.filter((child) => child.killed).length - killed(), { timeout: 60_000 }).toBe(0);
    const before = killed();
    for await (const { event } of trace('console.log(); for (;;);', PATIENT)) if (event === 'output') break;
    await expect.poll(killed, { timeout: 60_000 }).toBe(before + 1);
  });

  test('ends with the limit', async () => {
    const events = await all(trace('class A {} for (;;);', { timeoutSeconds: 2 }));
    expect(events.some(({ op }) => op === 'ClassDefinitionEvaluation')).toBe(true);
    expect(events.at(-1).outcome).toMatchObject({ kind: 'limit', limit: 'time' });
  });
});

test('compare says where two semantics part, or what they printed before a limit', async () => {
  const semantics = { fields: 'set' };
  const comparison = await compare(SETTER, { semantics, ...PATIENT });
  expect(comparison).toMatchObject({ kind: 'compared', differs: true, parting: { at: { op: 'DefineField' } } });
  expect(await compare('1', { semantics })).toMatchObject({ kind: 'compared', differs: false });
  expect(await compare(`${SETTER}; while (!new Derived().size);`, { semantics, timeoutSeconds: 3 })).toMatchObject({
    kind: 'limit',
    output: { standard: 'Derived { size: 1 }\n', alternative: expect.stringMatching(/^the setter got 1\n/) },
  });
});

test('diff holds an engine, a command or a transform to the reference', async () => {
  const verdict = async (text, options) => (await diff(text, { ...PATIENT, ...options })).verdict;
  expect(await verdict(SETTER)).toBe('same');
  expect(await verdict(SETTER, { command: `"${process.execPath}" {}` })).toBe('same');
  expect(await verdict(SETTER, { semantics: { fields: 'set' }, allowKnown: true })).toBe('differs');
  expect(await verdict('console.log(Math.random())')).toBe('unknown');
  expect(await verdict('console.log(typeof Symbol.metadata)', { transform: async (text) => text })).toBe('same');
  expect(await verdict('console.log(1)', { transform: () => 'console.log(2)' })).toBe('differs');
  expect(await verdict('let a; let a', { transform: () => JSON.parse('{') })).toBe('same');
  await expect(verdict('1', { transform: () => null.code })).rejects.toThrow(/reading 'code'/);
});

test('programs are the same for a seed, and have decorators on request', () => {
  const sample = (options) => fc.sample(programs(options), { seed: 1, numRuns: 10 }).join('');
  expect(sample()).toBe(sample({ decorators: false }));
  expect(sample({ decorators: '2023-11' })).toMatch(/@\w/);
});

test.for([
  [() => run(), /program must be a string/],
  [() => run(Buffer.from('1')), /program must be a string/],
  [() => run({}), /text or a path/],
  [() => run({ text: '', goal: 'esm' }), /goal must be/],
  [() => run({ path: join(folder, 'absent.js') }), /absent\.js/],
  [() => run('', { timeout: 1 }), /cannot have 'timeout'.*timeoutSeconds/],
  [() => run('', { timeoutSeconds: NaN }), /timeoutSeconds must be above 0/],
  [() => run('', { maxMegabytes: '1' }), /maxMegabytes must be of type number/],
  [() => run('', { semantics: { field: 'set' } }), /Did you mean fields/],
  [() => trace('', { trace: 'PrivateGett' }), /Did you mean PrivateGet/],
  [() => trace('', { lines: '9-1' }), /^lines takes/],
  [() => compare(''), /needs semantics/],
  [() => diff('', { engine: 'nod' }), /nearest is node/],
  [() => diff('', { engine: 'node', transform: String }), /only one of engine and transform/],
  [() => diff('', { transform: () => ({ code: '' }) }), /must return a string/],
  [() => programs({ decorators: true }), /there are 2023-11/],
])('a bad argument is named: %#', async ([call, message]) => {
  await expect(async () => call()).rejects.toThrow(message);
});

test('it keeps a process alive while a call is pending, and no longer', async () => {
  const script = `
    import { diff, run, trace } from ${JSON.stringify(new URL('../../dist/index.js', import.meta.url).href)};
    await trace('for (;;);', { timeoutSeconds: Infinity })[Symbol.asyncIterator]().next();
    console.log((await diff('1', { timeoutSeconds: Infinity })).verdict, (await run('console.log(1)')).stdout);`;
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], {
    timeout: 100_000,
  });
  expect(stdout).toBe('same 1\n\n');
});

test('a run takes a host and its environment, and tells the exit code', async () => {
  const text = 'console.log(process.env); process.exitCode = 3;';
  expect(await run(text, { ...PATIENT, env: { A: 'b' } })).toEqual({
    stdout: "{ A: 'b' }\n",
    stderr: '',
    outcome: { kind: 'completed', exitCode: 3 },
  });
  expect((await run(text, { ...PATIENT, host: 'bare' })).outcome).toMatchObject({ error: { name: 'ReferenceError' } });
  await expect(run(text, { host: 'deno' })).rejects.toThrow(/host must be one of bare, node/);
  await expect(run(text, { env: { A: 1 } })).rejects.toThrow(/env must hold only strings/);
});
