import {
  abruptCompletion,
  assert,
  type Evaluator,
  type ReturnCompletion,
  type ThrowCompletion,
} from '../spec/index.ts';
import { resumeEvaluation } from './resumption.ts';

/** False in the direct twins that the build derives from the evaluator's generators. */
export const suspendable: boolean = true;

/** Runs an evaluation that cannot suspend. The build turns `direct(F())` into a call of F's direct twin. */
export function direct<Result>(evaluator: Evaluator<Result>): Result {
  const stack = [evaluator];
  const value = resumeEvaluation(stack, undefined);
  assert(stack.length === 0, 'code without yield or await was suspended');
  return value as Result;
}

/** The spec's Completion(…) around something that can suspend. The build wraps the operand in a function. */
export function* Completion<Result>(
  evaluator: Evaluator<Result> | (() => Evaluator<Result>),
): Evaluator<Result | ThrowCompletion | ReturnCompletion> {
  try {
    return yield* typeof evaluator === 'function' ? evaluator() : evaluator;
  } catch (caught) {
    return abruptCompletion(caught);
  }
}
