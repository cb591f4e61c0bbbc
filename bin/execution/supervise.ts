/** Runs a program in a thread of its own, passes on what it writes, and holds it to its limits. */

import { setFlagsFromString } from 'node:v8';
import type { Outcome } from '../../src/host/index.ts';
import { ChannelReader, type Chunk, createChannelMemory } from './channel.ts';
import type { Destinations } from './destinations.ts';
import { CommandError, EXIT } from './exit-status.ts';
import type { Assignment } from './program.worker.ts';
import { startWorker } from './threads.ts';

export interface Limits {
  readonly timeoutSeconds: number;
  readonly maxMegabytes: number;
}

/** How often output is passed on and the limits are checked, in milliseconds. */
export const WATCH_INTERVAL = 15;

export function outOfMemory({ maxMegabytes }: Limits): CommandError {
  return new CommandError(
    `stopped: the program used more than ${maxMegabytes} MB of memory. --max-memory sets that limit.`,
    EXIT.limit,
  );
}

/** Returns a function that throws once a limit is passed. */
export function limitCheck(limits: Limits): () => void {
  const deadline = Date.now() + limits.timeoutSeconds * 1000;
  const baseline = process.memoryUsage.rss();
  let isFrugal = false;
  return () => {
    if (Date.now() > deadline) {
      throw new CommandError(
        `stopped: the program ran for more than ${limits.timeoutSeconds} s. --timeout sets that limit.`,
        EXIT.limit,
      );
    }
    const used = (process.memoryUsage.rss() - baseline) / 2 ** 20;
    if (used > limits.maxMegabytes) throw outOfMemory(limits);
    if (!isFrugal && used > limits.maxMegabytes / 8) {
      // V8 lets the heap grow fourfold between collections, and garbage should not count against the program.
      setFlagsFromString('--heap-growing-percent=30');
      isFrugal = true;
    }
  };
}

/** Rejects with a CommandError at a limit, and with the error of a destination that cannot be written. */
export function supervise(
  assignment: Omit<Assignment, 'memory'>,
  destinations: Pick<Destinations, 'write'>,
  limits: Limits,
): Promise<Outcome> {
  return superviseWorker<Assignment, Outcome>('program', assignment, destinations, limits);
}

/** The same for any `NAME.worker.ts` that writes to a channel, and answers its assignment with one result. */
export async function superviseWorker<Task, Result>(
  name: string,
  assignment: Omit<Task, 'memory'>,
  destinations: Pick<Destinations, 'write'>,
  limits: Limits,
): Promise<Result> {
  const memory = createChannelMemory();
  const channel = new ChannelReader(memory);
  const checkLimits = limitCheck(limits);
  const worker = startWorker(limits.maxMegabytes, name);
  const { promise: outcome, resolve, reject } = withResolvers<Result>();

  // The channel is read only after the last chunk has been written, so a slow reader holds the program up.
  let writing = Promise.resolve();
  let waiting = 0;
  const pass = (take: () => Chunk | undefined): void => {
    waiting++;
    writing = writing.then(async () => {
      const chunk = take();
      if (chunk !== undefined) await destinations.write(chunk);
      waiting--;
    });
    writing.catch(reject);
  };

  const watch = setInterval(() => {
    if (waiting === 0) pass(() => channel.read());
    try {
      checkLimits();
    } catch (limit) {
      reject(limit);
    }
  }, WATCH_INTERVAL);
  worker.on('message', (message: 'reset' | Result) =>
    message === 'reset' ? pass(() => channel.reset()) : resolve(message),
  );
  worker.on('error', (error: NodeJS.ErrnoException) =>
    reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? outOfMemory(limits) : error),
  );
  worker.postMessage({ ...assignment, memory });

  try {
    return await outcome;
  } finally {
    clearInterval(watch);
    worker.removeAllListeners('message');
    void worker.terminate();
    pass(() => channel.read());
    await writing;
  }
}

function withResolvers<Result>(): PromiseWithResolvers<Result> {
  const resolvers = {} as PromiseWithResolvers<Result>;
  resolvers.promise = new Promise((resolve, reject) => Object.assign(resolvers, { resolve, reject }));
  return resolvers;
}
