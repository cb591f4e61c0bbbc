import {
  activeFunctionName,
  describe,
  Get,
  GetFunctionRealm,
  intrinsic,
  type IntrinsicName,
  isObject,
  ObjectValue,
  type Shape,
  type Slot,
  throwTypeError,
  type Value,
} from '../index.ts';

/** A list of internal slots, given as the subclass of ObjectValue that has them as fields. */
export type Slots<Instance extends ObjectValue> = new (prototype: ObjectValue | null) => Instance;

export function OrdinaryObjectCreate(proto: ObjectValue | null): ObjectValue;
export function OrdinaryObjectCreate<Instance extends ObjectValue>(
  proto: ObjectValue | null,
  slots: Slots<Instance>,
): Instance;
/**
 * @spec sec-ordinaryobjectcreate
 * @shortcut evaluator/fast-paths/literals.ts
 */
export function OrdinaryObjectCreate(proto: ObjectValue | null, slots?: Slots<ObjectValue>): ObjectValue {
  // 1-5.
  return slots === undefined ? new ObjectValue(proto) : new slots(proto);
}

export function OrdinaryCreateFromConstructor(ctor: ObjectValue, intrinsicDefaultProto: IntrinsicName): ObjectValue;
export function OrdinaryCreateFromConstructor<Instance extends ObjectValue>(
  ctor: ObjectValue,
  intrinsicDefaultProto: IntrinsicName,
  slots: Slots<Instance>,
): Instance;
/**
 * @spec sec-ordinarycreatefromconstructor
 * @shortcut spec/promises/intrinsic-capability.ts
 */
export function OrdinaryCreateFromConstructor(
  ctor: ObjectValue,
  intrinsicDefaultProto: IntrinsicName,
  slots?: Slots<ObjectValue>,
): ObjectValue {
  // 1-2. new.target supplies the prototype, which is how a subclass gets instances of its own
  const proto = GetPrototypeFromConstructor(ctor, intrinsicDefaultProto);
  // 3-5.
  return slots === undefined ? OrdinaryObjectCreate(proto) : OrdinaryObjectCreate(proto, slots);
}

/**
 * @spec sec-getprototypefromconstructor
 * @shortcut spec/promises/intrinsic-capability.ts
 */
export function GetPrototypeFromConstructor(ctor: ObjectValue, intrinsicDefaultProto: IntrinsicName): ObjectValue {
  // 1-2. read at each construction, so replacing it affects only later instances
  let proto = Get(ctor, 'prototype');
  // 3. a prototype property that is no object is ignored, without an error
  if (!isObject(proto)) {
    // 3.a. the default comes from the constructor's realm, not the caller's
    const realm = GetFunctionRealm(ctor);
    // 3.b.
    proto = realm.intrinsic(intrinsicDefaultProto);
  }
  // 4.
  return proto;
}

/**
 * `expected` names such an object for the error: 'a Map'.
 * @spec sec-requireinternalslot
 * @shortcut builtins/regexp/fast-paths.ts
 */
export function RequireInternalSlot<Instance extends ObjectValue>(
  obj: Value,
  internalSlot: abstract new (...args: never[]) => Instance,
  expected: string,
): asserts obj is Instance {
  // 1.
  if (!isObject(obj)) throwTypeError(`${activeFunctionName()} needs ${expected}, not ${describe(obj)}`);
  // 2. only the real thing has the slot: not a proxy for it, nor an object that inherits from it
  if (!(obj instanceof internalSlot)) throwTypeError(`${activeFunctionName()} needs ${expected}, not ${describe(obj)}`);
  // 3.
}

/** An object as a literal would make it, with all its properties at once. The shape must be a shared one. */
export function createShapedObject(shape: Shape, slots: Slot[]): ObjectValue {
  const obj = new ObjectValue(intrinsic('%Object.prototype%'));
  obj.shape = shape;
  obj.slots = slots;
  return obj;
}
