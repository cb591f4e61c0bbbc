import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSpec, type SpecAlgorithm, type SpecClause } from '../../src/report/spec-source/read-spec.ts';
import type { SpecDocument } from '../../src/trace/events.ts';

export type Clauses = ReadonlyMap<string, SpecClause>;
export type Documents = Readonly<Record<SpecDocument, Clauses>>;

export const DOCUMENT_FILES: Record<SpecDocument, string> = {
  ecma262: 'ecma262.html',
  decorators: 'decorators.html',
  metadata: 'decorator-metadata.html',
};

/** Each document is parsed when it is first asked for. */
export function readDocuments(folder: string): Documents {
  const documents = {};
  for (const [doc, file] of Object.entries(DOCUMENT_FILES)) {
    let clauses: Clauses | undefined;
    const get = (): Clauses => (clauses ??= readSpec(readFileSync(join(folder, file), 'utf8')));
    Object.defineProperty(documents, doc, { get });
  }
  return documents as Documents;
}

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
