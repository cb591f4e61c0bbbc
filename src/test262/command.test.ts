import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const LAUNCHER = fileURLToPath(new URL('../../bin/spec-eval.js', import.meta.url));
const root = mkdtempSync(join(tmpdir(), 'spec-eval-test262-'));

const source = (frontMatter, body) => `/*---\n${frontMatter}\n---*/\n${body}`;
const negative = (phase, type) => `negative: { phase: ${phase}, type: ${type} }`;
const IS_STRICT = '(function () { return this === undefined; })()';

const HARNESS = {
  'assert.js': 'var loaded = ["assert"]; function check(ok) { if (!ok) throw new Error("check failed"); }',
  'sta.js': 'loaded.push("sta");',
  'doneprintHandle.js': `loaded.push("done");
    function $DONE(error) { print(error ? "Test262:AsyncTestFailure:" + error : "Test262:AsyncTestComplete"); }`,
  'a.js': 'loaded.push("a");',
  'b.js': 'loaded.push("b");',
  'throws.js': 'null.x;',
};

const PASSING = {
  'only-strict.js': source('flags: [onlyStrict]', `check(${IS_STRICT});`),
  'no-strict.js': source('flags: [noStrict]', `check(!${IS_STRICT});`),
  'raw.js': source('flags: [raw]', `if (typeof check !== 'undefined' || ${IS_STRICT}) throw 0;`),
  'includes.js': source(
    'flags: [async]\nincludes: [b.js, a.js]',
    'check(loaded.join() === "assert,sta,done,b,a"); Promise.resolve().then(() => $DONE());',
  ),
  'isolated.js': source('', 'check(!Object.prototype.mark); Object.prototype.mark = true;'),
  'unhandled-rejection.js': source('', 'Promise.reject(1);'),
  'negative-parse.js': source(negative('parse', 'SyntaxError'), 'let a; let a;'),
  'negative-runtime.js': source(negative('runtime', 'ReferenceError'), 'missing;'),
  'negative-resolution.js': source(
    `flags: [module]\n${negative('resolution', 'SyntaxError')}`,
    'import { absent } from "./dep_FIXTURE.js";',
  ),
  'module.js': source('flags: [module]', 'import { one } from "./dep_FIXTURE.js"; check(one === 1 && !this);'),
  'self-import.js': source('flags: [module]', 'import "./self-import.js"; check(loaded.push("self") === 3);'),
  'dynamic-import.js': source('flags: [async]', 'import("./dep_FIXTURE.js").then((m) => $DONE(m.one !== 1));'),
  'host.js': source(
    '',
    `var other = $262.createRealm();
    check($262.global === globalThis && other.global.Array !== Array && other.global.$262 === other);
    check(other.evalScript('var made = 1; 2') === 2 && other.global.made === 1 && typeof made === 'undefined');
    try { other.evalScript('(') } catch (error) { var thrown = error; }
    check(thrown instanceof other.global.SyntaxError);
    check(typeof $262.IsHTMLDDA === 'undefined' && $262.IsHTMLDDA() === null);
    $262.gc();`,
  ),
};

const FAILING = {
  'fails-when-strict.js': [source('', `check(!${IS_STRICT});`), 'strict, line 4: Error: check failed'],
  'fails-when-sloppy.js': [source('', `check(${IS_STRICT});`), 'sloppy, line 4: Error: check failed'],
  'wrong-phase.js': [source(negative('parse', 'SyntaxError'), 'eval("(");'), 'in the runtime phase got SyntaxError'],
  'wrong-type.js': [source(negative('runtime', 'RangeError'), 'null.x;'), 'got TypeError'],
  'no-error.js': [source(negative('runtime', 'TypeError'), ''), 'nothing was thrown'],
  'harness-error.js': [source(`includes: [throws.js]\n${negative('runtime', 'TypeError')}`, ''), 'harness phase'],
  'missing-include.js': [source('includes: [absent.js]', ''), 'absent.js'],
  'never-done.js': [source('flags: [async]', ''), 'without calling $DONE'],
  'done-then-failed.js': [source('flags: [async]', '$DONE(); $DONE("late");'), 'late'],
  'module-throws-late.js': [source('flags: [module]', 'await 0; throw 7;'), 'threw 7'],
  'module-never-ends.js': [source('flags: [module]', 'await new Promise(() => {});'), 'never settled'],
};

function write(path, text) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

function test262(...args) {
  return spawnSync(process.execPath, [LAUNCHER, 'test262', ...args], { cwd: root, encoding: 'utf8' });
}

beforeAll(() => {
  for (const [name, text] of Object.entries(HARNESS)) write(`suite/harness/${name}`, text);
  for (const [name, text] of Object.entries(PASSING)) write(`suite/test/good/${name}`, text);
  for (const [name, [text]] of Object.entries(FAILING)) write(`suite/test/bad/${name}`, text);
  write('suite/test/good/dep_FIXTURE.js', 'export const one = 1;');
  write('suite/test/good/skipped.js', source('features: [class, Temporal]', 'throw 0;'));
  write('bare/test/a-endless.js', source('', 'for (;;);'));
  write('bare/test/b-fine.js', source('', 'check(true);'));
});
afterAll(() => rmSync(root, { recursive: true }));

describe('a run of the whole tree', () => {
  let run, summary;
  beforeAll(() => {
    run = test262('suite', '--workers', '2', '--json', 'summary.json');
    summary = JSON.parse(readFileSync(join(root, 'summary.json'), 'utf8'));
  });

  test('counts files, and ends with the totals', () => {
    const [passed, failed] = [Object.keys(PASSING).length, Object.keys(FAILING).length];
    expect(summary.failures.filter(({ test }) => test.startsWith('good/'))).toEqual([]);
    expect(summary.version).toBe(1);
    expect(summary.areas.good).toEqual({ passed, failed: 0, skipped: 1, expectedFailures: 0 });
    expect(run.stdout.endsWith(`\n${passed} passed, ${failed} failed, 1 skipped\n`)).toBe(true);
    expect(run.status).toBe(1);
  });

  test.each(Object.entries(FAILING))('fails %s', (name, [, message]) => {
    expect(summary.failures.find(({ test }) => test === `bad/${name}`)?.message).toContain(message);
  });
});

test('an endless loop costs only its own test', () => {
  const { stdout } = test262('bare', '--harness', 'suite/harness', '--workers', '1', '--timeout', '2');
  expect(stdout).toBe('FAIL a-endless.js\n  timed out after 2 s\n1 passed, 1 failed, 0 skipped\n');
});

test('paths are relative to the test folder, the checkout or the current folder, and shards divide them', () => {
  const paths = ['good/raw.js', 'test/good/isolated.js', 'suite/test/good/module.js', 'test/good/raw.js'];
  expect(test262('suite', ...paths, '--shard', '1/2').stdout).toBe('2 passed, 0 failed, 0 skipped\n');
  expect(test262('suite', ...paths, '--shard', '2/2', '--traced').stdout).toBe('1 passed, 0 failed, 0 skipped\n');
});

test('a module that imports itself is one module, even through a symbolic link', () => {
  symlinkSync(join(root, 'suite'), join(root, 'link'), 'junction');
  expect(test262('link', 'good/self-import.js').stdout).toBe('1 passed, 0 failed, 0 skipped\n');
});

test('an expected failure does not fail the run', () => {
  write('expected.yaml', '{ version: 1, failures: [{ reason: why, tests: [bad/no-error.js] }] }');
  const { stdout, status } = test262('suite', 'bad/no-error.js', '--expected-failures', 'expected.yaml');
  expect([stdout, status]).toEqual(['1 expected failure\n0 passed, 0 failed, 0 skipped\n', 0]);
});

test.each([
  [['absent'], 'it has no test folder'],
  [['bare'], '--harness'],
  [['suite', 'absent'], 'cannot find absent'],
  [['suite', '--shard', '3/2'], '--shard takes i/n'],
  [['suite', '--workers', '0'], '--workers takes'],
  [['suite', '--json', 'absent/summary.json'], 'cannot write absent/summary.json'],
])('refuses %j', (args, message) => {
  const { stderr, status } = test262(...args);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});
