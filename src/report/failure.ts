/** The report of a run that did not complete, for standard error. */

import { styleText } from 'node:util';
import type { Excerpt, Frame, Outcome, SyntaxErrorOutcome, UncaughtOutcome } from '../host/outcome.ts';
import { frameLine, placeText } from '../host/place-text.ts';
import { clauseLink, type SyntaxRule, type ThrowOrigin } from '../trace/index.ts';
import { excerptLines, harmless } from './excerpt.ts';
import { hintForSyntaxError, hintForUncaught } from './hints.ts';
import { nonStandardText, stepText } from './trace/phrases.ts';

type Paint = (style: 'bold' | 'dim' | 'red' | 'yellow', text: string) => string;

function excerptBlock(excerpt: Excerpt | undefined, paint: Paint): string[] {
  if (excerpt === undefined) return [];
  const { source, gutter, marks } = excerptLines(excerpt);
  return [paint('bold', harmless(placeText(excerpt))), source, gutter + paint('red', marks)];
}

function hintLines(hint: string | undefined, paint: Paint): string[] {
  return hint === undefined ? [] : [`${paint('yellow', 'Hint:')} ${hint}`];
}

/** One line for each frame, but only one for a run of equal frames. */
function stackLines(frames: readonly Frame[]): string[] {
  const runs: { line: string; count: number }[] = [];
  for (const line of frames.map(frameLine)) {
    const last = runs.at(-1);
    if (last?.line === line) last.count++;
    else runs.push({ line, count: 1 });
  }
  return runs.map(({ line, count }) => harmless(count > 1 ? `${line}, repeatedly` : line));
}

function originLines(origin: ThrowOrigin | undefined): string[] {
  if (origin === undefined) return [];
  const { op, production, doc, clause } = origin;
  return [
    `Thrown by ${op}${production ? ` of ${production},` : ''} step ${stepText(origin)}${nonStandardText(origin.nonStandard)}`,
    `  ${clauseLink(doc, clause)}`,
  ];
}

function ruleLines(rule: SyntaxRule | undefined): string[] {
  if (rule === undefined) return [];
  const what = rule.kind === 'production' ? 'the production' : 'an early error of';
  return [
    `Rule: ${what} ${rule.production}${rule.doc === 'decorators' ? ', in the decorators draft' : ''}`,
    `  ${rule.link}`,
  ];
}

function syntaxErrorLines(outcome: SyntaxErrorOutcome, paint: Paint): string[] {
  return [
    ...excerptBlock(outcome.excerpt, paint),
    paint('red', `SyntaxError: ${harmless(outcome.message)}`),
    ...ruleLines(outcome.rule),
    ...hintLines(hintForSyntaxError(outcome), paint),
  ];
}

function uncaughtLines(outcome: UncaughtOutcome, paint: Paint): string[] {
  const lead = outcome.origin === 'rejection' ? 'Uncaught (in promise)' : 'Uncaught';
  return [
    ...excerptBlock(outcome.excerpt, paint),
    paint('red', `${lead} ${harmless(outcome.shown)}`),
    ...stackLines(outcome.frames).map((line) => paint('dim', line)),
    ...originLines(outcome.thrownBy),
    ...ruleLines(outcome.rule),
    ...hintLines(hintForUncaught(outcome), paint),
  ];
}

export function faultReport(detail: string): string {
  return `spec-eval: internal fault. This is a bug in spec-eval, not in the program; please report it with the program.\n${detail}\n`;
}

export function failureReport(outcome: Exclude<Outcome, { kind: 'completed' }>, colors: boolean): string {
  if (outcome.kind === 'fault') return faultReport(outcome.detail);
  const paint: Paint = (style, text) => (colors ? styleText(style, text, { validateStream: false }) : text);
  const lines = outcome.kind === 'syntax-error' ? syntaxErrorLines(outcome, paint) : uncaughtLines(outcome, paint);
  return `${lines.join('\n')}\n`;
}
