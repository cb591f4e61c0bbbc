import type { Semantics } from '../spec/index.ts';
import type { SourceSpan } from '../trace/index.ts';
import type { Pair, Side } from './comparison.ts';

/** That a setting matters here, and what each side does. */
export interface Finding extends Pair<string> {
  readonly kind: string;
  /** By default, the text that is being evaluated. */
  readonly span?: SourceSpan;
  /** The step that the setting changes, as `Operation 3.a`, if it is not the one that was watched. */
  readonly step?: string;
}

/**
 * Looks at the state of a run just before certain steps, and runs no guest code. It looks in both runs, since either may
 * end before the other has come to a place.
 */
export interface Watch<Variables = never> {
  /** The switch that it watches for. It is used only where the two runs differ in that. */
  readonly setting: keyof Semantics;
  /** The one value that it is for, if it is not for all. */
  readonly value?: string;
  /** Each as `Operation 3.a`. */
  readonly steps: readonly string[];
  /**
   * It sets `alternative` against the standard. `side` is 'alternative' in the run that has those settings.
   * @param variables The algorithm's parameters, and what its steps have named so far.
   */
  inspect(variables: Variables, alternative: Semantics, side: Side): Finding | Finding[] | undefined;
}
