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

/**
 * @spec sec-call
 * @shortcut evaluator/fast-paths/calls.ts
 */
export function Call(func: Value, thisValue: Value, argList: Arguments = NO_ARGUMENTS): Value {
  // 1. no list means no arguments
  // 2. a class passes this test, and throws only once it is called
  if (!IsCallable(func)) throwTypeError(`${describe(func)} is not a function`);
  // 3. if the callee ends in a tail call, that is made from here, after the callee has gone
  return completeTailCalls(func.Call(thisValue, argList));
}

export function completeTailCalls(result: Value | TailCall): Value {
  while (result instanceof TailCall) result = result.func.Call(result.thisValue, result.argList);
  return result;
}

/**
 * @spec sec-construct
 * @shortcut spec/promises/intrinsic-capability.ts
 */
export function Construct(
  ctor: Constructor,
  argList: Arguments = NO_ARGUMENTS,
  newTarget: Constructor = ctor,
): ObjectValue {
  // 1-3. new.target is the constructor itself, unless super() or Reflect.construct passes another on
  return ctor.Construct(argList, newTarget);
}

/** @spec sec-invoke */
export function Invoke(value: Value, propertyKey: PropertyKey, argList: Arguments = NO_ARGUMENTS): Value {
  // 1-2. the method is looked up by name, so a program can replace it
  const func = GetV(value, propertyKey);
  // 3.
  return Call(func, value, argList);
}

/** @spec sec-instanceofoperator */
export function InstanceofOperator(value: Value, target: Value): boolean {
  // 1.
  requireObject(target, 'the right side of instanceof');
  // 2. the right side can decide for itself what its instances are
  const instOfHandler = GetMethod(target, Symbols.hasInstance);
  // 3. ordinary functions inherit a Symbol.hasInstance from Function.prototype
  if (instOfHandler !== undefined) {
    // 3.a.
    return ToBoolean(Call(instOfHandler, target, [value]));
  }
  // 4. without that method, only a function can have instances
  requireCallable(target, 'the right side of instanceof');
  // 5.
  return OrdinaryHasInstance(target, value);
}

/** @spec sec-ordinaryhasinstance */
export function OrdinaryHasInstance(ctor: Value, instance: Value): boolean {
  // 1.
  if (!IsCallable(ctor)) return false;
  // 2. a bound function has the instances of its target
  if (ctor instanceof BoundFunction) {
    // 2.a-b.
    return InstanceofOperator(instance, ctor.boundTargetFunction);
  }
  // 3. a primitive is an instance of nothing, not even of its wrapper's class
  if (!isObject(instance)) return false;
  // 4. what counts is the prototype property as it is now, not who made the object
  const proto = Get(ctor, 'prototype');
  // 5.
  requireObject(proto, 'the prototype property of the right side of instanceof');
  // 6. the search starts at the object's prototype, not at the object
  for (;;) {
    // 6.a.
    instance = instance.GetPrototypeOf();
    // 6.b. the end of the chain means no
    if (instance === null) return false;
    // 6.c. by identity, so a class of the same name from another realm does not match
    if (instance === proto) return true;
  }
}

/** @spec sec-speciesconstructor */
export function SpeciesConstructor(obj: ObjectValue, defaultCtor: Constructor): Constructor {
  // 1. this is how a method of a subclass's instance comes to make that subclass
  const ctor = Get(obj, 'constructor');
  // 2.
  if (ctor === undefined) return defaultCtor;
  // 3.
  requireObject(ctor, 'the constructor property');
  // 4. the constructor may name another one to use
  const species = Get(ctor, Symbols.species);
  // 5. a null or missing species asks for the built-in class
  if (isNullish(species)) return defaultCtor;
  // 6.
  if (IsConstructor(species)) return species;
  // 7.
  throwTypeError(`the species, ${describe(species)}, is not a constructor`);
}

/**
 * @spec sec-getfunctionrealm
 * @shortcut spec/promises/intrinsic-capability.ts
 */
export function GetFunctionRealm(func: ObjectValue): Realm {
  // 1. a function belongs to the realm in which it was created
  if (func instanceof RealmFunction) {
    // 1.a.
    return func.realm;
  }
  // 2. a bound function has no realm of its own
  if (func instanceof BoundFunction) {
    // 2.a-b.
    return GetFunctionRealm(func.boundTargetFunction);
  }
  // 3. a proxy has the realm of its target
  if (func instanceof ProxyObject) {
    // 3.a.
    ValidateNonRevokedProxy(func);
    // 3.b-d.
    return GetFunctionRealm(func.proxyTarget as ObjectValue);
  }
  // 4.
  return currentRealm();
}
