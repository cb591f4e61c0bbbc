/** For tests of fast paths: the plain engine has them, and the traced one takes the spec's steps. */

import { runInNewContext } from 'node:vm';
import { expect } from 'vitest';
import type * as Engine from '../engine.ts';

const [plain, traced]: (typeof Engine)[] = await Promise.all(
  ['plain', 'traced'].map((variant) => import(new URL(`../../dist/engine-${variant}.js`, import.meta.url).href)),
);

function observe(engine: typeof Engine, text: string): { lines: string[]; outcome: unknown } {
  const lines: string[] = [];
  const print = (_stream: string, line: string): void => void lines.push(line.slice(0, -1));
  return { lines, outcome: engine.run({ name: 'test.js', text, goal: 'script' }, { print }) };
}

/** Both engines print the same and end the same way, with the same message and place. Gives the lines. */
export function expectLikeSlowPath(text: string): string[] {
  const observed = observe(plain, text);
  expect(observed, text).toEqual(observe(traced, text));
  return observed.lines;
}

/** Node prints the same too. The script should print only strings, one to a call, and must run to its end. */
export function expectLikeSlowPathAndNode(text: string): void {
  const lines: string[] = [];
  const console = { log: (line: string) => lines.push(line) };
  runInNewContext(text, { console }, { microtaskMode: 'afterEvaluate' });
  expect(lines).not.toEqual([]);
  expect(expectLikeSlowPath(text), text).toEqual(lines);
}
