/**
 * The library runs guests in processes of its own, since memory can be measured only for a whole process, and V8 ends a
 * whole process when it runs out. In each, the main thread supervises the guest's, as in the command line.
 */

import type { Stream } from '../../host/host.ts';
import type { Program } from '../../host/outcome.ts';
import type { Limits } from '../../host/threads/limits.ts';
import type { Semantics } from '../../spec/semantics.ts';
import type { TraceFilter } from '../../trace/index.ts';
import type { CompareResult, Limit, Outcome } from '../types.ts';

export interface Task {
  readonly kind: 'run' | 'trace' | 'compare';
  readonly program: Program;
  readonly semantics: Semantics;
  readonly filter?: TraceFilter;
}

export interface Job {
  readonly task: Task;
  readonly limits: Limits;
  /** The caller's current folder, which text without a path imports from. */
  readonly folder: string;
}

/** A comparison has no use for streams, so each of its runs prints to one. */
export const STREAM_OF_SIDE = { standard: 'stdout', alternative: 'stderr' } as const;

export type Result = Outcome | Exclude<CompareResult, Limit>;

/** A job gets any number of texts, each once the last is answered with `next`, and then one of the others. */
export type Report =
  | { readonly stream: Stream; readonly text: string }
  | { readonly result: Result; readonly isWornOut: boolean }
  | { readonly fault: string };

export type Order = Job | 'next';
