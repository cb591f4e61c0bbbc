import { ClassElementEvaluation, ClassStaticBlockDefinition } from '../../evaluator/classes/class-elements.ts';
import type { ClassName } from '../../evaluator/classes/class-syntax.ts';
import { at } from '../../evaluator/position.ts';
import { classFactsOf, type ClassNode } from '../../parser/index.ts';
import { Call, ClassInstanceElements, type Evaluator, type PrivateName, type Value } from '../../spec/index.ts';
import { CreateBareClass } from '../shared/bare-class.ts';
import { UndecoratedElements } from '../shared/undecorated.ts';
import { hiddenMembers } from './hidden-members.ts';

function bindHiddenNames({ instanceFields, instanceMethods, statics }: UndecoratedElements): void {
  for (const variable of instanceFields) hiddenMembers.set(variable.name as PrivateName, variable);
  for (const method of [...instanceMethods, ...statics.privateMethods.values()]) hiddenMembers.set(method.key, method);
}

/** @dialect private-classes-11 */
export function* HiddenClassEvaluation(node: ClassNode, className: ClassName): Evaluator<Value> {
  const elements = new UndecoratedElements();
  // 1. the constructor and the prototype are made as ever
  const bare = yield* CreateBareClass(node, className);
  // 2. public methods are defined, and hidden ones are made but put on no object
  for (const element of classFactsOf(node).nonConstructorElements) {
    elements.add(element, yield* ClassElementEvaluation(element, bare.homeOf(element)));
  }
  at(node);
  // 3. the class's name and its hidden names can be used from here on
  bare.bindInnerName(bare.ctor);
  bindHiddenNames(elements);
  // 4. each instance will get the instance variables, as undefined
  bare.ctor.instanceElements = new ClassInstanceElements([], elements.instanceFields);
  // 5. the class initializer runs last, wherever it stands
  const [initializer] = elements.statics.fieldsAndBlocks;
  if (initializer instanceof ClassStaticBlockDefinition) Call(initializer.bodyFunction, bare.ctor);
  // 6. its instance variables go on each instance, and its hidden methods on no object
  return bare.ctor;
}
