/** Starts the threads in which guests run. */

import type { Worker } from 'node:worker_threads';
import type { EngineVariant } from '../load-engine.ts';

export const DEFAULT_MAX_MEGABYTES = 2048;

/** Room for the deepest guest stack in the traced engine. Only what is used is ever committed. */
const STACK_MEGABYTES = 256;
/** V8 aborts the process if one allocation overshoots its own heap limit, so that lies this far above ours. */
const HEAP_HEADROOM_MEGABYTES = 2560;

export interface GuestThread {
  readonly worker: Worker;
  readonly variant: EngineVariant;
  /** The highest memory limit that a task on it may have. */
  readonly maxMegabytes: number;
  /** Settles once the engine is loaded. */
  readonly ready: Promise<unknown>;
}

/** The thread does not keep the process alive. */
export function startThread(variant: EngineVariant, megabytes = DEFAULT_MAX_MEGABYTES): GuestThread {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const maxMegabytes = Math.max(megabytes, DEFAULT_MAX_MEGABYTES);
  const worker = new Worker(new URL('./guest.thread.cjs', import.meta.url), {
    resourceLimits: { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: maxMegabytes + HEAP_HEADROOM_MEGABYTES },
    workerData: variant,
  });
  const ready = new Promise((resolve, reject) => worker.once('message', resolve).on('error', reject));
  // A thread that is started ahead may never be wanted, and then its failure is of no interest.
  ready.catch(() => {});
  worker.unref();
  return { worker, variant, maxMegabytes, ready };
}
