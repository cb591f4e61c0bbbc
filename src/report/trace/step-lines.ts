/** The parts of a text trace that recur, each made once. */
import type { StepEvent } from '../../trace/index.ts';
import type { WordedStep } from '../spec-source/wording.ts';
import { ERRATA_PAGE, nonStandardText, quotation, stepText, stepWords } from './phrases.ts';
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
  /** For an If, this is what is said before its outcome is known. */
  readonly whole: string;
  readonly taken: string;
  readonly skipped: string;
  /** The variable that its code assigns, if that is all that it does. The value can then end its line. */
  readonly assigned: string | undefined;
  /** The step that came after it last time, which is likely to again. */
  next: StepLines | undefined = undefined;
  readonly numbered: string;
  private readonly unnumbered: string;
  private readonly numberedStarts = new Map<string, string>();
  private readonly unnumberedStarts = new Map<string, string>();

  constructor(
    readonly event: StepEvent,
    quoted: readonly WordedStep[],
    paint: Palette,
  ) {
    const { depth, note, code = '', tests, erratum, nonStandard } = event;
    const correction = erratum === undefined ? '' : paint.warning(` [corrected: erratum ${erratum} in ${ERRATA_PAGE}]`);
    const flag = nonStandard === undefined ? correction : paint.warning(nonStandardText(nonStandard));
    const margin = `${indent(depth)}    `;
    const number = `${stepText(event)}.`;
    this.depth = depth;
    this.numbered = `${margin}${paint.faint(number)} `;
    this.unnumbered = `${margin}${' '.repeat(number.length)} `;
    const quotes = quoted.map((each) => quotation(each, quoted.length > 1, paint));
    // The specification's words make our code needless.
    const quote = note + flag === '' ? quotes.shift() : undefined;
    const rest = quotes.map((each) => `${this.unnumbered}${each}\n`).join('');
    const lines = (isTaken: boolean, outcome: string): string =>
      flat(this.numbered, quote ?? stepWords(event, isTaken), flag, outcome, '\n', rest);
    this.whole = lines(nonStandard !== undefined, '');
    this.taken = tests ? lines(true, paint.faint(' (taken)')) : '';
    this.skipped = tests ? lines(nonStandard !== undefined, paint.faint(' (not taken)')) : '';
    const isCodeAlone = note + flag === '' && quoted.length === 0 && !tests && !code.includes('; ');
    const [name, operator] = code.split(' ', 2);
    this.assigned = isCodeAlone && operator?.endsWith('=') ? name : undefined;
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
