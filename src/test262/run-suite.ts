import cliProgress from 'cli-progress';
import type { Semantics } from '../spec/semantics.ts';
import type { CoverageTarget } from '../trace/index.ts';
import { findHarness, findTests, parseShard, selectShard, SetupError, type TestFile } from './checkout.ts';
import type { ExpectedFailures } from './expected-failures.ts';
import { runInPool } from './pool.ts';
import { type Summary, Tally } from './summary.ts';

export interface SuiteOptions {
  checkout: string;
  paths: readonly string[];
  harness: string | undefined;
  /** As `i/n`. */
  shard: string | undefined;
  expectedFailures: ExpectedFailures;
  workers: number;
  timeoutSeconds: number;
  traced: boolean;
  fastPaths: boolean;
  semantics: Semantics;
  coverage?: CoverageTarget;
}

/** The tests to run, and their harness. Throws a SetupError if the options are wrong. */
export function selectTests(
  options: Pick<SuiteOptions, 'checkout' | 'paths' | 'harness' | 'shard' | 'workers' | 'timeoutSeconds'>,
): { tests: TestFile[]; harness: string } {
  const { checkout, workers, timeoutSeconds } = options;
  if (!Number.isInteger(workers) || workers < 1) throw new SetupError('--workers takes a whole number from 1');
  if (!(timeoutSeconds > 0 && timeoutSeconds <= 1e6))
    throw new SetupError('--timeout takes seconds, above 0 and up to a million');
  const shard = parseShard(options.shard ?? '1/1');
  const tests = selectShard(findTests(checkout, options.paths), shard);
  const harness = findHarness(checkout, options.harness);
  return { tests, harness };
}

/** Runs the tests. Throws a SetupError, before any test has run, if the options are wrong. */
export async function runSuite(options: SuiteOptions): Promise<Summary> {
  const { workers, timeoutSeconds, traced, fastPaths, semantics, coverage } = options;
  const { tests, harness } = selectTests(options);
  const tally = new Tally(options.expectedFailures);

  // It draws only on a terminal.
  const progress = new cliProgress.SingleBar({
    format: '{bar} {value}/{total} files, {failed} failed, {eta_formatted} left',
    clearOnComplete: true,
    etaBuffer: 2000,
    linewrap: true,
  });
  progress.start(tests.length, 0, tally.total);
  try {
    await runInPool(
      tests,
      { workers, timeoutSeconds, harness, traced, fastPaths, semantics, coverage },
      (test, result) => {
        tally.add(test.id, result);
        progress.increment(1, tally.total);
      },
    );
  } finally {
    progress.stop();
  }
  return tally.summary();
}
