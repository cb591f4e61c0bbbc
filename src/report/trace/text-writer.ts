/** The trace for people to read. docs/trace.md explains its layout. */
import {
  type BindEvent,
  type BranchEvent,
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
import { citationOf, nonStandardText, placeText, stepText } from './phrases.ts';
import { RowFormatter } from './row-text.ts';
import { indent, StepLines } from './step-lines.ts';
import { projectLines } from './project-line.ts';
import { escapeControls, type Palette, paletteFor } from './terminal.ts';
import { createChunkedWriter, type TraceWriter } from './writer.ts';

export interface TextOptions {
  readonly color?: boolean;
  /** The columns into which rows are wrapped. Without it, each is one line. */
  readonly width?: number;
  /** A trace of `decorators` alone, or of `jobs` alone, is written as an outline. */
  readonly filter?: TraceFilter;
  /** From the user's copy of the specification, to be quoted at each step. */
  readonly wording?: Wording;
}

const CITATION_COLUMN = 69;
const MAX_WAITING_TEXT = 1000;

const GAPS = Array.from({ length: CITATION_COLUMN + 1 }, (_, width) => ' '.repeat(width));

class TextFormatter {
  /** A step waits for the value or the outcome that is to end its line. An If waits with the values that it names. */
  private waiting: StepLines | undefined = undefined;
  private waitingValues = '';
  private latest: StepLines | undefined = undefined;
  /** The depth of the latest step, until an algorithm that it calls comes between it and the values that it names. */
  private stepDepth: number | undefined = undefined;
  /** By depth: the source place of each open algorithm, and its latest step. */
  private readonly places: (string | undefined)[] = [];
  private readonly steps: (StepLines | undefined)[] = [];
  private readonly linesOfSteps = new Memo(
    (event: StepEvent) => new StepLines(event, this.wording?.of(event) ?? [], this.paint),
  );
  /** The same `loc` always comes with the same source text. */
  private readonly headings = new Memo<TraceLocation, { text?: string }>(() => ({ text: undefined }));
  /** The exception on the line before, if there is one. */
  private thrown: string | undefined = undefined;

  constructor(
    private readonly paint: Palette,
    private readonly wording: WordingFollower | undefined,
    private readonly rows: RowFormatter,
  ) {}

  format(event: TraceEvent): string {
    this.wording?.follow(event);
    if (event.event === 'exit') return this.exit(event);
    this.thrown = undefined;
    switch (event.event) {
      case 'start':
        return projectLines(event, this.paint);
      case 'step':
        return this.step(event);
      case 'branch':
        return this.branch(event);
      case 'bind':
        return this.bind(event);
      case 'enter':
        return this.heldBack() + this.enter(event);
      case 'suspend':
      case 'resume':
        return this.heldBack() + this.suspension(event);
      case 'decorator':
        return `${this.heldBack()}${decoratorSummary(event, this.paint)}\n`;
      case 'row':
        return this.heldBack() + this.rows.format(event);
      case 'output':
        return this.heldBack() + this.output(event);
      case 'uncaught':
        return this.heldBack() + this.uncaught(event);
    }
  }

  heldBack(): string {
    return this.waiting === undefined ? '' : this.release(this.waiting.whole);
  }

  private release(lines: string): string {
    const text = lines + this.waitingValues;
    this.waiting = undefined;
    this.waitingValues = '';
    return text;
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
      const value = args[name];
      if (value.length === (source?.length ?? 0) + 2 && value === `\`${source}\``) continue;
      list += `${list && ', '}${name}: ${escapeControls(value)}`;
    }
    const before = subject === undefined ? '' : `${escapeControls(subject)}.`;
    const name = closure ? `closure of ${op}` : op;
    const after = `${list === '' && production ? '' : `(${list})`}${production ? ` of ${production}` : ''}`;
    const width = margin.length + 2 + before.length + name.length + after.length;
    const citation = citationOf({ doc, clause, section });
    const gap = GAPS[Math.max(2, CITATION_COLUMN - width)];
    return `${heading}${margin}  ${before}${paint.operation(name)}${after}${gap}${paint.faint(citation)}\n`;
  }

  private step(event: StepEvent): string {
    const { latest } = this;
    let step = latest?.next;
    if (step?.event !== event) {
      step = this.linesOfSteps.get(event);
      if (latest !== undefined) latest.next = step;
    }
    const earlier = this.heldBack();
    this.steps[step.depth] = this.latest = step;
    this.stepDepth = step.depth;
    if (!event.tests && !step.assigned) return earlier + step.whole;
    this.waiting = step;
    return earlier;
  }

  private branch({ depth, taken }: BranchEvent): string {
    const step = this.steps[depth];
    if (step === undefined) return this.heldBack();
    const lines = taken ? step.taken : step.skipped;
    if (this.waiting === step) return this.release(lines);
    // The algorithms that its condition called have come between.
    this.stepDepth = depth;
    const outcome = `${step.numbered}${this.paint.faint('(not taken)')}\n`;
    return this.heldBack() + (taken ? lines : outcome);
  }

  private bind({ depth, name, value }: BindEvent): string {
    const { waiting } = this;
    const shown = this.paint.value(escapeControls(value));
    if (waiting?.assigned === name) {
      const isLiteral = waiting.event.code === `${name} = ${value}`;
      return this.release(isLiteral ? waiting.whole : `${waiting.whole.slice(0, -1)} → ${shown}\n`);
    }
    const start = this.steps[depth]?.startOfValue(name, depth !== this.stepDepth) ?? `${indent(depth)}     ${name} = `;
    const line = `${start}${shown}\n`;
    this.stepDepth = depth;
    if (!waiting?.event.tests || this.waitingValues.length > MAX_WAITING_TEXT) return this.heldBack() + line;
    this.waitingValues += line;
    return '';
  }

  private exit({ depth, completion, value }: ExitEvent): string {
    const earlier = this.heldBack();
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
  const { filter, wording, width } = options;
  const rows = new RowFormatter(paint, filter?.program, wording, width);
  const steps = new TextFormatter(paint, wording && new WordingFollower(wording), rows);
  const isAlone = (group: string): boolean => filter?.names.every((name) => name === group) ?? false;
  let format = (event: TraceEvent): string => steps.format(event);
  if (isAlone('decorators')) {
    const outline = new DecoratorOutline(paint, format);
    format = (event) => outline.format(event);
  } else if (isAlone('jobs')) {
    format = (event) => (['row', 'output', 'uncaught'].includes(event.event) ? steps.format(event) : '');
  }
  const writer = createChunkedWriter(output, format, () => steps.heldBack());
  const close = (): void => {
    writer.flush();
    output(rows.closingLine());
  };
  return isAlone('auto') ? { ...writer, close } : writer;
}
