import { type Reasons, takeCensus } from './census.ts';
import { checkTags } from './check-tags.ts';
import { findDepartures } from './departures.ts';
import type { Documents } from './documents.ts';
import { areaOf, AREAS, type Exceptions, faultyExceptions, unexcused } from './exceptions.ts';
import type { SourceIndex } from './source-index.ts';
import { findCopiedNotes } from './wording.ts';

export const REASONS_FILE = 'tools/check-steps/not-implemented.json';

export interface CheckResult {
  readonly failures: string[];
  readonly summary: string[];
}

export interface CheckOptions {
  /** The files to check, if not all. */
  readonly only?: readonly string[];
  readonly exceptions?: Exceptions;
  /** With these, every algorithm of the spec must be accounted for. */
  readonly reasons?: Reasons;
}

export function checkSteps(
  source: SourceIndex,
  documents: Documents,
  { only = source.paths, exceptions = {}, reasons }: CheckOptions = {},
): CheckResult {
  const files = only.map((path) => source.annotations(path));
  const checked = files.map((file) => checkTags(file, documents));
  const departures = findDepartures(files, source, documents);
  const failures = [
    ...[...files, ...checked].flatMap(({ problems }) => problems),
    ...findCopiedNotes(files, documents),
    ...unexcused(departures, exceptions),
  ]
    .sort((first, second) => first.path.localeCompare(second.path) || first.line - second.line)
    .map(({ path, line, message }) => `${path}:${line}: ${message}`);
  const partial = new Set(source.paths.filter((path) => !only.includes(path)).map(areaOf));
  const wholeAreas = AREAS.filter((area) => !partial.has(area));
  failures.push(...faultyExceptions(departures, exceptions, wholeAreas));
  const functions = files.flatMap((file) => file.functions);
  const markerCount = functions.flatMap(({ markers }) => markers).length;
  const excused = departures.length - unexcused(departures, exceptions).length;
  const summary = [`${functions.length} functions with ${markerCount} step markers, and ${excused} exceptions on file`];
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
