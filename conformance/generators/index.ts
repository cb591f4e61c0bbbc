import type fc from 'fast-check';
import { programModels } from './arbitraries.ts';
import { type Dialect, grammarOf } from './grammar.ts';
import { printProgram } from './print/program.ts';

export type { Dialect };

export interface ProgramOptions {
  /** The dialect of the programs' decorators. By default they have none, and no auto-accessors. */
  readonly decorators?: Dialect | false;
}

/** Whole scripts that terminate, are deterministic, need only `console.log`, and print only primitives. */
export function programs({ decorators = false }: ProgramOptions = {}): fc.Arbitrary<string> {
  const grammar = grammarOf(decorators);
  return programModels(grammar).map((model) => printProgram(model, grammar));
}
