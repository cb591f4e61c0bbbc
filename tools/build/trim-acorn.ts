/**
 * Leaves acorn's validator of regular expressions out of an engine. Our parser has regexpp check them, and acorn would
 * build its tables of Unicode properties at every start.
 */
import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';

const FIRST = '\nvar scriptValuesAddedInUnicode = ';
const NEXT = '\nvar Token = ';

export function withoutRegExpValidator(acorn: string): string {
  const [start, end] = [acorn.indexOf(FIRST), acorn.indexOf(NEXT)];
  if (start === -1 || end < start) throw new Error('This version of acorn has its validator elsewhere than expected.');
  return acorn.slice(0, start) + acorn.slice(end);
}

export const trimmedAcorn: Plugin = {
  name: 'trimmed-acorn',
  setup(build) {
    build.onLoad({ filter: /[\\/]acorn\.mjs$/ }, ({ path }) => ({
      contents: withoutRegExpValidator(readFileSync(path, 'utf8')),
    }));
  },
};
