import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { folderWith, specEval } from '../../testing/command-line.ts';
import { areAmong, differencesOf } from './differences.ts';

vi.setConfig({ testTimeout: 600_000 });

const tool = (...swaps) =>
  `export default (text) => text${swaps.map(([from, to]) => `.replaceAll(${from}, ${JSON.stringify(to)})`).join('')};`;
const NULLISH = ["'??'", '||'];

function project(files) {
  const cwd = folderWith(files);
  return {
    run: (line) => specEval([...line.split(' '), '--timeout', '120'], { cwd }),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    write: (name, text) => writeFileSync(join(cwd, name), text),
  };
}

test('diff accepts what is on file, fails on a fault behind it, and tells of a fix', () => {
  const { run, read, write } = project({ 'a.js': 'console.log(0 ?? 1); console.log(5 % 3);', 't.mjs': tool(NULLISH) });
  const line = 'diff a.js --transform t.mjs --baseline b.json';
  expect(run(`${line} --update-baseline`).status).toBe(0);
  expect(JSON.parse(read('b.json')).accepted).toMatchObject([
    { file: 'a.js', differences: ['does not print: 0', 'prints: 1'] },
  ]);
  expect(run(line).status).toBe(0);
  write('t.mjs', tool(NULLISH, ["'%'", '*']));
  expect(run(line)).toMatchObject({ status: 1, stderr: expect.stringContaining('1 new divergence') });
  write('t.mjs', tool());
  expect(run(line)).toMatchObject({ status: 0, stderr: expect.stringContaining('Fixed: ') });
  run(`${line} --update-baseline`);
  expect(JSON.parse(read('b.json'))).toEqual({ version: 1, accepted: [] });
});

test.for([
  ['{"name":"mine"}', 'would overwrite', 'node'],
  ['{"version":2,"accepted":[]}', 'needs a later spec-eval', 'node'],
  ['{"version":1,"accepted":[{"engine":"node"}]}', 'entry 1 needs', 'node'],
  ['{"version":1,"accepted":[]}', 'no engine named', 'nothing'],
])('an update that fails leaves %s as it is', ([text, message, engine]) => {
  const { run, read } = project({ 'b.json': text });
  const { status, stderr } = run(`diff -e 1 --engine ${engine} --baseline b.json --update-baseline`);
  expect([status, stderr, read('b.json')]).toEqual([2, expect.stringContaining(message), text]);
});

test('a change of order is a difference, and one entry excuses one occurrence', () => {
  const printing = (...lines) => ({ lines, ending: { kind: 'completed' as const } });
  expect(differencesOf(printing('a', 'b'), printing('b', 'a'))).toEqual(['prints too early: b']);
  expect([areAmong(['a'], ['a', 'b']), areAmong(['a', 'a'], ['a', 'b'])]).toEqual([true, false]);
});

test('test262 groups the failures on a transform, and a baseline accepts only those', () => {
  const file = (body, more = '') => `/*---\ndescription: a test\n${more}---*/\n${body}\n`;
  const { run, write } = project({
    'harness/assert.js': 'function assert(ok) { if (!ok) throw new Error("wrong"); }',
    'harness/sta.js': '',
    'test/a.js': file('assert((0 ?? 1) === 0);'),
    'test/b.js': file('assert((false ?? 1) === false);'),
    'test/c.js': file('assert(5 % 3 === 2);'),
    'test/d.js': file('let a; let a;', 'negative:\n  phase: parse\n  type: SyntaxError\n'),
    't.mjs': tool(NULLISH),
  });
  const line = 'test262 . --transform t.mjs --workers 1 --baseline b.json';
  const { status, stdout } = run(`${line} --update-baseline --json -`);
  const [{ total, groups }] = JSON.parse(stdout).engines;
  expect([status, total.passed, groups.map(({ tests }) => tests)]).toEqual([0, 2, [['a.js', 'b.js']]]);
  expect(groups[0].example.difference.steps).not.toEqual([]);
  write('t.mjs', tool(NULLISH, ["'%'", '*']));
  expect(run(line)).toMatchObject({ status: 1, stdout: expect.stringContaining('1 passed, 1 failed, 2 accepted') });
});
