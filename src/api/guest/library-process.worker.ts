/** The main thread of a guest's process. It serves one job at a time, and ends when its caller does. */

import { once } from 'node:events';
import { parse } from 'node:path';
import type { Worker } from 'node:worker_threads';
import type { Chunk } from '../../host/threads/channel.ts';
import { LimitReached } from '../../host/threads/limits.ts';
import { superviseTask } from '../../host/threads/supervise.ts';
import { createWorker, DEFAULT_MAX_MEGABYTES } from '../../host/threads/threads.ts';
import type { Job, Order, Report, Result, Task } from './protocol.ts';

/** A process that has grown to this size is replaced, since what it holds would add to the next program's allowance. */
const WORN_OUT_MEGABYTES = 400;

const threads = new Map<string, Worker>();
let onNext = (): void => {};

function report(message: Report): void {
  process.send?.(message);
}

function write({ stream, bytes }: Chunk): Promise<void> {
  report({ stream, text: bytes.toString() });
  return new Promise((resolve) => (onNext = resolve));
}

/** Loading the engine is not charged to a program. */
async function threadFor({ task, limits }: Job): Promise<Worker> {
  const variant = task.kind === 'run' ? 'plain' : 'traced';
  const megabytes = Math.max(limits.maxMegabytes, DEFAULT_MAX_MEGABYTES);
  const key = `${variant} ${megabytes}`;
  let thread = threads.get(key);
  if (thread === undefined) {
    threads.set(key, (thread = createWorker(megabytes, 'library-guest', variant)));
    await once(thread, 'message');
  }
  return thread;
}

async function serve(job: Job): Promise<Report> {
  try {
    process.chdir(job.folder);
    const supervision = { ...job.limits, write, excusesWaiting: true };
    const result = await superviseTask<Task, Result>(await threadFor(job), job.task, supervision);
    return { result, isWornOut: process.memoryUsage.rss() > WORN_OUT_MEGABYTES * 2 ** 20 };
  } catch (error) {
    if (!(error instanceof LimitReached)) return { fault: (error as Error).stack ?? String(error) };
    return { result: { kind: 'limit', limit: error.limit, message: error.message }, isWornOut: true };
  } finally {
    // Windows cannot delete a folder while it is some process's current one.
    process.chdir(parse(job.folder).root);
  }
}

process.on('message', async (order: Order) => (order === 'next' ? onNext() : report(await serve(order))));
// An orderly exit would wait for a thread that may be deep in a long operation.
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
// The terminal sends this to the caller too, whose choice it is whether to end.
process.on('SIGINT', () => {});
