/** From a specifier to a URL, by Node's algorithm for ES modules. */

import { extname, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type * as NodeResolver from 'import-meta-resolve';
import { type ErrorType, loadPackage } from '../../spec/index.ts';

/** Why a module cannot be had. The loader makes a guest error of it that says who asked. */
export class LoadFailure {
  constructor(
    readonly type: ErrorType,
    readonly reason: string,
    /** Node's code for the same failure, which programs test to treat a dependency as optional. */
    readonly code?: string,
  ) {}
}

const CONDITIONS = new Set(['node', 'import', 'module-sync']);

/** With `mustExist` off, a path with no file behind it resolves too, as it does for `import.meta.resolve`. */
export function resolveSpecifier(specifier: string, base: URL, mustExist: boolean): URL {
  const resolver = loadPackage<typeof NodeResolver>('import-meta-resolve');
  try {
    return resolver.moduleResolve(specifier, base, CONDITIONS);
  } catch (error) {
    if (error instanceof URIError)
      throw new LoadFailure('URIError', 'a % in a specifier must start an escape, such as %25');
    const { code, url, message } = error as NodeResolver.ErrnoException;
    if (code === undefined) throw error;
    if (url !== undefined && !mustExist) return new URL(url);
    const type = error instanceof TypeError ? 'TypeError' : 'Error';
    throw new LoadFailure(type, explain(code, url) ?? message.replace(/ imported from [^]*/, ''), code);
  }
}

function explain(code: string, url: string | undefined): string | undefined {
  if (url === undefined) return undefined;
  const path = displayPath(fileURLToPath(url));
  if (code === 'ERR_UNSUPPORTED_DIR_IMPORT') return `${path} is a folder; name a file in it`;
  if (code !== 'ERR_MODULE_NOT_FOUND') return undefined;
  return `there is no file ${path}${extname(path) === '' ? '; an import needs the file extension' : ''}`;
}

/** Relative to the current folder, if it lies inside it. */
export function displayPath(path: string): string {
  const nearby = relative('.', path);
  return nearby === '' || nearby.startsWith('..') ? path : nearby;
}
