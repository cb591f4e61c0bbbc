/** The steps of the specification behind one thing that the reference did. Plain data. */

import type { Place } from '../../../host/outcome.ts';
import type { StepSource, SyntaxRule } from '../../../trace/events.ts';

/**
 * - `switch`: the switch that explains the engine changes this step.
 * - `threw`: it threw, or let an exception through, just before the runs diverge.
 * - `running`: it was under way, and had called the code in which they diverge, or queued its job.
 * - `stored`: it made or stored something that was read there.
 * - `ran`: it ran just before they diverge.
 * - `earlier`: at this step the reference did what the engine does once more.
 * - `later`: at this step the reference does what the engine did too soon.
 */
export type Role = 'switch' | 'threw' | 'running' | 'stored' | 'ran' | 'earlier' | 'later';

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

export type ShownPlace = Place & { readonly lineText: string };

/** The first expression at which the two runs differ, which may be long before anything is printed. */
export interface Origin {
  readonly place: Place;
  readonly source: string;
  /** What each run does there, in words. */
  readonly expected: string;
  readonly actual: string;
}

export interface Attribution {
  /** Where the line was printed, the error thrown, or the syntax refused. Absent where the reference just came to its end. */
  readonly place?: ShownPlace;
  /** The likeliest cause first. */
  readonly steps: readonly CitedStep[];
  /** It is `weak` if the first step, or the rule, is no more than the best of several guesses. */
  readonly evidence?: 'strong' | 'weak';
  readonly origin?: Origin;
  /** Where only one side accepts the program: the production or early error in question. */
  readonly rule?: SyntaxRule;
}
