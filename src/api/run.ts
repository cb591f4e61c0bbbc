import { finish } from '../runner/processes/pool.ts';
import type { RunTask } from '../runner/task.ts';
import { checkFields, RUN_OPTIONS } from './arguments.ts';
import { jobOf, publicOutcome } from './jobs.ts';
import type { Program, RunOptions, RunResult } from './types.ts';

/** Runs a program and its jobs in a new realm. Whatever the program does, the promise is fulfilled. */
export async function run(program: Program, options: RunOptions = {}): Promise<RunResult> {
  checkFields('options of run', options, RUN_OPTIONS);
  const job = jobOf<RunTask>({ kind: 'run', format: 'text' }, program, options);
  if (!('task' in job)) return { stdout: '', stderr: '', outcome: job };
  const { stdout, stderr, result } = await finish(job);
  return { stdout, stderr, outcome: publicOutcome(result) };
}
