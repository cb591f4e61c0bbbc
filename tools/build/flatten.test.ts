import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { FINISHED, finished, resumeEvaluation } from '../../src/evaluator/resumption.ts';
import { flattenDelegation } from './flatten.ts';

const SOURCE = `
  function* Completion(start): Evaluator<unknown> {
    try { return yield* (typeof start === 'function' ? start() : start); } catch (caught) { return 'caught ' + caught; }
  }
  function* Ask(question): Evaluator<number> { return yield question; }
  function* Forward(n): Evaluator<number> {
    if (n < 0) throw 'negative';
    if (n === 9) return;
    return n === 0 ? 10 : yield* Ask(n);
  }
  function* Sum(n): Evaluator<number> { return (yield* Forward(0)) + (yield* Forward(yield* Forward(n))); }
  function* Fail(): Evaluator<never> { try { throw yield* Sum(5); } finally { yield* Ask('leaving'); } }
  function* Main(): Evaluator<unknown> {
    return [yield* Sum(1), yield* Forward(9), yield* Completion(Forward(-(yield* Forward(0)))), yield* Completion(Fail())];
  }`;

function load(source) {
  const { code } = transformSync(source.replace(/^import .*/gm, ''), { loader: 'ts' });
  return new Function('$FINISHED', '$finished', `${code}; return { Main, Forward };`)(FINISHED, finished);
}

function runToEnd({ Main }) {
  const stack = [Main()];
  const results = [];
  let deepest = 0;
  for (; stack.length > 0; deepest = Math.max(deepest, stack.length))
    results.push(resumeEvaluation(stack, results.length));
  return { results, deepest };
}

test('flattened generators yield, return and throw as the source does, from a stack', () => {
  const results = [1, 1, 5, 3, 'leaving', [12, undefined, 'caught negative', 'caught 14']];
  expect(runToEnd(load(SOURCE))).toEqual({ results, deepest: 1 });
  expect(runToEnd(load(flattenDelegation('src/a.ts', SOURCE)))).toEqual({ results, deepest: 5 });
});

test('a generator that only forwards becomes a plain function', () => {
  expect(load(flattenDelegation('src/a.ts', SOURCE)).Forward(0)).toBe(FINISHED);
});
