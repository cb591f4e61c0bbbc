/** The rows of a whole run, with as many of the steps behind them as the viewer's page can hold. */

import {
  NO_STEPS,
  STEP_BUDGET,
  type StepsOmitted,
  type TraceEvent,
  type TraceFilter,
  type TraceSink,
} from '../../trace/index.ts';
import { DecoratorTracer } from '../decorator-tracer.ts';
import { HIDDEN, type TraceFrame } from '../tracer.ts';
import { AutoTracer } from './auto-tracer.ts';
import type { Frame } from './frame.ts';
import { type Frames, RowsWithSteps, type Suspensions } from './with-steps.ts';

export class RowsWithBoundedSteps extends RowsWithSteps {
  /** Algorithms of which a step was left out. Their later steps are too, since those would not read right. */
  private readonly cut = new WeakSet<TraceFrame>();
  /** Why steps are being left out, if they are. */
  private omission: StepsOmitted['reason'] | undefined = undefined;
  private readonly sinceRow: { algorithms: number };

  constructor(
    filter: TraceFilter,
    private readonly emit: TraceSink,
  ) {
    const sinceRow = { algorithms: 0 };
    const steps = new DecoratorTracer({ ...filter, names: [...filter.names, 'all'] }, emit);
    const emitRow: TraceSink = (row) => {
      sinceRow.algorithms = 0;
      emit(row);
    };
    // The steps ask for no probes of their own, so packages and long repeats run unwatched.
    const options = { isOutline: false, steps: { follows: () => false, values: steps.values } };
    super(steps, new AutoTracer(filter, emitRow, options));
    this.sinceRow = sinceRow;
  }

  follows(id: number): boolean {
    return this.rows.follows(id);
  }

  override enter(id: number, args: Record<string, unknown>, self: unknown, isClosure: boolean): Frames | undefined {
    const caller = this.rows.running;
    const isInPackage = caller?.attention === 'entries';
    if (isInPackage || this.omits(caller)) {
      this.rows.enterIndex = isInPackage ? undefined : NO_STEPS;
      const told = this.rows.enter(id, args, self);
      return told && [undefined, told];
    }
    this.omission = undefined;
    if (caller?.fold ?? caller?.builtin) this.sinceRow.algorithms++;
    return super.enter(id, args, self, isClosure);
  }

  override step(frames: Frames): void {
    const [shown, told] = frames;
    if (shown && !this.cut.has(shown) && this.omits(told)) this.cut.add(shown);
    super.step(this.uncut(frames));
  }

  override decide(frames: Frames, isTaken: boolean): void {
    super.decide(this.uncut(frames), isTaken);
  }

  override bind(frames: Frames, name: string, value: unknown, list?: unknown): void {
    super.bind(this.uncut(frames), name, value, list);
  }

  /** What leaves while steps are left out does not come back, or each turn of a loop that awaits would be two events. */
  override suspend(): Suspensions {
    const [shown, told] = super.suspend();
    if (shown === undefined || this.omission === undefined) return [shown, told];
    for (const frame of shown.frames) frame.depth = HIDDEN;
    return [undefined, told];
  }

  private uncut(frames: Frames): Frames {
    return frames[0] && this.cut.has(frames[0]) ? [undefined, frames[1]] : frames;
  }

  /** Whether the steps of that frame are left out. An event marks where that begins. */
  private omits(frame: Frame | undefined): boolean {
    const isTedious = (frame?.fold ?? frame?.builtin) && this.sinceRow.algorithms >= STEP_BUDGET.perRepeat;
    const isSpent = this.enterCount >= STEP_BUDGET.total;
    if (!isSpent && !isTedious && frame?.attention !== 'none') return false;
    const reason = isSpent ? 'total' : 'repeat';
    if (reason !== this.omission)
      (this.emit as (event: TraceEvent | StepsOmitted) => void)({ event: 'omitted', reason });
    this.omission = reason;
    return true;
  }
}
