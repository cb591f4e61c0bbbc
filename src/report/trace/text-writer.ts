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
import { citationOf, nonStandardText, placeText, stepText } from './phrases.ts';
import { indent, StepLines } from './step-lines.ts';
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

const GAPS = Array.from({ length: CITATION_COLUMN + 1 }, (_, width) => ' '.repeat(width));

class TextFormatter {
  /** Steps without a note wait here, to share a line with each other or with the value that they name. */
  private readonly bareSteps: StepLines[] = [];
  private bareCount = 0;
  private bareDepth = 0;
  /** An If with a note waits, with the values that it names, until it is known whether its substeps are taken. */
  private test: StepLines | undefined = undefined;
  private testValues = '';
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
    const { test, bareSteps, bareCount } = this;
    if (test !== undefined) {
      this.test = undefined;
      return (isSkipped ? test.skipped : test.whole) + this.testValues;
    }
    if (bareCount === 0) return '';
    this.bareCount = 0;
    if (bareCount === 1) return bareSteps[0].alone;
    let numbers = bareSteps[0].number;
    for (let index = 1; index < bareCount; index++) numbers += ` ${bareSteps[index].number}`;
    return `${indent(this.bareDepth)}    ${this.paint.faint(numbers)}\n`;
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
      latest?.leadTo(step);
    }
    const { depth } = step;
    this.steps[depth] = this.latest = step;
    this.stepDepth = depth;
    const joinsLine =
      step.isBare && this.test === undefined && depth === this.bareDepth && this.bareCount < MAX_BARE_STEPS;
    // A waiting If is the latest step.
    const earlier = joinsLine ? '' : this.heldBack(latest?.isSkippedByNext);
    if (step.isBare) {
      this.bareSteps[this.bareCount++] = step;
      this.bareDepth = depth;
    } else if (event.branches) {
      this.test = step;
      this.testValues = '';
    } else {
      return earlier + step.whole;
    }
    return earlier;
  }

  private bind({ depth, name, value }: BindEvent): string {
    const isBare = depth === this.bareDepth && this.bareCount > 0;
    if (isBare) this.bareCount--;
    const start =
      this.steps[depth]?.startOfValue(name, isBare || depth !== this.stepDepth) ?? `${indent(depth)}     ${name} = `;
    const line = `${start}${this.paint.value(escapeControls(value))}\n`;
    this.stepDepth = depth;
    if (this.test === undefined || this.testValues.length > MAX_WAITING_TEXT) return this.heldBack() + line;
    this.testValues += line;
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
