import { type AssignmentExpression, type Expression, IsDestructuring } from '../../parser/index.ts';
import {
  type Evaluator,
  fastPaths,
  GetValue,
  isEmpty,
  isNullish,
  type NumericOperator,
  PutValue,
  ToBoolean,
  type Value,
} from '../../spec/index.ts';
import { tryAssignment, tryCompoundAssignment } from '../fast-paths/assignments.ts';
import { DestructuringAssignmentEvaluation } from '../patterns/assignment.ts';
import { at } from '../position.ts';
import { ApplyStringOrNumericBinaryOperator } from './binary.ts';
import { evaluateValue, Evaluation } from './dispatch.ts';
import { evaluateNamed, nameOfTarget } from './naming.ts';
import { rejectWebCompatTarget } from './unary.ts';

export function* Evaluation_AnyAssignment(node: AssignmentExpression): Evaluator<Value> {
  switch (node.operator) {
    case '=':
      return yield* Evaluation_Assignment(node);
    case '&&=':
    case '||=':
    case '??=':
      return yield* Evaluation_LogicalAssignment(node);
    default:
      return yield* Evaluation_CompoundAssignment(node);
  }
}

/** @spec sec-assignment-operators-runtime-semantics-evaluation AssignmentExpression : LeftHandSideExpression = */
function* Evaluation_Assignment(node: AssignmentExpression): Evaluator<Value> {
  if (fastPaths) {
    const value = yield* tryAssignment(node);
    if (!isEmpty(value)) return value;
  }
  const { left, right } = node;
  // 1.
  if (!IsDestructuring(left)) {
    // 1.a. the target is evaluated before the value
    const leftRef = yield* Evaluation(left as Expression);
    // 1.b.
    rejectWebCompatTarget(left);
    // 1.c-d.
    const rightValue = yield* evaluateNamed(right, nameOfTarget(left));
    at(node);
    // 1.e.
    PutValue(leftRef, rightValue);
    // 1.f.
    return rightValue;
  }
  // 2-4.
  const rightValue = yield* evaluateValue(right);
  // 5.
  yield* DestructuringAssignmentEvaluation(left, rightValue);
  // 6.
  return rightValue;
}

const BINARY_OPERATORS = new Map<string, NumericOperator>(
  (['**', '*', '/', '%', '+', '-', '<<', '>>', '>>>', '&', '^', '|'] as const).map((operator) => [
    `${operator}=`,
    operator,
  ]),
);

export function binaryOperatorOf({ operator }: AssignmentExpression): NumericOperator {
  return operator === '+=' ? '+' : (BINARY_OPERATORS.get(operator) as NumericOperator);
}

/** @spec sec-assignment-operators-runtime-semantics-evaluation AssignmentExpression : LeftHandSideExpression AssignmentOperator */
function* Evaluation_CompoundAssignment(node: AssignmentExpression): Evaluator<Value> {
  if (fastPaths) {
    const value = yield* tryCompoundAssignment(node);
    if (!isEmpty(value)) return value;
  }
  // 1.
  const leftRef = yield* Evaluation(node.left as Expression);
  // 2.
  rejectWebCompatTarget(node.left);
  // 3.
  const leftValue = GetValue(leftRef);
  // 4-5.
  const rightValue = yield* evaluateValue(node.right);
  at(node);
  // 6-7.
  const opText = binaryOperatorOf(node);
  // 8.
  const result = ApplyStringOrNumericBinaryOperator(leftValue, opText, rightValue);
  // 9.
  PutValue(leftRef, result);
  // 10.
  return result;
}

/**
 * `&&=`, `||=` and `??=` differ only in when they keep the old value.
 * @covers sec-assignment-operators-runtime-semantics-evaluation
 */
function* Evaluation_LogicalAssignment(node: AssignmentExpression): Evaluator<Value> {
  const leftRef = yield* Evaluation(node.left as Expression);
  const leftValue = GetValue(leftRef);
  const keeps = node.operator === '??=' ? !isNullish(leftValue) : ToBoolean(leftValue) === (node.operator === '||=');
  if (keeps) return leftValue;
  const rightValue = yield* evaluateNamed(node.right, nameOfTarget(node.left));
  at(node);
  PutValue(leftRef, rightValue);
  return rightValue;
}
