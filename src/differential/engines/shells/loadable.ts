import { dirname, resolve } from 'node:path';
import type { HostedProgram } from '../hosts/hosting.ts';
import { withoutCommonJS } from '../hosts/setup.ts';

const RELATIVE_IMPORT = /(\b(?:from|import)\s*\(?\s*)(['"])(\.\.?\/.*?)\2/g;

/**
 * The program, for an engine that reads a module from its file. An edited one must go to a temporary file instead, so its
 * imports are made absolute.
 */
export function loadable(given: HostedProgram): HostedProgram {
  const program = withoutCommonJS(given);
  const { isEdited, goal, path } = program;
  if (!isEdited || goal !== 'module' || path === undefined) return program;
  const text = program.text.replace(
    RELATIVE_IMPORT,
    (_, keyword, _quote, specifier) => keyword + JSON.stringify(resolve(dirname(path), specifier)),
  );
  return { ...program, text, path: undefined };
}
