/** The main thread of a guest's process. It serves one job at a time, and ends when its caller does. */

import { parse } from 'node:path';
import { Runner } from '../runner.ts';
import type { Chunk } from '../threads/channel.ts';
import { LimitReached } from '../threads/limits.ts';
import type { Job, Order, Report } from './protocol.ts';

/** A process that has grown to this size is replaced, since what it holds would add to the next program's allowance. */
const WORN_OUT_MEGABYTES = 400;

const runner = new Runner();
let onNext = (): void => {};

function report(message: Report): void {
  process.send?.(message);
}

function write({ stream, bytes }: Chunk): Promise<void> {
  report({ stream, text: bytes.toString() });
  return new Promise((resolve) => (onNext = resolve));
}

async function serve(job: Job): Promise<Report> {
  try {
    process.chdir(job.folder);
    const result = await runner.perform(job.task, { ...job.limits, write, excusesWaiting: true });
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
