import { ExpectedArgumentCount, type FunctionCode } from '../../parser/index.ts';
import {
  agent,
  type Arguments,
  BindThisValue,
  completeTailCalls,
  type Constructor,
  currentRealm,
  describe,
  type Empty,
  EMPTY,
  type Environment,
  type EnvironmentFunction,
  ExecutionContext,
  type FunctionEnvironment,
  functionName,
  GetActiveScriptOrModule,
  isEmpty,
  isNullish,
  isObject,
  NewFunctionEnvironment,
  type ObjectValue,
  OrdinaryCreateFromConstructor,
  type PrivateEnvironment,
  type PrivateName,
  type PropertyKey,
  pushContext,
  type Realm,
  RealmFunction,
  type ScriptOrModule,
  SetFunctionLength,
  type TailCall,
  throwTypeError,
  ToObject,
  type Value,
} from '../../spec/index.ts';
import type { SourceSpan } from '../../trace/index.ts';
import { EvaluateBody } from './bodies.ts';

/** An ECMAScript function object. `code` stands for both [[FormalParameters]] and [[ECMAScriptCode]]. */
export class ECMAScriptFunction extends RealmFunction implements EnvironmentFunction {
  thisMode: 'lexical' | 'strict' | 'global' = 'global';
  isClassConstructor = false;
  homeObject: ObjectValue | undefined = undefined;
  classFieldInitializerName: PropertyKey | PrivateName | Empty = EMPTY;

  constructor(
    prototype: ObjectValue,
    realm: Realm,
    readonly code: FunctionCode,
    readonly environment: Environment,
    readonly privateEnvironment: PrivateEnvironment | null,
    readonly scriptOrModule: ScriptOrModule | null,
  ) {
    super(prototype, realm);
  }

  /** @spec sec-ecmascript-function-objects-call-thisargument-argumentslist */
  Call(thisArg: Value, argList: Arguments): Value | TailCall {
    let result: Value | TailCall | Empty = EMPTY;
    // 1.
    const callerContext = agent.running;
    // 2-3.
    const calleeContext = PrepareForOrdinaryCall(this, undefined);
    // 4. a class can be run only by `new` or `super()`
    if (this.isClassConstructor) {
      // 4.a-d.
      throwAndLeave(this, callerContext);
    }
    try {
      // 5.
      OrdinaryCallBindThis(this, calleeContext, thisArg);
      // 6.
      result = OrdinaryCallEvaluateBody(this, argList);
    } finally {
      // 7.
      agent.running = callerContext;
      // 8. a body can end only by returning or by throwing
      // eslint-disable-next-line no-unsafe-finally -- To catch the exception and throw it again is far slower.
      if (!isEmpty(result)) return result;
      // 9-10. what the body did not catch goes on to the caller
    }
  }

  /** @spec sec-ecmascript-function-objects-construct-argumentslist-newtarget */
  Construct(argList: Arguments, newTarget: Constructor): ObjectValue {
    // 1.
    const callerContext = agent.running;
    // 2.
    const kind = this.constructorKind;
    let thisArg;
    // 3. only a base constructor makes the object; a derived one gets it from super()
    if (kind === 'base') {
      // 3.a. its prototype comes from new.target, the class that was named after `new`
      thisArg = OrdinaryCreateFromConstructor(newTarget, '%Object.prototype%');
    }
    // 4.
    const calleeContext = PrepareForOrdinaryCall(this, newTarget);
    // 5.
    const ctorEnv = calleeContext.lexicalEnvironment as FunctionEnvironment;
    let result;
    let thrown: unknown;
    // 6.
    if (thisArg !== undefined) {
      try {
        // 6.a.
        OrdinaryCallBindThis(this, calleeContext, thisArg);
        // 6.b. a base class adds its fields before the constructor's parameters and body
        if (!defersFields(this)) this.instanceElements?.initialize(thisArg, this);
      } catch (caught) {
        thrown = caught;
      }
      // 6.c. the body runs only if every field could be added
      if (thrown !== undefined) {
        // 6.c.i-ii.
        agent.running = callerContext;
        throw thrown;
      }
    }
    try {
      // 7-8. the body runs
      result = OrdinaryCallEvaluateBody(this, argList);
    } catch (caught) {
      thrown = caught;
    }
    // 9.
    agent.running = callerContext;
    // 10.
    if (thrown !== undefined) {
      // 10.a.
      throw thrown;
    }
    // 11.
    result = completeTailCalls(result);
    // 12. an object that the constructor returns replaces this
    if (isObject(result)) return result;
    // 13. a base constructor's other results are ignored
    if (thisArg !== undefined) return thisArg;
    // 14.
    if (result !== undefined)
      throwTypeError(`a derived constructor may return only an object or undefined, not ${describe(result)}`);
    // 15. throws if super() was never called
    const thisBinding = ctorEnv.GetThisBinding();
    // 16-17.
    return thisBinding as ObjectValue;
  }
}

export function throwCalledWithoutNew(ctor: ObjectValue): never {
  throwTypeError(`${functionName(ctor) === '' ? 'a class' : `class ${functionName(ctor)}`} must be called with new`);
}

/** @spec sec-prepareforordinarycall */
function PrepareForOrdinaryCall(func: ECMAScriptFunction, newTarget: Constructor | undefined): ExecutionContext {
  // 1-6.
  const calleeContext = new ExecutionContext(func, func.realm, func.scriptOrModule);
  calleeContext.position = func.code;
  // 7. a new scope for each call, inside the one where the function was made, not the caller's
  const localEnv = NewFunctionEnvironment(func, newTarget);
  // 8-10.
  calleeContext.lexicalEnvironment = calleeContext.variableEnvironment = localEnv;
  calleeContext.privateEnvironment = func.privateEnvironment;
  // 11-13.
  pushContext(calleeContext);
  // 14.
  return calleeContext;
}

/** The error is made while the class is running, so that it belongs to the realm of the class. */
function throwAndLeave(ctor: ObjectValue, callerContext: ExecutionContext): never {
  try {
    throwCalledWithoutNew(ctor);
  } finally {
    agent.running = callerContext;
  }
}

/** @spec sec-ordinarycallbindthis */
function OrdinaryCallBindThis(func: ECMAScriptFunction, calleeContext: ExecutionContext, thisArg: Value): void {
  let thisValue;
  // 1.
  const thisMode = func.thisMode;
  // 2. only an arrow ignores the `this` that it is called with
  if (thisMode === 'lexical') return;
  // 3-4.
  // 5. strict code takes `this` as it comes; sloppy code always gets an object
  if (thisMode === 'strict') {
    // 5.a.
    thisValue = thisArg;
  } else {
    // 6.
    // 6.a.
    if (isNullish(thisArg)) {
      // 6.a.i-iii. a sloppy function that is called on nothing gets the global object
      thisValue = func.realm.globalEnv.globalThisValue;
    } else {
      // 6.b.
      // 6.b.i-ii. a primitive is wrapped, anew for each call
      thisValue = ToObject(thisArg);
    }
  }
  // 7-10.
  BindThisValue(calleeContext.lexicalEnvironment as FunctionEnvironment, thisValue);
}

/**
 * Gives the value of the body's return completion.
 * @spec sec-ordinarycallevaluatebody
 */
function OrdinaryCallEvaluateBody(func: ECMAScriptFunction, argList: Arguments): Value | TailCall {
  // 1.
  return EvaluateBody(func, argList);
}

/** @spec sec-ordinaryfunctioncreate */
export function OrdinaryFunctionCreate(
  proto: ObjectValue,
  sourceText: SourceSpan | undefined,
  code: FunctionCode,
  thisMode: 'lexical-this' | 'non-lexical-this',
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): ECMAScriptFunction {
  // 1-8.
  const func = new ECMAScriptFunction(proto, currentRealm(), code, envRecord, privateEnv, GetActiveScriptOrModule());
  func.sourceText = sourceText;
  // 9. how a function treats `this` is settled here, by its own source, never by its caller's
  if (thisMode === 'lexical-this') func.thisMode = 'lexical';
  // 10.
  else if (code.strict) func.thisMode = 'strict';
  else {
    // 11.
    func.thisMode = 'global';
  }
  // 12-22. `length` counts the parameters before the first default or rest
  SetFunctionLength(func, ExpectedArgumentCount(code));
  // 23.
  return func;
}

/** @spec sec-makeclassconstructor */
export function MakeClassConstructor(func: ECMAScriptFunction): void {
  // 1-3. from now on it cannot be called without new
  func.isClassConstructor = true;
}

/** @spec sec-makemethod */
export function MakeMethod(func: ECMAScriptFunction, homeObj: ObjectValue): void {
  // 1-3. `super` starts from the prototype of this object
  func.homeObject = homeObj;
}

/** Whether an extension has the constructor's own body initialize the fields. */
export function defersFields(ctor: RealmFunction): boolean {
  return ((ctor as ECMAScriptFunction).code as { defersFields?: true }).defersFields === true;
}
