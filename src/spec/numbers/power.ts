/**
 * ECMA-262 lets an engine approximate a power, and the host's approximation changes between its releases. An integer power
 * is therefore computed here, and is the double nearest to the true value.
 */

import { approximated, bitLength, type Dyadic, nearestDouble, toDyadic } from '../index.ts';

/** A result whose binary logarithm is past this, either way, is surely infinite or zero. */
const OUT_OF_RANGE_LOG = 1100;
/** Within this binary logarithm, arithmetic on pairs of doubles neither overflows nor loses bits to underflow. */
const PAIR_RANGE_LOG = 900;
const MAX_PAIR_EXPONENT = 0x3fff_ffff;
/** About 2^-99: more than the relative error that each factor of a power adds to a pair. */
const PAIR_ERROR = 1.6e-30;
/** 2^27 + 1, with which a double is split into two halves whose products are exact. */
const SPLITTER = 134_217_729;
const FIRST_PRECISION = 128;

/** @covers sec-numeric-types-number-exponentiate */
export function Number_exponentiate(base: number, exponent: number): number {
  return approximated('Number::exponentiate', power(base, exponent), exponent);
}

function power(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  // With a zero, an infinity or NaN, the spec gives the result exactly.
  if (base === 0 || !Number.isFinite(base)) return base ** exponent;
  if (!Number.isInteger(exponent)) return exponent === 0.5 ? Math.sqrt(base) : base ** exponent;
  const magnitude = integerPower(Math.abs(base), exponent);
  return base < 0 && exponent % 2 !== 0 ? -magnitude : magnitude;
}

/** Tries ever slower methods, until one is sure of the rounding. The base is positive and finite. */
function integerPower(base: number, exponent: number): number {
  if (exponent === 0 || base === 1) return 1;
  const count = Math.abs(exponent);
  if (count < 1024 && Number.isInteger(base)) {
    const product = repeatedProduct(base, count);
    if (product <= Number.MAX_SAFE_INTEGER || base === 2) return exponent < 0 ? 1 / product : product;
  }
  const log = exponent * Math.log2(base);
  if (Math.abs(log) > OUT_OF_RANGE_LOG) return log > 0 ? Infinity : 0;
  const suitsPairs = count <= MAX_PAIR_EXPONENT && Math.abs(log) < PAIR_RANGE_LOG;
  return (suitsPairs ? powerByPairs(base, exponent) : undefined) ?? powerByBounds(base, exponent);
}

/** Exact as long as the result has at most 53 significant bits. */
function repeatedProduct(base: number, count: number): number {
  let product = 1;
  for (let rest = count, square = base; rest > 0; rest >>= 1, square *= square) {
    if (rest & 1) product *= square;
  }
  return product;
}

function upperHalf(number: number): number {
  const scaled = SPLITTER * number;
  return scaled - (scaled - number);
}

/** What rounding takes from x × y, exactly (Dekker's product). */
function productError(x: number, y: number): number {
  const xUpper = upperHalf(x);
  const yUpper = upperHalf(y);
  const xLower = x - xUpper;
  const yLower = y - yUpper;
  return xUpper * yUpper - x * y + xUpper * yLower + xLower * yUpper + xLower * yLower;
}

/** Keeps about 106 bits, as the sum of two doubles. Undefined if the result is too near a tie for them to decide. */
function powerByPairs(base: number, exponent: number): number | undefined {
  const count = Math.abs(exponent);
  let high = base;
  let low = 0;
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    let product = high * high;
    let rest = productError(high, high) + 2 * high * low;
    if ((count >> bit) & 1) {
      rest = productError(product, base) + rest * base;
      product *= base;
    }
    high = product + rest;
    low = rest - (high - product);
  }
  if (exponent < 0) {
    const quotient = 1 / high;
    low = (1 - quotient * high - productError(quotient, high) - quotient * low) * quotient;
    high = quotient;
  }
  const error = high * count * PAIR_ERROR;
  const least = high + (low - error);
  return least === high + (low + error) ? least : undefined;
}

/** Encloses the result ever more tightly, until both bounds round to one double. For a tie, they come to be equal. */
function powerByBounds(base: number, exponent: number): number {
  for (let precision = FIRST_PRECISION; ; precision *= 2) {
    const lower = nearestDouble(powerBound(base, exponent, precision, false));
    if (lower === nearestDouble(powerBound(base, exponent, precision, true))) return lower;
  }
}

function powerBound(base: number, exponent: number, precision: number, isUpper: boolean): Dyadic {
  const factor = exponent < 0 ? reciprocalBound(toDyadic(base), precision, isUpper) : toDyadic(base);
  let power: Dyadic = { significand: 1n, exponent: 0 };
  for (const bit of BigInt(Math.abs(exponent)).toString(2)) {
    power = productBound(power, power, precision, isUpper);
    if (bit === '1') power = productBound(power, factor, precision, isUpper);
  }
  return power;
}

function quotientBound(dividend: bigint, divisor: bigint, isUpper: boolean): bigint {
  return (isUpper ? dividend + divisor - 1n : dividend) / divisor;
}

function reciprocalBound({ significand, exponent }: Dyadic, precision: number, isUpper: boolean): Dyadic {
  const shift = precision + bitLength(significand);
  return { significand: quotientBound(1n << BigInt(shift), significand, isUpper), exponent: -exponent - shift };
}

function productBound(x: Dyadic, y: Dyadic, precision: number, isUpper: boolean): Dyadic {
  const product = x.significand * y.significand;
  const dropped = Math.max(bitLength(product) - precision, 0);
  return {
    significand: quotientBound(product, 1n << BigInt(dropped), isUpper),
    exponent: x.exponent + y.exponent + dropped,
  };
}
