/** Loading from, and of, a file that is in an extension's language. */

import { fileURLToPath, pathToFileURL } from 'node:url';
import { type Project, ProjectError } from '../../extensions/language.ts';
import type { ProjectFinder } from '../../extensions/projects.ts';
import { InputError } from '../input/decode.ts';
import { realPath } from '../input/read-program.ts';
import { LoadFailure } from './load-failure.ts';
import { type Asker, resolveSpecifier } from './resolve.ts';

function withInputErrors<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof ProjectError ? new InputError(error.message) : error;
  }
}

export function projectAt(url: URL, projects: ProjectFinder): Project | undefined {
  if (url.protocol !== 'file:') return undefined;
  const path = fileURLToPath(url);
  return withInputErrors(() => projects.projectOf(path, path));
}

export function resolveInProject(
  specifier: string,
  base: URL,
  asker: Asker,
  project: Project,
  projects: ProjectFinder,
): URL {
  const path = withInputErrors(() => projects.resolve(specifier, fileURLToPath(base), project));
  if (path !== undefined) return pathToFileURL(realPath(path));
  try {
    return resolveSpecifier(specifier, base, asker);
  } catch (error) {
    // As for a bundler, a file in a package needs no extension, and `require` says best what is missing.
    const isNotFound = error instanceof LoadFailure && /MODULE_NOT_FOUND|DIR_IMPORT/.test(error.code ?? '');
    if (!isNotFound) throw error;
    return resolveSpecifier(specifier, base, 'require');
  }
}
