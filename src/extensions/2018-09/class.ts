/** The decorators of September 2018, which rewrite a list of element descriptors before any element is defined. */

import { classFactsOf, type ClassNode, type MethodDefinition, type PropertyDefinition } from '../../parser/index.ts';
import {
  agent,
  DefinePropertyOrThrow,
  type Evaluator,
  type InstanceElements,
  type ObjectValue,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';
import type { ClassName } from '../../evaluator/classes/class-syntax.ts';
import { at } from '../../evaluator/position.ts';
import { CreateBareClass } from '../shared/bare-class.ts';
import { evaluateDecorators, type SuppliedFunction } from '../shared/decorators.ts';
import { DefineDescribedField, descriptorFrom } from '../shared/descriptor-objects.ts';
import { DecorateClassDescriptor, DecorateElementDescriptor, RunFinishers } from './application.ts';
import { DescribeElement, type Element, MergeMethods, TakenPlaces, type WrittenElement } from './elements.ts';

type Targets = Partial<Record<Element['placement'], ObjectValue>>;

/** @dialect 2018-09 */
export function* DescriptorClassEvaluation(node: ClassNode, className: ClassName): Evaluator<Value> {
  const instances = new OwnElements();
  const places = new TakenPlaces();
  const finishers: SuppliedFunction[] = [];
  const written: WrittenElement[] = [];
  // 1. the class's decorators are evaluated first, in the scope around it
  const classDecorators = yield* evaluateDecorators(node.decorators);
  // 2. the class is made, with nothing but its constructor; its inner name means that for good
  const bare = yield* CreateBareClass(node, className);
  bare.bindInnerName(bare.ctor);
  bare.ctor.instanceElements = instances;
  // 3. its elements are described in source order, and none is defined yet
  for (const element of classFactsOf(node).nonConstructorElements) {
    at(element);
    written.push(yield* DescribeElement(element as MethodDefinition | PropertyDefinition, bare.homeOf(element)));
  }
  // 4. a getter and a setter become one element
  const merged = MergeMethods(written);
  // 5. no two elements may share key and placement, even two plain fields
  for (const element of merged) places.take(element);
  // 6. the elements are decorated in source order, static or not; extras follow the element that brought them
  let elements: readonly Element[] = merged.flatMap((element) =>
    element.decorators.length === 0
      ? element
      : DecorateElementDescriptor(element, element.decorators, places, finishers),
  );
  at(node);
  // 7. the class's decorators see the whole list
  if (classDecorators.length > 0) elements = DecorateClassDescriptor(elements, classDecorators, finishers);
  // 8. from here on the class can be constructed, and each instance gets the elements placed "own"
  instances.elements = elements.filter(({ placement }) => placement === 'own');
  // 9. the others are defined now
  DefineDescribedElements(elements, { static: bare.ctor, prototype: bare.prototype });
  at(node);
  // 10. last, the finishers run
  return finishers.length === 0 ? bare.ctor : RunFinishers(bare.ctor, finishers);
}

class OwnElements implements InstanceElements {
  elements: readonly Element[] | undefined = undefined;

  initialize(obj: ObjectValue): void {
    if (this.elements === undefined) {
      throwTypeError('a class cannot be constructed while its decorators are running: do that in a finisher');
    }
    const context = agent.running;
    const { position } = context;
    DefineDescribedElements(this.elements, { own: obj });
    context.position = position;
  }
}

/** @dialect 2018-09 */
function DefineDescribedElements(elements: readonly Element[], targets: Targets): void {
  const ofKind = (wanted: Element['kind']): Element[] =>
    elements.filter(({ kind, placement }) => kind === wanted && placement in targets);
  // 1. all methods and accessors come first, each by its descriptor
  for (const element of ofKind('method')) {
    const { key, placement, descriptor, declaration } = element;
    DefinePropertyOrThrow(targets[placement] as ObjectValue, key, descriptorFrom(descriptor, declaration));
  }
  // 2. then the fields, in order
  for (const element of ofKind('field')) {
    at(element.declaration);
    DefineDescribedField(
      targets[element.placement] as ObjectValue,
      element.key,
      element.descriptor,
      element.initializer,
    );
  }
}
