import type { CommandModule } from 'yargs';
import type { ShrinkArguments } from '../../src/cli/execute-shrink.ts';
import { engineOptions, RIGHTS_WARNING } from '../options/engines.ts';
import { HOST_OPTIONS } from '../options/host.ts';
import { PROGRAM_OPTIONS } from '../options/program.ts';

const { eval: code, script, module, out, tsconfig } = PROGRAM_OPTIONS;

export const shrinkCommand: CommandModule<object, ShrinkArguments> = {
  command: 'shrink [file]',
  describe: 'Print the smallest part of a file on which an engine still differs in the same way',
  builder: (yargs) =>
    engineOptions(yargs)
      .positional('file', { type: 'string', describe: 'The program, or - for standard input. It is never changed' })
      .nargs('file', 1)
      .options({ eval: code, script, module, out, tsconfig, ...HOST_OPTIONS })
      .conflicts('script', 'module').epilogue(`${RIGHTS_WARNING}

Example:
  spec-eval shrink app.js --engine swc > small.js

Exit status: 0 shrunk, 1 there is no difference to keep, 2 wrong usage or input, 3 the reference gave no answer.`),
  handler: async (argv) => (await import('../../src/cli/execute-shrink.ts')).executeShrink(argv),
};
