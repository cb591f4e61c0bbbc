import { AsyncFunctionStart } from '../evaluator/index.ts';
import {
  type Arguments,
  type BuiltinSteps,
  type Evaluator,
  intrinsic,
  NewPromiseCapability,
  ReturnCompletion,
  type Value,
} from '../spec/index.ts';

/** The steps of a built-in function whose [[Async]] is true: they may Await, and their outcome settles a promise. */
export function asyncSteps(steps: (args: Arguments, thisValue: Value) => Evaluator<Value>): BuiltinSteps {
  return (args, thisValue) => {
    const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
    AsyncFunctionStart(promiseCapability, function* () {
      return new ReturnCompletion(yield* steps(args, thisValue));
    });
    return promiseCapability.promise;
  };
}
