/** Makes a tagged function's entry in the catalogue. Names and numbers come from the spec's bibliography. */
import { createRequire } from 'node:module';
import { type Algorithm, clauseLink } from '../../src/trace/catalogue.ts';
import { type Annotations, lineOf, type TaggedFunction } from '../annotations/annotations.ts';

interface BiblioEntry {
  readonly type: string;
  readonly id: string;
  readonly title: string;
  readonly number: string;
}

const { entries }: { entries: BiblioEntry[] } = createRequire(import.meta.url)('@tc39/ecma262-biblio');
const clauses = new Map(entries.filter(({ type }) => type === 'clause').map((entry) => [entry.id, entry]));

/** The name in a clause's title. A title in prose has none. */
function operationIn(title: string): string | undefined {
  const name = title
    .replace(/^\w+ Semantics: | \(.*\)$/g, '')
    .replace(/ \[ (\S+) \]/, '[$1]')
    .trim();
  return /^([gs]et )?\S+$/.test(name) ? name : undefined;
}

export function describeAlgorithm({ name, tags, markers }: TaggedFunction, file: Annotations['file']): Algorithm {
  const [{ doc, clause, production, offset }] = tags;
  const entry = clauses.get(clause);
  return {
    op: (entry && operationIn(entry.title)) ?? name.split('_')[0],
    doc,
    clause,
    section: doc === 'ecma262' ? entry?.number : undefined,
    link: clauseLink(doc, clause),
    production: production?.startsWith('#') ? undefined : production,
    file: file.fileName,
    line: lineOf(file, offset),
    markers: markers.map((marker) => ({
      step: marker.step,
      through: marker.through,
      doc: marker.isMetadata ? 'metadata' : doc,
      note: marker.note,
      erratum: marker.erratum,
      line: lineOf(file, marker.offset),
    })),
  };
}
