/** An extension can be removed by deleting its folder and its line. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { MANIFESTS } from './manifests.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
const read = (path) => readFileSync(join(root, path), 'utf8');
const REGISTRY = 'src/extensions/registry.ts';
const NAMES = MANIFESTS.map(({ name }) => name);

const sources = ['bench', 'bin', 'conformance', 'src', 'tools']
  .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((path) => `${folder}/${path}`))
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.ts'))
  .map((path) => {
    const text = read(path);
    const specifiers = Array.from(text.matchAll(/(?:from |import[ (])'(\.[^']*)'/g), ([, specifier]) => specifier);
    return { path, text, imports: specifiers.map((specifier) => posix.join(path, '..', specifier)) };
  });

test('each folder is registered under its own name', () => {
  const entries = readdirSync(import.meta.dirname, { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory() && entry.name !== 'shared').map(({ name }) => name);
  expect(NAMES.toSorted()).toEqual(folders.toSorted());
});

test.each(NAMES)('only the registry imports from %s', (name) => {
  const isInside = (path) => path.startsWith(`src/extensions/${name}/`);
  const importers = sources.filter(({ path, imports }) => !isInside(path) && imports.some(isInside));
  expect(importers.map(({ path }) => path)).toEqual([REGISTRY]);
});

test('the standard layers name no dialect', () => {
  const dialects = MANIFESTS.filter(({ setting }) => setting === 'decorators').map(({ name }) => `'${name}'`);
  const standard = sources.filter(({ path }) =>
    /^src\/(builtins|evaluator|parser|spec|trace)\/.*(?<!\.test)\.ts$/.test(path),
  );
  expect(standard.filter(({ text }) => dialects.some((name) => text.includes(name))).map(({ path }) => path)).toEqual(
    [],
  );
});

/** `settings.ts` as a front end bundles it, from a registry with that text. */
async function settingsWith(contents) {
  const setup = ({ onLoad }) => onLoad({ filter: /registry\.ts$/ }, () => ({ contents, loader: 'ts' }));
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['src/extensions/settings.ts'],
    bundle: true,
    format: 'iife',
    globalName: 'settings',
    metafile: true,
    write: false,
    plugins: [{ name: 'registry', setup }],
  });
  return { ...Function(`${outputFiles[0].text}; return settings;`)(), inputs: Object.keys(metafile.inputs) };
}

test.each(MANIFESTS.filter(({ setting }) => setting))(
  'without its line, $name is no value of $setting',
  async ({ name, setting }) => {
    const lines = read(REGISTRY).split('\n');
    const { parseSemantics } = await settingsWith(lines.filter((line) => !line.includes(`'./${name}/`)).join('\n'));
    expect(() => parseSemantics(`${setting}=${name}`)).toThrow(`not '${name}'`);
  },
);

test('the settings load nothing of the engine', async () => {
  const { inputs } = await settingsWith(read(REGISTRY));
  expect(inputs.filter((path) => /^src\/(?!extensions)/.test(path))).toEqual(['src/spec/semantics.ts']);
});
