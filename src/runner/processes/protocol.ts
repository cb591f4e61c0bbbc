/**
 * The library runs guests in processes of its own, since memory can be measured only for a whole process, and V8 ends a
 * whole process when it runs out. In each, the main thread has a Runner, as the command line has.
 */

import type { Stream } from '../../host/host.ts';
import type { ResultOf, Task } from '../task.ts';
import type { Limits } from '../threads/limits.ts';

export interface Job<Given extends Task = Task> {
  readonly task: Given;
  readonly limits: Limits;
  /** The caller's current folder, which text without a path imports from. */
  readonly folder: string;
}

export interface Stopped {
  readonly kind: 'limit';
  readonly limit: 'time' | 'memory' | 'output';
  readonly message: string;
}

export type Result<Given extends Task = Task> = ResultOf<Given> | Stopped;

/** A job gets any number of texts, each once the last is answered with `next`, and then one of the others. */
export type Report =
  | { readonly stream: Stream; readonly text: string }
  | { readonly result: Result; readonly isWornOut: boolean }
  | { readonly fault: string };

export type Order = Job | 'next';
