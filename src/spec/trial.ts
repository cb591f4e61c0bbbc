/**
 * A trial is a run on the main thread, which has a small stack and may be stopped at any point. Whatever could turn
 * out differently there than in a guest's thread calls `leaveTrial` first, and the host then starts the run afresh.
 */

/** The depth of calls, of nested source or of a printed value that a trial's stack has ample room for. */
export const TRIAL_DEPTH = 200;
/** The bytes of the largest buffer that a trial may have. */
export const TRIAL_BUFFER_SIZE = 1 << 20;

/** No completion, so guest code cannot catch it. */
class TrialLeft {}

let trial: { isLeft: boolean } | undefined;

/** Outside a trial it does nothing. */
export function leaveTrial(): void {
  if (trial === undefined) return;
  trial.isLeft = true;
  throw new TrialLeft();
}

/** The result of `action`, or undefined if it left the trial. */
export function inTrial<Result>(action: () => Result): Result | undefined {
  const own = (trial = { isLeft: false });
  try {
    const result = action();
    return own.isLeft ? undefined : result;
  } catch (caught) {
    if (own.isLeft) return undefined;
    throw caught;
  } finally {
    trial = undefined;
  }
}
