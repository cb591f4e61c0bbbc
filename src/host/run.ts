import { hasModuleSyntax } from '../parser/index.ts';
import { agent, inTrial, leaveTrial, resolveSemantics, TRIAL_BUFFER_SIZE } from '../spec/index.ts';
import { SourceFile, startEvent, type TraceFilter, type TraceSink } from '../trace/index.ts';
import { guestFailure } from './guest-failure.ts';
import { Host, type HostOptions, type Stream } from './host.ts';
import { evaluateEntry, linkEntry, parseEntry } from './modules/entry.ts';
import type { Outcome, Program } from './outcome.ts';
import { withTracer } from './tracing/attach.ts';

function evaluateProgram(program: Program): void {
  const file = new SourceFile(program.name, program.text);
  const isModule =
    program.goal === 'module' || (program.goal === 'detect' && hasModuleSyntax(file, agent.semantics.decorators));
  const entry = parseEntry(file, isModule ? 'module' : 'script', program.path);
  linkEntry(entry);
  evaluateEntry(entry);
}

function execute(program: Program, options: HostOptions, emit?: TraceSink): Outcome {
  try {
    const host = new Host(options);
    const realm = host.createRealm();
    return host.enter(realm, () => {
      try {
        evaluateProgram(program);
        return { kind: 'completed' };
      } catch (caught) {
        return guestFailure(caught, emit);
      }
    });
  } catch (fault) {
    return { kind: 'fault', detail: (fault instanceof Error && fault.stack) || String(fault) };
  }
}

/** Runs a program and its jobs to the end, in a new agent and realm. */
export function run(program: Program, options: HostOptions): Outcome {
  return execute(program, options);
}

export interface FinishedTrial {
  readonly outcome: Outcome;
  readonly printed: readonly { readonly stream: Stream; readonly text: string }[];
}

/** Like `run`, but it holds back the output, and gives undefined if the program needs a thread of its own. */
export function runTrial(program: Program, options: Omit<HostOptions, 'print'>): FinishedTrial | undefined {
  const printed: { stream: Stream; text: string }[] = [];
  let length = 0;
  const print = (stream: Stream, text: string): void => {
    if ((length += text.length) > TRIAL_BUFFER_SIZE) leaveTrial();
    const last = printed.at(-1);
    if (last?.stream === stream) last.text += text;
    else printed.push({ stream, text });
  };
  const outcome = inTrial(() => execute(program, { ...options, print }));
  // A fault may be the small stack's doing.
  return outcome === undefined || outcome.kind === 'fault' ? undefined : { outcome, printed };
}

export interface EventOptions extends Omit<HostOptions, 'print'> {
  readonly emit: TraceSink;
  /** The algorithms to trace, which takes the traced engine. Without it there are no steps among the events. */
  readonly filter?: TraceFilter;
}

/** Like `run`, but all that the program does, its printing included, is told as events. */
export function runWithEvents(program: Program, { emit, filter, ...options }: EventOptions): Outcome {
  const print = (stream: Stream, text: string): void => emit({ event: 'output', stream, text });
  const start = (): Outcome => execute(program, { ...options, print }, emit);
  emit(startEvent({ ...resolveSemantics(options.semantics) }));
  return filter === undefined ? start() : withTracer(filter, emit, start);
}
