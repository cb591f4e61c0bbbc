import {
  DefinePropertyOrThrow,
  describe,
  type FunctionObject,
  Get,
  IsAccessorDescriptor,
  IsCallable,
  IsDataDescriptor,
  isObject,
  type ObjectValue,
  PrivateName,
  type PropertyDescriptor,
  type PropertyKey,
  throwError,
  throwTypeError,
  type Value,
} from '../../../spec/index.ts';
import type { ClassName } from '../../../evaluator/classes/class-syntax.ts';
import { throwBadAccessorPart, throwBadResult } from '../../../evaluator/decorators/application.ts';
import type {
  ClassElementDefinition,
  DecoratorDefinition,
  ElementKind,
} from '../../../evaluator/decorators/records.ts';
import { addReturnedInitializer, extraInitializersOf } from '../../../evaluator/decorators/switches.ts';
import { at } from '../../../evaluator/position.ts';
import { applyDecorator } from '../decorators.ts';
import { createObject } from '../descriptor-objects.ts';
import { Decoration, editionOf } from './edition.ts';

/** The static elements of a class, or the others. */
export interface Side {
  readonly home: ObjectValue;
  readonly isStatic: boolean;
  readonly elements: readonly ClassElementDefinition[];
  readonly extraInitializers: FunctionObject[];
}

export function decorateElements(sides: readonly Side[], metadata: unknown, dialect: string): void {
  for (const fields of [false, true]) {
    for (const side of sides) {
      const kindsByKey = new Map<PropertyKey, ElementKind[]>();
      for (const element of side.elements) {
        if (element.decorators.length === 0 || (element.kind === 'field') !== fields) continue;
        at(element.declaration);
        if (!fields) refuseSecondDecoration(element, kindsByKey);
        const extraInitializers = extraInitializersOf(element, side.extraInitializers);
        DecorateEarlyElement(element, side.home, side.isStatic, extraInitializers, metadata, dialect);
      }
    }
  }
}

/** What is decorated is the property, so two elements of one key would decorate the same function. */
function refuseSecondDecoration(
  { key, kind }: ClassElementDefinition,
  kindsByKey: Map<PropertyKey, ElementKind[]>,
): void {
  if (key instanceof PrivateName) return;
  const kinds = [...(kindsByKey.get(key) ?? []), kind];
  kindsByKey.set(key, kinds);
  if (kinds.length === 1 || (kinds.length === 2 && kinds.includes('getter') && kinds.includes('setter'))) return;
  throwError('Error', `two decorated elements have the key ${describe(key)}: only a getter and a setter may`);
}

const SLOTS = { method: 'value', getter: 'getter', setter: 'setter' } as const;

/** @dialect 2023-05-and-2022-03 */
function DecorateEarlyElement(
  elementRecord: ClassElementDefinition,
  home: ObjectValue,
  isStatic: boolean,
  extraInitializers: FunctionObject[],
  metadata: unknown,
  dialect: string,
): void {
  const { kind, key } = elementRecord;
  // 1. its functions. Those of a public element are read from the property, so a later element of that key hides them
  const functions = functionsOf(elementRecord, home);
  // 2. the decorator nearest to the element comes first
  for (const decoratorRecord of elementRecord.decorators) {
    const decoration = new Decoration(extraInitializers, metadata);
    // 2.a. it gets a new context object
    const context = editionOf(dialect).elementContext(kind, key, isStatic, functions, decoration);
    // 2.b. it is called with the function, with { get, set } for an auto-accessor, or with undefined for a field
    const result = decoration.during(() => applyDecorator(decoratorRecord, [valueOf(kind, functions), context]));
    // 2.c. did it return nothing?
    if (result === undefined) {
      // 2.c.1. then nothing changes
    }
    // 2.d. an auto-accessor?
    else if (kind === 'accessor') {
      // 2.d.1. the result must be an object, and no function; any of get, set and init may be left out
      takeAccessorResult(decoratorRecord, result, functions, elementRecord, editionOf(dialect).initAlias);
    }
    // 2.e. something that is no function?
    else if (!IsCallable(result)) {
      // 2.e.1. refused
      throwBadResult(decoratorRecord, kind, 'a function', result);
    }
    // 2.f. a field?
    else if (kind === 'field') {
      // 2.f.1. the function will get the field's value before those of the decorators further in
      // [initializer-order=innermost-first] the function will get the field's value after those of the decorators further in
      addReturnedInitializer(elementRecord, result);
    } else {
      // 2.g. the function replaces the element's, and is what the next decorator sees
      functions[SLOTS[kind]] = result;
    }
  }
  at(elementRecord.declaration);
  // 3. a public method or accessor is defined again; a private one is kept for later
  if (key instanceof PrivateName) Object.assign(elementRecord, functions);
  else if (kind !== 'field') redefine(home, key, functions);
}

function functionsOf(element: ClassElementDefinition, home: ObjectValue): PropertyDescriptor {
  const { kind, key, value, getter, setter } = element;
  if (kind === 'field') return {};
  if (key instanceof PrivateName) return { value, getter, setter };
  const property = home.GetOwnProperty(key);
  if (property === undefined) throwTypeError(`cannot decorate ${describe(key)}: the property has been deleted`);
  return IsDataDescriptor(property) ? { value: property.value } : { getter: property.getter, setter: property.setter };
}

function valueOf(kind: ElementKind, functions: PropertyDescriptor): Value {
  if (kind === 'accessor') return createObject({ get: functions.getter, set: functions.setter });
  return kind === 'field' ? undefined : functions[SLOTS[kind]];
}

function takeAccessorResult(
  decorator: DecoratorDefinition,
  result: Value,
  functions: PropertyDescriptor,
  element: ClassElementDefinition,
  initAlias: string | undefined,
): void {
  if (!isObject(result) || result.isCallable) throwBadResult(decorator, 'accessor', '{ get, set, init }', result);
  const part = (name: string): FunctionObject | undefined => {
    const value = Get(result, name);
    return value === undefined || IsCallable(value) ? value : throwBadAccessorPart(decorator, name, value);
  };
  const [getter, setter, init, aliased] = ['get', 'set', 'init', ...(initAlias ? [initAlias] : [])].map(part);
  const initializer = init ?? aliased;
  if (getter) functions.getter = getter;
  if (setter) functions.setter = setter;
  if (initializer) addReturnedInitializer(element, initializer);
}

function redefine(home: ObjectValue, key: PropertyKey, functions: PropertyDescriptor): void {
  if (IsDataDescriptor(functions) && IsAccessorDescriptor(functions)) {
    throwTypeError(`cannot decorate ${describe(key)}: a later element of another kind has replaced it`);
  }
  DefinePropertyOrThrow(home, key, functions);
}

/** @dialect 2023-05-and-2022-03 */
export function DecorateEarlyClass(
  target: FunctionObject,
  decorators: readonly DecoratorDefinition[],
  className: ClassName,
  extraInitializers: FunctionObject[],
  metadata: unknown,
  dialect: string,
): FunctionObject {
  // 1. the decorator nearest to the class comes first
  for (const decoratorRecord of decorators) {
    const decoration = new Decoration(extraInitializers, metadata);
    // 1.a. it is called with the class and a new context object
    const context = editionOf(dialect).classContext(className, decoration);
    const result = decoration.during(() => applyDecorator(decoratorRecord, [target, context]));
    // 1.b. a function returned?
    if (IsCallable(result)) {
      // 1.b.1. it replaces the class, and is what the next decorator sees
      target = result;
    }
    // 1.c. anything else but undefined?
    else if (result !== undefined) {
      // 1.c.1. refused
      throwBadResult(decoratorRecord, 'class', 'a function', result);
    }
  }
  return target;
}
