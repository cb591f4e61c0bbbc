/** TypeScript's experimentalDecorators. */

import { classFactsOf, type ClassNode, type Decorator, IsStatic } from '../../parser/index.ts';
import { agent, ClassInstanceElements, type Evaluator, type Value } from '../../spec/index.ts';
import type { ClassName } from '../../evaluator/classes/class-syntax.ts';
import { at } from '../../evaluator/position.ts';
import { CreateBareClass } from '../shared/bare-class.ts';
import { evaluateDecorators } from '../shared/decorators.ts';
import { literalKeyOf, type Member } from '../shared/elements.ts';
import { FinishUndecoratedClass, UndecoratedElements } from '../shared/undecorated.ts';
import { ApplyTypeScriptClassDecorators, DecorateTypeScriptMember } from './application.ts';
import { defineElement } from './elements.ts';
import { decoratorsOfMember } from './accessor-pairs.ts';

/** @dialect typescript-legacy */
export function* TypeScriptClassEvaluation(node: ClassNode, className: ClassName): Evaluator<Value> {
  const context = agent.running;
  const { lexicalEnvironment, privateEnvironment } = context;
  const { constructorMethod, nonConstructorElements, decoratedElements } = classFactsOf(node);
  const ofConstructor: readonly Decorator[] = constructorMethod?.decorators ?? [];
  const isDecorated = node.decorators.length + ofConstructor.length > 0;
  const outerName = node.type === 'ClassDeclaration' ? node.id?.name : undefined;
  const members = decoratedElements.filter((element) => element !== constructorMethod);
  const elements = new UndecoratedElements();
  const computedKeys = new Map<Member, Value>();
  // 1. the class is defined as if it had no decorators; none of them is even evaluated yet
  const bare = yield* CreateBareClass(node, className, isDecorated);
  // 2. so are its elements, in source order; the computed key of a decorated one is remembered
  for (const element of nonConstructorElements) yield* defineElement(element, bare, elements, computedKeys);
  // 3. decorators never change what an instance gets: a field hides whatever its decorator puts on the prototype
  bare.ctor.instanceElements = new ClassInstanceElements(elements.instanceMethods, elements.instanceFields);
  bare.privateScope.origin.finalClass = bare.ctor;
  at(node);
  // 4. the static elements run
  FinishUndecoratedClass(bare, elements);
  context.lexicalEnvironment = lexicalEnvironment;
  // 5. the name outside the class is bound, so that decorators can use it
  if (outerName !== undefined) lexicalEnvironment.InitializeBinding(outerName, bare.ctor);
  // 6. the instance members are decorated in source order, and then the static ones
  for (const member of [...members.filter((each) => !IsStatic(each)), ...members.filter(IsStatic)]) {
    // 6.a. its decorators are evaluated, then those of its parameters. Of a getter and a setter, only the first to have decorators counts
    const decorators = yield* evaluateDecorators(decoratorsOfMember(member, nonConstructorElements));
    at(member);
    // 6.b. are there any?
    if (decorators.length > 0) {
      // 6.b.1. they are applied before the next member's are evaluated
      const key = member.computed ? computedKeys.get(member) : literalKeyOf(member);
      DecorateTypeScriptMember(member, bare.homeOf(member), key, decorators);
    }
  }
  at(node);
  // 7. is there no decorator on the class, or on a parameter of its constructor?
  if (!isDecorated) {
    // 7.a. then it is finished
    return bare.ctor;
  }
  context.privateEnvironment = privateEnvironment;
  // 8. those of the class are evaluated, then those of the parameters
  const ownDecorators = yield* evaluateDecorators(node.decorators);
  context.privateEnvironment = bare.privateScope;
  const parameterDecorators = yield* evaluateDecorators(ofConstructor);
  at(node);
  // 9. they are applied
  const finalClass = ApplyTypeScriptClassDecorators(bare.ctor, [...parameterDecorators, ...ownDecorators]);
  // 10. from now on the class's name means the result, inside the class as well as outside
  if (outerName !== undefined) {
    bare.scope.SetMutableBinding(outerName, finalClass, true);
    lexicalEnvironment.SetMutableBinding(outerName, finalClass, true);
  }
  return finalClass;
}
