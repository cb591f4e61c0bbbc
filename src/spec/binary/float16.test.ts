import { describe, expect, test } from 'vitest';
import { decodeFloat16, encodeFloat16, roundToFloat16 } from './float16.ts';

/** The value of a binary16 bit pattern without its sign. */
function decode(bits: number) {
  const [exponent, fraction] = [bits >> 10, bits & 0x3ff];
  return exponent === 0 ? fraction / 2 ** 24 : ((1024 + fraction) * 2 ** exponent) / 2 ** 25;
}

describe('roundToFloat16', () => {
  test('keeps every binary16 value, sends each tie to the even one, and anything else to the nearer', () => {
    const wrong = [];
    for (let bits = 0; bits < 0x7bff; bits++) {
      const [low, high] = [decode(bits), decode(bits + 1)];
      const tie = (low + high) / 2;
      const cases = [
        [low, low],
        [tie, bits % 2 === 0 ? low : high],
        [tie * (1 - Number.EPSILON), low],
        [tie * (1 + Number.EPSILON), high],
      ];
      for (const [input, expected] of cases) {
        if (!Object.is(roundToFloat16(input), expected) || !Object.is(roundToFloat16(-input), -expected))
          wrong.push(input);
      }
    }
    expect(wrong).toEqual([]);
  });

  test.each([
    [65519.99, 65504],
    [65520, Infinity],
    [-1e300, -Infinity],
    [-Number.MIN_VALUE, -0],
    [Infinity, Infinity],
    [NaN, NaN],
  ])('%d gives %d', (input, expected) => expect(roundToFloat16(input)).toBe(expected));
});

test('every bit pattern decodes to its value, and is what that value encodes to', () => {
  const wrong = [];
  for (let bits = 0; bits <= 0xffff; bits++) {
    const [sign, rest] = [bits >> 15 ? -1 : 1, bits & 0x7fff];
    const value = rest > 0x7c00 ? NaN : sign * (rest === 0x7c00 ? Infinity : decode(rest));
    const encoding = rest > 0x7c00 ? 0x7e00 : bits;
    if (!Object.is(decodeFloat16(bits), value) || encodeFloat16(value) !== encoding) wrong.push(bits);
  }
  expect(wrong).toEqual([]);
});
