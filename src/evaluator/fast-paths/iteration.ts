/** Loops that declare a `let` or a `const`. */

import type { ForStatement, Statement, VariableDeclaration } from '../../parser/index.ts';
import {
  abruptCompletion,
  agent,
  type Evaluator,
  isDone,
  type IteratorRecord,
  IteratorStepValue,
  type StatementResult,
  UpdateEmpty,
  type Value,
} from '../../spec/index.ts';
import { BindingInitialization } from '../patterns/binding.ts';
import { at } from '../position.ts';
import { Evaluation_Declaration } from '../statements/declarations.ts';
import { evaluateStatement } from '../statements/dispatch.ts';
import { type IterationKind, leaveLoop } from '../statements/for-in-of.ts';
import { ForBodyEvaluation, latestValue, LoopContinues } from '../statements/loops.ts';
import { environmentFrom, type ScopeTemplate } from './scopes.ts';

/** A `for` in which no function is made, so that nothing can tell one iteration's bindings from the next one's. */
export function* loopInOneEnvironment(
  node: ForStatement,
  template: ScopeTemplate,
  labelSet: readonly string[],
): Evaluator<StatementResult> {
  const context = agent.running;
  const oldEnv = context.lexicalEnvironment;
  context.lexicalEnvironment = environmentFrom(template, oldEnv);
  try {
    yield* Evaluation_Declaration(node.init as VariableDeclaration);
    return yield* ForBodyEvaluation(node, [], labelSet);
  } finally {
    context.lexicalEnvironment = oldEnv;
  }
}

/** ForIn/OfBodyEvaluation, for a for-in or a synchronous for-of. */
export function* loopOverValues(
  lhs: VariableDeclaration,
  template: ScopeTemplate,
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
    const env = (context.lexicalEnvironment = environmentFrom(template, oldEnv));
    let result: StatementResult;
    try {
      if (id.type === 'Identifier') env.values[0] = next;
      else yield* BindingInitialization(id, next, env);
      result = yield* evaluateStatement(stmt);
    } catch (caught) {
      context.lexicalEnvironment = oldEnv;
      return yield* leaveLoop(iteratorRecord, iterationKind, abruptCompletion(caught));
    }
    context.lexicalEnvironment = oldEnv;
    if (!LoopContinues(result, labelSet)) {
      return yield* leaveLoop(iteratorRecord, iterationKind, UpdateEmpty(result, iterationResult));
    }
    iterationResult = latestValue(result, iterationResult);
  }
}
