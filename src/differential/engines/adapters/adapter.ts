/** What the engines that run inside Node have in common. */

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { resolveSpecifier } from '../../../host/modules/resolve.ts';
import type { Program } from '../../../host/outcome.ts';
import type { Conclusion, Ending } from '../observation.ts';
import type { Request } from '../wire.ts';

export type Emit = (line: string) => void;

/** Runs one program. An exception out of it is a crash of the engine. */
export type Adapter = (request: Request, emit: Emit) => Conclusion | Promise<Conclusion>;

/** Thrown to end a run. */
export class Ended {
  constructor(readonly ending: Ending) {}
}

export function earlyError(error: string, detail: string): Ended {
  return new Ended({ kind: 'threw', phase: 'early', error, detail: detail.trim().split('\n')[0] });
}

export function entryUrl({ name, path }: Program): string {
  return pathToFileURL(path ?? resolve(name)).href;
}

/** Resolves as the reference does. Throws an Error. */
export function resolveImport(specifier: string, referrer: string): string {
  try {
    return resolveSpecifier(specifier, new URL(referrer), true).href;
  } catch {
    throw new Error(`cannot find '${specifier}'`);
  }
}

/** The source text of a module. A JSON file is given as a module that exports its value. Throws an Error. */
export function moduleText(url: string): string {
  const data = /^data:[^,]*?(;base64)?,(.*)/s.exec(url);
  if (data === null && !url.startsWith('file:')) throw new Error(`cannot import ${url}`);
  const text =
    data === null
      ? readFileSync(fileURLToPath(url), 'utf8').replace(/^\ufeff/, '')
      : Buffer.from(decodeURIComponent(data[2]), data[1] ? 'base64' : 'utf8').toString();
  const isJson = url.startsWith('data:application/json') || new URL(url).pathname.endsWith('.json');
  return isJson ? `export default JSON.parse(${JSON.stringify(text)});` : text;
}
