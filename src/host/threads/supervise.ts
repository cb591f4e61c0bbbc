/** Gives a guest's thread a task, passes on what it writes, and holds it to its limits. */

import type { Worker } from 'node:worker_threads';
import { ChannelReader, type Chunk, createChannelMemory } from './channel.ts';
import { limitCheck, type Limits, threadFailure, WATCH_INTERVAL } from './limits.ts';

export interface Supervision extends Limits {
  write(chunk: Chunk): Promise<void>;
  /** Whether the clock stops while the thread waits for a slow reader. */
  readonly excusesWaiting?: boolean;
}

/**
 * The thread gets the task with a channel's `memory`, and answers with one result. It is then fit for another task.
 * Otherwise it is ended, and this rejects with LimitReached or with the error of the thread or of `write`.
 */
export async function superviseTask<Task, Result>(
  worker: Worker,
  task: Omit<Task, 'memory'>,
  supervision: Supervision,
): Promise<Result> {
  const memory = createChannelMemory();
  const channel = new ChannelReader(memory);
  const checkLimits = limitCheck(supervision);
  const { promise: result, resolve, reject } = withResolvers<Result>();

  // The channel is read only after the last chunk has been written, so a slow reader holds the program up.
  let writing = Promise.resolve();
  let waiting = 0;
  const pass = (take: () => Chunk | undefined): void => {
    waiting++;
    writing = writing.then(async () => {
      const chunk = take();
      if (chunk !== undefined) await supervision.write(chunk);
      waiting--;
    });
    writing.catch(reject);
  };

  let heldSince: number | undefined;
  let heldBefore = 0;
  const timeHeld = (): number => heldBefore + (heldSince === undefined ? 0 : performance.now() - heldSince);
  const release = (): Chunk | undefined => {
    [heldBefore, heldSince] = [timeHeld(), undefined];
    return channel.reset();
  };

  const watch = setInterval(() => {
    if (waiting === 0) pass(() => channel.read());
    try {
      checkLimits(supervision.excusesWaiting ? timeHeld() : 0);
    } catch (limit) {
      reject(limit);
    }
  }, WATCH_INTERVAL);
  const onMessage = (message: 'reset' | Result): void => {
    if (message !== 'reset') return resolve(message);
    heldSince = performance.now();
    pass(release);
  };
  const onError = (error: Error): void => reject(threadFailure(error, supervision));
  worker.on('message', onMessage).on('error', onError);
  worker.postMessage({ ...task, memory });

  try {
    const answer = await result;
    worker.off('error', onError);
    return answer;
  } catch (error) {
    void worker.terminate();
    throw error;
  } finally {
    clearInterval(watch);
    worker.off('message', onMessage);
    pass(() => channel.read());
    await writing;
  }
}

function withResolvers<Result>(): PromiseWithResolvers<Result> {
  const resolvers = {} as PromiseWithResolvers<Result>;
  resolvers.promise = new Promise((resolve, reject) => Object.assign(resolvers, { resolve, reject }));
  return resolvers;
}
