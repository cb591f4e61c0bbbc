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
    // 1-4. the bound arguments come first; the caller's this is ignored, so binding twice changes nothing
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
    // 3-4. new uses the bound arguments, and ignores the bound this
    const args = this.boundArguments.concat(argList);
    // 5. the instance is the target's, with the target's prototype
    if (newTarget === this) newTarget = target;
    // 6.
    return Construct(target, args, newTarget);
  }
}

/** @spec sec-boundfunctioncreate */
export function BoundFunctionCreate(targetFunc: FunctionObject, boundThis: Value, boundArgs: Arguments): BoundFunction {
  // 1.
  const proto = targetFunc.GetPrototypeOf();
  // 2-5.
  const obj = new BoundFunction(proto, targetFunc, boundThis, boundArgs);
  // 6. it can be used with new only if its target can
  if (IsConstructor(targetFunc)) {
    // 6.a.
    obj.isConstructor = true;
  }
  // 7-10. the target, its this and the first arguments are fixed for good
  return obj;
}
