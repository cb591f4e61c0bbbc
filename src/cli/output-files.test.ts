import { existsSync, linkSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, specEval } from '../testing/command-line.ts';

const FILES = {
  'main.mjs':
    'import "./util.mjs"; import "./bare"; console.log("x =", 1); await import("./inert"); await import("./twin.mjs");',
  'util.mjs': 'export {};',
  'twin.mjs': 'export const twin = 1;',
  bare: 'export default 1;',
  inert: '// Only running the program shows that this is a module.\n1;',
  'data.json': '[1]',
  'package.json': '{ "name": "mine" }',
  'tsconfig.json': '// mine\n{ "compilerOptions": {}, }',
  'wide.json': Buffer.from('\ufeff{}', 'utf16le'),
  'index.html': '<!doctype html>\n<p>mine',
  '.npmrc': 'fund=false',
  'failures.txt': 'version: 1\nfailures: []',
  'ci.yaml': 'on: push',
  'suite/harness/assert.js': '',
  'suite/harness/sta.js': '',
  'suite/test/a.js': '/*---\ndescription: a\n---*/',
  'suite/test/b.js': '/*---\ndescription: b\n---*/',
};

function project() {
  const cwd = folderWith(FILES);
  linkSync(join(cwd, 'main.mjs'), join(cwd, 'hard-main.txt'));
  linkSync(join(cwd, 'twin.mjs'), join(cwd, 'hard-twin.txt'));
  symlinkSync('util.mjs', join(cwd, 'soft.txt'));
  return cwd;
}

test.for([
  'main.mjs --out main.mjs',
  'main.mjs --out hard-main.txt',
  'main.mjs --out util.mjs',
  'main.mjs --out bare',
  'main.mjs --out soft.txt',
  'main.mjs --out inert',
  'main.mjs --format html --out inert',
  'run main.mjs --out hard-twin.txt',
  'run main.mjs --out data.json',
  'run main.mjs --out tsconfig.json',
  'run main.mjs --out wide.json',
  'run main.mjs --out index.html',
  'run main.mjs --out .npmrc',
  'compare main.mjs --semantics fields=set --out inert',
  'coverage main.mjs --out inert',
  'diff main.mjs --out bare',
  'diff main.mjs --out inert',
  'fuzz --runs 1 --coverage --coverage-out ci.yaml',
  'test262 suite --json suite/test/a.js suite/test/b.js',
  'test262 suite --json package.json',
  'test262 suite --expected-failures failures.txt --json failures.txt',
  'test262 suite --expected-failures failures.txt --coverage --coverage-out failures.txt',
])('spec-eval %s loses nothing', (line) => {
  const cwd = project();
  const { status, stderr } = specEval(line.split(' '), { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining('would overwrite')]);
  for (const [name, text] of Object.entries(FILES)) expect(readFileSync(join(cwd, name))).toEqual(Buffer.from(text));
});

test.for([
  'run main.mjs --out result',
  'main.mjs --format json --out out.json',
  'util.mjs --format html --out out.html',
  'coverage util.mjs --format json --out out.json',
  'compare util.mjs --semantics fields=set --format json --out out.json',
  'test262 suite --workers 1 --json out.json',
])('spec-eval %s replaces its own output', (line) => {
  const cwd = project();
  expect([1, 2].map(() => specEval(line.split(' '), { cwd }).status)).toEqual([0, 0]);
});

test('fuzz --out - makes no folder', () => {
  const cwd = folderWith({});
  const { status, stderr } = specEval(['fuzz', '--runs', '1', '--out', '-'], { cwd });
  expect([status, stderr, existsSync(join(cwd, '-'))]).toEqual([2, expect.stringContaining('Name a folder'), false]);
});
