/** From a URL to source text and its format. */

import { extname } from 'node:path';
import { unescape } from 'node:querystring';
import { fileURLToPath } from 'node:url';
import { hasModuleSyntax } from '../../parser/index.ts';
import { agent } from '../../spec/index.ts';
import { SourceFile } from '../../trace/index.ts';
import { goalOfFile } from '../input/read-program.ts';
import { readSource } from '../input/read-source.ts';
import { displayPath, LoadFailure } from './resolve.ts';

export type Format = 'javascript' | 'json';

const JAVASCRIPT_EXTENSIONS = ['.js', '.mjs', '.cjs', ''];
const DATA_URL = /^data:([^;,]*)[^,]*?(;base64)?,([^#]*)/;
const USES_COMMONJS = /\brequire\s*\(|\bmodule\.exports\b|\bexports(\.\w|\[|, *['"])/;

/** Throws a LoadFailure if the URL is of a kind that cannot be imported. */
export function formatOf(url: URL): Format {
  switch (url.protocol) {
    case 'file:':
      return formatOfExtension(extname(fileURLToPath(url)));
    case 'data:':
      return formatOfMediaType(DATA_URL.exec(url.href)?.[1] ?? '');
    case 'node:':
      throw new LoadFailure(
        'Error',
        "Node's built-in modules are not provided: spec-eval runs only the language itself",
      );
    default:
      throw new LoadFailure('Error', 'only file: and data: URLs can be imported', 'ERR_UNSUPPORTED_ESM_URL_SCHEME');
  }
}

function formatOfExtension(extension: string): Format {
  if (extension === '.json') return 'json';
  if (JAVASCRIPT_EXTENSIONS.includes(extension)) return 'javascript';
  const reason = `only JavaScript and JSON can be imported, not ${extension} files`;
  throw new LoadFailure('TypeError', reason, 'ERR_UNKNOWN_FILE_EXTENSION');
}

function formatOfMediaType(mediaType: string): Format {
  if (mediaType === 'application/json') return 'json';
  if (/^(text|application)\/javascript$/i.test(mediaType)) return 'javascript';
  throw new LoadFailure('TypeError', 'a data: URL must hold text/javascript or application/json');
}

/** The text at a URL that has a format. Throws an InputError. */
export function fetchModule(url: URL): SourceFile {
  const data = DATA_URL.exec(url.href);
  if (data === null) {
    const path = fileURLToPath(url);
    return new SourceFile(displayPath(path), readSource(path, displayPath(path)));
  }
  const [, , base64, body] = data;
  return new SourceFile('[data URL]', base64 ? Buffer.from(unescape(body), 'base64').toString() : unescape(body));
}

/**
 * Node takes a file for CommonJS if its name or package says so, or if nothing does and it has no module syntax. A file
 * of the last kind that makes no use of CommonJS is let through, and runs as a module.
 */
export function refuseCommonJS(url: URL, file: SourceFile): void {
  if (url.protocol !== 'file:') return;
  const goal = goalOfFile(fileURLToPath(url));
  if (goal === 'module') return;
  if (goal === 'detect' && (!USES_COMMONJS.test(file.text) || hasModuleSyntax(file, agent.extensions.syntax))) return;
  const advice = file.name.includes('node_modules')
    ? "import the package's ES module build, if it has one"
    : 'write it as an ES module, in a .mjs file';
  throw new LoadFailure('Error', `${file.name} is CommonJS, which is not provided; ${advice}`);
}
