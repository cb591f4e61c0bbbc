/** Finds and reads modules for other engines, by the rules that the reference follows. Failures are Errors as Node's are. */

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname } from 'node:path';
import { unescape } from 'node:querystring';
import { fileURLToPath } from 'node:url';
import type * as Lexer from 'cjs-module-lexer';
import { goalOfFile } from '../../../host/input/read-program.ts';
import type { Asker } from '../../../host/modules/resolve.ts';
import { hasModuleSyntax } from '../../../parser/index.ts';
import { SourceFile } from '../../../trace/index.ts';
import { HOST_GLOBAL } from '../hosts/portable-host.ts';
import { resolveFrom, typedFileAt, withoutTypes } from './typed-files.ts';

const DATA_URL = /^data:[^,]*?(;base64)?,([^#]*)/;
const USES_COMMONJS = /\brequire\s*\(|\bmodule\.exports\b|\bexports(\.\w|\[|, *['"])/;

function failure(name: string, message: string, code?: string): Error {
  return Object.assign(new Error(message), { name, code });
}

function resolveFor(asker: Asker, specifier: string, referrer: string): string {
  try {
    return resolveFrom(specifier, referrer, asker).href;
  } catch (caught) {
    const { type = 'Error', code } = caught as { type?: string; code?: string };
    throw failure(type, `cannot find '${specifier}'`, code);
  }
}

/** With `mustExist` off, a path with no file behind it resolves too. */
export function resolveImport(specifier: string, referrer: string, mustExist = true): string {
  return resolveFor(mustExist ? 'import' : 'import.meta.resolve', specifier, referrer);
}

export function resolveRequire(specifier: string, referrer: string): string {
  return resolveFor('require', specifier, referrer);
}

function isJson(url: string): boolean {
  return url.startsWith('data:') ? url.startsWith('data:application/json') : new URL(url).pathname.endsWith('.json');
}

/** JSON takes the attribute `type: 'json'`, and nothing else takes any. */
export function checkAttributes(url: string, { type }: { readonly type?: string }): void {
  if (type === (isJson(url) ? 'json' : undefined)) return;
  if (type === undefined) throw failure('TypeError', `${url} needs the type 'json'`, 'ERR_IMPORT_ATTRIBUTE_MISSING');
  const code = type === 'json' ? 'ERR_IMPORT_ATTRIBUTE_TYPE_INCOMPATIBLE' : 'ERR_IMPORT_ATTRIBUTE_UNSUPPORTED';
  throw failure('TypeError', `${url} is not of the type '${type}'`, code);
}

export function readModule(url: string): string {
  const data = DATA_URL.exec(url);
  if (data !== null) return data[1] ? Buffer.from(unescape(data[2]), 'base64').toString() : unescape(data[2]);
  if (!url.startsWith('file:')) throw failure('Error', `cannot import ${url}`, 'ERR_UNSUPPORTED_ESM_URL_SCHEME');
  const path = fileURLToPath(url);
  if (!/^(\.[cm]?[jt]s|\.json|)$/.test(extname(path))) {
    throw failure('TypeError', `cannot import ${path}`, 'ERR_UNKNOWN_FILE_EXTENSION');
  }
  const typed = typedFileAt(url);
  return typed ? withoutTypes(typed) : readFileSync(path, 'utf8').replace(/^\ufeff/, '');
}

/** Outside the node host, a file that nothing marks and that makes no use of CommonJS is a module. */
export function formatOf(url: string, text: string, isNodeHost = false): 'module' | 'commonjs' | 'json' {
  if (isJson(url)) return 'json';
  const goal = url.startsWith('file:') ? goalOfFile(fileURLToPath(url)) : 'module';
  if (goal !== 'detect') return goal === 'module' ? goal : 'commonjs';
  return (isNodeHost || USES_COMMONJS.test(text)) && !hasModuleSyntax(new SourceFile(url, text), [])
    ? 'commonjs'
    : 'module';
}

/** The names that the text shows a CommonJS file to export, with those of the files whose exports it passes on. */
export function exportNamesOf(url: string, text: string, seen = new Set([url])): string[] {
  try {
    const { exports, reexports } = (createRequire(import.meta.url)('cjs-module-lexer') as typeof Lexer).parse(text);
    const others = reexports.map((specifier) => resolveRequire(specifier, url));
    const passedOn = others.flatMap((other) =>
      seen.has(other) ? [] : exportNamesOf(other, readModule(other), seen.add(other)),
    );
    return [...exports, ...passedOn];
  } catch {
    // As in Node, a text that cannot be followed has only its default export.
    return [];
  }
}

/** A module that exports what the portable host loads from that URL. */
function facadeOf(url: string, names: readonly string[]): string {
  const named = [...new Set(names)].filter((name) => name !== 'default' && /^[A-Za-z_$][\w$]*$/.test(name));
  const exports = named.map((name, index) => `const e${index} = all.${name}; export { e${index} as ${name} };`);
  return `const all = ${HOST_GLOBAL}.load(${JSON.stringify(url)}); export default all; ${exports.join(' ')}`;
}

/** Gives `import.meta` the properties that it has on the reference. */
export function withImportMeta(url: string, text: string): string {
  if (!text.includes('import.meta') || !url.startsWith('file:')) return text;
  const filename = fileURLToPath(url);
  const resolve = "resolve: () => console.$hooks.lacks('import.meta.resolve')";
  const paths = JSON.stringify({ dirname: dirname(filename), filename });
  return `Object.assign(import.meta, { ...${paths}, ${resolve}, url: ${JSON.stringify(url)} });${text.replace(/^#!/, '//')}`;
}

/** The text of a module, for an engine that loads only JavaScript modules. */
export function moduleText(url: string, isNodeHost = false): string {
  if (url.startsWith('node:') && isNodeHost) return facadeOf(url, Object.keys(createRequire(import.meta.url)(url)));
  const text = readModule(url);
  const format = formatOf(url, text, isNodeHost);
  if (format === 'json') return `export default JSON.parse(${JSON.stringify(text)});`;
  return format === 'commonjs' && isNodeHost ? facadeOf(url, exportNamesOf(url, text)) : withImportMeta(url, text);
}
