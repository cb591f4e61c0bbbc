import type { CommandModule } from 'yargs';
import { printResult, wantsColors } from '../execution/destinations.ts';
import { CommandError } from '../execution/exit-status.ts';
import { type SpecArguments, specOption, wordingOf } from '../execution/spec-option.ts';

interface ExplainArguments extends SpecArguments {
  operation: string;
  step: string | undefined;
  program: boolean | undefined;
}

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
  async handler(argv) {
    const { explain, ExplainError, explanationText, programText } = await import('../../src/report/explain/index.ts');
    const { loadCatalogue } = await import('../../src/report/trace/load-catalogue.ts');
    try {
      const explanation = explain(loadCatalogue(), argv.operation, argv.step);
      if (argv.program) return await printResult(programText(explanation));
      const shown = explanation.isList ? [] : explanation.subjects.map(({ entry }) => entry);
      const wording = await wordingOf(argv, shown);
      await printResult(explanationText(explanation, wantsColors('stdout'), wording));
    } catch (error) {
      throw error instanceof ExplainError ? new CommandError(error.message) : error;
    }
  },
};
