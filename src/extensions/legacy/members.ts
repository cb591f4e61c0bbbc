/** Calling legacy decorators with (target, key, descriptor), and acting on the descriptor that they leave. */

import {
  CreateBuiltinFunction,
  DefinePropertyOrThrow,
  describe,
  FromPropertyDescriptor,
  GetV,
  IsDataDescriptor,
  isObject,
  type ObjectValue,
  peek,
  Set,
  throwTypeError,
  ToBoolean,
  ToPropertyKey,
  type Value,
} from '../../spec/index.ts';
import type { SourceSpan } from '../../trace/index.ts';
import type { DecoratorDefinition } from '../../evaluator/decorators/records.ts';
import { applyDecorator, SuppliedFunction } from '../shared/decorators.ts';
import { createObject, descriptorFrom, fieldsAreConfigurable } from '../shared/descriptor-objects.ts';
import { literalKeyOf, type Member } from '../shared/elements.ts';

/** What the decorators of a member have left. */
export interface Decorated {
  descriptor: Value;
  /** The last decorator to return a descriptor, or else the outermost. */
  supplier: SourceSpan;
  /** The last to change the initializer. */
  initializerSupplier: SourceSpan | undefined;
}

const initializerIn = (descriptor: Value): Value =>
  isObject(descriptor) ? peek(descriptor, 'initializer') : undefined;

/** @dialect legacy */
function ApplyLegacyMemberDecorators(
  target: ObjectValue,
  key: Value,
  descriptor: Value,
  decorators: readonly DecoratorDefinition[],
): Decorated {
  let supplier = decorators[decorators.length - 1].declaration;
  let initializerSupplier: SourceSpan | undefined;
  let initializer = initializerIn(descriptor);
  // 1. the decorator nearest to the member comes first
  for (const decoratorRecord of decorators) {
    // 1.a. it gets the target, the key and the descriptor, which it may change in place
    const result = applyDecorator(decoratorRecord, [target, key, descriptor]);
    // 1.b. a truthy result?
    if (ToBoolean(result)) {
      // 1.b.1. that is the descriptor from here on
      descriptor = result;
      supplier = decoratorRecord.declaration;
    }
    if (initializerIn(descriptor) !== initializer) initializerSupplier = decoratorRecord.declaration;
    initializer = initializerIn(descriptor);
  }
  return { descriptor, supplier, initializerSupplier };
}

function defineDecorated(target: ObjectValue, key: Value, { descriptor, supplier }: Decorated): void {
  DefinePropertyOrThrow(target, ToPropertyKey(key), descriptorFrom(descriptor, supplier));
}

/** The descriptor's initializer. Any falsy one but undefined stands for a field that has none. */
export function initializerOf({ descriptor, initializerSupplier }: Decorated): SuppliedFunction | undefined {
  const initializer = GetV(descriptor, 'initializer');
  return ToBoolean(initializer) ? new SuppliedFunction('initializer', initializer, initializerSupplier) : undefined;
}

/**
 * Returns what each instance is to get, if anything.
 * @dialect legacy
 */
export function DecorateLegacyField(
  node: Member,
  prototype: ObjectValue,
  descriptor: ObjectValue,
  decorators: readonly DecoratorDefinition[],
): Decorated | undefined {
  // 1. the decorators are called
  const decorated = ApplyLegacyMemberDecorators(prototype, literalKeyOf(node), descriptor, decorators);
  // 2. does the descriptor still have an initializer, even a null one?
  if (GetV(decorated.descriptor, 'initializer') !== undefined) {
    // 2.a. then it stays a field of each instance, and any value, get or set in it is ignored
    return decorated;
  }
  // 3. it has none, so it is defined once, on the prototype, and instances get nothing
  defineDecorated(prototype, literalKeyOf(node), decorated);
  return undefined;
}

/**
 * A method, an accessor, a static field, or a member of an object literal.
 * @dialect legacy
 */
export function DecorateLegacyProperty(
  node: Member,
  receiver: ObjectValue,
  decorators: readonly DecoratorDefinition[],
): void {
  // 1. the property as it is now: a getter comes with its setter, and a field's value as an initializer that returns it
  const descriptor = describeProperty(node, receiver);
  // 2. the decorators are called
  const decorated = ApplyLegacyMemberDecorators(receiver, literalKeyOf(node), descriptor, decorators);
  // 3. does the descriptor have an initializer?
  if (GetV(decorated.descriptor, 'initializer') !== undefined && isObject(decorated.descriptor)) {
    // 3.a. it runs at once, and its result takes its place as the value
    const supplied = initializerOf(decorated);
    Set(decorated.descriptor, 'value', supplied?.call(receiver), true);
    Set(decorated.descriptor, 'initializer', undefined, true);
  }
  // 4. the property is defined again; an attribute that the descriptor leaves out stays as it was
  defineDecorated(receiver, literalKeyOf(node), decorated);
}

function holdsValue(node: Member): boolean {
  return node.type === 'PropertyDefinition' || (node.type === 'Property' && node.kind === 'init' && !node.method);
}

function describeProperty(node: Member, target: ObjectValue): ObjectValue {
  const key = ToPropertyKey(literalKeyOf(node));
  const property = target.GetOwnProperty(key);
  if (holdsValue(node)) {
    const value = property?.value;
    const initializer = CreateBuiltinFunction(() => value, 0, 'initializer');
    const configurable = node.type === 'Property' || fieldsAreConfigurable();
    return createObject({ enumerable: true, configurable, writable: true, initializer });
  }
  if (property === undefined) throwTypeError(`cannot decorate ${describe(key)}: the property has been deleted`);
  const descriptor = FromPropertyDescriptor(property) as ObjectValue;
  if (IsDataDescriptor(property)) Set(descriptor, 'writable', true, true);
  return descriptor;
}
