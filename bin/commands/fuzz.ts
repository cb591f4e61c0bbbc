import type { CommandModule } from 'yargs';
import type { FuzzArguments } from '../../src/cli/execute-fuzz.ts';
import { coverageOptions } from '../options/coverage.ts';
import { BASELINE_OPTIONS, engineOptions, RIGHTS_WARNING } from '../options/engines.ts';

function wholeNumber(flag: string, least = -Infinity): (given: string | number) => number {
  return (given) => {
    if (given !== '' && Number.isSafeInteger(Number(given)) && Number(given) >= least) return Number(given);
    throw new Error(`${flag} takes a whole number${least > -Infinity ? ` from ${least} up` : ''}, not '${given}'.`);
  };
}

export const fuzzCommand: CommandModule<object, FuzzArguments> = {
  command: 'fuzz',
  describe: 'Compare an engine with the reference on generated programs, and shrink those that differ',
  builder: (yargs) =>
    coverageOptions(engineOptions(yargs)).options({
      runs: {
        string: true,
        requiresArg: true,
        default: 1000,
        coerce: wholeNumber('--runs', 1),
        describe: 'How many programs, for each engine',
      },
      seed: {
        string: true,
        requiresArg: true,
        coerce: wholeNumber('--seed'),
        defaultDescription: 'random',
        describe: 'The same seed gives the same programs',
      },
      programs: {
        choices: ['plain', 'decorated', 'both'] as const,
        requiresArg: true,
        defaultDescription: 'as suits the engine',
        describe: 'Classes without decorators, with them, or each in turn',
      },
      'max-findings': {
        string: true,
        requiresArg: true,
        default: 10,
        coerce: wholeNumber('--max-findings', 1),
        describe: 'Stop at this many distinct findings',
      },
      ...BASELINE_OPTIONS,
      'include-known': { type: 'boolean', describe: 'Report the known divergences of Node and the transpilers too' },
      out: {
        alias: 'o',
        type: 'string',
        requiresArg: true,
        describe: "Save each finding in this folder, as a test in test262's format",
      },
    }).epilogue(`${RIGHTS_WARNING}
--semantics and --decorators set the reference, and each transpiler as far as it has options for them.

Examples:
  spec-eval fuzz --engine swc --runs 500 --seed 1 --out findings
  spec-eval fuzz --engine-command './my-shell {}'
  spec-eval fuzz --engine babel --decorators legacy       A dialect against its transpiler
  spec-eval fuzz --engine node --semantics fields=set     Where a switch differs from the standard

Exit status: 0 no unexplained difference, 1 there are findings, 2 wrong usage, or an engine that cannot run the programs.`),
  async handler(argv) {
    const { executeFuzz } = await import('../../src/cli/execute-fuzz.ts');
    await executeFuzz(argv);
  },
};
