/** Reads two observations, with or without probes, for how they diverge. */

import { locationOf, shortText, SourceFile } from '../../trace/index.ts';
import type { Origin } from '../engines/attribution/attribution.ts';
import type { Divergence } from '../engines/attribution/queries.ts';
import type { Difference, Observation, Occurrence } from '../engines/index.ts';
import { type Detail, type Sighting, sightingOf } from './probes.ts';

function wordsOf(text: string): string[] {
  return text.match(/[\w#$]+/g) ?? [];
}

/** The words of one line that the other lacks. */
export function wordsOnlyIn(line: string, other: string): string[] {
  const shared = new Set(wordsOf(other));
  return wordsOf(line).filter((word) => !shared.has(word));
}

/** The first entry in which the two sides differ. It stays the same when other entries of a log are taken out. */
export function signatureOf({ expected, actual }: Difference): string {
  const [first, second] = [expected, actual].map(({ text }) => text.split(/\s*[,[\]{}]\s*/).filter(Boolean));
  let index = 0;
  while (index < first.length && first[index] === second[index]) index++;
  return JSON.stringify([expected.kind, actual.kind, first[index], second[index]]);
}

/** What tells one place of printing from another. */
export function labelOf(line: string): string {
  return sightingOf(line)?.label ?? line;
}

function differingWords({ expected, actual }: Difference): string[] {
  return [...wordsOnlyIn(expected.text, actual.text), ...wordsOnlyIn(actual.text, expected.text)];
}

interface Runs {
  readonly expected: Observation;
  readonly actual: Observation;
  readonly difference: Difference;
  readonly detail?: Detail;
}

/** `printed` is the difference that the user sees, which may come later. */
export function divergenceOf({ expected, actual, difference, detail }: Runs, printed: Difference): Divergence {
  const { index } = difference;
  const [own, other] = [expected.lines.at(index), actual.lines.at(index)];
  const [ownSighting, otherSighting] = [sightingOf(own), sightingOf(other)];
  const isSamePlace =
    own !== undefined && other !== undefined && (ownSighting || otherSighting ? labelOf(own) === labelOf(other) : true);
  const words = [
    ...(isSamePlace ? differingWords(difference) : []),
    ...(printed.actual.kind === 'line' ? differingWords(printed) : []),
  ];
  const operand = isSamePlace
    ? ownSighting?.values.findIndex((each, at) => each !== otherSighting?.values[at])
    : undefined;
  const keyOf = isSamePlace ? (line: string): string => line : labelOf;
  const find = ({ lines }: Observation, sought: string | undefined): number =>
    sought === undefined ? -1 : lines.findIndex((line, at) => at > index && keyOf(line) === keyOf(sought));
  const later = find(expected, other);
  // One expression that gives two values in turn is no sign of order. A variable does so in a callback that is shared.
  const canBeOrder = !isSamePlace || ownSighting?.kind !== 'value';
  if (canBeOrder && later >= 0 && find(actual, own) >= 0) return { index, kind: 'order', otherIndex: later, words };
  const isExtra =
    other !== undefined && (otherSighting === undefined || otherSighting.kind === 'entry' || find(actual, own) >= 0);
  const earlier =
    isExtra && later < 0 ? expected.lines.findLastIndex((line, at) => at < index && keyOf(line) === keyOf(other)) : -1;
  if (earlier >= 0 && !(isSamePlace && ownSighting)) return { index, kind: 'path', otherIndex: earlier, words };
  const goesOn = other === undefined ? actual.ending.kind === 'completed' : later >= 0;
  if (own !== undefined && operand === undefined && goesOn && detail !== 'expressions')
    return { index, kind: 'omission', words };
  return { index, kind: isSamePlace ? 'value' : 'path', operand, words };
}

function sightingText(file: SourceFile, { kind, start, end, values }: Sighting, isElsewhere: boolean): string {
  const subject = isElsewhere ? ` ${shortText({ file, start, end })} (line ${file.locate(start).line})` : '';
  if (kind === 'entry') return `enters${subject || ' it'}${values.length > 0 ? ` with ${values.join(', ')}` : ''}`;
  return isElsewhere ? `goes on to${subject}` : `gets ${values[0]}`;
}

/** Undefined if no probe saw the runs diverge before they printed differently. */
export function originOf(name: string, text: string, { expected, actual }: Difference): Origin | undefined {
  const file = new SourceFile(name, text);
  const sighting = sightingOf(expected.text) ?? sightingOf(actual.text);
  if (sighting === undefined) return undefined;
  const worded = (occurrence: Occurrence): string => {
    const own = sightingOf(occurrence.text);
    if (own) return sightingText(file, own, own.label !== sighting.label);
    return `${occurrence.kind === 'line' ? 'prints' : 'ends:'} ${occurrence.text}`;
  };
  const span = { file, start: sighting.start, end: sighting.end };
  const { line, column } = locationOf(span);
  const place = { file: name, line, column };
  return { place, source: shortText(span), expected: worded(expected), actual: worded(actual) };
}
