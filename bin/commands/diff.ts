import type { CommandModule } from 'yargs';
import type { DiffArguments } from '../../src/cli/execute-diff.ts';
import { BASELINE_OPTIONS, engineOptions, RIGHTS_WARNING } from '../options/engines.ts';
import { HOST_OPTIONS } from '../options/host.ts';
import { PROGRAM_OPTIONS } from '../options/program.ts';
import { specOption } from '../options/spec.ts';

const { eval: code, script, module, out, tsconfig } = PROGRAM_OPTIONS;

export const diffCommand: CommandModule<object, DiffArguments> = {
  command: 'diff',
  describe: 'Compare other engines and transpilers with the reference',
  builder: (yargs) =>
    specOption(engineOptions(yargs))
      .usage(
        '$0 diff FILE... [--engine a,b]\n\nCompare other engines and transpilers with the reference. - is standard input.',
      )
      // The files are not declared, since yargs would drop a lone - from a list of them.
      .strict(false)
      .strictOptions()
      .parserConfiguration({ 'dot-notation': false, 'boolean-negation': false, 'parse-positional-numbers': false })
      .options({ eval: code, script, module, out, tsconfig, ...HOST_OPTIONS, ...BASELINE_OPTIONS })
      .conflicts('script', 'module').epilogue(`${RIGHTS_WARNING}
--semantics and --decorators set the reference, and each transpiler as far as it has options for them.

Examples:
  spec-eval diff app.js                             Against Node
  spec-eval diff tests/*.js --engine babel,swc,jsc  A table of files by engines
  spec-eval diff app.js --engine-command 'd8 {}'    Against any shell
  spec-eval diff app.js --transform my-tool.mjs     Against your own transpiler

Exit status: 0 no difference, 1 an engine differs, crashes or hangs, 2 wrong usage or input, 3 the reference reached a limit, or lacks something of a host's.`),
  async handler(argv) {
    const { executeDiff } = await import('../../src/cli/execute-diff.ts');
    await executeDiff(argv._.slice(1).map(String), argv);
  },
};
