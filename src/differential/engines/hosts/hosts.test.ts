import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { readProgram } from '../../../host/input/read-program.ts';
import { STANDARD_SEMANTICS as semantics } from '../../../spec/semantics.ts';
import { folderWith, specEval } from '../../../testing/command-line.ts';
import { compareProgram } from '../../diff/index.ts';
import { CommandEngine, openEngine, openReference } from '../index.ts';
import { RuntimeEngine } from '../shells/runtime-engine.ts';

vi.setConfig({ testTimeout: 180_000 });
const options = { timeoutSeconds: 120 };
const [reference, node, quickjs, terser] = await Promise.all([
  openReference(options),
  ...['node', 'quickjs', 'terser'].map((name) => openEngine(name, options)),
]);
const runtime = new RuntimeEngine('runtime', { kind: 'node', version: '', path: process.execPath }, options);
afterAll(() => Promise.all([reference, node, quickjs, terser].map((engine) => engine.close())));

/** The first file is the program. */
async function compare(files, engines = [node, quickjs, terser, runtime], settings?) {
  const program = { ...readProgram(join(folderWith(files), Object.keys(files)[0])), settings };
  const { reference: expected, results } = await compareProgram({ reference, semantics }, engines, program);
  return { ...expected, results, verdicts: [...new Set(results.map(({ verdict }) => verdict))].join() };
}

test('every engine gets print', async () => {
  expect(await compare({ 'a.js': `print('a', [1, 2])` })).toMatchObject({ lines: ['a 1,2'], verdicts: 'same' });
});

test("every engine gets a test's harness, and its flags", async () => {
  const files = {
    'test/a.js': `/*---\nflags: [onlyStrict]\nincludes: [more.js]\n---*/\nassert(more); print((function () { return this; })());`,
    'harness/assert.js': 'function assert(value) { print(value); }',
    'harness/sta.js': '',
    'harness/more.js': 'const more = 5;',
  };
  expect(await compare(files)).toMatchObject({ lines: ['5', 'undefined'], verdicts: 'same' });
});

test('an assertion that fails on one engine alone is a difference', async () => {
  const files = { 'a.js': `const { name } = (() => class Long {})(); assert.sameValue(name.length, 4);` };
  const plain = { ...terser, run: (...run) => terser.run(...run), traits: {} };
  expect((await compare(files, [node, quickjs])).verdicts).toBe('same');
  expect((await compare(files, [plain])).verdicts).toBe('differs');
});

test('every engine gets CommonJS, assert and process', async () => {
  const files = {
    'a.js': `const assert = require('node:assert');
      assert.deepStrictEqual(structuredClone(new Map([[1, [2]]])), new Map([[1, [require('./b.cjs').two]]]));
      try { assert.equal(1, 2); } catch (error) { console.log(error instanceof Error, error.message); }
      try { require('absent'); } catch (error) { console.log(error.code); }
      Promise.resolve().then(() => { process.nextTick(console.log, 'late tick'); queueMicrotask(() => console.log('job')); });
      process.nextTick(() => process.stdout.write(process.env.WORD + '\\n'));
      process.on('exit', (code) => console.log(code, require.main === module, new EventTarget() instanceof Object));
      setTimeout(() => { try { process.exit(3); } finally { console.log('never'); } });`,
    'b.cjs': 'exports.two = 2;',
  };
  const { lines, verdicts } = await compare(files, [node, quickjs, terser], { env: { WORD: 'tick' } });
  expect(lines.slice(0, 7)).toEqual([
    'true 1 == 2',
    'MODULE_NOT_FOUND',
    'tick',
    'job',
    'late tick',
    '3 true true',
    'exit code 3',
  ]);
  expect(verdicts).toBe('same');
});

test('a module imports packages, CommonJS and node: modules', async () => {
  const files = {
    'a.mjs': `import { strictEqual } from 'node:assert'; import { two } from 'old'; strictEqual(two, 2); console.log(two);`,
    'node_modules/old/index.js': `exports.two = require('./two.json');`,
    'node_modules/old/two.json': '2',
  };
  expect(await compare(files)).toMatchObject({ lines: ['2'], verdicts: 'same' });
});

test("node has Node's import.meta.resolve, error codes and rule for JSON", async () => {
  const files = {
    'a.mjs': `console.log(import.meta.resolve('./none.js').endsWith('/none.js'));
      for (const name of ['./none.js', './b.json']) await import(name).catch((error) => console.log(error.code));`,
    'b.json': '1',
  };
  const lines = ['true', 'ERR_MODULE_NOT_FOUND', 'ERR_IMPORT_ATTRIBUTE_MISSING'];
  expect(await compare(files, [node])).toMatchObject({ lines, verdicts: 'same' });
});

test('an engine that cannot be given something says so, even if the program catches the error', async () => {
  const { results } = await compare({ 'a.js': `process; try { console.log(new URL('a:b').href); } catch {}` }, [
    node,
    quickjs,
  ]);
  expect(results.map(({ verdict }) => verdict)).toEqual(['same', 'unsupported']);
  expect(results[1].observation.ending.detail).toBe('URL');
});

test.each([
  ['document.title', 'document'],
  [`import 'node:fs'`, 'node:fs'],
  [`import 'absent'`, 'absent'],
  [`(async () => describe('a'))()`, 'describe'],
  ['/*---\nincludes: [more.js]\n---*/', 'more.js'],
])('there is no verdict on %j', async (text, missing) => {
  expect(await compare({ 'a.js': text }, [node])).toMatchObject({ missing, verdicts: 'unknown' });
});

test('the command line takes --host, and fails where there is no verdict', () => {
  const { status, stdout } = specEval([
    'diff',
    '-e',
    'print(1)',
    '--host',
    'bare',
    '--engine',
    process.execPath,
    '--timeout',
    '100',
  ]);
  expect([status, stdout]).toEqual([3, expect.stringContaining('the reference stopped for want of print')]);
});

test.skipIf(process.platform === 'win32')("a plain Error in SpiderMonkey's words is no crash", async () => {
  const shell = new CommandEngine(
    `"${process.execPath}" {} 2>/dev/null; echo '/a.js:1:7 Error: x' >&2; exit 3`,
    options,
  );
  expect((await shell.run(`throw new Error('x')`)).ending).toMatchObject({ kind: 'threw', error: 'Error' });
});
