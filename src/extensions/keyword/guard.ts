/** An object with private members refuses their names as property keys, by whatever way they come. */

import {
  describe,
  EMPTY_SHAPES,
  ObjectValue,
  type PrivateName,
  type PropertyKey,
  type StoredProperty,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';
import { isMemberName } from '../shared/private/members.ts';

/** @dialect private-keyword */
function RefusePrivateKeyword(obj: ObjectValue, member: PrivateName): never {
  const owner = member.origin.className === '' ? 'an anonymous class' : `class ${member.origin.className}`;
  // 1. outside its class, the name of a private member can be neither read nor written, which gives the member away
  throwTypeError(
    `${describe(member.description)} is a private member of ${describe(obj)}, which only ${owner} can reach`,
  );
}

function check(obj: ObjectValue, key: PropertyKey, receiver: Value): void {
  if (receiver !== obj || !isMemberName(key)) return;
  const member = obj.privateElements?.keys().find(({ description }) => description === key);
  if (member !== undefined) RefusePrivateKeyword(obj, member);
}

/** The fast paths ask the internal methods only of an object whose shape says that it is exotic. */
function reshapeAsExotic(obj: ObjectValue): void {
  const { ownProperty, storeProperty } = ObjectValue.prototype;
  const properties = obj.shape.keys().map((key) => [key, ownProperty.call(obj, key) as StoredProperty] as const);
  obj.shape = EMPTY_SHAPES.exotic;
  for (const [key, property] of properties) storeProperty.call(obj, key, property);
}

/** Any kind of object can be given private members, so its own [[Get]] and [[Set]] are wrapped. */
export function guardPrivateNames(obj: ObjectValue): void {
  const { Get, Set } = obj;
  reshapeAsExotic(obj);
  obj.Get = (key, receiver) => {
    check(obj, key, receiver);
    return Get.call(obj, key, receiver);
  };
  obj.Set = (key, value, receiver) => {
    check(obj, key, receiver);
    return Set.call(obj, key, value, receiver);
  };
}
