/** The steps of the specification behind one thing that the reference did. Plain data. */

import type { Place } from '../../../host/outcome.ts';
import type { StepSource } from '../../../trace/events.ts';

/**
 * - `switch`: the switch that explains the engine changes this step.
 * - `threw`: it threw, since the line before.
 * - `running`: it was under way, and had called the code that printed.
 * - `stored`: it stored a property or private element that was read for the line.
 * - `ran`: it finished, since the line before.
 * - `later`: at this step the reference does what the engine did too soon.
 */
export type Role = 'switch' | 'threw' | 'running' | 'stored' | 'ran' | 'later';

export interface CitedStep {
  readonly role: Role;
  readonly op: string;
  readonly doc: StepSource;
  readonly clause: string;
  readonly section?: string;
  readonly production?: string;
  readonly step: string;
  readonly through?: string;
  readonly note: string;
  readonly erratum?: number;
  readonly link: string;
  /** The source text that it worked on. */
  readonly place?: Place;
  readonly source?: string;
  /** What was thrown, stored or returned. */
  readonly value?: string;
}

export interface Attribution {
  /** Where the line was printed, or the error thrown. Absent where the reference just came to its end. */
  readonly place?: Place & { readonly lineText: string };
  /** The likeliest cause first. */
  readonly steps: readonly CitedStep[];
}

export interface AttributionQuery {
  /** The index of a line. One past the last line stands for the ending. */
  readonly index: number;
  /** The words of that line which the engine did not print. */
  readonly words: readonly string[];
  /** Cite the step that one of these switches, written `k=v`, changes. */
  readonly switches: readonly string[];
  /** Trace only classes and calls, which is quicker. */
  readonly isBrief?: boolean;
}
