/** The files that a program may load, found from their text, for an engine that cannot look for them as it runs. */

import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatOf, readModule } from '../adapters/module-files.ts';
import { resolveFrom } from '../adapters/typed-files.ts';

export interface TableFile {
  readonly format: 'module' | 'commonjs' | 'json';
  readonly path: string;
  readonly folder: string;
  /** Absent where the engine gets the text in another way. */
  readonly text?: string;
  /** The URL for each specifier, or null if there is no such file. */
  readonly requires: Record<string, string | null>;
}

export type FileTable = Record<string, TableFile>;

const REQUIRE = /\brequire(?:\.resolve)?\s*\(\s*(['"`])([^'"`\n]+)\1\s*\)/g;
const IMPORT = /\b(?:from|import)\s*\(?\s*(['"`])([^'"`\n]+)\1/g;

export function tryResolve(specifier: string, referrer: string, asker: 'import' | 'require'): string | null {
  try {
    return resolveFrom(specifier, referrer, asker).href;
  } catch {
    return null;
  }
}

/** As on the reference, the assert package gets our stand-ins for the packages that it requires. */
function locate(specifier: string, referrer: string): string | null {
  const isStandIn = referrer.includes('/assert/build/') && !specifier.startsWith('.');
  return isStandIn ? `stand-in:${specifier}` : tryResolve(specifier, referrer, 'require');
}

export function importSpecifiers(text: string): string[] {
  return Array.from(text.matchAll(IMPORT), (match) => match[2]);
}

/** Adds that file, and all that it names. */
export function addFile(
  table: FileTable,
  url: string,
  given?: Pick<TableFile, 'format'> & { readonly text: string },
): void {
  if (url in table || !url.startsWith('file:')) return;
  let text: string;
  try {
    text = given?.text ?? readModule(url);
  } catch {
    // Only what looks like an import may have named it.
    return;
  }
  const path = fileURLToPath(url);
  const format = given?.format ?? formatOf(url, text, true);
  const required = format === 'json' ? [] : Array.from(text.matchAll(REQUIRE), (match) => match[2]);
  const requires = Object.fromEntries(required.map((each) => [each, locate(each, url)]));
  const kept = given !== undefined || format === 'module' ? undefined : text.replace(/^#!/, '//');
  table[url] = { format, path, folder: dirname(path), text: kept, requires };
  const imported = format === 'json' ? [] : importSpecifiers(text).map((each) => tryResolve(each, url, 'import'));
  for (const other of [...Object.values(requires), ...imported]) if (other !== null) addFile(table, other);
}
