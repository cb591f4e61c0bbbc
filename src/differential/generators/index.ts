import type fc from 'fast-check';
import type { Dialect } from '../../spec/semantics.ts';
import { programModels } from './arbitraries.ts';
import { grammarOf } from './grammar.ts';
import { printProgram } from './print/program.ts';
import { PrintedPrograms } from './shrink.ts';

export interface ProgramOptions {
  /** The dialect of the programs' decorators. By default they have none, and no auto-accessors. */
  readonly decorators?: Dialect | false;
}

/** Whole scripts that terminate, are deterministic, need only `console.log`, and print only strings. */
export function programs({ decorators = false }: ProgramOptions = {}): fc.Arbitrary<string> {
  const grammar = grammarOf(decorators);
  return new PrintedPrograms(programModels(grammar), (model) => printProgram(model, grammar));
}
