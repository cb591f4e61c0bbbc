/** What a front end asks of a guest's thread, and what it gets back. All of it is plain data. */

import type { Comparison, Pair } from '../compare/comparison.ts';
import type { Stream } from '../host/host.ts';
import type { Outcome, Program, RunSettings } from '../host/outcome.ts';
import type { Wording } from '../report/spec-source/wording.ts';
import type { CoverageTarget, TraceFilter } from '../trace/index.ts';
import type { EngineVariant } from './load-engine.ts';

export type Format = 'text' | 'json' | 'html';

interface Guest {
  readonly program: Program;
  readonly settings: RunSettings;
}

/** It writes the program's output and, with a filter, its trace. */
export interface RunTask extends Guest {
  readonly kind: 'run';
  readonly format: Format;
  readonly filter?: TraceFilter;
  readonly wording?: Wording;
  readonly width?: number;
  readonly colors?: Readonly<Record<Stream, boolean>>;
  /** Without them, an untraced program runs on the engine that follows every step. */
  readonly fastPaths?: boolean;
}

export interface CompareTask extends Guest {
  readonly kind: 'compare';
  /** What both runs start from, over each file's own settings. */
  readonly base?: RunSettings['semantics'];
  /** What it writes: the report as text, each run's output to that run's stream, or nothing. */
  readonly writes: 'report' | 'outputs' | 'nothing';
  readonly color?: boolean;
}

/** It counts the steps that the program reaches, and writes nothing. */
export interface CountTask extends Guest {
  readonly kind: 'count';
  readonly target: CoverageTarget;
}

export type Task = RunTask | CompareTask | CountTask;

export interface Compared {
  readonly comparison: Comparison;
  readonly outcomes: Pair<Outcome>;
}

export type ResultOf<Given extends Task> = Given extends CompareTask ? Compared : Outcome;

/** A comparison has no use for streams, so each of its runs prints to one. */
export const STREAM_OF_SIDE = { standard: 'stdout', alternative: 'stderr' } as const;

export function variantFor(task: Task): EngineVariant {
  return task.kind === 'run' && task.filter === undefined && task.fastPaths !== false ? 'plain' : 'traced';
}
