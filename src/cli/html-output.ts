/** `--format html`. The page is made outside the program's thread, so that it is written even if that is stopped. */

import { isatty } from 'node:tty';
import type { Outcome } from '../host/index.ts';
import { type Stopped, type TracedRun, TracePage } from '../report/html/trace-page.ts';
import { hasOnlyRows, type TraceFilter } from '../trace/index.ts';
import type { Destinations } from './destinations.ts';
import { CommandError, EXIT } from './exit-status.ts';

export function refuseTerminal(out: string | undefined): void {
  if (out === undefined && isatty(1)) {
    throw new CommandError('--format html makes a page for a browser. Name a file for it: --out trace.html.');
  }
}

/** In a page, each row of `auto` unfolds to its steps. */
export function pageFilter(filter: TraceFilter): TraceFilter {
  return { ...filter, boundsSteps: hasOnlyRows(filter) };
}

/** `start` runs the program, and has it write to the given place. */
export async function writePage(
  run: TracedRun,
  destinations: Destinations,
  start: (records: Pick<Destinations, 'write'>) => Promise<Outcome>,
): Promise<Outcome> {
  const page = new TracePage(run);
  const finish = async (ending: Outcome | Stopped): Promise<void> => {
    const { html, omission } = page.finish(ending);
    await destinations.write({ stream: 'stdout', bytes: Buffer.from(html) });
    if (omission)
      await destinations.write({ stream: 'stderr', bytes: Buffer.from(`spec-eval: warning: ${omission}\n`) });
  };
  const interrupt = (): void => {
    void finish({ kind: 'stopped', reason: 'stopped: the run was interrupted.' }).finally(() =>
      process.kill(process.pid, 'SIGINT'),
    );
  };
  process.once('SIGINT', interrupt);
  const outcome = await start({ write: async ({ bytes }) => page.take(bytes.toString()) })
    .finally(() => process.off('SIGINT', interrupt))
    .catch(async (error) => {
      if (error instanceof CommandError && error.status === EXIT.limit)
        await finish({ kind: 'stopped', reason: error.message });
      throw error;
    });
  await finish(outcome);
  return outcome;
}
