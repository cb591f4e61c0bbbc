import { SPEC_REVISIONS, type SpecDocument, type StepSource } from '../../src/trace/events.ts';

export interface Tag {
  /** `@dialect` is of the kind `spec`, with the document `dialect`. */
  readonly kind: 'spec' | 'covers';
  readonly doc: StepSource;
  readonly clause: string;
  /** A production, a prefix of one, or `#2`. */
  readonly production: string | undefined;
  readonly offset: number;
}

export type Report = (offset: number, message: string) => void;

/** A tag begins a line of a documentation comment. */
const TAG = /^[ \t]*(?:\/\*\*|\*)[ \t]+@(spec|covers|dialect)\b(.*?)(?:\*\/.*)?$/gm;

export function readTags(text: string, report: Report): Tag[] {
  return [...text.matchAll(TAG)].flatMap((match): Tag | Tag[] => {
    const kind = match[1] as Tag['kind'] | 'dialect';
    const offset = match.index + match[0].indexOf('@');
    if (kind === 'dialect') return readDialectTag(match[2].trim(), offset, report);
    const [reference, ...production] = match[2].trim().split(/\s+/);
    const [doc, clause] = reference.includes('#') ? reference.split('#') : ['ecma262', reference];
    if (clause === '') report(offset, `@${kind} needs a clause id`);
    else if (!Object.hasOwn(SPEC_REVISIONS, doc)) report(offset, `there is no document named ${doc}`);
    else return { kind, doc: doc as SpecDocument, clause, production: production.join(' ') || undefined, offset };
    return [];
  });
}

function readDialectTag(section: string, offset: number, report: Report): Tag[] {
  if (/^[a-z\d][a-z\d-]*$/.test(section)) {
    return [{ kind: 'spec', doc: 'dialect', clause: section, production: undefined, offset }];
  }
  report(offset, '@dialect takes the anchor of a section of docs/dialects.md');
  return [];
}
