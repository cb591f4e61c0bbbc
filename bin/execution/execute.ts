/** From the command line of `spec-eval FILE` or `spec-eval run FILE` to an exit status. */

import type { Outcome, Program } from '../../src/host/index.ts';
import { InputError } from '../../src/host/input/decode.ts';
import { readProgram } from '../../src/host/input/read-program.ts';
import { SourceTooLarge } from '../../src/host/input/read-source.ts';
import type { FilterOptions } from '../../src/report/trace/index.ts';
import { isSelected, type TraceFilter } from '../../src/trace/index.ts';
import { Destinations, protectInput, ReaderGone, wantsColors } from './destinations.ts';
import { CommandError, EXIT, statusOf } from './exit-status.ts';
import type { Format, ProgramArguments } from './options.ts';
import { semanticsOf } from './semantics-options.ts';
import { type SpecArguments, wordingOf } from './spec-option.ts';
import { supervise } from './supervise.ts';

export function programOf({
  file,
  eval: code,
  script,
  module,
}: Pick<ProgramArguments, 'file' | 'eval' | 'script' | 'module'>): Program {
  const goal = (script && 'script') || (module && 'module') || undefined;
  if (code !== undefined) {
    if (file !== undefined) throw new CommandError(`there are two programs, ${file} and -e. Give one of them.`);
    return { name: '[eval]', text: code, goal: goal ?? 'detect' };
  }
  if (!file)
    throw new CommandError('no program given. Name a file, - for standard input, or -e CODE.\nSee spec-eval --help.');
  try {
    return readProgram(file, goal);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new CommandError(error.message, error instanceof SourceTooLarge ? EXIT.limit : EXIT.usage);
  }
}

export async function filterOf(options: FilterOptions): Promise<TraceFilter> {
  const { parseTraceFilter, TraceFilterError } = await import('../../src/report/trace/index.ts');
  try {
    return parseTraceFilter(options);
  } catch (error) {
    throw error instanceof TraceFilterError ? new CommandError(error.message) : error;
  }
}

async function conclude(outcome: Outcome, destinations: Destinations): Promise<void> {
  if (outcome.kind === 'completed') return;
  process.exitCode = statusOf(outcome);
  const { failureReport } = await import('../../src/report/failure.ts');
  await destinations.write({ stream: 'stderr', bytes: Buffer.from(failureReport(outcome, wantsColors('stderr'))) });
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
