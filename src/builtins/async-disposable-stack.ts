import { DisposeResources } from '../evaluator/index.ts';
import {
  activeFunctionName,
  AddDisposableResource,
  type Arguments,
  type BuiltinSteps,
  Call,
  type Constructor,
  CreateBuiltinFunction,
  type DisposableResource,
  type Evaluator,
  intrinsic,
  type IntrinsicTable,
  ObjectValue,
  OrdinaryCreateFromConstructor,
  requireCallable,
  RequireInternalSlot,
  requireNewTarget,
  Symbols,
  throwReferenceError,
  type Value,
} from '../spec/index.ts';
import { asyncSteps } from './async-steps.ts';
import { accessor, builtinConstructor, builtinFunction, builtinObject, link, method, toStringTag } from './define.ts';

/** An object with [[AsyncDisposableState]]. */
class AsyncDisposableStackObject extends ObjectValue {
  asyncDisposableState: 'pending' | 'disposed' = 'pending';
  disposableResourceStack: DisposableResource[] = [];
}

function throwDisposed(): never {
  throwReferenceError(`cannot call ${activeFunctionName()}: the AsyncDisposableStack has been disposed of or moved`);
}

/** @spec sec-asyncdisposablestack */
function AsyncDisposableStack_constructor(
  _args: Arguments,
  _thisValue: Value,
  newTarget: Constructor | undefined,
): Value {
  // 1.
  requireNewTarget(newTarget);
  // 2-5.
  return OrdinaryCreateFromConstructor(newTarget, '%AsyncDisposableStack.prototype%', AsyncDisposableStackObject);
}

/** @spec sec-asyncdisposablestack.prototype.adopt */
function AsyncDisposableStack_prototype_adopt([value, onDisposeAsync]: Arguments, stack: Value): Value {
  // 1-2.
  RequireInternalSlot(stack, AsyncDisposableStackObject, 'an AsyncDisposableStack');
  // 3.
  if (stack.asyncDisposableState === 'disposed') throwDisposed();
  // 4.
  requireCallable(onDisposeAsync, 'the second argument of adopt');
  // 5.
  const closure: BuiltinSteps = () => {
    // 5.a.
    return Call(onDisposeAsync, undefined, [value]);
  };
  // 6.
  const func = CreateBuiltinFunction(closure, 0, '');
  // 7.
  AddDisposableResource(stack.disposableResourceStack, undefined, 'async-dispose', func);
  // 8.
  return value;
}

/** @spec sec-asyncdisposablestack.prototype.defer */
function AsyncDisposableStack_prototype_defer([onDisposeAsync]: Arguments, stack: Value): Value {
  // 1-2.
  RequireInternalSlot(stack, AsyncDisposableStackObject, 'an AsyncDisposableStack');
  // 3.
  if (stack.asyncDisposableState === 'disposed') throwDisposed();
  // 4.
  requireCallable(onDisposeAsync, 'the argument of defer');
  // 5.
  AddDisposableResource(stack.disposableResourceStack, undefined, 'async-dispose', onDisposeAsync);
  // 6.
  return undefined;
}

/** @spec sec-asyncdisposablestack.prototype.disposeAsync */
function* AsyncDisposableStack_prototype_disposeAsync(_args: Arguments, stack: Value): Evaluator<Value> {
  // 1-2.
  RequireInternalSlot(stack, AsyncDisposableStackObject, 'an AsyncDisposableStack');
  // 3.
  if (stack.asyncDisposableState === 'disposed') return undefined;
  // 4. set first, so that a disposer cannot start the disposal again
  stack.asyncDisposableState = 'disposed';
  // 5.
  yield* DisposeResources(stack.disposableResourceStack.splice(0), undefined);
  return undefined;
}

/** @spec sec-get-asyncdisposablestack.prototype.disposed */
function get_AsyncDisposableStack_prototype_disposed(_args: Arguments, stack: Value): Value {
  // 1-2.
  RequireInternalSlot(stack, AsyncDisposableStackObject, 'an AsyncDisposableStack');
  // 3-4.
  return stack.asyncDisposableState === 'disposed';
}

/** @spec sec-asyncdisposablestack.prototype.move */
function AsyncDisposableStack_prototype_move(_args: Arguments, stack: Value): Value {
  // 1-2.
  RequireInternalSlot(stack, AsyncDisposableStackObject, 'an AsyncDisposableStack');
  // 3.
  if (stack.asyncDisposableState === 'disposed') throwDisposed();
  // 4-5. never an instance of a subclass
  const newStack = OrdinaryCreateFromConstructor(
    intrinsic('%AsyncDisposableStack%'),
    '%AsyncDisposableStack.prototype%',
    AsyncDisposableStackObject,
  );
  // 6.
  newStack.disposableResourceStack = stack.disposableResourceStack;
  // 7.
  stack.disposableResourceStack = [];
  // 8. though no disposer has run
  stack.asyncDisposableState = 'disposed';
  // 9.
  return newStack;
}

/** @spec sec-asyncdisposablestack.prototype.use */
function AsyncDisposableStack_prototype_use([value]: Arguments, stack: Value): Value {
  // 1-2.
  RequireInternalSlot(stack, AsyncDisposableStackObject, 'an AsyncDisposableStack');
  // 3.
  if (stack.asyncDisposableState === 'disposed') throwDisposed();
  // 4. the dispose method is read now
  AddDisposableResource(stack.disposableResourceStack, value, 'async-dispose');
  // 5.
  return value;
}

export const asyncDisposableStackIntrinsics: IntrinsicTable = {
  '%AsyncDisposableStack%': builtinConstructor('AsyncDisposableStack', 0, AsyncDisposableStack_constructor),
  '%AsyncDisposableStack.prototype.disposeAsync%': builtinFunction(
    'disposeAsync',
    0,
    asyncSteps(AsyncDisposableStack_prototype_disposeAsync),
  ),
  '%AsyncDisposableStack.prototype%': builtinObject({
    members: () => [
      link('constructor', '%AsyncDisposableStack%'),
      method('adopt', 2, AsyncDisposableStack_prototype_adopt),
      method('defer', 1, AsyncDisposableStack_prototype_defer),
      link('disposeAsync', '%AsyncDisposableStack.prototype.disposeAsync%'),
      accessor('disposed', get_AsyncDisposableStack_prototype_disposed),
      method('move', 0, AsyncDisposableStack_prototype_move),
      method('use', 1, AsyncDisposableStack_prototype_use),
      link(Symbols.asyncDispose, '%AsyncDisposableStack.prototype.disposeAsync%'),
      toStringTag('AsyncDisposableStack'),
    ],
  }),
};
