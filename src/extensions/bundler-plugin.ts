/** For whatever bundles the source: it turns `await importParts('FILE')` into an import of that file from each extension. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'esbuild';

const IMPORT = "import { importParts } from './parts.ts';";
const CALL = /await importParts<\w+>\('([\w.-]+)'\)/g;

function registeredNames(folder: string): string[] {
  const lines = readFileSync(join(folder, 'registry.ts'), 'utf8').matchAll(/^export .* '\.\/(.+)\/manifest\.ts';$/gm);
  return Array.from(lines, ([, name]) => name);
}

function linkParts(text: string, folder: string): string {
  const imports: string[] = [];
  const linked = text.replace(CALL, (_call, file: string) => {
    const names = registeredNames(folder).filter((name) => existsSync(join(folder, name, file)));
    const entries = names.map((name) => {
      const local = `$part${imports.length}`;
      imports.push(`import ${local} from './${name}/${file}';`);
      return `['${name}', ${local}]`;
    });
    return `new Map([${entries.join(', ')}])`;
  });
  return linked.replace(IMPORT, () => imports.join('\n'));
}

export const extensionParts: Plugin = {
  name: 'extension-parts',
  setup(build) {
    build.onLoad({ filter: /src[\\/]extensions[\\/][\w-]+\.ts$/ }, ({ path }) => {
      const text = readFileSync(path, 'utf8');
      return text.includes(IMPORT) ? { contents: linkParts(text, dirname(path)), loader: 'ts' } : undefined;
    });
  },
};
