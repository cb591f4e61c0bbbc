import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { chooseHost, run } from '../../engine.ts';
import { folderWith, specEval } from '../../testing/command-line.ts';
import { readProgram } from '../input/read-program.ts';

const fileOf = (text) => ({ name: 'a.js', text, goal: 'detect' as const, mayBeCommonJS: true });
const firstOf = (files) => readProgram(join(folderWith(files), Object.keys(files)[0]));

function runOf(program, options = {}) {
  let output = '';
  const outcome = run(program, { ...options, print: (_stream, text) => (output += text) });
  return { output, outcome };
}

describe('a file needs a name that it uses', () => {
  test.each([
    ['print(1)', 'shell', 'script'],
    ['assert.sameValue(1, 1); print(1)', 'test262', 'script'],
    ['/*---\nflags: [module]\n---*/', 'test262', 'module'],
    ['exports.a = 1', 'node', 'commonjs'],
    ['process.argv', 'node', 'commonjs'],
    ['function f(module) {} module.exports = f', 'node', 'commonjs'],
    ['{ let URL; } ({ URL })', 'node', 'commonjs'],
    ['if (require.main !== module) return;', 'node', 'commonjs'],
    ['console.log(typeof process); process.argv', 'node', 'commonjs'],
    ['try {} catch { global }', 'node', 'script'],
    ['class A { @(structuredClone) x }', 'node', 'script'],
    ['function main() { require("a"); }', 'node', 'script'],
    ['typeof window === "undefined" ? global : window', 'node', 'script'],
    ['export const a = process.env', 'node', 'module'],
    ['import "events"', 'node', 'module'],
  ])('%s', (text, host, format) => expect(chooseHost(fileOf(text))).toEqual({ host, format }));

  test.each([
    '// print(process)\n"require"; a.module; ({ URL: 1 }); global: for (;;) break global;',
    'print(1); function print() {}',
    'function f({ a: [process] = [] }) { return process; }',
    'function f() { process; { var process; } }',
    'for (const module of []) module; try {} catch (exports) { exports; } (class URL { a = URL; })',
    'import { a as process } from "data:text/javascript,export let a"; process',
    'globalThis.print = console.log; print(1)',
    'print = console.log; print(1)',
    'const log = typeof print === "function" ? print : console.log',
    'typeof exports === "object" ? (module.exports = 1) : 2',
    'if (globalThis.process) process.exit()',
    '"URL" in globalThis && new URL("a:")',
    'try { require("a"); } catch {}',
    'with ({ print() {} }) print()',
    'assert.strictEqual(1, 1)',
    'export {}; require("a")',
    'const a = "/*--- flags: [raw] ---*/"',
    '/*---------*/ /*--- a banner ---*/',
  ])('but not %s', (text) => expect(chooseHost(fileOf(text)).host).toBe('bare'));
});

test('a plain script sees nothing of any host', () => {
  const text = 'console.log(typeof require, typeof process, typeof print, typeof assert, typeof URL, Error().stack)';
  expect(runOf(fileOf(text)).output).toBe(`${Array(6).fill('undefined').join(' ')}\n`);
});

test('a script that needs Node only in code that does not run is still a global script', () => {
  const text = 'var a = 1; function never() { require("b"); } console.log(this.a, this === globalThis)';
  expect(runOf(fileOf(text)).output).toBe('1 true\n');
});

test('what a module imports counts, and none of it runs to tell', () => {
  const imports = (name, text) =>
    chooseHost(firstOf({ 'main.mjs': `import './${name}'; for (;;);`, [name]: text })).host;
  expect([imports('a.cjs', 'for (;;);'), imports('a.mjs', 'process.env'), imports('a.mjs', '')]).toEqual([
    'node',
    'node',
    'bare',
  ]);
});

test("a package's try is no guard", () => {
  const files = { 'main.mjs': 'import "./node_modules/a.mjs"', 'node_modules/a.mjs': 'try { new URL(""); } catch {}' };
  expect(chooseHost(firstOf(files)).host).toBe('node');
});

test('import() brings in the node host, unless it only asks whether there is one', () => {
  const outputOf = (text) => runOf(firstOf({ 'main.mjs': text, 'a.cjs': 'exports.a = typeof process' })).output;
  expect(outputOf('console.log(typeof process, (await import("./a.cjs")).a)')).toBe('undefined object\n');
  expect(outputOf('console.log((await import("node:util")).format("%d", 1))')).toBe('1\n');
  expect(outputOf('try { await import("node:util"); } catch { console.log("none"); }')).toBe('none\n');
  expect(outputOf('import("node:util").catch(() => console.log("none"))')).toBe('none\n');
});

test.each([
  ['print(1)', 'bare', 'print'],
  ['document.body', undefined, 'document'],
  ['require("fs")', undefined, 'node:fs'],
  ['import "node:util"', 'shell', 'node:util'],
  ['absent', undefined, undefined],
  ['require("absent")', undefined, undefined],
])('the outcome of %s tells what the host lacked', (text, host, missing) => {
  const { outcome } = runOf(fileOf(text), { host });
  expect([outcome.kind, outcome.missing]).toEqual(['uncaught', missing]);
});

describe('on the command line', () => {
  const files = { 'a.js': 'class A { a = 1 } new A(); console.log(typeof process === "object" && process.env)' };

  test.each([
    [['run', '--env', 'A=1', '--env', 'B=a=b', 'a.js'], 0, /^{ A: '1', B: 'a=b' }\n$/],
    [['a.js', '--host', 'node'], 0, /│ {}\n/],
    [['compare', 'a.js', '--semantics', 'fields=set', '--env', 'A=1'], 0, /{ A: '1' }[^]*{ A: '1' }/],
    [['coverage', '-e', 'print(1)', '--host', 'bare'], 1, /Pass --host shell/],
    [['run', '-e', 'document.title'], 1, /The DOM is not provided/],
    [['run', 'a.js', '--env', 'A'], 2, /--env takes K=V/],
    [['run', 'a.js', '--harness', '.'], 2, /there is no assert\.js in/],
  ])('%j', (args, status, pattern) => {
    const result = specEval(args, { cwd: folderWith(files) });
    expect(result.stdout + result.stderr).toMatch(pattern);
    expect(result.status).toBe(status);
  });
});
