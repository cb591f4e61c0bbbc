/**
 * How an engine's process talks to spec-eval. It reads one JSON request to a line. It answers with lines of `MARK`, a
 * tag and JSON, and whatever else it writes is taken for diagnostics.
 */

import type { Semantics } from '../../spec/semantics.ts';
import type { HostedProgram } from './hosts/hosting.ts';
import type { Traits } from './traits.ts';

export const MARK = '@spec-eval ';

/** `ready` comes once, or else `failed` with the reason. Each request gets `line`s, then an `end`. */
export type Tag = 'ready' | 'failed' | 'line' | 'end';

/** What an engine may say of itself with `ready`. */
export interface Introduction {
  readonly version: string;
  readonly traits: Traits;
}

export interface Request {
  readonly program: HostedProgram;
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

/** An expression in ES5, for code that runs in a shell: given a `print`, it makes a `send(tag, payload)`. */
export const ASCII_SENDER = String.raw`(function (print) {
  var quote = JSON.stringify, call = Function.prototype.call;
  var codeAt = call.bind(String.prototype.charCodeAt), digits = call.bind(Number.prototype.toString);
  return function (tag, payload) {
    for (var json = quote(payload), ascii = '', i = 0; i < json.length; i++) {
      var code = codeAt(json, i);
      ascii += code < 127 ? json[i] : (code < 256 ? '\\u00' : code < 4096 ? '\\u0' : '\\u') + digits(code, 16);
    }
    print('${MARK}' + tag + ' ' + ascii);
  };
})`;
