/** Finds notes that repeat the wording of a specification. */
import { type Annotations, lineOf, type Problem } from '../annotations/annotations.ts';
import type { Documents } from './documents.ts';

const COPIED_RUN_LENGTH = 7;

/** Each run of that many words, without case, punctuation or markup. */
function* runsOf(text: string): Generator<string> {
  const words = text.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  for (let end = COPIED_RUN_LENGTH; end <= words.length; end++) {
    yield words.slice(end - COPIED_RUN_LENGTH, end).join(' ');
  }
}

export function findCopiedNotes(files: readonly Annotations[], documents: Documents): Problem[] {
  const notes = new Map<string, Omit<Problem, 'message'>[]>();
  for (const { file, functions } of files) {
    for (const { note, variants, offset } of functions.flatMap(({ markers }) => markers)) {
      const place = { path: file.fileName, line: lineOf(file, offset) };
      for (const run of [note, ...variants.map((variant) => variant.note)].flatMap((text) => [...runsOf(text)]))
        notes.set(run, [...(notes.get(run) ?? []), place]);
    }
  }
  const cited = new Set(files.flatMap(({ functions }) => functions.flatMap(({ tags }) => tags.map(({ doc }) => doc))));
  const copied = new Map<object, Problem>();
  for (const { id, content } of [...cited].flatMap((doc) => (doc === 'dialect' ? [] : [...documents[doc].values()]))) {
    const texts = content.flatMap((part) => (typeof part === 'string' ? part : part.steps.map(({ text }) => text)));
    for (const run of texts.flatMap((text) => [...runsOf(text)])) {
      for (const place of notes.get(run) ?? []) {
        if (!copied.has(place)) copied.set(place, { ...place, message: `the note copies ${id}: "${run}"` });
      }
    }
  }
  return [...copied.values()];
}
