import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import type { Outcome, Program } from '../../../src/host/index.ts';
import { limitCheck, type Limits, threadFailure, WATCH_INTERVAL } from '../../../src/host/threads/limits.ts';
import { startWorker } from '../../../src/host/threads/threads.ts';
import { withLimitFlag } from '../supervise.ts';
import type { CountingAssignment } from './coverage.thread.ts';
import type { CoverageSession } from './session.ts';

/** Runs programs one at a time on the traced engine, which stays loaded, and counts their steps. */
export class CoverageRunner {
  private worker: Worker | undefined = undefined;

  constructor(
    private readonly session: CoverageSession,
    private readonly limits: Limits,
  ) {}

  /** Rejects with a CommandError at a limit. The steps until then count, and the next program gets a new thread. */
  async run(program: Program): Promise<Outcome> {
    const worker = this.worker ?? (await this.start());
    const { semantics, target } = this.session;
    const { lines } = target.filter;
    const filter = { ...target.filter, lines: lines && { ...lines, file: program.name } };
    const checkLimits = limitCheck(this.limits);
    const stopped = new AbortController();
    const watch = setInterval(() => {
      try {
        checkLimits();
      } catch (limit) {
        stopped.abort(limit);
      }
    }, WATCH_INTERVAL);
    try {
      worker.postMessage({ program, semantics, target: { ...target, filter } } satisfies CountingAssignment);
      const [outcome] = await once(worker, 'message', { signal: stopped.signal });
      return outcome as Outcome;
    } catch (error) {
      await this.close();
      throw withLimitFlag(stopped.signal.aborted ? stopped.signal.reason : threadFailure(error, this.limits));
    } finally {
      clearInterval(watch);
    }
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
  }

  /** Loading the engine is not charged to a program. */
  private async start(): Promise<Worker> {
    this.worker = startWorker(this.limits.maxMegabytes, 'coverage');
    await once(this.worker, 'message');
    return this.worker;
  }
}
