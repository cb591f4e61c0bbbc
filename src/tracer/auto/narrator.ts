/**
 * Writes the rows of the `auto` trace. A heading is written only once something beneath it is. Inside a repeat, only
 * what has not happened at that place before is written.
 */

import {
  NO_MARKER,
  type RowEvent,
  type RowKind,
  type SourceFile,
  type SourceSpan,
  type TraceFilter,
  type TraceSink,
} from '../../trace/index.ts';
import { activeVariant, markerAt } from '../origins.ts';
import { tracePlaceOf } from '../places.ts';
import { isWithinLines } from '../tracer.ts';
import type { Frame, Line } from './frame.ts';
import { Patience } from './patience.ts';
import type { Previewer } from './preview.ts';
import { Repeats } from './repeats.ts';

/** How many turns of a loop, calls from one place, or jobs of one origin are told in full. */
const REPEATS_TOLD = 3;
/** How many rows one step of a built-in function may give. */
const ROWS_PER_BUILTIN_STEP = 4;

const JOB_KINDS: readonly RowKind[] = ['queue', 'job'];

/** A row that waits, in case the next one can take it in. */
interface Held {
  readonly frame: Frame;
  readonly line: Line;
  readonly value: unknown;
  readonly brief: () => string;
}

/** What has been left out since the last row. */
interface Omission {
  readonly frame: Frame;
  readonly counts: Map<string, number>;
  isCounted: boolean;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const keyOf = ({ kind, marker, variant }: Line): string => `${kind} ${marker} ${variant}`;

/** Code that `eval` or `Function` was given is new each time, though it may be the same text. */
const isDynamic = (span: SourceSpan | undefined): boolean => span?.file.name.startsWith('<') === true;

/** A translation gives no text to what it adds of its own, such as the setting up of `exports`. */
const isUnwritten = (span: SourceSpan | undefined): boolean =>
  span?.file.translate !== undefined && span.start === span.end;

export class Narrator {
  readonly repeats = new Repeats();
  readonly patience = new Patience();
  /** How often the trace has stopped watching. What it knew of the program's state before then may be stale. */
  lapses = 0;
  printCount = 0;
  private held: Held | undefined = undefined;
  private omission: Omission | undefined = undefined;

  /** With `isOutline`, it writes only the rows of jobs, and all of them. */
  constructor(
    readonly preview: Previewer,
    private readonly filter: TraceFilter,
    private readonly emit: TraceSink,
    readonly isOutline: boolean,
  ) {}

  /** One of the program's own statements begins, outside any loop or nested call. */
  beginStatement(): void {
    this.repeats.beginRound();
    this.patience.renew();
  }

  isProgram({ name }: SourceFile): boolean {
    return name === this.filter.program;
  }

  /** Writes a row of the frame, beneath the headings around it. */
  say(frame: Frame, line: Line): void {
    if (!frame.isQuiet) this.insist(frame, line);
  }

  /** The same, even in the midst of work that is not told. */
  insist(frame: Frame, line: Line): void {
    this.release();
    if (this.admits(frame, line))
      this.writeUnder(frame.isOpen || frame.heading === undefined ? frame : frame.parent, frame, line);
  }

  /** Gives the frame a heading, in place of any earlier one. */
  head(frame: Frame, line: Line): void {
    if (!frame.isQuiet) this.release();
    frame.heading = frame.isQuiet ? undefined : line;
    frame.isOpen = false;
  }

  /** Makes the text now, before the objects in it change. In a repeat it is seldom needed, and is left until then. */
  snapshot(frame: Frame, text: () => string): () => string {
    if (frame.fold !== undefined || frame.isQuiet || this.isOutline) return text;
    const made = text();
    return () => made;
  }

  /** Writes the frame's heading now, unless it is a repeat. */
  open(frame: Frame): void {
    if (frame.heading !== undefined && this.admits(frame, frame.heading)) this.openHeadings(frame);
  }

  /** Ends a frame that has a heading with its outcome: on the same row, if nothing has come between. */
  conclude(frame: Frame, outcome: () => string, marker?: number): void {
    const { heading } = frame;
    if (heading === undefined) return;
    this.release();
    if (this.omission !== undefined && this.isBeneath(this.omission.frame, frame)) this.tellOmission();
    const line = { ...heading, marker: marker ?? heading.marker };
    if (frame.isOpen) {
      const text = outcome();
      if (text !== '') this.writeUnder(frame, frame, { ...line, kind: 'result', text: () => text });
    } else if (!frame.isRepeat) {
      this.say(frame, { ...line, text: () => `${heading.text()} ${outcome()}`.trimEnd() });
    }
  }

  /** Like `conclude`, but a row that uses the value next may take the heading in. */
  concludeOrHold(frame: Frame, outcome: () => string, marker: number): void {
    const { heading } = frame;
    this.release();
    if (heading === undefined || frame.isOpen) return this.conclude(frame, outcome, marker);
    const line = { ...heading, marker, text: () => `${heading.text()} ${outcome()}` };
    this.held = { frame, line, value: frame.result, brief: this.snapshot(frame, heading.text) };
  }

  /** How the value came about, if that has not been written yet. */
  takeHeld(value: unknown, within: SourceSpan | undefined): string | undefined {
    const { held } = this;
    const span = held?.line.span;
    if (!held || !span || !within || !Object.is(held.value, value)) return undefined;
    if (span.file !== within.file || span.start < within.start || span.end > within.end) return undefined;
    this.held = undefined;
    return held.brief();
  }

  release(): void {
    const { held } = this;
    this.held = undefined;
    if (held !== undefined && this.admits(held.frame, held.line))
      this.writeUnder(held.frame.parent, held.frame, held.line);
  }

  /** Counts one more run of `what` at that place. After the first few, the frame is a repeat. */
  countRun(frame: Frame, span: SourceSpan | undefined, what: unknown): void {
    if (this.repeats.add(span, what) <= REPEATS_TOLD || this.isOutline) return;
    frame.isRepeat = true;
    frame.fold ??= frame;
  }

  /** Notes that a call, a job or a row is left out, unless the loop or the job around it is. */
  omit(frame: Frame, noun: string): void {
    const { fold = frame } = frame;
    // Calls that were under way at a lapse are a few of many.
    if (frame.attention === 'none' && fold !== frame) return;
    if ((fold !== frame && fold.heading?.kind !== 'call') || this.isOutline) return;
    this.release();
    const { counts } = (this.omission ??= { frame: fold, counts: new Map<string, number>(), isCounted: true });
    counts.set(noun, (counts.get(noun) ?? 0) + 1);
  }

  /** The trace stops watching the frame. With `span`, a row says so, as whatever is new in there will be missed. */
  lapse(frame: Frame, span: SourceSpan | undefined): void {
    this.release();
    this.lapses++;
    // Jobs are counted even then.
    if (this.omission !== undefined && frame.op !== 'job') this.omission.isCounted = false;
    if (span === undefined || frame.isQuiet || !isWithinLines(tracePlaceOf(span).loc, this.filter)) return;
    if (this.omission?.isCounted === false) this.omission = undefined;
    const text = (): string => 'this goes on with nothing new, so the rest of it is not examined';
    this.writeUnder(frame.parent, frame, { kind: 'fold', span, marker: NO_MARKER, text });
  }

  /** The program is about to print. */
  print(top: Frame | undefined): void {
    this.printCount++;
    this.release();
    if (top === undefined || top.attention === 'none') return;
    const printer = top.builtin?.parent ?? top;
    const line: Line = { kind: 'call', span: top.position, marker: NO_MARKER, variant: 'print', text: () => '' };
    if (this.admits(printer, line)) this.openHeadings(printer);
  }

  finish(): void {
    this.release();
    this.tellOmission();
  }

  private admits(frame: Frame, line: Line): boolean {
    if (isUnwritten(line.span ?? frame.builtin?.parent?.position)) return false;
    if (this.isOutline && !JOB_KINDS.includes(line.kind)) return false;
    if (!isWithinLines(line.span && tracePlaceOf(line.span).loc, this.filter)) return false;
    if (this.isOutline) return true;
    const key = keyOf(line);
    if (frame.fold !== undefined && (this.repeats.has(line.span, key) || isDynamic(line.span))) return false;
    const count = this.repeats.add(line.span, key);
    const builtin = frame.builtin === frame ? undefined : frame.builtin;
    if (builtin === undefined || count <= ROWS_PER_BUILTIN_STEP) return true;
    this.omit(frame, 'step');
    return false;
  }

  private isBeneath(inner: Frame, outer: Frame): boolean {
    let frame = inner.parent;
    while (frame !== undefined && frame !== outer) frame = frame.parent;
    return frame === outer;
  }

  private tellOmission(): void {
    const { omission } = this;
    if (omission === undefined) return;
    this.omission = undefined;
    const { frame, counts, isCounted } = omission;
    const parts = [...counts].map(([noun, count]) => (isCounted ? counted(count, `more ${noun}`) : `more ${noun}s`));
    const text = (): string => `… ${parts.join(' and ')} of the same kind`;
    if (this.filter.lines === undefined)
      this.write(this.openHeadings(frame.parent), frame, { kind: 'fold', span: undefined, marker: NO_MARKER, text });
  }

  private writeUnder(scope: Frame | undefined, frame: Frame, line: Line): void {
    this.write(this.openHeadings(scope), frame, line);
  }

  /** Writes the headings that are missing around a row, and gives its depth. Of a recursion, the innermost is enough. */
  private openHeadings(scope: Frame | undefined): number {
    this.release();
    if (scope?.fold === undefined || scope.fold !== this.omission?.frame) this.tellOmission();
    const missing = new Map<unknown, { frame: Frame; skipped: number }>();
    let depth = 0;
    for (let frame = scope; frame !== undefined; frame = frame.parent) {
      const { heading } = frame;
      if (heading === undefined || (this.isOutline && !JOB_KINDS.includes(heading.kind))) continue;
      if (frame.isOpen) depth++;
      // After a lapse, the calls on the stack are only those that began before it.
      else if (depth === 0 && !(frame.attention === 'none' && heading.kind === 'call')) {
        const key = frame.isRepeat ? heading.span : frame;
        const inner = missing.get(key);
        if (inner === undefined) missing.set(key, { frame, skipped: 0 });
        else inner.skipped++;
      }
    }
    for (const { frame, skipped } of [...missing.values()].reverse()) {
      const heading = frame.heading as Line;
      const text = (): string => `${counted(skipped, 'call')} deeper: ${heading.text()}`;
      frame.isOpen = true;
      this.repeats.add(heading.span, keyOf(heading));
      this.write(depth++, frame, skipped === 0 ? heading : { ...heading, text });
    }
    return depth;
  }

  write(depth: number, frame: Frame | undefined, { kind, span, marker, job, text }: Line): void {
    const place = span && tracePlaceOf(span);
    this.patience.reward();
    this.emit({
      event: 'row',
      kind,
      depth,
      text: text(),
      loc: place?.loc ?? null,
      source: place?.source,
      ...citationOf(marker),
      job,
      enterIndex: frame?.enterIndex,
    });
  }
}

function citationOf(markerNumber: number): Partial<RowEvent> {
  if (markerNumber === NO_MARKER) return {};
  const [{ op, clause, section, production }, marker] = markerAt(markerNumber);
  const { doc, step, through, erratum } = marker;
  return { op, doc, clause, section, production, step, through, erratum, nonStandard: activeVariant(marker)?.setting };
}
