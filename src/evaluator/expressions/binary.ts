import type { BinaryExpression, Expression } from '../../parser/index.ts';
import {
  BigInt_divide,
  BigInt_exponentiate,
  BigInt_remainder,
  BigInt_unsignedRightShift,
  bigIntOperation,
  type Evaluator,
  GetValue,
  numberOperation,
  type NumericOperator,
  SameType,
  throwTypeError,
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
import { Evaluation } from './dispatch.ts';

export function* Evaluation_Binary(node: BinaryExpression): Evaluator<Value> {
  switch (node.operator) {
    case '+':
      return yield* Evaluation_Addition(node);
    case '-':
      return yield* Evaluation_Subtraction(node);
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
    case '**':
      return yield* Evaluation_Exponentiation(node);
    case '<<':
      return yield* Evaluation_LeftShift(node);
    case '>>':
      return yield* Evaluation_SignedRightShift(node);
    case '>>>':
      return yield* Evaluation_UnsignedRightShift(node);
    case '&':
      return yield* Evaluation_BitwiseAnd(node);
    case '^':
      return yield* Evaluation_BitwiseXor(node);
    case '|':
      return yield* Evaluation_BitwiseOr(node);
    case 'instanceof':
      return yield* Evaluation_Instanceof(node);
    case 'in':
      return node.left.type === 'PrivateIdentifier' ? yield* Evaluation_PrivateIn(node) : yield* Evaluation_In(node);
    case '*':
    case '/':
    case '%':
      return yield* Evaluation_Multiplicative(node);
  }
}

/**
 * @spec sec-multiplicative-operators-runtime-semantics-evaluation MultiplicativeExpression : MultiplicativeExpression MultiplicativeOperator ExponentiationExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* Evaluation_Multiplicative(node: BinaryExpression): Evaluator<Value> {
  // 1.
  const opText = node.operator as NumericOperator;
  // 2.
  return yield* EvaluateStringOrNumericBinaryExpression(node, opText);
}

/**
 * @spec sec-exp-operator-runtime-semantics-evaluation ExponentiationExpression : UpdateExpression ** ExponentiationExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* Evaluation_Exponentiation(node: BinaryExpression): Evaluator<Value> {
  // 1.
  return yield* EvaluateStringOrNumericBinaryExpression(node, '**');
}

/**
 * @spec sec-addition-operator-plus-runtime-semantics-evaluation AdditiveExpression : AdditiveExpression + MultiplicativeExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* Evaluation_Addition(node: BinaryExpression): Evaluator<Value> {
  // 1.
  return yield* EvaluateStringOrNumericBinaryExpression(node, '+');
}

/**
 * @spec sec-subtraction-operator-minus-runtime-semantics-evaluation AdditiveExpression : AdditiveExpression - MultiplicativeExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* Evaluation_Subtraction(node: BinaryExpression): Evaluator<Value> {
  // 1.
  return yield* EvaluateStringOrNumericBinaryExpression(node, '-');
}

/**
 * @spec sec-left-shift-operator-runtime-semantics-evaluation ShiftExpression : ShiftExpression << AdditiveExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* Evaluation_LeftShift(node: BinaryExpression): Evaluator<Value> {
  // 1.
  return yield* EvaluateStringOrNumericBinaryExpression(node, '<<');
}

/**
 * @spec sec-signed-right-shift-operator-runtime-semantics-evaluation ShiftExpression : ShiftExpression >> AdditiveExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* Evaluation_SignedRightShift(node: BinaryExpression): Evaluator<Value> {
  // 1.
  return yield* EvaluateStringOrNumericBinaryExpression(node, '>>');
}

/**
 * @spec sec-unsigned-right-shift-operator-runtime-semantics-evaluation ShiftExpression : ShiftExpression >>> AdditiveExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* Evaluation_UnsignedRightShift(node: BinaryExpression): Evaluator<Value> {
  // 1.
  return yield* EvaluateStringOrNumericBinaryExpression(node, '>>>');
}

/**
 * @spec sec-binary-bitwise-operators-runtime-semantics-evaluation BitwiseANDExpression : BitwiseANDExpression & EqualityExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* Evaluation_BitwiseAnd(node: BinaryExpression): Evaluator<Value> {
  // 1.
  return yield* EvaluateStringOrNumericBinaryExpression(node, '&');
}

/**
 * @spec sec-binary-bitwise-operators-runtime-semantics-evaluation BitwiseXORExpression : BitwiseXORExpression ^ BitwiseANDExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* Evaluation_BitwiseXor(node: BinaryExpression): Evaluator<Value> {
  // 1.
  return yield* EvaluateStringOrNumericBinaryExpression(node, '^');
}

/**
 * @spec sec-binary-bitwise-operators-runtime-semantics-evaluation BitwiseORExpression : BitwiseORExpression | BitwiseXORExpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* Evaluation_BitwiseOr(node: BinaryExpression): Evaluator<Value> {
  // 1.
  return yield* EvaluateStringOrNumericBinaryExpression(node, '|');
}

/**
 * @spec sec-evaluatestringornumericbinaryexpression
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* EvaluateStringOrNumericBinaryExpression(node: BinaryExpression, opText: NumericOperator): Evaluator<Value> {
  // 1.
  const leftRef = yield* Evaluation(node.left as Expression);
  // 2. read now, so the right side cannot change which value is used
  const leftValue = GetValue(leftRef);
  // 3.
  const rightRef = yield* Evaluation(node.right);
  // 4.
  const rightValue = GetValue(rightRef);
  at(node);
  // 5. nothing is converted until both sides have been evaluated
  return ApplyStringOrNumericBinaryOperator(leftValue, opText, rightValue);
}

/**
 * @spec sec-applystringornumericbinaryoperator
 * @shortcut evaluator/fast-paths/operators.ts
 * @shortcut evaluator/fast-paths/assignments.ts
 */
export function ApplyStringOrNumericBinaryOperator(
  leftValue: Value,
  opText: NumericOperator,
  rightValue: Value,
): Value {
  // 1. only + can join strings; every other operator goes straight to numbers
  if (opText === '+') {
    // 1.a.
    const leftPrimitive = ToPrimitive(leftValue);
    // 1.b.
    const rightPrimitive = ToPrimitive(rightValue);
    // 1.c. one string is enough to make it a concatenation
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
  // 5. a BigInt and a Number never mix, since converting either could lose digits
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
  // 7.
  // 7.a-b.
  // 8.
  return numberOperation(leftNumber, opText, rightNumber as number);
}
