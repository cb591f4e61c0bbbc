/** Libraries from npm, unmodified, give here what they give in Node. */
import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from '@babel/core';
import { expect, test } from 'vitest';
import { folderWith, specEval } from '../../src/testing/command-line.ts';

const require = createRequire(import.meta.url);
const sourceOf = (specifier) => readFileSync(require.resolve(specifier), 'utf8');
const programNamed = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');

/** Runs the program, and Node runs what `forNode` makes of it, in a folder that sees our node_modules. */
function expectSameOutput(name, { files = {}, forNode = (text) => text } = {}) {
  const cwd = folderWith({ ...files, 'ours.mjs': programNamed(name), 'node.mjs': forNode(programNamed(name)) });
  symlinkSync(fileURLToPath(new URL('../../node_modules', import.meta.url)), join(cwd, 'node_modules'), 'junction');
  const node = spawnSync(process.execPath, ['node.mjs'], { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
  const ours = specEval(['run', 'ours.mjs'], { cwd });
  expect([node.status, ours.status, ours.stderr]).toEqual([0, 0, node.stderr]);
  expect(node.stdout.split('\n').length).toBeGreaterThan(8);
  expect(ours.stdout).toBe(node.stdout);
}

test('acorn parses its own source', { timeout: 180_000 }, () => {
  const files = { 'source.mjs': `export default ${JSON.stringify(sourceOf('acorn'))};` };
  expectSameOutput('acorn.mjs', { files });
});

test('lodash', { timeout: 180_000 }, () => expectSameOutput('lodash.mjs'));

test('MobX, driven by standard decorators', { timeout: 180_000 }, () => {
  const plugins = [['@babel/plugin-proposal-decorators', { version: '2023-11' }]];
  expectSameOutput('mobx.mjs', { forNode: (text) => transformSync(text, { plugins, cwd: import.meta.dirname }).code });
});

test("Vue's reactivity", { timeout: 180_000 }, () => expectSameOutput('vue-reactivity.mjs'));

test('InversifyJS, with reflect-metadata', { timeout: 180_000 }, () => expectSameOutput('inversify.mjs'));
