import { HostSet, throwRangeError } from './index.ts';

/** The most that a List or an array's storage may hold. V8 aborts the process when one of its own grows much past this. */
export const MAX_LIST_LENGTH = 2 ** 26;

export function requireListLength(length: number): void {
  if (length > MAX_LIST_LENGTH) throwRangeError(`Too many elements: the limit is ${MAX_LIST_LENGTH}`);
}

/** Appends to a List that a program can make as long as it likes. */
export function append<Item>(list: Item[], item: Item): void {
  requireListLength(list.length + 1);
  list.push(item);
}

/** Up to this length, a search is quicker than making an index. */
const SHORT_LIST = 16;

/** A test of whether the list contains an item, for a loop to call. It takes constant time however long the list is. */
export function containmentIn<Item>(list: readonly Item[]): (item: Item) => boolean {
  if (list.length <= SHORT_LIST) return (item) => list.includes(item);
  const items = new HostSet(list);
  return (item) => items.has(item);
}
