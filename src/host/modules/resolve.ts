/** From a specifier to a URL, by Node's algorithms for `import` and for `require`. */

import { existsSync, statSync } from 'node:fs';
import { dirname, extname, isAbsolute, join, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as NodeResolver from 'import-meta-resolve';
import type * as ExportsResolver from 'resolve.exports';
import { loadPackage } from '../../spec/index.ts';
import { realPath } from '../input/read-program.ts';
import { readSource } from '../input/read-source.ts';
import { LoadFailure } from './load-failure.ts';

/** Who asks. For `import.meta.resolve`, a path with no file behind it resolves too. */
export type Asker = 'import' | 'require' | 'import.meta.resolve';

type Manifest = ExportsResolver.Package & { readonly main?: unknown };

/** What `require` tries after a name as it stands. */
const EXTENSIONS = ['.js', '.json'];
const RELATIVE = /^\.\.?(\/|$)/;

/** Throws a LoadFailure. */
export function resolveSpecifier(specifier: string, base: URL, asker: Asker): URL {
  if (specifier.startsWith('node:') || process.getBuiltinModule('node:module').isBuiltin(specifier))
    return new URL(`node:${specifier.replace(/^node:/, '')}`);
  if (specifier.startsWith('#/') && base.protocol === 'file:') return resolveSlashImport(specifier, base, asker);
  return asker === 'require' ? resolveForRequire(specifier, base) : resolveAsImport(specifier, base, asker);
}

function conditionsOf(asker: Asker): string[] {
  return ['node', asker === 'require' ? 'require' : 'import', 'module-sync'];
}

/** `require` too goes this way through `exports` and `imports`. */
function resolveAsImport(specifier: string, base: URL, asker: Asker): URL {
  const resolver = loadPackage<typeof NodeResolver>('import-meta-resolve');
  try {
    return resolver.moduleResolve(specifier, base, new Set(conditionsOf(asker)));
  } catch (error) {
    if (error instanceof URIError)
      throw new LoadFailure('URIError', 'a % in a specifier must start an escape, such as %25');
    const { code, url, message } = error as NodeResolver.ErrnoException;
    if (code === undefined) throw error;
    if (url !== undefined && asker === 'import.meta.resolve') return new URL(url);
    const type = error instanceof TypeError ? 'TypeError' : 'Error';
    const ownCode = asker === 'require' && code === 'ERR_MODULE_NOT_FOUND' ? 'MODULE_NOT_FOUND' : code;
    throw new LoadFailure(type, explain(code, url) ?? message.replace(/ imported from [^]*/, ''), ownCode);
  }
}

function explain(code: string, url: string | undefined): string | undefined {
  if (url === undefined) return undefined;
  const path = displayPath(fileURLToPath(url));
  if (code === 'ERR_UNSUPPORTED_DIR_IMPORT') return `${path} is a folder; name a file in it`;
  if (code !== 'ERR_MODULE_NOT_FOUND') return undefined;
  return `there is no file ${path}${extname(path) === '' ? '; an import needs the file extension' : ''}`;
}

/** The folder and those above it, nearest first. */
export function foldersFrom(folder: string): string[] {
  return folder === dirname(folder) ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}

function manifestIn(folder: string): Manifest | undefined {
  const path = join(folder, 'package.json');
  if (!isFile(path)) return undefined;
  const text = readSource(path, displayPath(path));
  try {
    return Object(JSON.parse(text));
  } catch {
    throw new LoadFailure('Error', `${displayPath(path)} is not valid JSON`, 'ERR_INVALID_PACKAGE_CONFIG');
  }
}

function packageFolderOf(base: URL): string | undefined {
  return foldersFrom(fileURLToPath(new URL('.', base))).find((folder) => existsSync(join(folder, 'package.json')));
}

/** import-meta-resolve follows the versions of Node in which a name in `imports` could not start with `#/`. */
function resolveSlashImport(specifier: string, base: URL, asker: Asker): URL {
  const folder = packageFolderOf(base);
  const manifest = folder === undefined ? undefined : manifestIn(folder);
  const { imports } = loadPackage<typeof ExportsResolver>('resolve.exports');
  let target: string | undefined;
  try {
    target = imports({ ...manifest, name: '' }, specifier, { conditions: conditionsOf(asker), unsafe: true })?.[0];
  } catch {
    // No entry fits the specifier, or none of its conditions does.
  }
  if (folder === undefined || target === undefined || target.startsWith('#')) {
    const reason = 'the nearest package.json has nothing for it in "imports"';
    throw new LoadFailure('TypeError', reason, 'ERR_PACKAGE_IMPORT_NOT_DEFINED');
  }
  return resolveSpecifier(target, pathToFileURL(join(folder, 'package.json')), asker);
}

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    // A part of the path is a file, or the path is none at all.
    return false;
  }
}

function findFile(path: string): string | undefined {
  return [path, ...EXTENSIONS.map((extension) => path + extension)].find(isFile);
}

function findInFolder(folder: string): string | undefined {
  const main = manifestIn(folder)?.main;
  const named = typeof main === 'string' && main !== '' ? resolve(folder, main) : undefined;
  const indexOf = (path: string): string | undefined =>
    EXTENSIONS.map((each) => join(path, `index${each}`)).find(isFile);
  return (named && (findFile(named) ?? indexOf(named))) ?? indexOf(folder);
}

function resolveForRequire(specifier: string, base: URL): URL {
  const folder = fileURLToPath(new URL('.', base));
  const find = (start: string): URL | undefined => {
    const path = resolve(start, specifier);
    const found = (/(^|\/)\.{0,2}$/.test(specifier) ? undefined : findFile(path)) ?? findInFolder(path);
    return found === undefined ? undefined : pathToFileURL(realPath(found));
  };
  const fail = (reason: string): never => {
    throw new LoadFailure('Error', reason, 'MODULE_NOT_FOUND');
  };
  if (RELATIVE.test(specifier) || isAbsolute(specifier))
    return find(folder) ?? fail(`there is no file ${displayPath(resolve(folder, specifier))}`);

  const name = /^(@[^/]*\/)?[^/]*/.exec(specifier)?.[0] ?? '';
  const ownFolder = packageFolderOf(base);
  const own = ownFolder === undefined ? undefined : manifestIn(ownFolder);
  if (specifier.startsWith('#') || (own?.name === name && own.exports))
    return resolveAsImport(specifier, base, 'require');
  for (const packages of foldersFrom(folder).map((each) => join(each, 'node_modules'))) {
    if (manifestIn(join(packages, name))?.exports) return resolveAsImport(specifier, base, 'require');
    const found = find(packages);
    if (found !== undefined) return found;
  }
  return fail(`Cannot find module '${specifier}'`);
}

/** Relative to the current folder, if it lies inside it. */
export function displayPath(path: string): string {
  const nearby = relative('.', path);
  return nearby === '' || nearby.startsWith('..') ? path : nearby;
}
