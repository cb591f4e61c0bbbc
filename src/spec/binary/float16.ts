/** Halfway between the greatest binary16 value, 65504, and the next that its spacing would give. */
const OVERFLOW_THRESHOLD = 65520;
/** Doubles this large are integers, so adding it rounds to an integer, with ties to even. */
const ROUNDER = 2 ** 52;

/** Neighbours are 2^-24 apart below 2^-13, and twice as far with each further power of two. */
function doublingsAt(magnitude: number): number {
  return Math.max(31 - Math.clz32(magnitude * 2 ** 14), 0);
}

/** The nearest IEEE 754 binary16 value, with ties to even. */
export function roundToFloat16(number: number): number {
  const magnitude = Math.abs(number);
  if (magnitude >= OVERFLOW_THRESHOLD) return number * Infinity;
  const spacing = (1 << doublingsAt(magnitude)) / 2 ** 24;
  return Math.sign(number) * (magnitude / spacing + ROUNDER - ROUNDER) * spacing;
}

const SIGN_BIT = 0x8000;
const INFINITY_BITS = 0x7c00;
const NAN_BITS = 0x7e00;

/** The encoding of the nearest binary16 value. */
export function encodeFloat16(number: number): number {
  if (Number.isNaN(number)) return NAN_BITS;
  const sign = number < 0 || Object.is(number, -0) ? SIGN_BIT : 0;
  const magnitude = roundToFloat16(Math.abs(number));
  if (magnitude === Infinity) return sign | INFINITY_BITS;
  const doublings = doublingsAt(magnitude);
  // The leading bit of a normal significand carries into the exponent.
  return sign | ((doublings << 10) + (magnitude * (1 << (29 - doublings))) / 32);
}

export function decodeFloat16(bits: number): number {
  const sign = bits & SIGN_BIT ? -1 : 1;
  const [exponent, fraction] = [(bits & INFINITY_BITS) >> 10, bits & 0x3ff];
  if (exponent === 31) return fraction === 0 ? sign * Infinity : NaN;
  return (sign * (exponent === 0 ? fraction : (0x400 + fraction) * (1 << (exponent - 1)))) / 2 ** 24;
}
