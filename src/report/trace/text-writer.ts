/** The trace for people to read. docs/trace.md explains its layout. */
import {
  type BindEvent,
  clauseLink,
  type EnterEvent,
  type ExitEvent,
  Memo,
  type OutputEvent,
  type StepEvent,
  type SuspensionEvent,
  type TraceEvent,
  type TraceFilter,
  type TraceLocation,
  type UncaughtEvent,
} from '../../trace/index.ts';
import { type Wording, WordingFollower } from '../spec-source/wording.ts';
import { DecoratorOutline, decoratorSummary } from './decorator-outline.ts';
import { citationOf, ERRATA_PAGE, nonStandardText, placeText, quotation, stepText } from './phrases.ts';
import { escapeControls, type Palette, paletteFor } from './terminal.ts';
import { createChunkedWriter, type TraceWriter } from './writer.ts';

export interface TextOptions {
  readonly color?: boolean;
  /** A trace of `decorators` alone is written as an outline. */
  readonly filter?: TraceFilter;
  /** From the user's copy of the specification, to be quoted at each step. */
  readonly wording?: Wording;
}

const CITATION_COLUMN = 69;
const MAX_BARE_STEPS = 12;
const MAX_WAITING_TEXT = 1000;
/** Beyond this depth the indentation starts again, after the depth in figures. */
const MAX_INDENTED_DEPTH = 16;
const INDENTS = Array.from({ length: MAX_INDENTED_DEPTH }, (_, depth) => '    '.repeat(depth));

const GAPS = Array.from({ length: CITATION_COLUMN + 1 }, (_, width) => ' '.repeat(width));

function indent(depth: number): string {
  if (depth < MAX_INDENTED_DEPTH) return INDENTS[depth];
  const rest = depth % MAX_INDENTED_DEPTH;
  return `+${depth - rest} ${INDENTS[rest]}`;
}

/** What a step prints, and how the lines of the values that it names begin. */
interface StepLines {
  readonly depth: number;
  readonly number: string;
  readonly substepStart: string;
  /** Whether it has nothing to say but its number. */
  readonly isBare: boolean;
  readonly numbered: string;
  readonly unnumbered: string;
  /** Without its end. */
  readonly line: string;
  /** Further lines of quotation. */
  readonly rest: string;
  readonly whole: string;
}

class TextFormatter {
  /** Steps without a note wait here, to share a line with each other or with the value that they name. */
  private bareSteps: string[] = [];
  private bareDepth = 0;
  /** An If with a note waits, with the values that it names, until it is known whether its substeps are taken. */
  private test: { step: StepLines; values: string } | undefined = undefined;
  /** The depth of the latest step, until an algorithm that it calls comes between it and the values that it names. */
  private stepDepth: number | undefined = undefined;
  /** By depth: the source place of each open algorithm, and its latest step. */
  private readonly places: (string | undefined)[] = [];
  private readonly steps: (StepLines | undefined)[] = [];
  private readonly linesOfSteps = new Memo((event: StepEvent) => this.stepLines(event));
  /** The same `loc` always comes with the same source text. */
  private readonly headings = new Memo<TraceLocation, { text?: string }>(() => ({ text: undefined }));
  /** The exception on the line before, if there is one. */
  private thrown: string | undefined = undefined;

  constructor(
    private readonly paint: Palette,
    private readonly wording: WordingFollower | undefined,
  ) {}

  format(event: TraceEvent): string {
    this.wording?.follow(event);
    if (event.event === 'exit') return this.exit(event);
    this.thrown = undefined;
    switch (event.event) {
      case 'start':
        return '';
      case 'step':
        return this.step(event);
      case 'bind':
        return this.bind(event);
      case 'enter':
        return this.heldBack() + this.enter(event);
      case 'suspend':
      case 'resume':
        return this.heldBack() + this.suspension(event);
      case 'decorator':
        return `${this.heldBack()}${decoratorSummary(event, this.paint)}\n`;
      case 'output':
        return this.heldBack() + this.output(event);
      case 'uncaught':
        return this.heldBack() + this.uncaught(event);
    }
  }

  /** `isSkipped` says that the substeps of a waiting If are not taken. */
  heldBack(isSkipped = false): string {
    if (this.test !== undefined) {
      const { step, values } = this.test;
      this.test = undefined;
      return `${step.line}${isSkipped ? this.paint.faint(' (not taken)') : ''}\n${values}`;
    }
    if (this.bareSteps.length === 0) return '';
    const line = `${indent(this.bareDepth)}    ${this.paint.faint(this.bareSteps.join(' '))}\n`;
    this.bareSteps = [];
    return line;
  }

  private enter({
    op,
    doc,
    clause,
    section,
    production,
    closure,
    depth,
    subject,
    args,
    loc,
    source,
  }: EnterEvent): string {
    const { paint } = this;
    const margin = indent(depth);
    const place =
      loc === null
        ? undefined
        : (this.headings.get(loc).text ??= [paint.place(placeText(loc)), escapeControls(source ?? '')].join('  '));
    const heading =
      place !== undefined && (depth === 0 || place !== this.places[depth - 1]) ? `${margin}${place}\n` : '';
    this.places[depth] = place;
    this.stepDepth = undefined;

    let list = '';
    for (const name in args) {
      // The heading shows the parse node that the algorithm is about.
      if (args[name].length === (source?.length ?? 0) + 2 && args[name] === `\`${source}\``) continue;
      list += `${list && ', '}${name}: ${args[name]}`;
    }
    const before = subject === undefined ? '' : `${escapeControls(subject)}.`;
    const name = closure ? `closure of ${op}` : op;
    const after = `${list === '' && production ? '' : `(${escapeControls(list)})`}${production ? ` of ${production}` : ''}`;
    const width = margin.length + 2 + before.length + name.length + after.length;
    const citation = citationOf({ doc, clause, section });
    const gap = GAPS[Math.max(2, CITATION_COLUMN - width)];
    return `${heading}${margin}  ${before}${paint.operation(name)}${after}${gap}${paint.faint(citation)}\n`;
  }

  private stepLines(event: StepEvent): StepLines {
    const { depth, step, note, erratum, nonStandard } = event;
    const number = `${stepText(event)}.`;
    const quoted = this.wording?.of(event) ?? [];
    const correction =
      erratum === undefined
        ? ''
        : this.paint.warning(`${note && ' '}[corrected: erratum ${erratum} in ${ERRATA_PAGE}]`);
    const flag = nonStandard === undefined ? correction : this.paint.warning(nonStandardText(nonStandard));
    const margin = `${indent(depth)}    `;
    const quotes = quoted.map((each) => quotation(each, quoted.length > 1, this.paint));
    const said = note + flag || (quotes.shift() ?? '');
    // Unlike concatenation, `join` gives a flat string, which is quicker to write out each time.
    const numbered = [margin, this.paint.faint(number), ' '].join('');
    const unnumbered = [margin, ' '.repeat(number.length), ' '].join('');
    const line = [numbered, said].join('');
    const rest = quotes.map((quote) => `${unnumbered}${quote}\n`).join('');
    const isBare = note === '' && erratum === undefined && quoted.length === 0;
    const whole = [line, '\n', rest].join('');
    return { depth, number, substepStart: `${step}.`, isBare, numbered, unnumbered, line, rest, whole };
  }

  private step(event: StepEvent): string {
    const { depth } = event;
    const { test } = this;
    const decided =
      test === undefined
        ? ''
        : this.heldBack(depth === test.step.depth && !event.step.startsWith(test.step.substepStart));
    const step = (this.steps[depth] = this.linesOfSteps.get(event));
    this.stepDepth = depth;
    if (step.isBare) {
      const earlier = depth !== this.bareDepth || this.bareSteps.length >= MAX_BARE_STEPS ? this.heldBack() : '';
      this.bareSteps.push(step.number);
      this.bareDepth = depth;
      return decided + earlier;
    }
    const earlier = decided + this.heldBack();
    if (!event.branches) return earlier + step.whole;
    this.test = { step, values: step.rest };
    return earlier;
  }

  private bind({ depth, name, value }: BindEvent): string {
    const step = this.steps[depth];
    const isBare = depth === this.bareDepth && this.bareSteps.pop() !== undefined;
    const start = (isBare || depth !== this.stepDepth ? step?.numbered : step?.unnumbered) ?? `${indent(depth)}     `;
    const line = `${start}${name} = ${this.paint.value(escapeControls(value))}\n`;
    this.stepDepth = depth;
    if (this.test === undefined || this.test.values.length > MAX_WAITING_TEXT) return this.heldBack() + line;
    this.test.values += line;
    return '';
  }

  private exit({ depth, completion, value }: ExitEvent): string {
    const earlier = this.heldBack(completion !== 'throw');
    const start = `${earlier}${indent(depth)}  `;
    this.stepDepth = undefined;
    const isPassedOn = value === this.thrown;
    this.thrown = completion === 'throw' ? value : undefined;
    const shown = escapeControls(value);
    if (completion === 'throw') return `${start}${this.paint.error(`✗ ${isPassedOn ? errorType(shown) : shown}`)}\n`;
    if (completion !== 'normal')
      return `${start}→ ${completion}${value === 'empty' ? '' : ` ${this.paint.value(shown)}`}\n`;
    return value === 'unused' ? earlier : `${start}→ ${this.paint.value(shown)}\n`;
  }

  private suspension({ event, id, depth, ops }: SuspensionEvent): string {
    this.places.length = this.steps.length = depth;
    const text = `${event === 'suspend' ? '⇠ suspended' : '⇢ resumed'} (${id}): ${ops.join(' > ')}`;
    return `${indent(depth)}  ${this.paint.warning(text)}\n`;
  }

  private output({ stream, text }: OutputEvent): string {
    const lines = (text.endsWith('\n') ? text.slice(0, -1) : text).split('\n');
    return lines.map((line) => `${this.paint.output(`${stream} │`)} ${this.paint.printed(line)}\n`).join('');
  }

  private uncaught({ value, loc, op, doc, clause, production, step, through, nonStandard }: UncaughtEvent): string {
    const what = `Uncaught ${errorType(escapeControls(value))}${loc === null ? '' : ` at ${placeText(loc)}`}`;
    if (!op || !doc || !clause || !step) return `${this.paint.error(what)}\n`;
    const by = `${op}${production ? ` of ${production},` : ''} step ${stepText({ doc, step, through })}${nonStandardText(nonStandard)}`;
    return `${this.paint.error(`${what}, thrown by ${by}`)}\n  ${clauseLink(doc, clause)}\n`;
  }
}

/** `TypeError` of `TypeError: its message`. Any other thrown value stays whole. */
function errorType(thrown: string): string {
  const [type] = thrown.split(': ', 1);
  return type.includes('"') || type.includes('(') ? thrown : type;
}

export function createTextWriter(output: (chunk: string) => void, options: TextOptions = {}): TraceWriter {
  const paint = paletteFor(options.color ?? false);
  const steps = new TextFormatter(paint, options.wording && new WordingFollower(options.wording));
  const isOutline = options.filter?.names.every((name) => name === 'decorators');
  const formatter = isOutline ? new DecoratorOutline(paint, (event) => steps.format(event)) : steps;
  return createChunkedWriter(
    output,
    (event) => formatter.format(event),
    () => steps.heldBack(),
  );
}
