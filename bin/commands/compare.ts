import type { CommandModule } from 'yargs';
import type { ProgramArguments } from '../../src/cli/arguments.ts';
import { programOptions } from '../options/program.ts';

export const compareCommand: CommandModule<object, ProgramArguments> = {
  command: 'compare [file]',
  describe: 'Show where another semantics or dialect of decorators differs from the standard one',
  builder: (yargs) =>
    programOptions(yargs).describe('format', 'json is one object').epilogue(`Examples:
  spec-eval compare app.js --semantics fields=set
  spec-eval compare app.js --decorators legacy --format json

Exit status: 0 the runs print and end alike, 1 they differ or the program does not parse, 2 wrong usage or input,
3 a limit was reached. The limits hold for both runs together.`),
  async handler(argv) {
    const { executeComparison } = await import('../../src/cli/execute-comparison.ts');
    await executeComparison(argv);
  },
};
