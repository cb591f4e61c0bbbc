/** Driving the evaluator's generators. tools/build/flatten.ts has them yield their callees instead of delegating. */

import { type Evaluator, ObjectValue, type Resumption, type Value } from '../spec/index.ts';

/** Stands in for a generator that would return at once. Its value must be taken before another evaluation ends. */
export const FINISHED = {
  value: undefined as unknown,
  done: true,
  next: () => FINISHED,
  [Symbol.iterator]: () => FINISHED,
};

export function finished(value: unknown): typeof FINISHED {
  FINISHED.value = value;
  return FINISHED;
}

/**
 * Runs until a generator yields a language value, or the outermost one returns, and gives that value. Each generator on
 * the stack waits for the one after it.
 */
export function resumeEvaluation(stack: Evaluator<unknown>[], resumption: Resumption): Value {
  let input: unknown = resumption;
  let isThrown = false;
  for (;;) {
    const innermost = stack[stack.length - 1];
    let step: IteratorResult<unknown, unknown>;
    try {
      step = isThrown ? innermost.throw(input) : innermost.next(input as Resumption);
    } catch (caught) {
      stack.pop();
      if (stack.length === 0) throw caught;
      input = caught;
      isThrown = true;
      continue;
    }
    input = step.value;
    isThrown = false;
    if (step.done) {
      stack.pop();
      if (stack.length === 0) return input as Value;
    } else if (typeof input !== 'object' || input === null || input instanceof ObjectValue) {
      return input as Value;
    } else {
      stack.push(input as Evaluator<unknown>);
    }
  }
}
