/** Holds the `@shortcut` tags to what the fast paths were seen to do. */
import type { Algorithm } from '../../src/trace/index.ts';

/** The text of a file, by its path from the project's root. */
type Read = (path: string) => string | undefined;

/** The files, from `src/`, that the algorithm's tags name, and whether its own code has a guard. */
function claimsOf({ file, line }: Algorithm, read: Read): { shortcuts: string[]; hasGuard: boolean } {
  const lines = (read(file) ?? '').split('\n');
  const first = lines.slice(0, line).findLastIndex((text) => text.includes('/**'));
  const last = lines.findIndex((text, index) => index >= first && text.includes('*/'));
  const end = lines.indexOf(lines[first].replace(/\S.*/, '}'), last);
  return {
    shortcuts: lines.slice(first, last + 1).flatMap((text) => /@shortcut +(\S+)/.exec(text)?.[1] ?? []),
    hasGuard: lines.slice(last, end).some((text) => text.includes('fastPaths')),
  };
}

export function tagProblems(
  algorithms: readonly Algorithm[],
  bypassed: ReadonlyMap<Algorithm, string>,
  read: Read,
): string[] {
  return algorithms.flatMap((algorithm) => {
    const [{ shortcuts, hasGuard }, sample] = [claimsOf(algorithm, read), bypassed.get(algorithm)];
    const problems = shortcuts
      .filter((path) => !/fast[- ]?path/i.test(`${path} ${read(`src/${path}`)}`) || read(`src/${path}`) === undefined)
      .map((path) => `names src/${path}, which holds no fast path.`);
    if (sample !== undefined && shortcuts.length === 0) {
      problems.push(`is bypassed in ${sample}. Add @shortcut, with the path of the fast path from src/.`);
    }
    if (sample === undefined && shortcuts.length > 0 && !hasGuard) {
      problems.push('was never bypassed. Remove its @shortcut, or take that fast path in every-fast-path.js.');
    }
    return problems.map((problem) => `${algorithm.file}:${algorithm.line}: ${algorithm.op} ${problem}`);
  });
}
