/** From elements to the descriptor objects that 2018-09 decorators get, and back from those that they return. */

import {
  CopyDataProperties,
  CreateArrayFromList,
  DefinePropertyOrThrow,
  describe,
  Get,
  GetIteratorFromMethod,
  GetMethod,
  GetV,
  IsCallable,
  isNullish,
  isObject,
  IteratorToList,
  type ObjectValue,
  Symbols,
  throwTypeError,
  ToPropertyKey,
  ToString,
  type Value,
} from '../../spec/index.ts';
import type { SourceSpan } from '../../trace/index.ts';
import { quote } from '../../evaluator/position.ts';
import { SuppliedFunction } from '../shared/decorators.ts';
import { createObject } from '../shared/descriptor-objects.ts';
import { type Element, KINDS, PLACEMENTS } from './elements.ts';

function createDescriptor(properties: Record<string, Value>): ObjectValue {
  const obj = createObject(properties);
  DefinePropertyOrThrow(obj, Symbols.toStringTag, { value: 'Descriptor', configurable: true });
  return obj;
}

export function reflectElement({ kind, key, placement, descriptor, initializer }: Element): ObjectValue {
  const properties = { kind, key, placement, descriptor };
  return createDescriptor(kind === 'field' ? { ...properties, initializer: initializer?.value } : properties);
}

export function reflectClass(elements: readonly Element[]): ObjectValue {
  return createDescriptor({ kind: 'class', elements: CreateArrayFromList(elements.map(reflectElement)) });
}

/** Reads one descriptor object that a decorator gave, and words the errors in it. */
export class DescriptorReader {
  readonly obj: ObjectValue;

  /** `role` says what the object is, such as `the element descriptor`. */
  constructor(
    value: Value,
    private readonly role: string,
    readonly supplier: SourceSpan,
  ) {
    if (!isObject(value) || (value.isCallable && value.ownProperty('kind') === undefined)) {
      this.refuse(`must be an object with a kind, such as the decorator's argument, not ${describe(value)}`);
    }
    this.obj = value;
  }

  refuse(fault: string): never {
    throwTypeError(`${this.role} from ${quote(this.supplier)} ${fault}`);
  }

  oneOf<Choice extends string>(property: string, choices: readonly Choice[]): Choice {
    const value = Get(this.obj, property);
    const text = ToString(value);
    const allowed = choices.map((choice) => `'${choice}'`).join(' or ');
    const choice = choices.find((each) => each === text);
    return choice ?? this.refuse(`must have the ${property} ${allowed}, not ${describe(value)}`);
  }

  forbid(property: string, reason: string, holder: Value = this.obj): void {
    if (GetV(holder, property) !== undefined) this.refuse(`cannot have ${property}: ${reason}`);
  }

  finisher(): SuppliedFunction | undefined {
    const finisher = Get(this.obj, 'finisher');
    if (finisher === undefined) return undefined;
    if (!IsCallable(finisher)) this.refuse(`must have a function for its finisher, not ${describe(finisher)}`);
    return new SuppliedFunction('finisher', finisher, this.supplier);
  }

  /** `extras` or `elements`. `known` are the elements that the decorator was shown. */
  elementList(property: string, known: readonly Element[]): Element[] | undefined {
    const list = Get(this.obj, property);
    if (list === undefined) return undefined;
    const method = list === null ? undefined : GetMethod(list, Symbols.iterator);
    if (method === undefined) this.refuse(`must have an iterable for its ${property}, not ${describe(list)}`);
    return IteratorToList(GetIteratorFromMethod(list, method)).map((item, index) => {
      const reader = new DescriptorReader(item, `${property}[${index}]`, this.supplier);
      const element = ReadElementDescriptor(reader, known);
      for (const key of ['finisher', 'extras']) reader.forbid(key, 'only the object that the decorator returns can');
      return element;
    });
  }
}

/** @dialect 2018-09 */
export function ReadElementDescriptor(reader: DescriptorReader, known: readonly Element[]): Element {
  const declaration = reader.supplier;
  // 1. the kind must be "method" or "field"
  const kind = reader.oneOf('kind', KINDS);
  // 2. any key will do, so a decorator can rename an element
  const key = ToPropertyKey(Get(reader.obj, 'key'));
  // 3. the placement must be "static", "prototype" or "own"
  const placement = reader.oneOf('placement', PLACEMENTS);
  // 4. the property descriptor is copied; it is not checked until it is used
  const given = Get(reader.obj, 'descriptor');
  reader.forbid('elements', 'only a class has those');
  const descriptor = createObject({});
  CopyDataProperties(descriptor, given, []);
  // 5. a method?
  if (kind === 'method') {
    // 5.a. it cannot have an initializer
    reader.forbid('initializer', "a method's function goes in descriptor.value; or make the kind 'field'");
    return { kind, key, placement, descriptor, initializer: undefined, declaration };
  }
  // 6. a field must have a descriptor, with no get, set or value
  if (isNullish(given)) reader.refuse(`must have an object for its descriptor, not ${describe(given)}`);
  for (const part of ['get', 'set', 'value']) {
    reader.forbid(part, "a field's value comes from its initializer; or make the kind 'method'", given);
  }
  // 7. its initializer, if any, is called later
  const initializer = readInitializer(reader, known);
  return { kind, key, placement, descriptor, initializer, declaration };
}

/** One that the decorator only passes on keeps its supplier. */
function readInitializer({ obj, supplier }: DescriptorReader, known: readonly Element[]): SuppliedFunction | undefined {
  const value = Get(obj, 'initializer');
  if (value === undefined) return undefined;
  const passedOn = known.find(({ initializer }) => initializer?.value === value);
  return passedOn?.initializer ?? new SuppliedFunction('initializer', value, supplier);
}
