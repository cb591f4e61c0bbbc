import type { Dialect, Semantics } from '../../spec/semantics.ts';
import type { Rewriter } from './rewriter.ts';

/**
 * A place where a peer is known to depart from the specification. A record never excuses a program. It takes the peer's
 * fault out of the comparison, in one of the ways below, and then all that the program does must agree.
 */
export interface Divergence {
  readonly id: string;
  /** The engines that have it, by name. */
  readonly peers: readonly string[];
  /** The dialects under which they do. By default, all. */
  readonly dialects?: readonly Dialect[];
  /** What the peer does, in a sentence. */
  readonly summary: string;
  /** The step that settles it. A dialect that has no specification has none. */
  readonly step?: Citation;
  /** A script on which the peer differs for this reason alone. The record counts only while it does. */
  readonly example: string;
  /** Set if the example kills the peer. Then it is not run, and the record always counts. */
  readonly isCrash?: true;
  /** Rewrites the program for the peer, into one that means the same and does not meet the fault. This is the best way. */
  sidestep?(program: Rewriter): void;
  /** Rewrites the program for the reference, into one that means what the peer makes of it. */
  imitate?(program: Rewriter): void;
  /** The switches under which the reference does as the peer does. */
  readonly semantics?: Partial<Semantics>;
  /** Rewords the lines of both, so that the peer's form of some line and the reference's become one. */
  reword?(line: string): string;
  /** Puts lines of the reference into the order in which the peer prints them. */
  reorder?(lines: readonly string[]): readonly string[];
}

export interface Citation {
  readonly op: string;
  /** As in a `@spec` tag. */
  readonly clause: string;
  readonly step?: string;
  /** The row of the decorators errata that rules on it. */
  readonly erratum?: number;
}

/** The dialects that Babel compiles with one transform: that of the draft, and its forerunners with auto-accessors. */
export const STAGE_3_DIALECTS: readonly Dialect[] = ['2023-11', '2023-05', '2023-01', '2022-03', '2021-12'];
