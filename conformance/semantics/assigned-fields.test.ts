/** Holds the two `set` values to their transpilers. RUNS and SEED choose the programs. */
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ASSIGNED_FIELD_DIVERGENCES } from '../../src/differential/divergences/assigned-fields/index.ts';
import { Explainer } from '../../src/differential/divergences/explainer.ts';
import { explainerFor } from '../../src/differential/divergences/index.ts';
import { firstDifference, openEngine } from '../../src/differential/engines/index.ts';
import { programs } from '../../src/differential/generators/index.ts';

const runs = Number(process.env.RUNS ?? 40);
const seed = Number(process.env.SEED ?? 6);
const timeout = 300_000 + runs * 5000;

describe.each([
  ['set', 'babel'],
  ['set-initialized', 'typescript'],
] as const)('fields=%s and %s', { timeout }, (fields, name) => {
  const options = { semantics: { fields }, timeoutSeconds: 120 };
  let reference, peer, explainer;
  beforeAll(async () => {
    [reference, peer] = await Promise.all([openEngine('reference', options), openEngine(name, options)]);
    explainer = explainerFor(reference, peer, options.semantics);
  }, timeout);
  afterAll(() => Promise.all([reference.close(), peer.close()]));

  test('each record still shows in its example, and explains it', async () => {
    const records = ASSIGNED_FIELD_DIVERGENCES.filter(({ peers }) => peers.includes(name));
    expect(await explainer.divergences()).toEqual(expect.arrayContaining(records));
    for (const { id, example } of records) expect((await explainer.explain(example)).unexplained, id).toBeUndefined();
  });

  test('the records do not hide a field that is defined', async () => {
    const defining = { name: 'reference', run: (text) => reference.run(text, { fields: 'define' }) };
    const text = `class A { set x(v) { console.log(v); } } new class extends A { x = 'set'; }();`;
    const mistaken = new Explainer(defining, peer, options.semantics, ASSIGNED_FIELD_DIVERGENCES);
    const { unexplained } = await mistaken.explain(text);
    expect(unexplained?.actual.text).toBe('set');
  });

  test(`agree on ${runs} generated programs`, async () => {
    const counts = { agreed: 0, explained: 0, changedByTheSwitch: 0 };
    const property = fc.asyncProperty(programs(), async (text) => {
      const expected = await reference.run(text);
      // TypeScript leaves early errors to its type checker, which does not run here.
      fc.pre(name !== 'typescript' || expected.ending.phase !== 'early');
      const [actual, standard] = await Promise.all([peer.run(text), reference.run(text, {})]);
      if (firstDifference(standard, expected)) counts.changedByTheSwitch++;
      if (firstDifference(expected, actual) === undefined) return void counts.agreed++;
      expect((await explainer.explain(text, expected, actual)).unexplained).toBeUndefined();
      counts.explained++;
    });
    await fc.assert(property, { seed, numRuns: runs });
    if (process.env.RUNS) console.log(fields, counts);
    expect(counts.changedByTheSwitch).toBeGreaterThan(0);
  });
});
