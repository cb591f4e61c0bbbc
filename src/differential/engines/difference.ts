/** Where two observations part. */

import { type Ending, endingText, type Observation } from './observation.ts';

export interface Difference {
  /** How many lines agree before it. */
  readonly index: number;
  /** What each did next: print a line, end, or end and leave rejections unhandled. */
  readonly expected: Occurrence;
  readonly actual: Occurrence;
}

export interface Occurrence {
  readonly kind: 'line' | 'ending' | 'rejections';
  readonly text: string;
}

/** An error's message is the engine's to word, so a line that has one of the reference's may have any text there. */
export function isSameLine(expected: string, actual: string, messages: readonly string[]): boolean {
  if (expected === actual) return true;
  let pieces = [expected];
  for (const message of messages) {
    for (const form of [message, JSON.stringify(message).slice(1, -1)]) {
      pieces = pieces.flatMap((piece) => piece.split(form));
    }
  }
  if (pieces.length === 1 || !actual.startsWith(pieces[0])) return false;
  let position = pieces[0].length;
  for (const piece of pieces.slice(1, -1)) {
    const found = actual.indexOf(piece, position);
    if (found < 0) return false;
    position = found + piece.length;
  }
  return actual.slice(position).endsWith(pieces.at(-1) as string);
}

function isSameEnding(expected: Ending, actual: Ending): boolean {
  if (expected.kind !== 'threw' || actual.kind !== 'threw') return expected.kind === actual.kind;
  const isKnown = expected.error !== undefined && actual.error !== undefined;
  return expected.phase === actual.phase && (!isKnown || expected.error === actual.error);
}

export function occurrenceAt({ lines, ending }: Observation, index: number): Occurrence {
  return index < lines.length ? { kind: 'line', text: lines[index] } : { kind: 'ending', text: endingText(ending) };
}

function rejectionsOf({ rejections = [] }: Observation): Occurrence {
  const text = rejections.length === 0 ? 'no unhandled rejection' : `unhandled rejection: ${rejections.join(', ')}`;
  return { kind: 'rejections', text };
}

/** Undefined if they agree. `expected` is the reference's. */
export function firstDifference(expected: Observation, actual: Observation): Difference | undefined {
  const messages = (expected.messages ?? []).toSorted((first, second) => second.length - first.length);
  const shared = Math.min(expected.lines.length, actual.lines.length);
  let index = 0;
  while (index < shared && isSameLine(expected.lines[index], actual.lines[index], messages)) index++;
  if (index < Math.max(expected.lines.length, actual.lines.length) || !isSameEnding(expected.ending, actual.ending)) {
    return { index, expected: occurrenceAt(expected, index), actual: occurrenceAt(actual, index) };
  }
  if (expected.rejections === undefined || actual.rejections === undefined) return undefined;
  const rejections = { expected: rejectionsOf(expected), actual: rejectionsOf(actual) };
  return rejections.expected.text === rejections.actual.text ? undefined : { index, ...rejections };
}
