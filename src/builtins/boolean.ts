import {
  activeFunctionName,
  type Arguments,
  BooleanObject,
  type Constructor,
  describe,
  type IntrinsicTable,
  OrdinaryCreateFromConstructor,
  throwTypeError,
  ToBoolean,
  type Value,
} from '../spec/index.ts';
import { builtinConstructor, builtinObject, link, method } from './define.ts';

/** @spec sec-boolean-constructor-boolean-value */
function Boolean_constructor([value]: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  // 1.
  const bool = ToBoolean(value);
  // 2. called as a function, it converts
  if (newTarget === undefined) return bool;
  // 3.
  const obj = OrdinaryCreateFromConstructor(newTarget, '%Boolean.prototype%', BooleanObject);
  // 4.
  obj.booleanData = bool;
  // 5.
  return obj;
}

/** @spec sec-boolean.prototype.tostring */
function Boolean_prototype_toString(_args: Arguments, thisValue: Value): Value {
  // 1.
  const bool = ThisBooleanValue(thisValue);
  // 2-3.
  return bool ? 'true' : 'false';
}

/** @spec sec-boolean.prototype.valueof */
function Boolean_prototype_valueOf(_args: Arguments, thisValue: Value): Value {
  // 1.
  return ThisBooleanValue(thisValue);
}

/** @spec sec-thisbooleanvalue */
function ThisBooleanValue(arg: Value): boolean {
  // 1.
  if (typeof arg === 'boolean') return arg;
  // 2.
  if (arg instanceof BooleanObject) {
    // 2.a-c.
    return arg.booleanData;
  }
  // 3.
  throwTypeError(`${activeFunctionName()} needs a Boolean, not ${describe(arg)}`);
}

export const booleanIntrinsics: IntrinsicTable = {
  '%Boolean%': builtinConstructor('Boolean', 1, Boolean_constructor),
  '%Boolean.prototype%': builtinObject({
    create: (prototype) => new BooleanObject(prototype, false),
    members: () => [
      link('constructor', '%Boolean%'),
      method('toString', 0, Boolean_prototype_toString),
      method('valueOf', 0, Boolean_prototype_valueOf),
    ],
  }),
};
