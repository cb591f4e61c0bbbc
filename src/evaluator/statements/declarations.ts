import type {
  Expression,
  FunctionDeclaration,
  Identifier,
  VariableDeclaration,
  VariableDeclarator,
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
  InitializeReferencedBinding,
  PutValue,
  type Reference,
  type Value,
} from '../../spec/index.ts';
import { evaluateValue } from '../expressions/dispatch.ts';
import { evaluateNamed } from '../expressions/naming.ts';
import { resolveIdentifier } from '../expressions/primary.ts';
import { environmentOf, isResolved, tryInitializeIdentifier, writeIdentifier } from '../fast-paths/identifiers.ts';
import { BindingInitialization } from '../patterns/binding.ts';
import { at } from '../position.ts';

export type BindingEvaluationKind = 'normal' | DisposeKind;

/**
 * @covers sec-static-semantics-isusingdeclaration
 * @covers sec-static-semantics-isawaitusingdeclaration
 */
export function bindingKindOf({ kind }: VariableDeclaration): BindingEvaluationKind {
  if (kind === 'using') return 'sync-dispose';
  return kind === 'await using' ? 'async-dispose' : 'normal';
}

/** AddDisposableResource, on the stack of the environment that holds the binding. */
export function addResourceFor(lhs: Reference, value: Value, kind: DisposeKind): void {
  const { base } = lhs;
  assert(base instanceof DeclarativeEnvironment);
  AddDisposableResource((base.disposableResourceStack ??= []), value, kind);
}

/**
 * @covers sec-let-and-const-declarations-runtime-semantics-evaluation
 * @covers sec-bindingevaluation
 * @covers sec-variable-statement-runtime-semantics-evaluation
 */
export function* Evaluation_Declaration(node: VariableDeclaration): Evaluator<Empty> {
  const { declarations } = node;
  for (let index = 0; index < declarations.length; index++) {
    const declarator = declarations[index];
    if (declarator.id.type !== 'Identifier') {
      if (node.kind === 'var') yield* Evaluation_VariablePattern(declarator);
      else yield* BindingEvaluation_Pattern(declarator);
    } else if (node.kind !== 'var') {
      if (declarator.init) yield* BindingEvaluation_Initialized(declarator, bindingKindOf(node));
      else BindingEvaluation_Bare(declarator.id);
    } else if (declarator.init) {
      yield* Evaluation_Variable(declarator);
    }
  }
  return EMPTY;
}

/** @spec sec-bindingevaluation LexicalBinding : BindingIdentifier */
function BindingEvaluation_Bare(node: Identifier): void {
  if (fastPaths && tryInitializeIdentifier(node, undefined)) return;
  // 1-2.
  const lhs = resolveIdentifier(node);
  // 3-4.
  InitializeReferencedBinding(lhs, undefined);
}

/** @spec sec-bindingevaluation LexicalBinding : BindingIdentifier Initializer */
function* BindingEvaluation_Initialized(node: VariableDeclarator, kind: BindingEvaluationKind): Evaluator<void> {
  const id = node.id as Identifier;
  const env = fastPaths && kind === 'normal' ? environmentOf(id) : undefined;
  if (fastPaths && env !== undefined) {
    env.values[id.slot] = yield* evaluateNamed(node.init as Expression, id.name);
    return;
  }
  // 1-2.
  const lhs = resolveIdentifier(id);
  // 3-4.
  const value = yield* evaluateNamed(node.init as Expression, id.name);
  at(node);
  // 5.
  if (kind !== 'normal') {
    // 5.a-d. it is disposed of when its scope ends
    addResourceFor(lhs, value, kind);
  }
  // 6-7.
  InitializeReferencedBinding(lhs, value);
}

/** @spec sec-bindingevaluation LexicalBinding : BindingPattern */
function* BindingEvaluation_Pattern(node: VariableDeclarator): Evaluator<void> {
  // 1-3.
  const value = yield* evaluateValue(node.init as Expression);
  // 4-5.
  yield* BindingInitialization(node.id, value, agent.running.lexicalEnvironment);
}

/** @spec sec-variable-statement-runtime-semantics-evaluation VariableDeclaration : BindingIdentifier Initializer */
function* Evaluation_Variable(node: VariableDeclarator): Evaluator<void> {
  const id = node.id as Identifier;
  if (fastPaths && isResolved(id))
    return writeIdentifier(id, yield* evaluateNamed(node.init as Expression, id.name), node);
  // 1-2.
  const lhs = resolveIdentifier(id);
  // 3-4.
  const value = yield* evaluateNamed(node.init as Expression, id.name);
  at(node);
  // 5-6. an assignment: the binding was made on entry to the function or script
  PutValue(lhs, value);
}

/** @spec sec-variable-statement-runtime-semantics-evaluation VariableDeclaration : BindingPattern */
function* Evaluation_VariablePattern(node: VariableDeclarator): Evaluator<void> {
  // 1-2.
  const rightValue = yield* evaluateValue(node.init as Expression);
  // 3.
  yield* BindingInitialization(node.id, rightValue, undefined);
}

declare module 'acorn' {
  interface FunctionDeclaration {
    /** Set by the declaration instantiation around it, if this function in a block has a `var` binding too. */
    copiesToVar?: boolean;
  }
}

/** Nothing, but in a block of sloppy code it may copy the function to the `var` of the same name. */
export function Evaluation_FunctionDeclaration(node: FunctionDeclaration): Empty {
  if (node.copiesToVar) {
    const { lexicalEnvironment, variableEnvironment } = agent.running;
    variableEnvironment.SetMutableBinding(node.id.name, lexicalEnvironment.GetBindingValue(node.id.name, false), false);
  }
  return EMPTY;
}
