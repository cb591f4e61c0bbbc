import {
  type Arguments,
  type BuiltinSteps,
  Call,
  type Constructor,
  CreateBuiltinFunction,
  describe,
  intrinsic,
  Invoke,
  IsCallable,
  IsPromise,
  NewPromiseCapability,
  PerformPromiseThen,
  PromiseResolve,
  requireObject,
  SpeciesConstructor,
  ThrowCompletion,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';

/** @spec sec-promise.prototype.catch */
export function Promise_prototype_catch([onRejected]: Arguments, thisValue: Value): Value {
  // 1-2. only a then with no first handler, so a fulfilled value passes through it, one job later
  return Invoke(thisValue, 'then', [undefined, onRejected]);
}

/** @spec sec-promise.prototype.finally */
export function Promise_prototype_finally([onFinally]: Arguments, thisValue: Value): Value {
  // 1.
  const promise = thisValue;
  // 2.
  requireObject(promise, 'the this of finally');
  // 3-4.
  const ctor = SpeciesConstructor(promise, intrinsic<Constructor>('%Promise%'));
  let thenFinally, catchFinally;
  // 5.
  if (!IsCallable(onFinally)) {
    // 5.a-b.
    thenFinally = catchFinally = onFinally;
  } else {
    // 6.
    // 6.a.
    const thenFinallyClosure: BuiltinSteps = ([value]) => {
      // 6.a.i. the callback is not told the value
      const result = Call(onFinally, undefined);
      // 6.a.ii. only a rejection of the callback's result can change the outcome
      const p = PromiseResolve(ctor, result);
      // 6.a.iii.
      const returnValue: BuiltinSteps = () => {
        // 6.a.iii.1.
        return value;
      };
      // 6.a.iv.
      const valueThunk = CreateBuiltinFunction(returnValue, 0, '');
      // 6.a.v. waits for the callback's result, then passes the original value on
      return Invoke(p, 'then', [valueThunk]);
    };
    // 6.b.
    thenFinally = CreateBuiltinFunction(thenFinallyClosure, 1, '');
    // 6.c.
    const catchFinallyClosure: BuiltinSteps = ([reason]) => {
      // 6.c.i. the callback is not told the reason
      const result = Call(onFinally, undefined);
      // 6.c.ii.
      const p = PromiseResolve(ctor, result);
      // 6.c.iii.
      const throwReason: BuiltinSteps = () => {
        // 6.c.iii.1.
        throw new ThrowCompletion(reason);
      };
      // 6.c.iv.
      const thrower = CreateBuiltinFunction(throwReason, 0, '');
      // 6.c.v. waits for the callback's result, then throws the original reason again
      return Invoke(p, 'then', [thrower]);
    };
    // 6.d.
    catchFinally = CreateBuiltinFunction(catchFinallyClosure, 1, '');
  }
  // 7. the inner promises make finally take more jobs than then does
  return Invoke(promise, 'then', [thenFinally, catchFinally]);
}

/** @spec sec-promise.prototype.then */
export function Promise_prototype_then([onFulfilled, onRejected]: Arguments, thisValue: Value): Value {
  // 1.
  const promise = thisValue;
  // 2.
  if (!IsPromise(promise)) throwTypeError(`then needs a promise, not ${describe(promise)}`);
  // 3. a subclass decides the class of the derived promise
  const ctor = SpeciesConstructor(promise, intrinsic<Constructor>('%Promise%'));
  // 4. each call makes a new promise, which the handler's result will settle
  const resultCapability = NewPromiseCapability(ctor);
  // 5. a handler never runs now, even if the promise has settled
  return PerformPromiseThen(promise, onFulfilled, onRejected, resultCapability);
}
