/** Doubles as exact values, for the results that the host would round in its own way. */

/** The value significand × 2^exponent, which is not negative. Every finite double's magnitude has this form. */
export interface Dyadic {
  readonly significand: bigint;
  readonly exponent: number;
}

const FRACTION_BITS = 52;
const GREATEST_EXPONENT = 971;
/** Every finite double is a whole number of units of 2^-1074. */
export const LEAST_EXPONENT = -1074;
/** The significand of a power of two that is not subnormal. */
export const HIDDEN_BIT = 0x10_0000_0000_0000n;

const doubleBytes = new DataView(new ArrayBuffer(8));

export function bitLength(integer: bigint): number {
  const hex = integer.toString(16);
  return 4 * hex.length + 28 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** The magnitude of a finite double. The exponent is that of its last bit. */
export function toDyadic(number: number): Dyadic {
  doubleBytes.setFloat64(0, Math.abs(number));
  const biased = doubleBytes.getUint16(0) >> 4;
  const fraction = doubleBytes.getBigUint64(0) & (HIDDEN_BIT - 1n);
  if (biased === 0) return { significand: fraction, exponent: LEAST_EXPONENT };
  return { significand: fraction | HIDDEN_BIT, exponent: LEAST_EXPONENT + biased - 1 };
}

/** The quotient, rounded to the nearest integer, with ties to even. */
export function roundedQuotient(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const excess = 2n * (dividend - quotient * divisor) - divisor;
  return excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** The nearest double, with ties to even. */
export function nearestDouble({ significand, exponent }: Dyadic): number {
  if (significand === 0n) return 0;
  const lastBit = Math.max(exponent + bitLength(significand) - 1 - FRACTION_BITS, LEAST_EXPONENT);
  if (lastBit > GREATEST_EXPONENT) return Infinity;
  const dropped = BigInt(lastBit - exponent);
  const kept = dropped > 0n ? roundedQuotient(significand, 1n << dropped) : significand << -dropped;
  // The hidden bit, and a carry out of the significand, add to the exponent's field.
  doubleBytes.setBigUint64(0, BigInt(lastBit - LEAST_EXPONENT) * HIDDEN_BIT + kept);
  return doubleBytes.getFloat64(0);
}
