/** Runs jobs on processes that stay warm between them. */

import { availableParallelism } from 'node:os';
import type { Stream } from '../../host/host.ts';
import type { Task } from '../task.ts';
import { GuestProcess } from './guest-process.ts';
import type { Job, Result } from './protocol.ts';

const MAX_PROCESSES = Math.min(Math.max(availableParallelism(), 2), 8);
/** Output is held in the caller's memory. */
const MAX_OUTPUT_MEGABYTES = 64;

const idle: GuestProcess[] = [];
const queue: (() => void)[] = [];
let running = 0;

export function internalFault(detail: string): Error {
  return new Error(`spec-eval: internal fault. Please report it with the program.\n${detail}`);
}

type Step<Given extends Task> = { readonly stream: Stream; readonly text: string } | { readonly result: Result<Given> };

/** One job under way, in a process that it has to itself. */
export class Execution<Given extends Task> {
  private guest: GuestProcess | undefined;

  constructor(job: Job<Given>) {
    do this.guest = idle.pop() ?? new GuestProcess();
    while (!this.guest.isAlive);
    this.guest.send(job);
  }

  /** The next text that it writes or, last, its result. Rejects at a fault of spec-eval's own. */
  async next(): Promise<Step<Given>> {
    const guest = this.guest as GuestProcess;
    const report = await guest.nextReport();
    if ('fault' in report) {
      this.stop();
      throw internalFault(report.fault);
    }
    if ('text' in report) guest.send('next');
    else if (report.isWornOut || idle.length >= MAX_PROCESSES) this.stop();
    else {
      idle.push(guest);
      this.guest = undefined;
    }
    return report as Step<Given>;
  }

  /** Ends the program, unless it has ended. */
  stop(): void {
    this.guest?.kill();
    this.guest = undefined;
  }
}

export interface Finished<Given extends Task> extends Record<Stream, string> {
  readonly result: Result<Given>;
}

async function collect<Given extends Task>(job: Job<Given>): Promise<Finished<Given>> {
  const execution = new Execution(job);
  const output = { stdout: '', stderr: '' };
  const megabytes = Math.min(MAX_OUTPUT_MEGABYTES, job.limits.maxMegabytes);
  for (;;) {
    const step = await execution.next();
    if ('result' in step) return { ...output, result: step.result };
    const room = Math.floor(megabytes * 2 ** 20) - output.stdout.length - output.stderr.length;
    output[step.stream] += step.text.slice(0, room);
    if (step.text.length > room) {
      execution.stop();
      const message = `the program printed more than ${megabytes} MB`;
      return { ...output, result: { kind: 'limit', limit: 'output', message } };
    }
  }
}

/** Runs a job to its end. While all processes are busy, jobs wait their turn, and that time is not charged to them. */
export async function finish<Given extends Task>(job: Job<Given>): Promise<Finished<Given>> {
  if (running < MAX_PROCESSES) running++;
  else await new Promise<void>((resolve) => queue.push(resolve));
  try {
    return await collect(job);
  } finally {
    const next = queue.shift();
    if (next === undefined) running--;
    else next();
  }
}
