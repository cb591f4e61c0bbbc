import {
  agent,
  ArrayObject,
  assert,
  describe,
  Environment,
  explainFailedSet,
  fastPaths,
  GetGlobalObject,
  getIndex,
  isNullish,
  isPropertyKey,
  type ObjectValue,
  PrivateGet,
  PrivateName,
  PrivateSet,
  type PropertyKey,
  ResolvePrivateIdentifier,
  Set,
  throwReferenceError,
  throwTypeError,
  ToObject,
  ToPropertyKey,
  trySetElement,
  type Value,
} from './index.ts';
import { SpecConstant } from './values.ts';

export const UNRESOLVABLE = new SpecConstant('unresolvable');

/** A Reference Record. */
export class Reference {
  constructor(
    readonly base: Value | Environment | typeof UNRESOLVABLE,
    public referencedName: Value | PrivateName,
    readonly strict: boolean,
  ) {}
}

/** A Reference Record with a [[ThisValue]]. */
export class SuperReference extends Reference {
  constructor(
    base: Value,
    referencedName: Value,
    strict: boolean,
    readonly thisValue: Value,
  ) {
    super(base, referencedName, strict);
  }
}

export interface PropertyReference extends Reference {
  readonly base: Value;
}

export interface BindingReference extends Reference {
  readonly base: Environment;
  referencedName: string;
}

/** @spec sec-ispropertyreference */
export function IsPropertyReference(refRecord: Reference): refRecord is PropertyReference {
  // 1-3.
  return refRecord.base !== UNRESOLVABLE && !(refRecord.base instanceof Environment);
}

/** @spec sec-isunresolvablereference */
export function IsUnresolvableReference(refRecord: Reference): boolean {
  // 1-2.
  return refRecord.base === UNRESOLVABLE;
}

/** @spec sec-issuperreference */
export function IsSuperReference(refRecord: Reference): boolean {
  // 1-2.
  return refRecord instanceof SuperReference;
}

/** @spec sec-isprivatereference */
export function IsPrivateReference(refRecord: Reference): boolean {
  // 1-2.
  return refRecord.referencedName instanceof PrivateName;
}

export function assertBindingReference(refRecord: Reference): asserts refRecord is BindingReference {
  assert(refRecord.base instanceof Environment);
}

/** ToObject of a reference's base, with an error that names the property. */
export function baseObjectOf({ base, referencedName }: PropertyReference, verb: string): ObjectValue {
  if (!isNullish(base)) return ToObject(base);
  const name = referencedName instanceof PrivateName ? referencedName.description : describe(referencedName);
  throwTypeError(`cannot ${verb} ${name} of ${base}`);
}

/** The referenced name as a key. It is converted once, however often the reference is used. */
export function propertyKeyOf(refRecord: Reference): PropertyKey {
  const name = refRecord.referencedName as Value;
  return isPropertyKey(name) ? name : (refRecord.referencedName = ToPropertyKey(name));
}

/** @spec sec-getvalue */
export function GetValue(refRecord: Reference | Value): Value {
  // 1.
  if (!(refRecord instanceof Reference)) return refRecord;
  // 2.
  if (IsUnresolvableReference(refRecord)) throwReferenceError(`${refRecord.referencedName as string} is not defined`);
  // 3.
  if (IsPropertyReference(refRecord)) {
    if (
      fastPaths &&
      typeof refRecord.referencedName === 'number' &&
      refRecord.base instanceof ArrayObject &&
      !IsSuperReference(refRecord)
    ) {
      return getIndex(refRecord.base, refRecord.referencedName);
    }
    // 3.a.
    const baseObj = baseObjectOf(refRecord, 'read');
    // 3.b.
    if (IsPrivateReference(refRecord)) {
      // 3.b.i.
      return PrivateGet(baseObj, refRecord.referencedName as PrivateName);
    }
    // 3.c-c.
    const propertyKey = propertyKeyOf(refRecord);
    // 3.d.
    return baseObj.Get(propertyKey, GetThisValue(refRecord));
  }
  // 4-5.
  assertBindingReference(refRecord);
  // 6.
  return refRecord.base.GetBindingValue(refRecord.referencedName, refRecord.strict);
}

/** @spec sec-putvalue */
export function PutValue(refRecord: Reference | Value, value: Value): void {
  // 1.
  if (!(refRecord instanceof Reference))
    throwReferenceError('the left side of the assignment is not a variable or a property');
  // 2.
  if (IsUnresolvableReference(refRecord)) {
    const name = refRecord.referencedName as string;
    // 2.a.
    if (refRecord.strict) throwReferenceError(`${name} is not defined`);
    // 2.b.
    const globalObj = GetGlobalObject();
    // 2.c. sloppy code creates a global
    Set(globalObj, name, value, false);
    // 2.d.
    return;
  }
  // 3.
  if (IsPropertyReference(refRecord)) {
    if (
      fastPaths &&
      typeof refRecord.referencedName === 'number' &&
      !IsSuperReference(refRecord) &&
      trySetElement(refRecord.base, refRecord.referencedName, value)
    )
      return;
    // 3.a.
    const baseObj = baseObjectOf(refRecord, 'set');
    // 3.b.
    if (IsPrivateReference(refRecord)) {
      // 3.b.i.
      return PrivateSet(baseObj, refRecord.referencedName as PrivateName, value);
    }
    // 3.c-c.
    const propertyKey = propertyKeyOf(refRecord);
    // 3.d.
    const succeeded = baseObj.Set(propertyKey, value, GetThisValue(refRecord));
    // 3.e. sloppy code ignores the failure
    if (!succeeded && refRecord.strict) throwTypeError(explainFailedSet(GetThisValue(refRecord), propertyKey));
    // 3.f.
    return;
  }
  // 4-5.
  assertBindingReference(refRecord);
  // 6.
  refRecord.base.SetMutableBinding(refRecord.referencedName, value, refRecord.strict);
}

/** @spec sec-getthisvalue */
export function GetThisValue(refRecord: PropertyReference): Value {
  // 1-2. `super.x` keeps the current this
  if (refRecord instanceof SuperReference) return refRecord.thisValue;
  // 3.
  return refRecord.base;
}

/** @spec sec-initializereferencedbinding */
export function InitializeReferencedBinding(refRecord: Reference, value: Value): void {
  // 1-3.
  assertBindingReference(refRecord);
  // 4.
  refRecord.base.InitializeBinding(refRecord.referencedName, value);
}

/** @spec sec-makeprivatereference */
export function MakePrivateReference(baseValue: Value, privateIdentifier: string): Reference {
  // 1. the classes around the code decide which private name is meant; the object has no say
  const privateEnv = agent.running.privateEnvironment;
  // 2.
  assert(privateEnv !== null);
  // 3.
  const privateName = ResolvePrivateIdentifier(privateEnv, privateIdentifier);
  // 4.
  return new Reference(baseValue, privateName, true);
}
