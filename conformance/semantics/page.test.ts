/** Keeps docs/semantics.md true. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { run } from '../../dist/engine-plain.js';
import { DIALECTS, parseSemantics } from '../../src/extensions/settings.ts';
import { SWITCH_NAMES, SWITCHES } from '../../src/spec/semantics.ts';
import { specEval } from '../../src/testing/command-line.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
const page = readFileSync(`${root}/docs/semantics.md`, 'utf8');

/** Each program, with the table under it: a heading that gives the option, then the two outputs side by side. */
const examples = [...page.matchAll(/^```js\n([^]*?)^```\n\n((?:\|.*\n)+)/gm)].map(([, text, table]) => {
  const [heading, , ...rows] = table
    .trim()
    .split('\n')
    .map((row) =>
      row
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim().replaceAll('`', '')),
    );
  const setting = heading[1].replace('--semantics ', '').replace('--decorators ', 'decorators=');
  return { setting, text, outputs: [0, 1].map((column) => rows.flatMap((row) => row[column] || [])) };
});

function outputOf(text, semantics) {
  const lines = [];
  const print = (_, line) => lines.push(line.trimEnd());
  const outcome = run({ name: 'a.js', text, goal: 'script' }, { print, semantics });
  if (outcome.kind === 'completed') return lines;
  return [...lines, outcome.kind === 'syntax-error' ? 'SyntaxError' : `Uncaught ${outcome.error.name}`];
}

test('each switch and dialect has a program', () => {
  expect(examples.map(({ setting }) => setting)).toEqual([
    ...SWITCH_NAMES.flatMap((name) => SWITCHES[name].slice(1).map((value) => `${name}=${value}`)),
    ...DIALECTS.slice(1).map((dialect) => `decorators=${dialect}`),
  ]);
});

test.each(examples)('the outputs for $setting', ({ setting, text, outputs }) => {
  expect([outputOf(text, {}), outputOf(text, parseSemantics(setting))]).toEqual(outputs);
  expect(outputs[0]).not.toEqual(outputs[1]);
});

test('the comparison', { timeout: 60_000 }, () => {
  const [, command, output] = /^\$ spec-eval (.*)\n([^]*?)^```/m.exec(page);
  const { status, stdout } = specEval(command.split(' '), { cwd: root, env: { ...process.env, NO_COLOR: '1' } });
  expect([status, stdout]).toEqual([1, output]);
});
