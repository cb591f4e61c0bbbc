import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { sourceFiles } from '../annotations/source-files.ts';

/** Bundled twice, as `engine-plain.js` and `engine-traced.js`. */
export const ENGINE_ENTRY = 'src/engine.ts';

/** Bundled as `index.js`, apart from the programs so that it adds no chunk for them to load. */
export const LIBRARY_ENTRY = 'src/index.ts';

/** Every run loads these, so they are bundled. Other packages are loaded from `node_modules`. */
export const BUNDLED_PACKAGES = [
  '@eslint-community/regexpp',
  'acorn',
  'acorn-walk',
  'fastest-levenshtein',
  'tinyqueue',
  'yargs',
];

/** The named entries, and every file with that suffix, by their names in `dist/`. */
function entriesOf(root: string, named: Record<string, string>, suffix: string): Record<string, string> {
  const found = ['bin', 'bench', 'conformance', 'src']
    .flatMap((folder) => sourceFiles(root, folder))
    .filter((path) => path.endsWith(suffix))
    .map((path) => [basename(path, '.ts'), path]);
  const entries = [...Object.entries(named), ...found].filter(([, path]) => existsSync(join(root, path)));
  const repeated = entries.find(([name], index) => entries.findIndex(([other]) => other === name) !== index);
  if (repeated) throw new Error(`${repeated[1]}: another entry is also named ${repeated[0]}`);
  return Object.fromEntries(entries);
}

/** ES modules that share chunks. */
export function programEntries(root: string): Record<string, string> {
  return entriesOf(root, { cli: 'bin/main.ts' }, '.worker.ts');
}

/** What every run waits for: the command line's entry, and the guests' threads. Each is one CommonJS file. */
export function starterEntries(root: string): Record<string, string> {
  return entriesOf(root, { start: 'bin/start.ts' }, '.thread.ts');
}
