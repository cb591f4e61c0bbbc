/**
 * Loads an engine with V8's bytecode for it, which saves parsing and compiling a few megabytes in every run. Only a
 * script can be loaded so: `NAME.cjs` holds the code, and `NAME.cache` the bytecode.
 */

import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { Script } from 'node:vm';
import type * as Bundle from '../engine.ts';
import { bytecodeIn, withHeader } from './bytecode.ts';

export type Engine = typeof Bundle;
export type EngineVariant = 'plain' | 'traced';

export interface LoadedScript {
  readonly exports: unknown;
  readonly script: Script;
  /** What to write to `NAME.cache`. */
  saved(): Buffer;
}

/** Reads into `spare` if it has room, since fresh memory costs more than the reading does. */
function readInto(spare: Buffer, file: URL): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    const length = readSync(descriptor, spare);
    return length < spare.length ? spare.subarray(0, length) : readFileSync(file);
  } finally {
    closeSync(descriptor);
  }
}

function readBytecode(spare: Buffer, file: URL, stamp: string): Buffer | undefined {
  try {
    return bytecodeIn(readInto(spare, file), stamp);
  } catch {
    return undefined;
  }
}

/** Without bytecode that fits, V8 compiles as usual. */
export function loadScript(name: string): LoadedScript {
  const urlOf = (extension: string): URL => new URL(`./${name}.${extension}`, import.meta.url);
  const bytes = readFileSync(urlOf('cjs'));
  const source = bytes.toString('latin1');
  // The first line holds the script's hash.
  const stamp = source.slice(0, source.indexOf('\n'));
  const cachedData = readBytecode(bytes, urlOf('cache'), stamp);
  const script = new Script(source, { filename: urlOf('cjs').href, cachedData });
  const module = { exports: {} };
  script.runInThisContext()(module, process.getBuiltinModule, urlOf('js').href);
  return { exports: module.exports, script, saved: () => withHeader(stamp, script.createCachedData()) };
}

const engines: Partial<Record<EngineVariant, Engine>> = {};

/** For code that runs in `dist/`, beside the engines. */
export function loadEngine(variant: EngineVariant): Engine {
  return (engines[variant] ??= loadScript(`engine-${variant}`).exports as Engine);
}
