/** The draft's evaluation of class declarations and expressions. */

import type { AnonymousClassDeclaration, ClassDeclaration, ClassExpression, Identifier } from '../../parser/index.ts';
import { agent, type Empty, EMPTY, type Evaluator, type ObjectValue } from '../../spec/index.ts';
import type { ClassName } from '../classes/class-syntax.ts';
import { InitializeBoundName } from '../patterns/binding.ts';
import { ClassDefinitionEvaluation_Decorated } from './class-definition.ts';
import { DecoratorListEvaluation } from './evaluation.ts';
import type { DecoratorDefinition } from './records.ts';

/** @spec decorators#sec-class-definitions-runtime-semantics-evaluation ClassDeclaration */
export function* Evaluation_DecoratedClassDeclaration(node: ClassDeclaration): Evaluator<Empty> {
  let decorators: DecoratorDefinition[];
  // 1. class decorators, if any, are evaluated first, in the scope around the class
  if (node.decorators.length > 0) {
    decorators = yield* DecoratorListEvaluation(node.decorators);
  } else {
    // 2.
    decorators = [];
  }
  // 3.
  yield* BindingClassDeclarationEvaluation_Decorated(node, decorators);
  // 4.
  return EMPTY;
}

/** Erratum 6: the decorators count on whichever side of `export default` they stand. */
export function* evaluateDecoratedDefaultClass(
  node: ClassDeclaration | AnonymousClassDeclaration,
): Evaluator<ObjectValue> {
  const decorators = node.decorators.length > 0 ? yield* DecoratorListEvaluation(node.decorators) : [];
  return node.id
    ? yield* BindingClassDeclarationEvaluation_Decorated(node, decorators)
    : yield* BindingClassDeclarationEvaluation_DecoratedDefault(node, decorators);
}

/** @spec decorators#sec-runtime-semantics-bindingclassdeclarationevaluation ClassDeclaration : DecoratorList? class BindingIdentifier */
function* BindingClassDeclarationEvaluation_Decorated(
  node: ClassDeclaration,
  decorators: readonly DecoratorDefinition[],
): Evaluator<ObjectValue> {
  // 1.
  const className = node.id.name;
  // 2.
  const value = yield* ClassDefinitionEvaluation_Decorated(node, className, className, decorators);
  // 3. [erratum 12] the original class has its source text already, and a replacement keeps its own
  // 4.
  const env = agent.running.lexicalEnvironment;
  // 5. the outer name, too, refers to what the decorators returned
  InitializeBoundName(node.id, value, env);
  // 6.
  return value;
}

/** @spec decorators#sec-runtime-semantics-bindingclassdeclarationevaluation ClassDeclaration : DecoratorList? class ClassTail */
function* BindingClassDeclarationEvaluation_DecoratedDefault(
  node: AnonymousClassDeclaration,
  decorators: readonly DecoratorDefinition[],
): Evaluator<ObjectValue> {
  // 1.
  const value = yield* ClassDefinitionEvaluation_Decorated(node, undefined, 'default', decorators);
  // 2. [erratum 12] the original class has its source text already, and a replacement keeps its own
  // 3.
  return value;
}

export function* evaluateDecoratedClassExpression(
  node: ClassExpression,
  name: ClassName | undefined,
): Evaluator<ObjectValue> {
  if (node.id) return yield* Evaluation_DecoratedNamedClass(node, node.id);
  return name === undefined
    ? yield* Evaluation_DecoratedAnonymousClass(node)
    : yield* NamedEvaluation_DecoratedClass(node, name);
}

/** @spec decorators#sec-class-definitions-runtime-semantics-evaluation ClassExpression : DecoratorList? class ClassTail */
function* Evaluation_DecoratedAnonymousClass(node: ClassExpression): Evaluator<ObjectValue> {
  let decorators: DecoratorDefinition[];
  // 1. class decorators, if any, are evaluated first, in the scope around the class
  if (node.decorators.length > 0) {
    decorators = yield* DecoratorListEvaluation(node.decorators);
  } else {
    // 2.
    decorators = [];
  }
  // 3.
  const value = yield* ClassDefinitionEvaluation_Decorated(node, undefined, '', decorators);
  // 4. [erratum 12] the original class has its source text already, and a replacement keeps its own
  // 5.
  return value;
}

/** @spec decorators#sec-class-definitions-runtime-semantics-evaluation ClassExpression : DecoratorList? class BindingIdentifier */
function* Evaluation_DecoratedNamedClass(node: ClassExpression, id: Identifier): Evaluator<ObjectValue> {
  // 1.
  const className = id.name;
  let decorators: DecoratorDefinition[];
  // 2. class decorators, if any, are evaluated first, in the scope around the class
  if (node.decorators.length > 0) {
    decorators = yield* DecoratorListEvaluation(node.decorators);
  } else {
    // 3.
    decorators = [];
  }
  // 4.
  const value = yield* ClassDefinitionEvaluation_Decorated(node, className, className, decorators);
  // 5. [erratum 12] the original class has its source text already, and a replacement keeps its own
  // 6.
  return value;
}

/** @spec decorators#sec-runtime-semantics-namedevaluation ClassExpression */
function* NamedEvaluation_DecoratedClass(node: ClassExpression, name: ClassName): Evaluator<ObjectValue> {
  let decorators: DecoratorDefinition[];
  // 1. class decorators, if any, are evaluated first, in the scope around the class
  if (node.decorators.length > 0) {
    decorators = yield* DecoratorListEvaluation(node.decorators);
  } else {
    // 2.
    decorators = [];
  }
  // 3. the class gets the name, but no binding for it
  const value = yield* ClassDefinitionEvaluation_Decorated(node, undefined, name, decorators);
  // 4. [erratum 12] the original class has its source text already, and a replacement keeps its own
  // 5.
  return value;
}
