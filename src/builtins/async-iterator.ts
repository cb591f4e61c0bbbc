import {
  type Arguments,
  type BuiltinSteps,
  Call,
  callResolve,
  completionOf,
  createHiddenHandler,
  GetMethod,
  intrinsic,
  type IntrinsicTable,
  isAbrupt,
  NewPromiseCapability,
  PerformPromiseThen,
  type PromiseObject,
  PromiseResolve,
  rejectedPromise,
  Symbols,
  type Value,
} from '../spec/index.ts';
import { builtinObject, method } from './define.ts';

/** @spec sec-%asynciteratorprototype%-%symbol.asyncdispose% */
function AsyncIteratorPrototype_asyncDispose(_args: Arguments, obj: Value): Value {
  // 1-2.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 3.
  const returnMethod = completionOf(() => GetMethod(obj, 'return'));
  // 4.
  if (isAbrupt(returnMethod)) return rejectedPromise(returnMethod, promiseCapability);
  // 5.
  if (returnMethod === undefined) {
    // 5.a.
    callResolve(promiseCapability, undefined);
  } else {
    // 6.
    // 6.a.
    const result = completionOf(() => Call(returnMethod, obj));
    // 6.b.
    if (isAbrupt(result)) return rejectedPromise(result, promiseCapability);
    // 6.c.
    const resultWrapper = completionOf(() => PromiseResolve(intrinsic('%Promise%'), result) as PromiseObject);
    // 6.d.
    if (isAbrupt(resultWrapper)) return rejectedPromise(resultWrapper, promiseCapability);
    // 6.e.
    const discard: BuiltinSteps = () => {
      // 6.e.i. the result is waited for, but not passed on
      return undefined;
    };
    // 6.f.
    const onFulfilled = createHiddenHandler(discard);
    // 6.g.
    PerformPromiseThen(resultWrapper, onFulfilled, undefined, promiseCapability);
  }
  // 7.
  return promiseCapability.promise;
}

/** @spec sec-%asynciteratorprototype%-%symbol.asynciterator% */
function AsyncIteratorPrototype_asyncIterator(_args: Arguments, thisValue: Value): Value {
  // 1.
  return thisValue;
}

export const asyncIteratorIntrinsics: IntrinsicTable = {
  '%AsyncIteratorPrototype%': builtinObject({
    members: () => [
      method(Symbols.asyncDispose, 0, AsyncIteratorPrototype_asyncDispose),
      method(Symbols.asyncIterator, 0, AsyncIteratorPrototype_asyncIterator),
    ],
  }),
};
