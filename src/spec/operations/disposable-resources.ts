import {
  type BuiltinSteps,
  Call,
  completionOf,
  CreateBuiltinFunction,
  describe,
  type FunctionObject,
  GetMethod,
  intrinsic,
  isAbrupt,
  isNullish,
  NewPromiseCapability,
  rejectedPromise,
  requireObject,
  Symbols,
  throwTypeError,
  type Value,
} from '../index.ts';

export type DisposeKind = 'sync-dispose' | 'async-dispose';

export interface DisposableResource {
  readonly resourceValue: Value;
  readonly kind: DisposeKind;
  readonly disposeMethod: FunctionObject | undefined;
}

/** @spec sec-adddisposableresource */
export function AddDisposableResource(
  disposableResourceStack: DisposableResource[],
  value: Value,
  kind: DisposeKind,
  method?: FunctionObject,
): void {
  let resource;
  // 1.
  if (method !== undefined) {
    // 1.a-b.
    resource = CreateDisposableResource(undefined, kind, method);
  } else {
    // 2.
    // 2.a. `using` accepts null and undefined, and has nothing to dispose of
    if (isNullish(value) && kind === 'sync-dispose') return;
    // 2.b-c. `await using x = null` is recorded, because it still awaits
    resource = CreateDisposableResource(value, kind);
  }
  // 3-4. resources are disposed of in the reverse of this order
  disposableResourceStack.push(resource);
}

/** @spec sec-createdisposableresource */
export function CreateDisposableResource(value: Value, kind: DisposeKind, method?: FunctionObject): DisposableResource {
  // 1.
  if (method === undefined) {
    // 1.a.
    if (isNullish(value)) {
      // 1.a.i-ii.
      value = undefined;
    } else {
      // 1.b.
      // 1.b.i. the method is read at the declaration, so replacing it later has no effect
      method = GetDisposeMethod(value, kind);
      // 1.b.ii. a value that cannot be disposed of is refused at once, not at the end of the block
      if (method === undefined)
        throwTypeError(
          `${describe(value)} has no Symbol.${kind === 'sync-dispose' ? 'dispose' : 'asyncDispose'} method`,
        );
    }
  }
  // 2.
  return { resourceValue: value, kind, disposeMethod: method };
}

/** @spec sec-getdisposemethod */
export function GetDisposeMethod(value: Value, kind: DisposeKind): FunctionObject | undefined {
  // 1.
  requireObject(value, 'a disposable resource');
  // 2. plain `using` never looks at Symbol.asyncDispose
  if (kind === 'sync-dispose') return GetMethod(value, Symbols.dispose);
  // 3-4.
  const asyncMethod = GetMethod(value, Symbols.asyncDispose);
  // 5.
  if (asyncMethod !== undefined) return asyncMethod;
  // 6. `await using` falls back on the synchronous method
  const syncMethod = GetMethod(value, Symbols.dispose);
  // 7.
  if (syncMethod === undefined) return undefined;
  // 8. the wrapper drops the method's result, so that a promise it returns is not awaited
  const closure: BuiltinSteps = (_args, obj) => {
    // 8.a-b.
    const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
    // 8.c.
    const result = completionOf(() => Call(syncMethod, obj));
    // 8.d.
    if (isAbrupt(result)) return rejectedPromise(result, promiseCapability);
    // 8.e.
    Call(promiseCapability.resolve, undefined, [undefined]);
    // 8.f.
    return promiseCapability.promise;
  };
  // 9-10.
  return CreateBuiltinFunction(closure, 0, '');
}
