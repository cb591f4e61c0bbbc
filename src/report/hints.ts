/** Advice for errors that come from taking spec-eval for something that it is not. */

import { hintForExtension, hintForSuspect } from '../extensions/hints.ts';
import type { Excerpt, SyntaxErrorOutcome, UncaughtOutcome } from '../host/outcome.ts';
import { harmless } from './excerpt.ts';

const COMMONJS_NAMES = new Set(['require', 'module', 'exports', '__dirname', '__filename']);
const NODE_NAMES = new Set(['process', 'Buffer', 'global']);
const PLATFORM_NAMES = new Set([
  'window',
  'document',
  'fetch',
  'structuredClone',
  'URL',
  'TextEncoder',
  'TextDecoder',
  'Intl',
]);
const PROVIDED = 'Beside the language there are console, the timers, queueMicrotask and performance.now.';

function sourceOf(excerpt: Excerpt | undefined): string {
  return excerpt?.lineText.slice(excerpt.column - 1, excerpt.column - 1 + excerpt.length) ?? '';
}

function hintFromExtensions({ error, excerpt, suspect }: UncaughtOutcome): string | undefined {
  if (suspect !== undefined) return hintForSuspect({ ...suspect, source: harmless(suspect.source) });
  return error && hintForExtension({ ...error, source: sourceOf(excerpt) });
}

export function hintForUncaught(outcome: UncaughtOutcome): string | undefined {
  return hintFromExtensions(outcome) ?? hintForMissingGlobal(outcome);
}

function hintForMissingGlobal({ error }: UncaughtOutcome): string | undefined {
  const name = error?.name === 'ReferenceError' ? /^(\w+) is not defined$/.exec(error.message)?.[1] : undefined;
  if (name === undefined) return undefined;
  if (COMMONJS_NAMES.has(name)) {
    return "CommonJS and Node's APIs are not provided. Use import and export, or bundle the program into one file.";
  }
  if (NODE_NAMES.has(name)) return `CommonJS and Node's APIs are not provided. ${PROVIDED}`;
  return PLATFORM_NAMES.has(name) ? `${name} is no part of ECMA-262. ${PROVIDED}` : undefined;
}

function looksLikeTypeScript(before: string, rest: string): boolean {
  const annotation = /[\w$)\]}]\s*$/.test(before) && /^[?!]?:\s*[\w{(['"]/.test(rest);
  const keywordBefore = /\b(interface|type|enum|namespace|declare|abstract|private|protected|public|readonly)\s+$/.test(
    before,
  );
  return annotation || keywordBefore || /^(interface|enum|implements|as|satisfies)\s+\w/.test(rest);
}

export function hintForSyntaxError({ message, excerpt }: SyntaxErrorOutcome): string | undefined {
  const ofExtension = hintForExtension({ name: 'SyntaxError', message, source: sourceOf(excerpt) });
  if (ofExtension !== undefined) return ofExtension;
  const { lineText, column } = excerpt;
  const before = lineText.slice(Math.max(0, column - 40), column - 1);
  const rest = lineText.slice(column - 1);
  const advice = 'compile it first, with tsc or esbuild: spec-eval runs only JavaScript.';
  if (/^<[a-z>]/i.test(rest)) return `If this is ${/\w$/.test(before) ? 'TypeScript' : 'JSX'}, ${advice}`;
  return looksLikeTypeScript(before, rest) ? `If this is TypeScript, ${advice}` : undefined;
}
