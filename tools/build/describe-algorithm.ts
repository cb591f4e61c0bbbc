/** Makes a tagged function's entry in the catalogue. Names and numbers come from the spec's bibliography. */
import { createRequire } from 'node:module';
import {
  type Algorithm,
  type Citation,
  clauseLink,
  type StepMarker,
  type UntracedCitation,
} from '../../src/trace/catalogue.ts';
import { type Annotations, lineOf, type TaggedFunction } from '../annotations/annotations.ts';
import { consequentOf, testOf } from '../annotations/consequents.ts';
import type { Marker } from '../annotations/markers.ts';
import { ts } from '../annotations/syntax.ts';
import type { Tag } from '../annotations/tags.ts';
import { stepCode } from './step-code.ts';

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

/** Whether the next marker is a substep that is reached only if an `if` in between holds. */
function branchesTo(marker: Marker, next: Marker | undefined): boolean {
  if (next === undefined || !next.step.startsWith(`${marker.step}.`)) return false;
  const test = ts.isBlock(next.container) ? next.container.parent : next.container;
  return ts.isIfStatement(test) && test.getStart() > marker.offset && next.offset < test.thenStatement.end;
}

/** `fallback` names an algorithm whose clause has no name in its title. */
function cite({ doc, clause, production, offset }: Tag, file: Annotations['file'], fallback: string): Citation {
  const entry = clauses.get(clause);
  return {
    op: (entry && operationIn(entry.title)) ?? fallback,
    doc,
    clause,
    section: doc === 'ecma262' ? entry?.number : undefined,
    link: clauseLink(doc, clause),
    production: production?.startsWith('#') ? undefined : production,
    file: file.fileName,
    line: lineOf(file, offset),
  };
}

export function describeUntraced({ file, functions, covers }: Annotations): UntracedCitation[] {
  const citeByTitle = (tag: Tag): Citation => cite(tag, file, clauses.get(tag.clause)?.title ?? tag.clause);
  const sharing = functions.flatMap(({ tags: [first, ...others] }) =>
    others.map((tag) => ({ ...citeByTitle(tag), tracedAt: lineOf(file, first.offset) })),
  );
  return [...sharing, ...covers.map(citeByTitle)];
}

/** A note on an If says what holds if it is taken, so an If needs its code too. */
function codeOf(marker: Marker, next: Marker | undefined): Pick<StepMarker, 'code' | 'tests'> {
  const tests = testOf(marker, next) && true;
  return { code: tests || marker.note === '' ? stepCode(marker, next) : undefined, tests };
}

export function describeAlgorithm({ name, tags, markers }: TaggedFunction, file: Annotations['file']): Algorithm {
  return {
    ...cite(tags[0], file, name.split('_')[0]),
    markers: markers.map((marker, index) => ({
      step: marker.step,
      through: marker.through,
      doc: marker.isMetadata ? 'metadata' : tags[0].doc,
      note: marker.note,
      ...codeOf(marker, markers[index + 1]),
      branches: branchesTo(marker, markers[index + 1]) || undefined,
      // No document says which steps of a dialect are Ifs.
      hasConsequent: tags[0].doc === 'dialect' ? undefined : consequentOf(marker, markers[index + 1]) && true,
      erratum: marker.erratum,
      variants: marker.variants.length > 0 ? marker.variants : undefined,
      line: lineOf(file, marker.offset),
    })),
  };
}
