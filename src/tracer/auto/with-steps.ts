/** Puts rows and steps in one stream. */

import type { Listener, SourceSpan, ThrowOrigin, UncaughtEvent } from '../../trace/index.ts';
import { HIDDEN, type TraceFrame, type Tracer } from '../tracer.ts';
import type { AutoTracer } from './auto-tracer.ts';
import type { Frame } from './frame.ts';

export type Frames = readonly [TraceFrame | undefined, Frame | undefined];
type Runs = readonly [ReturnType<Tracer['beginRun']>, ReturnType<AutoTracer['beginRun']>];
export type Suspensions = readonly [ReturnType<Tracer['suspend']>, ReturnType<AutoTracer['suspend']>];

export class RowsWithSteps implements Listener<Frames, Runs, Suspensions> {
  protected enterCount = 0;

  constructor(
    private readonly steps: Tracer,
    protected readonly rows: AutoTracer,
  ) {}

  enter(id: number, args: Record<string, unknown>, self: unknown, isClosure: boolean): Frames | undefined {
    const shown = this.steps.enter(id, args, self, isClosure);
    this.rows.enterIndex = shown === undefined || shown.depth === HIDDEN ? undefined : this.enterCount++;
    const told = this.rows.enter(id, args, self);
    return (shown ?? told) && [shown, told];
  }

  step([shown, told]: Frames): void {
    if (shown) this.steps.step(shown);
    if (told) this.rows.step(told);
  }

  decide([shown, told]: Frames, isTaken: boolean): void {
    if (shown) this.steps.decide(shown, isTaken);
    if (told) this.rows.decide(told, isTaken);
  }

  bind([shown, told]: Frames, name: string, value: unknown, list?: unknown): void {
    if (shown) (this.steps as Listener<TraceFrame>).bind(shown, name, value, list);
    if (told) this.rows.bind(told, name, value);
  }

  exit([shown, told]: Frames, result: unknown): void {
    if (shown) this.steps.exit(shown, result);
    if (told) this.rows.exit(told, result);
  }

  end([shown, told]: Frames): void {
    if (shown) this.steps.end(shown);
    if (told) this.rows.end(told);
  }

  fail([shown, told]: Frames, caught: unknown): void {
    if (shown) this.steps.fail(shown, caught);
    if (told) this.rows.fail(told, caught);
  }

  raise(value: unknown): void {
    this.rows.raise(value);
  }

  beginRun(): Runs {
    return [this.steps.beginRun(), this.rows.beginRun()];
  }

  endRun([shown, told]: Runs): void {
    this.steps.endRun(shown);
    this.rows.endRun(told);
  }

  suspend(): Suspensions {
    return [this.steps.suspend(), this.rows.suspend()];
  }

  resume([shown, told]: Suspensions): void {
    this.steps.resume(shown);
    this.rows.resume(told);
  }

  queue(job: () => void): () => void {
    return this.rows.queue(job);
  }

  print(): void {
    this.rows.print();
  }

  finish(isCompleted: boolean): void {
    this.rows.finish(isCompleted);
  }

  originOf(thrown: unknown): ThrowOrigin | undefined {
    return this.rows.originOf(thrown);
  }

  uncaughtEvent(thrown: unknown, position?: SourceSpan): UncaughtEvent {
    return this.rows.uncaughtEvent(thrown, position);
  }
}
