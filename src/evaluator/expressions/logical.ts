/** The operators that choose among the values of their operands: `&&`, `||`, `??`, `?:` and the comma. */

import type { ConditionalExpression, LogicalExpression, SequenceExpression } from '../../parser/index.ts';
import { type Evaluator, GetValue, isNullish, ToBoolean, type Value } from '../../spec/index.ts';
import { Evaluation } from './dispatch.ts';

export function* Evaluation_Logical(node: LogicalExpression): Evaluator<Value> {
  if (node.operator === '&&') return yield* Evaluation_And(node);
  return node.operator === '||' ? yield* Evaluation_Or(node) : yield* Evaluation_Coalesce(node);
}

/**
 * @spec sec-binary-logical-operators-runtime-semantics-evaluation LogicalANDExpression : LogicalANDExpression && BitwiseORExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* Evaluation_And(node: LogicalExpression): Evaluator<Value> {
  // 1.
  const leftRef = yield* Evaluation(node.left);
  // 2.
  const leftValue = GetValue(leftRef);
  // 3. the right side runs only after a truthy value; a falsy one is itself the result
  if (!ToBoolean(leftValue)) return leftValue;
  // 4.
  const rightRef = yield* Evaluation(node.right);
  // 5.
  return GetValue(rightRef);
}

/**
 * @spec sec-binary-logical-operators-runtime-semantics-evaluation LogicalORExpression : LogicalORExpression || LogicalANDExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* Evaluation_Or(node: LogicalExpression): Evaluator<Value> {
  // 1.
  const leftRef = yield* Evaluation(node.left);
  // 2.
  const leftValue = GetValue(leftRef);
  // 3. the right side runs only after a falsy value; a truthy one is itself the result
  if (ToBoolean(leftValue)) return leftValue;
  // 4.
  const rightRef = yield* Evaluation(node.right);
  // 5.
  return GetValue(rightRef);
}

/**
 * @spec sec-binary-logical-operators-runtime-semantics-evaluation CoalesceExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* Evaluation_Coalesce(node: LogicalExpression): Evaluator<Value> {
  // 1.
  const leftRef = yield* Evaluation(node.left);
  // 2.
  const leftValue = GetValue(leftRef);
  // 3. only null and undefined give way to the right side; 0, "" and false do not
  if (!isNullish(leftValue)) return leftValue;
  // 4.
  const rightRef = yield* Evaluation(node.right);
  // 5.
  return GetValue(rightRef);
}

/**
 * @spec sec-conditional-operator-runtime-semantics-evaluation
 * @shortcut evaluator/fast-paths/expressions.ts
 */
export function* Evaluation_Conditional(node: ConditionalExpression): Evaluator<Value> {
  // 1.
  const leftRef = yield* Evaluation(node.test);
  // 2.
  const leftValue = ToBoolean(GetValue(leftRef));
  // 3. only one of the two branches is evaluated
  if (leftValue) {
    // 3.a.
    const trueRef = yield* Evaluation(node.consequent);
    // 3.b.
    return GetValue(trueRef);
  }
  // 4.
  const falseRef = yield* Evaluation(node.alternate);
  // 5.
  return GetValue(falseRef);
}

/**
 * @spec sec-comma-operator-runtime-semantics-evaluation
 * @shortcut evaluator/fast-paths/operators.ts
 */
export function* Evaluation_Comma(node: SequenceExpression): Evaluator<Value> {
  const last = node.expressions.length - 1;
  for (let index = 0; index < last; index++) {
    // 1.
    const leftRef = yield* Evaluation(node.expressions[index]);
    // 2. the value is dropped, but a getter must still run
    GetValue(leftRef);
  }
  // 3.
  const rightRef = yield* Evaluation(node.expressions[last]);
  // 4. a value, never a reference, so `(0, a.b)()` loses its this
  return GetValue(rightRef);
}
