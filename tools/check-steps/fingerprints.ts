/** Makes the table by which `--spec` tells whether a user's copy has the pinned algorithms. */
import { fingerprintOf } from '../../src/report/spec-source/fingerprint.ts';
import type { SpecDocument } from '../../src/trace/events.ts';
import type { Annotations } from '../annotations/annotations.ts';
import type { Documents } from './documents.ts';

export const FINGERPRINTS_FILE = 'src/report/spec-source/fingerprints.json';

/** All of ECMA-262, and of each draft, which is a whole copy of an older ECMA-262, the clauses that the source cites. */
export function fingerprintsText(files: readonly Annotations[], documents: Documents): string {
  const cited = new Set<string>();
  for (const { functions, covers } of files) {
    for (const { doc, clause } of [...covers, ...functions.flatMap(({ tags }) => tags)]) cited.add(`${doc}#${clause}`);
    for (const { tags, markers } of functions) {
      if (markers.some(({ isMetadata }) => isMetadata)) cited.add(`metadata#${tags[0].clause}`);
    }
  }
  const tableOf = (doc: SpecDocument): Record<string, string> =>
    Object.fromEntries(
      [...documents[doc].values()]
        .filter(({ id, algorithms }) => algorithms.length > 0 && (doc === 'ecma262' || cited.has(`${doc}#${id}`)))
        .map(({ id, algorithms }) => [id, algorithms.map(fingerprintOf).join(' ')]),
    );
  const table = { ecma262: tableOf('ecma262'), decorators: tableOf('decorators'), metadata: tableOf('metadata') };
  return `${JSON.stringify(table, null, 1)}\n`;
}
