import {
  certainlyLacks,
  CreateBuiltinFunction,
  CreateResolvingFunctions,
  currentRealm,
  ExecutionContext,
  FulfillPromise,
  type FunctionObject,
  isObject,
  type PromiseCapability,
  PromiseObject,
  type Realm,
  RejectPromise,
  type ResolvingFunctions,
  type Value,
  withContext,
} from '../index.ts';

/**
 * The fast path for capabilities of a realm's own %Promise%. Most are settled once, by the engine, and no program sees
 * their resolving functions, so those are made only when asked for.
 */
export class IntrinsicCapability implements PromiseCapability {
  readonly promise: PromiseObject;
  private functions: ResolvingFunctions | undefined = undefined;

  constructor(private readonly realm: Realm) {
    this.promise = new PromiseObject(realm.intrinsic('%Promise.prototype%'));
  }

  get resolve(): FunctionObject {
    return (this.functions ??= this.createFunctions()).resolve;
  }

  get reject(): FunctionObject {
    return (this.functions ??= this.createFunctions()).reject;
  }

  /** Does the work of the resolve function, if that is only to fulfill. False if it has done nothing. */
  tryFulfill(resolution: Value): boolean {
    if (!this.isUntouched() || mayBeThenable(resolution) || resolution === this.promise) return false;
    if (this.realm === currentRealm()) FulfillPromise(this.promise, resolution);
    else this.inRealm(() => FulfillPromise(this.promise, resolution));
    return true;
  }

  /** The same for the reject function. */
  tryReject(reason: Value): boolean {
    if (!this.isUntouched()) return false;
    this.inRealm(() => RejectPromise(this.promise, reason));
    return true;
  }

  private isUntouched(): boolean {
    return this.functions === undefined && this.promise.promiseState === 'pending';
  }

  private createFunctions(): ResolvingFunctions {
    const spent = (): FunctionObject => CreateBuiltinFunction(() => undefined, 1, '');
    return this.inRealm(() =>
      this.isUntouched() ? CreateResolvingFunctions(this.promise) : { resolve: spent(), reject: spent() },
    );
  }

  private inRealm<Result>(action: () => Result): Result {
    return this.realm === currentRealm() ? action() : withContext(new ExecutionContext(null, this.realm, null), action);
  }
}

/** False only if reading `then` would run no code and find nothing. */
function mayBeThenable(value: Value): boolean {
  return isObject(value) && !certainlyLacks(value, 'then');
}
