import { execFileSync, spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, specEval } from '../testing/command-line.ts';

const shown = ({ stdout, stderr, status }) => ({ stdout, stderr, status });

// Another memory limit needs another thread than the one that is started ahead.
test.for([
  ['an empty file', '', '', 0],
  ['both streams', 'console.log({ a: 1 }); console.error("b")', '{ a: 1 }\n', 0],
  ['an exception', 'console.log(1); class A { #x; static m(o) { o.#x } } A.m({})', '1\n', 1],
  ['a syntax error', 'console.log(1); @', '', 1],
  ['a module', 'console.log(await import.meta.url.endsWith("a.js"))', 'true\n', 0],
  ['an import', 'import b from "./b.mjs"; console.log(b)', 'b\n2\n', 0],
  ['a long wait', 'console.log(1); const t = Date.now(); while (Date.now() < t + 200); console.log(2)', '1\n2\n', 0],
  [
    'a blocking wait',
    'console.log(Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200))',
    'timed-out\n',
    0,
  ],
  ['a late timer', 'console.log(1); setTimeout(console.log, 200, 2)', '1\n2\n', 0],
  ['deep recursion', 'console.log(1); const f = (n) => n && 1 + f(n - 1); console.log(f(20000))', '1\n20000\n', 0],
  ['a long source', `/*${' '.repeat(20_000)}*/ console.log(1)`, '1\n', 0],
])('run FILE does the same with and without options: %s', ([, source, stdout, status]) => {
  const cwd = folderWith({ 'a.js': source, 'b.mjs': 'console.log("b"); export default 2' });
  const bare = shown(specEval(['run', 'a.js'], { cwd }));
  expect(bare).toMatchObject({ stdout, status });
  expect(bare).toEqual(shown(specEval(['run', 'a.js', '--max-memory', '500'], { cwd })));
});

test('a file that cannot be read is named', () => {
  const { stderr, status } = specEval(['run', 'missing.js'], { cwd: folderWith({}) });
  expect([stderr, status]).toEqual(['spec-eval: cannot read missing.js: no such file or directory.\n', 2]);
});

test('values are coloured on request', () => {
  const options = { cwd: folderWith({ 'a.js': 'console.log(1)' }), env: { FORCE_COLOR: '1' } };
  expect(specEval(['run', 'a.js'], options).stdout).toBe('\x1b[33m1\x1b[39m\n');
});

test.runIf(process.platform === 'linux')('a full disk is reported', () => {
  const full = openSync('/dev/full', 'w');
  const options = { cwd: folderWith({ 'a.js': 'console.log(1)' }), stdio: ['ignore', full, 'pipe'], timeout: 20_000 };
  const { stderr, status } = specEval(['run', 'a.js'], options);
  closeSync(full);
  expect([stderr, status]).toEqual(['spec-eval: cannot write standard output: no space left on device.\n', 2]);
});

test.skipIf(process.platform === 'win32')('a program from a pipe is read once', () => {
  const cwd = folderWith({});
  execFileSync('mkfifo', ['a.js'], { cwd });
  const writer = spawn('sh', ['-c', 'echo "setTimeout(console.log, 100, 1)" > a.js'], { cwd });
  const { stdout } = specEval(['run', 'a.js'], { cwd, timeout: 20_000 });
  writer.kill();
  expect(stdout).toBe('1\n');
});
