/** Notes each step of a run that leaves a choice, and at the steps of one algorithm chooses otherwise. */

import { runInNewContext } from 'node:vm';
import type { Latitude, Value } from '../../../spec/index.ts';
import { COLLATION, DATE, FUNCTION_NAME, SORT, type Variation } from './open-steps.ts';

type Compare = (x: Value, y: Value) => number;

/** The order that each outermost sort of a run came to, as indices. Undefined for one that threw. */
export type SortOrders = (number[] | undefined)[];

/** The choice of sort that never calls the comparator, and so takes its orders from an earlier run. */
export const SILENT_SORT = 0;
/** So many later items are compared with each, in search of an inconsistency. */
const NEIGHBOURS = 32;
/** A year, a month, a day, and so on down to a millisecond: no field of a date stays as it was. */
const SHIFT_OF_EVERY_FIELD = 398 * 86_400_000 + 3_661_001;

const float = new Float64Array(1);
const bits = new BigInt64Array(float.buffer);

/** The next Number on either side. The last two choices go by the value, so that errors in a difference do not cancel. */
function neighbour(value: number, choice: number): number {
  float[0] = value;
  const side = choice < 2 ? choice : choice + Number((bits[0] % 1009n) & 1n);
  bits[0] += side % 2 === 0 ? 1n : -1n;
  return float[0];
}

let standardNames: ReadonlySet<string> | undefined;

/** No transform renames `TypeError`. */
function isStandardName(name: string): boolean {
  standardNames ??= new Set(runInNewContext('Object.getOwnPropertyNames(globalThis)') as string[]);
  return standardNames.has(name);
}

function isConsistent(sorted: readonly Value[], compare: Compare): boolean {
  return sorted.every((x, index) => {
    let previous = 0;
    return sorted.slice(index + 1, index + 1 + NEIGHBOURS).every((y) => {
      const order = Math.sign(compare(x, y));
      const fits = order <= previous && order === -Math.sign(compare(y, x));
      previous = order;
      return fits;
    });
  });
}

function rearrange(items: Value[], order: readonly number[]): void {
  const before = [...items];
  order.forEach((from, to) => (items[to] = before[from]));
}

/** For each sorted item, where it was before. */
function orderOf(before: readonly Value[], sorted: readonly Value[]): number[] {
  const places = new Map<Value, number>(before.map((item, index) => [Object.is(item, -0) ? MINUS_ZERO : item, index]));
  return sorted.map((item) => places.get(Object.is(item, -0) ? MINUS_ZERO : item) as number);
}

/** A Map takes -0 for 0. */
const MINUS_ZERO = Symbol('-0');

export class Chooser implements Latitude {
  readonly passed = new Set<string>();
  readonly orders: SortOrders = [];
  private isSorting = false;

  constructor(
    private readonly variation?: Variation,
    private readonly earlierOrders?: SortOrders,
  ) {}

  approximation(op: string, value: number): number {
    const choice = this.choiceAt(op);
    return choice === undefined ? value : neighbour(value, choice);
  }

  text(op: string, value: string): string {
    if (this.choiceAt(op) === undefined) return value;
    return value === '' ? ' (other)' : '';
  }

  date(timeValue: number): number {
    const choice = this.choiceAt(DATE);
    if (choice === undefined) return timeValue;
    if (Number.isNaN(timeValue)) return choice * SHIFT_OF_EVERY_FIELD;
    return choice === 0 ? NaN : timeValue - Math.sign(timeValue || 1) * SHIFT_OF_EVERY_FIELD;
  }

  collation(order: number, first: string, second: string): number {
    const choice = order === 0 ? undefined : this.choiceAt(COLLATION);
    if (choice === undefined) return order;
    return choice === 0 ? -order : first < second ? -1 : 1;
  }

  functionName(name: string): string {
    return this.variation?.op === FUNCTION_NAME && !isStandardName(name) ? `${name}$` : name;
  }

  sort(items: Value[], compare: Compare, sort: () => void): void {
    const choice = items.length < 2 || this.isSorting ? undefined : this.choiceAt(SORT);
    if (choice === undefined) return sort();
    this.isSorting = true;
    try {
      if (choice === SILENT_SORT) return this.sortSilently(items, sort);
      sort();
      if (isConsistent(items, compare)) return;
      // Any order will do. Between them these three move every item.
      const { length } = items;
      const from = [(to: number) => to + 1, (to: number) => to + (length >> 1), (to: number) => length - 1 - to][
        choice - 1
      ];
      rearrange(
        items,
        items.map((_, to) => from(to) % length),
      );
    } finally {
      this.isSorting = false;
    }
  }

  private sortSilently(items: Value[], sort: () => void): void {
    const index = this.orders.push(undefined) - 1;
    const known = this.earlierOrders?.[index];
    if (known?.length === items.length) return rearrange(items, known);
    const before = [...items];
    sort();
    this.orders[index] = orderOf(before, items);
  }

  private choiceAt(op: string): number | undefined {
    this.passed.add(op);
    return this.variation?.op === op ? this.variation.choice : undefined;
  }
}
