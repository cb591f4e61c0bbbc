/** What the reference can be asked about a traced run, and its answers. Plain data. */

import type { Observation } from '../observation.ts';
import type { CitedStep, ShownPlace } from './attribution.ts';

/** A number for a step together with one thing that it did, such as take its branch or throw. */
export type Behaviour = number;

/** How a program with probes in it relates to the user's. */
export interface Insertions {
  readonly original: string;
  /** In order: an offset in the original, and how much text was put there. */
  readonly list: readonly (readonly [offset: number, length: number])[];
  /** The part of the probed text that defines the probe. */
  readonly definition?: readonly [start: number, end: number];
}

export interface CoverageQuery {
  readonly kind: 'coverage';
  readonly insertions?: Insertions;
  /** The run is given up after this many algorithms. */
  readonly budget: number;
  /** The line whose place is wanted. One past the last line stands for the ending. */
  readonly index?: number;
}

export interface Coverage {
  /** Absent if the run was given up. */
  readonly observation?: Observation;
  readonly behaviours: readonly Behaviour[];
  /** How many algorithms ran. */
  readonly cost: number;
  readonly place?: ShownPlace;
}

/** Where and how two runs diverge. Lines are counted with those of the probes. */
export interface Divergence {
  /** The index of a line. One past the last line stands for the ending. */
  readonly index: number;
  /**
   * - `value`: both reach one place, with different values.
   * - `order`: both do the same two things, in turn.
   * - `omission`: the engine leaves a line out and goes on, unless each expression is probed.
   * - `path`: they go different ways otherwise.
   */
  readonly kind: 'value' | 'order' | 'omission' | 'path';
  /** The reference's line, earlier or later, that is like the one that the engine printed instead. */
  readonly otherIndex?: number;
  /** Which of a probe's values differs. */
  readonly operand?: number;
  /** The words that only one of the two lines has. */
  readonly words: readonly string[];
}

export interface SuspectsQuery {
  readonly kind: 'suspects';
  readonly insertions?: Insertions;
  readonly divergence: Divergence;
  /** How little is known in favour of each behaviour on the engine. It is 1 where nothing is known. */
  readonly suspicion: Readonly<Record<Behaviour, number>>;
  /** Cite the step that one of these switches, written `k=v`, changes. */
  readonly switches: readonly string[];
  /** Follow only the end of the run, which is quicker. */
  readonly isBrief?: boolean;
}

export interface Suspects {
  readonly steps: readonly CitedStep[];
  /** Whether the first stands well clear of the rest. */
  readonly isClear: boolean;
}

/** Asks for the first step that evaluates a piece of the program. */
export interface SpanQuery {
  readonly kind: 'span';
  readonly start: number;
  readonly end: number;
  readonly budget: number;
}

export type Query = CoverageQuery | SuspectsQuery | SpanQuery;
export type AnswerTo<Asked extends Query> = Asked extends CoverageQuery ? Coverage : Suspects;
