import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseExpectedFailures } from './expected-failures.ts';
import { formatSummary, Tally } from './summary.ts';

test('a reason excuses a failure or a timeout, but neither a pass nor a fault', () => {
  const tally = new Tally(
    parseExpectedFailures('{ version: 1, failures: [{ reason: why, tests: [a/1.js, a/2.js, a/3.js, a/4.js] }] }'),
  );
  tally.add('a/4.js', { status: 'fault', message: 'broken' });
  tally.add('a/3.js', { status: 'pass' });
  tally.add('a/2.js', { status: 'timeout', message: 'slow' });
  tally.add('a/1.js', { status: 'failure', message: 'wrong' });
  tally.add('b/c/d/5.js', { status: 'pass' });
  tally.add('b/c/6.js', { status: 'skip', feature: 'Temporal' });
  const summary = tally.summary();
  expect(summary.areas).toEqual({
    a: { passed: 0, failed: 2, skipped: 0, expectedFailures: 2 },
    'b/c': { passed: 1, failed: 0, skipped: 1, expectedFailures: 0 },
  });
  expect(summary.skippedByFeature).toEqual({ Temporal: 1 });
  expect(formatSummary(summary).split('\n')).toEqual([
    'FAIL a/3.js',
    '  passes, but is listed as an expected failure',
    'FAIL a/4.js',
    '  broken',
    '2 expected failures',
    '1 passed, 2 failed, 1 skipped',
    '',
  ]);
});

test.each([
  ['{ version: 2, failures: [] }', 'version must be 1'],
  ['{ version: 1, failures: [{ tests: [a.js] }] }', 'entry 1 has no reason'],
  ['{ version: 1, failures: [{ reason: why }] }', 'entry 1 has no list of tests'],
  ['{ version: 1, failures: [{ reason: why, tests: [a.js, a.js] }] }', 'a.js is listed twice'],
])('rejects the expected failures %s', (text, message) => {
  expect(() => parseExpectedFailures(text)).toThrow(message);
});

test("the project's own expected failures are well formed", () => {
  const text = readFileSync(new URL('../../conformance/test262/expected-failures.yaml', import.meta.url), 'utf8');
  for (const id of parseExpectedFailures(text).keys())
    expect(id).toMatch(/^(annexB|built-ins|harness|language)\/.*\.js$/);
});
