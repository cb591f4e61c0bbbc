/** The library. What it exports is a contract: a later version may add to it, and changes nothing. See docs/library.md. */

export { compare } from './api/compare.ts';
export { diff } from './api/diff.ts';
export { programs } from './api/programs.ts';
export { run } from './api/run.ts';
export { trace } from './api/trace.ts';
export type {
  CompareOptions,
  CompareResult,
  DiffOptions,
  DiffResult,
  Outcome,
  Program,
  ProgramsOptions,
  RunOptions,
  RunResult,
  Semantics,
  TraceEvent,
  TraceOptions,
} from './api/types.ts';
