/** What the engines that run inside Node have in common. */

import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Program } from '../../../host/outcome.ts';
import type { Conclusion, Ending } from '../observation.ts';
import type { Introduction, Request } from '../wire.ts';

export type Emit = (line: string) => void;

/** Runs one program. An exception out of it is a crash of the engine. */
export interface Adapter {
  (request: Request, emit: Emit): Conclusion | Promise<Conclusion>;
  readonly introduction?: Introduction;
}

export interface AdapterSettings {
  /** The user's project, whose packages are tried before spec-eval's. */
  readonly project: string;
  /** Whether a transpiler is to compile fields, private names and static blocks away too. */
  readonly lowers: boolean;
  /** Without them, the reference runs every step as written. */
  readonly fastPaths?: boolean;
  /** The module of a transform. */
  readonly file?: string;
}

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
