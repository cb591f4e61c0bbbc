import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { sourceFiles } from '../annotations/source-files.ts';

/** Bundled twice, as `engine-plain.js` and `engine-traced.js`. */
export const ENGINE_ENTRY = 'src/host/engine.ts';

/** Bundled as `index.js`, apart from the programs so that it adds no chunk for them to load. */
export const LIBRARY_ENTRY = 'src/index.ts';

/** The programs that load an engine at run time, by their names in `dist/`. Every `*.worker.ts` is one too. */
const PROGRAMS: Record<string, string> = {
  cli: 'bin/start.ts',
};

/** Every run loads these, so they are bundled. Other packages are loaded from `node_modules`. */
export const BUNDLED_PACKAGES = [
  '@eslint-community/regexpp',
  'acorn',
  'acorn-walk',
  'fastest-levenshtein',
  'tinyqueue',
  'yargs',
];

export function programEntries(root: string): Record<string, string> {
  const workers = ['bin', 'bench', 'conformance', 'src']
    .flatMap((folder) => sourceFiles(root, folder))
    .filter((path) => path.endsWith('.worker.ts'))
    .map((path) => [basename(path, '.ts'), path]);
  const entries = [...Object.entries(PROGRAMS), ...workers].filter(([, path]) => existsSync(join(root, path)));
  const repeated = entries.find(([name], index) => entries.findIndex(([other]) => other === name) !== index);
  if (repeated) throw new Error(`${repeated[1]}: another entry is also named ${repeated[0]}`);
  return Object.fromEntries(entries);
}
