import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOutRow } from './row-layout.ts';

const texts = fc
  .array(fc.stringMatching(/^\w{1,12}$/), { minLength: 1, size: 'medium' })
  .map((words) => words.join(' '));

test('a row keeps its words, and fits the width', () => {
  const property = fc.property(texts, fc.nat(40), fc.integer({ min: 80, max: 220 }), (text, cited, width) => {
    const { lines, gap } = layOutRow(37, text, cited, width);
    expect(lines.join(' ').trim()).toBe(text);
    expect(37 + Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(width);
    if (cited > 0) expect(37 + lines.at(-1).length + gap + cited).toBeLessThanOrEqual(width);
  });
  fc.assert(property, { seed: 1 });
});

test('without a width, a row is one line', () => {
  const text = 'word '.repeat(60).trim();
  expect(layOutRow(37, text, 20, Infinity)).toEqual({ lines: [text], gap: 2 });
});
