/** How a trace writes places, steps and corrections. */
import type { EnterEvent, StepEvent, TraceLocation } from '../../trace/index.ts';
import type { WordedStep } from '../spec-source/wording.ts';
import { escapeControls, type Palette } from './terminal.ts';

export function placeText({ file, line, column }: TraceLocation): string {
  return escapeControls(`${file}:${line}:${column}`);
}

/** A step's number as a marker has it: `3.a`, `4-6`, `3.a-c`, `M30.a`. */
export function stepText({ doc, step, through }: Pick<StepEvent, 'doc' | 'step' | 'through'>): string {
  const first = doc === 'metadata' ? `M${step}` : step;
  return through === undefined || through === step ? first : `${first}-${through.slice(through.lastIndexOf('.') + 1)}`;
}

/**
 * What to say of a step: its note, or else its code. The note of an If holds only once that is known to be taken, but
 * for any question that it begins with.
 */
export function stepWords(
  { note, code = '', tests }: Pick<StepEvent, 'note' | 'code' | 'tests'>,
  isTaken = false,
): string {
  if (!tests || isTaken) return note || code;
  const end = `${note} `.indexOf('? ');
  return end > 0 && note[end - 1] !== '?' ? note.slice(0, end + 1) : code;
}

/** The specification's own words, set apart from our notes. */
export function quotation({ step, text }: WordedStep, isNumbered: boolean, paint: Palette): string {
  return `${paint.faint(isNumbered ? `> ${step}.` : '>')} ${escapeControls(text)}`;
}

/** What follows a step that a switch changes. */
export function nonStandardText(setting: string | undefined): string {
  return setting === undefined ? '' : ` [non-standard: ${setting}]`;
}

/** Where an algorithm comes from, in a word or two. */
export function citationOf({ doc, clause, section }: Pick<EnterEvent, 'doc' | 'clause' | 'section'>): string {
  if (section) return `§${section}`;
  if (doc === 'dialect') return `dialect: ${clause}`;
  return doc === 'ecma262' ? 'ECMA-262' : `${doc} draft`;
}

export function algorithmTitle({ op, production }: Pick<EnterEvent, 'op' | 'production'>): string {
  return production === undefined ? op : `${op} of ${production}`;
}

export const ERRATA_PAGE = 'docs/decorators.md';
