import {
  type BuiltinSteps,
  CreateBuiltinFunction,
  type FunctionObject,
  PrivateGet,
  type PrivateName,
  PrivateSet,
  type PropertyKey,
  requireObject,
} from '../../spec/index.ts';
import { storageHolder } from './switches.ts';

/** @spec decorators#sec-makeautoaccessorgetter */
export function MakeAutoAccessorGetter(name: PropertyKey | PrivateName, privateStateName: PrivateName): FunctionObject {
  // 1.
  const getterClosure: BuiltinSteps = (_args, thisValue) => {
    // 1.a. even for a static one, so it does not work through a subclass
    // [static-accessor-this=class] a static one ignores this, and uses the class that the decorators left
    const o = storageHolder(thisValue, privateStateName);
    // 1.b. [erratum 8] a primitive is refused first
    requireObject(o, "an auto-accessor's this");
    return PrivateGet(o, privateStateName);
  };
  // 2. [erratum 9] named here, once
  const getter = CreateBuiltinFunction(getterClosure, 0, name, undefined, undefined, 'get');
  // 3. [erratum 9] left out
  // 4. [erratum 9] left out: a built-in function has no home object
  // 5.
  return getter;
}

/** @spec decorators#sec-makeautoaccessorsetter */
export function MakeAutoAccessorSetter(name: PropertyKey | PrivateName, privateStateName: PrivateName): FunctionObject {
  // 1.
  const setterClosure: BuiltinSteps = ([value], thisValue) => {
    // 1.a. even for a static one, so it does not work through a subclass
    // [static-accessor-this=class] a static one ignores this, and uses the class that the decorators left
    const o = storageHolder(thisValue, privateStateName);
    // 1.b. [erratum 8] a primitive is refused first
    requireObject(o, "an auto-accessor's this");
    PrivateSet(o, privateStateName, value);
    // 1.c.
    return undefined;
  };
  // 2. [erratum 9] named here, once
  const setter = CreateBuiltinFunction(setterClosure, 1, name, undefined, undefined, 'set');
  // 3. [erratum 9] left out
  // 4. [erratum 9] left out: a built-in function has no home object
  // 5.
  return setter;
}
