/** Numbers in a radix other than ten, where the host's digits need not round to the number, nor its reading to the digits. */

import { HIDDEN_BIT, LEAST_EXPONENT, roundedQuotient, toDyadic } from '../index.ts';

/** Even in binary, an integer with more digits is past the greatest double. */
const MAX_FINITE_DIGITS = 1024;

/** Number::toString, for any radix: the fewest digits that round to x and, of those, the nearest to it. */
export function numberToRadixString(x: number, radix: number): string {
  if (radix === 10 || !Number.isFinite(x) || Number.isSafeInteger(x)) return x.toString(radix);
  if (x < 0) return `-${numberToRadixString(-x, radix)}`;
  const { digits, place } = shortestDigits(x, radix);
  if (place >= 0) return digits + '0'.repeat(place);
  const padded = digits.padStart(1 - place, '0');
  return `${padded.slice(0, place)}.${padded.slice(place)}`;
}

/** The digits stand for an integer that is to be multiplied by radix^place. The last is not 0. */
function shortestDigits(x: number, radix: number): { digits: string; place: number } {
  const { significand, exponent } = toDyadic(x);
  // What rounds to x, in quarters of its last bit. Below a power of two the doubles lie twice as close.
  const exact = 4n * significand;
  const lower = exact - (significand === HIDDEN_BIT && exponent > LEAST_EXPONENT ? 1n : 2n);
  const upper = exact + 2n;
  // A tie rounds to the even significand, so an odd one does not own the ends.
  const endMargin = significand % 2n;
  // The first place is wider than that interval, so at most one of its multiples lies within.
  for (let place = Math.ceil(exponent / Math.log2(radix)) + 1; ; place--) {
    const placeValue = BigInt(radix) ** BigInt(Math.abs(place));
    const scale = (place < 0 ? placeValue : 1n) << BigInt(Math.max(exponent - 2, 0));
    const unit = (place < 0 ? 1n : placeValue) << BigInt(Math.max(2 - exponent, 0));
    const least = (lower * scale + endMargin + unit - 1n) / unit;
    const greatest = (upper * scale - endMargin) / unit;
    if (least > greatest) continue;
    const nearest = roundedQuotient(exact * scale, unit);
    const all = (nearest < least ? least : nearest > greatest ? greatest : nearest).toString(radix);
    const digits = all.replace(/0+$/, '');
    return { digits, place: place + all.length - digits.length };
  }
}

/** The double nearest to the integer that these digits spell. */
export function radixDigitsToNumber(digits: string, radix: number): number {
  const estimate = Number.parseInt(digits, radix);
  if (estimate <= Number.MAX_SAFE_INTEGER) return estimate;
  const significant = digits.replace(/^0+/, '');
  if (significant.length > MAX_FINITE_DIGITS) return Infinity;
  let integer = 0n;
  for (const digit of significant) integer = integer * BigInt(radix) + BigInt(Number.parseInt(digit, radix));
  return Number(integer);
}
