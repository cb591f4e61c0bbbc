/** Turns counts into the report that `--format json` writes. docs/reference/json.md describes it: add fields, and change none. */
import { manifestOf } from '../../extensions/manifests.ts';
import type { Semantics } from '../../spec/semantics.ts';
import {
  isOfPrivateDesign,
  type Algorithm,
  isSelected,
  SPEC_REVISIONS,
  type StepSource,
  type StepCounts,
  type StepMarker,
  type TraceFilter,
} from '../../trace/index.ts';
import { whyUnreachable } from './unreachable.ts';

export const COVERAGE_VERSION = 1;

export interface StepCoverage {
  readonly step: string;
  readonly through?: string;
  readonly doc: StepSource;
  readonly note: string;
  readonly status: 'reached' | 'missed' | 'unreachable';
  readonly count: number;
  /** For a one-line If: how often its condition held. */
  readonly taken?: number;
  /** Why it is unreachable. */
  readonly reason?: string;
}

export interface CoverageTotals {
  readonly reached: number;
  readonly missed: number;
  readonly unreachable: number;
  /** Of the one-line Ifs, whether reached or missed. */
  readonly taken: number;
  readonly untaken: number;
}

export interface AlgorithmCoverage extends Pick<
  Algorithm,
  'op' | 'doc' | 'clause' | 'section' | 'production' | 'link'
> {
  readonly total: CoverageTotals;
  readonly steps: readonly StepCoverage[];
}

export interface CoverageSubject {
  readonly filter: TraceFilter;
  readonly semantics: Semantics;
  /** How many were run. */
  readonly programs: number;
}

export interface CoverageReport extends CoverageSubject {
  readonly version: number;
  readonly revisions: typeof SPEC_REVISIONS;
  readonly total: CoverageTotals;
  readonly algorithms: readonly AlgorithmCoverage[];
}

function totalOf(steps: readonly StepCoverage[]): CoverageTotals {
  const count = (matches: (step: StepCoverage) => boolean): number => steps.filter(matches).length;
  return {
    reached: count(({ status }) => status === 'reached'),
    missed: count(({ status }) => status === 'missed'),
    unreachable: count(({ status }) => status === 'unreachable'),
    taken: count(({ taken }) => taken !== undefined && taken > 0),
    untaken: count(({ taken }) => taken === 0),
  };
}

function stepCoverage(algorithm: Algorithm, marker: StepMarker, count: number, taken: number): StepCoverage {
  const { step, through, doc, note, hasConsequent } = marker;
  const reason = count > 0 ? undefined : whyUnreachable(algorithm, marker);
  const status = count > 0 ? 'reached' : reason === undefined ? 'missed' : 'unreachable';
  return { step, through, doc, note, status, count, taken: hasConsequent && taken, reason };
}

/** The source may mark one step in several branches. Any of them reaches it. */
function mergeRepeated(steps: readonly StepCoverage[]): StepCoverage[] {
  const merged = new Map<string, StepCoverage>();
  for (const next of steps) {
    const key = `${next.doc} ${next.step} ${next.through}`;
    const first = merged.get(key);
    if (first === undefined) merged.set(key, next);
    else {
      const taken = (first.taken ?? next.taken) === undefined ? undefined : (first.taken ?? 0) + (next.taken ?? 0);
      const { status, reason } = first.count > 0 ? first : next;
      merged.set(key, { ...first, status, reason, count: first.count + next.count, taken });
    }
  }
  return [...merged.values()];
}

function isOfAnotherDialect({ doc, clause, file }: Algorithm, semantics: Semantics): boolean {
  const name = isOfPrivateDesign({ doc, clause }) ? semantics.private : semantics.decorators;
  const chosen = manifestOf(name);
  if (doc === 'decorators') return chosen !== undefined && !chosen.buildsOnDraft;
  if (doc !== 'dialect' || file.startsWith(`src/extensions/${name}/`)) return false;
  return !file.startsWith('src/extensions/shared/') || clause !== chosen?.section;
}

/** `catalogue` is every algorithm of the engine that counted. */
export function coverageReport(
  catalogue: readonly Algorithm[],
  { reached, taken }: StepCounts,
  { filter, semantics, programs }: CoverageSubject,
): CoverageReport {
  const algorithms: AlgorithmCoverage[] = [];
  let offset = 0;
  for (const algorithm of catalogue) {
    const { op, doc, clause, section, production, link, markers } = algorithm;
    const first = offset;
    offset += markers.length;
    if (markers.length === 0 || !isSelected(algorithm, filter)) continue;
    const steps = mergeRepeated(
      markers.map((marker, index) => stepCoverage(algorithm, marker, reached[first + index], taken[first + index])),
    );
    const total = totalOf(steps);
    if (total.reached === 0 && isOfAnotherDialect(algorithm, semantics)) continue;
    algorithms.push({ op, doc, clause, section, production, link, total, steps });
  }
  const total = totalOf(algorithms.flatMap(({ steps }) => steps));
  return { version: COVERAGE_VERSION, revisions: SPEC_REVISIONS, semantics, filter, programs, total, algorithms };
}
