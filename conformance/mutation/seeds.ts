/** The programs that are mutated. */

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { programs } from '../../src/differential/generators/index.ts';
import type { Dialect } from '../../src/spec/semantics.ts';

function programsUnder(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => /\.m?js$/.test(name));
  return names.sort().map((name) => join(folder, name));
}

/** The files under those folders. */
export function seedsFrom(folders: readonly string[]): fc.Arbitrary<string> {
  const paths = folders.flatMap(programsUnder);
  return fc.noBias(fc.nat(paths.length - 1)).map((index) => readFileSync(paths[index], 'utf8'));
}

/** The project's own: each paragraph of seeds.txt, the cases, and generated programs. */
export function ownSeeds(dialect: Dialect): fc.Arbitrary<string> {
  const paragraphs = readFileSync(new URL('seeds.txt', import.meta.url), 'utf8').split(/\r?\n\r?\n/);
  return fc.oneof(
    { weight: 6, arbitrary: fc.noBias(fc.constantFrom(...paragraphs)) },
    { weight: 1, arbitrary: seedsFrom([fileURLToPath(new URL('../cases', import.meta.url))]) },
    { weight: 1, arbitrary: programs() },
    { weight: 2, arbitrary: programs({ decorators: dialect }) },
  );
}
