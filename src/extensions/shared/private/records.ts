/** `keyword-sigil` and `keyword-call` reach an object's private record, in which public names play no part. */

import {
  describe,
  GetValue,
  type PrivateEnvironment,
  type PrivateName,
  type PropertyKey,
  PutValue,
  Reference,
  throwTypeError,
  type Value,
} from '../../../spec/index.ts';
import { findMember, MemberKey } from './members.ts';

export class RecordKey extends MemberKey {
  read(base: Value): Value {
    const { key } = this;
    return PrivateRecordGet(base, key, findMember(this.scope, base, key));
  }

  write(base: Value, value: Value): void {
    const { key } = this;
    PrivateRecordSet(base, key, findMember(this.scope, base, key), value);
  }
}

export function readFromRecord(scope: PrivateEnvironment | null, base: Value, key: PropertyKey): Value {
  return PrivateRecordGet(base, key, findMember(scope, base, key));
}

function throwMissing(base: Value, key: PropertyKey): never {
  throwTypeError(`${describe(base)} has no private member ${describe(key)} from a class around this code`);
}

/** @dialect private-records */
function PrivateRecordGet(base: Value, key: PropertyKey, member: PrivateName | undefined): Value {
  // 1. the object must have the member from a class around this code; a public property of that name does not count
  if (member === undefined) throwMissing(base, key);
  // 2. the member is read from the object's private record
  return GetValue(new Reference(base, member, true));
}

/** @dialect private-records */
function PrivateRecordSet(base: Value, key: PropertyKey, member: PrivateName | undefined, value: Value): void {
  // 1. the object must have the member from a class around this code; assignment never adds one
  if (member === undefined) throwMissing(base, key);
  // 2. the member is written in the object's private record
  PutValue(new Reference(base, member, true), value);
}
