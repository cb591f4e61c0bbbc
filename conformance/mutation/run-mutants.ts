/** A mutated program must end in a result, a guest error or a limit, and never in a fault of the engine's own. */

import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import workerpool from 'workerpool';
import type { Outcome } from '../../src/host/index.ts';
import { type Dialect, DIALECTS, type Semantics, SWITCHES } from '../../src/spec/semantics.ts';
import { mutantsOf } from './mutants.ts';
import type { Trial } from './mutants.worker.ts';
import { ownSeeds } from './seeds.ts';

export interface MutationOptions {
  readonly runs: number;
  readonly seed: number;
  readonly seeds?: (dialect: Dialect) => fc.Arbitrary<string>;
  /** Text to put before each mutant. */
  readonly prelude?: string;
}

export interface MutationReport {
  readonly endings: Record<Outcome['kind'] | 'limit', number>;
  /** For each distinct fault, the shortest program that had it. */
  readonly faults: Map<string, Trial>;
}

const WORKER = fileURLToPath(new URL('../../dist/mutants.worker.js', import.meta.url));
const TIMEOUT_MILLISECONDS = 2000;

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
      isTraced: fc.noBias(fc.nat(9)).map((digit) => digit === 0),
    }),
  }));
  return fc.oneof(...inDialect);
}

async function endingOf(pool: workerpool.Pool, trial: Trial): Promise<Outcome | { kind: 'limit' }> {
  try {
    return await pool.exec('runTrial', [trial]).timeout(TIMEOUT_MILLISECONDS);
  } catch (error) {
    const detail = (error as Error).stack ?? String(error);
    if (!(error instanceof workerpool.Promise.TimeoutError)) return { kind: 'fault', detail };
    // The start of the next thread is not charged to a mutant.
    await pool.exec('methods');
    return { kind: 'limit' };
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
  const pool = workerpool.pool(WORKER, {
    maxWorkers: 1,
    workerType: 'thread',
    workerTerminateTimeout: 100,
    workerThreadOpts: { resourceLimits: { stackSizeMb: 256 } },
  });
  const record = async (trial: Trial): Promise<void> => {
    const ending = await endingOf(pool, { ...trial, text: prelude + trial.text });
    endings[ending.kind]++;
    if (ending.kind !== 'fault') return;
    const fault = ending.detail.split('\n', 4).join('\n');
    if (trial.text.length < (faults.get(fault)?.text.length ?? Infinity)) faults.set(fault, trial);
  };
  try {
    await pool.exec('methods');
    await fc.assert(fc.asyncProperty(trials(seeds), record), { numRuns: runs, seed });
  } finally {
    await pool.terminate(true);
  }
  return { endings, faults };
}
