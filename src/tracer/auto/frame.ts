/** What the `auto` trace knows of a running algorithm, and the rules that make rows of that. */

import type { AnyNode } from 'acorn';
import { agent, type ExecutionContext } from '../../spec/index.ts';
import {
  type Algorithm,
  cursor,
  NO_MARKER,
  type RowKind,
  type SourceFile,
  type SourceSpan,
} from '../../trace/index.ts';
import { markerAt } from '../origins.ts';
import { runningPosition } from '../places.ts';
import { isSpan } from '../show.ts';

/** Which algorithms report: all, only those that can lead back into the user's code, or none. */
export type Attention = 'all' | 'entries' | 'none';

/** A row that may be written. Its text is made only if it is. */
export interface Line {
  readonly kind: RowKind;
  readonly span: SourceSpan | undefined;
  /** The step to cite. */
  readonly marker: number;
  /** Tells apart rows of one place and step, such as the two ways of a branch. */
  readonly variant?: string;
  readonly job?: number;
  readonly text: () => string;
}

/** What to say of the runs of one algorithm, or of the evaluation of one type of node. */
export interface Rule {
  /** For an algorithm that starts or resumes a piece of the program: the file of that. */
  fileOf?(args: readonly unknown[], self: unknown): SourceFile | undefined;
  enter?(frame: Frame): void;
  step?(frame: Frame): void;
  bind?(frame: Frame, name: string, value: unknown): void;
  decide?(frame: Frame): void;
  exit?(frame: Frame): void;
  fail?(frame: Frame): void;
}

/** By clause id, by the name of the operation or, for Evaluation, by the type of the node. */
export type Rules = Record<string, Rule>;

/** These only pass a call on, so the step that matters is their caller's. */
const GO_BETWEENS = new Set(['Call', 'Construct', 'Invoke', 'HostCallJobCallback']);

/** One run of an algorithm, or of a job. */
export class Frame {
  readonly context: ExecutionContext | undefined = agent?.running;
  /** The text that was being evaluated when it began. */
  readonly position = runningPosition();
  /** The parse node among its arguments. */
  readonly node: AnyNode | undefined;
  /** The step that called it. */
  readonly calledAt = cursor.marker;
  firstMarker = NO_MARKER;
  marker = NO_MARKER;
  /** The latest If, and the latest that was taken. */
  testedMarker = NO_MARKER;
  takenMarker = NO_MARKER;
  rule: Rule | undefined = undefined;
  /** The variables that its steps have named, if it has a rule. */
  locals: Record<string, unknown> | undefined = undefined;
  /** What it gave or threw, once it has ended. */
  result: unknown = undefined;
  /** The latest algorithm that it called, once that has ended. */
  last: Frame | undefined = undefined;
  /** What its rule keeps between calls. */
  state: unknown = undefined;
  /** How many `enter` events the trace had before this algorithm's. */
  enterIndex: number | undefined = undefined;

  /** The row that stands above those of the algorithms that it calls, if there come any. */
  heading: Line | undefined = undefined;
  isOpen = false;
  /** Whether its own rows are left out. */
  isQuiet: boolean;
  /** Whether it repeats what the trace has shown already. */
  isRepeat = false;

  // The algorithms that it calls inherit these.
  attention: Attention;
  isQuietInside: boolean;
  /** The outermost repeat that it is part of. */
  fold: Frame | undefined;
  /** The call of the built-in function whose work it is. */
  builtin: Frame | undefined;
  /** Whether it lies in a loop, a job or a nested call, where a statement may be evaluated any number of times. */
  mayRecur: boolean;
  isInCall: boolean;

  constructor(
    readonly algorithm: Pick<Algorithm, 'op' | 'clause' | 'file' | 'markers' | 'production'>,
    readonly args: readonly unknown[],
    readonly self: unknown,
    public parent: Frame | undefined,
  ) {
    this.node = args.find((each) => isSpan(each) && 'type' in each) as AnyNode | undefined;
    this.attention = parent?.attention ?? 'entries';
    this.isQuiet = this.isQuietInside = parent?.isQuietInside ?? true;
    this.fold = parent?.fold;
    this.builtin = parent?.builtin;
    this.mayRecur = parent?.mayRecur ?? false;
    this.isInCall = parent?.isInCall ?? false;
  }

  get op(): string {
    return this.algorithm.op;
  }

  /** The nearest frame around it that passes the test, within the same call. */
  enclosing(test: (frame: Frame) => boolean): Frame | undefined {
    for (let frame = this.parent; frame !== undefined && frame.context === this.context; frame = frame.parent) {
      if (test(frame)) return frame;
    }
    return undefined;
  }

  /** The syntax whose evaluation it is part of. */
  get site(): SourceSpan | undefined {
    return this.builtin?.heading?.span ?? this.node ?? this.enclosing(({ node }) => !!node)?.node ?? this.position;
  }

  /** The outermost of the algorithms that only passed this call on, or else itself. */
  get request(): Frame {
    return this.parent !== undefined && GO_BETWEENS.has(this.parent.op) ? this.parent.request : this;
  }

  /** Follows the algorithms that each called last, for as long as they pass the test. */
  innermost(test: (frame: Frame) => boolean): Frame {
    let frame = this as Frame;
    while (frame.last !== undefined && test(frame.last)) frame = frame.last;
    return frame;
  }

  /** The note of its latest step, if that states what happened. */
  get note(): string | undefined {
    if (this.marker === NO_MARKER) return undefined;
    const [, { note, tests, variants }] = markerAt(this.marker);
    return note === '' || note.includes('?') || (tests && this.takenMarker !== this.marker) || variants
      ? undefined
      : note;
  }

  /** Why it ended early, if an If outside any loop made it. */
  get earlyEnd(): string | undefined {
    if (this.takenMarker === NO_MARKER) return undefined;
    const [{ markers }, test] = markerAt(this.takenMarker);
    const [, last] = markerAt(this.marker);
    const isWithin = `${last.step}.`.startsWith(`${test.step}.`) && last !== markers.at(-1);
    if (!isWithin || last.step.split('.').length > 2 || test.variants) return undefined;
    if (test.note !== '' && !test.note.includes('?')) return typeof this.result === 'object' ? undefined : test.note;
    return Number.isNaN(this.result) ? test.code : undefined;
  }
}
