import { availableParallelism } from 'node:os';
import type { CommandModule } from 'yargs';
import { type CoverageArguments, coverageOf, coverageOptions } from '../execution/coverage/options.ts';
import { CommandError, EXIT } from '../execution/exit-status.ts';
import { type SemanticsArguments, semanticsOf, semanticsOptions } from '../execution/semantics-options.ts';

interface Test262Arguments extends SemanticsArguments, CoverageArguments {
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

export const test262Command: CommandModule<object, Test262Arguments> = {
  command: 'test262 <dir> [paths..]',
  describe: 'Run a test262 checkout',
  builder: (yargs) =>
    coverageOptions(semanticsOptions(yargs))
      .positional('dir', { type: 'string', demandOption: true, describe: 'The checkout: the folder that holds test/' })
      .positional('paths', {
        type: 'string',
        array: true,
        default: [] as string[],
        defaultDescription: 'all tests',
        describe: 'Files and folders, relative to DIR/test, DIR or the current folder',
      })
      .options({
        workers: { type: 'number', requiresArg: true, default: availableParallelism(), describe: 'How many threads' },
        timeout: { type: 'number', requiresArg: true, default: 60, describe: 'Seconds allowed for each file' },
        shard: { type: 'string', requiresArg: true, describe: 'Run only part i of n, written i/n' },
        json: {
          type: 'string',
          requiresArg: true,
          describe: 'Write a JSON summary to this file (- for standard output)',
        },
        harness: { type: 'string', requiresArg: true, describe: 'The harness folder, if it is not DIR/harness' },
        'expected-failures': {
          type: 'string',
          requiresArg: true,
          describe: "A file of expected failures to use instead of spec-eval's own",
        },
        traced: { type: 'boolean', default: false, describe: 'Run on the traced engine, discarding the trace' },
      })
      .example('$0 test262 ../test262 language/statements/class', 'Run one folder'),
  async handler({ dir, paths, harness, shard, expectedFailures, json, workers, timeout, traced, ...argv }) {
    const { runSuite, SetupError } = await import('../../conformance/test262/index.ts');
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
  },
};
