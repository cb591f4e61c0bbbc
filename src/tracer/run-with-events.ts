import type { HostOptions, Outcome, Program, Stream } from '../host/index.ts';
import { run } from '../host/run.ts';
import type { Project } from '../extensions/language.ts';
import { semanticsIn } from '../extensions/projects.ts';
import { listener, type StartEvent, startEvent, type TraceFilter, type TraceSink } from '../trace/index.ts';
import { withTracer } from './attach.ts';

export interface EventOptions extends Omit<HostOptions, 'print'> {
  readonly emit: TraceSink;
  /** The algorithms to trace, which takes the traced engine. Without it there are no steps among the events. */
  readonly filter?: TraceFilter;
}

function describeProject({ language, shownSource, options }: Project): StartEvent['project'] {
  return { language, source: shownSource ?? null, options };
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
  const { project } = program;
  const event = startEvent({ ...semanticsIn(project, options.semantics) });
  emit(project ? { ...event, project: describeProject(project) } : event);
  return filter === undefined ? start() : withTracer({ ...filter, program: program.name }, emit, start);
}
