/** Property descriptors as the objects that decorators see and return. */

import {
  agent,
  CreateDataPropertyOrThrow,
  DefinePropertyOrThrow,
  describe,
  GetV,
  intrinsic,
  isObject,
  type ObjectValue,
  OrdinaryObjectCreate,
  peek,
  type PropertyDescriptor,
  type PropertyKey,
  throwTypeError,
  ToBoolean,
  ToPropertyDescriptor,
  type Value,
} from '../../spec/index.ts';
import type { SourceSpan } from '../../trace/index.ts';
import { at, quote } from '../../evaluator/position.ts';
import type { SuppliedFunction } from './decorators.ts';

/** An ordinary object with these properties, in this order. */
export function createObject(properties: Readonly<Record<string, Value>>): ObjectValue {
  const obj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  for (const key in properties) CreateDataPropertyOrThrow(obj, key, properties[key]);
  return obj;
}

/** What the descriptor of a field starts with. */
export function fieldsAreConfigurable(): boolean {
  return agent.semantics['field-configurable'] === 'true';
}

/** ToPropertyDescriptor, with errors that name the decorator which `descriptor` came from. */
export function descriptorFrom(descriptor: Value, supplier: SourceSpan | undefined): PropertyDescriptor {
  if (supplier === undefined) return ToPropertyDescriptor(descriptor);
  at(supplier);
  if (!isObject(descriptor)) {
    throwTypeError(
      `the decorator ${quote(supplier)} must return a property descriptor or nothing, not ${describe(descriptor)}`,
    );
  }
  const [accessorPart, dataPart] = [
    ['get', 'set'],
    ['value', 'writable'],
  ].map((keys) => keys.find((key) => peek(descriptor, key) !== undefined));
  if (accessorPart && dataPart) {
    throwTypeError(
      `the descriptor that ${quote(supplier)} left has both ${accessorPart} and ${dataPart}: ` +
        'to make an accessor, leave out value and writable; to make a data property, leave out get and set',
    );
  }
  return ToPropertyDescriptor(descriptor);
}

/** @dialect shared */
export function DefineDescribedField(
  receiver: ObjectValue,
  key: PropertyKey,
  descriptor: Value,
  initializer: SuppliedFunction | undefined,
): void {
  // 1. the attributes are the descriptor's; one that it leaves out is false
  const enumerable = ToBoolean(GetV(descriptor, 'enumerable'));
  const configurable = ToBoolean(GetV(descriptor, 'configurable'));
  const writable = ToBoolean(GetV(descriptor, 'writable'));
  let value: Value = undefined;
  // 2. is there an initializer?
  if (initializer !== undefined) {
    // 2.a. it is called on the receiver, with no argument
    const supplied = initializer;
    value = supplied.call(receiver);
  }
  // 3. [[Define]], whatever the fields switch says: an inherited setter is not called
  DefinePropertyOrThrow(receiver, key, { value, writable, enumerable, configurable });
}
