/** What the build learns from the source's tags and markers. It is written to `dist/algorithms.json`. */

import type { StepSource } from './events.ts';

export const CATALOGUE_VERSION = 1;

/** What a step does instead under a semantics switch. */
export interface StepVariant {
  /** As in `fields=set`. */
  readonly setting: string;
  readonly note: string;
}

export interface StepMarker {
  readonly step: string;
  readonly through?: string;
  /** The algorithm's, or the metadata draft. */
  readonly doc: StepSource;
  readonly note: string;
  /** Our statements for it, if it has no note or is an If. */
  readonly code?: string;
  /** Set for an If whose outcome has a probe. */
  readonly tests?: true;
  /** Set for an If whose substeps have markers. */
  readonly branches?: true;
  /** Set for a one-line If whose consequent has a probe. */
  readonly hasConsequent?: true;
  readonly erratum?: number;
  /** The first whose switch is on holds. */
  readonly variants?: readonly StepVariant[];
  readonly line: number;
}

/** A clause, or one algorithm of it, and the tag that cites it. */
export interface Citation {
  readonly op: string;
  readonly doc: StepSource;
  readonly clause: string;
  readonly section?: string;
  readonly link: string;
  readonly production?: string;
  /** Where the source implements it, relative to the project. */
  readonly file: string;
  readonly line: number;
}

export interface Algorithm extends Citation {
  readonly markers: readonly StepMarker[];
}

/** A `@covers` tag, or a function's second or later `@spec` tag. */
export interface UntracedCitation extends Citation {
  /** For the latter: the line of the first tag, as which the same steps are traced. */
  readonly tracedAt?: number;
}

export interface Catalogue {
  readonly version: number;
  readonly algorithms: readonly Algorithm[];
  readonly untraced: readonly UntracedCitation[];
}

/** Whether it is an operation of a design of private state, which docs/private.md describes. */
export function isOfPrivateDesign({ doc, clause }: Pick<Algorithm, 'doc' | 'clause'>): boolean {
  return doc === 'dialect' && clause.startsWith('private-');
}

/** The drafts are pull requests, whose clauses have no lasting address. */
export function clauseLink(doc: StepSource, clause: string): string {
  if (isOfPrivateDesign({ doc, clause })) return `docs/private.md#${clause}`;
  if (doc === 'dialect') return `docs/dialects.md#${clause}`;
  if (doc === 'decorators') return 'https://github.com/tc39/ecma262/pull/2417';
  if (doc === 'metadata') return 'https://github.com/tc39/proposal-decorator-metadata';
  return `https://tc39.es/ecma262/#${encodeURI(clause)}`;
}
