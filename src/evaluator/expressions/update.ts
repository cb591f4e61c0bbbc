/** `++` and `--`. */

import { isWebCompatTarget, type UpdateExpression } from '../../parser/index.ts';
import { type Evaluator, GetValue, PutValue, ToNumeric, type Value } from '../../spec/index.ts';
import { throwCallAsTarget } from './assignment.ts';
import { Evaluation } from './dispatch.ts';

export function* Evaluation_Update(node: UpdateExpression): Evaluator<Value> {
  if (node.operator === '++')
    return node.prefix ? yield* Evaluation_PrefixIncrement(node) : yield* Evaluation_PostfixIncrement(node);
  return node.prefix ? yield* Evaluation_PrefixDecrement(node) : yield* Evaluation_PostfixDecrement(node);
}

/**
 * @spec sec-postfix-increment-operator-runtime-semantics-evaluation
 * @shortcut evaluator/fast-paths/assignments.ts
 */
function* Evaluation_PostfixIncrement(node: UpdateExpression): Evaluator<Value> {
  let newValue: number | bigint;
  // 1.
  const lhs = yield* Evaluation(node.argument);
  // 2. a call as the target is no syntax error in sloppy code, but fails once it has been made
  if (isWebCompatTarget(node.argument)) throwCallAsTarget();
  // 3. always arithmetic: a string becomes a number first
  const oldValue = ToNumeric(GetValue(lhs));
  // 4.
  if (typeof oldValue === 'number') {
    // 4.a.
    newValue = oldValue + 1;
  } else {
    // 5.
    // 5.a-b.
    newValue = oldValue + 1n;
  }
  // 6.
  PutValue(lhs, newValue);
  // 7. the value from before the change, but after the conversion
  return oldValue;
}

/**
 * @spec sec-postfix-decrement-operator-runtime-semantics-evaluation
 * @shortcut evaluator/fast-paths/assignments.ts
 */
function* Evaluation_PostfixDecrement(node: UpdateExpression): Evaluator<Value> {
  let newValue: number | bigint;
  // 1.
  const lhs = yield* Evaluation(node.argument);
  // 2. a call as the target is no syntax error in sloppy code, but fails once it has been made
  if (isWebCompatTarget(node.argument)) throwCallAsTarget();
  // 3. always arithmetic: a string becomes a number first
  const oldValue = ToNumeric(GetValue(lhs));
  // 4.
  if (typeof oldValue === 'number') {
    // 4.a.
    newValue = oldValue - 1;
  } else {
    // 5.
    // 5.a-b.
    newValue = oldValue - 1n;
  }
  // 6.
  PutValue(lhs, newValue);
  // 7. the value from before the change, but after the conversion
  return oldValue;
}

/**
 * @spec sec-prefix-increment-operator-runtime-semantics-evaluation
 * @shortcut evaluator/fast-paths/assignments.ts
 */
function* Evaluation_PrefixIncrement(node: UpdateExpression): Evaluator<Value> {
  let newValue: number | bigint;
  // 1.
  const expr = yield* Evaluation(node.argument);
  // 2. a call as the target is no syntax error in sloppy code, but fails once it has been made
  if (isWebCompatTarget(node.argument)) throwCallAsTarget();
  // 3. always arithmetic: a string becomes a number first
  const oldValue = ToNumeric(GetValue(expr));
  // 4.
  if (typeof oldValue === 'number') {
    // 4.a.
    newValue = oldValue + 1;
  } else {
    // 5.
    // 5.a-b.
    newValue = oldValue + 1n;
  }
  // 6.
  PutValue(expr, newValue);
  // 7. the target is not read again
  return newValue;
}

/**
 * @spec sec-prefix-decrement-operator-runtime-semantics-evaluation
 * @shortcut evaluator/fast-paths/assignments.ts
 */
function* Evaluation_PrefixDecrement(node: UpdateExpression): Evaluator<Value> {
  let newValue: number | bigint;
  // 1.
  const expr = yield* Evaluation(node.argument);
  // 2. a call as the target is no syntax error in sloppy code, but fails once it has been made
  if (isWebCompatTarget(node.argument)) throwCallAsTarget();
  // 3. always arithmetic: a string becomes a number first
  const oldValue = ToNumeric(GetValue(expr));
  // 4.
  if (typeof oldValue === 'number') {
    // 4.a.
    newValue = oldValue - 1;
  } else {
    // 5.
    // 5.a-b.
    newValue = oldValue - 1n;
  }
  // 6.
  PutValue(expr, newValue);
  // 7. the target is not read again
  return newValue;
}
