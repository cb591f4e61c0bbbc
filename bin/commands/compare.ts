import type { CommandModule } from 'yargs';
import type { CompareArguments } from '../../src/cli/execute-comparison.ts';
import { programOptions } from '../options/program.ts';
import { BASE_OPTION } from '../options/semantics.ts';

export const compareCommand: CommandModule<object, CompareArguments> = {
  command: 'compare [file]',
  describe: "Show where another semantics or dialect of decorators differs from the file's own",
  builder: (yargs) =>
    programOptions(yargs).option('base', BASE_OPTION).describe('format', 'json is one object').epilogue(`Examples:
  spec-eval compare app.js --semantics fields=set
  spec-eval compare app.js --decorators legacy --format json
  spec-eval compare app.ts --semantics fields=define
  spec-eval compare app.js --base decorators=legacy --decorators 2023-11

Exit status: 0 the runs print and end alike, 1 they differ or the program does not parse, 2 wrong usage or input,
3 a limit was reached. The limits hold for both runs together.`),
  async handler(argv) {
    const { executeComparison } = await import('../../src/cli/execute-comparison.ts');
    await executeComparison(argv);
  },
};
