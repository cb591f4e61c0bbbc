/** What is done to an engine's bundle to make it quick. None of it changes what the engine does. */
import { transform } from 'esbuild';
import { inlineSmallFunctions } from './inline.ts';

async function simplify(text: string): Promise<string> {
  return (await transform(text, { minifySyntax: true, format: 'esm', target: 'node20', treeShaking: true })).code;
}

/** Simplifying first turns many functions of a few statements into one expression. */
export async function optimize(bundle: string): Promise<string> {
  return simplify(inlineSmallFunctions(await simplify(bundle)));
}
