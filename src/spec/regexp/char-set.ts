/** A CharSetElement that is not a single character: `\q{ab}`, `\q{}` or an emoji sequence. */
export type CharSequence = readonly number[];

/** The first and the last character of a run. */
export type CharInterval = readonly [first: number, last: number];

/** An immutable CharSet. A character is a code point or a code unit, as a number. */
export class CharSet {
  static readonly empty = new CharSet([], new Map());
  /** How many bounds lay below the character last asked about. Text mostly stays between the same two. */
  private lastRun = 0;

  private constructor(
    /** Ascending. Membership flips at each bound, so the set has [0] up to [1], [2] up to [3], and so on. */
    private readonly bounds: readonly number[],
    private readonly sequencesByKey: ReadonlyMap<string, CharSequence>,
  ) {}

  static interval(first: number, last: number): CharSet {
    return new CharSet([first, last + 1], CharSet.empty.sequencesByKey);
  }

  static of(char: number): CharSet {
    return CharSet.interval(char, char);
  }

  /** The intervals may overlap, and come in any order. */
  static from(intervals: readonly CharInterval[], sequences: readonly CharSequence[] = []): CharSet {
    const all = [...intervals];
    const sequencesByKey = new Map<string, CharSequence>();
    for (const sequence of sequences) {
      if (sequence.length === 1) all.push([sequence[0], sequence[0]]);
      else sequencesByKey.set(sequence.join(), sequence);
    }
    const bounds: number[] = [];
    for (const [first, last] of all.sort((a, b) => a[0] - b[0])) {
      const end = bounds.length - 1;
      if (end > 0 && first <= bounds[end]) bounds[end] = Math.max(bounds[end], last + 1);
      else bounds.push(first, last + 1);
    }
    return new CharSet(bounds, sequencesByKey);
  }

  static ofAll(chars: Iterable<number>): CharSet {
    return CharSet.from(Array.from(chars, (char) => [char, char]));
  }

  static union(charSets: readonly CharSet[]): CharSet {
    if (charSets.length === 1) return charSets[0];
    return CharSet.from(
      charSets.flatMap((charSet) => charSet.intervals()),
      charSets.flatMap((charSet) => charSet.sequences()),
    );
  }

  /** The elements that are single characters, in ascending order. */
  intervals(): CharInterval[] {
    const intervals: CharInterval[] = [];
    for (let index = 0; index < this.bounds.length; index += 2) {
      intervals.push([this.bounds[index], this.bounds[index + 1] - 1]);
    }
    return intervals;
  }

  /** The elements that are not single characters. */
  sequences(): CharSequence[] {
    return [...this.sequencesByKey.values()];
  }

  has(char: number): boolean {
    const { bounds } = this;
    let run = this.lastRun;
    if ((run > 0 && char < bounds[run - 1]) || (run < bounds.length && char >= bounds[run])) {
      run = this.lastRun = countUpTo(bounds, char);
    }
    return (run & 1) === 1;
  }

  intersect(other: CharSet): CharSet {
    return this.filter(other, true);
  }

  subtract(other: CharSet): CharSet {
    return this.filter(other, false);
  }

  /** The elements that `other` has, or those that it lacks. */
  private filter(other: CharSet, inOther: boolean): CharSet {
    const bounds: number[] = [];
    for (const bound of [...this.bounds, ...other.bounds].sort((a, b) => a - b)) {
      const kept = this.has(bound) && other.has(bound) === inOther;
      if (kept !== (bounds.length % 2 === 1)) bounds.push(bound);
    }
    const sequences = [...this.sequencesByKey].filter(([key]) => other.sequencesByKey.has(key) === inOther);
    return new CharSet(bounds, new Map(sequences));
  }
}

/** How many numbers of an ascending list are at most `limit`. */
export function countUpTo(ascending: readonly number[], limit: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
