import { isSameLine } from '../engines/difference.ts';
import { endingText, firstDifference, type Observation } from '../engines/index.ts';

/** All that differs between two runs, and not just the first thing: a new fault may lie behind an accepted one. */
export function differencesOf(expected: Observation, actual: Observation): string[] {
  const { messages = [] } = expected;
  const unmatched = new Map(actual.lines.entries());
  const differences = [];
  let furthest = -1;
  for (const line of expected.lines) {
    let found: number | undefined;
    for (const [index, other] of unmatched) {
      if (!isSameLine(line, other, messages)) continue;
      // The next one in order is the likeliest to be its counterpart.
      if (found === undefined || index > furthest) found = index;
      if (index > furthest) break;
    }
    if (found === undefined) differences.push(`does not print: ${line}`);
    else {
      if (found < furthest) differences.push(`prints too early: ${line}`);
      furthest = Math.max(furthest, found);
      unmatched.delete(found);
    }
  }
  for (const line of unmatched.values()) differences.push(`prints: ${line}`);
  const end = firstDifference({ ...expected, lines: [] }, { ...actual, lines: [] });
  if (end?.expected.kind === 'rejections') differences.push(`${end.actual.text}, not ${end.expected.text}`);
  else if (end) differences.push(`ends: ${endingText(actual.ending)}, not ${endingText(expected.ending)}`);
  return differences;
}

/** Each accepted difference excuses one that is found. So a partial fix is no news, and a second occurrence is. */
export function areAmong(found: readonly string[], accepted: readonly string[]): boolean {
  const left = new Map<string, number>();
  for (const each of accepted) left.set(each, (left.get(each) ?? 0) + 1);
  return found.every((each) => (left.set(each, (left.get(each) ?? 0) - 1).get(each) as number) >= 0);
}
