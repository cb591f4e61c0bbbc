import {
  agent,
  ArrayObject,
  assert,
  describe,
  Environment,
  explainFailedSet,
  ExtendedName,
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

/**
 * @spec sec-ispropertyreference
 * @shortcut evaluator/fast-paths/identifiers.ts
 */
export function IsPropertyReference(refRecord: Reference): refRecord is PropertyReference {
  // 1-3. `a.b` and `a[b]` are; a plain name is not, even a global one
  return refRecord.base !== UNRESOLVABLE && !(refRecord.base instanceof Environment);
}

/**
 * @spec sec-isunresolvablereference
 * @shortcut evaluator/fast-paths/identifiers.ts
 */
export function IsUnresolvableReference(refRecord: Reference): boolean {
  // 1-2. true of a name that no scope declares
  return refRecord.base === UNRESOLVABLE;
}

/** @spec sec-issuperreference */
export function IsSuperReference(refRecord: Reference): boolean {
  // 1-2.
  return refRecord instanceof SuperReference;
}

/**
 * @spec sec-isprivatereference
 * @shortcut evaluator/fast-paths/identifiers.ts
 */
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

/** Whether it is `base[number]`, whose element the fast paths reach without spelling the number out. */
function isElementReference(ref: Reference | Value): ref is PropertyReference & { referencedName: number } {
  return ref instanceof Reference && typeof ref.referencedName === 'number' && !IsSuperReference(ref);
}

/** The referenced name as a key. It is converted once, however often the reference is used. */
export function propertyKeyOf(refRecord: Reference): PropertyKey {
  const name = refRecord.referencedName as Value;
  return isPropertyKey(name) ? name : (refRecord.referencedName = ToPropertyKey(name));
}

/**
 * @spec sec-getvalue
 * @shortcut spec/operations/indexed-properties.ts
 * @shortcut evaluator/fast-paths/identifiers.ts
 * @shortcut evaluator/fast-paths/properties.ts
 */
export function GetValue(refRecord: Reference | Value): Value {
  if (fastPaths && isElementReference(refRecord) && refRecord.base instanceof ArrayObject)
    return getIndex(refRecord.base, refRecord.referencedName);
  // 1. only names and property accesses give references; the rest are values already
  if (!(refRecord instanceof Reference)) return refRecord;
  // 2. reading a name that no scope declares is an error, in sloppy code too
  if (IsUnresolvableReference(refRecord)) throwReferenceError(`${refRecord.referencedName as string} is not defined`);
  // 3. a property is read from its object, and a variable from its scope
  if (IsPropertyReference(refRecord)) {
    // 3.a. a primitive is wrapped; undefined and null throw here
    const baseObj = baseObjectOf(refRecord, 'read');
    // 3.b. a #name is no property: no prototype or proxy is asked
    if (IsPrivateReference(refRecord)) {
      if (refRecord.referencedName instanceof ExtendedName) return refRecord.referencedName.read(refRecord.base);
      // 3.b.i.
      return PrivateGet(baseObj, refRecord.referencedName as PrivateName);
    }
    // 3.c. a key in brackets is converted only now, after the base has been checked
    if (!isPropertyKey(refRecord.referencedName)) {
      // 3.c.i. the key is kept, so `a[k] += 1` converts k once
      refRecord.referencedName = ToPropertyKey(refRecord.referencedName as Value);
    }
    // 3.d. a getter's this is the original base, not its wrapper
    return baseObj.Get(refRecord.referencedName as PropertyKey, GetThisValue(refRecord));
  }
  // 4-5.
  assertBindingReference(refRecord);
  // 6. a variable is read from the scope in which its name was found
  return refRecord.base.GetBindingValue(refRecord.referencedName, refRecord.strict);
}

/**
 * @spec sec-putvalue
 * @shortcut spec/operations/indexed-properties.ts
 * @shortcut evaluator/fast-paths/identifiers.ts
 * @shortcut evaluator/fast-paths/properties.ts
 */
export function PutValue(refRecord: Reference | Value, value: Value): void {
  if (fastPaths && isElementReference(refRecord) && trySetElement(refRecord.base, refRecord.referencedName, value))
    return;
  // 1. only a variable or a property can be assigned to
  if (!(refRecord instanceof Reference))
    throwReferenceError('the left side of the assignment is not a variable or a property');
  // 2. whether the name is declared was settled before the right side ran
  if (IsUnresolvableReference(refRecord)) {
    const name = refRecord.referencedName as string;
    // 2.a. strict code may not assign to an undeclared name
    if (refRecord.strict) throwReferenceError(`${name} is not defined`);
    // 2.b.
    const globalObj = GetGlobalObject();
    // 2.c. sloppy code creates a global
    Set(globalObj, name, value, false);
    // 2.d.
    return;
  }
  // 3. a property is written through its object, and a variable through its scope
  if (IsPropertyReference(refRecord)) {
    // 3.a. a primitive is wrapped; undefined and null throw here
    const baseObj = baseObjectOf(refRecord, 'set');
    // 3.b. a #name is no property: no prototype or proxy is asked
    if (IsPrivateReference(refRecord)) {
      if (refRecord.referencedName instanceof ExtendedName)
        return refRecord.referencedName.write(refRecord.base, value);
      // 3.b.i.
      return PrivateSet(baseObj, refRecord.referencedName as PrivateName, value);
    }
    // 3.c. a key in brackets is converted only now, after the right side has run
    if (!isPropertyKey(refRecord.referencedName)) {
      // 3.c.i.
      refRecord.referencedName = ToPropertyKey(refRecord.referencedName as Value);
    }
    // 3.d. the object may refuse, and says so by giving false
    const succeeded = baseObj.Set(refRecord.referencedName as PropertyKey, value, GetThisValue(refRecord));
    // 3.e. a refused write throws in strict code, and is silently lost in sloppy code
    if (!succeeded && refRecord.strict)
      throwTypeError(explainFailedSet(GetThisValue(refRecord), refRecord.referencedName as PropertyKey));
    // 3.f.
    return;
  }
  // 4-5.
  assertBindingReference(refRecord);
  // 6. a variable is written in the scope in which its name was found
  refRecord.base.SetMutableBinding(refRecord.referencedName, value, refRecord.strict);
}

/**
 * @spec sec-getthisvalue
 * @shortcut evaluator/fast-paths/calls.ts
 * @shortcut evaluator/fast-paths/properties.ts
 */
export function GetThisValue(refRecord: PropertyReference): Value {
  // 1. only a property reference has a this
  // 2. `super.x` keeps the current this
  if (refRecord instanceof SuperReference) return refRecord.thisValue;
  // 3. the value before the dot
  return refRecord.base;
}

/**
 * @spec sec-initializereferencedbinding
 * @shortcut evaluator/fast-paths/identifiers.ts
 * @shortcut evaluator/fast-paths/iteration.ts
 */
export function InitializeReferencedBinding(refRecord: Reference, value: Value): void {
  // 1-3.
  assertBindingReference(refRecord);
  // 4. a declaration's first value, which even a const accepts
  refRecord.base.InitializeBinding(refRecord.referencedName, value);
}

/**
 * @spec sec-makeprivatereference
 * @shortcut evaluator/fast-paths/properties.ts
 */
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
