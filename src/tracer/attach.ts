/** Attaches a listener to the probes of the traced engine. */

import { assert } from '../spec/index.ts';
import {
  type Algorithm,
  followsDecorators,
  followsJobs,
  hasRows,
  type Listener,
  listener,
  setListener,
  tracedAlgorithms,
  type TraceFilter,
  type TraceSink,
  watched,
} from '../trace/index.ts';
import { AutoTracer } from './auto/auto-tracer.ts';
import { RowsWithBoundedSteps } from './auto/bounded-steps.ts';
import { RowsWithSteps } from './auto/with-steps.ts';
import { DecoratorTracer } from './decorator-tracer.ts';
import { Tracer } from './tracer.ts';

/** Whether this is the traced engine. The source as it stands is not. */
export function canTrace(): boolean {
  return tracedAlgorithms.length > 0;
}

/**
 * Runs `action`, and passes `emit` an event for each thing that the algorithms in `filter` do. The caller emits the
 * `start`, `output` and `uncaught` events. If `emit` throws, the run ends with that exception.
 */
export function withTracer<Result>(filter: TraceFilter, emit: TraceSink, action: () => Result): Result {
  if (filter.boundsSteps) {
    const both = new RowsWithBoundedSteps(filter, emit);
    return withListener(both, (_each, id) => both.follows(id), action);
  }
  const tracer = followsDecorators(filter) ? new DecoratorTracer(filter, emit) : new Tracer(filter, emit);
  if (!hasRows(filter) && !followsJobs(filter)) return withListener(tracer, (each) => tracer.follows(each), action);
  const steps = !filter.omitsSteps && tracedAlgorithms.some((each) => tracer.follows(each)) ? tracer : undefined;
  const rows = new AutoTracer(filter, emit, { isOutline: !hasRows(filter), steps });
  return withListener(steps ? new RowsWithSteps(steps, rows) : rows, (_each, id) => rows.follows(id), action);
}

/** Runs `action`, while the probes of the algorithms that it `follows` report to `next`. */
export function withListener<Result>(
  next: Listener,
  follows: (algorithm: Algorithm, id: number) => boolean,
  action: () => Result,
): Result {
  assert(canTrace(), 'only the traced engine can trace');
  assert(listener === undefined, 'one listener at a time');
  watched.set(tracedAlgorithms.map((algorithm, id) => Number(follows(algorithm, id))));
  setListener(next);
  try {
    return action();
  } finally {
    setListener(undefined);
    watched.fill(0);
  }
}
