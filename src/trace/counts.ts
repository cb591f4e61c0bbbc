import type { TraceFilter } from './filter.ts';

/**
 * What coverage counts, by the number of the marker. It lies in shared memory, so that it can be read after the thread
 * that counted has been stopped. Only one thread at a time may count into it.
 */
export interface StepCounts {
  readonly reached: Float64Array;
  /** How often the condition of a one-line If held. */
  readonly taken: Float64Array;
}

/** Which algorithms to count, and into what. */
export interface CoverageTarget {
  readonly filter: TraceFilter;
  readonly counts: StepCounts;
}

export function createStepCounts(markerCount: number): StepCounts {
  const create = (): Float64Array =>
    new Float64Array(new SharedArrayBuffer(markerCount * Float64Array.BYTES_PER_ELEMENT));
  return { reached: create(), taken: create() };
}

export function addStepCounts(total: StepCounts, more: StepCounts): void {
  more.reached.forEach((count, marker) => (total.reached[marker] += count));
  more.taken.forEach((count, marker) => (total.taken[marker] += count));
}
