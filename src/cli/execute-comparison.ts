/** From the command line of `spec-eval compare FILE` to an exit status. */

import type { Program } from '../host/outcome.ts';
import type { Compared } from '../runner/task.ts';
import type { Semantics } from '../spec/semantics.ts';
import { limitsOf, type ProgramArguments, requirePossible, settingsOf } from './arguments.ts';
import { Destinations, outputOf, ReaderGone, wantsColors } from './destinations.ts';
import { CommandError, EXIT, statusOf } from './exit-status.ts';
import { performTask } from './guest.ts';
import { programOf } from './program-of.ts';

function statusOfComparison({ comparison, outcomes }: Compared): number {
  const unparsed = Object.values(outcomes).findLast(({ kind }) => kind === 'syntax-error');
  if (unparsed !== undefined) return statusOf(unparsed);
  return comparison.differs ? EXIT.failure : EXIT.fine;
}

export interface CompareArguments extends ProgramArguments {
  base: Partial<Semantics> | undefined;
}

/** What to compare a program with if no flag says: for one that has a project, the other way to treat its fields. */
function defaultChange({ project }: Program): Partial<Semantics> {
  if (project !== undefined) return { fields: project.semantics.fields === undefined ? 'set-initialized' : 'define' };
  throw new CommandError(
    'there is nothing to compare the standard with. Give --semantics, as in --semantics fields=set, or --decorators.\n' +
      'See spec-eval compare --help.',
  );
}

export async function executeComparison(argv: CompareArguments): Promise<void> {
  const { format, base } = argv;
  const given = settingsOf(argv);
  const program = programOf(argv);
  const hasFlags = (argv.semantics ?? argv.decorators ?? argv.private ?? base) !== undefined;
  const settings = hasFlags ? given : { ...given, semantics: defaultChange(program) };
  for (const side of [{ ...base }, { ...base, ...settings.semantics }]) requirePossible(side);
  const out = outputOf('--out', argv.out);
  const writes = format === 'text' ? 'report' : 'nothing';
  const color = out === undefined && wantsColors('stdout');
  const destinations = new Destinations(out);
  try {
    const compared = await performTask(
      { kind: 'compare', program, settings, base, writes, color },
      limitsOf(argv),
      destinations,
    );
    if (format === 'json') {
      await destinations.write({ stream: 'stdout', bytes: Buffer.from(`${JSON.stringify(compared.comparison)}\n`) });
    }
    process.exitCode = statusOfComparison(compared);
  } catch (error) {
    if (!(error instanceof ReaderGone)) throw error;
  } finally {
    destinations.close();
  }
}
