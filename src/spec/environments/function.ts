import {
  type Constructor,
  type Empty,
  type Environment,
  type ObjectValue,
  type PrivateName,
  type PropertyKey,
  type RealmFunction,
  throwReferenceError,
  type Value,
} from '../index.ts';
import { DeclarativeEnvironment } from './declarative.ts';

/** The slots of an ECMAScript function object that its environment reads. */
export interface EnvironmentFunction extends RealmFunction {
  readonly environment: Environment;
  readonly thisMode: 'lexical' | 'strict' | 'global';
  readonly homeObject: ObjectValue | undefined;
  readonly classFieldInitializerName: PropertyKey | PrivateName | Empty;
}

/** A Function Environment Record. */
export class FunctionEnvironment extends DeclarativeEnvironment {
  thisValue: Value = undefined;
  thisBindingStatus: 'lexical' | 'initialized' | 'uninitialized';

  constructor(
    readonly functionObject: EnvironmentFunction,
    readonly newTarget: Constructor | undefined,
  ) {
    super(functionObject.environment);
    this.thisBindingStatus = functionObject.thisMode === 'lexical' ? 'lexical' : 'uninitialized';
  }

  /**
   * @spec sec-function-environment-records-hasthisbinding
   * @shortcut evaluator/fast-paths/identifiers.ts
   */
  override HasThisBinding(): boolean {
    // 1-2. every function but an arrow has a this of its own
    return this.thisBindingStatus !== 'lexical';
  }

  /**
   * @spec sec-function-environment-records-getthisbinding
   * @shortcut evaluator/fast-paths/identifiers.ts
   */
  GetThisBinding(): Value {
    // 1. an arrow's scope is never asked
    // 2. a derived constructor has no this until super() has returned
    if (this.thisBindingStatus === 'uninitialized') {
      throwReferenceError('a derived constructor must call super() before it uses this or returns');
    }
    // 3.
    return this.thisValue;
  }

  /** @spec sec-function-environment-records-hassuperbinding */
  override HasSuperBinding(): boolean {
    // 1-3. only methods and constructors have a super
    return this.thisBindingStatus !== 'lexical' && this.functionObject.homeObject !== undefined;
  }
}

/** @spec sec-newfunctionenvironment */
export function NewFunctionEnvironment(
  func: EnvironmentFunction,
  newTarget: Constructor | undefined,
): FunctionEnvironment {
  // 1-8. each call gets a new scope, inside the one where the function was defined and not the caller's
  return new FunctionEnvironment(func, newTarget);
}

/** @spec sec-bindthisvalue */
export function BindThisValue(envRecord: FunctionEnvironment, value: Value): void {
  // 1. an arrow has no this to bind
  // 2. this is bound once; a second super() fails only here, after the parent's constructor has run again
  if (envRecord.thisBindingStatus === 'initialized') throwReferenceError('super() may be called only once');
  // 3.
  envRecord.thisValue = value;
  // 4-5.
  envRecord.thisBindingStatus = 'initialized';
}

/** @spec sec-getsuperbase */
export function GetSuperBase(envRecord: FunctionEnvironment): ObjectValue | null | undefined {
  // 1. where the method was defined, whatever it is called on
  const home = envRecord.functionObject.homeObject;
  // 2.
  if (home === undefined) return undefined;
  // 3-4. read at each use, so super follows a change of prototype
  return home.GetPrototypeOf();
}
