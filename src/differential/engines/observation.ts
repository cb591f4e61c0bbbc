/** What is seen of a program on any engine: plain data, in one form. */

import type { Hosting } from './hosts/hosting.ts';

export type Ending =
  | { readonly kind: 'completed' }
  | {
      readonly kind: 'threw';
      /** An early error comes before any of the program has run. */
      readonly phase: 'early' | 'late';
      /** An error's kind, such as `TypeError`, or another value as it prints. Absent if the engine does not tell. */
      readonly error?: string;
      /** The engine's own words, for people. They are never compared. */
      readonly detail?: string;
    }
  /** The engine lacks some syntax of the program, or a way to run it. */
  | { readonly kind: 'unsupported'; readonly detail: string }
  /** With `isSetup`, the fault lies in how the engine is installed. Such an ending becomes an EngineError. */
  | { readonly kind: 'crash'; readonly detail: string; readonly isSetup?: true }
  /** It ran for too long, or printed without end. */
  | { readonly kind: 'timeout'; readonly detail: string };

export interface Observation {
  /** One for each call of `console`, in canonical form. */
  readonly lines: readonly string[];
  readonly ending: Ending;
  /** The reasons of the promises that were left rejected with no handler. Absent if the engine does not tell. */
  readonly rejections?: readonly string[];
  /** From the reference alone: the messages of the errors that the language raised, which an engine may word as it likes. */
  readonly messages?: readonly string[];
  /** From the reference alone: the algorithms in which it passed a step that leaves a choice to the implementation. */
  readonly openSteps?: readonly string[];
  /** From the reference alone: the host that it gave the program, unless that is bare. */
  readonly hosting?: Hosting;
  /** From the reference alone: the global, module or file of the harness for want of which the program stopped. */
  readonly missing?: string;
}

/** All of an observation but its lines. */
export type Conclusion = Omit<Observation, 'lines'>;

/** Starts the detail of an early error that lies in a transpiler's output. */
export const IN_OUTPUT = 'in its output: ';

export function endingText(ending: Ending): string {
  if (ending.kind !== 'threw') return ending.kind;
  return `${ending.phase === 'early' ? 'early' : 'uncaught'} ${ending.error ?? 'exception'}`;
}
