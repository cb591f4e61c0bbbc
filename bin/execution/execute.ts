/** From the command line of `spec-eval FILE` or `spec-eval run FILE` to an exit status. */

import type { Outcome } from '../../src/host/index.ts';
import type { FilterOptions } from '../../src/report/trace/index.ts';
import { isSelected, type TraceFilter } from '../../src/trace/index.ts';
import { conclude } from './conclude.ts';
import { Destinations, protectInput, ReaderGone, wantsColors } from './destinations.ts';
import { CommandError } from './exit-status.ts';
import type { Format, ProgramArguments } from './options.ts';
import { programOf } from './program-of.ts';
import { semanticsOf } from './semantics-options.ts';
import { type SpecArguments, wordingOf } from './spec-option.ts';
import { supervise } from './supervise.ts';

export async function filterOf(options: FilterOptions): Promise<TraceFilter> {
  const { parseTraceFilter, TraceFilterError } = await import('../../src/report/trace/index.ts');
  try {
    return parseTraceFilter(options);
  } catch (error) {
    throw error instanceof TraceFilterError ? new CommandError(error.message) : error;
  }
}

export async function executeProgram(
  argv: ProgramArguments<Format> & SpecArguments,
  trace: FilterOptions | undefined,
): Promise<void> {
  const { format } = argv;
  const out = argv.out === '-' ? undefined : argv.out;
  const semantics = semanticsOf(argv);
  const program = programOf(argv);
  const filter = trace && (await filterOf({ ...trace, file: program.name }));
  if (out !== undefined) protectInput(out, argv.file === '-' ? 0 : program.path);
  const html = format === 'html' ? await import('./html-output.ts') : undefined;
  html?.refuseTerminal(out);
  const wording = filter && format !== 'json' ? await wordingOf(argv, (each) => isSelected(each, filter)) : undefined;
  const colors = {
    stdout: format === 'text' && out === undefined && wantsColors('stdout'),
    stderr: wantsColors('stderr'),
  };
  const limits = { timeoutSeconds: argv.timeout ?? Infinity, maxMegabytes: argv['max-memory'] };
  const destinations = new Destinations(out);
  try {
    const start = (output: Pick<Destinations, 'write'>): Promise<Outcome> =>
      supervise({ program, semantics, filter, wording, format, colors }, output, limits);
    const outcome = await (html && filter
      ? html.writePage({ program, filter, semantics, wording }, destinations, start)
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
