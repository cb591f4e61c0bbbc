import { existsSync, readdirSync, rmSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, join, relative, sep } from 'node:path';
import * as esbuild from 'esbuild';
import { extensionParts } from '../../src/extensions/bundler-plugin.ts';
import { type Catalogue, CATALOGUE_VERSION } from '../../src/trace/catalogue.ts';
import { lookUpBuiltins } from './builtin-imports.ts';
import { Cache } from './cache.ts';
import { MODULE_URL, writeWithCodeCache } from './code-cache.ts';
import { buildDeclarations } from './declarations.ts';
import { engineSources } from './engine-sources.ts';
import { BUNDLED_PACKAGES, ENGINE_ENTRY, LIBRARY_ENTRY, programEntries, starterEntries } from './entries.ts';
import { licenceNotices } from './licences.ts';
import { optimize } from './optimize.ts';
import { writeIfChanged } from './output.ts';
import { type Pass, PASSES } from './passes.ts';
import { restoreConstants } from './top-level.ts';
import type { Variant } from './transform.ts';
import { trimmedAcorn } from './trim-acorn.ts';
import { buildViewer } from './viewer.ts';

const externalPackages: esbuild.Plugin = {
  name: 'external-packages',
  setup(build) {
    build.onResolve({ filter: /^[@\w]/ }, ({ path, importer, kind }) => {
      const name = /^(@[^/]+\/)?[^/]+/.exec(path)![0];
      const bundled = kind === 'entry-point' || BUNDLED_PACKAGES.includes(name) || importer.includes('node_modules');
      return bundled && !isBuiltin(path) ? undefined : { external: true };
    });
  },
};

interface Bundle {
  readonly outputs: readonly esbuild.OutputFile[];
  readonly inputs: readonly string[];
  readonly exported: readonly string[];
}

async function bundle(root: string, options: esbuild.BuildOptions): Promise<Bundle> {
  const { outputFiles, metafile } = await esbuild.build({
    absWorkingDir: root,
    outdir: 'dist',
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    preserveSymlinks: true,
    logLevel: 'warning',
    ...options,
    plugins: [externalPackages, extensionParts, ...(options.plugins ?? [])],
    metafile: true,
    write: false,
  });
  const exported = Object.values(metafile.outputs).flatMap(({ exports }) => exports);
  return { outputs: outputFiles, inputs: Object.keys(metafile.inputs), exported };
}

/** Like `buildPrograms`, it returns the files that went in. */
export async function buildEngine(
  root: string,
  variant: Variant,
  passes: readonly Pass[],
  name = `engine-${variant}`,
): Promise<readonly string[]> {
  const { code, algorithms, untraced } = await engineSources(root, variant, passes);
  const transformed: esbuild.Plugin = {
    name: 'transformed-sources',
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const contents = code.get(relative(root, path).replaceAll(sep, '/'));
        return { contents, loader: 'ts' };
      });
    },
  };
  const { outputs, inputs, exported } = await bundle(root, {
    entryPoints: { [name]: ENGINE_ENTRY },
    plugins: [transformed, trimmedAcorn],
  });
  const sourceOf = (path: string): string | undefined => code.get(path);
  const cache = new Cache<string>(join(root, 'dist/.cache', `${name}.json`));
  for (const { path, text } of outputs) {
    await writeWithCodeCache(
      path,
      await cache.get([text, passes], () => optimize(restoreConstants(text, sourceOf), variant, passes)),
      exported,
    );
  }
  cache.save();
  if (variant === 'traced') {
    const catalogue: Catalogue = { version: CATALOGUE_VERSION, algorithms, untraced };
    writeIfChanged(join(root, 'dist/algorithms.json'), JSON.stringify(catalogue));
  }
  return inputs;
}

/** What a program imports with `import()` becomes a chunk, and is loaded only then. */
async function buildPrograms(root: string): Promise<readonly string[]> {
  const entryPoints = programEntries(root);
  const { outputs, inputs } = await bundle(root, { entryPoints, splitting: true, chunkNames: '[name]-[hash].chunk' });
  for (const { path, text } of outputs) writeIfChanged(path, lookUpBuiltins(text));
  const current = outputs.map(({ path }) => basename(path));
  const dist = join(root, 'dist');
  for (const name of existsSync(dist) ? readdirSync(dist) : []) {
    if (/\.(chunk|worker)\.js$/.test(name) && !current.includes(name)) rmSync(join(dist, name), { force: true });
  }
  return inputs;
}

async function buildStarters(root: string): Promise<readonly string[]> {
  const { outputs, inputs } = await bundle(root, {
    entryPoints: starterEntries(root),
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    define: { 'import.meta.url': MODULE_URL },
    banner: { js: `'use strict';\nconst ${MODULE_URL} = require('node:url').pathToFileURL(__filename).href;` },
  });
  for (const { path, text } of outputs) writeIfChanged(path, text);
  return inputs;
}

/** It comes before anything that an unsupported Node would stumble on. */
const NODE_CHECK = `import { problem as $problem } from '../bin/supported-node.js';
if ($problem !== undefined) throw new Error($problem);
`;

async function buildLibrary(root: string): Promise<readonly string[]> {
  const { outputs, inputs } = await bundle(root, { entryPoints: { index: LIBRARY_ENTRY } });
  for (const { path, text } of outputs) writeIfChanged(path, NODE_CHECK + lookUpBuiltins(text));
  await buildDeclarations(root);
  return inputs;
}

/** Builds the project at `root` into its `dist/`. */
export async function build(
  root: string,
  variants: readonly Variant[] = ['plain', 'traced'],
  passes: readonly Pass[] = PASSES,
): Promise<void> {
  await buildViewer(root);
  const inputs = await Promise.all([
    buildPrograms(root),
    buildStarters(root),
    buildLibrary(root),
    ...variants.map((variant) => buildEngine(root, variant, variant === 'plain' ? passes : [])),
  ]);
  writeIfChanged(join(root, 'dist/THIRD-PARTY-LICENSES.md'), licenceNotices(root, inputs.flat()));
}
