import {
  type Arguments,
  assert,
  Call,
  completionOf,
  CreateDataPropertyOrThrow,
  createError,
  DefinePropertyOrThrow,
  describe,
  type Empty,
  type FunctionObject,
  Get,
  intrinsic,
  isAbrupt,
  IsCallable,
  isObject,
  type ObjectValue,
  OrdinaryObjectCreate,
  peek,
  PrivateName,
  type PropertyDescriptor,
  ThrowCompletion,
  throwTypeError,
  unwrap,
  type Value,
} from '../../spec/index.ts';
import type { ClassName } from '../classes/class-syntax.ts';
import { at, quote } from '../position.ts';
import { CreateDecoratorContextObject } from './context-object.ts';
import { blameDecorator } from './failures.ts';
import type { ClassElementDefinition, DecoratorDefinition } from './records.ts';
import { addReturnedInitializer } from './switches.ts';

/** Calls a decorator, with an error that names it if it is no function. */
export function callDecorator(
  definition: DecoratorDefinition,
  decorator: Value,
  receiver: Value,
  args: Arguments,
): Value {
  const { declaration } = definition;
  at(declaration);
  if (!IsCallable(decorator))
    throwTypeError(`the decorator ${quote(declaration)} is ${describe(decorator)}, not a function`);
  const result = completionOf(() => Call(decorator, receiver, args));
  if (isAbrupt(result))
    blameDecorator(result.value, { definition, kind: isObject(args[1]) ? peek(args[1], 'kind') : undefined });
  return unwrap(result);
}

export function throwBadResult(definition: DecoratorDefinition, kind: string, allowed: string, result: Value): never {
  const error = createError(
    'TypeError',
    `the ${kind} decorator ${quote(definition.declaration)} must return ${allowed} or undefined, not ${describe(result)}`,
  );
  blameDecorator(error, { definition, kind, result });
  throw new ThrowCompletion(error);
}

export function throwBadAccessorPart({ declaration }: DecoratorDefinition, part: string, value: Value): never {
  throwTypeError(
    `the ${part} that ${quote(declaration)} returns must be a function or undefined, not ${describe(value)}`,
  );
}

/** @spec decorators#sec-applydecoratorstoelementdefinition */
export function ApplyDecoratorsToElementDefinition(
  elementRecord: ClassElementDefinition,
  extraInitializers: FunctionObject[],
  metadataObj: ObjectValue | Empty,
  isStatic: boolean,
): void {
  // 1.
  const decorators = elementRecord.decorators;
  // 2. [erratum 24] no decorators? An empty list counts as none
  if (decorators.length === 0) return;
  // 3.
  const key = elementRecord.key;
  // 4.
  const kind = elementRecord.kind;
  // 5. the decorator nearest to the element comes first
  for (const decoratorRecord of decorators) {
    at(decoratorRecord.declaration);
    // 5.a.
    const decorator = decoratorRecord.decorator;
    // 5.b. its this
    const decoratorReceiver = decoratorRecord.receiver;
    // 5.c.
    const decorationState = { finished: false };
    // 5.d.
    const context = CreateDecoratorContextObject(kind, key, extraInitializers, decorationState, metadataObj, isStatic);
    // 5.e. a field has no value yet to show its decorator
    let value: Value = undefined;
    // 5.f. a method?
    if (kind === 'method') {
      // 5.f.i.
      value = elementRecord.value;
    }
    // 5.g. a getter?
    else if (kind === 'getter') {
      // 5.g.i.
      value = elementRecord.getter;
    }
    // 5.h. a setter?
    else if (kind === 'setter') {
      // 5.h.i.
      value = elementRecord.setter;
    }
    // 5.i. an auto-accessor?
    else if (kind === 'accessor') {
      // 5.i.i. its decorator sees { get, set }
      value = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
      // 5.i.ii.
      CreateDataPropertyOrThrow(value, 'get', elementRecord.getter);
      // 5.i.iii.
      CreateDataPropertyOrThrow(value, 'set', elementRecord.setter);
    }
    let newValue;
    try {
      // 5.j. the decorator is called
      newValue = callDecorator(decoratorRecord, decorator, decoratorReceiver, [value, context]);
    } finally {
      // 5.k. [erratum 11] addInitializer stops working, even if the decorator threw
      decorationState.finished = true;
    }
    // 5.l. a field?
    if (kind === 'field') {
      // 5.l.i. [erratum 3] a function returned will run after the field's own initializer, and before those of the decorators further in
      // [initializer-order=innermost-first] a function returned will run after those of the decorators further in
      if (IsCallable(newValue)) {
        addReturnedInitializer(elementRecord, newValue);
      }
      // 5.l.ii. anything else but undefined is refused
      else if (newValue !== undefined) {
        throwBadResult(decoratorRecord, kind, 'a function', newValue);
      }
    }
    // 5.m. an auto-accessor?
    else if (kind === 'accessor') {
      // 5.m.i. an object returned? Any of get, set and init may be left out
      if (isObject(newValue)) {
        // 5.m.i.1.
        const newGetter = Get(newValue, 'get');
        // 5.m.i.2. a function replaces the getter
        if (IsCallable(newGetter)) {
          elementRecord.getter = newGetter;
        }
        // 5.m.i.3. anything else but undefined is refused
        else if (newGetter !== undefined) {
          throwBadAccessorPart(decoratorRecord, 'get', newGetter);
        }
        // 5.m.i.4.
        const newSetter = Get(newValue, 'set');
        // 5.m.i.5. a function replaces the setter
        if (IsCallable(newSetter)) {
          elementRecord.setter = newSetter;
        }
        // 5.m.i.6. anything else but undefined is refused
        else if (newSetter !== undefined) {
          throwBadAccessorPart(decoratorRecord, 'set', newSetter);
        }
        // 5.m.i.7.
        const initializer = Get(newValue, 'init');
        // 5.m.i.8. [erratum 3] a function will run after the accessor's own initializer, and before those of the decorators further in
        // [initializer-order=innermost-first] a function will run after those of the decorators further in
        if (IsCallable(initializer)) {
          addReturnedInitializer(elementRecord, initializer);
        }
        // 5.m.i.9. anything else but undefined is refused
        else if (initializer !== undefined) {
          throwBadAccessorPart(decoratorRecord, 'init', initializer);
        }
      }
      // 5.m.ii. anything else but undefined?
      else if (newValue !== undefined) {
        // 5.m.ii.1. refused
        throwBadResult(decoratorRecord, kind, 'an object', newValue);
      }
    } else {
      // 5.n. a method, getter or setter
      // 5.n.i. a function returned? It replaces the element's, and is what the next decorator sees
      if (IsCallable(newValue)) {
        // 5.n.i.1.
        if (kind === 'getter') {
          // 5.n.i.1.a.
          elementRecord.getter = newValue;
        }
        // 5.n.i.2.
        else if (kind === 'setter') {
          // 5.n.i.2.a.
          elementRecord.setter = newValue;
        } else {
          // 5.n.i.3.
          // 5.n.i.3.a.
          elementRecord.value = newValue;
        }
      }
      // 5.n.ii. anything else but undefined?
      else if (newValue !== undefined) {
        // 5.n.ii.1. refused
        throwBadResult(decoratorRecord, kind, 'a function', newValue);
      }
    }
  }
  // 6. they have all been applied
  elementRecord.decorators = [];
  // 7.
}

/** @spec decorators#sec-applydecoratorstoclassdefinition */
export function ApplyDecoratorsToClassDefinition(
  classDef: FunctionObject,
  decorators: readonly DecoratorDefinition[],
  className: ClassName,
  extraInitializers: FunctionObject[],
  metadataObj: ObjectValue | Empty,
): FunctionObject {
  // 1. the decorator nearest to the class comes first
  for (const decoratorRecord of decorators) {
    at(decoratorRecord.declaration);
    // 1.a.
    const decorator = decoratorRecord.decorator;
    // 1.b. its this
    const decoratorReceiver = decoratorRecord.receiver;
    // 1.c.
    const decorationState = { finished: false };
    // 1.d.
    const context = CreateDecoratorContextObject('class', className, extraInitializers, decorationState, metadataObj);
    let newDef;
    try {
      // 1.e. the decorator is called
      newDef = callDecorator(decoratorRecord, decorator, decoratorReceiver, [classDef, context]);
    } finally {
      // 1.f. [erratum 11] addInitializer stops working, even if the decorator threw
      decorationState.finished = true;
    }
    // 1.g. a function returned? It need not be a constructor
    if (IsCallable(newDef)) {
      // 1.g.i. it replaces the class, and is what the next decorator sees
      classDef = newDef;
    }
    // 1.h. anything else but undefined?
    else if (newDef !== undefined) {
      // 1.h.i. refused
      throwBadResult(decoratorRecord, 'class', 'a function', newDef);
    }
  }
  // 2.
  return classDef;
}

/** @spec decorators#sec-applydecoratorsanddefinemethod */
export function ApplyDecoratorsAndDefineMethod(
  homeObject: ObjectValue,
  methodDefinition: ClassElementDefinition,
  extraInitializers: FunctionObject[],
  metadataObj: ObjectValue | Empty,
  isStatic: boolean,
): void {
  // 1.
  ApplyDecoratorsToElementDefinition(methodDefinition, extraInitializers, metadataObj, isStatic);
  at(methodDefinition.declaration);
  // 2. [erratum 2] never enumerable, whether static or not
  DefineMethodProperty_Record(homeObject, methodDefinition, false);
  // 3.
}

/** @spec decorators#sec-definemethodproperty */
export function DefineMethodProperty_Record(
  homeObject: ObjectValue,
  methodDefinition: ClassElementDefinition,
  enumerable: boolean,
): void {
  const { kind } = methodDefinition;
  // 1. [erratum 15] a class has the non-configurable property "prototype"
  // 2.
  assert(kind !== 'field');
  // 3.
  const key = methodDefinition.key;
  // 4. a public element? A private one is added later, to each instance or to the class
  if (!(key instanceof PrivateName)) {
    // 4.a.
    const desc: PropertyDescriptor = { enumerable, configurable: true };
    // 4.b. a getter is set; a setter of the same key is kept
    if (kind === 'getter' || kind === 'accessor') desc.getter = methodDefinition.getter;
    // 4.c. and likewise a setter
    if (kind === 'setter' || kind === 'accessor') desc.setter = methodDefinition.setter;
    // 4.d. a method?
    if (kind === 'method') {
      // 4.d.i.
      desc.value = methodDefinition.value;
      // 4.d.ii.
      desc.writable = true;
    }
    // 4.e.
    DefinePropertyOrThrow(homeObject, key, desc);
  }
  // 5.
}
