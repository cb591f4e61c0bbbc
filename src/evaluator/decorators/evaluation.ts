import type { Decorator } from '../../parser/index.ts';
import { type Evaluator, GetValue } from '../../spec/index.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { DecoratorDefinition } from './records.ts';
import { decoratorReceiverOf } from './switches.ts';

/** @spec decorators#sec-decoratorlistevaluation */
export function* DecoratorListEvaluation(list: readonly Decorator[]): Evaluator<DecoratorDefinition[]> {
  let leftValue: DecoratorDefinition[];
  // 1. decorator expressions are evaluated in source order
  if (list.length > 1) {
    // 1.a.
    leftValue = yield* DecoratorListEvaluation(list.slice(0, -1));
  } else {
    // 2.
    // 2.a.
    leftValue = [];
  }
  // 3.
  const rightValue = yield* DecoratorEvaluation(list[list.length - 1]);
  // 4. but they will be applied in the opposite order
  leftValue.unshift(rightValue);
  // 5.
  return leftValue;
}

function* DecoratorEvaluation(node: Decorator): Evaluator<DecoratorDefinition> {
  if (node.file.text[node.end - 1] !== ')') return yield* DecoratorEvaluation_Member(node);
  return node.expression.end === node.end
    ? yield* DecoratorEvaluation_Call(node)
    : yield* DecoratorEvaluation_Parenthesized(node);
}

/** @spec decorators#sec-decoratorevaluation Decorator : @ DecoratorMemberExpression */
function* DecoratorEvaluation_Member(node: Decorator): Evaluator<DecoratorDefinition> {
  // 1.
  const expr = node.expression;
  // 2.
  const ref = yield* Evaluation(expr);
  // 3.
  const value = GetValue(ref);
  // 4. [erratum 4] the receiver is what a call would get as this: for @a.b it is a
  // [decorator-this=undefined] the decorator will get undefined as this, even in @a.b
  return new DecoratorDefinition(value, decoratorReceiverOf(ref), node);
}

/** @spec decorators#sec-decoratorevaluation Decorator : @ DecoratorCallExpression */
function* DecoratorEvaluation_Call(node: Decorator): Evaluator<DecoratorDefinition> {
  // 1. [erratum 5] an ordinary call, never a tail call
  const expr = node.expression;
  // 2.
  const ref = yield* Evaluation(expr);
  // 3. what the call returns is the decorator
  const value = GetValue(ref);
  // 4. [erratum 4] the result of a call has no receiver
  return new DecoratorDefinition(value, undefined, node);
}

/** @spec decorators#sec-decoratorevaluation Decorator : @ DecoratorParenthesizedExpression */
function* DecoratorEvaluation_Parenthesized(node: Decorator): Evaluator<DecoratorDefinition> {
  // 1.
  const expr = node.expression;
  // 2.
  const ref = yield* Evaluation(expr);
  // 3.
  const value = GetValue(ref);
  // 4. [erratum 4] parentheses keep the receiver of @(a.b); a comma, as in @(0, a.b), loses it
  // [decorator-this=undefined] the decorator will get undefined as this, even in @a.b
  return new DecoratorDefinition(value, decoratorReceiverOf(ref), node);
}
