import {
  agent,
  type Arguments,
  assert,
  type Constructor,
  currentRealm,
  ExecutionContext,
  ObjectValue,
  type PrivateName,
  type PropertyKey,
  pushContext,
  type Realm,
  SetFunctionLength,
  SetFunctionName,
  type TailCall,
  type Value,
} from '../index.ts';
import { RealmFunction } from './function-object.ts';

/**
 * The steps of a built-in function. `newTarget` is undefined in a [[Call]]. An async built-in function starts its own
 * body with AsyncFunctionStart.
 */
export type BuiltinSteps = (args: Arguments, thisValue: Value, newTarget: Constructor | undefined) => Value | TailCall;

export class BuiltinFunction extends RealmFunction {
  initialName = '';

  constructor(
    prototype: ObjectValue | null,
    realm: Realm,
    readonly steps: BuiltinSteps,
  ) {
    super(prototype, realm);
  }

  /**
   * @spec sec-built-in-function-objects-call-thisargument-argumentslist
   * @shortcut evaluator/fast-paths/calls.ts
   */
  Call(thisArg: Value, argList: Arguments): Value | TailCall {
    // 1.
    return BuiltinCallOrConstruct(this, thisArg, argList, undefined);
  }

  /**
   * @spec sec-built-in-function-objects-construct-argumentslist-newtarget
   * @shortcut spec/promises/intrinsic-capability.ts
   */
  Construct(argList: Arguments, newTarget: Constructor): ObjectValue {
    // 1.
    const result = BuiltinCallOrConstruct(this, undefined, argList, newTarget);
    // 2.
    assert(result instanceof ObjectValue);
    // 3.
    return result;
  }
}

/**
 * @spec sec-builtincallorconstruct
 * @shortcut evaluator/fast-paths/calls.ts
 */
export function BuiltinCallOrConstruct(
  func: BuiltinFunction,
  thisArg: Value,
  argList: Arguments,
  newTarget: Constructor | undefined,
): Value | TailCall {
  // 1-2.
  const callerContext = agent.running;
  // 3-8. a built-in runs in its own realm, so what it creates or throws belongs to that realm
  const calleeContext = new ExecutionContext(func, func.realm, null);
  // 9.
  pushContext(calleeContext);
  try {
    // 10-12. the built-in's own steps; it gets this as it was passed, as strict code does
    return func.steps(argList, thisArg, newTarget);
  } finally {
    // 13-14.
    agent.running = callerContext;
  }
}

/**
 * Additional internal slots are variables that `behaviour` closes over.
 * @spec sec-createbuiltinfunction
 * @shortcut spec/promises/intrinsic-capability.ts
 */
export function CreateBuiltinFunction(
  behaviour: BuiltinSteps,
  length: number,
  name: PropertyKey | PrivateName,
  realm?: Realm,
  proto?: ObjectValue | null,
  prefix?: string,
): BuiltinFunction {
  // 1.
  realm ??= currentRealm();
  // 2.
  if (proto === undefined) proto = realm.intrinsic('%Function.prototype%');
  // 3-11.
  const func = new BuiltinFunction(proto, realm, behaviour);
  // 12.
  SetFunctionLength(func, length);
  // 13.
  if (prefix === undefined) {
    // 13.a.
    SetFunctionName(func, name);
  } else {
    // 14.
    // 14.a.
    SetFunctionName(func, name, prefix);
  }
  // 15.
  return func;
}

/** An object with [[IsHTMLDDA]], like a browser's `document.all`. Only a host makes one. */
export class HTMLDDAObject extends BuiltinFunction {}

/** Whether it is the current realm's built-in function with those steps. */
export function isOwnBuiltin(func: Value, steps: BuiltinSteps): boolean {
  return func instanceof BuiltinFunction && func.steps === steps && func.realm === agent.running.realm;
}
