/** Carries out a task on an engine. It needs nothing of Node. */

import type { Side } from '../compare/comparison.ts';
import { sidesIn } from '../compare/sides.ts';
import type { Stream } from '../host/host.ts';
import type { Outcome } from '../host/outcome.ts';
import { ComparisonReport } from '../report/comparison.ts';
import { failureReport } from '../report/failure.ts';
import { createEagerWriter } from './eager-writer.ts';
import type { Engine } from './load-engine.ts';
import { type Compared, type CompareTask, type ResultOf, type RunTask, STREAM_OF_SIDE, type Task } from './task.ts';

type Write = (stream: Stream, text: string) => void;

function run(
  { program, settings, filter, wording, format, colors, width }: RunTask,
  engine: Engine,
  write: Write,
): Outcome {
  if (filter === undefined && format === 'text') return engine.run(program, { ...settings, print: write, colors });
  // Both streams of the program are in the events, which go to standard output.
  const color = colors?.stdout ?? false;
  const writer = createEagerWriter(
    format,
    { color, filter: filter && { ...filter, program: program.name }, wording, width, sources: engine },
    (text) => write('stdout', text),
  );
  const outcome = engine.runWithEvents(program, {
    ...settings,
    emit: writer.write,
    filter: filter && { ...filter, omitsSteps: format === 'text' && filter.names.every((name) => name === 'jobs') },
    colors: { stdout: color, stderr: color },
  });
  writer.flush();
  if (outcome.kind === 'completed' || outcome.kind === 'uncaught') writer.close?.();
  return outcome;
}

/** The outputs are written as they come, so they are whole, and a limit loses none of them. */
function compare(
  { program, settings, base, writes, color = false }: CompareTask,
  engine: Engine,
  write: Write,
): Compared {
  const sides = sidesIn(program.project, { ...settings, base });
  const source = base === undefined ? program.project?.shownSource : undefined;
  const report = writes === 'report' ? new ComparisonReport(sides, color, source) : undefined;
  const outcomes = {} as Record<Side, Outcome>;
  let running: Side = 'standard';
  const comparison = engine.compare(program, {
    ...settings,
    base,
    onStart(side) {
      running = side;
      if (report) write('stdout', report.heading(side));
    },
    onPrint(stream, text) {
      if (report) write('stdout', report.output(stream, text));
      else if (writes === 'outputs') write(STREAM_OF_SIDE[running], text);
    },
    onEnd(outcome) {
      outcomes[running] = outcome;
      if (report && outcome.kind !== 'completed')
        write('stdout', report.output('failed', failureReport(outcome, false)));
    },
  });
  if (report) write('stdout', report.findings(comparison));
  return { comparison, outcomes };
}

export function perform(task: Task, engine: Engine, write: Write): ResultOf<Task> {
  switch (task.kind) {
    case 'run':
      return run(task, engine, write);
    case 'compare':
      return compare(task, engine, write);
    case 'count':
      return engine.withCounter(task.target, () => engine.run(task.program, { ...task.settings, print: () => {} }));
  }
}
