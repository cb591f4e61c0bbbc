/** `o->name`. The name alone decides which member is meant, and only an instance variable is looked for in the object. */

import {
  agent,
  Call,
  ClassFieldDefinition,
  describe,
  ExtendedName,
  GetValue,
  isObject,
  type PrivateElement,
  type PrivateEnvironment,
  type PrivateName,
  PutValue,
  Reference,
  ResolvePrivateIdentifier,
  throwReferenceError,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';

export type HiddenMember = PrivateElement | ClassFieldDefinition;

/** What each hidden name stands for, once its class is complete. */
export const hiddenMembers = new WeakMap<PrivateName, HiddenMember>();

export class HiddenName extends ExtendedName {
  private readonly name: PrivateName;

  constructor(identifier: string) {
    const name = ResolvePrivateIdentifier(agent.running.privateEnvironment as PrivateEnvironment, identifier);
    super(identifier, name.origin, name.isStatic);
    this.name = name;
    if (!hiddenMembers.has(name)) throwReferenceError(`->${identifier} cannot be used before its class is complete`);
  }

  read(base: Value): Value {
    return HiddenMemberGet(base, this.name);
  }

  write(base: Value, value: Value): void {
    HiddenMemberSet(base, this.name, value);
  }
}

function variableOf(base: Value, name: PrivateName): Reference {
  if (!isObject(base))
    throwTypeError(`${describe(base)} is no object, and has no instance variable ${name.description}`);
  return new Reference(base, name, true);
}

/** @dialect private-classes-11 */
function HiddenMemberGet(base: Value, name: PrivateName): Value {
  const member = hiddenMembers.get(name) as HiddenMember;
  // 1. an instance variable?
  if (member instanceof ClassFieldDefinition) {
    // 1.a. an instance variable is read from the object, which must have it
    return GetValue(variableOf(base, name));
  }
  // 2. a hidden method?
  if (member.kind !== 'accessor') {
    // 2.a. a hidden method belongs to its name, so the object is not checked
    return member.value;
  }
  // 3. a hidden accessor's getter runs on any object, and without a getter the value is undefined
  return member.getter && Call(member.getter, base);
}

/** @dialect private-classes-11 */
function HiddenMemberSet(base: Value, name: PrivateName, value: Value): void {
  const member = hiddenMembers.get(name) as HiddenMember;
  // 1. an instance variable?
  if (member instanceof ClassFieldDefinition) {
    // 1.a. an instance variable is written in the object, which must have it
    return PutValue(variableOf(base, name), value);
  }
  // 2. anything else needs a setter; outside an eval, its absence was an early error
  if (member.kind !== 'accessor' || member.setter === undefined)
    throwTypeError(`cannot assign to ${name.description}: it is no instance variable and has no setter`);
  // 3. a hidden accessor's setter runs on any object
  Call(member.setter, base, [value]);
}
