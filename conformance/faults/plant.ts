/** Builds the engine with one edit to its source. The source on disk is left as it is. */

import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import * as esbuild from 'esbuild';
import { type Engine, observeWith } from '../../src/differential/engines/index.ts';
import type * as Bundle from '../../src/engine.ts';
import { extensionParts } from '../../src/extensions/bundler-plugin.ts';

const ROOT = fileURLToPath(new URL('../../', import.meta.url));

export interface Edit {
  /** From the project's root. */
  readonly file: string;
  /** Text that occurs exactly once in the file. */
  readonly anchor: string;
  readonly replacement: string;
}

/** So that the steps run, and not a shortcut around the fault. */
const NO_FAST_PATHS: Edit = {
  file: 'src/spec/values.ts',
  anchor: 'fastPaths: boolean = true',
  replacement: 'fastPaths: boolean = false',
};

/** The file's text with the edit made. Throws if the anchor is stale. */
export function edited({ file, anchor, replacement }: Edit): string {
  const pieces = readFileSync(join(ROOT, file), 'utf8').split(anchor);
  if (pieces.length !== 2) throw new Error(`${file} has this ${pieces.length - 1} times, not once: ${anchor}`);
  return pieces.join(replacement);
}

export async function engineWith(edit?: Edit): Promise<typeof Bundle> {
  const texts = new Map([NO_FAST_PATHS, ...(edit ? [edit] : [])].map((each) => [join(ROOT, each.file), edited(each)]));
  const editing: esbuild.Plugin = {
    name: 'edited-sources',
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path }) =>
        texts.has(path) ? { contents: texts.get(path), loader: 'ts' } : undefined,
      );
    },
  };
  // Within the project, where the bundle finds its packages.
  mkdirSync(join(ROOT, 'dist'), { recursive: true });
  const folder = mkdtempSync(join(ROOT, 'dist/scratch-'));
  try {
    const outfile = join(folder, 'engine.js');
    await esbuild.build({
      entryPoints: [join(ROOT, 'src/engine.ts')],
      outfile,
      bundle: true,
      packages: 'external',
      format: 'esm',
      platform: 'node',
      target: 'node20',
      preserveSymlinks: true,
      plugins: [extensionParts, editing],
    });
    return await import(pathToFileURL(outfile).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A failed assertion in a faulty engine is its crash. */
export function inProcess(bundle: typeof Bundle): Engine {
  return {
    name: 'reference',
    version: '',
    async run(program, semantics) {
      try {
        return observeWith(bundle, program, semantics);
      } catch (error) {
        return { lines: [], ending: { kind: 'crash', detail: String(error) } };
      }
    },
    async close() {},
  };
}
