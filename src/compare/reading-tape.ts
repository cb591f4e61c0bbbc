import type { ReadingSource } from '../spec/index.ts';

const MAX_READINGS = 1 << 20;

/** Gives every run the random numbers and times of the first, so that those do not show as differences. */
export class ReadingTape {
  private readonly tracks: Record<ReadingSource, number[]> = { random: [], date: [], timer: [] };

  /** The `reading` hook of one run. */
  fromStart(): (source: ReadingSource, fresh: number) => number {
    const positions = { random: 0, date: 0, timer: 0 };
    return (source, fresh) => {
      const position = positions[source]++;
      return position < MAX_READINGS ? (this.tracks[source][position] ??= fresh) : fresh;
    };
  }
}
