import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ExactSum } from './exact-sum.ts';

function sum(numbers: number[]) {
  const exact = new ExactSum();
  for (const number of numbers) exact.add(number);
  return exact.toNumber();
}

const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((number) => number !== 0);

describe('ExactSum', () => {
  test.each([
    [[0.1, 0.2, 0.3], 0.6],
    [[1e308, 1e308, -1e308], 1e308],
    [[2 ** 53, 1], 2 ** 53],
    [[2 ** 53, 1, Number.MIN_VALUE], 2 ** 53 + 2],
    [[Number.MAX_VALUE, 2 ** 970], Infinity],
    [[Number.MAX_VALUE, 2 ** 970, -Number.MIN_VALUE], Number.MAX_VALUE],
    [[1, -1], 0],
  ])('%j gives %d', (numbers, expected) => expect(sum(numbers)).toBe(expected));

  test('is exact at every scale', () => {
    for (let number = 3 * Number.MIN_VALUE; number < Infinity; number *= 2) expect(sum([number])).toBe(number);
  });

  test('rounds two terms as addition does, whatever cancels out around them', () => {
    const property = fc.property(finite, finite, fc.array(finite), (x, y, noise) => {
      expect(sum([...noise, x, y, ...noise.map((number) => -number)])).toBe(x + y);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
