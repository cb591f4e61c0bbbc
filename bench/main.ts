/** `npm run bench`. docs/reference/performance.md explains the method. */
import { cpus } from 'node:os';
import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import { ENGINES } from './engines.ts';
import { Bench, RunFailure } from './measure.ts';
import { fuzzSection } from './sections/fuzz.ts';
import { scalingSection } from './sections/scaling.ts';
import type { Section } from './sections/section.ts';
import { realmSection, startUpSection } from './sections/start-up.ts';
import { traceMemorySection, traceSection } from './sections/trace.ts';
import { workloadsSection } from './sections/workloads.ts';
import { WORKLOADS } from './workloads.ts';

const SECTIONS: readonly { name: string; run: Section }[] = [
  { name: 'workloads', run: workloadsSection },
  { name: 'trace', run: traceSection },
  { name: 'trace-memory', run: traceMemorySection },
  { name: 'start-up', run: startUpSection },
  { name: 'realm', run: realmSection },
  { name: 'scaling', run: scalingSection },
  { name: 'fuzz', run: fuzzSection },
];

/** An option that picks from a list by comma-separated names, and by default picks all. */
function listOption<Item extends { name: string }>(
  items: readonly Item[],
): { describe: string; default: string; defaultDescription: string; coerce(given: string): Item[] } {
  const names = items.map(({ name }) => name);
  const find = (name: string): Item => {
    if (!names.includes(name)) throw new Error(`'${name}' is not one of ${names.join(', ')}.`);
    return items[names.indexOf(name)];
  };
  return {
    describe: `Any of ${names.join(', ')}`,
    default: names.join(),
    defaultDescription: 'all',
    coerce: (given) => String(given).split(',').map(find),
  };
}

const argv = yargs(hideBin(process.argv))
  .scriptName('npm run bench --')
  .options({
    sections: listOption(SECTIONS),
    workloads: listOption(WORKLOADS),
    engines: listOption(ENGINES),
    clock: { choices: ['cpu', 'wall'] as const, default: 'cpu' as const, describe: 'cpu counts all threads' },
    seconds: { type: 'number', default: 2, describe: 'The length of each warm-up, and of each timed stretch' },
    rounds: { type: 'number', default: 1, describe: 'How many processes run each workload on each engine' },
  })
  .check(({ rounds }) => (Number.isInteger(rounds) && rounds > 0) || '--rounds takes a whole number above 0.')
  .check(({ seconds }) => seconds > 0 || '--seconds takes a number above 0.')
  .strict()
  .version(false)
  .parseSync();

const milliseconds = argv.seconds * 1000;
const bench = new Bench(argv.clock, { warmUpMilliseconds: milliseconds, timedMilliseconds: milliseconds }, argv.rounds);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${argv.clock} time.\n`);
try {
  for (const { name, run } of argv.sections) {
    const problems = await run(bench, argv).catch((error: unknown) => {
      if (error instanceof RunFailure) return [`The section ${name} failed: ${error.message}`];
      throw error;
    });
    for (const problem of problems) console.error(problem);
    if (problems.length > 0) process.exitCode = 1;
  }
} finally {
  bench.close();
}
