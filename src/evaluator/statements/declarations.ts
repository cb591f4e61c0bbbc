import {
  type Expression,
  type FunctionDeclaration,
  type Identifier,
  IsAnonymousFunctionDefinition,
  type VariableDeclaration,
  type VariableDeclarator,
} from '../../parser/index.ts';
import {
  AddDisposableResource,
  agent,
  assert,
  DeclarativeEnvironment,
  type DisposeKind,
  type Empty,
  EMPTY,
  type Evaluator,
  fastPaths,
  GetValue,
  InitializeReferencedBinding,
  PutValue,
  type Reference,
  ResolveBinding,
  type Value,
} from '../../spec/index.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { NamedEvaluation } from '../expressions/naming.ts';
import { declareVariables } from '../fast-paths/statements.ts';
import { BindingInitialization } from '../patterns/binding.ts';
import { at } from '../position.ts';

export type BindingEvaluationKind = 'normal' | DisposeKind;

/**
 * @covers sec-static-semantics-isusingdeclaration
 * @covers sec-static-semantics-isawaitusingdeclaration
 */
export function bindingKindOf(kind: VariableDeclaration['kind']): BindingEvaluationKind {
  if (kind === 'using') return 'sync-dispose';
  return kind === 'await using' ? 'async-dispose' : 'normal';
}

/** AddDisposableResource, on the stack of the environment that holds the binding. */
export function addResourceFor(lhs: Reference, value: Value, kind: DisposeKind): void {
  const { base } = lhs;
  assert(base instanceof DeclarativeEnvironment);
  AddDisposableResource((base.disposableResourceStack ??= []), value, kind);
}

export function* Evaluation_Declaration(node: VariableDeclaration): Evaluator<Empty> {
  if (node.kind === 'var') return yield* Evaluation_VariableStatement(node);
  if (node.kind === 'using') return yield* Evaluation_Using(node);
  return node.kind === 'await using' ? yield* Evaluation_AwaitUsing(node) : yield* Evaluation_LetOrConst(node);
}

/**
 * @spec sec-let-and-const-declarations-runtime-semantics-evaluation LexicalDeclaration : LetOrConst BindingList ;
 * @shortcut evaluator/fast-paths/statements.ts
 */
function* Evaluation_LetOrConst(node: VariableDeclaration): Evaluator<Empty> {
  // 1.
  yield* BindingEvaluation(node.declarations, 'normal');
  // 2.
  return EMPTY;
}

/**
 * @spec sec-let-and-const-declarations-runtime-semantics-evaluation UsingDeclaration : using BindingList ;
 * @shortcut evaluator/fast-paths/statements.ts
 */
function* Evaluation_Using(node: VariableDeclaration): Evaluator<Empty> {
  // 1.
  yield* BindingEvaluation(node.declarations, 'sync-dispose');
  // 2.
  return EMPTY;
}

/**
 * @spec sec-let-and-const-declarations-runtime-semantics-evaluation AwaitUsingDeclaration : CoverAwaitExpressionAndAwaitUsingDeclarationHead BindingList ;
 * @shortcut evaluator/fast-paths/statements.ts
 */
function* Evaluation_AwaitUsing(node: VariableDeclaration): Evaluator<Empty> {
  // 1.
  yield* BindingEvaluation(node.declarations, 'async-dispose');
  // 2.
  return EMPTY;
}

function* BindingEvaluation(list: readonly VariableDeclarator[], kind: BindingEvaluationKind): Evaluator<void> {
  return list.length > 1 ? yield* BindingEvaluation_List(list, kind) : yield* BindingEvaluation_Binding(list[0], kind);
}

/**
 * @spec sec-bindingevaluation BindingList : BindingList , LexicalBinding
 * @shortcut evaluator/fast-paths/statements.ts
 */
function* BindingEvaluation_List(list: readonly VariableDeclarator[], kind: BindingEvaluationKind): Evaluator<void> {
  const last = list.length - 1;
  // 1.
  for (let index = 0; index < last; index++) yield* BindingEvaluation_Binding(list[index], kind);
  // 2.
  yield* BindingEvaluation_Binding(list[last], kind);
}

export function* BindingEvaluation_Binding(node: VariableDeclarator, kind: BindingEvaluationKind): Evaluator<void> {
  if (node.id.type !== 'Identifier') return yield* BindingEvaluation_Pattern(node);
  return node.init ? yield* BindingEvaluation_Initialized(node, kind) : BindingEvaluation_Bare(node.id);
}

/**
 * @spec sec-bindingevaluation LexicalBinding : BindingIdentifier
 * @shortcut evaluator/fast-paths/statements.ts
 */
function BindingEvaluation_Bare(node: Identifier): void {
  // 1-2.
  const lhs = ResolveBinding(node.name, node.strict);
  // 3-4. only now does it hold undefined; until here, using it was an error
  InitializeReferencedBinding(lhs, undefined);
}

/**
 * @spec sec-bindingevaluation LexicalBinding : BindingIdentifier Initializer
 * @shortcut evaluator/fast-paths/statements.ts
 */
function* BindingEvaluation_Initialized(node: VariableDeclarator, kind: BindingEvaluationKind): Evaluator<void> {
  const initializer = node.init as Expression;
  let value: Value;
  // 1.
  const bindingId = (node.id as Identifier).name;
  // 2. the variable was made when its scope was entered
  const lhs = ResolveBinding(bindingId, node.id.strict);
  // 3. only an anonymous function or class takes its name from the variable
  if (IsAnonymousFunctionDefinition(initializer)) {
    // 3.a.
    value = yield* NamedEvaluation(initializer, bindingId);
  } else {
    // 4.
    // 4.a.
    const rhs = yield* Evaluation(initializer);
    // 4.b.
    value = GetValue(rhs);
  }
  at(node);
  // 5.
  if (kind !== 'normal') {
    // 5.a-d. it is disposed of when its scope ends
    addResourceFor(lhs, value, kind);
  }
  // 6-7. the temporal dead zone ends here
  InitializeReferencedBinding(lhs, value);
}

/**
 * @spec sec-bindingevaluation LexicalBinding : BindingPattern
 * @shortcut evaluator/fast-paths/statements.ts
 */
function* BindingEvaluation_Pattern(node: VariableDeclarator): Evaluator<void> {
  // 1.
  // 2.
  const rhs = yield* Evaluation(node.init as Expression);
  // 3.
  const value = GetValue(rhs);
  // 4-5.
  yield* BindingInitialization(node.id, value, agent.running.lexicalEnvironment);
}

/**
 * @spec sec-variable-statement-runtime-semantics-evaluation VariableStatement : var VariableDeclarationList ;
 * @shortcut evaluator/fast-paths/statements.ts
 */
function* Evaluation_VariableStatement(node: VariableDeclaration): Evaluator<Empty> {
  // 1.
  yield* Evaluation_VariableDeclarationList(node);
  // 2.
  return EMPTY;
}

export function* Evaluation_VariableDeclarationList(node: VariableDeclaration): Evaluator<unknown> {
  if (fastPaths) return yield* declareVariables(node);
  const list = node.declarations;
  return list.length > 1 ? yield* Evaluation_SeveralVariables(list) : yield* Evaluation_VariableDeclaration(list[0]);
}

/**
 * @spec sec-variable-statement-runtime-semantics-evaluation VariableDeclarationList : VariableDeclarationList , VariableDeclaration
 * @shortcut evaluator/fast-paths/statements.ts
 */
function* Evaluation_SeveralVariables(list: readonly VariableDeclarator[]): Evaluator<void> {
  const last = list.length - 1;
  // 1.
  for (let index = 0; index < last; index++) yield* Evaluation_VariableDeclaration(list[index]);
  // 2.
  yield* Evaluation_VariableDeclaration(list[last]);
}

function* Evaluation_VariableDeclaration(node: VariableDeclarator): Evaluator<void> {
  if (node.id.type !== 'Identifier') return yield* Evaluation_VariablePattern(node);
  return node.init ? yield* Evaluation_Variable(node) : Evaluation_BareVariable();
}

/**
 * @spec sec-variable-statement-runtime-semantics-evaluation VariableDeclaration : BindingIdentifier
 * @shortcut evaluator/fast-paths/statements.ts
 */
function Evaluation_BareVariable(): void {
  // 1. nothing happens here: the variable keeps the value that it has
}

/**
 * @spec sec-variable-statement-runtime-semantics-evaluation VariableDeclaration : BindingIdentifier Initializer
 * @shortcut evaluator/fast-paths/statements.ts
 */
export function* Evaluation_Variable(node: VariableDeclarator): Evaluator<void> {
  const initializer = node.init as Expression;
  let value: Value;
  // 1.
  const bindingId = (node.id as Identifier).name;
  // 2.
  const lhs = ResolveBinding(bindingId, node.id.strict);
  // 3. only an anonymous function or class takes its name from the variable
  if (IsAnonymousFunctionDefinition(initializer)) {
    // 3.a.
    value = yield* NamedEvaluation(initializer, bindingId);
  } else {
    // 4.
    // 4.a.
    const rhs = yield* Evaluation(initializer);
    // 4.b.
    value = GetValue(rhs);
  }
  at(node);
  // 5-6. an assignment: the binding was made on entry to the function or script
  PutValue(lhs, value);
}

/**
 * @spec sec-variable-statement-runtime-semantics-evaluation VariableDeclaration : BindingPattern
 * @shortcut evaluator/fast-paths/statements.ts
 */
function* Evaluation_VariablePattern(node: VariableDeclarator): Evaluator<void> {
  // 1.
  const rhs = yield* Evaluation(node.init as Expression);
  // 2.
  const rightValue = GetValue(rhs);
  // 3.
  yield* BindingInitialization(node.id, rightValue, undefined);
}

/** @spec sec-statement-semantics-runtime-semantics-evaluation #1 */
export function Evaluation_OtherHoistable(): Empty {
  // 1. the function was made when its scope was entered
  return EMPTY;
}

/** @spec sec-statement-semantics-runtime-semantics-evaluation HoistableDeclaration : FunctionDeclaration */
export function Evaluation_HoistableFunction(node: FunctionDeclaration): Empty {
  // 1.
  return Evaluation_FunctionDeclaration(node);
}

declare module 'acorn' {
  interface FunctionDeclaration {
    /** Steps that replace its Evaluation, if this function in a block has a `var` binding too. */
    copyToVar?: () => void;
  }
}

export function Evaluation_FunctionDeclaration(node: FunctionDeclaration): Empty {
  if (node.copyToVar === undefined) return node.id ? Evaluation_NamedFunction() : Evaluation_DefaultFunction();
  node.copyToVar();
  return EMPTY;
}

/** @spec sec-function-definitions-runtime-semantics-evaluation FunctionDeclaration : function BindingIdentifier ( FormalParameters ) { FunctionBody } */
function Evaluation_NamedFunction(): Empty {
  // 1. nothing is left to do: the function was made when its scope was entered
  return EMPTY;
}

/** @spec sec-function-definitions-runtime-semantics-evaluation FunctionDeclaration : function ( FormalParameters ) { FunctionBody } */
function Evaluation_DefaultFunction(): Empty {
  // 1. nothing is left to do: the function was made when its module was linked
  return EMPTY;
}
