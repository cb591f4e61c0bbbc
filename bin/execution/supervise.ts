/** Runs a command's program in a thread of its own. */

import type { Outcome } from '../../src/host/index.ts';
import type { Chunk } from '../../src/host/threads/channel.ts';
import { LimitReached, type Limits } from '../../src/host/threads/limits.ts';
import { superviseTask } from '../../src/host/threads/supervise.ts';
import { startWorker } from '../../src/host/threads/threads.ts';
import type { Destinations } from './destinations.ts';
import { CommandError, EXIT } from './exit-status.ts';
import type { Assignment } from './program.thread.ts';

const FLAGS = { time: '--timeout', memory: '--max-memory' };

/** A limit becomes a CommandError that names its flag. Any other error stays as it is. */
export function withLimitFlag(error: unknown): unknown {
  if (!(error instanceof LimitReached)) return error;
  return new CommandError(`stopped: ${error.message}. ${FLAGS[error.limit]} sets that limit.`, EXIT.limit);
}

/** Rejects with a CommandError at a limit, and with the error of a destination that cannot be written. */
export function supervise(
  assignment: Omit<Assignment, 'memory'>,
  destinations: Pick<Destinations, 'write'>,
  limits: Limits,
): Promise<Outcome> {
  return superviseWorker<Assignment, Outcome>('program', assignment, destinations, limits);
}

/** The same for any `NAME.thread.ts` that writes to a channel, and answers its assignment with one result. */
export async function superviseWorker<Task, Result>(
  name: string,
  assignment: Omit<Task, 'memory'>,
  destinations: Pick<Destinations, 'write'>,
  limits: Limits,
): Promise<Result> {
  const worker = startWorker(limits.maxMegabytes, name);
  const write = (chunk: Chunk): Promise<void> => destinations.write(chunk);
  try {
    return await superviseTask<Task, Result>(worker, assignment, { ...limits, write });
  } catch (error) {
    throw withLimitFlag(error);
  } finally {
    void worker.terminate();
  }
}
