/** What a page holds of a run, for its script to read. Events refer to the tables by index. */

import type { RowKind } from '../../trace/events.ts';

export const PAGE_VERSION = 1;

/** The index of nothing. */
export const NONE = -1;

export const TOKEN_KINDS = ['keyword', 'string', 'number', 'comment', 'private', 'decorator'] as const;

export interface PageFile {
  readonly name: string;
  readonly isPackage?: true;
  /** Absent if it lies past the limit on source text. */
  readonly text?: string;
  /** Triples, in order: start, end, and an index of `TOKEN_KINDS`. */
  readonly tokens: readonly number[];
}

export interface PagePlace {
  readonly file: number;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** The start of its text. */
  readonly source: string;
}

/** Without a link, it follows no clause. */
export interface Citation {
  readonly text: string;
  readonly link?: string;
}

export interface PageAlgorithm {
  readonly op: string;
  readonly production?: string;
  readonly closure?: true;
  readonly citation: Citation;
}

export interface PageStep {
  /** As the text trace has it: `3.a`, `4-6`, `M30.a`. */
  readonly number: string;
  readonly note: string;
  /** Our statements for a step that has no note, or is an If. */
  readonly code?: string;
  readonly tests?: true;
  readonly branches?: true;
  readonly erratum?: number;
  /** The switch that changes it, with its value. */
  readonly nonStandard?: string;
  /** From the user's copy of the specification. */
  readonly wording?: readonly { readonly step: string; readonly text: string }[];
}

export interface PageDecoration {
  readonly phase: 'evaluation' | 'application' | 'initializer' | 'extra-initializer' | 'finisher';
  readonly element: string;
  readonly errata: readonly number[];
  readonly nonStandard?: string;
}

/** The step that a row of `auto` cites, or that threw what nothing caught. The filter may have hidden it. */
export interface PageOrigin {
  readonly op: string;
  readonly production?: string;
  readonly step: string;
  readonly erratum?: number;
  readonly nonStandard?: string;
  readonly citation: Citation;
  readonly wording?: PageStep['wording'];
}

export type Completion = 'normal' | 'throw' | 'return' | 'break' | 'continue';

/** An algorithm is opened afresh, or again: after a `resume`, or after the `gap`. */
export type Opening = 'enter' | 'resumed' | 'continued';

/** Names, values and texts are indexes of `strings`. Arguments are a name, then its value. */
export type PageEvent =
  | readonly [kind: Opening, algorithm: number, place: number, subject: number, ...args: number[]]
  | readonly [kind: 'step', step: number]
  | readonly [kind: 'branch', isTaken: boolean]
  | readonly [kind: 'bind', name: number, value: number]
  | readonly [kind: 'exit', completion: Completion, value: number]
  | readonly [kind: 'suspend', id: number, algorithms: number]
  | readonly [kind: 'resume', id: number]
  | readonly [kind: 'decorator', decoration: number, place: number, receiver: number]
  | readonly [kind: 'stdout' | 'stderr', text: number, place: number]
  | readonly [kind: 'uncaught', value: number, place: number, origin: PageOrigin | null]
  /** `enter` counts the page's `enter` events. It is `NONE` if the row's steps are left out, and null if it has none. */
  | readonly [
      kind: 'row',
      topic: RowKind,
      depth: number,
      text: number,
      place: number,
      origin: number,
      enter: number | null,
      job: number,
    ]
  | readonly [kind: 'gap' | 'omitted', explanation: number];

export interface PageEnding {
  readonly kind: 'completed' | 'failed' | 'stopped';
  readonly headline: string;
  /** What the command wrote to standard error. */
  readonly report?: string;
}

export interface PageTrace {
  /** The first is the program. */
  readonly files: readonly PageFile[];
  readonly strings: readonly string[];
  readonly places: readonly PagePlace[];
  readonly algorithms: readonly PageAlgorithm[];
  readonly steps: readonly PageStep[];
  readonly decorations: readonly PageDecoration[];
  readonly origins: readonly PageOrigin[];
  readonly events: readonly PageEvent[];
}

export interface PageData extends PageTrace {
  readonly version: number;
  /** Set if the page opens on the rows of `auto`, which unfold to the steps. */
  readonly hasOutline?: boolean;
  readonly ending: PageEnding;
  /** The lines of the program that were traced, if not all were. The last is null for the end of the file. */
  readonly lines?: { readonly first: number; readonly last: number | null };
}
