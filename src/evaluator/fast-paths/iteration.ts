/** Loops, on the values of their expressions and with environments that are copied. */

import type {
  DoWhileStatement,
  ForStatement,
  Statement,
  VariableDeclaration,
  WhileStatement,
} from '../../parser/index.ts';
import {
  abruptCompletion,
  agent,
  ArrayObject,
  completionValue,
  type DeclarativeEnvironment,
  type Environment,
  type Evaluator,
  isAbrupt,
  isDone,
  isEmpty,
  IteratorClose,
  type IteratorRecord,
  IteratorStepValue,
  propagate,
  type StatementResult,
  type ThrowCompletion,
  ToBoolean,
  UpdateEmpty,
  type Value,
} from '../../spec/index.ts';
import { evaluateValue } from '../expressions/dispatch.ts';
import { at } from '../position.ts';
import { evaluateStatement } from '../statements/dispatch.ts';
import type { ForInIterator } from '../statements/for-in-iterator.ts';
import type { IterationKind } from '../statements/for-in-of.ts';
import { LoopContinues } from '../statements/loops.ts';
import { bindPattern } from './patterns.ts';
import { environmentFrom, type ScopeTemplate } from './scopes.ts';
import { declareVariables } from './statements.ts';

function latestValue(result: StatementResult, previous: Value): Value {
  const value = completionValue(result);
  return isEmpty(value) ? previous : value;
}

/** The turns of a `for`, a `while` or a `do`. `copiesScope` is whether each gets bindings of its own. */
export function* repeat(
  node: ForStatement | WhileStatement | DoWhileStatement,
  copiesScope: boolean,
  labelSet: readonly string[],
): Evaluator<StatementResult> {
  const { test, body } = node;
  const update = node.type === 'ForStatement' ? node.update : undefined;
  let iterationResult: Value = undefined;
  if (copiesScope) copyScope();
  if (test && node.type !== 'DoWhileStatement' && !ToBoolean(yield* evaluateValue(test))) return undefined;
  do {
    const result = yield* evaluateStatement(body);
    if (isAbrupt(result) && !LoopContinues(result, labelSet)) return UpdateEmpty(result, iterationResult);
    iterationResult = latestValue(result, iterationResult);
    if (copiesScope) copyScope();
    if (update) yield* evaluateValue(update);
  } while (!test || ToBoolean(yield* evaluateValue(test)));
  return iterationResult;
}

/** CreatePerIterationEnvironment. */
function copyScope(): void {
  const env = agent.running.lexicalEnvironment as DeclarativeEnvironment;
  agent.running.lexicalEnvironment = environmentFrom(env, env.outerEnv as Environment);
}

/** A `for` with a `let` or a `const`. If no function is made in it, nothing can tell its turns' bindings apart. */
export function* loopInScope(
  node: ForStatement,
  template: ScopeTemplate,
  labelSet: readonly string[],
): Evaluator<StatementResult> {
  const context = agent.running;
  const oldEnv = context.lexicalEnvironment;
  const declaration = node.init as VariableDeclaration;
  context.lexicalEnvironment = environmentFrom(template, oldEnv);
  try {
    yield* declareVariables(declaration);
    return yield* repeat(node, node.hasClosures && declaration.kind === 'let', labelSet);
  } finally {
    context.lexicalEnvironment = oldEnv;
  }
}

/** ForIn/OfBodyEvaluation, for a for-in or a synchronous for-of that declares its variables. A `var` has no template. */
export function* loopOverValues(
  lhs: VariableDeclaration,
  template: ScopeTemplate | undefined,
  stmt: Statement,
  iteratorRecord: IteratorRecord,
  iterationKind: IterationKind,
  labelSet: readonly string[],
): Evaluator<StatementResult> {
  const context = agent.running;
  const oldEnv = context.lexicalEnvironment;
  const { id } = lhs.declarations[0];
  let iterationResult: Value = undefined;
  for (;;) {
    at(lhs);
    const next = IteratorStepValue(iteratorRecord);
    if (isDone(next)) return iterationResult;
    const env = template && (context.lexicalEnvironment = environmentFrom(template, oldEnv));
    let result: StatementResult;
    try {
      if (env !== undefined && id.type === 'Identifier') env.values[0] = next;
      else yield* bindPattern(id, next, env);
      result = yield* evaluateStatement(stmt);
    } catch (caught) {
      context.lexicalEnvironment = oldEnv;
      return leaveLoop(iteratorRecord, iterationKind, abruptCompletion(caught));
    }
    context.lexicalEnvironment = oldEnv;
    if (!LoopContinues(result, labelSet))
      return leaveLoop(iteratorRecord, iterationKind, UpdateEmpty(result, iterationResult));
    iterationResult = latestValue(result, iterationResult);
  }
}

function leaveLoop(
  iteratorRecord: IteratorRecord,
  iterationKind: IterationKind,
  status: StatementResult | ThrowCompletion,
): StatementResult {
  return iterationKind === 'enumerate' ? propagate(status) : IteratorClose(iteratorRecord, status);
}

/** Whether a for-in is through with its object, and the prototypes certainly have no key to add. */
export function hasNoMoreKeys({ object, objectWasVisited, remainingKeys }: ForInIterator): boolean {
  if (!objectWasVisited || remainingKeys.length > 0 || object.shape.isExotic) return false;
  for (let holder = object.prototype; holder !== null; holder = holder.prototype) {
    const { shape } = holder;
    if (shape.isExotic || shape.enumerableNames().length > 0 || (holder instanceof ArrayObject && holder.length > 0))
      return false;
  }
  return true;
}
