import type { Engine } from '../engines.ts';
import type { Bench } from '../measure.ts';
import type { Workload } from '../workloads.ts';

export interface Selection {
  readonly workloads: readonly Workload[];
  readonly engines: readonly Engine[];
}

/** Prints its tables, and returns whatever makes its figures worthless, such as results that differ. */
export type Section = (bench: Bench, selection: Selection) => Promise<string[]>;
