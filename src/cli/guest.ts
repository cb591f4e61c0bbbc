/** The command line's use of the runner. */

import { Runner } from '../runner/runner.ts';
import type { ResultOf, Task } from '../runner/task.ts';
import { LimitReached, type Limits } from '../runner/threads/limits.ts';
import { type Destinations, outputFiles } from './destinations.ts';
import { CommandError, EXIT } from './exit-status.ts';

export const runner = new Runner();

const FLAGS = { time: '--timeout', memory: '--max-memory' };

/** Rejects with a CommandError at a limit, and with the error of a destination that cannot be written. */
export async function performTask<Given extends Task>(
  task: Given,
  limits: Limits,
  destinations?: Pick<Destinations, 'write'>,
): Promise<ResultOf<Given>> {
  try {
    return await runner.perform(task, { ...limits, outputFiles, write: async (chunk) => destinations?.write(chunk) });
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    const setting = error.nodeLimit?.setting ?? FLAGS[error.limit];
    throw new CommandError(`stopped: ${error.message}. ${setting} sets that limit.`, EXIT.limit);
  }
}
