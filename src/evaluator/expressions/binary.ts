import type {
  BinaryExpression,
  ConditionalExpression,
  Expression,
  LogicalExpression,
  SequenceExpression,
} from '../../parser/index.ts';
import {
  BigInt_divide,
  BigInt_exponentiate,
  BigInt_remainder,
  BigInt_unsignedRightShift,
  bigIntOperation,
  type Evaluator,
  fastPaths,
  isNullish,
  numberOperation,
  type NumericOperator,
  SameType,
  throwTypeError,
  ToBoolean,
  ToNumeric,
  ToPrimitive,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { Evaluation_PrivateIn } from '../classes/private-in.ts';
import { at } from '../position.ts';
import {
  Evaluation_Greater,
  Evaluation_GreaterOrEqual,
  Evaluation_In,
  Evaluation_Instanceof,
  Evaluation_Less,
  Evaluation_LessOrEqual,
  Evaluation_LooselyEqual,
  Evaluation_LooselyUnequal,
  Evaluation_StrictlyEqual,
  Evaluation_StrictlyUnequal,
} from './comparisons.ts';
import { evaluateValue } from './dispatch.ts';

/**
 * Each arithmetic, shift and bitwise production has the one step of calling EvaluateStringOrNumericBinaryExpression.
 * @covers sec-exp-operator-runtime-semantics-evaluation
 * @covers sec-multiplicative-operators-runtime-semantics-evaluation
 * @covers sec-addition-operator-plus-runtime-semantics-evaluation
 * @covers sec-subtraction-operator-minus-runtime-semantics-evaluation
 * @covers sec-left-shift-operator-runtime-semantics-evaluation
 * @covers sec-signed-right-shift-operator-runtime-semantics-evaluation
 * @covers sec-unsigned-right-shift-operator-runtime-semantics-evaluation
 * @covers sec-binary-bitwise-operators-runtime-semantics-evaluation
 */
export function* Evaluation_Binary(node: BinaryExpression): Evaluator<Value> {
  const { operator } = node;
  switch (operator) {
    case '<':
      return yield* Evaluation_Less(node);
    case '===':
      return yield* Evaluation_StrictlyEqual(node);
    case '!==':
      return yield* Evaluation_StrictlyUnequal(node);
    case '>':
      return yield* Evaluation_Greater(node);
    case '<=':
      return yield* Evaluation_LessOrEqual(node);
    case '>=':
      return yield* Evaluation_GreaterOrEqual(node);
    case '==':
      return yield* Evaluation_LooselyEqual(node);
    case '!=':
      return yield* Evaluation_LooselyUnequal(node);
    case 'instanceof':
      return yield* Evaluation_Instanceof(node);
    case 'in':
      return node.left.type === 'PrivateIdentifier' ? yield* Evaluation_PrivateIn(node) : yield* Evaluation_In(node);
    default:
      return yield* EvaluateStringOrNumericBinaryExpression(node, operator);
  }
}

/** @spec sec-evaluatestringornumericbinaryexpression */
function* EvaluateStringOrNumericBinaryExpression(node: BinaryExpression, opText: NumericOperator): Evaluator<Value> {
  // 1-2.
  const leftValue = yield* evaluateValue(node.left as Expression);
  // 3-4.
  const rightValue = yield* evaluateValue(node.right);
  if (fastPaths && typeof leftValue === 'number' && typeof rightValue === 'number')
    return numberOperation(leftValue, opText, rightValue);
  at(node);
  // 5.
  return ApplyStringOrNumericBinaryOperator(leftValue, opText, rightValue);
}

/** @spec sec-applystringornumericbinaryoperator */
export function ApplyStringOrNumericBinaryOperator(
  leftValue: Value,
  opText: NumericOperator,
  rightValue: Value,
): Value {
  if (fastPaths && typeof leftValue === 'number' && typeof rightValue === 'number')
    return numberOperation(leftValue, opText, rightValue);
  // 1.
  if (opText === '+') {
    // 1.a.
    const leftPrimitive = ToPrimitive(leftValue);
    // 1.b.
    const rightPrimitive = ToPrimitive(rightValue);
    // 1.c. one string makes it a concatenation
    if (typeof leftPrimitive === 'string' || typeof rightPrimitive === 'string') {
      // 1.c.i.
      const leftString = ToString(leftPrimitive);
      // 1.c.ii.
      const rightString = ToString(rightPrimitive);
      // 1.c.iii.
      return leftString + rightString;
    }
    // 1.d-e.
    leftValue = leftPrimitive;
    rightValue = rightPrimitive;
  }
  // 2-3.
  const leftNumber = ToNumeric(leftValue);
  // 4.
  const rightNumber = ToNumeric(rightValue);
  // 5.
  if (!SameType(leftNumber, rightNumber))
    throwTypeError(`${opText} cannot mix a BigInt and a Number; convert one of them`);
  // 6.
  if (typeof leftNumber === 'bigint') {
    // 6.a.
    if (opText === '**') return BigInt_exponentiate(leftNumber, rightNumber as bigint);
    // 6.b.
    if (opText === '/') return BigInt_divide(leftNumber, rightNumber as bigint);
    // 6.c.
    if (opText === '%') return BigInt_remainder(leftNumber, rightNumber as bigint);
    // 6.d.
    if (opText === '>>>') return BigInt_unsignedRightShift();
    // 6.e.
    // 8.
    return bigIntOperation(leftNumber, opText, rightNumber as bigint);
  }
  // 7-8.
  return numberOperation(leftNumber, opText, rightNumber as number);
}

export function* Evaluation_Logical(node: LogicalExpression): Evaluator<Value> {
  if (node.operator === '&&') return yield* Evaluation_And(node);
  return node.operator === '||' ? yield* Evaluation_Or(node) : yield* Evaluation_Coalesce(node);
}

/** @spec sec-binary-logical-operators-runtime-semantics-evaluation LogicalANDExpression */
function* Evaluation_And(node: LogicalExpression): Evaluator<Value> {
  // 1-2.
  const leftValue = yield* evaluateValue(node.left);
  // 3.
  if (!ToBoolean(leftValue)) return leftValue;
  // 4-5.
  return yield* evaluateValue(node.right);
}

/** @spec sec-binary-logical-operators-runtime-semantics-evaluation LogicalORExpression */
function* Evaluation_Or(node: LogicalExpression): Evaluator<Value> {
  // 1-2.
  const leftValue = yield* evaluateValue(node.left);
  // 3.
  if (ToBoolean(leftValue)) return leftValue;
  // 4-5.
  return yield* evaluateValue(node.right);
}

/** @spec sec-binary-logical-operators-runtime-semantics-evaluation CoalesceExpression */
function* Evaluation_Coalesce(node: LogicalExpression): Evaluator<Value> {
  // 1-2.
  const leftValue = yield* evaluateValue(node.left);
  // 3.
  if (!isNullish(leftValue)) return leftValue;
  // 4-5.
  return yield* evaluateValue(node.right);
}

/** @spec sec-conditional-operator-runtime-semantics-evaluation */
export function* Evaluation_Conditional(node: ConditionalExpression): Evaluator<Value> {
  // 1-2.
  const leftValue = ToBoolean(yield* evaluateValue(node.test));
  // 3.
  if (leftValue) {
    // 3.a-b.
    return yield* evaluateValue(node.consequent);
  }
  // 4-5.
  return yield* evaluateValue(node.alternate);
}

/** @spec sec-comma-operator-runtime-semantics-evaluation */
export function* Evaluation_Comma(node: SequenceExpression): Evaluator<Value> {
  const last = node.expressions.length - 1;
  // 1-2.
  for (let index = 0; index < last; index++) yield* evaluateValue(node.expressions[index]);
  // 3-4. a value, never a reference, so `(0, a.b)()` loses its this
  return yield* evaluateValue(node.expressions[last]);
}
