/** The proposal of September 2020: a decorator only wraps, and a decorated field is a getter and a setter. */

import { ClassStaticBlockDefinition } from '../../evaluator/classes/class-elements.ts';
import type { ClassName } from '../../evaluator/classes/class-syntax.ts';
import { DefineMethodProperty_Record } from '../../evaluator/decorators/application.ts';
import { MakeAutoAccessorGetter, MakeAutoAccessorSetter } from '../../evaluator/decorators/auto-accessors.ts';
import { evaluateDraftElement } from '../../evaluator/decorators/elements.ts';
import { DecoratorListEvaluation } from '../../evaluator/decorators/evaluation.ts';
import { InitializeFieldOrAccessor, InitializePrivateMethods } from '../../evaluator/decorators/initialization.ts';
import { ClassElementDefinition, type DraftClassElement } from '../../evaluator/decorators/records.ts';
import { at } from '../../evaluator/position.ts';
import { type ClassElement, classFactsOf, type ClassNode, IsStatic } from '../../parser/index.ts';
import {
  agent,
  Call,
  CreateDataProperty,
  CreateDataPropertyOrThrow,
  type Evaluator,
  type FunctionObject,
  type InstanceElements,
  type ObjectValue,
  PrivateName,
  Symbols,
  type Value,
} from '../../spec/index.ts';
import { type BareClass, CreateBareClass } from '../shared/bare-class.ts';
import { WrapClass, WrapField, WrapMethod } from './application.ts';
import { Metadata } from './metadata.ts';

/** The static elements of a class, or the others. */
class Side implements InstanceElements {
  readonly elements: DraftClassElement[] = [];
  /** The `initialize` of each `@init:` decorator. */
  readonly initializers: FunctionObject[] = [];

  initialize(obj: ObjectValue): void {
    const context = agent.running;
    const { position } = context;
    InitializePrivateMethods(obj, this.elements);
    InitializeWrappedElements(obj, this.elements, this.initializers);
    context.position = position;
  }
}

/** @dialect 2020-09 */
export function* WrappingClassEvaluation(node: ClassNode, className: ClassName): Evaluator<Value> {
  const [statics, instances] = [new Side(), new Side()];
  const sideOf = (element: ClassElement): Side => (IsStatic(element) ? statics : instances);
  const definitions = new Map<ClassElement, ClassElementDefinition>();
  const metadata = new Metadata();
  // 1. the class's decorators are evaluated first, in the scope around it
  const decorators = node.decorators.length > 0 ? yield* DecoratorListEvaluation(node.decorators) : [];
  // 2. the class is made, with nothing but its constructor
  const bare = yield* CreateBareClass(node, className);
  const { ctor } = bare;
  // 3. in source order, the decorators and keys of the elements are evaluated; no element is defined yet
  for (const element of classFactsOf(node).nonConstructorElements) {
    at(element);
    let record = yield* evaluateDraftElement(element, bare.homeOf(element));
    if (record instanceof ClassElementDefinition) {
      if (record.kind === 'field' && record.decorators.length > 0)
        record = MakeFieldAccessors(record, IsStatic(element), bare);
      definitions.set(element, record);
    }
    sideOf(element).elements.push(record);
  }
  // 4. the decorators of the elements are called in source order, static or not, and never see the class
  for (const [element, definition] of definitions) {
    at(element);
    if (definition.kind === 'accessor') WrapField(definition, IsStatic(element), metadata);
    else if (definition.decorators.length > 0)
      WrapMethod(definition, IsStatic(element), sideOf(element).initializers, metadata);
  }
  // 5. only then are the methods defined, with the getters and setters of decorated fields
  for (const [element, definition] of definitions) {
    at(element);
    if (definition.kind !== 'field') DefineMethodProperty_Record(bare.homeOf(element), definition, false);
  }
  at(node);
  ctor.instanceElements = instances;
  // 6. static private methods go on the original class
  InitializePrivateMethods(ctor, statics.elements);
  // 7. the class is decorated, and its inner name means the result
  const finalClass = decorators.length === 0 ? ctor : WrapClass(ctor, decorators, metadata);
  bare.bindInnerName(finalClass);
  bare.privateScope.origin.finalClass = finalClass;
  at(node);
  // 8. a replacement gets no static private methods
  // [static-private-methods=replacement] a replacement gets the static private methods too
  if (finalClass !== ctor && agent.semantics['static-private-methods'] === 'replacement') {
    InitializePrivateMethods(finalClass, statics.elements);
  }
  // 9. the metadata goes on the result; that a frozen class refuses it is an error only if a decorator left any
  (metadata.isEmpty ? CreateDataProperty : CreateDataPropertyOrThrow)(
    finalClass,
    Symbols.metadata,
    metadata.toObject(),
  );
  // 10. last, the static fields run, on the result
  InitializeWrappedElements(finalClass, statics.elements, statics.initializers);
  return finalClass;
}

/** @dialect 2020-09 */
function MakeFieldAccessors(field: ClassElementDefinition, isStatic: boolean, bare: BareClass): ClassElementDefinition {
  const { key, declaration, decorators, ownInitializer } = field;
  const description = `${key instanceof PrivateName ? key.description : key.toString()} storage`;
  // 1. the value of a decorated field lives in a private field that no source text can name
  const backingStorageKey = new PrivateName(description, bare.privateScope.origin, isStatic);
  // 2. a getter and a setter of that take the field's place, so the object gets no own property
  const getter = MakeAutoAccessorGetter(key, backingStorageKey);
  const setter = MakeAutoAccessorSetter(key, backingStorageKey);
  const record = new ClassElementDefinition('accessor', key, declaration);
  return Object.assign(record, { decorators, ownInitializer, backingStorageKey, getter, setter });
}

/** @dialect 2020-09 */
function InitializeWrappedElements(
  receiver: ObjectValue,
  elements: readonly DraftClassElement[],
  initializers: readonly FunctionObject[],
): void {
  // 1. fields and static blocks run in source order; a decorated field's first value goes to its storage, past its setter
  for (const element of elements) {
    at(element.declaration);
    if (element instanceof ClassStaticBlockDefinition) Call(element.bodyFunction, receiver);
    else if (element.kind === 'field' || element.kind === 'accessor') InitializeFieldOrAccessor(receiver, element);
  }
  // 2. then the initialize of each @init: decorator is called, with no argument
  for (const initializer of initializers) Call(initializer, receiver);
}
