/**
 * Algorithms and markers are numbered across all files. Each file is transformed, and cached, with placeholders that
 * count from zero.
 */
import type { Algorithm, UntracedCitation } from '../../src/trace/catalogue.ts';
import { PROBES } from './paths.ts';
import type { Transformed } from './transform.ts';

export const algorithmPlaceholder = (index: number): string => `$algorithm$${index}`;
export const markerPlaceholder = (index: number): string => `$marker$${index}`;

const EMPTY_TABLE = /(?<=tracedAlgorithms: readonly Algorithm\[\] = )\[\]/;

export interface EngineSources {
  /** TypeScript, by path. */
  readonly code: ReadonlyMap<string, string>;
  readonly algorithms: readonly Algorithm[];
  readonly untraced: readonly UntracedCitation[];
}

/** Fills in the placeholders, and the probes' table of algorithms. */
export function link(files: ReadonlyMap<string, Transformed>): EngineSources {
  const code = new Map<string, string>();
  const algorithms: Algorithm[] = [];
  let markerCount = 0;
  for (const [path, file] of files) {
    const number = (_: string, kind: string, index: string): string =>
      String(Number(index) + (kind === 'marker' ? markerCount : algorithms.length));
    code.set(path, file.code.replace(/\$(algorithm|marker)\$(\d+)/g, number));
    algorithms.push(...file.algorithms);
    markerCount += file.algorithms.flatMap(({ markers }) => markers).length;
  }
  if (algorithms.length > 0) {
    const probes = code.get(PROBES) ?? '';
    if (!EMPTY_TABLE.test(probes)) throw new Error(`${PROBES} does not declare tracedAlgorithms as the build expects`);
    // V8 reads JSON faster than it reads the same data as source text.
    const table = `JSON.parse(${JSON.stringify(JSON.stringify(algorithms))})`;
    code.set(
      PROBES,
      probes.replace(EMPTY_TABLE, () => table),
    );
  }
  return { code, algorithms, untraced: [...files.values()].flatMap(({ untraced }) => untraced ?? []) };
}
