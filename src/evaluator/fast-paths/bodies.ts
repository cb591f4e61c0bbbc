/** The body of a function that has nothing to dispose of. */

import type { BlockStatement, Expression, FunctionNode } from '../../parser/index.ts';
import {
  type Arguments,
  type Evaluator,
  ReturnCompletion,
  type StatementResult,
  type Value,
} from '../../spec/index.ts';
import { evaluateValue } from '../expressions/dispatch.ts';
import { FunctionDeclarationInstantiation } from '../functions/declaration-instantiation.ts';
import type { ECMAScriptFunction } from '../functions/function-object.ts';
import { direct } from '../suspension.ts';
import { runStatements } from './statements.ts';

export function runBody(code: FunctionNode, func: ECMAScriptFunction, argList: Arguments): Value {
  FunctionDeclarationInstantiation(func, argList);
  if (code.expression) return direct(evaluateValue(code.body as Expression));
  const result = direct(runStatements((code.body as BlockStatement).body));
  return result instanceof ReturnCompletion ? result.value : undefined;
}

export function* runSuspendableBody({ body }: FunctionNode): Evaluator<StatementResult> {
  return body.type === 'BlockStatement' ? yield* runStatements(body.body) : yield* returnValueOf(body);
}

function* returnValueOf(node: Expression): Evaluator<ReturnCompletion> {
  return new ReturnCompletion(yield* evaluateValue(node));
}
