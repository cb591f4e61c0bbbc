import { explain, ExplainError, explanationText, programText } from '../report/explain/index.ts';
import { loadCatalogue } from '../report/trace/load-catalogue.ts';
import { printResult, wantsColors } from './destinations.ts';
import { CommandError } from './exit-status.ts';
import { type SpecArguments, wordingOf } from './wording.ts';

export interface ExplainArguments extends SpecArguments {
  operation: string;
  step: string | undefined;
  program: boolean | undefined;
}

export async function executeExplain(argv: ExplainArguments): Promise<void> {
  try {
    const explanation = explain(loadCatalogue(), argv.operation, argv.step);
    if (argv.program) return await printResult(programText(explanation));
    const shown = explanation.isList ? [] : explanation.subjects.map(({ entry }) => entry);
    const wording = await wordingOf(argv, shown);
    await printResult(explanationText(explanation, wantsColors('stdout'), wording));
  } catch (error) {
    throw error instanceof ExplainError ? new CommandError(error.message) : error;
  }
}
