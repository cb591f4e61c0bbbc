/** The time and memory that a guest's thread may use. */

import { setFlagsFromString } from 'node:v8';

export interface Limits {
  readonly timeoutSeconds: number;
  readonly maxMegabytes: number;
}

/** How often output is passed on and the limits are checked, in milliseconds. */
export const WATCH_INTERVAL = 15;

interface NodeHeapLimit {
  readonly size: string;
  readonly setting: string;
}

export class LimitReached extends Error {
  constructor(
    readonly limit: 'time' | 'memory',
    { timeoutSeconds, maxMegabytes }: Limits,
    /** Present if it was that limit, and not ours, which was reached. */
    readonly nodeLimit?: NodeHeapLimit,
  ) {
    super(
      limit === 'time'
        ? `the program ran for more than ${timeoutSeconds} s`
        : `the program used more than ${nodeLimit?.size ?? `${maxMegabytes} MB`} of memory`,
    );
  }
}

/** Returns a function that throws LimitReached once a limit is passed. It takes the milliseconds that do not count. */
export function limitCheck(limits: Limits): (excused?: number) => void {
  const deadline = performance.now() + limits.timeoutSeconds * 1000;
  const baseline = process.memoryUsage.rss();
  let isFrugal = false;
  return (excused = 0) => {
    if (performance.now() - excused > deadline) throw new LimitReached('time', limits);
    const used = (process.memoryUsage.rss() - baseline) / 2 ** 20;
    if (used > limits.maxMegabytes) throw new LimitReached('memory', limits);
    if (!isFrugal && used > limits.maxMegabytes / 8) {
      // V8 lets the heap grow fourfold between collections, and garbage should not count against the program.
      setFlagsFromString('--heap-growing-percent=30');
      isFrugal = true;
    }
  };
}

/** Node's own limit for the heap, which holds for every thread. The last one that it was given counts. */
function nodeHeapLimit(): NodeHeapLimit | undefined {
  const sources = { "Node's command line": process.execArgv.join(' '), NODE_OPTIONS: process.env.NODE_OPTIONS ?? '' };
  for (const [source, flags] of Object.entries(sources)) {
    const found = [...flags.matchAll(/(--max[-_](?:old[-_]space|heap)[-_]size([-_]percentage)?)[= ]"?(\d+)/g)].at(-1);
    if (found) return { size: found[2] ? `${found[3]}%` : `${found[3]} MB`, setting: `${found[1]} in ${source}` };
  }
  return undefined;
}

/** What the error of a guest's thread amounts to. */
export function threadFailure(error: unknown, limits: Limits): unknown {
  const isOutOfMemory = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
  return isOutOfMemory ? new LimitReached('memory', limits, nodeHeapLimit()) : error;
}
