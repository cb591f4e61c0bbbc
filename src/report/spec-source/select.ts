/** Tells apart the algorithms of one clause. */
import type { SpecAlgorithm, SpecClause } from './read-spec.ts';

export function normativeAlgorithms(clause: SpecClause): SpecAlgorithm[] {
  return clause.algorithms.filter((algorithm) => !algorithm.informative);
}

/** The algorithms that a tag's production could mean. */
export function algorithmsFor(clause: SpecClause, production: string | undefined): SpecAlgorithm[] {
  if (production === undefined) return normativeAlgorithms(clause);
  if (/^#\d+$/.test(production)) return clause.algorithms.filter((_, index) => `#${index + 1}` === production);
  const exact = clause.algorithms.filter(({ productions }) => productions.includes(production));
  if (exact.length > 0) return exact;
  return clause.algorithms.filter(({ productions }) => productions.some((each) => each.startsWith(production)));
}

/** How a tag can name the algorithm among those of its clause. */
export function algorithmLabel(clause: SpecClause, algorithm: SpecAlgorithm): string {
  if (clause.algorithms.length === 1) return '';
  return algorithm.productions[0] ?? `#${clause.algorithms.indexOf(algorithm) + 1}`;
}
