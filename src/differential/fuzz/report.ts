/** What a campaign gives. Plain data: a later version may add fields, and changes none. */

import type { Semantics } from '../../spec/semantics.ts';
import type { SPEC_REVISIONS } from '../../trace/index.ts';
import type { Diagnosis } from '../diff/index.ts';
import type { Difference, Observation } from '../engines/index.ts';

export const FUZZ_VERSION = 1;

export type ProgramKind = 'plain' | 'decorated' | 'both';

export interface Finding {
  readonly cause: string;
  /** The number of the first program that showed it, from 1. */
  readonly run: number;
  /** How many programs showed it. */
  count: number;
  /** Shrunk. */
  readonly program: string;
  readonly reference: Observation;
  readonly observation: Observation;
  readonly difference: Difference & Diagnosis;
  /** Where it is saved as a test. */
  file?: string;
}

/** How the programs fell out. The rest add up to `runs`. */
export interface Tally {
  runs: number;
  same: number;
  /** They differ only by known divergences. */
  known: number;
  /** With a baseline: they differ as one of its entries does. */
  accepted?: number;
  unexplained: number;
  unsupported: number;
  /** The reference ran out of time. */
  unknown: number;
}

export interface Campaign {
  readonly engine: { readonly name: string; readonly version: string };
  readonly programs: ProgramKind;
  readonly tally: Tally;
  /** Less the time spent on findings. */
  seconds: number;
  /** The known divergences that this version of the engine has, by id. */
  readonly knownDivergences: readonly string[];
  readonly findings: Finding[];
}

export interface FuzzReport {
  readonly version: number;
  readonly revisions: typeof SPEC_REVISIONS;
  readonly semantics: Semantics;
  readonly seed: number;
  readonly campaigns: readonly Campaign[];
}
