/**
 * What `compare` finds, as plain data. `--format json` writes it as it is, so it is a contract: a later version may add
 * fields and kinds, and changes none. docs/reference/json.md describes it for users.
 */

import type { KnownSemantics } from '../extensions/settings.ts';
import type { OutputEvent, StepSource, TraceLocation } from '../trace/events.ts';
import type { Place } from '../host/outcome.ts';

export const COMPARISON_VERSION = 1;

/** The first run is called `standard` even if it has settings: a file's own, or those of `--base`. */
export type Side = 'standard' | 'alternative';
export type Pair<Each> = Readonly<Record<Side, Each>>;

export interface OutputLine {
  readonly stream: OutputEvent['stream'];
  /** Without its line end. */
  readonly text: string;
}

export type Ending =
  | { readonly kind: 'completed'; readonly exitCode?: number }
  | { readonly kind: 'uncaught' | 'syntax-error'; readonly value: string; readonly loc: Place | null };

export interface RunSummary {
  readonly semantics: KnownSemantics;
  /** The start of what it printed: all of it, unless `lineCount` is greater. */
  readonly output: readonly OutputLine[];
  readonly lineCount: number;
  readonly ending: Ending;
}

/** The first line of output that differs. A side that has printed no more is null. */
export interface OutputDifference extends Pair<OutputLine | null> {
  /** From 1, over both streams. */
  readonly line: number;
}

export interface StepCitation {
  readonly op: string;
  readonly doc: StepSource;
  readonly clause: string;
  readonly step: string;
}

/** A place where a setting makes the program do something else. Each side says what, as of the first time. */
export interface Effect extends Pair<string> {
  /** As in `fields=set`. */
  readonly setting: string;
  /** The same switch in the first run, as in `fields=define`. */
  readonly baseSetting: string;
  readonly kind: string;
  readonly loc: TraceLocation | null;
  readonly source: string;
  readonly at: StepCitation;
  /** How often each run met it. */
  readonly counts: Pair<number>;
}

export interface Comparison {
  readonly version: number;
  /** Whether the runs print or end differently. */
  readonly differs: boolean;
  /** Where the alternative departs from the first run, each as `k=v`. */
  readonly settings: readonly string[];
  /** Where the first run departs from the standard. */
  readonly base: readonly string[];
  readonly runs: Pair<RunSummary>;
  readonly outputDifference: OutputDifference | null;
  readonly endingsDiffer: boolean;
  /** The first effect. Up to its step, the runs do the same. */
  readonly parting: Effect | null;
  /** In source order. */
  readonly effects: readonly Effect[];
}
