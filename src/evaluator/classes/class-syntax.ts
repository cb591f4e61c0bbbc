/** The evaluation of class declarations and expressions. Each class goes to ECMA-262's algorithms, the draft's, or an extension's. */

import {
  type AnonymousClassDeclaration,
  type ClassDeclaration,
  type ClassExpression,
  classFactsOf,
  type Identifier,
} from '../../parser/index.ts';
import {
  agent,
  type Empty,
  EMPTY,
  type Evaluator,
  type ObjectValue,
  type PrivateName,
  type PropertyKey,
  type Value,
} from '../../spec/index.ts';
import { evaluateDecoratedClassExpression, Evaluation_DecoratedClassDeclaration } from '../decorators/class-syntax.ts';
import { evaluateExtendedClass } from '../extension-hooks.ts';
import { InitializeBoundName } from '../patterns/binding.ts';
import { ClassDefinitionEvaluation } from './class-definition.ts';

export type ClassName = PropertyKey | PrivateName;

export function* evaluateClassDeclaration(node: ClassDeclaration): Evaluator<Empty> {
  if (node.extension !== undefined) {
    yield* evaluateExtendedClass(node);
    return EMPTY;
  }
  return classFactsOf(node).needsDraft
    ? yield* Evaluation_DecoratedClassDeclaration(node)
    : yield* Evaluation_ClassDeclaration(node);
}

/** The class of an `export default class …` that is not the draft's, bound to its name if it has one. */
export function* evaluateDefaultClassDeclaration(node: ClassDeclaration | AnonymousClassDeclaration): Evaluator<Value> {
  if (node.extension !== undefined) return yield* evaluateExtendedClass(node, 'default');
  return node.id
    ? yield* BindingClassDeclarationEvaluation(node)
    : yield* BindingClassDeclarationEvaluation_Default(node);
}

/** With a `name`, this is the NamedEvaluation of an anonymous class. */
export function* evaluateClassExpression(node: ClassExpression, name?: ClassName): Evaluator<Value> {
  if (node.extension !== undefined) return yield* evaluateExtendedClass(node, name);
  if (classFactsOf(node).needsDraft) return yield* evaluateDecoratedClassExpression(node, name);
  if (node.id) return yield* Evaluation_NamedClassExpression(node, node.id);
  return name === undefined
    ? yield* Evaluation_AnonymousClassExpression(node)
    : yield* NamedEvaluation_Class(node, name);
}

/** @spec sec-class-definitions-runtime-semantics-evaluation ClassDeclaration */
function* Evaluation_ClassDeclaration(node: ClassDeclaration): Evaluator<Empty> {
  // 1.
  yield* BindingClassDeclarationEvaluation(node);
  // 2.
  return EMPTY;
}

/** @spec sec-runtime-semantics-bindingclassdeclarationevaluation ClassDeclaration : class BindingIdentifier */
function* BindingClassDeclarationEvaluation(node: ClassDeclaration): Evaluator<ObjectValue> {
  // 1.
  const className = node.id.name;
  // 2.
  const sourceText = node;
  // 3.
  const value = yield* ClassDefinitionEvaluation(node, className, className, sourceText);
  // 4.
  const envRecord = agent.running.lexicalEnvironment;
  // 5. only now can code outside the class use its name
  InitializeBoundName(node.id, value, envRecord);
  // 6.
  return value;
}

/** @spec sec-runtime-semantics-bindingclassdeclarationevaluation ClassDeclaration : class ClassTail */
function* BindingClassDeclarationEvaluation_Default(node: AnonymousClassDeclaration): Evaluator<ObjectValue> {
  // 1.
  const sourceText = node;
  // 2.
  return yield* ClassDefinitionEvaluation(node, undefined, 'default', sourceText);
}

/** @spec sec-class-definitions-runtime-semantics-evaluation ClassExpression : class ClassTail */
function* Evaluation_AnonymousClassExpression(node: ClassExpression): Evaluator<ObjectValue> {
  // 1.
  const sourceText = node;
  // 2.
  return yield* ClassDefinitionEvaluation(node, undefined, '', sourceText);
}

/** @spec sec-class-definitions-runtime-semantics-evaluation ClassExpression : class BindingIdentifier */
function* Evaluation_NamedClassExpression(node: ClassExpression, id: Identifier): Evaluator<ObjectValue> {
  // 1.
  const className = id.name;
  // 2.
  const sourceText = node;
  // 3. the name is bound inside the class only
  return yield* ClassDefinitionEvaluation(node, className, className, sourceText);
}

/** @spec sec-runtime-semantics-namedevaluation ClassExpression */
function* NamedEvaluation_Class(node: ClassExpression, name: ClassName): Evaluator<ObjectValue> {
  // 1.
  const sourceText = node;
  // 2. the class gets the name, but no binding for it
  return yield* ClassDefinitionEvaluation(node, undefined, name, sourceText);
}
