import { direct, DisposeResources } from '../evaluator/index.ts';
import {
  activeFunctionName,
  AddDisposableResource,
  type Arguments,
  type BuiltinSteps,
  Call,
  type Constructor,
  CreateBuiltinFunction,
  type DisposableResource,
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
import { accessor, builtinConstructor, builtinFunction, builtinObject, link, method, toStringTag } from './define.ts';

/** An object with [[DisposableState]]. */
class DisposableStackObject extends ObjectValue {
  disposableState: 'pending' | 'disposed' = 'pending';
  disposableResourceStack: DisposableResource[] = [];
}

function throwDisposed(): never {
  throwReferenceError(`cannot call ${activeFunctionName()}: the DisposableStack has been disposed of or moved`);
}

/** @spec sec-disposablestack */
function DisposableStack_constructor(_args: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  // 1.
  requireNewTarget(newTarget);
  // 2-5.
  return OrdinaryCreateFromConstructor(newTarget, '%DisposableStack.prototype%', DisposableStackObject);
}

/** @spec sec-disposablestack.prototype.adopt */
function DisposableStack_prototype_adopt([value, onDispose]: Arguments, stack: Value): Value {
  // 1-2.
  RequireInternalSlot(stack, DisposableStackObject, 'a DisposableStack');
  // 3.
  if (stack.disposableState === 'disposed') throwDisposed();
  // 4.
  requireCallable(onDispose, 'the second argument of adopt');
  // 5.
  const closure: BuiltinSteps = () => {
    // 5.a.
    return Call(onDispose, undefined, [value]);
  };
  // 6.
  const func = CreateBuiltinFunction(closure, 0, '');
  // 7.
  AddDisposableResource(stack.disposableResourceStack, undefined, 'sync-dispose', func);
  // 8.
  return value;
}

/** @spec sec-disposablestack.prototype.defer */
function DisposableStack_prototype_defer([onDispose]: Arguments, stack: Value): Value {
  // 1-2.
  RequireInternalSlot(stack, DisposableStackObject, 'a DisposableStack');
  // 3.
  if (stack.disposableState === 'disposed') throwDisposed();
  // 4.
  requireCallable(onDispose, 'the argument of defer');
  // 5.
  AddDisposableResource(stack.disposableResourceStack, undefined, 'sync-dispose', onDispose);
  // 6.
  return undefined;
}

/** @spec sec-disposablestack.prototype.dispose */
function DisposableStack_prototype_dispose(_args: Arguments, stack: Value): Value {
  // 1-2.
  RequireInternalSlot(stack, DisposableStackObject, 'a DisposableStack');
  // 3.
  if (stack.disposableState === 'disposed') return undefined;
  // 4. set first, so that a disposer cannot start the disposal again
  stack.disposableState = 'disposed';
  // 5.
  direct(DisposeResources(stack.disposableResourceStack.splice(0), undefined));
  return undefined;
}

/** @spec sec-get-disposablestack.prototype.disposed */
function get_DisposableStack_prototype_disposed(_args: Arguments, stack: Value): Value {
  // 1-2.
  RequireInternalSlot(stack, DisposableStackObject, 'a DisposableStack');
  // 3-4.
  return stack.disposableState === 'disposed';
}

/** @spec sec-disposablestack.prototype.move */
function DisposableStack_prototype_move(_args: Arguments, stack: Value): Value {
  // 1-2.
  RequireInternalSlot(stack, DisposableStackObject, 'a DisposableStack');
  // 3.
  if (stack.disposableState === 'disposed') throwDisposed();
  // 4-5. never an instance of a subclass
  const newStack = OrdinaryCreateFromConstructor(
    intrinsic('%DisposableStack%'),
    '%DisposableStack.prototype%',
    DisposableStackObject,
  );
  // 6.
  newStack.disposableResourceStack = stack.disposableResourceStack;
  // 7.
  stack.disposableResourceStack = [];
  // 8. though no disposer has run
  stack.disposableState = 'disposed';
  // 9.
  return newStack;
}

/** @spec sec-disposablestack.prototype.use */
function DisposableStack_prototype_use([value]: Arguments, stack: Value): Value {
  // 1-2.
  RequireInternalSlot(stack, DisposableStackObject, 'a DisposableStack');
  // 3.
  if (stack.disposableState === 'disposed') throwDisposed();
  // 4. the dispose method is read now
  AddDisposableResource(stack.disposableResourceStack, value, 'sync-dispose');
  // 5.
  return value;
}

export const disposableStackIntrinsics: IntrinsicTable = {
  '%DisposableStack%': builtinConstructor('DisposableStack', 0, DisposableStack_constructor),
  '%DisposableStack.prototype.dispose%': builtinFunction('dispose', 0, DisposableStack_prototype_dispose),
  '%DisposableStack.prototype%': builtinObject({
    members: () => [
      link('constructor', '%DisposableStack%'),
      method('adopt', 2, DisposableStack_prototype_adopt),
      method('defer', 1, DisposableStack_prototype_defer),
      link('dispose', '%DisposableStack.prototype.dispose%'),
      accessor('disposed', get_DisposableStack_prototype_disposed),
      method('move', 0, DisposableStack_prototype_move),
      method('use', 1, DisposableStack_prototype_use),
      link(Symbols.dispose, '%DisposableStack.prototype.dispose%'),
      toStringTag('DisposableStack'),
    ],
  }),
};
