import { fileURLToPath } from 'node:url';
import workerpool from 'workerpool';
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

/** Runs the tests on worker threads. A worker that overruns or dies is replaced, and costs only the test that it had. */
export async function runInPool(
  tests: readonly TestFile[],
  { workers, timeoutSeconds, harness, traced }: PoolOptions,
  onResult: (test: TestFile, result: TestResult) => void,
): Promise<void> {
  const pool = workerpool.pool(WORKER, {
    maxWorkers: workers,
    workerType: 'thread',
    workerTerminateTimeout: 100,
    workerThreadOpts: {
      workerData: { harness, traced } satisfies WorkerSettings,
      resourceLimits: { stackSizeMb: STACK_MB },
    },
  });
  const runOne = async (test: TestFile): Promise<TestResult> => {
    try {
      return await pool.exec('run', [test]).timeout(timeoutSeconds * 1000);
    } catch (error) {
      if (error instanceof workerpool.Promise.TimeoutError) {
        return { status: 'timeout', message: `timed out after ${timeoutSeconds} s` };
      }
      return { status: 'fault', message: `the worker died: ${(error as Error).message}` };
    }
  };
  const remaining = tests.values();
  const lane = async (): Promise<void> => {
    for (const test of remaining) onResult(test, await runOne(test));
  };
  try {
    await Promise.all(Array.from({ length: Math.min(workers, tests.length) }, lane));
  } finally {
    await pool.terminate(true);
  }
}
