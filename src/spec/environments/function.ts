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

  /** @spec sec-function-environment-records-hasthisbinding */
  override HasThisBinding(): boolean {
    // 1-2.
    return this.thisBindingStatus !== 'lexical';
  }

  /** @spec sec-function-environment-records-getthisbinding */
  GetThisBinding(): Value {
    // 1-2.
    if (this.thisBindingStatus === 'uninitialized') {
      throwReferenceError('a derived constructor must call super() before it uses this or returns');
    }
    // 3.
    return this.thisValue;
  }

  /** @spec sec-function-environment-records-hassuperbinding */
  override HasSuperBinding(): boolean {
    // 1-3.
    return this.thisBindingStatus !== 'lexical' && this.functionObject.homeObject !== undefined;
  }
}

/** @spec sec-newfunctionenvironment */
export function NewFunctionEnvironment(
  func: EnvironmentFunction,
  newTarget: Constructor | undefined,
): FunctionEnvironment {
  // 1-8.
  return new FunctionEnvironment(func, newTarget);
}

/** @spec sec-bindthisvalue */
export function BindThisValue(envRecord: FunctionEnvironment, value: Value): void {
  // 1-2.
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
  // 3-4.
  return home.GetPrototypeOf();
}
