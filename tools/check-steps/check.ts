import type { Annotations } from '../annotations/annotations.ts';
import { type Reasons, takeCensus } from './census.ts';
import { checkTags } from './check-tags.ts';
import type { Documents } from './documents.ts';
import { findCopiedNotes } from './wording.ts';

export const REASONS_FILE = 'tools/check-steps/not-implemented.json';

export interface CheckResult {
  readonly failures: string[];
  readonly summary: string[];
}

/** With `reasons`, the files are the whole source, and every algorithm of the spec must be accounted for. */
export function checkSteps(files: readonly Annotations[], documents: Documents, reasons?: Reasons): CheckResult {
  const checked = files.map((file) => checkTags(file, documents));
  const failures = [...[...files, ...checked].flatMap(({ problems }) => problems), ...findCopiedNotes(files, documents)]
    .sort((first, second) => first.path.localeCompare(second.path) || first.line - second.line)
    .map(({ path, line, message }) => `${path}:${line}: ${message}`);
  const functions = files.flatMap((file) => file.functions);
  const markerCount = functions.flatMap(({ markers }) => markers).length;
  const summary = [`${functions.length} functions with ${markerCount} step markers`];
  if (reasons === undefined) return { failures, summary };

  const implemented = new Set(checked.flatMap((each) => each.implemented));
  const census = takeCensus(documents.ecma262, implemented, new Set(checked.flatMap((each) => each.covered)), reasons);
  const total = census.implemented + census.covered + census.excused + census.unaccounted.length;
  failures.push(
    ...census.unaccounted.map((algorithm) => `not implemented, and no reason given: ${algorithm}`),
    ...census.stale.map((id) => `${REASONS_FILE}: the reason for ${id} excuses no algorithm`),
  );
  summary.push(
    `ECMA-262 has ${total} algorithms: ${census.implemented} implemented step by step, ${census.covered} covered, ` +
      `${census.excused} left out with a reason, ${census.unaccounted.length} unaccounted for`,
  );
  return { failures, summary };
}
