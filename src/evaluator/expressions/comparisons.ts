import type { BinaryExpression, Expression } from '../../parser/index.ts';
import {
  type Evaluator,
  GetValue,
  HasProperty,
  InstanceofOperator,
  IsLessThan,
  IsLooselyEqual,
  IsStrictlyEqual,
  requireObject,
  ToPropertyKey,
} from '../../spec/index.ts';
import { at } from '../position.ts';
import { Evaluation } from './dispatch.ts';

/**
 * @spec sec-relational-operators-runtime-semantics-evaluation RelationalExpression : RelationalExpression < ShiftExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
export function* Evaluation_Less(node: BinaryExpression): Evaluator<boolean> {
  // 1.
  const leftRef = yield* Evaluation(node.left as Expression);
  // 2.
  const leftValue = GetValue(leftRef);
  // 3.
  const rightRef = yield* Evaluation(node.right);
  // 4.
  const rightValue = GetValue(rightRef);
  at(node);
  // 5. two strings are compared by code units, anything else as numbers
  const result = IsLessThan(leftValue, rightValue, true);
  // 6. a NaN on either side makes every comparison false
  if (result === undefined) return false;
  // 7.
  return result;
}

/**
 * @spec sec-relational-operators-runtime-semantics-evaluation RelationalExpression : RelationalExpression > ShiftExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
export function* Evaluation_Greater(node: BinaryExpression): Evaluator<boolean> {
  // 1.
  const leftRef = yield* Evaluation(node.left as Expression);
  // 2.
  const leftValue = GetValue(leftRef);
  // 3.
  const rightRef = yield* Evaluation(node.right);
  // 4.
  const rightValue = GetValue(rightRef);
  at(node);
  // 5. asked as right < left, though the left side is still converted first
  const result = IsLessThan(rightValue, leftValue, false);
  // 6. a NaN on either side makes every comparison false
  if (result === undefined) return false;
  // 7.
  return result;
}

/**
 * @spec sec-relational-operators-runtime-semantics-evaluation RelationalExpression : RelationalExpression <= ShiftExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
export function* Evaluation_LessOrEqual(node: BinaryExpression): Evaluator<boolean> {
  // 1.
  const leftRef = yield* Evaluation(node.left as Expression);
  // 2.
  const leftValue = GetValue(leftRef);
  // 3.
  const rightRef = yield* Evaluation(node.right);
  // 4.
  const rightValue = GetValue(rightRef);
  at(node);
  // 5. asked as "not right < left": the rules of == play no part
  const result = IsLessThan(rightValue, leftValue, false);
  // 6. it is false if the opposite holds, and also if either side is NaN
  if (result === true || result === undefined) return false;
  // 7.
  return true;
}

/**
 * @spec sec-relational-operators-runtime-semantics-evaluation RelationalExpression : RelationalExpression >= ShiftExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
export function* Evaluation_GreaterOrEqual(node: BinaryExpression): Evaluator<boolean> {
  // 1.
  const leftRef = yield* Evaluation(node.left as Expression);
  // 2.
  const leftValue = GetValue(leftRef);
  // 3.
  const rightRef = yield* Evaluation(node.right);
  // 4.
  const rightValue = GetValue(rightRef);
  at(node);
  // 5. asked as "not left < right": the rules of == play no part
  const result = IsLessThan(leftValue, rightValue, true);
  // 6. it is false if the opposite holds, and also if either side is NaN
  if (result === true || result === undefined) return false;
  // 7.
  return true;
}

/**
 * @spec sec-relational-operators-runtime-semantics-evaluation RelationalExpression : RelationalExpression instanceof ShiftExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
export function* Evaluation_Instanceof(node: BinaryExpression): Evaluator<boolean> {
  // 1.
  const leftRef = yield* Evaluation(node.left as Expression);
  // 2.
  const leftValue = GetValue(leftRef);
  // 3.
  const rightRef = yield* Evaluation(node.right);
  // 4.
  const rightValue = GetValue(rightRef);
  at(node);
  // 5.
  return InstanceofOperator(leftValue, rightValue);
}

/**
 * @spec sec-relational-operators-runtime-semantics-evaluation RelationalExpression : RelationalExpression in ShiftExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
export function* Evaluation_In(node: BinaryExpression): Evaluator<boolean> {
  // 1.
  const leftRef = yield* Evaluation(node.left as Expression);
  // 2.
  const leftValue = GetValue(leftRef);
  // 3.
  const rightRef = yield* Evaluation(node.right);
  // 4.
  const rightValue = GetValue(rightRef);
  at(node);
  // 5. unlike a property access, `in` does not wrap a primitive
  requireObject(rightValue, 'the right side of in');
  // 6. it looks for a key, not a value, and inherited ones count
  return HasProperty(rightValue, ToPropertyKey(leftValue));
}

/**
 * @spec sec-equality-operators-runtime-semantics-evaluation EqualityExpression : EqualityExpression == RelationalExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
export function* Evaluation_LooselyEqual(node: BinaryExpression): Evaluator<boolean> {
  // 1.
  const leftRef = yield* Evaluation(node.left as Expression);
  // 2.
  const leftValue = GetValue(leftRef);
  // 3.
  const rightRef = yield* Evaluation(node.right);
  // 4.
  const rightValue = GetValue(rightRef);
  at(node);
  // 5. the sides are passed right first, which changes no answer
  return IsLooselyEqual(rightValue, leftValue);
}

/**
 * @spec sec-equality-operators-runtime-semantics-evaluation EqualityExpression : EqualityExpression != RelationalExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
export function* Evaluation_LooselyUnequal(node: BinaryExpression): Evaluator<boolean> {
  // 1.
  const leftRef = yield* Evaluation(node.left as Expression);
  // 2.
  const leftValue = GetValue(leftRef);
  // 3.
  const rightRef = yield* Evaluation(node.right);
  // 4.
  const rightValue = GetValue(rightRef);
  at(node);
  // 5. the sides are passed right first, which changes no answer
  const result = IsLooselyEqual(rightValue, leftValue);
  // 6.
  if (result) return false;
  // 7.
  return true;
}

/**
 * @spec sec-equality-operators-runtime-semantics-evaluation EqualityExpression : EqualityExpression === RelationalExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
export function* Evaluation_StrictlyEqual(node: BinaryExpression): Evaluator<boolean> {
  // 1.
  const leftRef = yield* Evaluation(node.left as Expression);
  // 2.
  const leftValue = GetValue(leftRef);
  // 3.
  const rightRef = yield* Evaluation(node.right);
  // 4.
  const rightValue = GetValue(rightRef);
  at(node);
  // 5. nothing is converted, and an object equals only itself
  return IsStrictlyEqual(rightValue, leftValue);
}

/**
 * @spec sec-equality-operators-runtime-semantics-evaluation EqualityExpression : EqualityExpression !== RelationalExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
export function* Evaluation_StrictlyUnequal(node: BinaryExpression): Evaluator<boolean> {
  // 1.
  const leftRef = yield* Evaluation(node.left as Expression);
  // 2.
  const leftValue = GetValue(leftRef);
  // 3.
  const rightRef = yield* Evaluation(node.right);
  // 4.
  const rightValue = GetValue(rightRef);
  at(node);
  // 5. nothing is converted, and an object equals only itself
  const result = IsStrictlyEqual(rightValue, leftValue);
  // 6.
  if (result) return false;
  // 7.
  return true;
}
