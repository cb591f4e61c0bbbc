import type { Outcome } from '../../src/host/index.ts';
import { type Destinations, wantsColors } from './destinations.ts';
import { statusOf } from './exit-status.ts';

/** Sets the exit status of a run that failed, and tells why it did. */
export async function conclude(outcome: Outcome, destinations: Destinations): Promise<void> {
  if (outcome.kind === 'completed') return;
  process.exitCode = statusOf(outcome);
  const { failureReport } = await import('../../src/report/failure.ts');
  await destinations.write({ stream: 'stderr', bytes: Buffer.from(failureReport(outcome, wantsColors('stderr'))) });
}
