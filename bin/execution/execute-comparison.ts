/** From the command line of `spec-eval compare FILE` to an exit status. */

import type { ComparisonAssignment } from './compare.thread.ts';
import { Destinations, protectInput, ReaderGone, wantsColors } from './destinations.ts';
import { programOf } from './program-of.ts';
import { CommandError } from './exit-status.ts';
import type { ProgramArguments } from './options.ts';
import { semanticsOf } from './semantics-options.ts';
import { superviseWorker } from './supervise.ts';

export async function executeComparison(argv: ProgramArguments): Promise<void> {
  if (argv.semantics === undefined && argv.decorators === undefined) {
    throw new CommandError(
      'there is nothing to compare the standard with. Give --semantics, as in --semantics fields=set, or --decorators.\n' +
        'See spec-eval compare --help.',
    );
  }
  const { format } = argv;
  const out = argv.out === '-' ? undefined : argv.out;
  const semantics = semanticsOf(argv);
  const program = programOf(argv);
  if (out !== undefined) protectInput(out, argv.file === '-' ? 0 : program.path);
  const assignment = { program, semantics, format, color: out === undefined && wantsColors('stdout') };
  const limits = { timeoutSeconds: argv.timeout ?? Infinity, maxMegabytes: argv['max-memory'] };
  const destinations = new Destinations(out);
  try {
    process.exitCode = await superviseWorker<ComparisonAssignment, number>('compare', assignment, destinations, limits);
  } catch (error) {
    if (!(error instanceof ReaderGone)) throw error;
  } finally {
    destinations.close();
  }
}
