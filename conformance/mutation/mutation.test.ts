import { expect, test } from 'vitest';
import { runMutants } from './run-mutants.ts';

test('mutated programs end in a result, a guest error or a limit', { timeout: 300_000 }, async () => {
  const runs = 800;
  const { endings, faults } = await runMutants({ runs, seed: 1 });
  expect([...faults]).toEqual([]);
  // The mutants get to the evaluator as well as the parser.
  for (const kind of ['completed', 'uncaught', 'syntax-error']) expect(endings[kind]).toBeGreaterThan(runs / 10);
});
