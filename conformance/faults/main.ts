/**
 * `npm run check:faults [-- --seed S --runs N WORDS]`: plants each fault in turn, and looks for a generated program on which
 * the faulty engine has an unexplained difference from the peer and the sound one has none.
 */

import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { explainerFor } from '../../src/differential/divergences/index.ts';
import { remembering, type Runner } from '../../src/differential/divergences/remembering.ts';
import { type Engine, firstDifference, openEngine } from '../../src/differential/engines/index.ts';
import { programs } from '../../src/differential/generators/index.ts';
import { type Fault, FAULTS } from './faults.ts';
import { edited, engineWith, inProcess } from './plant.ts';

const { values, positionals } = parseArgs({
  options: { seed: { type: 'string', default: '1' }, runs: { type: 'string', default: '3000' } },
  allowPositionals: true,
});
const [seed, numRuns] = [Number(values.seed), Number(values.runs)];
if (!Number.isInteger(seed) || !(Number.isInteger(numRuns) && numRuns > 0))
  throw new Error('--seed and --runs take whole numbers');
const faults = FAULTS.filter(({ name }) => name.includes(positionals.join(' ')));
if (faults.length === 0) throw new Error(`no fault's name has "${positionals.join(' ')}" in it`);
faults.forEach(edited);

const sound = remembering(inProcess(await engineWith()));

async function openJudge(name: Fault['peer']): Promise<{ engine: Engine; peer: Runner; texts: string[] }> {
  const engine = await openEngine(name);
  const texts = fc.sample(programs({ decorators: name === 'babel' && '2023-11' }), { seed, numRuns });
  return { engine, peer: remembering(engine), texts };
}

const judges = { node: await openJudge('node'), babel: await openJudge('babel') };

/** How many programs it takes to catch the fault. */
async function runsToCatch(fault: Fault): Promise<number | undefined> {
  const { peer, texts } = judges[fault.peer];
  const faulty = inProcess(await engineWith(fault));
  const [ofFaulty, ofSound] = [explainerFor(faulty, peer), explainerFor(sound, peer)];
  for (const [index, text] of texts.entries()) {
    if (!firstDifference(await sound.run(text), await faulty.run(text))) continue;
    if ((await ofFaulty.explain(text)).unexplained && !(await ofSound.explain(text)).unexplained) return index + 1;
  }
  return undefined;
}

let caught = 0;
for (const fault of faults) {
  const runs = await runsToCatch(fault);
  if (runs !== undefined) caught++;
  console.log(`${String(runs ?? 'MISSED').padStart(6)}  ${fault.peer.padEnd(5)}  ${fault.name}`);
}
console.log(`${caught} of ${faults.length} faults caught, each by the program whose number is shown (seed ${seed}).`);
await Promise.all(Object.values(judges).map(({ engine }) => engine.close()));
process.exitCode = caught === faults.length ? 0 : 1;
