/** A mutated program must end in a result, a guest error or a limit, and never in a fault of the engine's own. */

import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import workerpool from 'workerpool';
import { DIALECTS } from '../../src/extensions/settings.ts';
import { type Dialect, SWITCHES } from '../../src/spec/semantics.ts';
import { mutantsOf } from './mutants.ts';
import type { Ending, Trial } from './mutants.worker.ts';
import { ownSeeds } from './seeds.ts';

export interface MutationOptions {
  readonly runs: number;
  readonly seed: number;
  readonly seeds?: (dialect: Dialect) => fc.Arbitrary<string>;
  /** Text to put before each mutant. */
  readonly prelude?: string;
}

export interface MutationReport {
  readonly endings: Record<Ending['kind'], number>;
  /** For each distinct fault, the shortest program that had it. */
  readonly faults: Map<string, Trial>;
}

const WORKER = fileURLToPath(new URL('../../dist/mutants.worker.js', import.meta.url));

const anySwitches = fc.record(
  Object.fromEntries(Object.entries(SWITCHES).map(([name, values]) => [name, fc.constantFrom(...values)])),
) as fc.Arbitrary<object>;

/** Most are standard and untraced. */
function trials(seeds: (dialect: Dialect) => fc.Arbitrary<string>): fc.Arbitrary<Trial> {
  const inDialect = DIALECTS.map((decorators, index) => ({
    weight: index === 0 ? 15 : 1,
    arbitrary: fc.record({
      text: mutantsOf(seeds(decorators)),
      semantics: fc
        .oneof({ weight: 4, arbitrary: fc.constant({}) }, { weight: 1, arbitrary: anySwitches })
        .map((switches) => ({ ...switches, decorators })),
      isTraced: fc.noBias(fc.nat(19)).map((digit) => digit === 0),
    }),
  }));
  return fc.oneof(...inDialect);
}

/** The thread that runs the mutants. */
class Runner {
  private pool: workerpool.Pool | undefined = undefined;
  private hasStoppedOne = false;

  async run(trial: Trial): Promise<Ending> {
    this.pool ??= workerpool.pool(WORKER, {
      maxWorkers: 1,
      workerType: 'thread',
      workerThreadOpts: { resourceLimits: { stackSizeMb: 256 } },
    });
    const ending: Ending = await this.pool
      .exec('runWithinLimit', [trial])
      .catch((error: Error) => ({ kind: 'fault', detail: error.stack ?? String(error) }));
    this.hasStoppedOne ||= ending.kind === 'limit';
    if (ending.kind !== 'fault' || !this.hasStoppedOne) return ending;
    // A mutant that was stopped may have left a package half loaded, so a new thread must show the fault too.
    await this.close();
    return this.run(trial);
  }

  async close(): Promise<void> {
    await this.pool?.terminate(true);
    this.pool = undefined;
    this.hasStoppedOne = false;
  }
}

export async function runMutants({
  runs,
  seed,
  seeds = ownSeeds,
  prelude = '',
}: MutationOptions): Promise<MutationReport> {
  const endings = { completed: 0, uncaught: 0, 'syntax-error': 0, limit: 0, fault: 0 };
  const faults = new Map<string, Trial>();
  const runner = new Runner();
  const record = async (trial: Trial): Promise<void> => {
    const ending = await runner.run({ ...trial, text: prelude + trial.text });
    endings[ending.kind]++;
    if (ending.kind !== 'fault') return;
    const fault = ending.detail.split('\n', 4).join('\n');
    if (trial.text.length < (faults.get(fault)?.text.length ?? Infinity)) faults.set(fault, trial);
  };
  try {
    await fc.assert(fc.asyncProperty(trials(seeds), record), { numRuns: runs, seed });
  } finally {
    await runner.close();
  }
  return { endings, faults };
}
