/** Matches a sequence with an expected one, of which some parts may be otherwise. */

import { diffArrays } from 'diff';

/** Past this many edits, all between the first difference and the last is taken for one. */
const MAX_EDITS = 2000;
const MAX_STATES = 2_000_000;

/** In place of the expected items from `from` up to `to`, a variant has `items`. */
export interface Hunk {
  readonly from: number;
  readonly to: number;
  readonly items: readonly string[];
}

function oneHunk(expected: readonly string[], variant: readonly string[]): Hunk {
  const shorter = Math.min(expected.length, variant.length);
  let [from, after] = [0, 0];
  while (from < shorter && expected[from] === variant[from]) from++;
  while (from + after < shorter && expected.at(-1 - after) === variant.at(-1 - after)) after++;
  return { from, to: expected.length - after, items: variant.slice(from, variant.length - after) };
}

function itemByItem(expected: readonly string[], { from, to, items }: Hunk): Hunk[] {
  if (items.length !== to - from) return [{ from, to, items }];
  return items.flatMap((item, at) =>
    item === expected[from + at] ? [] : { from: from + at, to: from + at + 1, items: [item] },
  );
}

/** Where a variant differs. A stretch that keeps its length is compared item by item. */
export function hunksOf(expected: readonly string[], variant: readonly string[]): Hunk[] {
  if (expected.length === variant.length) return itemByItem(expected, { from: 0, to: expected.length, items: variant });
  const changes = diffArrays([...expected], [...variant], { maxEditLength: MAX_EDITS });
  if (changes === undefined) return [oneHunk(expected, variant)];
  const hunks: Hunk[] = [];
  let at = 0;
  for (const { added, removed, value } of changes) {
    const from = at;
    if (!added) at += value.length;
    if (!added && !removed) continue;
    const open = hunks.at(-1)?.to === from ? (hunks.pop() as Hunk) : { from, items: [] };
    hunks.push({ from: open.from, to: at, items: added ? [...open.items, ...value] : open.items });
  }
  return hunks.flatMap((hunk) => itemByItem(expected, hunk));
}

/** A stretch of expected items that may give way to any number of others. */
export interface Gap {
  readonly from: number;
  readonly to: number;
  admits(item: string): boolean;
}

export interface Pattern {
  readonly length: number;
  readonly gaps: readonly Gap[];
  /** Whether the item may stand for the expected one at that index. */
  fits(index: number, item: string): boolean;
}

/** How many items of each were matched, where they part for good. Undefined if they never do. */
export function mismatch({ length, gaps, fits }: Pattern, actual: readonly string[]): [number, number] | undefined {
  const skippable = new Uint8Array(length);
  const open = new Map<number, Gap[]>();
  for (const gap of gaps) {
    skippable.fill(1, gap.from, gap.to);
    open.set(gap.to, [...(open.get(gap.to) ?? []), gap]);
  }
  let budget = MAX_STATES + length;
  let reached = new Set([0]);
  for (let index = 0; ; index++) {
    for (const gap of open.get(index) ?? []) {
      for (const at of reached) if (at < actual.length && gap.admits(actual[at])) reached.add(at + 1);
    }
    const next = new Set<number>();
    for (const at of index < length && (budget -= reached.size) > 0 ? reached : []) {
      if (skippable[index]) next.add(at);
      if (at < actual.length && fits(index, actual[at])) next.add(at + 1);
    }
    if (next.size === 0) {
      if (index === length && reached.has(actual.length)) return undefined;
      const likeliest = actual.length - (length - index);
      return [
        index,
        [...reached].reduce((best, at) => (Math.abs(at - likeliest) < Math.abs(best - likeliest) ? at : best)),
      ];
    }
    reached = next;
  }
}
