/** The parts of a text trace that recur, each made once. */
import type { StepEvent } from '../../trace/index.ts';
import type { WordedStep } from '../spec-source/wording.ts';
import { ERRATA_PAGE, nonStandardText, quotation, stepText } from './phrases.ts';
import type { Palette } from './terminal.ts';

/** Beyond this depth the indentation starts again, after the depth in figures. */
const MAX_INDENTED_DEPTH = 16;
const INDENTS = Array.from({ length: MAX_INDENTED_DEPTH }, (_, depth) => '    '.repeat(depth));

export function indent(depth: number): string {
  if (depth < MAX_INDENTED_DEPTH) return INDENTS[depth];
  const rest = depth % MAX_INDENTED_DEPTH;
  return `+${depth - rest} ${INDENTS[rest]}`;
}

/** Unlike concatenation, this gives a flat string, which is quicker to write out each time. */
const flat = (...parts: string[]): string => parts.join('');

/** What a step prints, and how the lines of the values that it names begin. */
export class StepLines {
  readonly depth: number;
  readonly number: string;
  /** Whether it has nothing to say but its number. */
  readonly isBare: boolean;
  readonly whole: string;
  /** The same for an If whose substeps are not taken. */
  readonly skipped: string;
  /** For a bare step that shares its line with no other. */
  readonly alone: string;
  /** The step that came after it last time, which is likely to again. */
  next: StepLines | undefined = undefined;
  /** Whether going on to `next` passes over its substeps. */
  isSkippedByNext = false;
  private readonly numbered: string;
  private readonly unnumbered: string;
  private readonly numberedStarts = new Map<string, string>();
  private readonly unnumberedStarts = new Map<string, string>();

  constructor(
    readonly event: StepEvent,
    quoted: readonly WordedStep[],
    paint: Palette,
  ) {
    const { depth, note, erratum, nonStandard } = event;
    const correction =
      erratum === undefined ? '' : paint.warning(`${note && ' '}[corrected: erratum ${erratum} in ${ERRATA_PAGE}]`);
    const flag = nonStandard === undefined ? correction : paint.warning(nonStandardText(nonStandard));
    const margin = `${indent(depth)}    `;
    const quotes = quoted.map((each) => quotation(each, quoted.length > 1, paint));
    const said = note + flag || (quotes.shift() ?? '');
    this.depth = depth;
    this.number = flat(stepText(event), '.');
    this.isBare = note === '' && erratum === undefined && quoted.length === 0;
    this.numbered = `${margin}${paint.faint(this.number)} `;
    this.unnumbered = `${margin}${' '.repeat(this.number.length)} `;
    const rest = quotes.map((quote) => `${this.unnumbered}${quote}\n`).join('');
    this.whole = this.isBare ? '' : flat(this.numbered, said, '\n', rest);
    this.skipped = event.branches ? flat(this.numbered, said, paint.faint(' (not taken)'), '\n', rest) : '';
    this.alone = this.isBare ? flat(margin, paint.faint(this.number), '\n') : '';
  }

  leadTo(next: StepLines): void {
    this.isSkippedByNext = next.depth === this.depth && !next.event.step.startsWith(`${this.event.step}.`);
    this.next = next;
  }

  /** The line of a value that it names, up to the value. */
  startOfValue(name: string, isNumbered: boolean): string {
    const starts = isNumbered ? this.numberedStarts : this.unnumberedStarts;
    let start = starts.get(name);
    if (start === undefined)
      starts.set(name, (start = flat(isNumbered ? this.numbered : this.unnumbered, name, ' = ')));
    return start;
  }
}
