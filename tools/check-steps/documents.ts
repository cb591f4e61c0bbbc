import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSpec, type SpecClause } from '../../src/report/spec-source/read-spec.ts';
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
