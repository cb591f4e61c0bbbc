import {
  type Expression,
  type ForInStatement,
  type ForOfStatement,
  type Identifier,
  IsDestructuring,
  lexicalScopeOf,
  type Statement,
  type VariableDeclaration,
} from '../../parser/index.ts';
import {
  type Abrupt,
  agent,
  Call,
  type DeclarativeEnvironment,
  EMPTY,
  type Evaluator,
  fastPaths,
  GetIterator,
  GetV,
  GetValue,
  isAbrupt,
  isNullish,
  IteratorClose,
  IteratorComplete,
  type IteratorRecord,
  IteratorValue,
  JumpCompletion,
  NewDeclarativeEnvironment,
  propagate,
  PutValue,
  requireObject,
  type StatementResult,
  ThrowCompletion,
  ToObject,
  unwrap,
  UpdateEmpty,
  type Value,
} from '../../spec/index.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { resolveIdentifier } from '../expressions/primary.ts';
import { rejectWebCompatTarget } from '../expressions/unary.ts';
import { loopOverValues } from '../fast-paths/iteration.ts';
import { templateOf } from '../fast-paths/scopes.ts';
import { AsyncIteratorClose } from '../generators/async-cleanup.ts';
import { Await } from '../generators/async-function.ts';
import { DestructuringAssignmentEvaluation } from '../patterns/assignment.ts';
import { BindingInitialization } from '../patterns/binding.ts';
import { at } from '../position.ts';
import { Completion } from '../suspension.ts';
import { createLexicalBindings, disposeEnvironment } from './blocks.ts';
import { addResourceFor, bindingKindOf, Evaluation_Declaration } from './declarations.ts';
import { evaluateStatement } from './dispatch.ts';
import { CreateForInIterator } from './for-in-iterator.ts';
import { latestValue, LoopContinues } from './loops.ts';

type ForInOfStatement = ForInStatement | ForOfStatement;
export type IterationKind = 'enumerate' | 'iterate' | 'async-iterate';

/**
 * @covers sec-runtime-semantics-forinofloopevaluation
 * @covers sec-initializers-in-forin-statement-heads
 */
export function* ForInOfLoopEvaluation(
  node: ForInOfStatement,
  labelSet: readonly string[],
): Evaluator<StatementResult> {
  const { left } = node;
  const declaration = left.type === 'VariableDeclaration' ? left : undefined;
  // Annex B allows `for (var x = 1 in obj)`.
  if (declaration?.declarations[0].init) yield* Evaluation_Declaration(declaration);
  const lexical = declaration !== undefined && declaration.kind !== 'var';
  const iterationKind = node.type === 'ForInStatement' ? 'enumerate' : node.await ? 'async-iterate' : 'iterate';
  const boundNames = lexical ? lexicalScopeOf(declaration).lexicalBindings.map(({ name }) => name) : [];
  const keyResult = yield* ForInOfHeadEvaluation(boundNames, node.right, iterationKind);
  return isAbrupt(keyResult)
    ? keyResult
    : yield* ForInOfBodyEvaluation(left, node.body, keyResult, iterationKind, labelSet);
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
  // 2. the loop's own names cannot be read in its head
  if (uninitializedBoundNames.length > 0) {
    // 2.a-b.
    const newEnv = NewDeclarativeEnvironment(oldEnv);
    // 2.c-c.
    for (const name of uninitializedBoundNames) newEnv.CreateMutableBinding(name, false);
    // 2.d.
    context.lexicalEnvironment = newEnv;
  }
  // 3.
  const exprRef = yield* Completion(Evaluation(expr));
  // 4.
  context.lexicalEnvironment = oldEnv;
  // 5.
  const exprValue = GetValue(unwrap(exprRef));
  at(expr);
  // 6.
  if (iterationKind === 'enumerate') {
    // 6.a-a. no error, and no iteration
    if (isNullish(exprValue)) return new JumpCompletion('break', undefined, EMPTY);
    // 6.b-c.
    const iterator = CreateForInIterator(ToObject(exprValue));
    // 6.d-e.
    return { iterator, nextMethod: GetV(iterator, 'next'), done: false };
  }
  // 7-10.
  return GetIterator(exprValue, iterationKind === 'async-iterate' ? 'async' : 'sync');
}

/** Assigns an iteration's value to the target of `for (x of …)` or `for (var x of …)`. */
function* assignIterationValue(lhs: ForInOfStatement['left'], nextValue: Value): Evaluator<void> {
  if (lhs.type === 'VariableDeclaration') {
    yield* BindingInitialization(lhs.declarations[0].id, nextValue, undefined);
  } else if (IsDestructuring(lhs)) {
    yield* DestructuringAssignmentEvaluation(lhs, nextValue);
  } else {
    const lhsRef = yield* Evaluation(lhs as Expression);
    rejectWebCompatTarget(lhs);
    PutValue(lhsRef, nextValue);
  }
}

/** @covers sec-runtime-semantics-fordeclarationbindinginitialization */
function* bindIterationValue(
  lhs: VariableDeclaration,
  nextValue: Value,
  iterationEnv: DeclarativeEnvironment,
): Evaluator<void> {
  const { id } = lhs.declarations[0];
  const declKind = bindingKindOf(lhs);
  if (declKind !== 'normal') addResourceFor(resolveIdentifier(id as Identifier), nextValue, declKind);
  yield* BindingInitialization(id, nextValue, iterationEnv);
}

/** Leaves the loop early, closing the iterator unless it enumerates keys. */
export function* leaveLoop(
  iteratorRecord: IteratorRecord,
  iterationKind: IterationKind,
  status: StatementResult | ThrowCompletion,
): Evaluator<StatementResult> {
  if (iterationKind === 'enumerate') return propagate(status);
  return iterationKind === 'iterate'
    ? IteratorClose(iteratorRecord, status)
    : yield* AsyncIteratorClose(iteratorRecord, status);
}

/**
 * @spec sec-runtime-semantics-forin-div-ofbodyevaluation-lhs-stmt-iterator-lhskind-labelset
 * @covers sec-runtime-semantics-fordeclarationbindinginstantiation
 */
function* ForInOfBodyEvaluation(
  lhs: ForInOfStatement['left'],
  stmt: Statement,
  iteratorRecord: IteratorRecord,
  iterationKind: IterationKind,
  labelSet: readonly string[],
): Evaluator<StatementResult> {
  if (fastPaths && lhs.type === 'VariableDeclaration' && lhs.kind !== 'var' && iterationKind !== 'async-iterate') {
    const template = templateOf(lexicalScopeOf(lhs));
    if (template !== null) return yield* loopOverValues(lhs, template, stmt, iteratorRecord, iterationKind, labelSet);
  }
  const context = agent.running;
  // 1-2.
  const oldEnv = context.lexicalEnvironment;
  // 3-7.
  let iterationResult: Value = undefined;
  // 8.
  for (;;) {
    let bound: Abrupt | void;
    let iterationEnv;
    at(lhs);
    // 8.a.
    let nextResult = Call(iteratorRecord.nextMethod, iteratorRecord.iterator);
    // 8.b.
    if (iterationKind === 'async-iterate') nextResult = yield* Await(nextResult);
    // 8.c.
    requireObject(nextResult, "an iterator's result");
    // 8.d.
    const done = IteratorComplete(nextResult);
    // 8.e.
    if (done) return iterationResult;
    // 8.f.
    const nextValue = IteratorValue(nextResult);
    // 8.g.
    if (lhs.type !== 'VariableDeclaration' || lhs.kind === 'var') {
      // 8.g.i-iii. the target is evaluated anew for each value
      bound = yield* Completion(assignIterationValue(lhs, nextValue));
    } else {
      // 8.h.
      // 8.h.i-iii. each iteration has its own bindings
      iterationEnv = NewDeclarativeEnvironment(oldEnv);
      // 8.h.iv.
      createLexicalBindings(lexicalScopeOf(lhs), iterationEnv);
      // 8.h.v.
      context.lexicalEnvironment = iterationEnv;
      // 8.h.vi-vii.
      bound = yield* Completion(bindIterationValue(lhs, nextValue, iterationEnv));
    }
    // 8.i.
    if (isAbrupt(bound)) {
      // 8.i.i-i.
      const status = iterationEnv === undefined ? bound : yield* Completion(disposeEnvironment(iterationEnv, bound));
      // 8.i.ii.
      context.lexicalEnvironment = oldEnv;
      // 8.i.iii-vi.
      return yield* leaveLoop(iteratorRecord, iterationKind, status);
    }
    // 8.j.
    let result = yield* Completion(evaluateStatement(stmt));
    // 8.k-k.
    if (iterationEnv?.disposableResourceStack !== undefined)
      result = yield* Completion(disposeEnvironment(iterationEnv, result));
    // 8.l.
    context.lexicalEnvironment = oldEnv;
    // 8.m.
    if (!LoopContinues(result, labelSet) || result instanceof ThrowCompletion) {
      // 8.m.i.
      const status = result instanceof ThrowCompletion ? result : UpdateEmpty(result, iterationResult);
      // 8.m.ii-v.
      return yield* leaveLoop(iteratorRecord, iterationKind, status);
    }
    // 8.n.
    iterationResult = latestValue(result, iterationResult);
  }
}
