/** The one way in which every front end runs a program. */

import type { EngineVariant } from './load-engine.ts';
import { type ResultOf, type Task, variantFor } from './task.ts';
import { superviseTask, type Supervision } from './threads/supervise.ts';
import { type GuestThread, startThread } from './threads/threads.ts';

/** Runs tasks one at a time, in threads that stay warm between them. */
export class Runner {
  private readonly idle = new Map<EngineVariant, GuestThread>();

  /** Takes on a thread that was started before its task was known. */
  adopt(thread: GuestThread): void {
    this.idle.set(thread.variant, thread);
  }

  /**
   * Rejects with LimitReached, with an error of `write`, or at a fault of the engine. What the task had written by then
   * has been passed on, and the next task gets a new thread.
   */
  async perform<Given extends Task>(task: Given, supervision: Supervision): Promise<ResultOf<Given>> {
    const thread = this.take(variantFor(task), supervision.maxMegabytes);
    thread.worker.ref();
    try {
      // Loading the engine is not charged to a program.
      await thread.ready;
      const result = await superviseTask(thread.worker, task, supervision);
      thread.worker.unref();
      this.adopt(thread);
      return result;
    } catch (error) {
      // The last write can fail after the program has ended, and the idle thread would then keep the process alive.
      void thread.worker.terminate();
      throw error;
    }
  }

  private take(variant: EngineVariant, megabytes: number): GuestThread {
    const thread = this.idle.get(variant);
    this.idle.delete(variant);
    if (thread !== undefined && thread.maxMegabytes >= megabytes) return thread;
    void thread?.worker.terminate();
    return startThread(variant, megabytes);
  }
}
