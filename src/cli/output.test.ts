import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { LAUNCHER, specEval } from '../testing/command-line.ts';

const BRAND_CHECK = 'class A { #x; static read(o) { return o.#x; } }\nconst a = new A();\nA.read(new Proxy(a, {}));';
const withEnvironment = (variables) => ({
  env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: '', ...variables },
});

test('the default trace of a three-line class is short, and says why a brand check failed', () => {
  const { status, stdout, stderr } = specEval(['-e', BRAND_CHECK], withEnvironment());
  expect(status).toBe(1);
  expect(stdout.split('\n').length).toBeLessThan(15);
  expect(stdout).toMatch(/throws TypeError: .* it is a proxy.* PrivateGet 2, §/);
  expect(stderr).toMatch(
    /o\.#x; } }\n +\| +\^{4}\nUncaught TypeError[^]*at read .*\n.*:3:1\nThrown by PrivateGet step 2/,
  );
});

test('a pipe gets colour only when it is forced', () => {
  const isColored = (variables) => specEval(['-e', 'class A {}'], withEnvironment(variables)).stdout.includes('\x1b[');
  expect([{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(isColored)).toEqual([false, true, false]);
});

test('an endless trace ends quietly when its reader has had enough', async () => {
  const child = spawn(process.execPath, [LAUNCHER, '--trace', 'classes', '-e', 'for (;;) class_ = class {};']);
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  expect([stderr, status]).toEqual(['', 0]);
});

test.each([
  ['[] + {}', '[object Object]\n'],
  ['({ a: 1n })', '{ a: 1n }\n'],
  ['console.log("first"); let a = 1;', 'first\nundefined\n'],
  ['require("node:path").basename("a/b")', 'b\n'],
])('run -p %s prints its value', (code, stdout) => {
  expect(specEval(['run', '-p', code], withEnvironment())).toMatchObject({ status: 0, stdout });
});

test('an unhandled rejection exits 1, and one that is handled in time does not', () => {
  const unhandled = specEval(['run', '-e', 'Promise.reject(new RangeError("lost"))'], withEnvironment());
  expect([unhandled.status, unhandled.stderr]).toEqual([1, expect.stringContaining('(in promise) RangeError: lost')]);
  expect(specEval(['run', '-e', 'const p = Promise.reject(); queueMicrotask(() => p.catch(() => {}))']).status).toBe(0);
});
