/** From the command line of `spec-eval compare FILE` to an exit status. */

import type { Compared } from '../runner/task.ts';
import { limitsOf, type ProgramArguments, settingsOf } from './arguments.ts';
import { Destinations, outputOf, ReaderGone, wantsColors } from './destinations.ts';
import { CommandError, EXIT, statusOf } from './exit-status.ts';
import { performTask } from './guest.ts';
import { programOf } from './program-of.ts';

function statusOfComparison({ comparison, outcomes }: Compared): number {
  const unparsed = Object.values(outcomes).findLast(({ kind }) => kind === 'syntax-error');
  if (unparsed !== undefined) return statusOf(unparsed);
  return comparison.differs ? EXIT.failure : EXIT.fine;
}

export async function executeComparison(argv: ProgramArguments): Promise<void> {
  if (argv.semantics === undefined && argv.decorators === undefined) {
    throw new CommandError(
      'there is nothing to compare the standard with. Give --semantics, as in --semantics fields=set, or --decorators.\n' +
        'See spec-eval compare --help.',
    );
  }
  const { format } = argv;
  const settings = settingsOf(argv);
  const program = programOf(argv);
  const out = outputOf('--out', argv.out);
  const writes = format === 'text' ? 'report' : 'nothing';
  const color = out === undefined && wantsColors('stdout');
  const destinations = new Destinations(out);
  try {
    const compared = await performTask(
      { kind: 'compare', program, settings, writes, color },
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
