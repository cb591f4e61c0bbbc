/** ForInOfLoopEvaluation, for each of its productions, and the head of the loop. */

import {
  BoundNames,
  type Expression,
  type ForInStatement,
  type ForOfStatement,
  type Identifier,
  IsAnonymousFunctionDefinition,
  type VariableDeclaration,
} from '../../parser/index.ts';
import {
  agent,
  EMPTY,
  type Evaluator,
  GetIterator,
  GetV,
  GetValue,
  isAbrupt,
  isNullish,
  type IteratorRecord,
  JumpCompletion,
  NewDeclarativeEnvironment,
  PutValue,
  ResolveBinding,
  type StatementResult,
  ToObject,
  unwrap,
  type Value,
} from '../../spec/index.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { NamedEvaluation } from '../expressions/naming.ts';
import { at } from '../position.ts';
import { Completion } from '../suspension.ts';
import { EnumerateObjectProperties } from './for-in-iterator.ts';
import { ForInOfBodyEvaluation } from './for-in-of-body.ts';

type ForInOfStatement = ForInStatement | ForOfStatement;
export type IterationKind = 'enumerate' | 'iterate' | 'async-iterate';
type Labels = readonly string[];

export function* ForInOfLoopEvaluation(node: ForInOfStatement, labelSet: Labels): Evaluator<StatementResult> {
  const { left } = node;
  if (left.type !== 'VariableDeclaration') {
    if (node.type === 'ForInStatement') return yield* ForInOfLoopEvaluation_TargetIn(node, labelSet);
    return node.await
      ? yield* ForInOfLoopEvaluation_AwaitTargetOf(node, labelSet)
      : yield* ForInOfLoopEvaluation_TargetOf(node, labelSet);
  }
  if (left.kind !== 'var') {
    if (node.type === 'ForInStatement') return yield* ForInOfLoopEvaluation_LexicalIn(node, labelSet);
    return node.await
      ? yield* ForInOfLoopEvaluation_AwaitLexicalOf(node, labelSet)
      : yield* ForInOfLoopEvaluation_LexicalOf(node, labelSet);
  }
  if (left.declarations[0].init) return yield* ForInOfLoopEvaluation_InitializedVarIn(node, labelSet);
  if (node.type === 'ForInStatement') return yield* ForInOfLoopEvaluation_VarIn(node, labelSet);
  return node.await
    ? yield* ForInOfLoopEvaluation_AwaitVarOf(node, labelSet)
    : yield* ForInOfLoopEvaluation_VarOf(node, labelSet);
}

/** @spec sec-runtime-semantics-forinofloopevaluation ForInOfStatement : for ( LeftHandSideExpression in Expression ) Statement */
function* ForInOfLoopEvaluation_TargetIn(node: ForInOfStatement, labelSet: Labels): Evaluator<StatementResult> {
  // 1-1.
  const keyResult = yield* ForInOfHeadEvaluation([], node.right, 'enumerate');
  if (isAbrupt(keyResult)) return keyResult;
  // 2.
  return yield* ForInOfBodyEvaluation(node.left, node.body, keyResult, 'enumerate', 'assignment', labelSet);
}

/** @spec sec-runtime-semantics-forinofloopevaluation ForInOfStatement : for ( var ForBinding in Expression ) Statement */
function* ForInOfLoopEvaluation_VarIn(node: ForInOfStatement, labelSet: Labels): Evaluator<StatementResult> {
  // 1-1.
  const keyResult = yield* ForInOfHeadEvaluation([], node.right, 'enumerate');
  if (isAbrupt(keyResult)) return keyResult;
  // 2.
  return yield* ForInOfBodyEvaluation(node.left, node.body, keyResult, 'enumerate', 'var-binding', labelSet);
}

/** @spec sec-runtime-semantics-forinofloopevaluation ForInOfStatement : for ( ForDeclaration in Expression ) Statement */
function* ForInOfLoopEvaluation_LexicalIn(node: ForInOfStatement, labelSet: Labels): Evaluator<StatementResult> {
  // 1-1.
  const keyResult = yield* ForInOfHeadEvaluation(BoundNames(node.left as VariableDeclaration), node.right, 'enumerate');
  if (isAbrupt(keyResult)) return keyResult;
  // 2.
  return yield* ForInOfBodyEvaluation(node.left, node.body, keyResult, 'enumerate', 'lexical-binding', labelSet);
}

/** @spec sec-runtime-semantics-forinofloopevaluation ForInOfStatement : for ( LeftHandSideExpression of AssignmentExpression ) Statement */
function* ForInOfLoopEvaluation_TargetOf(node: ForInOfStatement, labelSet: Labels): Evaluator<StatementResult> {
  // 1-1.
  const keyResult = yield* ForInOfHeadEvaluation([], node.right, 'iterate');
  if (isAbrupt(keyResult)) return keyResult;
  // 2.
  return yield* ForInOfBodyEvaluation(node.left, node.body, keyResult, 'iterate', 'assignment', labelSet);
}

/** @spec sec-runtime-semantics-forinofloopevaluation ForInOfStatement : for ( var ForBinding of AssignmentExpression ) Statement */
function* ForInOfLoopEvaluation_VarOf(node: ForInOfStatement, labelSet: Labels): Evaluator<StatementResult> {
  // 1-1.
  const keyResult = yield* ForInOfHeadEvaluation([], node.right, 'iterate');
  if (isAbrupt(keyResult)) return keyResult;
  // 2.
  return yield* ForInOfBodyEvaluation(node.left, node.body, keyResult, 'iterate', 'var-binding', labelSet);
}

/** @spec sec-runtime-semantics-forinofloopevaluation ForInOfStatement : for ( ForDeclaration of AssignmentExpression ) Statement */
function* ForInOfLoopEvaluation_LexicalOf(node: ForInOfStatement, labelSet: Labels): Evaluator<StatementResult> {
  // 1-1.
  const keyResult = yield* ForInOfHeadEvaluation(BoundNames(node.left as VariableDeclaration), node.right, 'iterate');
  if (isAbrupt(keyResult)) return keyResult;
  // 2.
  return yield* ForInOfBodyEvaluation(node.left, node.body, keyResult, 'iterate', 'lexical-binding', labelSet);
}

/** @spec sec-runtime-semantics-forinofloopevaluation ForInOfStatement : for await ( LeftHandSideExpression of AssignmentExpression ) Statement */
function* ForInOfLoopEvaluation_AwaitTargetOf(node: ForInOfStatement, labelSet: Labels): Evaluator<StatementResult> {
  // 1-1.
  const keyResult = yield* ForInOfHeadEvaluation([], node.right, 'async-iterate');
  if (isAbrupt(keyResult)) return keyResult;
  // 2.
  return yield* ForInOfBodyEvaluation(node.left, node.body, keyResult, 'iterate', 'assignment', labelSet, 'async');
}

/** @spec sec-runtime-semantics-forinofloopevaluation ForInOfStatement : for await ( var ForBinding of AssignmentExpression ) Statement */
function* ForInOfLoopEvaluation_AwaitVarOf(node: ForInOfStatement, labelSet: Labels): Evaluator<StatementResult> {
  // 1-1.
  const keyResult = yield* ForInOfHeadEvaluation([], node.right, 'async-iterate');
  if (isAbrupt(keyResult)) return keyResult;
  // 2.
  return yield* ForInOfBodyEvaluation(node.left, node.body, keyResult, 'iterate', 'var-binding', labelSet, 'async');
}

/** @spec sec-runtime-semantics-forinofloopevaluation ForInOfStatement : for await ( ForDeclaration of AssignmentExpression ) Statement */
function* ForInOfLoopEvaluation_AwaitLexicalOf(node: ForInOfStatement, labelSet: Labels): Evaluator<StatementResult> {
  // 1-1.
  const keyResult = yield* ForInOfHeadEvaluation(
    BoundNames(node.left as VariableDeclaration),
    node.right,
    'async-iterate',
  );
  if (isAbrupt(keyResult)) return keyResult;
  // 2.
  return yield* ForInOfBodyEvaluation(node.left, node.body, keyResult, 'iterate', 'lexical-binding', labelSet, 'async');
}

/**
 * The other algorithms of the clause are static semantics.
 * @spec sec-initializers-in-forin-statement-heads #7
 * @covers sec-initializers-in-forin-statement-heads
 */
function* ForInOfLoopEvaluation_InitializedVarIn(node: ForInOfStatement, labelSet: Labels): Evaluator<StatementResult> {
  const [declarator] = (node.left as VariableDeclaration).declarations;
  const initializer = declarator.init as Expression;
  let value: Value;
  // 1.
  const bindingId = (declarator.id as Identifier).name;
  // 2.
  const lhs = ResolveBinding(bindingId, node.strict);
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
  at(declarator);
  // 5. the variable keeps this value if there are no keys
  PutValue(lhs, value);
  // 6-6.
  const keyResult = yield* ForInOfHeadEvaluation([], node.right, 'enumerate');
  if (isAbrupt(keyResult)) return keyResult;
  // 7.
  return yield* ForInOfBodyEvaluation(node.left, node.body, keyResult, 'enumerate', 'var-binding', labelSet);
}

/** @spec sec-runtime-semantics-forinofheadevaluation */
function* ForInOfHeadEvaluation(
  uninitializedBoundNames: readonly string[],
  expr: Expression,
  iterationKind: IterationKind,
): Evaluator<IteratorRecord | JumpCompletion> {
  const context = agent.running;
  // 1.
  const oldEnv = context.lexicalEnvironment;
  // 2. a let or const of the loop cannot be read in its head, and hides an outer one there
  if (uninitializedBoundNames.length > 0) {
    // 2.a-b.
    const newEnv = NewDeclarativeEnvironment(oldEnv);
    // 2.c.
    for (const name of uninitializedBoundNames) {
      // 2.c.i.
      newEnv.CreateMutableBinding(name, false);
    }
    // 2.d.
    context.lexicalEnvironment = newEnv;
  }
  // 3. evaluated once, before the first turn
  const exprRef = yield* Completion(Evaluation(expr));
  // 4.
  context.lexicalEnvironment = oldEnv;
  // 5.
  const exprValue = GetValue(unwrap(exprRef));
  at(expr);
  // 6. for-in goes over keys, which are strings; for-of asks an iterator for values
  if (iterationKind === 'enumerate') {
    // 6.a. null and undefined are no error in a for-in
    if (isNullish(exprValue)) {
      // 6.a.i. the loop ends as if by `break`
      return new JumpCompletion('break', undefined, EMPTY);
    }
    // 6.b-c.
    const iterator = EnumerateObjectProperties(ToObject(exprValue));
    // 6.d-e.
    return { iterator, nextMethod: GetV(iterator, 'next'), done: false };
  }
  // 7-9.
  const iteratorKind = iterationKind === 'async-iterate' ? 'async' : 'sync';
  // 10.
  return GetIterator(exprValue, iteratorKind);
}
