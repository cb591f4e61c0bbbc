/** An access in the body of a class that declares private members. */

import { GetValue, type PrivateName, type PropertyKey, PutValue, Reference, type Value } from '../../spec/index.ts';
import { findMember, MemberKey } from '../shared/private/members.ts';

export class KeywordKey extends MemberKey {
  read(base: Value): Value {
    const { key } = this;
    return KeywordPrivateGet(base, key, findMember(this.scope, base, key));
  }

  write(base: Value, value: Value): void {
    const { key } = this;
    KeywordPrivateSet(base, key, findMember(this.scope, base, key), value);
  }
}

/** @dialect private-keyword */
function KeywordPrivateGet(base: Value, key: PropertyKey, member: PrivateName | undefined): Value {
  // 1. does the object have a private member of that name, from a class around this code?
  if (member !== undefined) {
    // 1.a. the object has the private member, so that is read
    return GetValue(new Reference(base, member, true));
  }
  // 2. the object has no such private member, so this is an ordinary read
  return GetValue(new Reference(base, key, true));
}

/** @dialect private-keyword */
function KeywordPrivateSet(base: Value, key: PropertyKey, member: PrivateName | undefined, value: Value): void {
  // 1. does the object have a private member of that name, from a class around this code?
  if (member !== undefined) {
    // 1.a. the object has the private member, so that is written
    return PutValue(new Reference(base, member, true), value);
  }
  // 2. the object has no such private member, so this is an ordinary assignment, which may make a public property
  PutValue(new Reference(base, key, true), value);
}
