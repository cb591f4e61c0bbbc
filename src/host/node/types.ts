/** `util.types`, which tells values apart by their internal slots. */

import { DateObject, MapObject, SetObject, WeakMapObject, WeakSetObject } from '../../builtins/index.ts';
import {
  ArgumentsObject,
  AsyncGeneratorObject,
  ECMAScriptFunction,
  GeneratorObject,
  ModuleNamespaceObject,
} from '../../evaluator/index.ts';
import { type FunctionNode, isFunctionNode } from '../../parser/index.ts';
import {
  ArrayBufferObject,
  ArrayObject,
  BigIntObject,
  BooleanObject,
  DataViewObject,
  ELEMENT_TYPES,
  ErrorObject,
  isObject,
  IsSharedArrayBuffer,
  NumberObject,
  ObjectValue,
  PromiseObject,
  ProxyObject,
  RegExpObject,
  StringObject,
  SymbolObject,
  TypedArray,
  type Value,
} from '../../spec/index.ts';
import { nativeFunction, objectWith } from '../guest-values.ts';

type Test = (value: Value) => boolean;

function is(...kinds: (abstract new (...args: never[]) => ObjectValue)[]): Test {
  return (value) => kinds.some((kind) => value instanceof kind);
}

function codeOf(value: Value): FunctionNode | undefined {
  return value instanceof ECMAScriptFunction && isFunctionNode(value.code) ? value.code : undefined;
}

function tests(): Record<string, Test> {
  const typedArrays = Object.values(ELEMENT_TYPES).map(({ constructorName }): [string, Test] => [
    `is${constructorName}`,
    (value) => value instanceof TypedArray && value.typedArrayName === constructorName,
  ]);
  return {
    isAnyArrayBuffer: is(ArrayBufferObject),
    isArgumentsObject: is(ArgumentsObject),
    isArrayBuffer: (value) => value instanceof ArrayBufferObject && !IsSharedArrayBuffer(value),
    isArrayBufferView: is(TypedArray, DataViewObject),
    isAsyncFunction: (value) => codeOf(value)?.async ?? false,
    isBigIntObject: is(BigIntObject),
    isBooleanObject: is(BooleanObject),
    isBoxedPrimitive: is(BigIntObject, BooleanObject, NumberObject, StringObject, SymbolObject),
    isDataView: is(DataViewObject),
    isDate: is(DateObject),
    isGeneratorFunction: (value) => codeOf(value)?.generator ?? false,
    isGeneratorObject: is(GeneratorObject, AsyncGeneratorObject),
    isMap: is(MapObject),
    isModuleNamespaceObject: is(ModuleNamespaceObject),
    isNativeError: is(ErrorObject),
    isNumberObject: is(NumberObject),
    isPromise: is(PromiseObject),
    isProxy: is(ProxyObject),
    isRegExp: is(RegExpObject),
    isSet: is(SetObject),
    isSharedArrayBuffer: (value) => value instanceof ArrayBufferObject && IsSharedArrayBuffer(value),
    isStringObject: is(StringObject),
    isSymbolObject: is(SymbolObject),
    isTypedArray: is(TypedArray),
    isWeakMap: is(WeakMapObject),
    isWeakSet: is(WeakSetObject),
    ...Object.fromEntries(typedArrays),
  };
}

export function createTypes(): ObjectValue {
  const functions = Object.entries(tests()).map(([name, test]) => [
    name,
    nativeFunction(name, 1, ([value]) => test(value)),
  ]);
  return objectWith(Object.fromEntries(functions));
}

/** Whether `structuredClone` knows all the internal slots of an object. */
export function isCloneable(value: Value): boolean {
  if (!isObject(value) || value.isCallable) return false;
  const collections = [ArrayObject, MapObject, SetObject, ArrayBufferObject, TypedArray, DataViewObject];
  const others = [DateObject, RegExpObject, ErrorObject, BigIntObject, BooleanObject, NumberObject, StringObject];
  return value.constructor === ObjectValue || is(...collections, ...others)(value);
}
