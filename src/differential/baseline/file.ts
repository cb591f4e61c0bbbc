/** The file of accepted divergences. docs/diff.md describes it. */

export const BASELINE_VERSION = 1;

const SUBJECTS = ['file', 'test', 'example'] as const;

/** It has one of `file`, `test` and `example`. Fields that are not listed here are kept as they are. */
export interface Entry {
  readonly engine: string;
  /** The settings that are not standard, as for `--semantics`. */
  readonly semantics?: string;
  /** From `diff`: the program's path, from the baseline's folder. */
  readonly file?: string;
  /** From `test262`: the test's path. */
  readonly test?: string;
  /** From `fuzz`: the lines of a shrunk program. */
  readonly example?: readonly string[];
  /** For people. It is never compared. */
  readonly cause?: string;
  /** All that differs, in words. */
  readonly differences: readonly string[];
  /** The user's own. */
  readonly note?: string;
}

/** Its message is for the user. */
export class BaselineError extends Error {}

function isLines(value: unknown): boolean {
  return Array.isArray(value) && value.every((line) => typeof line === 'string');
}

function problemOf(entry: Entry): string | undefined {
  if (typeof entry?.engine !== 'string') return 'has no engine';
  if (SUBJECTS.filter((name) => entry[name] !== undefined).length !== 1) return 'needs one of file, test and example';
  if (entry.example === undefined ? typeof (entry.file ?? entry.test) !== 'string' : !isLines(entry.example))
    return 'needs a path as its file or test, or a list of lines as its example';
  return isLines(entry.differences) ? undefined : 'has no list of differences';
}

export function parseBaseline(text: string): Entry[] {
  let parsed: { version?: unknown; accepted?: unknown } | null;
  try {
    parsed = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new BaselineError(`it is not JSON (${(error as Error).message})`);
  }
  if (typeof parsed?.version === 'number' && parsed.version > BASELINE_VERSION)
    throw new BaselineError(`it has version ${parsed.version}, which needs a later spec-eval`);
  if (parsed?.version !== BASELINE_VERSION || !Array.isArray(parsed.accepted))
    throw new BaselineError('it is not a baseline, which has "version": 1 and a list named "accepted"');
  for (const [index, entry] of parsed.accepted.entries()) {
    const problem = problemOf(entry);
    if (problem !== undefined) throw new BaselineError(`entry ${index + 1} ${problem}`);
  }
  return parsed.accepted;
}

/** Sorted, so that an update changes only the lines that it must. */
export function baselineText(entries: readonly Entry[]): string {
  const keyOf = ({ engine, semantics, file, test, example }: Entry): string =>
    JSON.stringify([engine, semantics, file, test, example]);
  const accepted = entries.toSorted((first, second) => (keyOf(first) < keyOf(second) ? -1 : 1));
  return `${JSON.stringify({ version: BASELINE_VERSION, accepted }, undefined, 2)}\n`;
}
