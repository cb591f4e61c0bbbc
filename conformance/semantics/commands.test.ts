import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith, specEval } from '../../src/testing/command-line.ts';

const casePath = (name) => fileURLToPath(new URL(`../cases/${name}`, import.meta.url));

test('run takes --semantics more than once', () => {
  const switches = ['--semantics', 'fields=set', '--semantics', 'decorator-this=undefined'];
  const { stdout } = specEval(['run', casePath('define-vs-set.js'), ...switches]);
  expect(stdout).toBe(readFileSync(casePath('define-vs-set.set.out'), 'utf8'));
});

test('the text trace flags a changed step, and an exception that it throws', () => {
  const text = 'class A { static #x = Object.freeze(this); }';
  const { stdout } = specEval(['-e', text, '--trace', 'private', '--semantics', 'private-on-non-extensible=throw']);
  const flag = '[non-standard: private-on-non-extensible=throw]';
  expect(stdout).toContain(`4. added, but only to an extensible object ${flag}\n`);
  expect(stdout).toContain(`thrown by PrivateFieldAdd step 4 ${flag}\n`);
});

test('test262 runs the tests of nonextensible-applies-to-private only under its switch', () => {
  const checkout = folderWith({
    'harness/assert.js': '',
    'harness/sta.js': '',
    'test/a.js': `/*---
features: [nonextensible-applies-to-private]
negative: { phase: runtime, type: TypeError }
---*/
class A { static #x = Object.freeze(this); }`,
  });
  const summaryUnder = (value) =>
    specEval(['test262', checkout, '--workers', '1', '--semantics', `private-on-non-extensible=${value}`]).stdout;
  expect(summaryUnder('allow')).toContain('0 passed, 0 failed, 1 skipped');
  expect(summaryUnder('throw')).toContain('1 passed, 0 failed, 0 skipped');
});
