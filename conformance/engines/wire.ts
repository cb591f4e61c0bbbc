/**
 * How an engine's process talks to spec-eval. It reads one JSON request to a line. It answers with lines of `MARK`, a
 * tag and JSON, and whatever else it writes is taken for diagnostics.
 */

import type { Program } from '../../src/host/outcome.ts';
import type { Semantics } from '../../src/spec/semantics.ts';

export const MARK = '@spec-eval ';

/** `ready` comes once, with the version, or else `failed` with the reason. Each request gets `line`s, then an `end`. */
export type Tag = 'ready' | 'failed' | 'line' | 'end';

export interface Request {
  readonly program: Program;
  readonly semantics?: Partial<Semantics>;
}

export function encodeMessage(tag: Tag, payload: unknown): string {
  return `${MARK}${tag} ${JSON.stringify(payload)}\n`;
}

export function decodeMessage(line: string): { tag: Tag; payload: unknown } | undefined {
  const start = line.indexOf(MARK);
  if (start < 0) return undefined;
  const space = line.indexOf(' ', start + MARK.length);
  try {
    return { tag: line.slice(start + MARK.length, space) as Tag, payload: JSON.parse(line.slice(space + 1)) };
  } catch {
    return undefined;
  }
}

/** Shells differ in how they read anything but ASCII. */
export function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\x7f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
