import type { HostOptions, Outcome, Program, Stream } from '../host/index.ts';
import { run } from '../host/run.ts';
import { resolveSemantics } from '../extensions/settings.ts';
import { listener, startEvent, type TraceFilter, type TraceSink } from '../trace/index.ts';
import { withTracer } from './attach.ts';

export interface EventOptions extends Omit<HostOptions, 'print'> {
  readonly emit: TraceSink;
  /** The algorithms to trace, which takes the traced engine. Without it there are no steps among the events. */
  readonly filter?: TraceFilter;
}

/** Like `run`, but all that the program does, its printing included, is told as events. */
export function runWithEvents(program: Program, { emit, filter, ...options }: EventOptions): Outcome {
  const print = (stream: Stream, text: string): void => {
    listener?.print?.();
    emit({ event: 'output', stream, text });
  };
  const start = (): Outcome => {
    const outcome = run(program, { ...options, print }, emit);
    listener?.finish?.(outcome.kind === 'completed');
    return outcome;
  };
  emit(startEvent({ ...resolveSemantics(options.semantics) }));
  return filter === undefined ? start() : withTracer({ ...filter, program: program.name }, emit, start);
}
