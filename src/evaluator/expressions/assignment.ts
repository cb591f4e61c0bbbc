import {
  type AssignmentExpression,
  type Expression,
  IsAnonymousFunctionDefinition,
  IsDestructuring,
  IsIdentifierRef,
  isWebCompatTarget,
} from '../../parser/index.ts';
import {
  type Evaluator,
  GetValue,
  isNullish,
  type NumericOperator,
  PutValue,
  throwReferenceError,
  ToBoolean,
  type Value,
} from '../../spec/index.ts';
import { DestructuringAssignmentEvaluation } from '../patterns/assignment.ts';
import { at } from '../position.ts';
import { ApplyStringOrNumericBinaryOperator } from './binary.ts';
import { Evaluation } from './dispatch.ts';
import { NamedEvaluation } from './naming.ts';

export function* Evaluation_AnyAssignment(node: AssignmentExpression): Evaluator<Value> {
  switch (node.operator) {
    case '=':
      return yield* Evaluation_Assignment(node);
    case '&&=':
      return yield* Evaluation_AndAssignment(node);
    case '||=':
      return yield* Evaluation_OrAssignment(node);
    case '??=':
      return yield* Evaluation_CoalesceAssignment(node);
    default:
      return yield* Evaluation_CompoundAssignment(node);
  }
}

/** For `f() = 1` and the like, which sloppy code may contain. */
export function throwCallAsTarget(): never {
  throwReferenceError('cannot assign to the result of a call');
}

/**
 * @spec sec-assignment-operators-runtime-semantics-evaluation AssignmentExpression : LeftHandSideExpression =
 * @shortcut evaluator/fast-paths/assignments.ts
 */
function* Evaluation_Assignment(node: AssignmentExpression): Evaluator<Value> {
  const { left, right } = node;
  let rightValue: Value;
  // 1. a single target is assigned to; a pattern is taken apart
  if (!IsDestructuring(left)) {
    // 1.a. the target is evaluated before the value
    const leftRef = yield* Evaluation(left as Expression);
    // 1.b. a call as the target is no syntax error in sloppy code, but fails once it has been made
    if (isWebCompatTarget(left)) throwCallAsTarget();
    // 1.c. only an anonymous function or class takes its name from the target
    if (IsAnonymousFunctionDefinition(right) && IsIdentifierRef(left)) {
      // 1.c.i.
      const lhs = left.name;
      // 1.c.ii.
      rightValue = yield* NamedEvaluation(right, lhs);
    } else {
      // 1.d.
      // 1.d.i.
      const rightRef = yield* Evaluation(right);
      // 1.d.ii.
      rightValue = GetValue(rightRef);
    }
    at(node);
    // 1.e. into the place found at the start, whatever the right side has changed since
    PutValue(leftRef, rightValue);
    // 1.f. the result is the right side, even if a setter stored something else or nothing
    return rightValue;
  }
  // 2.
  const assignmentPattern = left;
  // 3. with a pattern the value comes first, which is why `[a, b] = [b, a]` swaps
  const rightRef = yield* Evaluation(right);
  // 4.
  rightValue = GetValue(rightRef);
  // 5.
  yield* DestructuringAssignmentEvaluation(assignmentPattern, rightValue);
  // 6. the result is the whole right side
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

/**
 * @spec sec-assignment-operators-runtime-semantics-evaluation AssignmentExpression : LeftHandSideExpression AssignmentOperator
 * @shortcut evaluator/fast-paths/assignments.ts
 */
function* Evaluation_CompoundAssignment(node: AssignmentExpression): Evaluator<Value> {
  // 1. the target is evaluated once, for both the read and the write
  const leftRef = yield* Evaluation(node.left as Expression);
  // 2.
  if (isWebCompatTarget(node.left)) throwCallAsTarget();
  // 3. the old value is read first, so a change that the right side makes to it is lost
  const leftValue = GetValue(leftRef);
  // 4.
  const rightRef = yield* Evaluation(node.right);
  // 5.
  const rightValue = GetValue(rightRef);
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

/** @spec sec-assignment-operators-runtime-semantics-evaluation AssignmentExpression : LeftHandSideExpression &&= AssignmentExpression */
function* Evaluation_AndAssignment(node: AssignmentExpression): Evaluator<Value> {
  const { left, right } = node;
  let rightValue: Value;
  // 1.
  const leftRef = yield* Evaluation(left as Expression);
  // 2.
  const leftValue = GetValue(leftRef);
  // 3. only a truthy value is replaced; for any other, neither the right side nor a setter runs
  if (!ToBoolean(leftValue)) return leftValue;
  // 4. only an anonymous function or class takes its name from the target
  if (IsAnonymousFunctionDefinition(right) && IsIdentifierRef(left)) {
    // 4.a.
    const lhs = left.name;
    // 4.b.
    rightValue = yield* NamedEvaluation(right, lhs);
  } else {
    // 5.
    // 5.a.
    const rightRef = yield* Evaluation(right);
    // 5.b.
    rightValue = GetValue(rightRef);
  }
  at(node);
  // 6.
  PutValue(leftRef, rightValue);
  // 7.
  return rightValue;
}

/** @spec sec-assignment-operators-runtime-semantics-evaluation AssignmentExpression : LeftHandSideExpression ||= AssignmentExpression */
function* Evaluation_OrAssignment(node: AssignmentExpression): Evaluator<Value> {
  const { left, right } = node;
  let rightValue: Value;
  // 1.
  const leftRef = yield* Evaluation(left as Expression);
  // 2.
  const leftValue = GetValue(leftRef);
  // 3. only a falsy value is replaced; for any other, neither the right side nor a setter runs
  if (ToBoolean(leftValue)) return leftValue;
  // 4. only an anonymous function or class takes its name from the target
  if (IsAnonymousFunctionDefinition(right) && IsIdentifierRef(left)) {
    // 4.a.
    const lhs = left.name;
    // 4.b.
    rightValue = yield* NamedEvaluation(right, lhs);
  } else {
    // 5.
    // 5.a.
    const rightRef = yield* Evaluation(right);
    // 5.b.
    rightValue = GetValue(rightRef);
  }
  at(node);
  // 6.
  PutValue(leftRef, rightValue);
  // 7.
  return rightValue;
}

/** @spec sec-assignment-operators-runtime-semantics-evaluation AssignmentExpression : LeftHandSideExpression ??= AssignmentExpression */
function* Evaluation_CoalesceAssignment(node: AssignmentExpression): Evaluator<Value> {
  const { left, right } = node;
  let rightValue: Value;
  // 1.
  const leftRef = yield* Evaluation(left as Expression);
  // 2.
  const leftValue = GetValue(leftRef);
  // 3. only a null or undefined value is replaced; for any other, neither the right side nor a setter runs
  if (!isNullish(leftValue)) return leftValue;
  // 4. only an anonymous function or class takes its name from the target
  if (IsAnonymousFunctionDefinition(right) && IsIdentifierRef(left)) {
    // 4.a.
    const lhs = left.name;
    // 4.b.
    rightValue = yield* NamedEvaluation(right, lhs);
  } else {
    // 5.
    // 5.a.
    const rightRef = yield* Evaluation(right);
    // 5.b.
    rightValue = GetValue(rightRef);
  }
  at(node);
  // 6.
  PutValue(leftRef, rightValue);
  // 7.
  return rightValue;
}
