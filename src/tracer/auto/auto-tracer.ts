/**
 * The listener of the `auto` trace. It keeps the stack of running algorithms, and hands each to its rule. Where there
 * is nothing to tell, in a package or a long repeat, it turns the probes off.
 */

import { isAbrupt, ThrowCompletion, type Value } from '../../spec/index.ts';
import {
  type Algorithm,
  cursor,
  HOST_CODE_PREFIX,
  FrameStack,
  type Listener,
  NO_MARKER,
  realmSetUp,
  type SourceFile,
  type SourceSpan,
  type ThrowOrigin,
  tracedAlgorithms,
  type TraceFilter,
  type TraceSink,
  type UncaughtEvent,
  watched,
} from '../../trace/index.ts';
import { fileTest } from '../files.ts';
import { ThrowOrigins } from '../origins.ts';
import { ValueShower } from '../show.ts';
import { type Attention, Frame, type Rule } from './frame.ts';
import { Narrator } from './narrator.ts';
import { Previewer } from './preview.ts';
import { createRules } from './rules/index.ts';
import { JobTeller } from './rules/jobs.ts';

const JOB = { op: 'job', clause: '', file: '', markers: [] };

export interface AutoOptions {
  readonly isOutline: boolean;
  /** Of a trace of steps in the same stream: its algorithms, and its names for values. */
  readonly steps?: { follows(algorithm: Algorithm): boolean; readonly values: ValueShower };
}

export class AutoTracer extends FrameStack<Frame> implements Listener<Frame, Frame | undefined, Frame[] | undefined> {
  /** How many `enter` events there have been before that of the algorithm which is beginning, if it has one. */
  enterIndex: number | undefined = undefined;
  private readonly origins = new ThrowOrigins();
  private readonly values: ValueShower;
  private readonly narrator: Narrator;
  private readonly jobs: JobTeller;
  private readonly rules: ReadonlyMap<string, Rule>;
  private readonly algorithmRules: readonly (Rule | undefined)[];
  private readonly masks: Readonly<Record<Attention, Uint8Array>>;
  private readonly isTraced: (file: SourceFile) => boolean;
  private attention: Attention = 'entries';
  private latestThrow: unknown = undefined;
  private script: Frame | undefined = undefined;

  constructor(filter: TraceFilter, emit: TraceSink, { isOutline, steps }: AutoOptions) {
    super();
    this.values = steps?.values ?? new ValueShower();
    this.narrator = new Narrator(new Previewer(this.values), filter, emit, isOutline);
    this.jobs = new JobTeller(this.narrator);
    this.rules = createRules(this.narrator, this.jobs);
    this.algorithmRules = tracedAlgorithms.map(({ clause, op }) => this.rules.get(clause) ?? this.rules.get(op));
    this.isTraced = fileTest(filter) ?? (({ name }) => !name.startsWith(HOST_CODE_PREFIX));
    const mask = (isWatched: (id: number) => boolean): Uint8Array =>
      Uint8Array.from(tracedAlgorithms, (algorithm, id) => Number(isWatched(id) || !!steps?.follows(algorithm)));
    this.masks = {
      all: mask(() => true),
      entries: mask((id) => this.algorithmRules[id]?.fileOf !== undefined),
      none: mask(() => false),
    };
  }

  /** The innermost algorithm that is being watched. */
  get running(): Frame | undefined {
    return this.top;
  }

  /** Whether the probes are to report that algorithm at the start. */
  follows(id: number): boolean {
    return this.masks.entries[id] === 1;
  }

  enter(id: number, values: Record<string, unknown>, self: unknown): Frame | undefined {
    const { attention, narrator } = this;
    let rule = this.algorithmRules[id];
    if (attention === 'none' || realmSetUp.depth > 0) return undefined;
    if (attention === 'entries' && rule?.fileOf === undefined) return undefined;
    const args = Object.values(values);
    const file = rule?.fileOf?.(args, self);
    const isTraced = file && this.isTraced(file);
    if (attention === 'entries' && !isTraced) return undefined;

    const frame = new Frame(tracedAlgorithms[id], args, self, this.top);
    if (isTraced) frame.isQuiet = frame.isQuietInside = false;
    if (isTraced !== undefined) [frame.attention, frame.builtin] = [isTraced ? 'all' : 'entries', undefined];
    const { node } = frame;
    if (node !== undefined && frame.op === 'Evaluation') rule ??= this.rules.get(node.type);
    if (node !== undefined && !frame.mayRecur && isStatement(node.type)) narrator.beginStatement();
    if (frame.op === 'ScriptEvaluation' && this.top === undefined) this.script = frame;
    frame.rule = rule;
    frame.enterIndex = this.enterIndex ?? this.top?.enterIndex;
    rule?.enter?.(frame);
    this.top = frame;
    if (narrator.patience.spend(frame) || frame.isRepeat) this.considerLapse(frame);
    this.attend(frame.attention);
    return frame;
  }

  step(frame: Frame): void {
    frame.marker = cursor.marker;
    if (frame.firstMarker === NO_MARKER) frame.firstMarker = cursor.marker;
    if (this.top !== frame) this.returnTo(frame);
    if (frame.rule?.step === undefined) return;
    frame.rule.step(frame);
    if (frame.isRepeat && frame.attention !== 'none') this.considerLapse(frame);
  }

  decide(frame: Frame, isTaken: boolean): void {
    frame.testedMarker = frame.marker;
    if (isTaken) frame.takenMarker = frame.marker;
    if (frame.attention !== 'none') frame.rule?.decide?.(frame);
  }

  bind(frame: Frame, name: string, value: unknown): void {
    if (frame.rule === undefined || frame.attention === 'none') return;
    (frame.locals ??= {})[name] = value;
    frame.rule.bind?.(frame, name, value);
  }

  exit(frame: Frame, result: unknown): void {
    if (result instanceof ThrowCompletion) return this.fail(frame, result);
    frame.result = result;
    frame.rule?.exit?.(frame);
    this.leave(frame);
  }

  end(frame: Frame): void {
    this.exit(frame, undefined);
  }

  fail(frame: Frame, caught: unknown): void {
    frame.result = caught;
    if (isAbrupt(caught)) {
      if (caught.type === 'throw' && caught !== this.latestThrow) this.tellThrow(frame, caught as ThrowCompletion);
      frame.rule?.fail?.(frame);
    }
    this.leave(frame);
  }

  raise(value: unknown): void {
    this.origins.record(value as Value);
  }

  originOf(thrown: unknown): ThrowOrigin | undefined {
    return this.origins.find(thrown as Value);
  }

  uncaughtEvent(thrown: unknown, position?: SourceSpan): UncaughtEvent {
    this.narrator.finish();
    return this.origins.uncaughtEvent(thrown as Value, this.values, position);
  }

  suspend(): Frame[] | undefined {
    if (this.top === this.base) return undefined;
    this.narrator.release();
    const frames = this.resumedFrames();
    this.returnTo(this.base);
    return frames.reverse();
  }

  resume(frames: Frame[] | undefined): void {
    if (frames === undefined) return;
    let { top } = this;
    const [first] = frames;
    first.isRepeat ||= first.context !== undefined && this.narrator.repeats.contexts.has(first.context);
    for (const frame of frames) {
      frame.parent = top;
      frame.fold = top?.fold ?? (frame.isRepeat ? frame : undefined);
      frame.mayRecur = true;
      frame.isOpen = false;
      top = frame;
    }
    this.returnTo(top);
  }

  /** A job is watched as closely as what queued it. */
  queue(job: () => void): () => void {
    const { attention } = this;
    const queued = this.jobs.queue(job, this.top, attention);
    return () => {
      const frame = new Frame(JOB, [], undefined, this.top);
      frame.attention = attention;
      frame.mayRecur = frame.isInCall = true;
      this.jobs.begin(frame, queued);
      this.top = frame;
      if (frame.isRepeat && attention !== 'none') this.considerLapse(frame);
      this.attend(frame.attention);
      try {
        job();
      } finally {
        this.jobs.end(frame);
        this.top = frame.parent;
        // Between jobs nothing runs, and the next is likely to be of the same kind.
        if (this.top !== undefined) this.attend(this.top.attention);
      }
    };
  }

  print(): void {
    this.narrator.print(this.top);
  }

  finish(isCompleted: boolean): void {
    const { narrator, script } = this;
    narrator.finish();
    if (!isCompleted || script === undefined || narrator.printCount > 0 || narrator.isOutline) return;
    const text = (): string => `the script's value is ${narrator.preview.settled(script.result)}`;
    narrator.write(0, script, { kind: 'value', span: undefined, marker: script.last?.calledAt ?? script.marker, text });
  }

  private tellThrow(frame: Frame, completion: ThrowCompletion): void {
    this.latestThrow = completion;
    const { value } = completion;
    const marker = frame.attention === 'all' ? frame.marker : this.origins.markerOf(value);
    const span =
      frame.builtin?.heading?.span ?? (frame.attention !== 'entries' ? completion.stack[0]?.position : undefined);
    const text = (): string => `throws ${this.narrator.preview.thrown(value)}`;
    if (frame.heading?.kind === 'call') this.narrator.open(frame);
    this.narrator.insist(frame, { kind: 'throw', span: span ?? frame.position, marker, text });
  }

  private leave(frame: Frame): void {
    const { parent } = frame;
    if (parent !== undefined) parent.last = frame;
    this.returnTo(parent);
  }

  /** When the host's stack overflows, the innermost algorithms may have had no room to report their own exits. */
  private returnTo(frame: Frame | undefined): void {
    this.top = frame;
    this.attend(frame?.attention ?? 'entries');
  }

  private attend(attention: Attention): void {
    if (attention === this.attention) return;
    this.attention = attention;
    watched.set(this.masks[attention]);
  }

  private considerLapse(top: Frame): void {
    const { narrator } = this;
    const lapse = narrator.isOutline ? undefined : narrator.patience.lapseOf(top);
    if (lapse === undefined) return;
    narrator.lapse(lapse.frame, lapse.news);
    for (let frame: Frame | undefined = top; frame && frame !== lapse.frame.parent; frame = frame.parent) {
      frame.attention = 'none';
    }
    this.attend('none');
  }
}

function isStatement(type: string): boolean {
  return type.endsWith('Statement') || type === 'VariableDeclarator' || type === 'ClassDeclaration';
}
