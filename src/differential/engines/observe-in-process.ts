import type * as Bundle from '../../engine.ts';
import type { Program } from '../../host/outcome.ts';
import type { Semantics } from '../../spec/semantics.ts';
import { asProgram } from './engine.ts';
import type { Observation } from './observation.ts';
import { PRELUDE } from './prelude.ts';

/** Runs a program on a given build of the reference, in this thread and with no time limit. */
export function observeWith(
  { observe }: Pick<typeof Bundle, 'observe'>,
  program: Program | string,
  semantics?: Partial<Semantics>,
): Observation {
  const lines: string[] = [];
  return { lines, ...observe(asProgram(program), { prelude: PRELUDE, print: (line) => lines.push(line), semantics }) };
}
