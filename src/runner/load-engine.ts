/**
 * Loads an engine with V8's bytecode for it, which saves parsing and compiling a few megabytes in every run. Only a
 * script can be loaded so: `NAME.cjs` holds the code, and `NAME.cache` the bytecode.
 */

import { closeSync, existsSync, openSync, readFileSync, readSync } from 'node:fs';
import { Script } from 'node:vm';
import type * as Bundle from '../engine.ts';

export type Engine = typeof Bundle;
export type EngineVariant = 'plain' | 'traced';

export interface LoadedScript {
  readonly exports: unknown;
  readonly script: Script;
  /** The script's first line, which holds its hash. V8 does not notice a changed source, so the cache starts with it. */
  readonly stamp: string;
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

/** V8 refuses bytecode from another version of itself, and then compiles as usual. */
export function loadScript(name: string): LoadedScript {
  const urlOf = (extension: string): URL => new URL(`./${name}.${extension}`, import.meta.url);
  const bytes = readFileSync(urlOf('cjs'));
  const source = bytes.toString('latin1');
  const stamp = source.slice(0, source.indexOf('\n'));
  const cache = existsSync(urlOf('cache')) ? readInto(bytes, urlOf('cache')) : undefined;
  const cachedData = cache?.toString('latin1', 0, stamp.length) === stamp ? cache.subarray(stamp.length) : undefined;
  const script = new Script(source, { filename: urlOf('cjs').href, cachedData });
  const module = { exports: {} };
  script.runInThisContext()(module, process.getBuiltinModule, urlOf('js').href);
  return { exports: module.exports, script, stamp };
}

const engines: Partial<Record<EngineVariant, Engine>> = {};

/** For code that runs in `dist/`, beside the engines. */
export function loadEngine(variant: EngineVariant): Engine {
  return (engines[variant] ??= loadScript(`engine-${variant}`).exports as Engine);
}
