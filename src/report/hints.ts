/** Advice for errors that come from taking spec-eval for something that it is not. */

import type { SyntaxErrorOutcome, UncaughtOutcome } from '../host/outcome.ts';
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

const SIGNATURES = {
  legacy:
    '(target, key, descriptor), but a standard decorator gets (value, context). Try --decorators legacy, ' +
    "or --decorators typescript-legacy for TypeScript's experimentalDecorators.",
  '2018-09': 'an element descriptor, but a standard decorator gets (value, context). Try --decorators 2018-09.',
};

/** The parser's messages for syntax that an older dialect has. */
const OLDER_SYNTAX: readonly (readonly [RegExp, string])[] = [
  [
    /A decorator cannot be applied to a parameter/,
    "TypeScript's experimentalDecorators can. Try --decorators typescript-legacy.",
  ],
  [/A decorator cannot be applied to an object member/, "Babel's legacy decorators can. Try --decorators legacy."],
  [
    /A decorator is a dotted name/,
    'The legacy dialect allows more. If this is written for it, try --decorators legacy.',
  ],
];

function hintForOlderSyntax(message: string): string | undefined {
  return OLDER_SYNTAX.find(([pattern]) => pattern.test(message))?.[1];
}

function hintForOlderDecorator({ error, excerpt, suspect }: UncaughtOutcome): string | undefined {
  if (suspect !== undefined) return `${harmless(suspect.source)} seems to expect ${SIGNATURES[suspect.dialect]}`;
  // An imported module, or the text of an eval.
  if (error?.name === 'SyntaxError') return hintForOlderSyntax(error.message);
  const call = excerpt?.lineText.slice(excerpt.column - 1, excerpt.column - 1 + excerpt.length) ?? '';
  if (!/argument of access\.[gs]et must/.test(error?.message ?? '') || !/\.(call|apply)\(/.test(call)) return undefined;
  return 'access.get and access.set take the object as an argument; in 2022 they took it as this. Try --decorators 2022-03.';
}

export function hintForUncaught(outcome: UncaughtOutcome): string | undefined {
  return hintForOlderDecorator(outcome) ?? hintForMissingGlobal(outcome);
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

export function hintForSyntaxError({ message, excerpt: { lineText, column } }: SyntaxErrorOutcome): string | undefined {
  const olderSyntax = hintForOlderSyntax(message);
  if (olderSyntax !== undefined) return olderSyntax;
  const before = lineText.slice(Math.max(0, column - 40), column - 1);
  const rest = lineText.slice(column - 1);
  const advice = 'compile it first, with tsc or esbuild: spec-eval runs only JavaScript.';
  if (/^<[a-z>]/i.test(rest)) return `If this is ${/\w$/.test(before) ? 'TypeScript' : 'JSX'}, ${advice}`;
  return looksLikeTypeScript(before, rest) ? `If this is TypeScript, ${advice}` : undefined;
}
