/** The threads in which guests run. */

import type { Worker } from 'node:worker_threads';
import type { EngineVariant } from '../load-engine.ts';

export const DEFAULT_MAX_MEGABYTES = 2048;

/** Room for the deepest guest stack in the traced engine. Only what is used is ever committed. */
const STACK_MEGABYTES = 256;
/** V8 aborts the process if one allocation overshoots its own heap limit, so that lies this far above ours. */
const HEAP_HEADROOM_MEGABYTES = 2560;

/** A thread that has been started before it is wanted. */
export interface Spare {
  thread: Worker | undefined;
}

let spare: Spare | undefined;

export function createWorker(maxMegabytes: number, name: string, workerData?: unknown): Worker {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  return new Worker(new URL(`./${name}.thread.cjs`, import.meta.url), {
    resourceLimits: { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: maxMegabytes + HEAP_HEADROOM_MEGABYTES },
    workerData,
  });
}

/** Starts the thread that a command will most likely ask for, with that engine. It does not keep the process alive. */
export function startAhead(variant: EngineVariant): Spare {
  const thread = createWorker(DEFAULT_MAX_MEGABYTES, 'program', variant);
  const started: Spare = { thread };
  thread.unref();
  // If it fails before it is wanted, another is started, and that one's failure is reported.
  thread.once('error', () => (started.thread = undefined));
  return started;
}

/** Offers it to the next `startWorker`. */
export function keepSpare(started: Spare | undefined): void {
  spare = started;
}

export function startWorker(maxMegabytes: number, name: string): Worker {
  const ahead = spare?.thread;
  spare = undefined;
  if (ahead !== undefined && name === 'program' && maxMegabytes === DEFAULT_MAX_MEGABYTES) {
    ahead.ref();
    return ahead;
  }
  void ahead?.terminate();
  return createWorker(maxMegabytes, name);
}
