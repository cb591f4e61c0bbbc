/** The threads in which guests run. */

import type { Worker } from 'node:worker_threads';

export const DEFAULT_MAX_MEGABYTES = 2048;

/** Room for the deepest guest stack in the traced engine. Only what is used is ever committed. */
const STACK_MEGABYTES = 256;
/** V8 aborts the process if one allocation overshoots its own heap limit, so that lies this far above ours. */
const HEAP_HEADROOM_MEGABYTES = 2560;

let waiting: Worker | undefined;

export function createWorker(maxMegabytes: number, name: string, workerData?: unknown): Worker {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  return new Worker(new URL(`./${name}.worker.js`, import.meta.url), {
    resourceLimits: { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: maxMegabytes + HEAP_HEADROOM_MEGABYTES },
    workerData,
  });
}

/** Starts the thread that `run` will most likely ask for, with the plain engine. It does not keep the process alive. */
export function startAhead(): void {
  waiting = createWorker(DEFAULT_MAX_MEGABYTES, 'program', 'plain');
  waiting.unref();
  // If it fails before it is wanted, another is started, and that one's failure is reported.
  waiting.once('error', () => (waiting = undefined));
}

export function startWorker(maxMegabytes: number, name: string): Worker {
  const ahead = waiting;
  waiting = undefined;
  if (ahead !== undefined && name === 'program' && maxMegabytes === DEFAULT_MAX_MEGABYTES) {
    ahead.ref();
    return ahead;
  }
  void ahead?.terminate();
  return createWorker(maxMegabytes, name);
}
