/** What is done to an engine's bundle to make it quick. None of it changes what the engine does. */
import { transform, type TransformOptions } from 'esbuild';
import { MODULE_URL } from './code-cache.ts';
import { inlineSmallFunctions } from './inline.ts';
import { liftGenerators } from './lift-generators.ts';

const SIMPLIFY: TransformOptions = { minifySyntax: true, treeShaking: true, target: 'node20' };

/** Gives CommonJS. Simplifying first turns many functions of a few statements into one expression. */
export async function optimize(bundle: string): Promise<string> {
  const inlined = inlineSmallFunctions((await transform(liftGenerators(bundle), { ...SIMPLIFY, format: 'esm' })).code);
  return (
    await transform(inlined, {
      ...SIMPLIFY,
      format: 'cjs',
      minifyWhitespace: true,
      lineLimit: 200,
      define: { 'import.meta.url': MODULE_URL },
    })
  ).code;
}
