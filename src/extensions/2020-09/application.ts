/** Calling the decorators, and reading what they return. */

import { throwBadAccessorPart, throwBadResult } from '../../evaluator/decorators/application.ts';
import type { ClassElementDefinition, DecoratorDefinition } from '../../evaluator/decorators/records.ts';
import { addReturnedInitializer } from '../../evaluator/decorators/switches.ts';
import { type FunctionObject, Get, IsCallable, isObject, PrivateName, type Value } from '../../spec/index.ts';
import { applyDecorator } from '../shared/decorators.ts';
import { createObject } from '../shared/descriptor-objects.ts';
import { isInitDecorator } from './init-decorator.ts';
import type { Metadata } from './metadata.ts';

const SLOTS = { method: 'value', getter: 'getter', setter: 'setter' } as const;

/** The functions of these names in what a decorator returned. Any may be left out. */
function partsOf(
  decorator: DecoratorDefinition,
  kind: string,
  result: Value,
  names: readonly string[],
): (FunctionObject | undefined)[] {
  if (result === undefined) return [];
  if (!isObject(result) || result.isCallable) throwBadResult(decorator, kind, `{ ${names.join(', ')} }`, result);
  return names.map((name) => {
    const value = Get(result, name);
    return value === undefined || IsCallable(value) ? value : throwBadAccessorPart(decorator, name, value);
  });
}

function functionFrom(decorator: DecoratorDefinition, kind: string, result: Value): FunctionObject | undefined {
  return result === undefined || IsCallable(result) ? result : throwBadResult(decorator, kind, 'a function', result);
}

function contextOf(kind: string, { key }: ClassElementDefinition, isStatic: boolean): Record<string, Value> {
  return key instanceof PrivateName ? { kind, isStatic } : { kind, name: key, isStatic };
}

/** @dialect 2020-09 */
export function WrapField(elementRecord: ClassElementDefinition, isStatic: boolean, metadata: Metadata): void {
  // 1. the decorator nearest to the field comes first
  for (const decoratorRecord of elementRecord.decorators) {
    // 1.a. it gets a new context, which has a name only if the field is public
    const context = createObject(contextOf('field', elementRecord, isStatic));
    // 1.b. it is called with the getter and the setter so far
    const result = applyDecorator(decoratorRecord, [
      createObject({ get: elementRecord.getter, set: elementRecord.setter }),
      context,
    ]);
    // 1.c. what it left in context.metadata is kept, unless the field is private
    metadata.addToElement(elementRecord, isStatic, Get(context, 'metadata'));
    // 1.d. it returns { get, set, initialize }, or nothing
    const [getter, setter, initialize] = partsOf(decoratorRecord, 'field', result, ['get', 'set', 'initialize']);
    // 1.e. get and set replace the field's; for one that is left out, what was there stays
    elementRecord.getter = getter ?? elementRecord.getter;
    elementRecord.setter = setter ?? elementRecord.setter;
    // 1.f. initialize will get the field's first value before those of the decorators further in
    // [initializer-order=innermost-first] initialize will get the field's first value after those of the decorators further in
    if (initialize !== undefined) addReturnedInitializer(elementRecord, initialize);
  }
}

/**
 * A method, a getter or a setter.
 * @dialect 2020-09
 */
export function WrapMethod(
  elementRecord: ClassElementDefinition,
  isStatic: boolean,
  extraInitializers: FunctionObject[],
  metadata: Metadata,
): void {
  const slot = SLOTS[elementRecord.kind as keyof typeof SLOTS];
  // 1. the decorator nearest to the element comes first
  for (const decoratorRecord of elementRecord.decorators) {
    // 1.a. after @init: the kind is "init-method"
    const kind = isInitDecorator(decoratorRecord.declaration) ? 'init-method' : elementRecord.kind;
    // 1.b. it gets a new context, which has a name only if the element is public
    const context = createObject(contextOf(kind, elementRecord, isStatic));
    // 1.c. it is called with the function so far; a getter comes without its setter
    const result = applyDecorator(decoratorRecord, [elementRecord[slot], context]);
    // 1.d. what it left in context.metadata is kept, unless the element is private
    metadata.addToElement(elementRecord, isStatic, Get(context, 'metadata'));
    // 1.e. after @init:?
    if (kind === 'init-method') {
      // 1.e.1. it returns { method, initialize }, or nothing
      const [method, initialize] = partsOf(decoratorRecord, kind, result, ['method', 'initialize']);
      // 1.e.2. method replaces the function; if it is left out, what was there stays
      elementRecord.value = method ?? elementRecord.value;
      // 1.e.3. initialize is kept, to run once the object has its fields
      if (initialize !== undefined) extraInitializers.push(initialize);
    } else {
      // 1.f. it returns a function to replace the element's, or nothing
      elementRecord[slot] = functionFrom(decoratorRecord, kind, result) ?? elementRecord[slot];
    }
  }
}

/** @dialect 2020-09 */
export function WrapClass(
  target: FunctionObject,
  decorators: readonly DecoratorDefinition[],
  metadata: Metadata,
): FunctionObject {
  // 1. the decorator nearest to the class comes first
  for (const decoratorRecord of decorators) {
    // 1.a. it gets a new context, which has nothing but the kind
    const context = createObject({ kind: 'class' });
    // 1.b. it is called with the class so far
    const result = applyDecorator(decoratorRecord, [target, context]);
    // 1.c. what it left in context.metadata is kept
    metadata.addToClass(Get(context, 'metadata'));
    // 1.d. it returns a class to replace this one, or nothing
    target = functionFrom(decoratorRecord, 'class', result) ?? target;
  }
  return target;
}
