import {
  activeFunctionObject,
  type Arguments,
  type BuiltinSteps,
  type Constructor,
  CreateArrayFromList,
  CreateNonEnumerableDataPropertyOrThrow,
  DefinePropertyOrThrow,
  ErrorObject,
  Get,
  GetIterator,
  HasProperty,
  type IntrinsicName,
  type IntrinsicTable,
  isObject,
  IteratorToList,
  type ObjectValue,
  OrdinaryCreateFromConstructor,
  requireObject,
  ToString,
  type Value,
} from '../spec/index.ts';
import { builtinConstructor, builtinObject, data, link, type Member, method } from './define.ts';

const NATIVE_ERRORS = ['EvalError', 'RangeError', 'ReferenceError', 'SyntaxError', 'TypeError', 'URIError'];

/** @spec sec-error-message */
function Error_constructor(
  [message, options]: Arguments,
  _thisValue: Value,
  newTarget: Constructor | undefined,
): Value {
  // 1. it acts the same with and without new
  newTarget ??= activeFunctionObject();
  // 2.
  const obj = OrdinaryCreateFromConstructor(newTarget, '%Error.prototype%', ErrorObject);
  // 3.
  if (message !== undefined) {
    // 3.a.
    const messageString = ToString(message);
    // 3.b.
    CreateNonEnumerableDataPropertyOrThrow(obj, 'message', messageString);
  }
  // 4.
  InstallErrorCause(obj, options);
  // 5.
  return obj;
}

/** @spec sec-error.iserror */
function Error_isError([arg]: Arguments): Value {
  // 1-3. a brand check: the prototype does not count, and a proxy does not pass
  return arg instanceof ErrorObject;
}

/** @spec sec-error.prototype.tostring */
function Error_prototype_toString(_args: Arguments, thisValue: Value): Value {
  // 1.
  const obj = thisValue;
  // 2.
  requireObject(obj, 'the this of Error.prototype.toString');
  // 3.
  let name = Get(obj, 'name');
  // 4.
  name = name === undefined ? 'Error' : ToString(name);
  // 5.
  let message = Get(obj, 'message');
  // 6.
  message = message === undefined ? '' : ToString(message);
  // 7.
  if (name === '') return message;
  // 8.
  if (message === '') return name;
  // 9.
  return `${name}: ${message}`;
}

/** @spec sec-nativeerror */
function NativeError_constructor(
  defaultProto: IntrinsicName,
  [message, options]: Arguments,
  newTarget: Constructor | undefined,
): Value {
  // 1. it acts the same with and without new
  newTarget ??= activeFunctionObject();
  // 2.
  const obj = OrdinaryCreateFromConstructor(newTarget, defaultProto, ErrorObject);
  // 3.
  if (message !== undefined) {
    // 3.a.
    const messageString = ToString(message);
    // 3.b.
    CreateNonEnumerableDataPropertyOrThrow(obj, 'message', messageString);
  }
  // 4.
  InstallErrorCause(obj, options);
  // 5.
  return obj;
}

/** @spec sec-aggregate-error */
function AggregateError_constructor(
  [errors, message, options]: Arguments,
  _thisValue: Value,
  newTarget: Constructor | undefined,
): Value {
  // 1. it acts the same with and without new
  newTarget ??= activeFunctionObject();
  // 2.
  const obj = OrdinaryCreateFromConstructor(newTarget, '%AggregateError.prototype%', ErrorObject);
  // 3.
  if (message !== undefined) {
    // 3.a.
    const messageString = ToString(message);
    // 3.b.
    CreateNonEnumerableDataPropertyOrThrow(obj, 'message', messageString);
  }
  // 4.
  InstallErrorCause(obj, options);
  // 5.
  const errorsList = IteratorToList(GetIterator(errors, 'sync'));
  // 6.
  DefinePropertyOrThrow(obj, 'errors', {
    value: CreateArrayFromList(errorsList),
    writable: true,
    enumerable: false,
    configurable: true,
  });
  // 7.
  return obj;
}

/** @spec sec-suppressederror */
function SuppressedError_constructor(
  [error, suppressed, message]: Arguments,
  _thisValue: Value,
  newTarget: Constructor | undefined,
): Value {
  // 1. it acts the same with and without new
  newTarget ??= activeFunctionObject();
  // 2.
  const obj = OrdinaryCreateFromConstructor(newTarget, '%SuppressedError.prototype%', ErrorObject);
  // 3.
  if (message !== undefined) {
    // 3.a.
    const messageString = ToString(message);
    // 3.b.
    CreateNonEnumerableDataPropertyOrThrow(obj, 'message', messageString);
  }
  // 4.
  CreateNonEnumerableDataPropertyOrThrow(obj, 'error', error);
  // 5.
  CreateNonEnumerableDataPropertyOrThrow(obj, 'suppressed', suppressed);
  // 6.
  return obj;
}

/** @spec sec-installerrorcause */
function InstallErrorCause(obj: ObjectValue, options: Value): void {
  // 1. a cause of undefined counts too
  if (isObject(options) && HasProperty(options, 'cause')) {
    // 1.a.
    const cause = Get(options, 'cause');
    // 1.b.
    CreateNonEnumerableDataPropertyOrThrow(obj, 'cause', cause);
  }
  // 2.
}

function errorPrototypeMembers(name: string): Member[] {
  return [link('constructor', `%${name}%`), data('name', name), data('message', '')];
}

function errorSubclass(name: string, length: number, steps: BuiltinSteps): IntrinsicTable {
  return {
    [`%${name}%`]: builtinConstructor(name, length, steps, { inherits: '%Error%' }),
    [`%${name}.prototype%`]: builtinObject({
      inherits: '%Error.prototype%',
      members: () => errorPrototypeMembers(name),
    }),
  };
}

function nativeError(name: string): IntrinsicTable {
  const defaultProto: IntrinsicName = `%${name}.prototype%`;
  return errorSubclass(name, 1, (args, _thisValue, newTarget) =>
    NativeError_constructor(defaultProto, args, newTarget),
  );
}

export const errorIntrinsics: IntrinsicTable = {
  '%Error%': builtinConstructor('Error', 1, Error_constructor, {
    members: () => [method('isError', 1, Error_isError)],
  }),
  '%Error.prototype%': builtinObject({
    members: () => [...errorPrototypeMembers('Error'), method('toString', 0, Error_prototype_toString)],
  }),
  ...Object.assign({}, ...NATIVE_ERRORS.map(nativeError)),
  ...errorSubclass('AggregateError', 2, AggregateError_constructor),
  ...errorSubclass('SuppressedError', 3, SuppressedError_constructor),
};
