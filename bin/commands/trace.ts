import type { CommandModule } from 'yargs';
import type { ProgramArguments } from '../../src/cli/arguments.ts';
import { executeProgram } from '../../src/cli/execute.ts';
import type { SpecArguments } from '../../src/cli/wording.ts';
import type { Format } from '../../src/runner/task.ts';
import { FILTER_OPTIONS, FORMAT_WITH_HTML, programOptions } from '../options/program.ts';
import { specOption } from '../options/spec.ts';

interface TraceArguments extends ProgramArguments<Format>, SpecArguments {
  trace: string | undefined;
  files: string | undefined;
  lines: string | undefined;
}

export const traceCommand: CommandModule<object, TraceArguments> = {
  command: '$0 [file]',
  describe: 'Run a program, and print the steps of the specification that it takes',
  builder: (yargs) =>
    specOption(programOptions(yargs, FORMAT_WITH_HTML)).options(FILTER_OPTIONS).epilogue(`Examples:
  spec-eval app.js                               What decided or changed something, each line citing its step
  spec-eval app.js --trace private --lines 8-12  Only the private names that lines 8 to 12 use
  spec-eval -e '[] + {}' --trace ToPrimitive     One operation, in code given on the command line
  spec-eval app.js --format json --out t.jsonl   One JSON event a line, into a file
  spec-eval app.js --format html --out t.html    A page to step through in a browser
  spec-eval run app.js                           No trace: only the program's output

Exit status: 0 fine, 1 the program failed, 2 wrong usage or input, 3 a limit was reached, 70 a bug in spec-eval.`),
  handler: (argv) => executeProgram(argv, { trace: argv.trace, lines: argv.lines, files: argv.files }),
};
