/** Listens to the traced engine, and keeps what may have led to the next line that is printed. */

import type * as Bundle from '../../../engine.ts';
import { FrameStack, type Listener, type SourceSpan } from '../../../trace/index.ts';
import { PRELUDE_FILE } from '../prelude-file.ts';
import { Heap } from './heap.ts';
import {
  type Act,
  behaviour,
  type Frame,
  type Interval,
  keep,
  type Moment,
  type Found,
  readBy,
  storersOf,
  type Write,
} from './history.ts';
import type { Behaviour } from './queries.ts';

/** Thrown through the engine, to end the run. */
export class Stop {}

export interface RecorderOptions {
  /** The probe's own code. */
  isHidden(span: SourceSpan): boolean;
  readonly budget?: number;
  /** Without it, the intervals are not kept. */
  readonly keepsHistory?: boolean;
  /** Nothing is recorded until this many lines are printed. */
  readonly from?: number;
  onStep?(moment: Moment): void;
}

const MOST_MOMENTS = 60;
const MOST_VARIABLES = 24;
const MOST_OF_TASK = 300;
const MOST_OF_INTERVAL = 20_000;

export class Recorder extends FrameStack<Frame> implements Listener<Frame, Frame | undefined, Frame[]> {
  readonly behaviours = new Set<Behaviour>();
  cost = 0;
  interval = emptyInterval(0);
  lastThrow: Write | undefined = undefined;
  readonly heap = new Heap();
  /** Of the built-in methods that have yet to take their first step. */
  private readonly receivers = new Map<Frame, unknown>();
  /** When each reader first read it. */
  private readonly readers = new WeakMap<Write, Map<number, number>>();
  /** The step that queued the running job. */
  private queuer: Moment | undefined = undefined;

  constructor(
    private readonly engine: typeof Bundle,
    private readonly options: RecorderOptions,
  ) {
    super();
  }

  /** The innermost step that is under way. */
  get now(): Moment | undefined {
    return this.top === undefined ? this.queuer : (this.top.moments.at(-1) ?? this.top.caller);
  }

  /** A line has been printed. */
  nextInterval(): void {
    for (let moment = this.now; moment && !moment.hasCalledOut; moment = moment.frame.caller) {
      moment.hasCalledOut = true;
      this.note(moment, 'called out');
    }
    this.interval = emptyInterval(this.interval.time + 1);
  }

  enter(id: number, named: Record<string, unknown>, subject: unknown): Frame | undefined {
    const { engine, options, top } = this;
    if (engine.realmSetUp.depth > 0 || this.interval.time < (options.from ?? 0)) return undefined;
    const algorithm = engine.tracedAlgorithms[id];
    const syntax = engine.spanAmong(named);
    const span = syntax ?? engine.runningPosition();
    if (span && (span.file.name === PRELUDE_FILE || span.file.isHostCode || options.isHidden(span))) {
      // The printer reads the objects that it is given.
      if (algorithm.op.startsWith('Ordinary'))
        this.addReads(this.heap.read(algorithm.op, subject, Object.values(named)));
      return undefined;
    }
    const args = Object.values(named);
    if (++this.cost > (options.budget ?? Infinity)) throw new Stop();
    const caller = this.now;
    const task = syntax || top === undefined ? { frames: [], reads: [] } : top.task;
    const frame = {
      algorithm,
      id,
      span,
      caller,
      parent: top,
      task,
      subject,
      args,
      variables: [],
      result: undefined,
      moments: [],
    };
    this.top = frame;
    if (options.keepsHistory) keep(task.frames, frame, MOST_OF_TASK);
    this.addReads(this.heap.read(algorithm.op, subject, args));
    if (caller) this.heap.write(algorithm.op, subject, args, caller);
    if ('thisValue' in named) this.receivers.set(frame, named.thisValue);
    return frame;
  }

  step(frame: Frame): void {
    const { marker } = this.engine.cursor;
    const moment = {
      frame,
      marker,
      time: this.interval.time,
      isTaken: undefined,
      hasCalledOut: false,
      hasThrown: false,
    };
    this.top = frame;
    keep(frame.moments, moment, MOST_MOMENTS);
    this.note(moment, 'reached');
    this.touch(frame);
    if (this.receivers.has(frame)) this.addReads(this.heap.use(this.receivers.get(frame), moment));
    this.receivers.delete(frame);
    this.options.onStep?.(moment);
  }

  take(frame: Frame): void {
    this.decide(frame, true);
  }

  decide(frame: Frame, isTaken: boolean): void {
    const moment = frame.moments.at(-1);
    if (moment === undefined) return;
    moment.isTaken = isTaken;
    this.note(moment, isTaken ? 'taken' : 'passed over');
  }

  bind(frame: Frame, _name: string, value: unknown): void {
    if (frame.variables.length < MOST_VARIABLES) frame.variables.push(value);
    const moment = frame.moments.at(-1);
    if (moment && this.options.keepsHistory && value instanceof this.engine.ObjectValue)
      this.heap.handle(value, moment);
  }

  exit(frame: Frame, result: unknown): void {
    frame.result = result;
    this.end(frame);
  }

  end(frame: Frame): void {
    const moment = frame.moments.at(-1);
    if (moment) this.heap.finish(frame, moment);
    this.touch(frame);
    this.top = frame.parent;
  }

  fail(frame: Frame, caught: unknown): void {
    if (caught instanceof Stop) return;
    const moment = frame.moments.at(-1);
    if (moment) {
      moment.hasThrown = true;
      this.note(moment, 'threw');
    }
    this.end(frame);
  }

  raise(value: unknown): void {
    const moment = this.now;
    // An error is reported when it is made, and again each time that it is thrown on.
    if (moment === undefined || (typeof value === 'object' && value === this.lastThrow?.value)) return;
    keep(this.interval.throws, (this.lastThrow = { moment, key: undefined, value }), MOST_MOMENTS);
  }

  /** Innermost first. */
  suspend(): Frame[] {
    const frames = this.resumedFrames();
    this.top = this.base;
    return frames;
  }

  resume(frames: Frame[] | undefined): void {
    const outermost = frames?.at(-1);
    if (frames === undefined || outermost === undefined) return;
    [outermost.caller, outermost.parent] = [this.now, this.top];
    this.top = frames[0];
  }

  queue(job: () => void): () => void {
    const queuer = this.now;
    return () => {
      this.queuer = queuer;
      try {
        job();
      } finally {
        this.queuer = undefined;
      }
    };
  }

  private note({ marker }: Moment, act: Act): void {
    this.behaviours.add(behaviour(marker, act));
  }

  private touch(frame: Frame): void {
    if (!this.options.keepsHistory) return;
    const { frames } = this.interval;
    if (frames.add(frame).size > 2 * MOST_OF_INTERVAL) {
      for (const old of [...frames].slice(0, MOST_OF_INTERVAL)) frames.delete(old);
    }
  }

  private addReads(found: readonly Found[]): void {
    if (found.length === 0) return;
    // An internal method reads on behalf of what called it.
    let asker = this.top?.parent;
    while (asker?.algorithm.op.startsWith('[[')) asker = asker.parent;
    if (asker?.algorithm.op === 'OrdinaryDefineOwnProperty') return;
    const reader = asker?.id ?? 0;
    for (const { write, kind } of found) {
      const readers = this.readers.get(write) ?? new Map<number, number>();
      const first = readers.get(reader);
      if (first === undefined) {
        for (const storer of storersOf(write)) this.behaviours.add(readBy(reader, storer));
        this.readers.set(write, readers.set(reader, this.interval.time));
      }
      if (!this.options.keepsHistory) continue;
      const read = { write, kind, reader, isConfirmed: first !== undefined && first < this.interval.time };
      keep(this.interval.reads, read, MOST_OF_INTERVAL);
      if (this.top) keep(this.top.task.reads, read, MOST_OF_TASK);
    }
  }
}

function emptyInterval(time: number): Interval {
  return { time, frames: new Set(), reads: [], throws: [] };
}
