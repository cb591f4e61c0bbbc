import type { SourceSpan } from '../../trace/index.ts';
import {
  addSlot,
  type Arguments,
  BuiltinFunction,
  chosenName,
  CONFIGURABLE,
  type DataProperty,
  fastPaths,
  type InstanceElements,
  intrinsic,
  OrdinaryObjectCreate,
  PrivateName,
  type PropertyKey,
  type Realm,
  storeSlot,
  type Value,
  WRITABLE,
} from '../index.ts';
import { ObjectValue } from '../objects/object.ts';

/**
 * A call that its caller has left to be made once the caller's execution context is gone. The abstract operation Call
 * makes it.
 * @covers sec-preparefortailcall
 */
export class TailCall {
  constructor(
    readonly func: FunctionObject,
    readonly thisValue: Value,
    readonly argList: Arguments,
  ) {}
}

/** An object with [[Call]]. Only the abstract operation Call may invoke that, since it can return a TailCall. */
export interface FunctionObject extends ObjectValue {
  Call(thisArg: Value, argList: Arguments): Value | TailCall;
}

/** An object with [[Construct]]. */
export interface Constructor extends FunctionObject {
  Construct(argList: Arguments, newTarget: Constructor): ObjectValue;
}

/** What ECMAScript functions and built-in functions share. Either can be a class's constructor. */
export abstract class RealmFunction extends ObjectValue implements Constructor {
  sourceText: SourceSpan | undefined = undefined;
  constructorKind: 'base' | 'derived' = 'base';
  /** [[PrivateMethods]] and [[Fields]], or their counterparts in the decorators draft. Undefined if there are none. */
  instanceElements: InstanceElements | undefined = undefined;

  constructor(
    prototype: ObjectValue | null,
    readonly realm: Realm,
  ) {
    super(prototype);
    this.isCallable = true;
  }

  abstract Call(thisArg: Value, argList: Arguments): Value | TailCall;
  abstract Construct(argList: Arguments, newTarget: Constructor): ObjectValue;
}

/** The attributes of a function's `name` and `length`. */
export function functionFact(value: Value): DataProperty {
  return { value, writable: false, enumerable: false, configurable: true };
}

/**
 * @spec sec-setfunctionname
 * @shortcut spec/promises/intrinsic-capability.ts
 */
export function SetFunctionName(func: ObjectValue, name: PropertyKey | PrivateName, prefix?: string): void {
  // 1. the function has no name yet
  // 2. a symbol key gives its description, in brackets
  if (typeof name === 'symbol') {
    // 2.a-c.
    name = name.description === undefined ? '' : `[${name.description}]`;
  }
  // 3. a private method's name includes the #
  else if (name instanceof PrivateName) {
    // 3.a.
    name = name.description;
  }
  // 4. a built-in remembers its first name, for toString
  if (func instanceof BuiltinFunction) {
    // 4.a.
    func.initialName = name;
  }
  // 5. getters, setters and bound functions say what they are in their names
  if (prefix !== undefined) {
    // 5.a.
    const prefixedName = `${prefix} ${name}`;
    // 5.b.
    if (func instanceof BuiltinFunction) {
      // 5.b.i-ii.
      func.initialName = prefixedName;
    }
    // 5.c.
    name = prefixedName;
  }
  // 6-7. read-only, so assigning to name does nothing, though defineProperty can change it
  storeSlot(func, 'name', CONFIGURABLE, fastPaths ? name : chosenName(name));
}

/**
 * @spec sec-setfunctionlength
 * @shortcut spec/promises/intrinsic-capability.ts
 */
export function SetFunctionLength(func: ObjectValue, length: number): void {
  // 1-3.
  storeSlot(func, 'length', CONFIGURABLE, length);
}

/** @spec sec-makeconstructor */
export function MakeConstructor(func: RealmFunction, writableProto = true, proto?: ObjectValue): void {
  // 1-2. from now on it can be used with new
  func.isConstructor = true;
  // 3.
  func.constructorKind = 'base';
  // 4. a class asks for a read-only prototype property; a plain function's can be replaced
  // 5. a class brings its prototype object; a plain function gets a new one
  if (proto === undefined) {
    // 5.a.
    proto = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
    // 5.b. it points back, which is where instances find their constructor property
    addSlot(proto, 'constructor', writableProto ? WRITABLE | CONFIGURABLE : CONFIGURABLE, func);
  }
  // 6-7. this is what instances will inherit from, not the function's own prototype
  storeSlot(func, 'prototype', writableProto ? WRITABLE : 0, proto);
}
