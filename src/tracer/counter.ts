/** Counts the steps that the probes of the traced engine report. It shows no value and makes no event. */

import {
  type Algorithm,
  type CoverageTarget,
  cursor,
  isSelected,
  type Listener,
  type StepCounts,
  type TraceFilter,
} from '../trace/index.ts';
import { withListener } from './attach.ts';
import { runningPosition, tracePlaceOf } from './places.ts';
import { isSpan } from './show.ts';
import { isWithinLines } from './tracer.ts';

class StepCounter implements Listener<true> {
  constructor(
    private readonly counts: StepCounts,
    private readonly filter: TraceFilter,
  ) {}

  enter(_algorithm: number, args: Record<string, unknown>): true | undefined {
    if (this.filter.lines === undefined) return !runningPosition()?.file.isHostCode || undefined;
    const span = Object.values(args).find(isSpan) ?? runningPosition();
    return isWithinLines(span && tracePlaceOf(span).loc, this.filter) || undefined;
  }

  step(): void {
    this.counts.reached[cursor.marker]++;
  }

  take(_frame: true, marker: number): void {
    this.counts.taken[marker]++;
  }

  bind(): void {}
  exit(): void {}
  end(): void {}
  fail(): void {}
  raise(): void {}
  beginRun(): void {}
  endRun(): void {}
  suspend(): void {}
  resume(): void {}
}

/** Runs `action`, and adds to `counts` the steps that it reaches in the algorithms of `filter`. */
export function withCounter<Result>({ counts, filter }: CoverageTarget, action: () => Result): Result {
  const follows = (algorithm: Algorithm): boolean => isSelected(algorithm, filter);
  return withListener(new StepCounter(counts, filter), follows, action);
}
