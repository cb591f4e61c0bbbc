/** The commonest statements, on the values of their expressions. */

import type {
  Expression,
  IfStatement,
  ReturnStatement,
  StatementListItem,
  SwitchStatement,
  ThrowStatement,
  VariableDeclaration,
} from '../../parser/index.ts';
import {
  agent,
  type Empty,
  EMPTY,
  type Evaluator,
  isAbrupt,
  isEmpty,
  IsStrictlyEqual,
  ReturnCompletion,
  type StatementResult,
  ThrowCompletion,
  ToBoolean,
  UpdateEmpty,
  type Value,
} from '../../spec/index.ts';
import { evaluateValue } from '../expressions/dispatch.ts';
import { evaluateNamed } from '../expressions/naming.ts';
import { Await } from '../generators/async-function.ts';
import { GetGeneratorKind } from '../generators/generator.ts';
import { at } from '../position.ts';
import { BindingEvaluation_Binding, bindingKindOf, Evaluation_Variable } from '../statements/declarations.ts';
import { dispatchStatement, evaluateStatement } from '../statements/dispatch.ts';
import { Evaluation_Try } from '../statements/try.ts';
import { suspendable } from '../suspension.ts';
import { environmentOf, isResolved, writeIdentifier } from './identifiers.ts';
import { bindPattern } from './patterns.ts';
import { runBlock } from './scopes.ts';

/** What has no case here takes the steps. */
export function* runStatement(node: StatementListItem): Evaluator<StatementResult> {
  at(node);
  switch (node.type) {
    case 'ExpressionStatement':
      return yield* evaluateValue(node.expression);
    case 'ReturnStatement':
      return yield* runReturn(node);
    case 'IfStatement':
      return yield* runIf(node);
    case 'VariableDeclaration':
      return yield* declareVariables(node);
    case 'BlockStatement':
      return yield* runBlock(node);
    case 'TryStatement':
      return yield* Evaluation_Try(node);
    case 'ThrowStatement':
      return yield* runThrow(node);
    default:
      return yield* dispatchStatement(node);
  }
}

export function* runStatements(items: readonly StatementListItem[]): Evaluator<StatementResult> {
  let value: Value | Empty = EMPTY;
  for (let index = 0; index < items.length; index++) {
    const result = yield* evaluateStatement(items[index]);
    if (isEmpty(result)) continue;
    if (isAbrupt(result)) return UpdateEmpty(result, value);
    value = result;
  }
  return value;
}

function* runReturn({ argument }: ReturnStatement): Evaluator<ReturnCompletion> {
  if (!argument) return new ReturnCompletion(undefined);
  const value = yield* evaluateValue(argument);
  return new ReturnCompletion(suspendable && GetGeneratorKind() === 'async' ? yield* Await(value) : value);
}

function* runThrow(node: ThrowStatement): Evaluator<never> {
  const value = yield* evaluateValue(node.argument);
  at(node);
  throw new ThrowCompletion(value);
}

function* runIf(node: IfStatement): Evaluator<StatementResult> {
  const branch = ToBoolean(yield* evaluateValue(node.test)) ? node.consequent : node.alternate;
  return branch ? UpdateEmpty(yield* evaluateStatement(branch), undefined) : undefined;
}

export function* declareVariables({ declarations, kind }: VariableDeclaration): Evaluator<Empty> {
  for (let index = 0; index < declarations.length; index++) {
    const declarator = declarations[index];
    const { id, init } = declarator;
    if (id.type !== 'Identifier') {
      const value = yield* evaluateValue(init as Expression);
      yield* bindPattern(id, value, kind === 'var' ? undefined : agent.running.lexicalEnvironment);
    } else if (kind !== 'var') {
      const env = kind === 'const' || kind === 'let' ? environmentOf(id) : undefined;
      if (env === undefined) yield* BindingEvaluation_Binding(declarator, bindingKindOf(kind));
      else env.values[id.slot] = init ? yield* evaluateNamed(init, id.name) : undefined;
    } else if (init) {
      if (isResolved(id)) writeIdentifier(id, yield* evaluateNamed(init, id.name), declarator);
      else yield* Evaluation_Variable(declarator);
    }
  }
  return EMPTY;
}

/** A `switch` that declares nothing. The cases are tried in source order, wherever `default` stands. */
export function* runSwitch({ discriminant, cases }: SwitchStatement): Evaluator<StatementResult> {
  const input = yield* evaluateValue(discriminant);
  let chosen = cases.length;
  for (let index = 0; index < cases.length; index++) {
    const { test } = cases[index];
    if (!test) {
      chosen = index;
    } else if (IsStrictlyEqual(input, yield* evaluateValue(test))) {
      chosen = index;
      break;
    }
  }
  let result: StatementResult = undefined;
  for (; chosen < cases.length && !isAbrupt(result); chosen++) {
    result = UpdateEmpty(yield* runStatements(cases[chosen].consequent), result);
  }
  return result;
}
