/** Accounts for every algorithm of the pinned spec. */
import type { SpecAlgorithm } from '../../src/report/spec-source/read-spec.ts';
import { algorithmLabel, normativeAlgorithms } from '../../src/report/spec-source/select.ts';
import type { Clauses } from './documents.ts';

/** Why algorithms are not implemented, by the id of their clause or of one around it. */
export type Reasons = Readonly<Record<string, string>>;

export interface Census {
  implemented: number;
  covered: number;
  excused: number;
  readonly unaccounted: string[];
  /** The ids of reasons that excuse nothing. */
  readonly stale: string[];
}

export function takeCensus(
  clauses: Clauses,
  implemented: ReadonlySet<SpecAlgorithm>,
  covered: ReadonlySet<SpecAlgorithm>,
  reasons: Reasons,
): Census {
  const census: Census = { implemented: 0, covered: 0, excused: 0, unaccounted: [], stale: [] };
  const used = new Set<string>();
  for (const clause of clauses.values()) {
    const excuse = [...clause.ancestors, clause.id].findLast((id) => reasons[id]?.trim());
    for (const algorithm of normativeAlgorithms(clause)) {
      if (implemented.has(algorithm)) census.implemented++;
      else if (covered.has(algorithm)) census.covered++;
      else if (excuse === undefined)
        census.unaccounted.push(`${clause.id} ${algorithmLabel(clause, algorithm)}`.trim());
      else {
        census.excused++;
        used.add(excuse);
      }
    }
  }
  census.stale.push(...Object.keys(reasons).filter((id) => !used.has(id)));
  return census;
}
