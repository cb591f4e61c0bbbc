import {
  type Arguments,
  assert,
  Construct,
  type Constructor,
  type FunctionObject,
  IsConstructor,
  TailCall,
  type Value,
} from '../index.ts';
import { ObjectValue } from '../objects/object.ts';

/** A bound function exotic object. */
export class BoundFunction extends ObjectValue implements Constructor {
  constructor(
    prototype: ObjectValue | null,
    readonly boundTargetFunction: FunctionObject,
    readonly boundThis: Value,
    readonly boundArguments: Arguments,
  ) {
    super(prototype);
    this.isCallable = true;
  }

  /** @spec sec-bound-function-exotic-objects-call-thisargument-argumentslist */
  Call(_thisArg: Value, argList: Arguments): TailCall {
    // 1-4.
    const args = this.boundArguments.concat(argList);
    // 5. a bound function has no execution context of its own, so it adds nothing to the stack
    return new TailCall(this.boundTargetFunction, this.boundThis, args);
  }

  /** @spec sec-bound-function-exotic-objects-construct-argumentslist-newtarget */
  Construct(argList: Arguments, newTarget: Constructor): ObjectValue {
    // 1.
    const target = this.boundTargetFunction;
    // 2.
    assert(IsConstructor(target));
    // 3-4.
    const args = this.boundArguments.concat(argList);
    // 5.
    if (newTarget === this) newTarget = target;
    // 6.
    return Construct(target, args, newTarget);
  }
}

/** @spec sec-boundfunctioncreate */
export function BoundFunctionCreate(targetFunc: FunctionObject, boundThis: Value, boundArgs: Arguments): BoundFunction {
  // 1.
  const proto = targetFunc.GetPrototypeOf();
  // 2-9.
  const obj = new BoundFunction(proto, targetFunc, boundThis, boundArgs);
  obj.isConstructor = targetFunc.isConstructor;
  // 10.
  return obj;
}
