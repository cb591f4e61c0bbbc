/** The operations of the Number and BigInt types. The arithmetic is the host's, where the spec gives one result. */

import { Number_exponentiate, throwRangeError, throwTypeError } from '../index.ts';

export type NumericOperator = '**' | '*' | '/' | '%' | '+' | '-' | '<<' | '>>' | '>>>' | '&' | '^' | '|';

/**
 * @covers sec-numeric-types-number-multiply
 * @covers sec-numeric-types-number-divide
 * @covers sec-numeric-types-number-remainder
 * @covers sec-numeric-types-number-add
 * @covers sec-numeric-types-number-subtract
 * @covers sec-numeric-types-number-leftShift
 * @covers sec-numeric-types-number-signedRightShift
 * @covers sec-numeric-types-number-unsignedRightShift
 * @covers sec-numberbitwiseop
 * @covers sec-numeric-types-number-bitwiseAND
 * @covers sec-numeric-types-number-bitwiseXOR
 * @covers sec-numeric-types-number-bitwiseOR
 */
export function numberOperation(x: number, operator: NumericOperator, y: number): number {
  switch (operator) {
    case '+':
      return x + y;
    case '-':
      return x - y;
    case '*':
      return x * y;
    case '/':
      return x / y;
    case '%':
      return x % y;
    case '&':
      return x & y;
    case '|':
      return x | y;
    case '^':
      return x ^ y;
    case '<<':
      return x << y;
    case '>>':
      return x >> y;
    case '>>>':
      return x >>> y;
    case '**':
      return Number_exponentiate(x, y);
  }
}

/**
 * The BigInt operations that cannot fail.
 * @covers sec-numeric-types-bigint-multiply
 * @covers sec-numeric-types-bigint-add
 * @covers sec-numeric-types-bigint-subtract
 * @covers sec-numeric-types-bigint-leftShift
 * @covers sec-numeric-types-bigint-signedRightShift
 * @covers sec-binaryand
 * @covers sec-binaryor
 * @covers sec-binaryxor
 * @covers sec-bigintbitwiseop
 * @covers sec-numeric-types-bigint-bitwiseAND
 * @covers sec-numeric-types-bigint-bitwiseXOR
 * @covers sec-numeric-types-bigint-bitwiseOR
 */
export function bigIntOperation(
  x: bigint,
  operator: Exclude<NumericOperator, '**' | '/' | '%' | '>>>'>,
  y: bigint,
): bigint {
  switch (operator) {
    case '+':
      return x + y;
    case '-':
      return x - y;
    case '*':
      return x * y;
    case '&':
      return x & y;
    case '|':
      return x | y;
    case '^':
      return x ^ y;
    case '<<':
      return x << y;
    case '>>':
      return x >> y;
  }
}

/** @spec sec-numeric-types-bigint-exponentiate */
export function BigInt_exponentiate(base: bigint, exponent: bigint): bigint {
  // 1.
  if (exponent < 0n) throwRangeError('a BigInt cannot be raised to a negative power');
  // 2-3.
  return base ** exponent;
}

/** @spec sec-numeric-types-bigint-divide */
export function BigInt_divide(x: bigint, y: bigint): bigint {
  // 1.
  if (y === 0n) throwRangeError('a BigInt cannot be divided by zero');
  // 2-3.
  return x / y;
}

/** @spec sec-numeric-types-bigint-remainder */
export function BigInt_remainder(numerator: bigint, denominator: bigint): bigint {
  // 1.
  if (denominator === 0n) throwRangeError('a BigInt cannot be divided by zero');
  // 2-5.
  return numerator % denominator;
}

/** @spec sec-numeric-types-bigint-unsignedRightShift */
export function BigInt_unsignedRightShift(): never {
  // 1.
  throwTypeError('BigInts have no >>>, as they have no fixed width; use >>');
}
