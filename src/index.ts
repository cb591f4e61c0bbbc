/** The library. What it exports is a contract: a later version may add to it, and changes nothing. See docs/library.md. */

export { compare } from './api/compare.ts';
export { diff } from './api/diff.ts';
export { fuzz } from './api/fuzz.ts';
export { programs } from './api/programs.ts';
export { run } from './api/run.ts';
export { shrink } from './api/shrink.ts';
export { trace } from './api/trace.ts';
export type {
  CompareOptions,
  CompareResult,
  DiffOptions,
  DiffResult,
  FuzzOptions,
  FuzzResult,
  Outcome,
  Program,
  ProgramsOptions,
  RunOptions,
  RunResult,
  Semantics,
  ShrinkOptions,
  ShrinkResult,
  TraceEvent,
  TraceOptions,
} from './api/types.ts';
