import { SPEC_REVISIONS, type SpecDocument } from '../../src/trace/events.ts';

export interface Tag {
  readonly kind: 'spec' | 'covers';
  readonly doc: SpecDocument;
  readonly clause: string;
  /** A production, a prefix of one, or `#2`. */
  readonly production: string | undefined;
  readonly offset: number;
}

export type Report = (offset: number, message: string) => void;

/** A tag begins a line of a documentation comment. */
const TAG = /^[ \t]*(?:\/\*\*|\*)[ \t]+@(spec|covers)\b(.*?)(?:\*\/.*)?$/gm;

export function readTags(text: string, report: Report): Tag[] {
  return [...text.matchAll(TAG)].flatMap((match) => {
    const kind = match[1] as Tag['kind'];
    const offset = match.index + match[0].indexOf('@');
    const [reference, ...production] = match[2].trim().split(/\s+/);
    const [doc, clause] = reference.includes('#') ? reference.split('#') : ['ecma262', reference];
    if (clause === '') report(offset, `@${kind} needs a clause id`);
    else if (!Object.hasOwn(SPEC_REVISIONS, doc)) report(offset, `there is no document named ${doc}`);
    else return { kind, doc: doc as SpecDocument, clause, production: production.join(' ') || undefined, offset };
    return [];
  });
}
