import {
  type Arguments,
  BoundFunctionCreate,
  BuiltinFunction,
  chosenText,
  CreateListFromArrayLike,
  describe,
  type FunctionObject,
  Get,
  HasOwnProperty,
  type IntrinsicTable,
  IsCallable,
  isNullish,
  type ObjectValue,
  OrdinaryHasInstance,
  type Realm,
  RealmFunction,
  requireCallable,
  SetFunctionLength,
  SetFunctionName,
  Symbols,
  TailCall,
  throwTypeError,
  ToIntegerOrInfinity,
  type Value,
} from '../../spec/index.ts';
import { textOf } from '../../trace/index.ts';
import { builtinFunction, builtinObject, data, FIXED, lazyAccessor, link, method, READ_ONLY } from '../define.ts';

/** @spec sec-function.prototype.apply */
function Function_prototype_apply([thisArg, argArray]: Arguments, thisValue: Value): TailCall {
  // 1.
  const func = thisValue;
  // 2.
  requireCallable(func, 'the this of apply');
  // 3. unlike other values that are not objects, these two mean no arguments
  if (isNullish(argArray)) {
    // 3.a-b.
    return new TailCall(func, thisArg, []);
  }
  // 4. any object with a length will do; an iterator is not consulted
  const argList = CreateListFromArrayLike(argArray);
  // 5-6. this is passed on as it is: a sloppy function replaces it, and an arrow function ignores it
  return new TailCall(func, thisArg, argList);
}

/** @spec sec-function.prototype.bind */
function Function_prototype_bind([thisArg, ...args]: Arguments, thisValue: Value): Value {
  // 1.
  const target = thisValue;
  // 2.
  requireCallable(target, 'the this of bind');
  // 3. this and these arguments are fixed for good: binding again, call and apply cannot change them
  const boundFunc = BoundFunctionCreate(target, thisArg, args);
  // 4.
  let length = 0;
  // 5.
  const targetHasLength = HasOwnProperty(target, 'length');
  // 6.
  if (targetHasLength) {
    // 6.a.
    const targetLength = Get(target, 'length');
    // 6.b.
    if (typeof targetLength === 'number') {
      // 6.b.i.
      const targetLengthAsInt = ToIntegerOrInfinity(targetLength);
      // 6.b.ii-iv. the parameters that are left
      length = Math.max(targetLengthAsInt - args.length, 0);
    }
  }
  // 7.
  SetFunctionLength(boundFunc, length);
  // 8.
  let targetName = Get(target, 'name');
  // 9.
  if (typeof targetName !== 'string') targetName = '';
  // 10. each binding adds another prefix
  SetFunctionName(boundFunc, targetName, 'bound');
  // 11. a new function each time; the target is unchanged
  return boundFunc;
}

/** @spec sec-function.prototype.call */
function Function_prototype_call(args: Arguments, thisValue: Value): TailCall {
  // 1.
  const func = thisValue;
  // 2.
  requireCallable(func, 'the this of call');
  // 3-4. this is passed on as it is: a sloppy function replaces it, and an arrow function ignores it
  return new TailCall(func, args[0], args.slice(1));
}

/** @spec sec-function.prototype.tostring */
function Function_prototype_toString(_args: Arguments, thisValue: Value): Value {
  // 1.
  const func = thisValue;
  // 2. this host never withholds source text
  if (func instanceof RealmFunction && func.sourceText !== undefined) {
    // 2.a.
    return textOf(func.sourceText);
  }
  // 3.
  if (func instanceof BuiltinFunction) return nativeFunctionText(`${func.initialName}`);
  // 4. a bound function or a proxy
  if (IsCallable(func)) return nativeFunctionText('');
  // 5.
  throwTypeError(`Function.prototype.toString needs a function, not ${describe(func)}`);
}

function nativeFunctionText(name: string): string {
  return chosenText('Function.prototype.toString', `function ${name}() { [native code] }`);
}

/** @spec sec-function.prototype-%symbol.hasinstance% */
function Function_prototype_hasInstance([value]: Arguments, thisValue: Value): Value {
  // 1-2.
  return OrdinaryHasInstance(thisValue, value);
}

/** @spec sec-%throwtypeerror% */
function ThrowTypeError(): never {
  // 1.
  throwTypeError("a function's caller and arguments, and the callee of unmapped arguments, cannot be accessed");
}

function createThrowTypeError(realm: Realm): ObjectValue {
  const thrower = builtinFunction('', 0, ThrowTypeError)(realm);
  for (const member of [data('length', 0, FIXED), data('name', '', FIXED)]) member(thrower, realm);
  thrower.extensible = false;
  return thrower;
}

/** @covers sec-addrestrictedfunctionproperties */
function AddRestrictedFunctionProperties(func: ObjectValue, realm: Realm): void {
  const thrower = (): FunctionObject => realm.intrinsic<FunctionObject>('%ThrowTypeError%');
  for (const key of ['caller', 'arguments']) lazyAccessor(key, thrower, thrower)(func, realm);
}

export const functionPrototypeIntrinsics: IntrinsicTable = {
  '%ThrowTypeError%': createThrowTypeError,
  '%Function.prototype%': builtinObject({
    create: (prototype, realm) => new BuiltinFunction(prototype, realm, () => undefined),
    members: () => [
      data('length', 0, READ_ONLY),
      data('name', '', READ_ONLY),
      AddRestrictedFunctionProperties,
      link('constructor', '%Function%'),
      method('apply', 2, Function_prototype_apply),
      method('bind', 1, Function_prototype_bind),
      method('call', 1, Function_prototype_call),
      method('toString', 0, Function_prototype_toString),
      method(Symbols.hasInstance, 1, Function_prototype_hasInstance, FIXED),
      // From the metadata draft, by erratum 26: a class without decorators inherits null.
      data(Symbols.metadata, null, FIXED),
    ],
  }),
};
