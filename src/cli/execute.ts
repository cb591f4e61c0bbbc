/** From the command line of `spec-eval FILE` or `spec-eval run FILE` to an exit status. */

import { semanticsIn } from '../extensions/projects.ts';
import type { Outcome } from '../host/index.ts';
import type { FilterOptions } from '../report/trace/index.ts';
import type { Format, RunTask } from '../runner/task.ts';
import { hasRows, isSelected, type TraceFilter } from '../trace/index.ts';
import { limitsOf, type ProgramArguments, settingsOf } from './arguments.ts';
import { Destinations, outputOf, ReaderGone, terminalWidth, wantsColors } from './destinations.ts';
import { CommandError, statusOf } from './exit-status.ts';
import { performTask } from './guest.ts';
import { programOf } from './program-of.ts';
import { type SpecArguments, wordingOf } from './wording.ts';

export async function filterOf(options: FilterOptions): Promise<TraceFilter> {
  const { parseTraceFilter, TraceFilterError } = await import('../report/trace/index.ts');
  try {
    return parseTraceFilter(options);
  } catch (error) {
    throw error instanceof TraceFilterError ? new CommandError(error.message) : error;
  }
}

/** Sets the exit status of a run that failed, and tells why it did. */
async function conclude(outcome: Outcome, destinations: Destinations): Promise<void> {
  process.exitCode = statusOf(outcome);
  if (outcome.kind === 'completed') return;
  const { failureReport } = await import('../report/failure.ts');
  await destinations.write({ stream: 'stderr', bytes: Buffer.from(failureReport(outcome, wantsColors('stderr'))) });
}

export async function executeProgram(
  argv: ProgramArguments<Format> & SpecArguments,
  trace: FilterOptions | undefined,
): Promise<void> {
  const { format } = argv;
  const settings = settingsOf(argv);
  const program = programOf(argv);
  const filter =
    trace &&
    (await filterOf({ ...trace, trace: trace.trace ?? (format === 'json' ? undefined : 'auto'), file: program.name }));
  const out = outputOf('--out', argv.out);
  const html = format === 'html' ? await import('./html-output.ts') : undefined;
  html?.refuseTerminal(out?.path);
  const wording =
    filter && format !== 'json'
      ? await wordingOf(argv, (each) => hasRows(filter) || isSelected(each, filter))
      : undefined;
  const colors = {
    stdout: format === 'text' && out === undefined && wantsColors('stdout'),
    stderr: wantsColors('stderr'),
  };
  const width = out === undefined ? terminalWidth() : undefined;
  const fastPaths = !argv['no-fast-paths'];
  const task: RunTask = {
    kind: 'run',
    program,
    settings,
    filter: html && filter ? html.pageFilter(filter) : filter,
    wording,
    format,
    colors,
    width,
    fastPaths,
  };
  const destinations = new Destinations(out);
  try {
    const start = (output: Pick<Destinations, 'write'>): Promise<Outcome> => performTask(task, limitsOf(argv), output);
    const outcome = await (html && filter
      ? html.writePage(
          { program, filter, semantics: semanticsIn(program.project, settings.semantics), wording },
          destinations,
          start,
        )
      : start(destinations));
    // On a terminal, the last lines of the trace have just named the step.
    const isStepShown = outcome.kind === 'uncaught' && format === 'text' && out === undefined && process.stdout.isTTY;
    await conclude(isStepShown ? { ...outcome, thrownBy: undefined } : outcome, destinations);
  } catch (error) {
    if (!(error instanceof ReaderGone)) throw error;
  } finally {
    destinations.close();
  }
}
