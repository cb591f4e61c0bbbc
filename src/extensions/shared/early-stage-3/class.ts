/** 2022-03 and 2023-05: the stage 3 design as it stood before the draft's, with (value, context) already. */

import { classFactsOf, type ClassNode, IsStatic } from '../../../parser/index.ts';
import {
  agent,
  Call,
  DefinePropertyOrThrow,
  type Evaluator,
  type FunctionObject,
  type ObjectValue,
  OrdinaryObjectCreate,
  Symbols,
  type Value,
} from '../../../spec/index.ts';
import { ClassStaticBlockDefinition } from '../../../evaluator/classes/class-elements.ts';
import type { ClassName } from '../../../evaluator/classes/class-syntax.ts';
import { DefineMethodProperty_Record } from '../../../evaluator/decorators/application.ts';
import { inheritedMetadata } from '../../../evaluator/decorators/class-definition.ts';
import { evaluateDraftElement } from '../../../evaluator/decorators/elements.ts';
import { DecoratorListEvaluation } from '../../../evaluator/decorators/evaluation.ts';
import {
  DraftInstanceElements,
  InitializeFieldOrAccessor,
  InitializePrivateMethods,
} from '../../../evaluator/decorators/initialization.ts';
import { ClassElementDefinition, type DraftClassElement } from '../../../evaluator/decorators/records.ts';
import { at } from '../../../evaluator/position.ts';
import { CreateBareClass } from '../bare-class.ts';
import { DecorateEarlyClass, decorateElements, type Side } from './application.ts';

const isDefinition = (element: DraftClassElement): element is ClassElementDefinition =>
  element instanceof ClassElementDefinition;

/** @dialect 2023-05-and-2022-03 */
export function* EarlyStage3ClassEvaluation(node: ClassNode, className: ClassName): Evaluator<Value> {
  const { nonConstructorElements, hasDecorators } = classFactsOf(node);
  const is2023 = node.extension === '2023-05';
  const staticElements: DraftClassElement[] = [];
  const instanceElements: ClassElementDefinition[] = [];
  const [ofStatics, ofInstances, ofClass]: FunctionObject[][] = [[], [], []];
  // 1. the class's decorators are evaluated first, in the scope around it
  const decorators = node.decorators.length > 0 ? yield* DecoratorListEvaluation(node.decorators) : [];
  // 2. the class is made
  const bare = yield* CreateBareClass(node, className);
  const { ctor, prototype } = bare;
  const parent = node.superClass ? ctor.GetPrototypeOf() : null;
  // 3. in source order, the elements are evaluated, and public methods and accessors are defined at once, undecorated
  for (const element of nonConstructorElements) {
    at(element);
    const record = yield* evaluateDraftElement(element, bare.homeOf(element));
    at(element);
    if (isDefinition(record) && record.kind !== 'field')
      DefineMethodProperty_Record(bare.homeOf(element), record, false);
    (IsStatic(element) ? staticElements : instanceElements).push(record as ClassElementDefinition);
  }
  at(node);
  ctor.instanceElements = new DraftInstanceElements(instanceElements, ofInstances);
  // 4. unless a decorator might replace the class, its inner name can be used from here on
  if (decorators.length === 0) bare.bindInnerName(ctor);
  // 5. in 2023-05 a decorated class has metadata, which inherits from its parent's; 2022-03 has none
  const metadata = is2023 && hasDecorators ? OrdinaryObjectCreate(parent && inheritedMetadata(parent)) : undefined;
  // 6. static methods and accessors are decorated, then those of instances, static fields, and instance fields
  decorateElements(
    [
      { home: ctor, isStatic: true, elements: staticElements.filter(isDefinition), extraInitializers: ofStatics },
      { home: prototype, isStatic: false, elements: instanceElements, extraInitializers: ofInstances },
    ] satisfies Side[],
    metadata,
  );
  at(node);
  // 7. static private methods go on the original class
  InitializePrivateMethods(ctor, staticElements);
  // 8. last, the class is decorated, and its inner name means the result
  const finalClass =
    decorators.length === 0 ? ctor : DecorateEarlyClass(ctor, decorators, className, ofClass, metadata);
  if (decorators.length > 0) bare.bindInnerName(finalClass);
  bare.privateScope.origin.finalClass = finalClass;
  at(node);
  // 9. a replacement gets no static private methods
  // [static-private-methods=replacement] a replacement gets the static private methods too
  if (finalClass !== ctor && agent.semantics['static-private-methods'] === 'replacement') {
    InitializePrivateMethods(finalClass, staticElements);
  }
  // 10. any metadata goes on the result, where it is enumerable and read-only
  if (metadata !== undefined) {
    DefinePropertyOrThrow(finalClass, Symbols.metadata, { value: metadata, enumerable: true, configurable: true });
  }
  // 11. what the decorators of static elements added runs on the original class, even if it was replaced
  runExtraInitializers(ctor, ofStatics);
  // 12. static fields, auto-accessors and blocks run in source order, on the result
  for (const element of staticElements) {
    at(element.declaration);
    if (element instanceof ClassStaticBlockDefinition) Call(element.bodyFunction, finalClass);
    else if (element.kind === 'field' || element.kind === 'accessor') InitializeFieldOrAccessor(finalClass, element);
  }
  at(node);
  // 13. what the class's decorators added runs last: on the result in 2022-03, but on the original in Babel's 2023-05
  runExtraInitializers(is2023 ? ctor : finalClass, ofClass);
  return finalClass;
}

function runExtraInitializers(receiver: ObjectValue, initializers: readonly FunctionObject[]): void {
  if (initializers.length > 0) RunEarlyExtraInitializers(receiver, initializers);
}

/** @dialect 2023-05-and-2022-03 */
function RunEarlyExtraInitializers(receiver: ObjectValue, initializers: readonly FunctionObject[]): void {
  // 1. each is called with no argument, in the order in which they were added
  for (const initializer of initializers) Call(initializer, receiver);
}
