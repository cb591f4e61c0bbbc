/**
 * The vocabulary in which intrinsic objects are declared. Each intrinsic, and each function among its properties, is made
 * on first use and without running a traced algorithm, so that neither a program nor its trace shows when.
 */

import {
  ACCESSOR,
  type Accessors,
  attributesOf,
  BuiltinFunction,
  type BuiltinSteps,
  CONFIGURABLE,
  functionFact,
  type FunctionObject,
  type IntrinsicName,
  LAZY,
  LazyValue,
  ObjectValue,
  type Primitive,
  type PropertyKey,
  type Realm,
  storeSlot,
  Symbols,
  type Value,
} from '../spec/index.ts';

/** Puts one property on an intrinsic object. */
export type Member = (holder: ObjectValue, realm: Realm) => void;
/** A function, so that loading the engine does not describe every property of every intrinsic. */
type Members = () => readonly Member[];
type Intrinsic = (realm: Realm) => ObjectValue;
type FunctionMaker = (realm: Realm) => FunctionObject;

export interface Attributes {
  writable?: boolean;
  configurable?: boolean;
}

export const FIXED: Attributes = { writable: false, configurable: false };
export const READ_ONLY: Attributes = { writable: false };

/**
 * A getter and a setter that are made when either is first read. %Object.prototype% and %Function.prototype% need it:
 * the functions of their accessors inherit from them.
 */
class LazyAccessors implements Accessors {
  private made: Accessors | undefined = undefined;

  constructor(
    private readonly realm: Realm,
    private readonly createGetter: FunctionMaker,
    private readonly createSetter: FunctionMaker | undefined,
  ) {}

  get getter(): FunctionObject | undefined {
    return (this.made ?? this.make()).getter;
  }

  get setter(): FunctionObject | undefined {
    return (this.made ?? this.make()).setter;
  }

  private make(): Accessors {
    return (this.made = { getter: this.createGetter(this.realm), setter: this.createSetter?.(this.realm) });
  }
}

function nameOf(key: PropertyKey): string {
  return typeof key === 'symbol' ? `[${key.description}]` : key;
}

function createFunction(
  realm: Realm,
  prototype: ObjectValue,
  name: string,
  length: number,
  steps: BuiltinSteps,
): BuiltinFunction {
  const func = new BuiltinFunction(prototype, realm, steps);
  func.initialName = name;
  func.storeProperty('length', functionFact(length));
  func.storeProperty('name', functionFact(name));
  return func;
}

function populate(holder: ObjectValue, realm: Realm, members: readonly Member[]): ObjectValue {
  for (const member of members) member(holder, realm);
  return holder;
}

/** A non-enumerable property, by default writable and configurable, whose value is made on first use. */
export function lazy(
  key: PropertyKey,
  create: (realm: Realm) => Value,
  { writable = true, configurable = true }: Attributes = {},
): Member {
  const attributes = LAZY | attributesOf({ writable, enumerable: false, configurable });
  return (holder, realm) => storeSlot(holder, key, attributes, new LazyValue(create, realm));
}

/** A property whose value is a primitive. */
export function data(
  key: PropertyKey,
  value: Primitive,
  { writable = true, configurable = true }: Attributes = {},
): Member {
  return (holder) => holder.storeProperty(key, { value, writable, enumerable: false, configurable });
}

export function toStringTag(tag: string): Member {
  return data(Symbols.toStringTag, tag, READ_ONLY);
}

/** A property whose value is another intrinsic. */
export function link(key: PropertyKey, name: IntrinsicName, attributes?: Attributes): Member {
  return lazy(key, (realm) => realm.intrinsic(name), attributes);
}

export function method(key: PropertyKey, length: number, steps: BuiltinSteps, attributes?: Attributes): Member {
  return lazy(key, builtinFunction(nameOf(key), length, steps), attributes);
}

export function accessor(key: PropertyKey, get: BuiltinSteps, set?: BuiltinSteps): Member {
  const getter = builtinFunction(`get ${nameOf(key)}`, 0, get);
  const setter = set && builtinFunction(`set ${nameOf(key)}`, 1, set);
  return lazyAccessor(key, getter, setter);
}

/** A configurable, non-enumerable accessor property whose functions are made on first use. */
export function lazyAccessor(key: PropertyKey, getter: FunctionMaker, setter?: FunctionMaker): Member {
  return (holder, realm) => storeSlot(holder, key, ACCESSOR | CONFIGURABLE, new LazyAccessors(realm, getter, setter));
}

/** A function that is an intrinsic in its own right, because two properties share it or an algorithm names it. */
export function builtinFunction(name: string, length: number, steps: BuiltinSteps): (realm: Realm) => BuiltinFunction {
  return (realm) => createFunction(realm, realm.intrinsic('%Function.prototype%'), name, length, steps);
}

interface ObjectDefinition {
  /** Its [[Prototype]]; %Object.prototype% by default. */
  inherits?: IntrinsicName | null;
  /** Makes the bare object, if it is exotic or has internal slots. */
  create?: (prototype: ObjectValue | null, realm: Realm) => ObjectValue;
  members: Members;
}

export function builtinObject({ inherits = '%Object.prototype%', create, members }: ObjectDefinition): Intrinsic {
  let described: readonly Member[] | undefined;
  return (realm) => {
    const prototype = inherits && realm.intrinsic(inherits);
    return populate(create?.(prototype, realm) ?? new ObjectValue(prototype), realm, (described ??= members()));
  };
}

interface ConstructorDefinition {
  /** Its [[Prototype]]; %Function.prototype% by default. */
  inherits?: IntrinsicName;
  /** Its `prototype` property; %Name.prototype% by default, and none if null. */
  prototype?: IntrinsicName | null;
  members?: Members;
}

export function builtinConstructor(
  name: string,
  length: number,
  steps: BuiltinSteps,
  definition: ConstructorDefinition = {},
): Intrinsic {
  const { inherits = '%Function.prototype%', prototype = `%${name}.prototype%`, members = () => [] } = definition;
  let described: readonly Member[] | undefined;
  return (realm) => {
    const func = createFunction(realm, realm.intrinsic(inherits), name, length, steps);
    func.isConstructor = true;
    described ??= prototype === null ? members() : [link('prototype', prototype, FIXED), ...members()];
    return populate(func, realm, described);
  };
}
