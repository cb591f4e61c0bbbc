/** From a URL to source text and its format, for `import` and `require` alike. */

import { extname } from 'node:path';
import { unescape } from 'node:querystring';
import { fileURLToPath } from 'node:url';
import { languageOf } from '../../extensions/projects.ts';
import { SourceFile } from '../../trace/index.ts';
import { goalOfFile } from '../input/read-program.ts';
import { readSource } from '../input/read-source.ts';
import { LoadFailure, NotProvided } from './load-failure.ts';
import { displayPath } from './resolve.ts';

/** With 'detect', the text is a module if it has syntax that only a module may have, and otherwise CommonJS. */
export type Format = 'module' | 'commonjs' | 'detect' | 'json';

const JAVASCRIPT_EXTENSIONS = ['.js', '.mjs', '.cjs', ''];
const DATA_URL = /^data:([^;,]*)[^,]*?(;base64)?,([^#]*)/;

/** Throws a LoadFailure if the URL is of a kind that cannot be loaded, or an InputError. */
export function formatOf(url: URL): Format {
  switch (url.protocol) {
    case 'file:':
      return formatOfFile(fileURLToPath(url));
    case 'data:':
      return formatOfMediaType(DATA_URL.exec(url.href)?.[1] ?? '');
    default:
      throw new LoadFailure('Error', 'only file: and data: URLs can be imported', 'ERR_UNSUPPORTED_ESM_URL_SCHEME');
  }
}

function formatOfFile(path: string): Format {
  const extension = extname(path);
  if (extension === '.json') return 'json';
  if (extension === '.jsx' || extension === '.tsx') throw new NotProvided('JSX', 'JSX is not provided');
  if (!JAVASCRIPT_EXTENSIONS.includes(extension) && languageOf(path) === undefined) {
    const reason = `only JavaScript, TypeScript and JSON can be imported, not ${extension} files`;
    throw new LoadFailure('TypeError', reason, 'ERR_UNKNOWN_FILE_EXTENSION');
  }
  const goal = goalOfFile(path);
  return goal === 'script' ? 'commonjs' : goal;
}

function formatOfMediaType(mediaType: string): Format {
  if (mediaType === 'application/json') return 'json';
  if (/^(text|application)\/javascript$/i.test(mediaType)) return 'module';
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
