/** Runs mutated programs, and fails if any ends in a fault of the engine's own. */
import { readFileSync } from 'node:fs';
import yargs from 'yargs';
import { runMutants } from '../conformance/mutation/run-mutants.ts';
import { seedsFrom } from '../conformance/mutation/seeds.ts';

const options = yargs(process.argv.slice(2))
  .usage("npm run check:mutants -- [FOLDER…]\n\nMutates the programs under those folders, or else the project's own.")
  .option('runs', { type: 'number', default: 100_000 })
  .option('seed', { type: 'number', default: 1 })
  .option('prelude', { type: 'string', describe: 'A file to put before each mutant, such as a test harness' })
  .strictOptions()
  .parseSync();

const givenSeeds = options._.length > 0 ? seedsFrom(options._.map(String)) : undefined;
const { endings, faults } = await runMutants({
  runs: options.runs,
  seed: options.seed,
  seeds: givenSeeds && (() => givenSeeds),
  prelude: options.prelude && `${readFileSync(options.prelude, 'utf8')}\n`,
});
for (const [fault, { text, ...settings }] of faults) console.log(`${fault}\n${JSON.stringify(settings)}\n${text}\n`);
console.log(endings);
process.exitCode = faults.size > 0 ? 1 : 0;
