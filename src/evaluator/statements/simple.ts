import type {
  BreakStatement,
  ContinueStatement,
  ExpressionStatement,
  IfStatement,
  ReturnStatement,
  Statement,
  ThrowStatement,
  WithStatement,
} from '../../parser/index.ts';
import {
  agent,
  EMPTY,
  type Evaluator,
  JumpCompletion,
  NewObjectEnvironment,
  ReturnCompletion,
  type StatementResult,
  ThrowCompletion,
  ToBoolean,
  ToObject,
  UpdateEmpty,
  type Value,
} from '../../spec/index.ts';
import { evaluateValue } from '../expressions/dispatch.ts';
import { Await } from '../generators/async-function.ts';
import { GetGeneratorKind } from '../generators/generator.ts';
import { at } from '../position.ts';
import { suspendable } from '../suspension.ts';
import { evaluateStatement } from './dispatch.ts';

/** @spec sec-expression-statement-runtime-semantics-evaluation */
export function* Evaluation_ExpressionStatement(node: ExpressionStatement): Evaluator<Value> {
  // 1-2.
  return yield* evaluateValue(node.expression);
}

/** @spec sec-if-statement-runtime-semantics-evaluation IfStatement : if ( Expression ) Statement else Statement */
export function* Evaluation_IfElse(node: IfStatement): Evaluator<StatementResult> {
  // 1-2.
  const exprValue = ToBoolean(yield* evaluateValue(node.test));
  let stmtCompletion;
  // 3.
  if (exprValue) {
    // 3.a.
    stmtCompletion = yield* evaluateStatement(node.consequent);
  } else {
    // 4-4.
    stmtCompletion = yield* evaluateStatement(node.alternate as Statement);
  }
  // 5.
  return UpdateEmpty(stmtCompletion, undefined);
}

/** @spec sec-if-statement-runtime-semantics-evaluation IfStatement : if ( Expression ) Statement */
export function* Evaluation_If(node: IfStatement): Evaluator<StatementResult> {
  // 1-2.
  const exprValue = ToBoolean(yield* evaluateValue(node.test));
  // 3.
  if (!exprValue) return undefined;
  // 4.
  const stmtCompletion = yield* evaluateStatement(node.consequent);
  // 5.
  return UpdateEmpty(stmtCompletion, undefined);
}

/**
 * @covers sec-break-statement-runtime-semantics-evaluation
 * @covers sec-continue-statement-runtime-semantics-evaluation
 */
export function Evaluation_Jump(node: BreakStatement | ContinueStatement): JumpCompletion {
  return new JumpCompletion(node.type === 'BreakStatement' ? 'break' : 'continue', node.label?.name, EMPTY);
}

/**
 * @spec sec-return-statement-runtime-semantics-evaluation ReturnStatement : return Expression
 * @covers sec-return-statement-runtime-semantics-evaluation
 */
export function* Evaluation_Return(node: ReturnStatement): Evaluator<ReturnCompletion> {
  if (!node.argument) return new ReturnCompletion(undefined);
  // 1-2.
  let exprValue = yield* evaluateValue(node.argument);
  // 3. only an async generator awaits what it returns
  if (suspendable && GetGeneratorKind() === 'async') exprValue = yield* Await(exprValue);
  // 4.
  return new ReturnCompletion(exprValue);
}

/** @spec sec-throw-statement-runtime-semantics-evaluation */
export function* Evaluation_Throw(node: ThrowStatement): Evaluator<never> {
  // 1-2.
  const exprValue = yield* evaluateValue(node.argument);
  at(node);
  // 3.
  throw new ThrowCompletion(exprValue);
}

/** @spec sec-with-statement-runtime-semantics-evaluation */
export function* Evaluation_With(node: WithStatement): Evaluator<StatementResult> {
  const context = agent.running;
  // 1-2.
  const obj = ToObject(yield* evaluateValue(node.object));
  // 3.
  const oldEnv = context.lexicalEnvironment;
  // 4-5.
  context.lexicalEnvironment = NewObjectEnvironment(obj, true, oldEnv);
  let stmtCompletion;
  try {
    // 6.
    stmtCompletion = yield* evaluateStatement(node.body);
  } finally {
    // 7.
    context.lexicalEnvironment = oldEnv;
  }
  // 8.
  return UpdateEmpty(stmtCompletion, undefined);
}
