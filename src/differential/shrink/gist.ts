/** What must stay as it is for a smaller program to show the same difference. */

import { generalized } from '../fuzz/symptom.ts';
import { type Difference, endingText, type Observation } from '../engines/index.ts';

function tokensOf(line: string): string[] {
  return line.match(/-?[\w#$]+(\.\d+)?|\S/g) ?? [];
}

function endOf({ ending }: Observation): string {
  return `${endingText(ending)} ${'detail' in ending && ending.kind !== 'timeout' ? generalized(ending.detail ?? '') : ''}`;
}

export function gistOf(difference: Difference, expected: Observation, actual: Observation): string {
  const { index, expected: ours, actual: theirs } = difference;
  const stops = ({ lines, ending }: Observation): boolean => index >= lines.length && ending.kind !== 'completed';
  if (ours.kind === 'rejections') return `${ours.text} / ${theirs.text}`;
  // Where one side stops or skips a line, what the other happens to do next is no part of the difference.
  if (stops(expected)) return `the reference ends: ${endOf(expected)}`;
  if (stops(actual)) return `the engine ends: ${endOf(actual)}`;
  const surplus = expected.lines.length - actual.lines.length;
  if (theirs.kind === 'ending' || (surplus > 0 && expected.lines.includes(theirs.text, index)))
    return `omits ${ours.text}`;
  if (ours.kind === 'ending' || (surplus < 0 && actual.lines.includes(ours.text, index))) return `adds ${theirs.text}`;
  const [first, second] = [tokensOf(ours.text), tokensOf(theirs.text)];
  let shared = 0;
  while (shared < first.length && first[shared] === second[shared]) shared++;
  return `prints ${second[shared]} for ${first[shared]}`;
}
