/** What a test's front matter asks of a run, as test262's INTERPRETING.md lays down. */
import type { Thrown } from './host/scenario.ts';
import type { Metadata } from './metadata.ts';

export const ASYNC_COMPLETE = 'Test262:AsyncTestComplete';
const ASYNC_FAILURE = 'Test262:AsyncTestFailure:';

/** Whether `$DONE` printed that line. */
export function isAsyncReport(line: string): boolean {
  return line === ASYNC_COMPLETE || line.startsWith(ASYNC_FAILURE);
}

export function harnessNames({ flags, includes }: Metadata): string[] {
  if (flags.includes('raw')) return [];
  return [...new Set(['assert.js', 'sta.js', ...(flags.includes('async') ? ['doneprintHandle.js'] : []), ...includes])];
}

/** What is wrong with a run, if anything. */
export function judge(
  { negative, flags }: Metadata,
  thrown: Thrown | undefined,
  reports: string[],
): string | undefined {
  const error = thrown && (thrown.type === '' ? `threw ${thrown.message}` : `${thrown.type}: ${thrown.message}`);
  if (negative !== undefined) {
    if (thrown?.phase === negative.phase && thrown.type === negative.type) return undefined;
    const actual = thrown === undefined ? 'nothing was thrown' : `in the ${thrown.phase} phase got ${error}`;
    return `expected ${negative.type} in the ${negative.phase} phase, but ${actual}`;
  }
  if (thrown !== undefined) return thrown.phase === 'runtime' ? error : `in the ${thrown.phase} phase: ${error}`;
  if (!flags.includes('async')) return undefined;
  if (reports.length === 0) return 'ran out of jobs without calling $DONE';
  return reports.find((report) => report !== ASYNC_COMPLETE)?.slice(ASYNC_FAILURE.length);
}
