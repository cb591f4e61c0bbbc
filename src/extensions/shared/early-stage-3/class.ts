/** The design as it stood from the end of 2021 until the draft's, with (value, context) already. */

import { classFactsOf, type ClassNode, IsStatic } from '../../../parser/index.ts';
import { agent, Call, type Evaluator, type FunctionObject, type ObjectValue, type Value } from '../../../spec/index.ts';
import { ClassStaticBlockDefinition } from '../../../evaluator/classes/class-elements.ts';
import type { ClassName } from '../../../evaluator/classes/class-syntax.ts';
import { DefineMethodProperty_Record } from '../../../evaluator/decorators/application.ts';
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
import { editionOf } from './edition.ts';

const isDefinition = (element: DraftClassElement): element is ClassElementDefinition =>
  element instanceof ClassElementDefinition;

/** @dialect 2023-05-and-2022-03 */
export function* EarlyStage3ClassEvaluation(node: ClassNode, className: ClassName): Evaluator<Value> {
  const dialect = node.extension as string;
  const edition = editionOf(dialect);
  const { nonConstructorElements, hasDecorators } = classFactsOf(node);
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
  // 5. a decorated class gets a place for its metadata, if the dialect has any
  const metadata = hasDecorators ? edition.createMetadata?.(parent) : undefined;
  // 6. static methods and accessors are decorated, then those of instances, static fields, and instance fields
  decorateElements(
    [
      { home: ctor, isStatic: true, elements: staticElements.filter(isDefinition), extraInitializers: ofStatics },
      { home: prototype, isStatic: false, elements: instanceElements, extraInitializers: ofInstances },
    ] satisfies Side[],
    metadata,
    dialect,
  );
  at(node);
  if (metadata !== undefined) edition.afterElementDecorators?.(bare, metadata);
  // 7. static private methods go on the original class
  InitializePrivateMethods(ctor, staticElements);
  // 8. last, the class is decorated, and its inner name means the result
  const finalClass =
    decorators.length === 0 ? ctor : DecorateEarlyClass(ctor, decorators, className, ofClass, metadata, dialect);
  if (decorators.length > 0) bare.bindInnerName(finalClass);
  bare.privateScope.origin.finalClass = finalClass;
  at(node);
  // 9. a replacement gets no static private methods
  // [static-private-methods=replacement] a replacement gets the static private methods too
  if (finalClass !== ctor && agent.semantics['static-private-methods'] === 'replacement') {
    InitializePrivateMethods(finalClass, staticElements);
  }
  // 10. any metadata becomes the class's Symbol.metadata
  if (metadata !== undefined) edition.afterClassDecorators?.(bare, metadata, finalClass);
  // 11. what the decorators of static elements added runs on the original class, even if it was replaced
  runExtraInitializers(ctor, ofStatics);
  // 12. static fields, auto-accessors and blocks run in source order, on the result
  for (const element of staticElements) {
    at(element.declaration);
    if (element instanceof ClassStaticBlockDefinition) Call(element.bodyFunction, finalClass);
    else if (element.kind === 'field' || element.kind === 'accessor') InitializeFieldOrAccessor(finalClass, element);
  }
  at(node);
  // 13. what the class's decorators added runs last: on the result, except that Babel's 2023-05 runs it on the original
  runExtraInitializers(edition.initializesOriginal ? ctor : finalClass, ofClass);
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
