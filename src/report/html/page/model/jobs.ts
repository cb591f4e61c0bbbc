/** The jobs of a run, read off its rows. */

import type { Row, Told } from './rows.ts';

export interface Job {
  readonly number: number;
  /** Either may be missing: a repeat is folded, a package's work is not told, and a run may end first. */
  queued?: Told;
  ran?: Told;
}

/** In the order in which they ran. Those that were not seen to run come last. */
export function buildJobs(rows: readonly Row[]): Job[] {
  const jobs = new Map<number, Job>();
  for (const row of rows) {
    if (row.kind !== 'told' || row.job === undefined) continue;
    const job = jobs.get(row.job) ?? { number: row.job };
    job[row.topic === 'queue' ? 'queued' : 'ran'] ??= row;
    jobs.set(row.job, job);
  }
  const order = ({ ran }: Job): number => ran?.index ?? rows.length;
  return [...jobs.values()].sort((first, second) => order(first) - order(second));
}
