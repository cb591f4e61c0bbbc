/** Turns what the probes of the traced engine report into events. */

import { isAbrupt, type Value } from '../spec/index.ts';
import {
  type Algorithm,
  cursor,
  type ExitEvent,
  HOST_CODE_PREFIX,
  FrameStack,
  isSelected,
  type Listener,
  Memo,
  realmSetUp,
  showsSetUp,
  type SourceFile,
  type SourceSpan,
  type StepEvent,
  type SuspensionEvent,
  type ThrowOrigin,
  tracedAlgorithms,
  type TraceFilter,
  type TraceLocation,
  type TraceSink,
  type UncaughtEvent,
} from '../trace/index.ts';
import { fileTest } from './files.ts';
import { activeVariant, markerAt, markerCount, ThrowOrigins } from './origins.ts';
import { runningPosition, tracePlaceOf } from './places.ts';
import { isSpan, ValueShower } from './show.ts';

/** The depth of a frame that a subclass follows and the trace does not show. */
export const HIDDEN = -1;

/** One run of an algorithm. */
export interface TraceFrame {
  readonly op: string;
  depth: number;
  parent: TraceFrame | undefined;
  /** What a subclass keeps about the run. */
  state?: unknown;
}

interface Suspension {
  readonly id: number;
  /** Outermost first. */
  readonly frames: readonly TraceFrame[];
}

const MAX_MARKERS = 2 ** 16;
const STACK_OVERFLOW = 'RangeError: Maximum call stack size exceeded';

export class Tracer
  extends FrameStack<TraceFrame>
  implements Listener<TraceFrame, TraceFrame | undefined, Suspension | undefined>
{
  readonly values = new ValueShower();
  readonly origins = new ThrowOrigins();
  private readonly selected: readonly boolean[];
  private readonly isTraced: ((file: SourceFile) => boolean) | undefined;
  private suspensionCount = 0;
  /** By depth and marker. A step mostly gives the same object each time, so a writer can remember its text. */
  private readonly stepEvents = new Memo((key: number) => stepEvent(Math.floor(key / MAX_MARKERS), key % MAX_MARKERS));

  /** By marker. A step is mostly taken at the same depth as the last time, which saves the look-up. */
  private readonly latestSteps = new Array<StepEvent | undefined>(markerCount()).fill(undefined);

  constructor(
    protected readonly filter: TraceFilter,
    protected readonly emit: TraceSink,
  ) {
    super();
    this.selected = tracedAlgorithms.map((algorithm) => isSelected(algorithm, filter));
    this.isTraced = fileTest(filter);
  }

  /** Whether the probes are to report that algorithm. */
  follows(algorithm: Algorithm): boolean {
    return isSelected(algorithm, this.filter);
  }

  enter(id: number, values: Record<string, unknown>, self: unknown, isClosure: boolean): TraceFrame | undefined {
    if (!this.selected[id]) return undefined;
    if (realmSetUp.depth > 0 && !showsSetUp(tracedAlgorithms[id], this.filter)) return undefined;
    const span = spanAmong(values) ?? runningPosition();
    if (span !== undefined && this.isTraced?.(span.file) === false) return undefined;
    const place = span && tracePlaceOf(span);
    if (!isWithinLines(place?.loc, this.filter)) return undefined;

    const { op, doc, clause, section, production } = tracedAlgorithms[id];
    const subject = self === undefined ? undefined : this.values.show(self);
    const args: Record<string, string> = {};
    for (const name in values) args[name] = this.values.show(values[name]);
    const depth = this.nextDepth();
    this.emit({
      event: 'enter',
      op,
      doc,
      clause,
      section,
      production,
      closure: isClosure || undefined,
      depth,
      subject,
      args,
      loc: place?.loc ?? null,
      source: place?.source,
    });
    return (this.top = { op, depth, parent: this.top, state: undefined });
  }

  step(frame: TraceFrame): void {
    if (frame.depth === HIDDEN) return;
    const { marker } = cursor;
    let event = this.latestSteps[marker];
    if (event?.depth !== frame.depth) {
      event = this.latestSteps[marker] = this.stepEvents.get(frame.depth * MAX_MARKERS + marker);
    }
    this.returnTo(frame);
    this.emit(event);
  }

  decide(frame: TraceFrame, taken: boolean): void {
    if (frame.depth === HIDDEN) return;
    this.returnTo(frame);
    this.emit({ event: 'branch', depth: frame.depth, taken });
  }

  bind(frame: TraceFrame, name: string, value: unknown): void {
    if (frame.depth === HIDDEN) return;
    this.returnTo(frame);
    this.emit({ event: 'bind', depth: frame.depth, name, value: this.values.show(value) });
  }

  exit(frame: TraceFrame, result: unknown): void {
    // Showing a value would use up an id.
    if (frame.depth === HIDDEN) this.end(frame);
    else if (!isAbrupt(result)) this.close(frame, 'normal', this.values.show(result));
    else if (result.type === 'throw') this.close(frame, 'throw', this.values.showThrown(result.value));
    else this.close(frame, result.type, this.values.show(result.value));
  }

  end(frame: TraceFrame): void {
    this.close(frame, 'normal', 'unused');
  }

  fail(frame: TraceFrame, caught: unknown): void {
    if (isAbrupt(caught)) this.exit(frame, caught);
    else if (caught instanceof RangeError) this.close(frame, 'throw', `RangeError: ${caught.message}`);
    // Anything else ends the run, and is no completion.
    else if (frame.depth !== HIDDEN) this.top = frame.parent;
  }

  raise(value: unknown): void {
    this.origins.record(value as Value);
  }

  originOf(thrown: unknown): ThrowOrigin | undefined {
    return this.origins.find(thrown as Value);
  }

  uncaughtEvent(thrown: unknown, position?: SourceSpan): UncaughtEvent {
    return this.origins.uncaughtEvent(thrown as Value, this.values, position);
  }

  suspend(): Suspension | undefined {
    if (this.top === this.base) return undefined;
    const frames = this.resumedFrames().reverse();
    const suspension = { id: ++this.suspensionCount, frames };
    this.top = this.base;
    this.announce('suspend', suspension);
    return suspension;
  }

  resume(suspension: Suspension | undefined): void {
    if (suspension === undefined) return;
    this.announce('resume', suspension);
    for (const frame of suspension.frames) {
      frame.depth = this.nextDepth();
      frame.parent = this.top;
      this.top = frame;
    }
  }

  private announce(event: SuspensionEvent['event'], { id, frames }: Suspension): void {
    this.emit({ event, id, depth: this.nextDepth(), ops: frames.map(({ op }) => op) });
  }

  private nextDepth(): number {
    return this.top === undefined ? 0 : this.top.depth + 1;
  }

  protected close(frame: TraceFrame, completion: ExitEvent['completion'], value: string): void {
    if (frame.depth === HIDDEN) return;
    this.returnTo(frame);
    this.emit({ event: 'exit', op: frame.op, depth: frame.depth, completion, value });
    this.top = frame.parent;
  }

  /** When the host's stack overflows, the innermost algorithms may have no room left to report their own exits. */
  private returnTo(frame: TraceFrame): void {
    while (this.top !== undefined && this.top.depth > frame.depth) this.close(this.top, 'throw', STACK_OVERFLOW);
  }
}

function stepEvent(depth: number, markerNumber: number): StepEvent {
  const [{ op, clause }, marker] = markerAt(markerNumber);
  const { doc, step, through, code, tests, branches, erratum } = marker;
  const { note, setting: nonStandard } = activeVariant(marker) ?? { note: marker.note };
  return { event: 'step', op, doc, clause, depth, step, through, note, code, tests, branches, erratum, nonStandard };
}

export function spanAmong(values: Record<string, unknown>): SourceSpan | undefined {
  for (const name in values) {
    const value = values[name];
    if (isSpan(value)) return value;
  }
  return undefined;
}

/** The host's own code is within none. */
export function isWithinLines(loc: TraceLocation | undefined, { lines }: TraceFilter): boolean {
  if (loc?.file.startsWith(HOST_CODE_PREFIX)) return false;
  if (lines === undefined) return true;
  if (loc === undefined || (lines.file !== undefined && loc.file !== lines.file)) return false;
  return lines.first <= loc.line && loc.line <= lines.last;
}
