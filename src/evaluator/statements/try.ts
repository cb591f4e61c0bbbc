import {
  type BlockStatement,
  BoundNames,
  type CatchClause,
  type Pattern,
  type TryStatement,
} from '../../parser/index.ts';
import {
  agent,
  CatchEnvironment,
  type Evaluator,
  isAbrupt,
  propagate,
  type StatementResult,
  ThrowCompletion,
  UpdateEmpty,
  type Value,
} from '../../spec/index.ts';
import { BindingInitialization } from '../patterns/binding.ts';
import { Completion } from '../suspension.ts';
import { evaluateStatement } from './dispatch.ts';

export function* Evaluation_Try(node: TryStatement): Evaluator<StatementResult> {
  if (!node.finalizer) return yield* Evaluation_TryCatch(node);
  return node.handler ? yield* Evaluation_TryCatchFinally(node) : yield* Evaluation_TryFinally(node);
}

/** @spec sec-try-statement-runtime-semantics-evaluation TryStatement : try Block Catch */
function* Evaluation_TryCatch(node: TryStatement): Evaluator<StatementResult> {
  // 1.
  const blockResult = yield* Completion(evaluateStatement(node.block));
  // 2-3.
  const catchResult =
    blockResult instanceof ThrowCompletion ? yield* evaluateCatch(node, blockResult.value) : blockResult;
  // 4.
  return UpdateEmpty(catchResult, undefined);
}

/** @spec sec-try-statement-runtime-semantics-evaluation TryStatement : try Block Finally */
function* Evaluation_TryFinally(node: TryStatement): Evaluator<StatementResult> {
  // 1.
  const blockResult = yield* Completion(evaluateStatement(node.block));
  // 2.
  const finallyResult = yield* evaluateStatement(node.finalizer as BlockStatement);
  // 3-4. a finally block that ends abruptly overrides the rest
  return UpdateEmpty(isAbrupt(finallyResult) ? finallyResult : propagate(blockResult), undefined);
}

/** @spec sec-try-statement-runtime-semantics-evaluation TryStatement : try Block Catch Finally */
function* Evaluation_TryCatchFinally(node: TryStatement): Evaluator<StatementResult> {
  // 1.
  let catchResult = yield* Completion(evaluateStatement(node.block));
  // 2-3.
  if (catchResult instanceof ThrowCompletion) {
    const thrownValue = catchResult.value;
    catchResult = yield* Completion(evaluateCatch(node, thrownValue));
  }
  // 4.
  const finallyResult = yield* evaluateStatement(node.finalizer as BlockStatement);
  // 5-6. a finally block that ends abruptly overrides the rest
  return UpdateEmpty(isAbrupt(finallyResult) ? finallyResult : propagate(catchResult), undefined);
}

/** @covers sec-runtime-semantics-catchclauseevaluation */
function* evaluateCatch(node: TryStatement, thrownValue: Value): Evaluator<StatementResult> {
  const handler = node.handler as CatchClause;
  return handler.param ? yield* CatchClauseEvaluation(handler, thrownValue) : yield* evaluateStatement(handler.body);
}

/** @spec sec-runtime-semantics-catchclauseevaluation Catch : catch ( */
function* CatchClauseEvaluation(node: CatchClause, thrownValue: Value): Evaluator<StatementResult> {
  const context = agent.running;
  const param = node.param as Pattern;
  // 1.
  const oldEnv = context.lexicalEnvironment;
  // 2.
  const catchEnv = new CatchEnvironment(oldEnv);
  // 3-3.
  for (const argName of BoundNames(param)) catchEnv.CreateMutableBinding(argName, false);
  // 4.
  context.lexicalEnvironment = catchEnv;
  try {
    // 5-6.
    yield* BindingInitialization(param, thrownValue, catchEnv);
    // 7.
    return yield* evaluateStatement(node.body);
  } finally {
    // 8-9.
    context.lexicalEnvironment = oldEnv;
  }
}
