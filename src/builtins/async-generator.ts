import {
  AsyncGeneratorAwaitReturn,
  AsyncGeneratorEnqueue,
  type AsyncGeneratorObject,
  AsyncGeneratorResume,
  AsyncGeneratorValidate,
} from '../evaluator/index.ts';
import {
  type Arguments,
  assert,
  callReject,
  callResolve,
  completionOf,
  CreateIteratorResultObject,
  intrinsic,
  type IntrinsicTable,
  isAbrupt,
  NewPromiseCapability,
  rejectedPromise,
  ReturnCompletion,
  ThrowCompletion,
  type Value,
} from '../spec/index.ts';
import { builtinObject, link, method, READ_ONLY, toStringTag } from './define.ts';

/** @spec sec-asyncgenerator-prototype-next */
function AsyncGeneratorPrototype_next([value]: Arguments, thisValue: Value): Value {
  // 1.
  const gen = thisValue as AsyncGeneratorObject;
  // 2.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 3.
  const result = completionOf(() => AsyncGeneratorValidate(gen));
  // 4. a wrong this rejects the promise; nothing is thrown
  if (isAbrupt(result)) return rejectedPromise(result, promiseCapability);
  // 5.
  const state = gen.asyncGeneratorState;
  // 6.
  if (state === 'completed') {
    // 6.a.
    const iteratorResult = CreateIteratorResultObject(undefined, true);
    // 6.b.
    callResolve(promiseCapability, iteratorResult);
    // 6.c.
    return promiseCapability.promise;
  }
  // 7-8.
  AsyncGeneratorEnqueue(gen, value, promiseCapability);
  // 9.
  if (state === 'suspended-start' || state === 'suspended-yield') {
    // 9.a.
    AsyncGeneratorResume(gen, value);
  } else {
    // 10.
    // 10.a. the request waits its turn
    assert(state === 'executing' || state === 'draining-queue');
  }
  // 11.
  return promiseCapability.promise;
}

/** @spec sec-asyncgenerator-prototype-return */
function AsyncGeneratorPrototype_return([value]: Arguments, thisValue: Value): Value {
  // 1.
  const gen = thisValue as AsyncGeneratorObject;
  // 2.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 3.
  const result = completionOf(() => AsyncGeneratorValidate(gen));
  // 4. a wrong this rejects the promise; nothing is thrown
  if (isAbrupt(result)) return rejectedPromise(result, promiseCapability);
  // 5.
  const completion = new ReturnCompletion(value);
  // 6.
  AsyncGeneratorEnqueue(gen, completion, promiseCapability);
  // 7.
  const state = gen.asyncGeneratorState;
  // 8.
  if (state === 'suspended-start' || state === 'completed') {
    // 8.a.
    gen.asyncGeneratorState = 'draining-queue';
    // 8.b. the body does not run, but the value is still awaited
    AsyncGeneratorAwaitReturn(gen);
  }
  // 9.
  else if (state === 'suspended-yield') {
    // 9.a.
    AsyncGeneratorResume(gen, completion);
  } else {
    // 10.
    // 10.a. the request waits its turn
    assert(state === 'executing' || state === 'draining-queue');
  }
  // 11.
  return promiseCapability.promise;
}

/** @spec sec-asyncgenerator-prototype-throw */
function AsyncGeneratorPrototype_throw([exception]: Arguments, thisValue: Value): Value {
  // 1.
  const gen = thisValue as AsyncGeneratorObject;
  // 2.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 3.
  const result = completionOf(() => AsyncGeneratorValidate(gen));
  // 4. a wrong this rejects the promise; nothing is thrown
  if (isAbrupt(result)) return rejectedPromise(result, promiseCapability);
  // 5.
  let state = gen.asyncGeneratorState;
  // 6.
  if (state === 'suspended-start') {
    // 6.a-b. the body never runs
    state = gen.asyncGeneratorState = 'completed';
  }
  // 7.
  if (state === 'completed') {
    // 7.a.
    callReject(promiseCapability, exception);
    // 7.b.
    return promiseCapability.promise;
  }
  // 8.
  const completion = new ThrowCompletion(exception);
  // 9.
  AsyncGeneratorEnqueue(gen, completion, promiseCapability);
  // 10.
  if (state === 'suspended-yield') {
    // 10.a.
    AsyncGeneratorResume(gen, completion);
  } else {
    // 11.
    // 11.a. the request waits its turn
    assert(state === 'executing' || state === 'draining-queue');
  }
  // 12.
  return promiseCapability.promise;
}

export const asyncGeneratorIntrinsics: IntrinsicTable = {
  '%AsyncGeneratorPrototype%': builtinObject({
    inherits: '%AsyncIteratorPrototype%',
    members: () => [
      link('constructor', '%AsyncGeneratorFunction.prototype%', READ_ONLY),
      method('next', 1, AsyncGeneratorPrototype_next),
      method('return', 1, AsyncGeneratorPrototype_return),
      method('throw', 1, AsyncGeneratorPrototype_throw),
      toStringTag('AsyncGenerator'),
    ],
  }),
};
