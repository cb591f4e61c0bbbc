import { runSuite, SetupError } from '../test262/index.ts';
import { type SemanticsArguments, semanticsOf } from './arguments.ts';
import { type CoverageArguments, coverageOf } from './coverage/options.ts';
import { CommandError, EXIT } from './exit-status.ts';

export interface Test262Arguments extends SemanticsArguments, CoverageArguments {
  dir: string;
  paths: string[];
  harness: string | undefined;
  shard: string | undefined;
  'expected-failures': string | undefined;
  json: string | undefined;
  workers: number;
  timeout: number;
  traced: boolean;
}

export async function executeTest262(argv: Test262Arguments): Promise<void> {
  const { dir, paths, harness, shard, 'expected-failures': expectedFailures, json, workers, timeout, traced } = argv;
  try {
    const options = { paths, harness, shard, expectedFailures, json, workers, traced, semantics: semanticsOf(argv) };
    const coverage = await coverageOf(argv, options.semantics, json === '-');
    const counting = { coverage: coverage?.target, yieldsOutput: coverage?.needsOutput };
    const { total } = await runSuite({ ...options, ...counting, checkout: dir, timeoutSeconds: timeout });
    await coverage?.report(total.passed + total.failed + total.expectedFailures);
    process.exitCode = total.failed > 0 ? EXIT.failure : EXIT.fine;
  } catch (error) {
    throw error instanceof SetupError ? new CommandError(error.message) : error;
  }
}
