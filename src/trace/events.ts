/**
 * The events of a trace, which `--format json` writes one to a line. They are a contract: a later version may add
 * events and fields, and changes none. docs/reference/json.md describes them for users.
 */

import type { SourceFile, SourceSpan } from './source.ts';

export const TRACE_VERSION = 1;

/** The commit of each document whose steps are cited. */
export const SPEC_REVISIONS = { ecma262: 'ad0ccf5', decorators: '59003ed', metadata: 'b5c0f4e' } as const;

export type SpecDocument = keyof typeof SPEC_REVISIONS;

/** Whose steps they are. A dialect's are our own, and its `clause` is a section of docs/dialects.md. */
export type StepSource = SpecDocument | 'dialect';

/** Lines and columns count from 1, in UTF-16 code units. The end is the position just after the text. */
export interface TraceLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface StartEvent {
  readonly event: 'start';
  readonly version: number;
  readonly revisions: Readonly<Record<SpecDocument, string>>;
  /** The value of each semantics switch. */
  readonly semantics: Readonly<Record<string, string>>;
  /** If the program is not JavaScript: its compiler's options, and their file, which is null for the defaults. */
  readonly project?: {
    readonly language: string;
    readonly source: string | null;
    readonly options: Readonly<Record<string, string | boolean>>;
  };
}

/** An algorithm begins. */
export interface EnterEvent {
  readonly event: 'enter';
  readonly op: string;
  readonly doc: StepSource;
  readonly clause: string;
  /** The clause's number, if it is in ECMA-262. */
  readonly section?: string;
  readonly production?: string;
  /** Set if this is an Abstract Closure that the algorithm made. */
  readonly closure?: true;
  /** How many traced algorithms are open around it. */
  readonly depth: number;
  /** The object or record whose method it is. */
  readonly subject?: string;
  readonly args: Readonly<Record<string, string>>;
  /** Null where no code of the program is running, as in a promise job. */
  readonly loc: TraceLocation | null;
  /** The start of the text at `loc`, on one line. */
  readonly source?: string;
}

/** A step is reached: an If when it is tested, an Else when it is taken. */
export interface StepEvent {
  readonly event: 'step';
  readonly op: string;
  readonly doc: StepSource;
  readonly clause: string;
  readonly depth: number;
  readonly step: string;
  /** Set if the event stands for all steps from `step` to this one, and their substeps. */
  readonly through?: string;
  /** In our own words. It may be empty. */
  readonly note: string;
  /** Our own statements for the step, if it has no note or is an If. */
  readonly code?: string;
  /** Set for an If. A `branch` event gives its outcome, and its note holds only if it is taken. */
  readonly tests?: true;
  /** Set for an If with substeps. It is taken if the algorithm's next step is one of them. */
  readonly branches?: true;
  /** The row of the errata that corrects the step. */
  readonly erratum?: number;
  /** The switch that changes the step, as in `fields=set`, if it is on. The note then says what happens instead. */
  readonly nonStandard?: string;
}

/** The If that the algorithm at that depth has reached is decided. */
export interface BranchEvent {
  readonly event: 'branch';
  readonly depth: number;
  readonly taken: boolean;
}

/** A step has named a value. */
export interface BindEvent {
  readonly event: 'bind';
  readonly depth: number;
  readonly name: string;
  readonly value: string;
}

export interface ExitEvent {
  readonly event: 'exit';
  readonly op: string;
  readonly depth: number;
  readonly completion: 'normal' | 'throw' | 'return' | 'break' | 'continue';
  readonly value: string;
}

/** The innermost open algorithms leave with a generator or async function, or come back with it. */
export interface SuspensionEvent {
  readonly event: 'suspend' | 'resume';
  /** A `resume` has the id of its `suspend`. */
  readonly id: number;
  /** The depth of the first of `ops`. They may come back at another depth. */
  readonly depth: number;
  /** Outermost first. */
  readonly ops: readonly string[];
}

/** A decorator's expression is evaluated, the decorator is called, or a function that it supplied is. */
export interface DecoratorEvent {
  readonly event: 'decorator';
  /** An initializer is one that the decorator returned, and an extra one was given to `addInitializer`. Only a dialect has finishers. */
  readonly phase: 'evaluation' | 'application' | 'initializer' | 'extra-initializer' | 'finisher';
  /** The decorator's place and text, in every phase. */
  readonly loc: TraceLocation;
  readonly source: string;
  /** What it decorates, as written: `class A`, `static field #x`. */
  readonly element: string;
  /** The `this` of the call. An evaluation has none. */
  readonly receiver?: string;
  readonly op: string;
  readonly doc: StepSource;
  readonly clause: string;
  readonly step: string;
  /** The rows of the errata that correct the steps of this phase. */
  readonly errata: readonly number[];
  /** A switch that is on, and changes a step of this phase. */
  readonly nonStandard?: string;
}

export type RowKind =
  | 'call'
  | 'result'
  | 'store'
  | 'read'
  | 'conversion'
  | 'operator'
  | 'branch'
  | 'turn'
  | 'loop'
  | 'throw'
  | 'catch'
  | 'class'
  | 'module'
  | 'this'
  | 'order'
  | 'syntax'
  | 'suspend'
  | 'queue'
  | 'job'
  | 'fold'
  | 'value';

/** Something that decided or changed what the program does, in a sentence. Only the host's doings and a `fold` cite no step. */
export interface RowEvent extends Partial<Omit<ThrowOrigin, 'loc'>> {
  readonly event: 'row';
  readonly kind: RowKind;
  /** It belongs to the nearest row before it that is less deep. This is apart from the depth of algorithms. */
  readonly depth: number;
  readonly text: string;
  readonly loc: TraceLocation | null;
  readonly source?: string;
  readonly section?: string;
  readonly erratum?: number;
  /** The number of the job that is queued, or runs. */
  readonly job?: number;
  /** If the trace has steps too: which `enter` event, counted from 0, is that of the algorithm that the row tells of. */
  readonly enterIndex?: number;
}

/** The program prints. */
export interface OutputEvent {
  readonly event: 'output';
  readonly stream: 'stdout' | 'stderr';
  /** With its line ends. */
  readonly text: string;
}

/** The step that first threw a value. */
export interface ThrowOrigin {
  readonly op: string;
  readonly doc: StepSource;
  readonly clause: string;
  readonly production?: string;
  readonly step: string;
  readonly through?: string;
  readonly nonStandard?: string;
  readonly loc: TraceLocation | null;
}

/** The rule that a syntax error breaks: a production of the grammar, or an early error of one. */
export interface SyntaxRule {
  readonly doc: 'ecma262' | 'decorators';
  /** The id of the clause that states it. */
  readonly clause: string;
  readonly kind: 'production' | 'early-error';
  /** The nonterminal, such as `FieldDefinition`. */
  readonly production: string;
  readonly link: string;
}

/** An exception that nothing caught, or a rejection that nothing handled. A value that no step threw has no origin. */
export interface UncaughtEvent extends Partial<ThrowOrigin> {
  readonly event: 'uncaught';
  /** Of a syntax error, where the parser can tell. */
  readonly rule?: SyntaxRule;
  readonly value: string;
  readonly loc: TraceLocation | null;
}

export type TraceEvent =
  | StartEvent
  | EnterEvent
  | StepEvent
  | BranchEvent
  | BindEvent
  | ExitEvent
  | SuspensionEvent
  | DecoratorEvent
  | RowEvent
  | OutputEvent
  | UncaughtEvent;

export type TraceSink = (event: TraceEvent) => void;

export function startEvent(semantics: StartEvent['semantics'] = {}): StartEvent {
  return { event: 'start', version: TRACE_VERSION, revisions: SPEC_REVISIONS, semantics };
}

const files = new WeakMap<TraceLocation, SourceFile>();

export function locationOf({ file, start, end }: SourceSpan): TraceLocation {
  const [first, last] = [file.locate(start), file.locate(end)];
  const loc = { file: file.name, line: first.line, column: first.column, endLine: last.line, endColumn: last.column };
  files.set(loc, file);
  return loc;
}

/** The text that a location points into. Its name alone may not tell: all strings given to `eval` share one. */
export function fileAt(loc: TraceLocation): SourceFile | undefined {
  return files.get(loc);
}
