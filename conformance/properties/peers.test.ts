import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import * as plain from '../../dist/engine-plain.js';
import { explainerFor } from '../../src/differential/divergences/index.ts';
import { firstDifference, observeWith, openEngine } from '../../src/differential/engines/index.ts';
import { programs } from '../../src/differential/generators/index.ts';

const reference = { name: 'reference', run: async (text, semantics) => observeWith(plain, text, semantics) };

async function open(name) {
  const engine = await openEngine(name, { timeoutSeconds: 120 });
  onTestFinished(() => engine.close());
  return engine;
}

test.for([
  { peer: 'node', decorators: false, numRuns: 200 },
  { peer: 'babel', decorators: '2023-11', numRuns: 40 },
] as const)('generated programs behave as on $peer', { timeout: 300_000 }, async ({ peer, decorators, numRuns }) => {
  const explainer = explainerFor(reference, await open(peer));
  const agrees = fc.asyncProperty(programs({ decorators }), async (text) => {
    expect((await explainer.explain(text)).unexplained).toBeUndefined();
  });
  await fc.assert(agrees, { seed: 1, numRuns });
});

test.for([1, 2, 3])('assigned fields are soon told from defined ones, in a few lines (seed %i)', async (seed) => {
  const isSame = (text) => !firstDifference(observeWith(plain, text), observeWith(plain, text, { fields: 'set' }));
  const { counterexample } = fc.check(fc.property(programs(), isSame), { seed, numRuns: 100 });
  expect(counterexample[0].match(/\bclass\b/g).length).toBeLessThanOrEqual(2);
  expect(counterexample[0].split('\n').length).toBeLessThanOrEqual(16);
});
