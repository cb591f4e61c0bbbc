/** Advice for errors that come from taking spec-eval for something that it is not. */

import { hintForExtension, hintForSuspect } from '../extensions/hints.ts';
import { languageOf } from '../extensions/projects.ts';
import { COMMONJS_NAMES, HOST_OF_NAME, isDomName } from '../host/choice/global-names.ts';
import type { Excerpt, SyntaxErrorOutcome, UncaughtOutcome } from '../host/outcome.ts';
import { harmless } from './excerpt.ts';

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

function hintForMissingGlobal({ error, missing: name }: UncaughtOutcome): string | undefined {
  if (name === undefined || error?.name !== 'ReferenceError') return undefined;
  if (isDomName(name)) return 'The DOM is not provided.';
  if (COMMONJS_NAMES.includes(name))
    return `Only CommonJS has ${name}. In an ES module, use import, export and import.meta; for a script, pass --host node.`;
  if (name === 'assert')
    return "Import Node's from 'node:assert', or pass --host test262 for assert.sameValue and its kin.";
  const host = HOST_OF_NAME.get(name);
  return `${name} is no part of ECMA-262${host === undefined ? ', and is not provided' : `. Pass --host ${host} to have it`}.`;
}

function looksLikeTypeScript(before: string, rest: string): boolean {
  const annotation = /[\w$)\]}]\s*$/.test(before) && /^[?!]?:\s*[\w{(['"]/.test(rest);
  const keywordBefore = /\b(interface|type|enum|namespace|declare|abstract|private|protected|public|readonly)\s+$/.test(
    before,
  );
  return annotation || keywordBefore || /^(interface|enum|implements|as|satisfies)\s+\w/.test(rest);
}

export function hintForSyntaxError({ message, excerpt }: SyntaxErrorOutcome): string | undefined {
  const { file, lineText, column } = excerpt;
  const before = lineText.slice(Math.max(0, column - 40), column - 1);
  const rest = lineText.slice(column - 1);
  const isJavaScript = languageOf(file) === undefined;
  const line = isJavaScript ? { before, rest } : undefined;
  const ofExtension = hintForExtension({ name: 'SyntaxError', message, source: sourceOf(excerpt), line });
  if (ofExtension !== undefined || !isJavaScript) return ofExtension;
  const advice = 'put it in a file whose name ends in .ts.';
  if (/^<[a-z>]/i.test(rest)) return /\w$/.test(before) ? `If this is TypeScript, ${advice}` : 'JSX is not provided.';
  return looksLikeTypeScript(before, rest) ? `If this is TypeScript, ${advice}` : undefined;
}
