import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../engine.ts';
import { readProgram } from '../../host/input/read-program.ts';
import { folderWith } from '../../testing/command-line.ts';

const HARNESS = {
  'harness/assert.js': 'var assert = { sameValue(a, b) { if (a !== b) throw new Error("from the checkout"); } };',
  'harness/sta.js': '',
  'harness/helper.js': 'var helper = 1;',
};

function runTest(text, files = {}, options = () => ({})) {
  const folder = folderWith({ 'test/a/t.js': text, ...files });
  let output = '';
  const print = (_stream, printed) => (output += printed);
  const outcome = run(readProgram(join(folder, 'test/a/t.js')), { print, ...options(folder) });
  return { output, ...outcome, message: outcome.error?.message };
}

const withMatter = (matter, code) => `// A test.\n/*---\n${matter}\n---*/\n${code}`;

test('the harness is found above the file, and an error points at the test', () => {
  const result = runTest(withMatter('includes: [helper.js]', 'assert.sameValue(helper, 2);'), HARNESS);
  expect(result).toMatchObject({ message: 'from the checkout', excerpt: { line: 5, column: 1 }, frames: [{}] });
});

test('a harness elsewhere has to be named', () => {
  const text = withMatter('includes: [helper.js]', 'print(helper)');
  const files = Object.fromEntries(Object.entries(HARNESS).map(([name, code]) => [`other/${name}`, code]));
  expect(runTest(text, files)).toMatchObject({ message: expect.stringContaining('--harness'), missing: 'helper.js' });
  expect(runTest(text, files, (folder) => ({ harness: join(folder, 'other/harness') })).output).toBe('1\n');
});

test.each([
  ['flags: [onlyStrict]', 'print((function () { return this; })())', 'undefined\n'],
  ['flags: [module]', 'import "./t_FIXTURE.js"; print(this)', 'fixture\nundefined\n'],
  [
    'flags: [raw]',
    'print(typeof assert, typeof $262.createRealm().global.Array, typeof process)',
    'undefined function undefined\n',
  ],
  [
    'flags: [async]',
    'Promise.reject(); Promise.resolve().then($DONE); setInterval(() => {});',
    'Test262:AsyncTestComplete\n',
  ],
  [
    'negative:\n  phase: parse\n  type: SyntaxError',
    '$DONOTEVALUATE(); let a, a;',
    /^As the test expects, SyntaxError in the parse phase at line 7/,
  ],
  [
    'negative:\n  phase: runtime\n  type: Test262Error',
    'throw new Test262Error();',
    /Test262Error in the runtime phase/,
  ],
])('%j passes', (matter, code, output) => {
  const result = runTest(withMatter(matter, code), { 'test/a/t_FIXTURE.js': 'print("fixture")' });
  expect(result.kind).toBe('completed');
  expect(result.output).toMatch(output);
});

test.each([
  ['flags: [async]', '', /without calling \$DONE/],
  ['flags: [async]', '$DONE(new TypeError("late"))', /the test failed: TypeError: late/],
  [
    'negative:\n  phase: parse\n  type: SyntaxError',
    'eval("(")',
    /expected SyntaxError in the parse phase, but in the runtime/,
  ],
  ['flags: async', '', /cannot read the front matter.*flags must be a list/],
  ['includes: [../test/a/t.js]', '', /not the name of a file of the harness/],
])('%j with %j fails', (matter, code, message) => {
  expect(runTest(withMatter(matter, code), matter.startsWith('includes') ? HARNESS : {}).message).toMatch(message);
});

test.each([
  ['assert.sameValue(0, -0, "zero")', 'zero: expected -0, but got 0'],
  ['assert.notSameValue(NaN, NaN)', 'expected anything but NaN'],
  ['assert(1)', 'expected true, but got 1'],
  ['assert.throws(Error, () => null.a)', 'expected Error, but TypeError was thrown'],
  ['assert.throws(Error, () => {})', 'expected Error, but nothing was thrown'],
  ['assert.compareArray([1], [1, 2])', 'expected the elements of [ 1, 2 ], but got [ 1 ]'],
  ['assert.throwsAsync(Error, async () => {})', 'expected Error, but the promise was fulfilled'],
])('a snippet has assertions of our own: %s', (text, message) => expect(runTest(text).message).toBe(message));
