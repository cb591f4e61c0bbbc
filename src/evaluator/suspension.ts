import {
  abruptCompletion,
  assert,
  type Evaluator,
  type ReturnCompletion,
  type ThrowCompletion,
} from '../spec/index.ts';

/** False in the direct twins that the build derives from the evaluator's generators. */
export const suspendable: boolean = true;

/** Runs an evaluation that cannot suspend. The build turns `direct(F())` into a call of F's direct twin. */
export function direct<Result>(evaluator: Evaluator<Result>): Result {
  const { done, value } = evaluator.next();
  assert(done === true, 'code without yield or await was suspended');
  return value as Result;
}

/** The spec's Completion(…) around something that can suspend. */
export function* Completion<Result>(
  evaluator: Evaluator<Result>,
): Evaluator<Result | ThrowCompletion | ReturnCompletion> {
  try {
    return yield* evaluator;
  } catch (caught) {
    return abruptCompletion(caught);
  }
}
