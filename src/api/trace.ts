import { parseTraceFilter, TraceFilterError } from '../report/trace/parse-filter.ts';
import { Execution } from '../runner/processes/pool.ts';
import type { Job } from '../runner/processes/protocol.ts';
import type { RunTask } from '../runner/task.ts';
import { startEvent, type TraceFilter } from '../trace/index.ts';
import { checkFields, RUN_OPTIONS, semanticsOf, type Shape, shown } from './arguments.ts';
import { jobOf, publicOutcome } from './jobs.ts';
import type { Limit, Program, TraceEvent, TraceOptions } from './types.ts';

const OPTIONS: Shape<TraceOptions> = {
  ...RUN_OPTIONS,
  trace: ['string', 'array'],
  lines: ['string'],
  files: ['string'],
};

function filterOf({ trace, lines, files }: TraceOptions, file: string | undefined): TraceFilter {
  const names = trace === undefined ? undefined : [trace].flat();
  if (names?.some((name) => typeof name !== 'string')) {
    throw new TypeError(`trace must hold only strings, not ${shown(trace)}.`);
  }
  try {
    return parseTraceFilter({ trace: names?.join(','), lines, files, file });
  } catch (error) {
    throw error instanceof TraceFilterError
      ? new RangeError(error.message.replace(/--(?=trace|lines|files)/, ''))
      : error;
  }
}

/** It does not wait its turn as other jobs do: its consumer may hold it open, and call the library meanwhile. */
async function* eventsOf(job: Job<RunTask>): AsyncGenerator<TraceEvent> {
  const execution = new Execution(job);
  try {
    let step = await execution.next();
    for (; 'text' in step; step = await execution.next()) {
      for (const line of step.text.trimEnd().split('\n')) yield JSON.parse(line);
    }
    yield { event: 'end', outcome: publicOutcome(step.result) };
  } finally {
    execution.stop();
  }
}

async function* refusal(outcome: Limit, options: TraceOptions): AsyncGenerator<TraceEvent> {
  yield startEvent({ ...semanticsOf(options.semantics) });
  yield { event: 'end', outcome };
}

/**
 * The steps that a program takes, as it takes them. Each iteration runs it anew. It waits for a slow consumer, and
 * is stopped when the consumer leaves the loop.
 */
export function trace(program: Program, options: TraceOptions = {}): AsyncIterable<TraceEvent> {
  checkFields('options of trace', options, OPTIONS);
  const job = jobOf<RunTask>({ kind: 'run', format: 'json' }, program, options);
  const filter = filterOf(options, 'task' in job ? job.task.program.name : undefined);
  return {
    [Symbol.asyncIterator]: () =>
      'task' in job ? eventsOf({ ...job, task: { ...job.task, filter } }) : refusal(job, options),
  };
}
