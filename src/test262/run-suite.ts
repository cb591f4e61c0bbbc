import { closeSync, openSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import cliProgress from 'cli-progress';
import type { Semantics } from '../spec/semantics.ts';
import type { CoverageTarget } from '../trace/index.ts';
import { findHarness, findTests, parseShard, selectShard, SetupError } from './checkout.ts';
import { readExpectedFailures } from './expected-failures.ts';
import { runInPool } from './pool.ts';
import { formatSummary, type Summary, Tally } from './summary.ts';

export interface SuiteOptions {
  checkout: string;
  paths: readonly string[];
  harness: string | undefined;
  /** As `i/n`. */
  shard: string | undefined;
  expectedFailures: string | undefined;
  /** Where the JSON summary goes; `-` is standard output, and the text then goes to standard error. */
  json: string | undefined;
  workers: number;
  timeoutSeconds: number;
  traced: boolean;
  semantics: Semantics;
  coverage?: CoverageTarget;
  /** Whether standard output is needed for something else, so that the text goes to standard error. */
  yieldsOutput?: boolean;
}

/** As seen from `dist/`, where this code runs. */
const OWN_EXPECTED_FAILURES = fileURLToPath(new URL('../conformance/test262/expected-failures.yaml', import.meta.url));
const STDOUT = '-';

/** Runs the tests and reports on them. Throws a SetupError, before any test has run, if the options are wrong. */
export async function runSuite(options: SuiteOptions): Promise<Summary> {
  const { checkout, workers, timeoutSeconds, traced, semantics, coverage, json } = options;
  if (!Number.isInteger(workers) || workers < 1) throw new SetupError('--workers takes a whole number from 1');
  if (!(timeoutSeconds > 0 && timeoutSeconds <= 1e6))
    throw new SetupError('--timeout takes seconds, above 0 and up to a million');
  const shard = parseShard(options.shard ?? '1/1');
  const tests = selectShard(findTests(checkout, options.paths), shard);
  const harness = findHarness(checkout, options.harness);
  const tally = new Tally(readExpectedFailures(options.expectedFailures ?? OWN_EXPECTED_FAILURES));
  if (json !== undefined && json !== STDOUT) checkWritable(json);

  // It draws only on a terminal.
  const progress = new cliProgress.SingleBar({
    format: '{bar} {value}/{total} files, {failed} failed, {eta_formatted} left',
    clearOnComplete: true,
    etaBuffer: 2000,
    linewrap: true,
  });
  progress.start(tests.length, 0, tally.total);
  try {
    await runInPool(tests, { workers, timeoutSeconds, harness, traced, semantics, coverage }, (test, result) => {
      tally.add(test.id, result);
      progress.increment(1, tally.total);
    });
  } finally {
    progress.stop();
  }

  const summary = tally.summary();
  const jsonText = `${JSON.stringify(summary, undefined, 2)}\n`;
  if (json === STDOUT) process.stdout.write(jsonText);
  else if (json !== undefined) writeFileSync(json, jsonText);
  (json === STDOUT || options.yieldsOutput ? process.stderr : process.stdout).write(formatSummary(summary));
  return summary;
}

function checkWritable(file: string): void {
  try {
    closeSync(openSync(file, 'a'));
  } catch (error) {
    throw new SetupError(`cannot write the summary: ${(error as Error).message}`);
  }
}
