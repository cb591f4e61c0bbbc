import { availableParallelism } from 'node:os';
import type { CommandModule } from 'yargs';
import type { Test262Arguments } from '../../src/cli/execute-test262.ts';
import { coverageOptions } from '../options/coverage.ts';
import { BASELINE_OPTIONS, ENGINE_CHOICE } from '../options/engines.ts';
import { semanticsOptions } from '../options/semantics.ts';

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
        ...ENGINE_CHOICE,
        engine: { ...ENGINE_CHOICE.engine, defaultDescription: 'spec-eval itself' },
        ...BASELINE_OPTIONS,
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
        'fast-paths': { type: 'boolean', hidden: true },
        traced: { type: 'boolean', default: false, describe: 'Run on the traced engine, discarding the trace' },
      })
      .example('$0 test262 ../test262 language/statements/class', 'Run one folder')
      .example('$0 test262 ../test262 language --engine swc', 'Run it on a transpiler, with your full rights'),
  handler: async (argv) => (await import('../../src/cli/execute-test262.ts')).executeTest262(argv),
};
