/** Advice for errors that come from taking spec-eval for something that it is not. */

import type { SyntaxErrorOutcome, UncaughtOutcome } from '../host/outcome.ts';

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

export function hintForUncaught({ error }: UncaughtOutcome): string | undefined {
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

export function hintForSyntaxError({ excerpt: { lineText, column } }: SyntaxErrorOutcome): string | undefined {
  const before = lineText.slice(Math.max(0, column - 40), column - 1);
  const rest = lineText.slice(column - 1);
  const advice = 'compile it first, with tsc or esbuild: spec-eval runs only JavaScript.';
  if (/^<[a-z>]/i.test(rest)) return `If this is ${/\w$/.test(before) ? 'TypeScript' : 'JSX'}, ${advice}`;
  return looksLikeTypeScript(before, rest) ? `If this is TypeScript, ${advice}` : undefined;
}
