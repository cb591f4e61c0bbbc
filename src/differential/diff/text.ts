/** A comparison as text. */

import stringWidth from 'string-width';
import { excerptLines } from '../../report/excerpt.ts';
import { stepWording, type Wording } from '../../report/spec-source/wording.ts';
import { algorithmTitle, citationOf, ERRATA_PAGE, quotation, stepText } from '../../report/trace/phrases.ts';
import { escapeControls, type Palette } from '../../report/trace/terminal.ts';
import { departures } from '../../spec/semantics.ts';
import { type CitedStep, type Difference, endingText, type Observation, type Occurrence } from '../engines/index.ts';
import type { Diagnosis, EngineResult, ProgramResult, Verdict } from './compare.ts';
import type { DiffReport } from './diff.ts';

export interface TextStyle {
  readonly paint: Palette;
  /** With it, each step is quoted. */
  readonly wording?: Wording;
}

const MAX_LINE = 300;
const VERDICT_COLORS: Readonly<Record<Verdict, keyof Palette>> = {
  same: 'value',
  'implementation-defined': 'value',
  differs: 'error',
  crash: 'error',
  timeout: 'error',
  unsupported: 'warning',
  unknown: 'warning',
};

/** Rows of cells as aligned lines. */
export function tableLines(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, stringWidth(row[column])), 0));
  return rows.map((row) =>
    row
      .map((cell, column) => cell + ' '.repeat(widths[column] - stringWidth(cell)))
      .join('  ')
      .trimEnd(),
  );
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A commit's hash in a version is shortened. */
export function engineTitle({ name, version }: { readonly name: string; readonly version: string }): string {
  return escapeControls(`${name} ${version.replace(/(-[\da-f]{7})[\da-f]{33}$/, '$1')}`.trim());
}

/** A long line is cut to the part around `position`. */
function clipped(text: string, position: number): string {
  const from = text.length > MAX_LINE ? Math.max(0, position - MAX_LINE / 3) : 0;
  const part = (from > 0 ? '…' : '') + text.slice(from, from + MAX_LINE) + (text.length > from + MAX_LINE ? '…' : '');
  return escapeControls(part.replaceAll('\n', '\\n'));
}

function occurrenceText({ kind, text }: Occurrence, other: Occurrence, { ending }: Observation): string {
  if (kind === 'line') {
    let shared = 0;
    while (shared < text.length && text[shared] === other.text[shared]) shared++;
    return `prints  ${text === '' ? '(an empty line)' : clipped(text, shared)}`;
  }
  const detail = kind === 'ending' && 'detail' in ending && ending.detail ? ` (${clipped(ending.detail, 0)})` : '';
  return `ends    ${clipped(text, 0)}${detail}`;
}

export function stepTitle(cited: CitedStep): string {
  return `${algorithmTitle(cited)} step ${stepText(cited)}`;
}

function stepLines(cited: CitedStep, { paint, wording }: TextStyle): string[] {
  const { role, note, erratum, place, source, value } = cited;
  const citation = citationOf(cited) + (erratum === undefined ? '' : `, erratum ${erratum} in ${ERRATA_PAGE}`);
  const subject = [place && `line ${place.line}: ${source}`, value && `→ ${value}`].filter(Boolean).join('  ');
  const quotes = wording ? stepWording(wording, cited).map((worded) => quotation(worded, true, paint)) : [];
  const details = [note, ...quotes, subject && paint.faint(escapeControls(subject))].filter(Boolean);
  return [
    `${role.padEnd(7)}  ${paint.operation(stepTitle(cited))}  ${paint.faint(`(${citation})`)}`,
    ...details.map((line) => `           ${line}`),
  ];
}

function causeLines(engine: string, { origin, rule, steps, evidence }: Diagnosis, style: TextStyle): string[] {
  const { paint } = style;
  const sections: [heading: string, lines: string[]][] = [];
  if (origin !== undefined) {
    const heading = `The runs first diverge at line ${origin.place.line}: ${escapeControls(origin.source)}`;
    const rows = [
      ['reference', paint.value(clipped(origin.expected, 0))],
      [escapeControls(engine), paint.error(clipped(origin.actual, 0))],
    ];
    sections.push([heading, tableLines(rows)]);
  }
  if (rule !== undefined) {
    const title = `${rule.kind === 'production' ? 'the production' : 'an early error of'} ${rule.production}`;
    sections.push([`The syntax in question: ${paint.operation(title)}`, [rule.link]]);
  }
  if (steps.length > 0) {
    const heading = rule
      ? 'The step that evaluates it:'
      : 'The steps behind the difference, the likeliest cause first:';
    sections.push([heading, [...steps.flatMap((cited) => stepLines(cited, style)), steps[0].link]]);
  }
  if (evidence === 'weak') {
    const isCited = steps.length > 0 || rule !== undefined;
    const warning = isCited ? 'The evidence is weak: the cause may lie elsewhere.' : 'No cause was found to cite.';
    sections.push([paint.warning(warning), []]);
  }
  return sections.flatMap(([heading, lines]) => [heading, ...lines.map((line) => `  ${line}`)]);
}

export interface ShownDifference {
  readonly engine: string;
  readonly difference: Difference & Diagnosis;
  readonly expected: Observation;
  readonly actual: Observation;
}

/** The two behaviours, the source line, and the steps. */
export function differenceLines({ engine, difference, expected, actual }: ShownDifference, style: TextStyle): string[] {
  const { paint } = style;
  const { place, explainedBy } = difference;
  const lines = tableLines([
    ['reference', paint.value(occurrenceText(difference.expected, difference.actual, expected))],
    [escapeControls(engine), paint.error(occurrenceText(difference.actual, difference.expected, actual))],
  ]);
  if (place !== undefined) {
    lines.push(`at ${paint.place(escapeControls(`${place.file}:${place.line}:${place.column}`))}`);
    const { source, gutter, marks } = excerptLines({ ...place, length: 1 });
    if (place.lineText !== '') lines.push(source, gutter + paint.error(marks));
  }
  lines.push(...causeLines(engine, difference, style));
  if (explainedBy !== undefined) {
    const flag = paint.warning(`--semantics ${explainedBy.settings.join(',')}`);
    lines.push(
      explainedBy.isComplete
        ? `Explained by ${flag}: under it the reference does the same.`
        : `${flag} explains this difference, but not a later one.`,
    );
  }
  return lines;
}

function resultLines(file: ProgramResult, result: EngineResult, title: string, style: TextStyle): string[] {
  const { verdict, observation, difference } = result;
  const heading = `${style.paint.operation(escapeControls(file.file))} on ${title}: ${verdict}`;
  const { ending } = observation;
  if (result.allowed !== undefined) {
    const shown = { engine: result.engine, expected: file.reference, actual: observation };
    const both = differenceLines({ ...shown, difference: { ...result.allowed, steps: [] } }, style);
    const steps = result.allowed.steps.flatMap(({ op, step, note, link }) =>
      [style.paint.operation(step === undefined ? op : `${op} step ${step}`), `  ${note}`, `  ${link}`].map(
        (line) => `  ${line}`,
      ),
    );
    return [heading, ...[...both, 'The specification allows both:', ...steps].map((line) => `  ${line}`)];
  }
  if (difference === undefined)
    return verdict === 'crash' && 'detail' in ending ? [`${heading}: ${escapeControls(ending.detail ?? '')}`] : [];
  const after = difference.index === 0 ? '' : `, after ${counted(difference.index, 'line')} alike`;
  const body = differenceLines(
    { engine: result.engine, difference, expected: file.reference, actual: observation },
    style,
  );
  return [heading + after, ...body.map((line) => `  ${line}`)];
}

/** What keeps a file's results from meaning what they seem to. */
function caveatOf({ reference: { ending, missing }, isNondeterministic }: ProgramResult): string | undefined {
  if (missing !== undefined) {
    const detail = ending.kind === 'threw' && ending.detail ? ` (${clipped(ending.detail, 0)})` : '';
    return `the reference stopped for want of ${missing}${detail}, so there is no verdict.`;
  }
  if (isNondeterministic) return 'two runs on the reference differ too. Does it print the time, or random numbers?';
  if (ending.kind === 'timeout')
    return `the reference gave no answer: ${ending.detail}. --timeout sets the time limit.`;
  if (ending.kind === 'crash') return `the reference crashed: ${ending.detail}`;
  return ending.kind === 'threw' && ending.detail
    ? `on the reference: ${endingText(ending)}: ${clipped(ending.detail, 0)}`
    : undefined;
}

function lackLines(files: readonly ProgramResult[]): string[] {
  const lines = files.flatMap(({ results }) =>
    results.flatMap(({ engine, observation: { ending } }) =>
      ending.kind === 'unsupported' ? `${engine} lacks ${ending.detail}.` : [],
    ),
  );
  return [...new Set(lines)].sort().map(escapeControls);
}

export function diffText({ engines, files, semantics }: DiffReport, style: TextStyle): string {
  const { paint } = style;
  const titles = engines.map(engineTitle);
  const settings = departures(semantics);
  const table = tableLines([
    ['', `reference${settings.length > 0 ? ` (${settings.join(',')})` : ''}`, ...titles].map(
      (title) => title && paint.operation(title),
    ),
    ...files.map(({ file, reference, results }) => [
      escapeControls(file),
      `${counted(reference.lines.length, 'line')}, ${clipped(endingText(reference.ending), 0).slice(0, 40)}`,
      ...results.map(({ verdict }) => paint[VERDICT_COLORS[verdict]](verdict)),
    ]),
  ]);
  const sections = files.flatMap((file) => {
    const caveat = caveatOf(file);
    const notes = caveat === undefined ? [] : [escapeControls(`${file.file}: ${caveat}`)];
    return [notes, ...file.results.map((result, index) => resultLines(file, result, titles[index], style))];
  });
  return [table, lackLines(files), ...sections]
    .flatMap((lines) => (lines.length === 0 ? [] : `${lines.join('\n')}\n`))
    .join('\n');
}
