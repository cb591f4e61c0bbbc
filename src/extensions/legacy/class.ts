/** Babel's legacy decorators, on a class. */

import { classFactsOf, type ClassNode, type MethodDefinition, type PropertyDefinition } from '../../parser/index.ts';
import {
  agent,
  type ClassFieldDefinition,
  type Evaluator,
  isEmpty,
  type ObjectValue,
  ToBoolean,
  type Value,
} from '../../spec/index.ts';
import { ClassElementEvaluation } from '../../evaluator/classes/class-elements.ts';
import type { ClassName } from '../../evaluator/classes/class-syntax.ts';
import type { DecoratorDefinition } from '../../evaluator/decorators/records.ts';
import { at } from '../../evaluator/position.ts';
import { CreateBareClass } from '../shared/bare-class.ts';
import { applyDecorator } from '../shared/decorators.ts';
import { createObject, fieldsAreConfigurable } from '../shared/descriptor-objects.ts';
import { exposeInitializer } from '../shared/elements.ts';
import { FinishUndecoratedClass, UndecoratedElements } from '../shared/undecorated.ts';
import { completeDecorators, hoistDecorators } from './hoisting.ts';
import { LegacyInstanceElements } from './instances.ts';
import { DecorateLegacyField, DecorateLegacyProperty } from './members.ts';

/** @dialect legacy */
export function* LegacyClassEvaluation(node: ClassNode, className: ClassName): Evaluator<Value> {
  const context = agent.running;
  const { lexicalEnvironment, privateEnvironment } = context;
  const members = classFactsOf(node).decoratedElements;
  const elements = new UndecoratedElements();
  // 1. outside the class and before it, every decorator is evaluated that is more than a name
  const hoisted = yield* hoistDecorators([node, ...members]);
  // 2. then the names among the class's own decorators are read
  const classDecorators = yield* completeDecorators(node, hoisted);
  // 3. the class is defined as if it had no decorators
  const bare = yield* CreateBareClass(node, className);
  // 4. so are its elements, in source order
  for (const element of classFactsOf(node).nonConstructorElements) {
    at(element);
    elements.add(element, yield* ClassElementEvaluation(element, bare.homeOf(element)));
  }
  // 5. a decorated instance field is left out of any instance that is made before its decorators have run
  const instances = new LegacyInstanceElements(elements.instanceMethods, elements.instanceFields);
  bare.ctor.instanceElements = instances;
  at(node);
  // 6. the static elements run
  FinishUndecoratedClass(bare, elements);
  context.lexicalEnvironment = lexicalEnvironment;
  context.privateEnvironment = privateEnvironment;
  // 7. the elements are decorated in source order, static or not
  for (const member of members) {
    // 7.a. the names among its decorators are read only now
    const decorators = yield* completeDecorators(member, hoisted);
    at(member);
    // 7.b. an instance field?
    if (member.type === 'PropertyDefinition' && !member.static) {
      // 7.b.1. it has no property yet, so its decorators get the prototype, and a descriptor with an initializer
      const field = instances.fieldOf(member);
      instances.describe(field, DecorateLegacyField(member, bare.prototype, describeField(field), decorators));
    } else {
      // 7.c. anything else is a property already
      DecorateLegacyProperty(member as MethodDefinition | PropertyDefinition, bare.homeOf(member), decorators);
    }
  }
  at(node);
  // 8. last, the class. Only the name outside it gets a replacement; the one inside stays the original
  return classDecorators.length === 0 ? bare.ctor : ApplyLegacyClassDecorators(bare.ctor, classDecorators);
}

function describeField({ initializer }: ClassFieldDefinition): ObjectValue {
  return createObject({
    configurable: fieldsAreConfigurable(),
    enumerable: true,
    writable: true,
    initializer: isEmpty(initializer) ? null : exposeInitializer(initializer),
  });
}

/** @dialect legacy */
function ApplyLegacyClassDecorators(target: Value, decorators: readonly DecoratorDefinition[]): Value {
  // 1. the decorator nearest to the class comes first
  for (const decoratorRecord of decorators) {
    // 1.a. it gets the class alone
    const result = applyDecorator(decoratorRecord, [target]);
    // 1.b. any truthy result replaces the class, even one that is no function
    if (ToBoolean(result)) target = result;
  }
  return target;
}
