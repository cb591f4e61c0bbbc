/** Reads the values of `--trace`, `--lines` and `--files`. */
import { distance } from 'fastest-levenshtein';
import type Picomatch from 'picomatch';
import { loadPackage } from '../../spec/packages.ts';
import { DEFAULT_TRACE_GROUP, TRACE_GROUPS, type TraceFilter } from '../../trace/index.ts';
import { loadCatalogue } from './load-catalogue.ts';

/** Its message is for the user. */
export class TraceFilterError extends Error {}

export interface FilterOptions {
  /** Groups and operations, separated by commas. */
  readonly trace?: string;
  /** `A-B`, `A-` or `A`. */
  readonly lines?: string;
  /** A glob. */
  readonly files?: string;
  /** The name of the program whose lines are meant. */
  readonly file?: string;
}

const MAX_SUGGESTIONS = 4;

const knownOperations = (): string[] => loadCatalogue().algorithms.map(({ op }) => op);

export function parseTraceFilter(
  { trace = DEFAULT_TRACE_GROUP, lines, files, file }: FilterOptions,
  operations: () => readonly string[] = knownOperations,
): TraceFilter {
  const groups = [...TRACE_GROUPS.keys()];
  const help = `--trace takes ${groups.join(', ')}, or the names of operations, such as PrivateGet.`;
  const names = trace.split(',').flatMap((name) => name.trim() || []);
  if (names.length === 0) throw new TraceFilterError(help);
  for (const name of names) {
    if (groups.includes(name) || operations().includes(name)) continue;
    const similar = suggest(name, [...groups, ...operations()]);
    const advice = similar.length > 0 ? `Did you mean ${similar.join(' or ')}?` : help;
    throw new TraceFilterError(`There is no group or operation named ${JSON.stringify(name)} to trace. ${advice}`);
  }
  return {
    names,
    ...(lines !== undefined && { lines: { ...parseLines(lines), file } }),
    ...(files !== undefined && { files: parseGlob(files) }),
  };
}

/** A glob with no slash is matched against a file's own name, wherever it lies. */
function parseGlob(glob: string): string {
  const [, negation, pattern] = /^(!?)(?:\.\/)?(.*)$/s.exec(glob.trim()) as string[];
  if (pattern === '')
    throw new TraceFilterError(`--files takes a glob, such as 'src/**' or '**', not ${JSON.stringify(glob)}.`);
  const { source } = loadPackage<typeof Picomatch>('picomatch').makeRe(pattern, { dot: true });
  // `**` does not match the `..` that the name of a file outside the working directory begins with.
  const start = pattern.includes('/') && !pattern.startsWith('**') ? '' : '(?:.*/)?';
  const body = `${start}${source.replace(/^\^(\(\?:)\^?/, '$1')}`;
  return negation === '' ? `^${body}` : `^(?!${body})`;
}

function parseLines(text: string): { first: number; last: number } {
  const [, start, dash, end] = /^(\d+)(-)?(\d*)$/.exec(text.trim()) ?? [];
  const first = Number(start);
  const last = dash === undefined ? first : Number(end || Number.MAX_SAFE_INTEGER);
  if (first >= 1 && first <= last) return { first, last };
  throw new TraceFilterError(
    `--lines takes a line or a rising range of lines from 1 on, such as 7, 3-12 or 3-, not ${JSON.stringify(text)}.`,
  );
}

/** The names that are a few edits from the given one, or else those that contain it. Case does not count. */
export function suggest(name: string, known: readonly string[]): string[] {
  const wanted = name.toLowerCase();
  const ranked = [...new Set(known)]
    .map((candidate) => ({ candidate, edits: distance(wanted, candidate.toLowerCase()) }))
    .sort((first, second) => first.edits - second.edits);
  const limit = Math.min(ranked[0].edits, Math.ceil(wanted.length / 4));
  const near = ranked.filter(({ edits }) => edits <= limit);
  const found = near.length > 0 ? near : ranked.filter(({ candidate }) => candidate.toLowerCase().includes(wanted));
  return found.slice(0, MAX_SUGGESTIONS).map(({ candidate }) => candidate);
}
