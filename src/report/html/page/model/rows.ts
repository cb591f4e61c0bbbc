/** A trace as the rows of a tree, in the order in which things happened. */

import type { RowKind } from '../../../../trace/events.ts';
import type {
  Completion,
  Opening,
  PageAlgorithm,
  PageDecoration,
  PageEnding,
  PageOrigin,
  PagePlace,
  PageStep,
} from '../../page-data.ts';

export type Binding = readonly [name: string, value: string];

interface BaseRow {
  /** Its position among all rows. */
  readonly index: number;
  readonly parent: Call | undefined;
  readonly depth: number;
  readonly place: PagePlace | undefined;
}

/** A run of an algorithm, or the part of one between two suspensions. */
export interface Call extends BaseRow {
  readonly kind: 'call';
  readonly algorithm: PageAlgorithm;
  readonly opening: Opening;
  readonly subject: string | undefined;
  readonly args: readonly Binding[];
  /** The number of the caller's step, if that has nothing to say in a row of its own. */
  readonly number: string | undefined;
  /** The part before the suspension. */
  readonly earlier: Call | undefined;
  /** The index of the last row under it. */
  last: number;
  outcome: { readonly completion: Completion | 'suspended'; readonly value: string } | undefined;
  isOpen: boolean;
}

export interface Step extends BaseRow {
  readonly kind: 'step';
  readonly step: PageStep;
  readonly values: Binding[];
  /** Set if the row comes back to the step after what that called, to show the values that it names. */
  readonly isSequel: boolean;
  /** An If whose substeps were passed over. */
  isSkipped: boolean;
  /** An If whose test threw, or had not ended when the trace did. */
  isUndecided: boolean;
  thrown: string | undefined;
}

export interface Result extends BaseRow {
  readonly kind: 'result';
  readonly completion: Completion;
  readonly value: string;
  /** The step that threw, unless the exception only passes through this algorithm. */
  readonly thrower: Step | undefined;
}

export interface Suspension extends BaseRow {
  readonly kind: 'suspend' | 'resume';
  readonly id: number;
  partner: Suspension | undefined;
}

export interface Decoration extends BaseRow, PageDecoration {
  readonly kind: 'decorator';
  readonly receiver: string | undefined;
}

export interface Text extends BaseRow {
  readonly kind: 'stdout' | 'stderr' | 'gap' | 'omitted';
  readonly text: string;
}

/** A row of the `auto` trace. The page adds one of its own, `all`, which unfolds to the whole run. */
export interface Told extends BaseRow {
  readonly kind: 'told';
  readonly topic: RowKind | 'all';
  /** Its depth among the rows of its kind. */
  readonly level: number;
  readonly text: string;
  /** Set if the row that it belongs to has the same place. */
  readonly sharesPlace?: boolean;
  readonly origin?: PageOrigin;
  readonly job?: number;
  /** The algorithm that it tells of. */
  readonly call?: Call;
  /** Set if its steps are left out of the page. */
  readonly isCut: boolean;
  /** The rows that it unfolds to, by index, and the depth of the outermost of them. */
  steps?: { readonly first: number; last: number; readonly depth: number };
  isOpen: boolean;
}

/** The last row. */
export interface Ending extends BaseRow {
  readonly kind: 'ending';
  readonly ending: PageEnding;
  readonly origin: PageOrigin | undefined;
}

export type Row = Call | Step | Result | Suspension | Decoration | Text | Told | Ending;

export interface Tree {
  readonly rows: readonly Row[];
  /** The rows at which something was thrown. */
  readonly throws: readonly Row[];
  /** The one of them that ended the run. */
  readonly uncaught: Row | undefined;
  /** The row that the page opens at. */
  readonly start: Row;
  readonly hasOutline: boolean;
}

/** What stays in sight when the algorithms around it are folded. */
export function isLandmark(row: Row): boolean {
  if (row.kind === 'step') return row.step.nonStandard !== undefined && !row.isSequel;
  if (row.kind === 'result') return row.thrower !== undefined;
  return row.kind !== 'call';
}

export function isFoldable(row: Row): row is Call | Told {
  return row.kind === 'call' || (row.kind === 'told' && row.steps !== undefined);
}

/** The index of the row after this one and all that is under it. */
export function indexAfter(row: Row): number {
  return (row.kind === 'call' ? row.last : row.index) + 1;
}

/** The algorithms around a row, innermost first. */
export function* callersOf(row: Row): Generator<Call> {
  for (let call = row.parent; call !== undefined; call = call.parent) yield call;
}

/** The rows directly under a call. */
export function* childrenOf(rows: readonly Row[], call: Call): Generator<Row> {
  for (let index = call.index + 1; index <= call.last; index = indexAfter(rows[index])) yield rows[index];
}

/** The latest value of each variable of the row's algorithm, at that row. */
export function variablesAt(rows: readonly Row[], row: Row): Map<string, string> {
  const parts: Call[] = [];
  for (let part = row.kind === 'call' ? row : row.parent; part !== undefined; part = part.earlier) parts.push(part);
  const variables = new Map(parts[0]?.args);
  for (const part of parts.reverse()) {
    for (const child of childrenOf(rows, part)) {
      if (child.index > row.index) break;
      if (child.kind === 'step') for (const [name, value] of child.values) variables.set(name, value);
    }
  }
  return variables;
}
