import type { CommandModule } from 'yargs';
import type { ProgramArguments } from '../../src/cli/arguments.ts';
import { executeProgram } from '../../src/cli/execute.ts';
import { programOptions } from '../options/program.ts';

export const runCommand: CommandModule<object, ProgramArguments> = {
  command: 'run [file]',
  describe: 'Run a program, and print only its output',
  builder: (yargs) =>
    programOptions(yargs).option('print', {
      alias: 'p',
      type: 'string',
      requiresArg: true,
      describe: 'Run this code, and print its value',
    }).epilogue(`Examples:
  spec-eval run app.js
  spec-eval run -e 'console.log(class A {})'
  spec-eval run -p '[] + {}'
  spec-eval run --module --timeout 5 - < generated.js`),
  handler: (argv) => executeProgram(argv, undefined),
};
