/** Decides when the trace stops watching. Watching costs many times what running does, so it has a budget. */

import type { SourceSpan } from '../../trace/index.ts';
import type { Frame } from './frame.ts';

/** How many algorithms one statement of the program may run while they are watched: about a thousand short turns. */
const BUDGET = 200_000;
/** What each row adds to that. */
const PER_ROW = 1000;
/** How many a built-in function may run that repeats nothing of the program's. */
const PER_BUILTIN = 50_000;

export interface Lapse {
  readonly frame: Frame;
  /** Its place, if this is the first lapse there. */
  readonly news: SourceSpan | undefined;
}

/** A job may have resumed a loop. Then the loop is what repeats, and what follows it is still to be told. */
function outermostRepeat(top: Frame): Frame | undefined {
  let { fold } = top;
  if (fold?.op === 'job') {
    for (let frame = top; frame.op !== 'job'; frame = frame.parent as Frame) if (frame.isRepeat) fold = frame;
  }
  return fold?.parent?.builtin ?? fold;
}

export class Patience {
  private left = BUDGET;
  private builtin: Frame | undefined = undefined;
  private builtinWork = 0;
  /** The places that have outlasted it before. */
  private readonly tedious = new WeakSet<SourceSpan>();

  renew(): void {
    this.left = BUDGET;
  }

  reward(): void {
    this.left = Math.min(BUDGET, Math.max(0, this.left) + PER_ROW);
    this.builtinWork = 0;
  }

  /** Counts an algorithm. Returns whether the budget is used up. */
  spend({ builtin }: Frame): boolean {
    if (builtin !== this.builtin) [this.builtin, this.builtinWork] = [builtin, 0];
    this.builtinWork++;
    return --this.left < 0;
  }

  /** The repeat or the built-in function around `top` that is no longer worth watching, if there is one. */
  lapseOf(top: Frame): Lapse | undefined {
    const frame = outermostRepeat(top) ?? (this.builtinWork > PER_BUILTIN ? top.builtin : undefined);
    if (frame === undefined) return undefined;
    const span = frame.heading?.span ?? frame.position;
    if (span !== undefined && this.tedious.has(span)) return { frame, news: undefined };
    if (this.left >= 0) return undefined;
    if (span !== undefined) this.tedious.add(span);
    return { frame, news: span };
  }
}
