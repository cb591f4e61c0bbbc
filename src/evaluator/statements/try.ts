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
  let catchResult;
  // 1.
  const blockResult = yield* completeBlock(node);
  // 2. only what is thrown while the block runs is caught, not what a callback or a promise throws later
  if (blockResult instanceof ThrowCompletion) catchResult = yield* CatchClauseEvaluation(node, blockResult.value);
  else {
    // 3.
    catchResult = blockResult;
  }
  // 4.
  return UpdateEmpty(catchResult, undefined);
}

/** @spec sec-try-statement-runtime-semantics-evaluation TryStatement : try Block Finally */
function* Evaluation_TryFinally(node: TryStatement): Evaluator<StatementResult> {
  // 1. a return or a throw is held back until the finally block has run
  const blockResult = yield* completeBlock(node);
  // 2.
  let finallyResult = yield* Completion(evaluateStatement(node.finalizer as BlockStatement));
  // 3. the earlier outcome stands, unless the finally block itself returns, throws or jumps
  if (!isAbrupt(finallyResult)) finallyResult = blockResult;
  // 4.
  return UpdateEmpty(propagate(finallyResult), undefined);
}

/** @spec sec-try-statement-runtime-semantics-evaluation TryStatement : try Block Catch Finally */
function* Evaluation_TryCatchFinally(node: TryStatement): Evaluator<StatementResult> {
  let catchResult;
  // 1. a return or a throw is held back until the finally block has run
  const blockResult = yield* completeBlock(node);
  // 2. only what is thrown while the block runs is caught, not what a callback or a promise throws later
  if (blockResult instanceof ThrowCompletion) {
    catchResult = yield* completeCatch(node, blockResult.value);
  } else {
    // 3.
    catchResult = blockResult;
  }
  // 4.
  let finallyResult = yield* Completion(evaluateStatement(node.finalizer as BlockStatement));
  // 5. the earlier outcome stands, unless the finally block itself returns, throws or jumps
  if (!isAbrupt(finallyResult)) finallyResult = catchResult;
  // 6.
  return UpdateEmpty(propagate(finallyResult), undefined);
}

/** When the host's stack runs out, an inner statement may miss the step that restores the scope. So it is done here. */
function* completeBlock(node: TryStatement): Evaluator<StatementResult | ThrowCompletion> {
  const context = agent.running;
  const scope = context.lexicalEnvironment;
  const result = yield* Completion(evaluateStatement(node.block));
  context.lexicalEnvironment = scope;
  return result;
}

/** The same for a catch clause, for the sake of the `finally` block after it. */
function* completeCatch(node: TryStatement, thrownValue: Value): Evaluator<StatementResult | ThrowCompletion> {
  const context = agent.running;
  const scope = context.lexicalEnvironment;
  const result = yield* Completion(CatchClauseEvaluation(node, thrownValue));
  context.lexicalEnvironment = scope;
  return result;
}

function* CatchClauseEvaluation(node: TryStatement, thrownValue: Value): Evaluator<StatementResult> {
  const handler = node.handler as CatchClause;
  return handler.param
    ? yield* CatchClauseEvaluation_Parameter(handler, thrownValue)
    : yield* CatchClauseEvaluation_Bare(handler);
}

/** @spec sec-runtime-semantics-catchclauseevaluation Catch : catch ( */
function* CatchClauseEvaluation_Parameter(node: CatchClause, thrownValue: Value): Evaluator<StatementResult> {
  const context = agent.running;
  const param = node.param as Pattern;
  // 1.
  const oldEnv = context.lexicalEnvironment;
  // 2. the parameter has a scope of its own, which hides an outer variable of that name
  const catchEnv = new CatchEnvironment(oldEnv);
  // 3.
  for (const argName of BoundNames(param)) {
    // 3.a.
    catchEnv.CreateMutableBinding(argName, false);
  }
  // 4.
  context.lexicalEnvironment = catchEnv;
  // 5.
  const status = yield* Completion(BindingInitialization(param, thrownValue, catchEnv));
  // 6. a pattern can fail, and its error then replaces the one that was caught
  if (isAbrupt(status)) {
    // 6.a.
    context.lexicalEnvironment = oldEnv;
    // 6.b.
    throw status;
  }
  // 7.
  const blockCompletion = yield* Completion(evaluateStatement(node.body));
  // 8.
  context.lexicalEnvironment = oldEnv;
  // 9.
  return propagate(blockCompletion);
}

/** @spec sec-runtime-semantics-catchclauseevaluation Catch : catch Block */
function* CatchClauseEvaluation_Bare(node: CatchClause): Evaluator<StatementResult> {
  // 1. the thrown value is dropped
  return yield* evaluateStatement(node.body);
}
