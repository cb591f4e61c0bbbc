/** Tracing, as the rest of the host uses it. */

import { assert, type Value } from '../../spec/index.ts';
import {
  type Algorithm,
  followsDecorators,
  type Listener,
  listener,
  locationOf,
  setListener,
  type SourceSpan,
  type ThrowOrigin,
  tracedAlgorithms,
  type TraceFilter,
  type TraceSink,
  type UncaughtEvent,
  watched,
} from '../../trace/index.ts';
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
  const tracer = followsDecorators(filter) ? new DecoratorTracer(filter, emit) : new Tracer(filter, emit);
  return withListener(tracer, (algorithm) => tracer.follows(algorithm), action);
}

/** Runs `action`, while the probes of the algorithms that it `follows` report to `next`. */
export function withListener<Result>(
  next: Listener,
  follows: (algorithm: Algorithm) => boolean,
  action: () => Result,
): Result {
  assert(canTrace(), 'only the traced engine can trace');
  assert(listener === undefined, 'one listener at a time');
  watched.set(tracedAlgorithms.map((algorithm) => Number(follows(algorithm))));
  setListener(next);
  try {
    return action();
  } finally {
    setListener(undefined);
    watched.fill(0);
  }
}

/** The step that first threw the value, whatever the filter. It is known only inside `withTracer`. */
export function originOf(thrown: Value): ThrowOrigin | undefined {
  return listener instanceof Tracer ? listener.origins.find(thrown) : undefined;
}

/** For use inside `withTracer`. `position` is the place to give if no step threw the value. */
export function uncaughtEvent(thrown: Value, position?: SourceSpan): UncaughtEvent {
  assert(listener instanceof Tracer, 'no tracer is attached');
  const origin = originOf(thrown);
  const loc = origin?.loc ?? (position === undefined ? null : locationOf(position));
  return { event: 'uncaught', value: listener.values.showThrown(thrown), ...origin, loc };
}
