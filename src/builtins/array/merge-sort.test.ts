import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeSort } from './merge-sort.ts';

const keys = fc.array(fc.nat(20), { maxLength: 200, size: 'max' });

test('sorts stably', () => {
  const property = fc.property(keys, (list) => {
    const items = list.map((key, place) => ({ key, place }));
    const expected = items.toSorted((x, y) => x.key - y.key);
    mergeSort(items, (x, y) => x.key - y.key);
    expect(items).toEqual(expected);
  });
  fc.assert(property, { seed: 1 });
});

test('loses no item to an inconsistent comparator', () => {
  const property = fc.property(keys, fc.infiniteStream(fc.constantFrom(-1, 0, 1, NaN)), (list, answers) => {
    const items = [...list];
    mergeSort(items, () => answers.next().value);
    expect(items.toSorted()).toEqual(list.toSorted());
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  ['ascending', (index) => index, 4095],
  ['descending', (index) => -index, 4096 * 12],
  ['scattered', (index) => (index * 1571) % 4096, 4096 * 12],
])('makes few comparisons on %s items', (_, keyAt, limit) => {
  let comparisons = 0;
  mergeSort(
    Array.from({ length: 4096 }, (_, index) => keyAt(index)),
    (x, y) => (comparisons++, x - y),
  );
  expect(comparisons).toBeLessThanOrEqual(limit);
});
