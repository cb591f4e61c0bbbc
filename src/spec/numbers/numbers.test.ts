import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { printedBy } from '../../testing/like-node.ts';
import { Number_exponentiate, numberToRadixString, radixDigitsToNumber } from '../index.ts';

const options = { seed: 1, numRuns: Number(process.env.NUMBER_RUNS ?? 300) };
const valueOf = (expression) => printedBy(`console.log(${expression})`)[0];

/** The nearest double to a fraction, by the host's reading of more decimal digits than any tie has. */
function nearest(numerator, denominator) {
  const scaled = numerator * 10n ** 1100n;
  return Number(`${scaled / denominator}${scaled % denominator === 0n ? 0 : 1}e-1101`);
}

function fractionOf(x) {
  let denominator = 1n;
  for (; !Number.isInteger(x); x *= 2) denominator *= 2n;
  return [BigInt(x), denominator];
}

const integerOf = (digits, radix) =>
  [...digits].reduce((sum, digit) => sum * BigInt(radix) + BigInt(parseInt(digit, radix)), 0n);

const positive = fc.oneof(
  fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true }),
  fc.integer({ min: 1 }).map((n) => n / 1000),
  fc.integer({ min: -1074, max: 1023 }).map((n) => (n < 0 ? nearest(1n, 1n << BigInt(-n)) : Number(1n << BigInt(n)))),
);
const radixes = fc.integer({ min: 2, max: 36 }).filter((radix) => radix !== 10);

describe('an integer power', () => {
  test('of ten is its literal', () => {
    const wrong = `Array.from({ length: 660 }, (_, i) => i - 340)
      .filter((n) => 10 ** n !== Number('1e' + n) || Math.pow(10, n) !== Number('1e' + n))`;
    expect(valueOf(wrong)).toBe('[]');
  });

  test('is the double nearest to the true value', () => {
    const nearOne = fc.integer({ min: 1, max: 30_000 }).map((n) => n / 1000);
    const cases = fc.oneof(
      fc.tuple(positive, fc.integer({ min: -5, max: 5 })),
      fc.tuple(nearOne, fc.integer({ min: -400, max: 400 })),
      fc.tuple(fc.integer({ min: 2, max: 40 }), fc.integer({ min: -60, max: 60 })),
    );
    const property = fc.property(cases, ([base, exponent]) => {
      const [top, bottom] = fractionOf(base).map((part) => part ** BigInt(Math.abs(exponent)));
      expect(Number_exponentiate(base, exponent)).toBe(exponent < 0 ? nearest(bottom, top) : nearest(top, bottom));
    });
    fc.assert(property, options);
  });

  test.each([
    [3, 34, Number(3n ** 34n)], // a tie
    [2, -1074, 5e-324],
    [2, -1075, 0], // a tie
    [2, 1024, Infinity],
    [-2, -1075, -0],
    [-3, 3, -27],
    [-1, 1e308, 1],
    [-1, Number.MAX_SAFE_INTEGER, -1],
    [1, Infinity, NaN],
    [NaN, 0, 1],
    [-0, -3, -Infinity],
    [-Infinity, 0.5, Infinity],
    [-0, 0.5, 0],
    [-4, 0.5, NaN],
    [1.5, 1e308, Infinity],
    [1.5, -1e308, 0],
    [1 + Number.EPSILON, 4503599627370496, 2.718281828459045],
  ])('%d ** %d is %d', (base, exponent, expected) => expect(Number_exponentiate(base, exponent)).toBe(expected));
});

describe('digits in a radix', () => {
  test('round back to the number, and no fewer do', () => {
    const property = fc.property(positive, radixes, (x, radix) => {
      const [whole, fraction = ''] = numberToRadixString(x, radix).split('.');
      expect(whole).toMatch(/^(0|[^0].*)$/);
      expect(fraction).not.toMatch(/0$/);
      const read = (integer) => nearest(integer, BigInt(radix) ** BigInt(fraction.length));
      const integer = integerOf(whole + fraction, radix);
      expect(read(integer)).toBe(x);
      const coarser = BigInt(radix) ** BigInt(/0*$/.exec(whole + fraction)[0].length + 1);
      const below = integer - (integer % coarser);
      expect([read(below), read(below + coarser)]).not.toContain(x);
    });
    fc.assert(property, options);
  });

  test('are read to the nearest double', () => {
    const property = fc.property(fc.bigInt(0n, 2n ** 1030n), fc.nat(1000), radixes, (large, shift, radix) => {
      const integer = large >> BigInt(shift);
      expect(radixDigitsToNumber(`00${integer.toString(radix)}`, radix)).toBe(Number(integer));
    });
    fc.assert(property, options);
  });

  test.each([
    ['(-255.5).toString(16)', '-ff.8'],
    ['(1 / 3).toString(3)', '0.1'],
    ['(-0).toString(2)', '0'],
    ['(-Infinity).toString(36)', '-Infinity'],
    ['Number(7n ** 40n).toString(7)', `1${'0'.repeat(40)}`],
    ["parseInt('z'.repeat(27), 36) === Number(36n ** 27n - 1n)", 'true'],
    ["parseInt('1'.repeat(1e6), 3)", 'Infinity'],
  ])('%s', (expression, expected) => expect(valueOf(expression)).toBe(expected));
});
