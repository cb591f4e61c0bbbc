import type { BinaryExpression, Expression } from '../../parser/index.ts';
import {
  type Evaluator,
  fastPaths,
  HasProperty,
  InstanceofOperator,
  IsLessThan,
  IsLooselyEqual,
  IsStrictlyEqual,
  requireObject,
  ToPropertyKey,
} from '../../spec/index.ts';
import { at } from '../position.ts';
import { evaluateValue } from './dispatch.ts';

/** @spec sec-relational-operators-runtime-semantics-evaluation RelationalExpression : RelationalExpression < ShiftExpression */
export function* Evaluation_Less(node: BinaryExpression): Evaluator<boolean> {
  // 1-2.
  const leftValue = yield* evaluateValue(node.left as Expression);
  // 3-4.
  const rightValue = yield* evaluateValue(node.right);
  if (fastPaths && typeof leftValue === 'number' && typeof rightValue === 'number') return leftValue < rightValue;
  at(node);
  // 5.
  const result = IsLessThan(leftValue, rightValue, true);
  // 6-7.
  return result === true;
}

/** @spec sec-relational-operators-runtime-semantics-evaluation RelationalExpression : RelationalExpression > ShiftExpression */
export function* Evaluation_Greater(node: BinaryExpression): Evaluator<boolean> {
  // 1-2.
  const leftValue = yield* evaluateValue(node.left as Expression);
  // 3-4.
  const rightValue = yield* evaluateValue(node.right);
  if (fastPaths && typeof leftValue === 'number' && typeof rightValue === 'number') return leftValue > rightValue;
  at(node);
  // 5.
  const result = IsLessThan(rightValue, leftValue, false);
  // 6-7.
  return result === true;
}

/** @spec sec-relational-operators-runtime-semantics-evaluation RelationalExpression : RelationalExpression <= ShiftExpression */
export function* Evaluation_LessOrEqual(node: BinaryExpression): Evaluator<boolean> {
  // 1-2.
  const leftValue = yield* evaluateValue(node.left as Expression);
  // 3-4.
  const rightValue = yield* evaluateValue(node.right);
  if (fastPaths && typeof leftValue === 'number' && typeof rightValue === 'number') return leftValue <= rightValue;
  at(node);
  // 5.
  const result = IsLessThan(rightValue, leftValue, false);
  // 6-7.
  return result === false;
}

/** @spec sec-relational-operators-runtime-semantics-evaluation RelationalExpression : RelationalExpression >= ShiftExpression */
export function* Evaluation_GreaterOrEqual(node: BinaryExpression): Evaluator<boolean> {
  // 1-2.
  const leftValue = yield* evaluateValue(node.left as Expression);
  // 3-4.
  const rightValue = yield* evaluateValue(node.right);
  if (fastPaths && typeof leftValue === 'number' && typeof rightValue === 'number') return leftValue >= rightValue;
  at(node);
  // 5.
  const result = IsLessThan(leftValue, rightValue, true);
  // 6-7.
  return result === false;
}

/** @spec sec-relational-operators-runtime-semantics-evaluation RelationalExpression : RelationalExpression instanceof ShiftExpression */
export function* Evaluation_Instanceof(node: BinaryExpression): Evaluator<boolean> {
  // 1-2.
  const leftValue = yield* evaluateValue(node.left as Expression);
  // 3-4.
  const rightValue = yield* evaluateValue(node.right);
  at(node);
  // 5.
  return InstanceofOperator(leftValue, rightValue);
}

/** @spec sec-relational-operators-runtime-semantics-evaluation RelationalExpression : RelationalExpression in ShiftExpression */
export function* Evaluation_In(node: BinaryExpression): Evaluator<boolean> {
  // 1-2.
  const leftValue = yield* evaluateValue(node.left as Expression);
  // 3-4.
  const rightValue = yield* evaluateValue(node.right);
  at(node);
  // 5.
  requireObject(rightValue, 'the right side of in');
  // 6.
  return HasProperty(rightValue, ToPropertyKey(leftValue));
}

/** @spec sec-equality-operators-runtime-semantics-evaluation EqualityExpression : EqualityExpression == RelationalExpression */
export function* Evaluation_LooselyEqual(node: BinaryExpression): Evaluator<boolean> {
  // 1-2.
  const leftValue = yield* evaluateValue(node.left as Expression);
  // 3-4.
  const rightValue = yield* evaluateValue(node.right);
  at(node);
  // 5.
  return IsLooselyEqual(rightValue, leftValue);
}

/** @spec sec-equality-operators-runtime-semantics-evaluation EqualityExpression : EqualityExpression != RelationalExpression */
export function* Evaluation_LooselyUnequal(node: BinaryExpression): Evaluator<boolean> {
  // 1-2.
  const leftValue = yield* evaluateValue(node.left as Expression);
  // 3-4.
  const rightValue = yield* evaluateValue(node.right);
  at(node);
  // 5-7.
  return !IsLooselyEqual(rightValue, leftValue);
}

/** @spec sec-equality-operators-runtime-semantics-evaluation EqualityExpression : EqualityExpression === RelationalExpression */
export function* Evaluation_StrictlyEqual(node: BinaryExpression): Evaluator<boolean> {
  // 1-2.
  const leftValue = yield* evaluateValue(node.left as Expression);
  // 3-4.
  const rightValue = yield* evaluateValue(node.right);
  // 5.
  return IsStrictlyEqual(rightValue, leftValue);
}

/** @spec sec-equality-operators-runtime-semantics-evaluation EqualityExpression : EqualityExpression !== RelationalExpression */
export function* Evaluation_StrictlyUnequal(node: BinaryExpression): Evaluator<boolean> {
  // 1-2.
  const leftValue = yield* evaluateValue(node.left as Expression);
  // 3-4.
  const rightValue = yield* evaluateValue(node.right);
  // 5-7.
  return !IsStrictlyEqual(rightValue, leftValue);
}
