/** Counts the generated programs that the known divergences rewrite. See docs/reference/fuzzing.md. */

import { explainerFor } from '../src/differential/divergences/index.ts';
import { rewrite } from '../src/differential/divergences/rewriter.ts';
import { firstDifference, openEngine } from '../src/differential/engines/index.ts';
import { ProgramSource } from '../src/differential/fuzz/program-source.ts';

const SEED = 1;
const RUNS = 300;
const DIALECT = '2023-11';

const reference = await openEngine('reference', { timeoutSeconds: 120 });
for (const [name, kind] of [
  ['node', 'plain'],
  ['babel', 'decorated'],
] as const) {
  const peer = await openEngine(name, { timeoutSeconds: 120 });
  const records = await explainerFor(reference, peer).divergences();
  const rewrites = [
    records.flatMap((record) => record.sidestep ?? []),
    records.flatMap((record) => record.imitate ?? []),
  ];
  const source = new ProgramSource(SEED, kind, DIALECT, name === 'node');
  const counts = { programs: RUNS, rewritable: 0, differing: 0, differingAndRewritten: 0 };
  for (let run = 1; run <= RUNS; run++) {
    const { text } = source.generate(run);
    const isRewritten = rewrites.some((edits) => rewrite(text, DIALECT, edits) !== text);
    const differs = firstDifference(await reference.run(text), await peer.run(text)) !== undefined;
    if (isRewritten) counts.rewritable++;
    if (differs) counts.differing++;
    if (differs && isRewritten) counts.differingAndRewritten++;
  }
  console.log(name, counts);
  await peer.close();
}
await reference.close();
