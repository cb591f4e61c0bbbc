import { describe, IsCallable, throwTypeError, ToBoolean, type Value } from '../../spec/index.ts';
import type { SourceSpan } from '../../trace/index.ts';
import type { DecoratorDefinition } from '../../evaluator/decorators/records.ts';
import { at, quote } from '../../evaluator/position.ts';
import { applyDecorator, type SuppliedFunction } from '../shared/decorators.ts';
import { type Element, TakenPlaces } from './elements.ts';
import { DescriptorReader, ReadElementDescriptor, reflectClass, reflectElement } from './reflection.ts';

/** A falsy result stands for the argument, which the decorator may have changed. */
function callWithDescriptor(record: DecoratorDefinition, argument: Value, role: string): DescriptorReader {
  const result = applyDecorator(record, [argument]);
  return new DescriptorReader(ToBoolean(result) ? result : argument, role, record.declaration);
}

/**
 * Returns the element that the decorators leave, and then their extras.
 * @dialect 2018-09
 */
export function DecorateElementDescriptor(
  element: Element,
  decorators: readonly DecoratorDefinition[],
  places: TakenPlaces,
  finishers: SuppliedFunction[],
): Element[] {
  const allExtras: Element[] = [];
  // 1. the decorator nearest to the element comes first
  for (const decoratorRecord of decorators) {
    // 1.a. its one argument is { kind, key, placement, descriptor }. It may change that, or return another
    const result = callWithDescriptor(decoratorRecord, reflectElement(element), 'the element descriptor');
    places.release(element);
    // 1.b. the result replaces the element
    element = ReadElementDescriptor(result, [element]);
    // 1.c. it may have a finisher, to be called with the finished class
    const finisher = result.finisher();
    if (finisher !== undefined) finishers.push(finisher);
    // 1.d. and extras: further elements, which the outer decorators of this one do not see
    const extras = result.elementList('extras', [element]) ?? [];
    // 1.e. none of them may have the key and placement of another element
    for (const each of [element, ...extras]) places.take(each);
    allExtras.push(...extras);
  }
  return [element, ...allExtras];
}

/** @dialect 2018-09 */
export function DecorateClassDescriptor(
  elements: readonly Element[],
  decorators: readonly DecoratorDefinition[],
  finishers: SuppliedFunction[],
): readonly Element[] {
  // 1. the decorator nearest to the class comes first
  for (const decoratorRecord of decorators) {
    // 1.a. its one argument is { kind: "class", elements }, and not the class. It may change that, or return another
    const result = callWithDescriptor(decoratorRecord, reflectClass(elements), 'the class descriptor');
    // 1.b. the result must be of the kind "class", and have nothing that belongs to an element
    result.oneOf('kind', ['class']);
    for (const key of ['key', 'placement', 'descriptor', 'initializer']) result.forbid(key, 'only an element has one');
    result.forbid('extras', 'add them to its elements');
    // 1.c. it may have a finisher, which is the way to reach or replace the class
    const finisher = result.finisher();
    if (finisher !== undefined) finishers.push(finisher);
    // 1.d. does it list elements?
    const listed = result.elementList('elements', elements);
    if (listed !== undefined) {
      // 1.d.1. they replace all the others, and no two may share key and placement
      elements = withoutClashes(listed);
    }
  }
  return elements;
}

function withoutClashes(elements: readonly Element[]): readonly Element[] {
  const places = new TakenPlaces();
  for (const element of elements) places.take(element);
  return elements;
}

/** @dialect 2018-09 */
export function RunFinishers(ctor: Value, finishers: readonly SuppliedFunction[]): Value {
  // 1. those of elements in source order, and then those of the class
  for (const supplied of finishers) {
    at(supplied.supplier as SourceSpan);
    // 1.a. it gets the class
    const result = supplied.call(undefined, [ctor]);
    // 1.b. a function returned?
    if (IsCallable(result)) {
      // 1.b.1. it replaces the class, for the next finisher and outside the class, but not inside
      ctor = result;
    }
    // 1.c. anything else but undefined?
    else if (result !== undefined) {
      // 1.c.1. refused
      throwTypeError(
        `the finisher from ${quote(supplied.supplier as SourceSpan)} must return a class or nothing, not ${describe(result)}`,
      );
    }
  }
  return ctor;
}
