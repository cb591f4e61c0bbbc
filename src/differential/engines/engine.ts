import type { Program } from '../../host/outcome.ts';
import type { Semantics } from '../../spec/semantics.ts';
import type { Observation } from './observation.ts';
import type { Traits } from './traits.ts';

export interface EngineOptions {
  /** The reference follows it, and a transpiler follows as much of it as it has options for. Other engines ignore it. */
  readonly semantics?: Partial<Semantics>;
  /** Without them, the reference runs every step as written. */
  readonly fastPaths?: boolean;
  /** For each program. */
  readonly timeoutSeconds?: number;
  /** The user's project, whose packages are tried before spec-eval's. By default, the current folder. */
  readonly project?: string;
}

export const DEFAULT_TIMEOUT_SECONDS = 10;

export interface Engine {
  readonly name: string;
  readonly version: string;
  readonly traits?: Traits;
  /**
   * Runs a program in a new realm; bare text is a script. Calls may overlap, and are served in order. `semantics`
   * and `timeoutSeconds` replace those of the engine's options, for this run.
   */
  run(program: Program | string, semantics?: Partial<Semantics>, timeoutSeconds?: number): Promise<Observation>;
  /** Ends its process. An idle engine does not keep Node alive. */
  close(): Promise<void>;
}

/** An engine is unknown, missing or cannot start. The message is for the user. */
export class EngineError extends Error {}

export function asProgram(program: Program | string): Program {
  return typeof program === 'string' ? { name: 'program.js', text: program, goal: 'script' } : program;
}
