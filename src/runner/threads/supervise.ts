/** Gives a guest's thread a task, passes on what it writes, and holds it to its limits. */

import type { Worker } from 'node:worker_threads';
import { type FileIdentity, noteRead } from '../../host/input/files-read.ts';
import type { OutputFile } from '../files/output-file.ts';
import type { ResultOf, Task } from '../task.ts';
import { ChannelReader, type Chunk, createChannelMemory, PAGE_COUNT } from './channel.ts';
import { limitCheck, type Limits, threadFailure, WATCH_INTERVAL } from './limits.ts';

export interface Assignment {
  readonly task: Task;
  /** That of the channel to write to. */
  readonly memory: SharedArrayBuffer;
  readonly outputFiles: readonly FileIdentity[];
}

export interface OutputRead {
  readonly readsOutput: FileIdentity;
}

export interface Supervision extends Limits {
  write(chunk: Chunk): Promise<void>;
  /** Whether the clock stops while the thread waits for a slow reader. */
  readonly excusesWaiting?: boolean;
  /** The program is stopped before it reads one of these, and that file is given back. */
  readonly outputFiles?: readonly OutputFile[];
}

/**
 * The thread answers the task with one result, and is then fit for another task.
 * Otherwise it is ended, and this rejects with LimitReached, an OutputError, or the error of the thread or of `write`.
 */
export async function superviseTask<Given extends Task>(
  worker: Worker,
  task: Given,
  supervision: Supervision,
): Promise<ResultOf<Given>> {
  type Result = ResultOf<Given>;
  const memory = createChannelMemory();
  const channel = new ChannelReader(memory);
  const checkLimits = limitCheck(supervision);
  const { promise: result, resolve, reject } = withResolvers<Result>();

  // The channel is read only after the last chunk has been written, so a slow reader holds the program up.
  let writing = Promise.resolve();
  let waiting = 0;
  const pass = (): void => {
    waiting++;
    writing = writing.then(async () => {
      const chunk = channel.read();
      if (chunk !== undefined) await supervision.write(chunk);
      waiting--;
    });
    writing.catch(reject);
  };

  let lastWatch = performance.now();
  let excused = 0;
  const watch = setInterval(() => {
    const now = performance.now();
    if (supervision.excusesWaiting && channel.holdsWriterUp) excused += now - lastWatch;
    lastWatch = now;
    if (waiting === 0) pass();
    try {
      checkLimits(excused);
    } catch (limit) {
      reject(limit);
    }
  }, WATCH_INTERVAL);
  const { outputFiles = [] } = supervision;
  let wanted: OutputFile | undefined;
  const onMessage = (message: 'page' | OutputRead | Result): void => {
    if (message === 'page') return pass();
    if (!('readsOutput' in message)) return resolve(message);
    noteRead(message.readsOutput);
    wanted = outputFiles.find(({ identity }) => identity === message.readsOutput);
    reject(new Error('the program reads an output file'));
  };
  const onError = (error: Error): void => reject(threadFailure(error, supervision));
  worker.on('message', onMessage).on('error', onError);
  worker.postMessage({
    task,
    memory,
    outputFiles: outputFiles.flatMap(({ identity }) => identity ?? []),
  } satisfies Assignment);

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
    for (let page = 0; page < PAGE_COUNT; page++) pass();
    await writing.finally(() => wanted?.giveBack());
  }
}

function withResolvers<Result>(): PromiseWithResolvers<Result> {
  const resolvers = {} as PromiseWithResolvers<Result>;
  resolvers.promise = new Promise((resolve, reject) => Object.assign(resolvers, { resolve, reject }));
  return resolvers;
}
