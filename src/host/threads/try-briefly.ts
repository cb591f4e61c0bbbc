/**
 * Gives a small program a moment on the main thread. A guest changes nothing but its output, and that is held back,
 * so a trial that does not come to an end leaves no mark.
 */

import { runInThisContext } from 'node:vm';
import type { HostOptions, Program } from '../index.ts';
import { loadEngine } from '../load-engine.ts';
import type { FinishedTrial } from '../run.ts';

/** A longer program loses this much, and a shorter one saves the start of a thread, which takes about twice as long. */
const TRIAL_MILLISECONDS = 30;
/** More than this would hardly be parsed in that time. */
const MAX_SOURCE_LENGTH = 16 * 1024;

/** Stops `action` wherever it is, without running its `finally` blocks. */
function withinTime<Result>(milliseconds: number, action: () => Result): Result | undefined {
  // Only a script can have a timeout, and a script sees only globals.
  Object.assign(globalThis, { specEvalTrial: action });
  try {
    return runInThisContext('specEvalTrial()', { timeout: milliseconds });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}

/** After undefined, this thread's plain engine is unfit for use. */
export function tryBriefly(program: Program, colors: HostOptions['colors']): FinishedTrial | undefined {
  if (program.text.length > MAX_SOURCE_LENGTH) return undefined;
  const { runTrial } = loadEngine('plain');
  // Node loads the clock on first use, and must not be stopped halfway through that.
  performance.now();
  return withinTime(TRIAL_MILLISECONDS, () => runTrial(program, { colors }));
}
