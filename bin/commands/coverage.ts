import type { CommandModule } from 'yargs';
import type { CoverProgramsArguments } from '../../src/cli/coverage/cover-programs.ts';
import { COVERAGE_FORMATS } from '../options/coverage.ts';
import { FILTER_OPTIONS, PROGRAM_OPTIONS } from '../options/program.ts';
import { lastValueCounts } from '../options/repeated.ts';
import { semanticsOptions } from '../options/semantics.ts';
import { specOption } from '../options/spec.ts';

export const coverageCommand: CommandModule<object, CoverProgramsArguments> = {
  command: 'coverage',
  describe: 'Run programs, and list the steps of the specification that they reach and miss',
  builder: (yargs) =>
    specOption(semanticsOptions(lastValueCounts(yargs)))
      // The files are not declared as positionals, from which yargs would drop a lone -.
      .usage('$0 coverage FILE…\n\nEach FILE is a program, a folder of them, or - for standard input.')
      .strict(false)
      .strictOptions()
      .parserConfiguration({ 'dot-notation': false, 'boolean-negation': false, 'parse-positional-numbers': false })
      .options({
        ...PROGRAM_OPTIONS,
        format: { choices: COVERAGE_FORMATS, default: 'text' as const, requiresArg: true, describe: 'Of the report' },
        timeout: { ...PROGRAM_OPTIONS.timeout, describe: 'Stop a program after this many seconds' },
        trace: {
          ...FILTER_OPTIONS.trace,
          default: 'classes',
          defaultDescription: undefined,
          describe: 'Groups or operation names, comma-separated, as for a trace',
        },
        lines: { ...FILTER_OPTIONS.lines, describe: 'Count only what these lines of each program do, written A-B' },
      })
      .conflicts('script', 'module').epilogue(`Examples:
  spec-eval coverage tests/                            What the class algorithms have that these tests lack
  spec-eval coverage a.js b.js --trace private         Only the algorithms of private names
  spec-eval coverage tests/ --format html -o c.html    A page

Exit status: 0 fine, 1 a program failed, 2 wrong usage or input, 3 a limit was reached. With 1 and 3 the report is written too.`),
  async handler(argv) {
    const { coverPrograms } = await import('../../src/cli/coverage/cover-programs.ts');
    await coverPrograms(argv._.slice(1).map(String), argv);
  },
};
