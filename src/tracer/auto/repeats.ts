/** Counts what has happened at each place of the program. Its size is bounded by the program's. */

import type { ExecutionContext } from '../../spec/index.ts';
import type { SourceSpan } from '../../trace/index.ts';

interface Tally {
  count: number;
  round: number;
}

export class Repeats {
  private readonly tallies = new WeakMap<SourceSpan, Map<unknown, Tally>>();
  private readonly unplaced = new Map<unknown, Tally>();
  private round = 0;
  /** The contexts of the generators and async functions that were started in a repeat, and remain repeats when resumed. */
  readonly contexts = new WeakSet<ExecutionContext>();

  /** Counts start afresh, so that each of the program's own statements is told in full. */
  beginRound(): void {
    this.round++;
  }

  /** Counts one more, and gives the number in this round. */
  add(span: SourceSpan | undefined, what: unknown): number {
    let tallies = span === undefined ? this.unplaced : this.tallies.get(span);
    if (tallies === undefined) this.tallies.set(span as SourceSpan, (tallies = new Map()));
    let tally = tallies.get(what);
    if (tally === undefined) tallies.set(what, (tally = { count: 0, round: this.round }));
    if (tally.round !== this.round) [tally.count, tally.round] = [0, this.round];
    return ++tally.count;
  }

  /** Whether it has happened in any round. */
  has(span: SourceSpan | undefined, what: unknown): boolean {
    return (span === undefined ? this.unplaced : this.tallies.get(span))?.has(what) ?? false;
  }
}
