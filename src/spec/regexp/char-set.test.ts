import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CharSet } from '../index.ts';

const CHARS = Array.from({ length: 24 }, (_, char) => char);
const intervals = fc.array(fc.tuple(fc.nat(18), fc.nat(4)).map(([first, more]) => [first, first + more]));
const covers = (list, char) => list.some(([first, last]) => first <= char && char <= last);

test('set operations agree with membership', () => {
  const property = fc.property(intervals, intervals, (left, right) => {
    const [a, b] = [CharSet.from(left), CharSet.from(right)];
    const expectMembers = (charSet, holds) =>
      expect(CHARS.filter((char) => charSet.has(char))).toEqual(
        CHARS.filter((char) => holds(covers(left, char), covers(right, char))),
      );
    expectMembers(CharSet.union([a, b]), (inA, inB) => inA || inB);
    expectMembers(a.intersect(b), (inA, inB) => inA && inB);
    expectMembers(a.subtract(b), (inA, inB) => inA && !inB);
  });
  fc.assert(property, { seed: 262 });
});

test('a sequence of one character is that character', () => {
  const charSet = CharSet.from([], [[1], [1, 2], []]);
  expect(charSet.intervals()).toEqual([[1, 1]]);
  expect(charSet.subtract(CharSet.from([], [[]])).sequences()).toEqual([[1, 2]]);
});
