/**
 * What the code that the build adds to the traced engine refers to. The source itself never does. Algorithms are
 * numbered in the order of the catalogue, and markers in the same order across all algorithms.
 */

import type { Algorithm } from './catalogue.ts';
import type { ThrowOrigin, UncaughtEvent } from './events.ts';
import type { SourceSpan } from './source.ts';

/** Empty, except in the traced engine, where the build fills it in. */
export const tracedAlgorithms: readonly Algorithm[] = [];

/** 1 for each algorithm that the listener is told of. The others only keep `cursor` up to date. */
export const watched = new Uint8Array(tracedAlgorithms.length);

export const NO_MARKER = -1;

/** The marker that was passed last in the innermost running algorithm. */
export const cursor = { marker: NO_MARKER };

/** Above 0 while a realm or one of its built-in objects is being made, which may be in the midst of the program. */
export const realmSetUp = { depth: 0 };

/** `Frame` stands for one run of an algorithm, and `Run` for one resumption of an execution context. */
export interface Listener<Frame = unknown, Run = unknown, Suspension = unknown> {
  /** Without a frame, the listener hears no more of this run of the algorithm. */
  enter(algorithm: number, args: Record<string, unknown>, subject: unknown, isClosure: boolean): Frame | undefined;
  /** The cursor has moved to one of the frame's markers. */
  step(frame: Frame): void;
  /** The condition of that marker's one-line If holds. */
  take?(frame: Frame, marker: number): void;
  /** The condition of the If at the cursor has been tested. */
  decide?(frame: Frame, isTaken: boolean): void;
  /** For a loop's variable, `list` is what the loop runs over, if a variable or a field holds that. */
  bind(frame: Frame, name: string, value: unknown, list?: unknown): void;
  exit(frame: Frame, result: unknown): void;
  /** The algorithm has ended, and has no result. */
  end(frame: Frame): void;
  fail(frame: Frame, caught: unknown): void;
  /** A value is about to be thrown, or an error has been made for that. */
  raise(value: unknown): void;
  beginRun(): Run;
  endRun(run: Run): void;
  suspend(): Suspension;
  resume(suspension: Suspension): void;
  /** The host is about to queue a job. It runs the result in its place. */
  queue?(job: () => void): () => void;
  /** The program is about to print. */
  print?(): void;
  /** The run is over. */
  finish?(isCompleted: boolean): void;
  /** The step that first threw the value, whatever the filter. */
  originOf?(thrown: unknown): ThrowOrigin | undefined;
  /** `position` is the place to give if no step threw the value. */
  uncaughtEvent?(thrown: unknown, position?: SourceSpan): UncaughtEvent;
}

export let listener: Listener | undefined;

export function setListener(next: Listener | undefined): void {
  listener = next;
}

export function raise<Thrown>(value: Thrown): Thrown {
  listener?.raise(value);
  return value;
}

/** Wraps the `yield` at which a context is suspended: `resumed(listener?.suspend(), yield value)`. */
export function resumed<Resumption>(suspension: unknown, resumption: Resumption): Resumption {
  listener?.resume(suspension);
  return resumption;
}
