/** Holds each dialect to its transpiler on a few generated programs. `spec-eval fuzz` does the same on many. */
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { DIALECTS } from '../../src/extensions/settings.ts';
import type { Dialect } from '../../src/spec/semantics.ts';
import {
  EARLY_DIALECT_DIVERGENCES,
  LATE_DIALECT_DIVERGENCES,
} from '../../src/differential/divergences/dialects/index.ts';
import { explainerFor } from '../../src/differential/divergences/index.ts';
import { openEngine } from '../../src/differential/engines/index.ts';
import { programs } from '../../src/differential/generators/index.ts';

const RUNS = 20;
const options = { timeoutSeconds: 120 };
const engines = await Promise.all(['reference', 'babel', 'typescript'].map((name) => openEngine(name, options)));
const [reference, babel, typescript] = engines;
afterAll(() => Promise.all(engines.map((engine) => engine.close())));

/** For each dialect that has a transpiler, one that its generated programs would run under too. */
const NEIGHBOURS: Partial<Record<Dialect, Dialect>> = {
  '2023-05': '2022-03',
  '2023-01': '2022-03',
  '2022-03': '2023-05',
  '2021-12': '2022-03',
  '2018-09': 'legacy',
  legacy: 'typescript-legacy',
  'typescript-legacy': 'legacy',
};

const HELD = DIALECTS.filter((name) => DIALECTS.includes(NEIGHBOURS[name]));

describe.each(HELD)('%s', { timeout: 600_000 }, (decorators) => {
  const peer = decorators === 'typescript-legacy' ? typescript : babel;
  const explainer = explainerFor(reference, peer, { decorators });

  test('each record still shows in its example, and explains it', async () => {
    const all = [...EARLY_DIALECT_DIVERGENCES, ...LATE_DIALECT_DIVERGENCES];
    const records = all.filter(({ dialects }) => dialects?.includes(decorators));
    const confirmed = (await explainer.divergences()).map(({ id }) => id);
    expect(confirmed).toEqual(expect.arrayContaining(records.map(({ id }) => id)));
    for (const { id, example } of records) expect((await explainer.explain(example)).unexplained, id).toBeUndefined();
  });

  test(`agrees with ${peer.name} on ${RUNS} generated programs, and its neighbour does not`, async () => {
    const texts = fc.sample(programs({ decorators }), { seed: 6, numRuns: RUNS });
    let changed = 0;
    for (const text of texts) {
      const expected = await reference.run(text, { decorators });
      expect((await explainer.explain(text, expected)).unexplained, text).toBeUndefined();
      const { lines } = await reference.run(text, { decorators: NEIGHBOURS[decorators] });
      if (`${lines}` !== `${expected.lines}`) changed++;
    }
    expect(changed).toBeGreaterThan(2);
  });
});
