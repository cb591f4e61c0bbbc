/** What is done to an engine's bundle to make it quick. None of it changes what the engine does. */
import { transform, type TransformOptions } from 'esbuild';
import { MODULE_URL } from './code-cache.ts';
import { inlineSmallFunctions } from './inline.ts';
import { liftGenerators } from './lift-generators.ts';
import type { Variant } from './transform.ts';

const SIMPLIFY: TransformOptions = { minifySyntax: true, treeShaking: true, target: 'node20' };

/** Gives CommonJS. Simplifying first turns many functions of a few statements into one expression. */
export async function optimize(bundle: string, variant: Variant): Promise<string> {
  const inlined = inlineSmallFunctions((await transform(liftGenerators(bundle), { ...SIMPLIFY, format: 'esm' })).code);
  const script = await transform(inlined, { ...SIMPLIFY, format: 'cjs', define: { 'import.meta.url': MODULE_URL } });
  // With no format named, the top-level names stay, and a fault's stack can be read. A trace shows classes' inner names.
  const minifyIdentifiers = variant === 'plain';
  return (await transform(script.code, { minifyIdentifiers, minifyWhitespace: true, lineLimit: 200 })).code;
}
