/** What a difference looks like, apart from the names and numbers of one program. */

import { type Diagnosis, stepTitle, wordsOnlyIn } from '../diff/index.ts';
import type { Difference, Observation, Occurrence } from '../engines/index.ts';

/** A function's source text, and the own properties that engines may add. Shrinking must not drift to these. */
const LEFT_TO_THE_ENGINE = /\) ?\{|=>|\bclass\b.*\{|\b(stack|caller|arguments)\b/;

/** Generated programs print the name of an error that they catch, so that is the same as one that they do not. */
function behaviourOf({ kind, text }: Occurrence): string {
  if (kind === 'ending' && !text.startsWith('uncaught')) return text === 'completed' ? 'goes on' : text;
  const error = /(?:^|^uncaught | )(\w*Error)$/.exec(text)?.[1];
  if (error !== undefined) return `throws ${error}`;
  return kind === 'ending' ? 'throws' : 'goes on';
}

function behavioursOf({ expected, actual }: Difference): [string, string] {
  return [behaviourOf(expected), behaviourOf(actual)];
}

/** Where both print the same label and go on to other values: the words in which they differ. */
function differingWords({ expected, actual }: Difference): string[] {
  const isSameLabel = expected.text.split(' ')[0] === actual.text.split(' ')[0];
  if (expected.kind !== 'line' || actual.kind !== 'line' || !isSameLabel) return [];
  const words = [...wordsOnlyIn(expected.text, actual.text), ...wordsOnlyIn(actual.text, expected.text)];
  const general = words.map((word) => word.toLowerCase().replace(/[\d#]/g, '')).filter((word) => word.length > 1);
  return [...new Set(general)].sort();
}

/** Whether a smaller program still shows the fault that the first one did, rather than some other. */
export function isSameSymptom(first: Difference, smaller: Difference): boolean {
  const isLeftOpen = ({ expected, actual }: Difference): boolean =>
    LEFT_TO_THE_ENGINE.test(`${expected.text}\n${actual.text}`);
  if (String(behavioursOf(first)) !== String(behavioursOf(smaller)) || (isLeftOpen(smaller) && !isLeftOpen(first)))
    return false;
  const words = differingWords(first);
  const text = `${smaller.expected.text} ${smaller.actual.text}`.toLowerCase();
  return words.length === 0 || words.some((word) => text.includes(word));
}

export function actsAs(setting: string): string {
  return `acts as ${setting}`;
}

/** An engine's message, less the names of one program: what is quoted, and the generator's short identifiers. */
export function generalized(message: string): string {
  const [line] = message.split('\n');
  return line.replace(/'[^']*'|"[^"]*"|#<\w+>|[#_$][\w$]+|\b[A-Zb-z]\d*\b(?!\w)|\b\w*\d+\b/g, '…').slice(0, 120);
}

/**
 * Findings are grouped by this: the switch that explains the engine, or else the engine's own complaint, or else the
 * step and what the engine does there.
 */
export function causeOf(difference: Difference & Diagnosis, { ending }: Observation): string {
  const { explainedBy, steps } = difference;
  if (explainedBy !== undefined) return actsAs(explainedBy.settings[0]);
  const [expected, actual] = behavioursOf(difference);
  const detail = difference.actual.kind === 'ending' && 'detail' in ending ? ending.detail : undefined;
  const place = steps.length > 0 ? ` at ${stepTitle(steps[0])}` : '';
  const complaint = detail ? `: ${generalized(detail)}` : place;
  if (actual.startsWith('early')) return `rejects a valid program${complaint}`;
  if (expected.startsWith('early')) return 'accepts an invalid program';
  if (actual === 'crash') return `crashes${complaint}`;
  if (actual === 'timeout') return `hangs${place}`;
  if (expected === actual) return `prints otherwise${place}`;
  return actual === 'goes on' ? `does not throw${place}` : actual + complaint;
}
