/** What `--format html` writes. The tests in conformance/browser open it. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseDocument, DomUtils } from 'htmlparser2';
import { expect, test } from 'vitest';
import { folderWith, specEval } from '../../testing/command-line.ts';
import { SourceFile } from '../../trace/index.ts';
import { createRecordWriter, MAX_PRINTED_TEXT, MAX_SOURCE_TEXT } from './records.ts';

const scriptsOf = (html) => DomUtils.getElementsByTagName('script', parseDocument(html));
const dataOf = (html) => JSON.parse(DomUtils.textContent(scriptsOf(html)[0]));

test("the program's text cannot end the element that holds it", () => {
  const code = 'console.log("</script><script>1</script><!--"); throw new Error("</p><script>");';
  const { status, stdout, stderr } = specEval(['-e', code, '--format', 'html']);
  expect([status, scriptsOf(stdout).length, dataOf(stdout).files[0].text]).toEqual([1, 2, code]);
  expect(stdout).not.toContain('<!--');
  expect(stderr).toContain('Uncaught Error: </p><script>');
});

test('a run that is stopped still writes its page, and exits with 3', () => {
  const cwd = folderWith({ 'a.js': 'for (;;);' });
  const { status, stdout, stderr } = specEval(['a.js', '--format', 'html', '-o', 'a.html', '--timeout', '0.3'], {
    cwd,
  });
  expect([status, stdout]).toEqual([3, '']);
  expect(stderr).toContain('--timeout');
  const { version, ending } = dataOf(readFileSync(join(cwd, 'a.html'), 'utf8'));
  expect([version, ending.kind]).toEqual([1, 'stopped']);
});

test('strings given to eval are told apart, and one that recurs is stored once', () => {
  const code = 'for (const name of "ABA") eval(`class ${name} {}`);';
  const { files } = dataOf(specEval(['-e', code, '--format', 'html']).stdout);
  expect(files.map(({ text }) => text)).toEqual([code, 'class A {}', 'class B {}']);
});

test('run has no page to write', () => {
  const { status, stderr } = specEval(['run', '-e', '1', '--format', 'html']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('html')]);
});

test('source and output past their limits are not sent', () => {
  const file = new SourceFile('big.js', ' '.repeat(MAX_SOURCE_TEXT));
  let lines = '';
  const writer = createRecordWriter((chunk) => (lines += chunk), {
    fileAt: () => file,
    runningLocation: () => ({ file: 'big.js' }),
  });
  writer.write({ event: 'output', stream: 'stdout', text: 'x'.repeat(MAX_PRINTED_TEXT + 7) });
  writer.flush();
  const [source, output] = lines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(source).toEqual({ event: 'source', id: 0, name: 'big.js' });
  expect(output.text.slice(MAX_PRINTED_TEXT)).toBe('\n[7 more characters are left out]\n');
});
