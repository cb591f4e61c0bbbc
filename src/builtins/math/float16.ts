/** Halfway between the greatest binary16 value, 65504, and the next that its spacing would give. */
const OVERFLOW_THRESHOLD = 65520;
/** Doubles this large are integers, so adding it rounds to an integer, with ties to even. */
const ROUNDER = 2 ** 52;

/** The nearest IEEE 754 binary16 value, with ties to even. */
export function roundToFloat16(number: number): number {
  const magnitude = Math.abs(number);
  if (magnitude >= OVERFLOW_THRESHOLD) return number * Infinity;
  // Neighbours are 2^-24 apart below 2^-13, and twice as far with each further power of two.
  const doublings = Math.max(31 - Math.clz32(magnitude * 2 ** 14), 0);
  const spacing = (1 << doublings) / 2 ** 24;
  return Math.sign(number) * (magnitude / spacing + ROUNDER - ROUNDER) * spacing;
}
