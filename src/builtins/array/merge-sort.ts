export type Compare<Item> = (x: Item, y: Item) => number;

/** Ranges up to this long are sorted by insertion. */
const SHORT_RANGE = 8;

/**
 * A stable sort in O(n log n) comparisons, and n - 1 if the items are in order. No index depends on the comparisons being
 * consistent, so whatever they answer, the sort ends with a permutation of the items.
 */
export function mergeSort<Item>(items: Item[], compare: Compare<Item>): void {
  sortRange(items, 0, items.length, compare, []);
}

function sortRange<Item>(items: Item[], start: number, end: number, compare: Compare<Item>, spare: Item[]): void {
  if (end - start <= SHORT_RANGE) return insertionSort(items, start, end, compare);
  const middle = (start + end) >>> 1;
  sortRange(items, start, middle, compare, spare);
  sortRange(items, middle, end, compare, spare);
  if (compare(items[middle], items[middle - 1]) >= 0) return;

  const leftCount = middle - start;
  for (let index = 0; index < leftCount; index++) spare[index] = items[start + index];
  let left = 0;
  let right = middle;
  for (let to = start; left < leftCount; to++) {
    items[to] = right < end && compare(items[right], spare[left]) < 0 ? items[right++] : spare[left++];
  }
}

function insertionSort<Item>(items: Item[], start: number, end: number, compare: Compare<Item>): void {
  for (let next = start + 1; next < end; next++) {
    const item = items[next];
    let to = next;
    for (; to > start && compare(item, items[to - 1]) < 0; to--) items[to] = items[to - 1];
    items[to] = item;
  }
}
