/** What is done to an engine's bundle to make it quick. None of it changes what the engine does. */
import { transform } from 'esbuild';
import { MODULE_URL } from './code-cache.ts';
import { liftGenerators } from './lift-generators.ts';
import type { Pass } from './passes.ts';
import type { Variant } from './transform.ts';

/** Gives CommonJS. */
export async function optimize(bundle: string, variant: Variant, passes: readonly Pass[]): Promise<string> {
  const code = passes.includes('lift') ? liftGenerators(bundle) : bundle;
  // The traced engine keeps its statements and its names. A trace shows the inner names of classes.
  const isPlain = variant === 'plain';
  const define = { 'import.meta.url': MODULE_URL };
  const script = await transform(code, {
    minifySyntax: isPlain,
    treeShaking: true,
    target: 'node20',
    format: 'cjs',
    define,
  });
  // With no format named, the top-level names stay, and a fault's stack can be read.
  return (await transform(script.code, { minifyIdentifiers: isPlain, minifyWhitespace: true, lineLimit: 200 })).code;
}
