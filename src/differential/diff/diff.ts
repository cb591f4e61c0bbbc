import { semanticsIn } from '../../extensions/projects.ts';
import { resolveSemantics } from '../../extensions/settings.ts';
import type { Semantics } from '../../spec/semantics.ts';
import { SPEC_REVISIONS } from '../../trace/index.ts';
import { type EngineChoice, type HostedProgram, withEngines } from '../engines/index.ts';
import { compareProgram, type ProgramResult } from './compare.ts';

/** A later version may add fields, and changes none. */
export const DIFF_VERSION = 1;

export interface DiffReport {
  readonly version: number;
  readonly revisions: typeof SPEC_REVISIONS;
  readonly semantics: Semantics;
  readonly engines: readonly { readonly name: string; readonly version: string }[];
  readonly files: readonly ProgramResult[];
}

/** Starts the engines, compares each with the reference on each program, and ends them. Rejects with an EngineError. */
export function diff(programs: readonly HostedProgram[], choice: EngineChoice): Promise<DiffReport> {
  const semantics = resolveSemantics(choice.semantics);
  return withEngines(choice, async (reference, engines) => {
    const files = [];
    for (const program of programs) {
      const oracle = { reference, semantics: semanticsIn(program.project, choice.semantics) };
      files.push(await compareProgram(oracle, engines, program));
    }
    const versions = engines.map(({ name, version }) => ({ name, version }));
    return { version: DIFF_VERSION, revisions: SPEC_REVISIONS, semantics, engines: versions, files };
  });
}
