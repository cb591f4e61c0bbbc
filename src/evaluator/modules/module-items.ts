/** The evaluation of a module's body, and of the declarations that only a module has. */

import {
  type AnonymousClassDeclaration,
  BoundNames,
  type ClassDeclaration,
  classFactsOf,
  type Declaration,
  DEFAULT_BINDING,
  type ExportNamedDeclaration,
  type Expression,
  type FunctionDeclaration,
  IsAnonymousFunctionDefinition,
  type ModuleDeclaration,
  type StatementListItem,
} from '../../parser/index.ts';
import {
  agent,
  type Empty,
  EMPTY,
  type Evaluator,
  GetValue,
  isEmpty,
  propagate,
  type StatementResult,
  ThrowCompletion,
  UpdateEmpty,
  type Value,
} from '../../spec/index.ts';
import { evaluateDefaultClassDeclaration } from '../classes/class-syntax.ts';
import { evaluateDecoratedDefaultClass } from '../decorators/class-syntax.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { NamedEvaluation } from '../expressions/naming.ts';
import { InitializeBoundName } from '../patterns/binding.ts';
import { disposeEnvironment } from '../statements/blocks.ts';
import { evaluateStatement } from '../statements/dispatch.ts';
import { Completion } from '../suspension.ts';
import type { ModuleEnvironment } from './module-environment.ts';
import type { SourceTextModuleRecord } from './source-text-module.ts';

/** Evaluation of a Module. What it throws is kept, with its place, which a rejected promise would lose. */
export function* Evaluation_Module(module: SourceTextModuleRecord): Evaluator<StatementResult> {
  const { body } = module.ecmaScriptCode;
  const result = body.length === 0 ? Evaluation_EmptyModule() : yield* Completion(Evaluation_ModuleBody(body));
  if (result instanceof ThrowCompletion) module.thrown = result;
  return propagate(result);
}

/** The steps of ExecuteModule dispose only when there is no top-level await, but test262 expects it either way. */
export function* evaluateAsyncModule(module: SourceTextModuleRecord): Evaluator<StatementResult> {
  const result = yield* Completion(Evaluation_Module(module));
  return propagate(yield* disposeEnvironment(module.environment as ModuleEnvironment, result));
}

/** @spec sec-module-semantics-runtime-semantics-evaluation Module : [empty] */
function Evaluation_EmptyModule(): Value {
  // 1.
  return undefined;
}

/** @spec sec-module-semantics-runtime-semantics-evaluation ModuleBody : ModuleItemList */
function* Evaluation_ModuleBody(items: readonly StatementListItem[]): Evaluator<StatementResult> {
  // 1.
  const result = items.length > 1 ? yield* Evaluation_ModuleItemList(items) : yield* evaluateStatement(items[0]);
  // 2.
  if (isEmpty(result)) {
    // 2.a.
    return undefined;
  }
  // 3.
  return result;
}

/**
 * The spec recurses over the list. Here steps 2 and 3 are repeated for each item after the first.
 * @spec sec-module-semantics-runtime-semantics-evaluation ModuleItemList : ModuleItemList ModuleItem
 */
function* Evaluation_ModuleItemList(items: readonly StatementListItem[]): Evaluator<StatementResult> {
  // 1.
  let sl = yield* evaluateStatement(items[0]);
  for (let index = 1; index < items.length; index++) {
    // 2.
    const s = yield* evaluateStatement(items[index]);
    // 3.
    sl = UpdateEmpty(s, sl as Value | Empty);
  }
  return sl;
}

/** Imports and exports are bound by linking. What is left to evaluate is the declaration or expression after `export`. */
export function* evaluateModuleDeclaration(node: ModuleDeclaration): Evaluator<StatementResult> {
  if (node.type === 'ImportDeclaration') return Evaluation_Import();
  if (node.type === 'ExportAllDeclaration' || !node.declaration) return Evaluation_ExportNames();
  if (node.type === 'ExportNamedDeclaration') {
    const { declaration } = node;
    const isVar = declaration?.type === 'VariableDeclaration' && declaration.kind === 'var';
    return isVar ? yield* Evaluation_ExportVar(node) : yield* Evaluation_ExportDeclaration(node);
  }
  const { declaration } = node;
  if (declaration.type === 'FunctionDeclaration')
    return yield* Evaluation_ExportDefaultFunction(declaration as FunctionDeclaration);
  if (declaration.type !== 'ClassDeclaration') return yield* Evaluation_ExportDefaultExpression(declaration);
  if (classFactsOf(declaration).needsDraft && declaration.extension === undefined) {
    return yield* Evaluation_ExportDefaultDecoratedClass(declaration);
  }
  return yield* Evaluation_ExportDefaultClass(declaration);
}

/** @spec sec-module-semantics-runtime-semantics-evaluation ModuleItem : ImportDeclaration */
function Evaluation_Import(): Empty {
  // 1. nothing is left to do: imports are bound before any statement runs, wherever they stand
  return EMPTY;
}

/** @spec sec-exports-runtime-semantics-evaluation #1 */
function Evaluation_ExportNames(): Empty {
  // 1. nothing is copied: an export is the variable itself
  return EMPTY;
}

/** @spec sec-exports-runtime-semantics-evaluation ExportDeclaration : export VariableStatement */
function* Evaluation_ExportVar(node: ExportNamedDeclaration): Evaluator<StatementResult> {
  // 1.
  return yield* evaluateStatement(node.declaration as Declaration);
}

/** @spec sec-exports-runtime-semantics-evaluation ExportDeclaration : export Declaration */
function* Evaluation_ExportDeclaration(node: ExportNamedDeclaration): Evaluator<StatementResult> {
  // 1.
  return yield* evaluateStatement(node.declaration as Declaration);
}

/** @spec sec-exports-runtime-semantics-evaluation ExportDeclaration : export default HoistableDeclaration */
function* Evaluation_ExportDefaultFunction(node: FunctionDeclaration): Evaluator<StatementResult> {
  // 1.
  return yield* evaluateStatement(node);
}

/** @spec sec-exports-runtime-semantics-evaluation ExportDeclaration : export default ClassDeclaration */
function* Evaluation_ExportDefaultClass(node: ClassDeclaration | AnonymousClassDeclaration): Evaluator<Empty> {
  // 1.
  const value = yield* evaluateDefaultClassDeclaration(node);
  // 2.
  const [className] = BoundNames(node);
  // 3. only a class without a name still needs a binding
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
  // 5. only a class without a name still needs a binding
  if (className === DEFAULT_BINDING) {
    // 5.a-b. importers get what the decorators returned
    initializeDefaultBinding(value);
  }
  // 6.
  return EMPTY;
}

/** @spec sec-exports-runtime-semantics-evaluation ExportDeclaration : export default AssignmentExpression ; */
function* Evaluation_ExportDefaultExpression(node: Expression): Evaluator<Empty> {
  let value: Value;
  // 1. only an anonymous function or class is given the name default
  if (IsAnonymousFunctionDefinition(node)) {
    // 1.a.
    value = yield* NamedEvaluation(node, 'default');
  } else {
    // 2.
    // 2.a.
    const rhs = yield* Evaluation(node);
    // 2.b.
    value = GetValue(rhs);
  }
  // 3-4. the value is exported, so importers do not see later changes to a variable named here
  initializeDefaultBinding(value);
  // 5.
  return EMPTY;
}

function initializeDefaultBinding(value: Value): void {
  InitializeBoundName({ name: DEFAULT_BINDING, strict: true }, value, agent.running.lexicalEnvironment);
}
