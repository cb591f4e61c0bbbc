import { checkFields, RUN_OPTIONS } from './arguments.ts';
import { finish, jobOf } from './guest/execution.ts';
import type { Outcome, Program, RunOptions, RunResult } from './types.ts';

/** Runs a program and its jobs in a new realm. Whatever the program does, the promise is fulfilled. */
export async function run(program: Program, options: RunOptions = {}): Promise<RunResult> {
  checkFields('options of run', options, RUN_OPTIONS);
  const { stdout, stderr, result } = await finish(jobOf('run', program, options));
  return { stdout, stderr, outcome: result as Outcome };
}
