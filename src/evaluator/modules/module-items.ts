/** The evaluation of a module's body, and of the declarations that only a module has. */

import {
  type AnonymousClassDeclaration,
  BoundNames,
  type ClassDeclaration,
  classFactsOf,
  DEFAULT_BINDING,
  type Expression,
  type ModuleDeclaration,
} from '../../parser/index.ts';
import {
  agent,
  EMPTY,
  type Empty,
  type Evaluator,
  propagate,
  type StatementResult,
  ThrowCompletion,
  type Value,
} from '../../spec/index.ts';
import { evaluateDefaultClassDeclaration } from '../classes/class-syntax.ts';
import { evaluateDecoratedDefaultClass } from '../decorators/class-syntax.ts';
import { evaluateNamed } from '../expressions/naming.ts';
import { disposeEnvironment, Evaluation_StatementList } from '../statements/blocks.ts';
import { evaluateStatement } from '../statements/dispatch.ts';
import { Completion } from '../suspension.ts';
import type { ModuleEnvironment } from './module-environment.ts';
import type { SourceTextModuleRecord } from './source-text-module.ts';

/**
 * The body, and then the disposal of its top-level `using` declarations. The steps of ExecuteModule dispose only when
 * there is no top-level await, but test262 expects it either way.
 * @covers sec-module-semantics-runtime-semantics-evaluation
 */
export function* evaluateModuleBody(module: SourceTextModuleRecord): Evaluator<StatementResult> {
  const result = yield* Completion(Evaluation_StatementList(module.ecmaScriptCode.body));
  if (result instanceof ThrowCompletion) module.thrown = result;
  return propagate(yield* disposeEnvironment(module.environment as ModuleEnvironment, result));
}

/**
 * Imports and exports are bound by linking. What is left to evaluate is the declaration or expression after `export`.
 * @covers sec-exports-runtime-semantics-evaluation
 */
export function* evaluateModuleDeclaration(node: ModuleDeclaration): Evaluator<StatementResult> {
  if (node.type === 'ExportNamedDeclaration' && node.declaration) return yield* evaluateStatement(node.declaration);
  if (node.type !== 'ExportDefaultDeclaration') return EMPTY;
  const { declaration } = node;
  if (declaration.type === 'FunctionDeclaration') return EMPTY;
  if (declaration.type !== 'ClassDeclaration') return yield* Evaluation_ExportDefaultExpression(declaration);
  if (classFactsOf(declaration).needsDraft && declaration.extension === undefined) {
    return yield* Evaluation_ExportDefaultDecoratedClass(declaration);
  }
  return yield* Evaluation_ExportDefaultClass(declaration);
}

/** @spec sec-exports-runtime-semantics-evaluation ExportDeclaration : export default ClassDeclaration */
function* Evaluation_ExportDefaultClass(node: ClassDeclaration | AnonymousClassDeclaration): Evaluator<Empty> {
  // 1.
  const value = yield* evaluateDefaultClassDeclaration(node);
  // 2.
  const [className] = BoundNames(node);
  // 3. a class with a name has initialized its own binding
  if (className === DEFAULT_BINDING) {
    // 3.a-b.
    initializeDefaultBinding(value);
  }
  // 4.
  return EMPTY;
}

/** @spec decorators#sec-exports-runtime-semantics-evaluation ExportDeclaration : DecoratorList? export default ClassDeclaration */
function* Evaluation_ExportDefaultDecoratedClass(node: ClassDeclaration | AnonymousClassDeclaration): Evaluator<Empty> {
  // 1-3. [erratum 6] the decorators count on whichever side of export default they stand
  const value = yield* evaluateDecoratedDefaultClass(node);
  // 4.
  const [className] = BoundNames(node);
  // 5. a class with a name has initialized its own binding
  if (className === DEFAULT_BINDING) {
    // 5.a-b. importers get what the decorators returned
    initializeDefaultBinding(value);
  }
  // 6.
  return EMPTY;
}

/** @spec sec-exports-runtime-semantics-evaluation ExportDeclaration : export default AssignmentExpression ; */
function* Evaluation_ExportDefaultExpression(node: Expression): Evaluator<Empty> {
  // 1-2. an anonymous function or class is named default
  const value = yield* evaluateNamed(node, 'default');
  // 3-4.
  initializeDefaultBinding(value);
  // 5.
  return EMPTY;
}

function initializeDefaultBinding(value: Value): void {
  agent.running.lexicalEnvironment.InitializeBinding(DEFAULT_BINDING, value);
}
