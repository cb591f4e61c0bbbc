import { fileURLToPath } from 'node:url';
import workerpool from 'workerpool';
import { addStepCounts, type CoverageTarget, createStepCounts } from '../trace/index.ts';
import type { TestFile } from './checkout.ts';
import type { TestResult } from './run-file.ts';
import type { WorkerSettings } from './test262.worker.ts';

export interface PoolOptions extends WorkerSettings {
  workers: number;
  /** For each file. */
  timeoutSeconds: number;
}

/** As seen from `dist/`, where this code runs. */
const WORKER = fileURLToPath(new URL('./test262.worker.js', import.meta.url));
/** Enough for the engine's own limit on the depth of calls to be reached first. */
const STACK_MB = 256;

/** One thread. If it overruns or dies it is replaced, which costs only the test that it had. */
class Lane {
  private readonly pool: workerpool.Pool;
  private started = false;
  /** With counts of its own, which join the run's when it closes. */
  private readonly coverage: CoverageTarget | undefined;

  constructor(private readonly options: PoolOptions) {
    const { harness, traced, fastPaths, semantics, coverage } = options;
    this.coverage = coverage && { ...coverage, counts: createStepCounts(coverage.counts.reached.length) };
    this.pool = workerpool.pool(WORKER, {
      maxWorkers: 1,
      workerType: 'thread',
      workerTerminateTimeout: 100,
      workerThreadOpts: {
        workerData: { harness, traced, fastPaths, semantics, coverage: this.coverage } satisfies WorkerSettings,
        resourceLimits: { stackSizeMb: STACK_MB },
      },
    });
  }

  async run(test: TestFile): Promise<TestResult> {
    const { timeoutSeconds } = this.options;
    // Loading the engine is not charged to a test, and an engine that cannot load ends the run.
    if (!this.started) await this.pool.exec('methods');
    this.started = true;
    try {
      return await this.pool.exec('run', [test]).timeout(timeoutSeconds * 1000);
    } catch (error) {
      this.started = false;
      if (error instanceof workerpool.Promise.TimeoutError) {
        return { status: 'timeout', message: `timed out after ${timeoutSeconds} s` };
      }
      return { status: 'fault', message: `the worker died: ${(error as Error).message}` };
    }
  }

  async close(): Promise<void> {
    await this.pool.terminate(true);
    if (this.options.coverage && this.coverage) addStepCounts(this.options.coverage.counts, this.coverage.counts);
  }
}

export async function runInPool(
  tests: readonly TestFile[],
  options: PoolOptions,
  onResult: (test: TestFile, result: TestResult) => void,
): Promise<void> {
  const lanes = Array.from({ length: Math.min(options.workers, tests.length) }, () => new Lane(options));
  const remaining = tests.values();
  const drain = async (lane: Lane): Promise<void> => {
    for (const test of remaining) onResult(test, await lane.run(test));
  };
  try {
    await Promise.all(lanes.map(drain));
  } finally {
    await Promise.all(lanes.map((lane) => lane.close()));
  }
}
