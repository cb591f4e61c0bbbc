import type { CommandModule } from 'yargs';
import type { ExplainArguments } from '../../src/cli/execute-explain.ts';
import { specOption } from '../options/spec.ts';

export const explainCommand: CommandModule<object, ExplainArguments> = {
  command: 'explain <operation> [step]',
  describe: 'Show an algorithm of the specification, and a small program that reaches a step of it',
  builder: (yargs) =>
    specOption(yargs)
      .positional('operation', {
        type: 'string',
        demandOption: true,
        describe: 'A name as a trace shows it, or the id, number or link of a clause',
      })
      .positional('step', { type: 'string', describe: 'Such as 3.a' })
      .option('program', { type: 'boolean', describe: 'Print only the program' }).epilogue(`Examples:
  spec-eval explain PrivateGet 2
  spec-eval explain sec-toprimitive --spec ../ecma262/spec.html
  spec-eval explain decorators#ClassDefinitionEvaluation 33     The draft's, not ECMA-262's
  spec-eval explain 'Evaluation of SuperCall' 9 --program | spec-eval -`),
  handler: async (argv) => (await import('../../src/cli/execute-explain.ts')).executeExplain(argv),
};
