import type {
  BreakStatement,
  ContinueStatement,
  Expression,
  ExpressionStatement,
  Identifier,
  IfStatement,
  ReturnStatement,
  Statement,
  ThrowStatement,
  WithStatement,
} from '../../parser/index.ts';
import {
  agent,
  type Empty,
  EMPTY,
  type Evaluator,
  GetValue,
  JumpCompletion,
  NewObjectEnvironment,
  propagate,
  ReturnCompletion,
  type StatementResult,
  ThrowCompletion,
  ToBoolean,
  ToObject,
  unreachable,
  UpdateEmpty,
  type Value,
} from '../../spec/index.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { Await } from '../generators/async-function.ts';
import { GetGeneratorKind } from '../generators/generator.ts';
import { at } from '../position.ts';
import { Completion } from '../suspension.ts';
import { evaluateStatement } from './dispatch.ts';

/**
 * @spec sec-expression-statement-runtime-semantics-evaluation
 * @shortcut evaluator/fast-paths/statements.ts
 */
export function* Evaluation_ExpressionStatement(node: ExpressionStatement): Evaluator<Value> {
  // 1.
  const exprRef = yield* Evaluation(node.expression);
  // 2.
  return GetValue(exprRef);
}

/** @spec sec-empty-statement-runtime-semantics-evaluation */
export function Evaluation_EmptyStatement(): Empty {
  // 1.
  return EMPTY;
}

/** @spec sec-debugger-statement-runtime-semantics-evaluation */
export function Evaluation_Debugger(): Empty {
  // 1. it acts only under a debugger, and this engine has none
  if (HAS_DEBUGGER) {
    // 1.a-b.
    return unreachable('a debugging action');
  }
  // 2.
  return EMPTY;
}

const HAS_DEBUGGER: boolean = false;

/**
 * @spec sec-if-statement-runtime-semantics-evaluation IfStatement : if ( Expression ) Statement else Statement
 * @shortcut evaluator/fast-paths/statements.ts
 */
export function* Evaluation_IfElse(node: IfStatement): Evaluator<StatementResult> {
  let stmtCompletion;
  // 1.
  const exprRef = yield* Evaluation(node.test);
  // 2. truthiness, which is not the same as `== true`
  const exprValue = ToBoolean(GetValue(exprRef));
  // 3.
  if (exprValue) {
    // 3.a.
    stmtCompletion = yield* evaluateStatement(node.consequent);
  } else {
    // 4.
    // 4.a.
    stmtCompletion = yield* evaluateStatement(node.alternate as Statement);
  }
  // 5.
  return UpdateEmpty(stmtCompletion, undefined);
}

/**
 * @spec sec-if-statement-runtime-semantics-evaluation IfStatement : if ( Expression ) Statement
 * @shortcut evaluator/fast-paths/statements.ts
 */
export function* Evaluation_If(node: IfStatement): Evaluator<StatementResult> {
  // 1.
  const exprRef = yield* Evaluation(node.test);
  // 2. truthiness, which is not the same as `== true`
  const exprValue = ToBoolean(GetValue(exprRef));
  // 3.
  if (!exprValue) return undefined;
  // 4.
  const stmtCompletion = yield* evaluateStatement(node.consequent);
  // 5.
  return UpdateEmpty(stmtCompletion, undefined);
}

/** @spec sec-break-statement-runtime-semantics-evaluation BreakStatement : break ; */
export function Evaluation_Break(): JumpCompletion {
  // 1.
  return new JumpCompletion('break', undefined, EMPTY);
}

/** @spec sec-break-statement-runtime-semantics-evaluation BreakStatement : break LabelIdentifier ; */
export function Evaluation_BreakToLabel(node: BreakStatement): JumpCompletion {
  // 1.
  const label = (node.label as Identifier).name;
  // 2. each statement on the way out passes it on, up to the one with this label
  return new JumpCompletion('break', label, EMPTY);
}

/** @spec sec-continue-statement-runtime-semantics-evaluation ContinueStatement : continue ; */
export function Evaluation_Continue(): JumpCompletion {
  // 1.
  return new JumpCompletion('continue', undefined, EMPTY);
}

/** @spec sec-continue-statement-runtime-semantics-evaluation ContinueStatement : continue LabelIdentifier ; */
export function Evaluation_ContinueToLabel(node: ContinueStatement): JumpCompletion {
  // 1.
  const label = (node.label as Identifier).name;
  // 2. each statement on the way out passes it on, up to the one with this label
  return new JumpCompletion('continue', label, EMPTY);
}

/**
 * @spec sec-return-statement-runtime-semantics-evaluation ReturnStatement : return ;
 * @shortcut evaluator/fast-paths/statements.ts
 */
export function Evaluation_BareReturn(): ReturnCompletion {
  // 1. also when a line break follows `return`, whatever stands on the next line
  return new ReturnCompletion(undefined);
}

/**
 * @spec sec-return-statement-runtime-semantics-evaluation ReturnStatement : return Expression
 * @shortcut evaluator/fast-paths/statements.ts
 */
export function* Evaluation_Return(node: ReturnStatement): Evaluator<ReturnCompletion> {
  // 1.
  const exprRef = yield* Evaluation(node.argument as Expression);
  // 2. the value is fixed here, before any `finally` block runs
  let exprValue = GetValue(exprRef);
  // 3. only an async generator awaits what it returns
  if (GetGeneratorKind() === 'async') exprValue = yield* Await(exprValue);
  // 4.
  return new ReturnCompletion(exprValue);
}

/**
 * @spec sec-throw-statement-runtime-semantics-evaluation
 * @shortcut evaluator/fast-paths/statements.ts
 */
export function* Evaluation_Throw(node: ThrowStatement): Evaluator<never> {
  // 1.
  const exprRef = yield* Evaluation(node.argument);
  // 2.
  const exprValue = GetValue(exprRef);
  at(node);
  // 3. any value can be thrown, not only an Error
  throw new ThrowCompletion(exprValue);
}

/** @spec sec-with-statement-runtime-semantics-evaluation */
export function* Evaluation_With(node: WithStatement): Evaluator<StatementResult> {
  const context = agent.running;
  // 1.
  const value = yield* Evaluation(node.object);
  // 2.
  const obj = ToObject(GetValue(value));
  // 3.
  const oldEnv = context.lexicalEnvironment;
  // 4-5. names are now looked for among the object's properties first
  context.lexicalEnvironment = NewObjectEnvironment(obj, true, oldEnv);
  // 6.
  const stmtCompletion = yield* Completion(evaluateStatement(node.body));
  // 7.
  context.lexicalEnvironment = oldEnv;
  // 8.
  return UpdateEmpty(propagate(stmtCompletion), undefined);
}
