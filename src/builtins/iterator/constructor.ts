import {
  activeFunctionObject,
  type Arguments,
  type Constructor,
  OrdinaryCreateFromConstructor,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';

/** @spec sec-iterator */
export function Iterator_constructor(_args: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  // 1.
  if (newTarget === undefined || newTarget === activeFunctionObject())
    throwTypeError('Iterator is abstract: only a subclass can be constructed');
  // 2.
  return OrdinaryCreateFromConstructor(newTarget, '%Iterator.prototype%');
}
