/** The text of each file of `src/` as it goes into one of the two engines. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sourceFiles } from '../annotations/source-files.ts';
import { Cache } from './cache.ts';
import { type EngineSources, link } from './numbering.ts';
import type { Pass } from './passes.ts';
import { hasTwins } from './paths.ts';
import type { Transformed, Variant } from './transform.ts';

export async function engineSources(root: string, variant: Variant, passes: readonly Pass[]): Promise<EngineSources> {
  const texts = new Map(sourceFiles(root, 'src').map((path) => [path, readFileSync(join(root, path), 'utf8')]));
  const generators = [...texts]
    .filter(([path]) => hasTwins(path))
    .flatMap(([, text]) => Array.from(text.matchAll(/^export function\* (\w+)/gm), (match) => match[1]));

  const cache = new Cache<Transformed>(join(root, 'dist/.cache', `${[variant, ...passes].join('-')}.json`));
  const sources = new Map<string, Transformed>();
  for (const [path, text] of texts) {
    const mentioned = hasTwins(path) ? generators.filter((name) => text.includes(name)) : [];
    // The TypeScript parser is slow to load, and is not needed while the cache has every file.
    const compute = async (): Promise<Transformed> =>
      (await import('./transform.ts')).transform(path, text, variant, mentioned, passes);
    sources.set(path, await cache.get([path, text, mentioned], compute));
  }
  cache.save();
  return link(sources);
}
