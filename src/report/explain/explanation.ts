/** What `spec-eval explain` is to show. */
import type { Algorithm, Catalogue, StepMarker } from '../../trace/index.ts';
import { algorithmTitle, citationOf } from '../trace/phrases.ts';
import { findMarker, parseStep, stepsNear } from './find-step.ts';
import { type Entry, ExplainError, findEntries, isTraced, queryFor, sameCitations } from './find.ts';

/** More than these are only listed. */
const MAX_SHOWN = 8;

export interface Subject {
  readonly entry: Entry;
  /** Where the source has it, as `file:line`. The work of a clause that is only covered may be spread. */
  readonly places: readonly string[];
  /** How to ask for it alone. */
  readonly query: string;
  /** The one whose markers stand for its steps. */
  readonly algorithm: Algorithm | undefined;
  /** Of the step that was asked for. */
  readonly marker?: StepMarker;
}

export interface Explanation {
  readonly subjects: readonly Subject[];
  readonly step: string | undefined;
  readonly isList: boolean;
}

function algorithmOf({ algorithms }: Catalogue, entry: Entry): Algorithm | undefined {
  return isTraced(entry) ? entry : algorithms.find(({ file, line }) => file === entry.file && line === entry.tracedAt);
}

function withStep(subjects: readonly Subject[], name: string, step: string): Subject[] {
  const found = subjects.flatMap((subject) => {
    const marker = subject.algorithm && findMarker(subject.algorithm, step);
    return marker ? { ...subject, marker } : [];
  });
  if (found.length > 0) return found;
  // Nothing is known of the steps of these, and their explanation says so.
  if (subjects.every(({ algorithm }) => algorithm === undefined)) return [...subjects];
  const hints = subjects.flatMap(({ entry, algorithm }) =>
    algorithm ? `  ${algorithmTitle(entry)} (${citationOf(entry)}): ${stepsNear(algorithm, step)}` : [],
  );
  throw new ExplainError([`${name} has no step ${step}.`, ...(hints.length > MAX_SHOWN ? [] : hints)].join('\n'));
}

/** Throws an ExplainError if there is no such algorithm or step. */
export function explain(catalogue: Catalogue, name: string, stepGiven?: string): Explanation {
  const all = findEntries(catalogue, name).map((entry) => ({
    entry,
    places: (isTraced(entry) ? [entry] : sameCitations(catalogue, entry)).map(({ file, line }) => `${file}:${line}`),
    query: queryFor(catalogue, entry),
    algorithm: algorithmOf(catalogue, entry),
  }));
  const step = stepGiven === undefined ? undefined : parseStep(stepGiven);
  const subjects = step === undefined ? all : withStep(all, name, step);
  return { subjects, step, isList: subjects.length > MAX_SHOWN };
}
