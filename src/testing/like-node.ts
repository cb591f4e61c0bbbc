/** For unit tests that run a script, and hold what it prints to what Node prints. */

import { runInNewContext } from 'node:vm';
import { expect } from 'vitest';
import { run } from '../host/run.ts';

/** The lines that a script prints. It must run to its end. */
export function printedBy(text: string): string[] {
  const lines: string[] = [];
  const outcome = run({ name: 'test.js', text, goal: 'script' }, { print: (_, line) => lines.push(line.slice(0, -1)) });
  expect(outcome).toEqual({ kind: 'completed' });
  return lines;
}

/** The script should print only strings, one to a call. */
export function expectLikeNode(text: string): void {
  const lines: string[] = [];
  runInNewContext(text, { console: { log: (line: string) => lines.push(line) } });
  expect(printedBy(text)).toEqual(lines);
}
