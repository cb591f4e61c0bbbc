import {
  type Arguments,
  BoundFunction,
  type Constructor,
  currentRealm,
  describe,
  Get,
  GetMethod,
  GetV,
  IsCallable,
  IsConstructor,
  isNullish,
  isObject,
  type ObjectValue,
  type PropertyKey,
  ProxyObject,
  type Realm,
  RealmFunction,
  requireCallable,
  requireObject,
  Symbols,
  TailCall,
  throwTypeError,
  ToBoolean,
  ValidateNonRevokedProxy,
  type Value,
} from '../index.ts';

export const NO_ARGUMENTS: Arguments = [];

/** @spec sec-call */
export function Call(func: Value, thisValue: Value, argList: Arguments = NO_ARGUMENTS): Value {
  // 1-2.
  if (!IsCallable(func)) throwTypeError(`${describe(func)} is not a function`);
  // 3. if the callee ends in a tail call, that is made from here, after the callee has gone
  return completeTailCalls(func.Call(thisValue, argList));
}

export function completeTailCalls(result: Value | TailCall): Value {
  while (result instanceof TailCall) result = result.func.Call(result.thisValue, result.argList);
  return result;
}

/** @spec sec-construct */
export function Construct(
  ctor: Constructor,
  argList: Arguments = NO_ARGUMENTS,
  newTarget: Constructor = ctor,
): ObjectValue {
  // 1-3.
  return ctor.Construct(argList, newTarget);
}

/** @spec sec-invoke */
export function Invoke(value: Value, propertyKey: PropertyKey, argList: Arguments = NO_ARGUMENTS): Value {
  // 1-2.
  const func = GetV(value, propertyKey);
  // 3.
  return Call(func, value, argList);
}

/** @spec sec-instanceofoperator */
export function InstanceofOperator(value: Value, target: Value): boolean {
  // 1.
  requireObject(target, 'the right side of instanceof');
  // 2.
  const instOfHandler = GetMethod(target, Symbols.hasInstance);
  // 3.
  if (instOfHandler !== undefined) {
    // 3.a.
    return ToBoolean(Call(instOfHandler, target, [value]));
  }
  // 4.
  requireCallable(target, 'the right side of instanceof');
  // 5.
  return OrdinaryHasInstance(target, value);
}

/** @spec sec-ordinaryhasinstance */
export function OrdinaryHasInstance(ctor: Value, instance: Value): boolean {
  // 1.
  if (!IsCallable(ctor)) return false;
  // 2.
  if (ctor instanceof BoundFunction) {
    // 2.a-b.
    return InstanceofOperator(instance, ctor.boundTargetFunction);
  }
  // 3.
  if (!isObject(instance)) return false;
  // 4.
  const proto = Get(ctor, 'prototype');
  // 5.
  requireObject(proto, 'the prototype property of the right side of instanceof');
  // 6.
  for (;;) {
    // 6.a.
    instance = instance.GetPrototypeOf();
    // 6.b.
    if (instance === null) return false;
    // 6.c.
    if (instance === proto) return true;
  }
}

/** @spec sec-speciesconstructor */
export function SpeciesConstructor(obj: ObjectValue, defaultCtor: Constructor): Constructor {
  // 1.
  const ctor = Get(obj, 'constructor');
  // 2.
  if (ctor === undefined) return defaultCtor;
  // 3.
  requireObject(ctor, 'the constructor property');
  // 4.
  const species = Get(ctor, Symbols.species);
  // 5.
  if (isNullish(species)) return defaultCtor;
  // 6.
  if (IsConstructor(species)) return species;
  // 7.
  throwTypeError(`the species, ${describe(species)}, is not a constructor`);
}

/** @spec sec-getfunctionrealm */
export function GetFunctionRealm(func: ObjectValue): Realm {
  // 1-1.
  if (func instanceof RealmFunction) return func.realm;
  // 2-2.
  if (func instanceof BoundFunction) return GetFunctionRealm(func.boundTargetFunction);
  // 3.
  if (func instanceof ProxyObject) {
    // 3.a.
    ValidateNonRevokedProxy(func);
    // 3.b-d.
    return GetFunctionRealm(func.proxyTarget as ObjectValue);
  }
  // 4.
  return currentRealm();
}
