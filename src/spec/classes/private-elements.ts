import {
  agent,
  appendPrivateElement,
  assert,
  brandHolder,
  Call,
  type Empty,
  EMPTY,
  explainMissingBrand,
  explainSecondInitialization,
  type FunctionObject,
  isEmpty,
  type ObjectValue,
  type PrivateName,
  requireRoomForPrivate,
  throwTypeError,
  type Value,
} from '../index.ts';

export interface PrivateValueElement {
  readonly key: PrivateName;
  readonly kind: 'field' | 'method';
  value: Value;
}

export interface PrivateAccessorElement {
  readonly key: PrivateName;
  readonly kind: 'accessor';
  readonly getter: FunctionObject | undefined;
  readonly setter: FunctionObject | undefined;
}

export type PrivateElement = PrivateValueElement | PrivateAccessorElement;

/** @spec sec-privateelementfind */
export function PrivateElementFind(obj: ObjectValue, privateName: PrivateName): PrivateElement | Empty {
  // 1. does the object have this very name? The same spelling is not enough
  const entry = obj.privateElements?.get(privateName);
  if (entry !== undefined) {
    // 1.a.
    return entry;
  }
  // 2. it does not
  return EMPTY;
}

/**
 * @spec sec-privatefieldadd
 */
export function PrivateFieldAdd(obj: ObjectValue, privateName: PrivateName, value: Value): void {
  // 1. may the host veto this? Only a web browser does
  if (agent.host.ensureCanAddPrivateElement !== undefined) {
    // 1.a.
    agent.host.ensureCanAddPrivateElement(obj);
  }
  // 2.
  const entry = PrivateElementFind(obj, privateName);
  // 3. has the object been through this class before?
  if (!isEmpty(entry)) throwTypeError(explainSecondInitialization(privateName));
  // 4. added; any object will do, even a frozen one or a proxy
  // [private-on-non-extensible=throw] added, but only to an extensible object
  requireRoomForPrivate(obj, privateName);
  appendPrivateElement(obj, { key: privateName, kind: 'field', value });
  // 5.
}

/** @spec sec-privatemethodoraccessoradd */
export function PrivateMethodOrAccessorAdd(obj: ObjectValue, method: PrivateElement): void {
  // 1.
  assert(method.kind !== 'field');
  // 2. may the host veto this? Only a web browser does
  if (agent.host.ensureCanAddPrivateElement !== undefined) {
    // 2.a.
    agent.host.ensureCanAddPrivateElement(obj);
  }
  // 3.
  const entry = PrivateElementFind(obj, method.key);
  // 4. has the object been through this class before?
  if (!isEmpty(entry)) throwTypeError(explainSecondInitialization(method.key));
  // 5. it goes on the object itself, not on a prototype; all instances share the function
  // [private-on-non-extensible=throw] it goes on the object itself, which must be extensible
  requireRoomForPrivate(obj, method.key);
  appendPrivateElement(obj, method);
  // 6.
}

/** @spec sec-privateget */
export function PrivateGet(obj: ObjectValue, privateName: PrivateName): Value {
  // 1. only the object itself is searched: no prototype, no proxy trap
  // [private-through-proxy=true] a proxy that lacks the name gives way to its target; no trap runs
  const entry = PrivateElementFind(brandHolder(obj, privateName), privateName);
  // 2. the brand check
  if (isEmpty(entry)) throwTypeError(explainMissingBrand(obj, privateName));
  // 3. a field or a method?
  if (entry.kind !== 'accessor') {
    // 3.a. those hold their value
    return entry.value;
  }
  // 4. an accessor
  assert(entry.kind === 'accessor');
  // 5. does it lack a getter?
  if (entry.getter === undefined)
    throwTypeError(`cannot read ${privateName.description}: it has a setter but no getter`);
  // 6.
  const getter = entry.getter;
  // 7. the getter runs with the object as this
  return Call(getter, obj);
}

/** @spec sec-privateset */
export function PrivateSet(obj: ObjectValue, privateName: PrivateName, value: Value): void {
  // 1. only the object itself is searched: no prototype, no proxy trap
  // [private-through-proxy=true] a proxy that lacks the name gives way to its target; no trap runs
  const entry = PrivateElementFind(brandHolder(obj, privateName), privateName);
  // 2. the brand check: assignment never adds a private element
  if (isEmpty(entry)) throwTypeError(explainMissingBrand(obj, privateName));
  // 3. a method? That is read-only
  if (entry.kind === 'method') throwTypeError(`cannot assign to ${privateName.description}: it is a method`);
  // 4. a field?
  if (entry.kind === 'field') {
    // 4.a. written, even if the object is frozen
    entry.value = value;
  } else {
    // 5. an accessor
    // 5.a.
    assert(entry.kind === 'accessor');
    // 5.b. does it lack a setter?
    if (entry.setter === undefined)
      throwTypeError(`cannot assign to ${privateName.description}: it has a getter but no setter`);
    // 5.c.
    const setter = entry.setter;
    // 5.d. the setter runs with the object as this
    Call(setter, obj, [value]);
  }
  // 6.
}
