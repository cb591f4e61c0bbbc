import { transformSync } from '@babel/core';
import { expect, test, vi } from 'vitest';
import { diff } from '#dist/index.js';
import { folderWith, specEval } from '../../testing/command-line.ts';
import { DIVERGENCES } from '../divergences/index.ts';

vi.setConfig({ testTimeout: 180_000 });

function diffIn(files, ...args) {
  const { status, stdout, stderr } = specEval(['diff', ...args, '--timeout', '100', '--format', 'json'], {
    cwd: folderWith(files),
  });
  const results = stdout && JSON.parse(stdout).files.flatMap((file) => file.results);
  return { status, stderr, results, verdicts: results && results.map(({ verdict }) => verdict) };
}

test('a transform is held to the reference, in the program and in what that imports', () => {
  const files = {
    'own.mjs': `export const keeps = { directEval: false };
      export default async (text) => {
        if (text.includes('refuse')) throw new SyntaxError('no');
        if (text.includes('break')) throw new RangeError('it broke');
        return text.replace('class', 'klass').replace('"old"', '"new"');
      };`,
    'fine.js': 'console.log(1)',
    'main.mjs': `console.log((await import('./lib.mjs')).default)`,
    'lib.mjs': 'export default "old"',
    'refused.js': 'var refuse',
    'broken.js': 'for (;;) break',
    'spoilt.js': 'class A { field }',
    'eval.js': `console.log(eval('"old"'))`,
  };
  const programs = ['fine.js', 'main.mjs', 'refused.js', 'broken.js', 'spoilt.js', 'eval.js'];
  const { status, verdicts } = diffIn(files, ...programs, '--transform', 'own.mjs');
  expect(verdicts).toEqual(['same', 'differs', 'differs', 'crash', 'differs', 'unsupported']);
  expect(status).toBe(1);
});

test("helpers come from the user's project, run in the program's realm, and are not transformed", () => {
  const files = {
    'node_modules/helpers/index.js': `exports.fail = () => { throw new TypeError('HELP'); };`,
    'own.mjs': `export default (text) => (text.includes('// by require') ? 'var { fail } = require("helpers");' :
      'import { fail } from "helpers";') + text.replace('null.x', 'fail()').replace('TypeError(', 'Error(');`,
  };
  const text = 'try { null.x } catch (e) { console.log(e instanceof TypeError, typeof require, this === globalThis) }';
  const elsewhere = folderWith({ 'a.js': text, 'b.js': `${text} // by require`, 'c.mjs': text });
  const programs = ['a.js', 'b.js', 'c.mjs'].map((name) => `${elsewhere}/${name}`);
  expect(diffIn(files, ...programs, '--transform', 'own.mjs').verdicts).toEqual(['same', 'same', 'same']);
});

test.each([
  ['export default 1', /default export must be a function/],
  [`export default String; export const inherits = 'bable'`, /inherits must be one of babel/],
  ['export default () => ({ code: "" })', /cannot run even .*must return a string/],
  [`export default (text) => 'import "absent";' + text`, /imports 'absent', which is not installed/],
])('a transform that cannot be driven is wrong usage: %s', (text, message) => {
  const { status, stderr } = diffIn({ 'own.mjs': text }, '-e', '1', '--transform', 'own.mjs');
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test('using runs on every transpiler that compiles it, and oxc finds its helpers', () => {
  const files = {
    'using-in-for-of.js': `const handle = { open: true, [Symbol.dispose]() { this.open = false; } };
      for (using each of [handle]) {}
      console.log(handle.open);`,
  };
  const { verdicts } = diffIn(files, 'using-in-for-of.js', '--engine', 'typescript,esbuild,swc,oxc');
  expect(verdicts).toEqual(['same', 'same', 'same', 'same']);
});

test("a transform can inherit Babel's known divergences", async () => {
  const plugins = [['@babel/plugin-proposal-decorators', { version: '2023-11' }]];
  const transform = (text) => transformSync(text, { configFile: false, sourceType: 'script', plugins }).code;
  const { example } = DIVERGENCES.find(
    ({ peers, dialects }) => peers.includes('babel') && dialects?.includes('2023-11'),
  );
  const options = { transform, allowKnown: true, timeoutSeconds: 100 };
  expect((await diff(example, options)).verdict).toBe('differs');
  expect((await diff(example, { ...options, inherits: 'babel' })).verdict).toBe('same');
  expect((await diff('print(process.env.A)', { ...options, env: { A: 'b' } })).actual.lines).toEqual(['b']);
});
