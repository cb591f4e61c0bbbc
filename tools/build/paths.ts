import { posix } from 'node:path';

export const RESUMPTION = 'src/evaluator/resumption.ts';
export const PROBES = 'src/trace/probes.ts';

/** Whether the file's generator functions get direct twins. */
export const hasTwins = (path: string): boolean => /^src\/(evaluator|extensions)\//.test(path);

/** The specifier by which one file imports another. Both paths are relative to the project. */
export function importPath(importer: string, imported: string): string {
  return `./${posix.relative(posix.dirname(importer), imported)}`;
}
