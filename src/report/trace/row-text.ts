/** The text of the `auto` trace, and of the outline of `jobs`: a line for each row. */
import { cut, type RowEvent, type RowKind, type TraceLocation } from '../../trace/index.ts';
import { stepWording, type Wording } from '../spec-source/wording.ts';
import { citationOf, nonStandardText, quotation, stepText } from './phrases.ts';
import { layOutRow } from './row-layout.ts';
import { escapeControls, type Palette } from './terminal.ts';

const PLACE_WIDTH = 7;
const SOURCE_WIDTH = 28;
const MAX_INDENTED_DEPTH = 12;
const MAX_SUGGESTIONS = 3;

/** The group that has all the steps of that kind of row. */
const GROUPS: Partial<Record<RowKind, string>> = {
  conversion: 'coercion',
  queue: 'jobs',
  this: 'this',
  class: 'classes',
  module: 'modules',
  call: 'calls',
};

const EVALUATION_CLAUSE = '-runtime-semantics-evaluation';

/** `Evaluation` alone says nothing, so it goes by its production, or by the subject of its clause. */
function algorithmName({ op, production, clause = '' }: RowEvent): string | undefined {
  if (op !== 'Evaluation') return op;
  if (production !== undefined) return production.split(' ', 1)[0];
  return clause.endsWith(EVALUATION_CLAUSE)
    ? clause.slice('sec-'.length, -EVALUATION_CLAUSE.length).replaceAll('-', ' ')
    : op;
}

function citation(row: RowEvent): string {
  const { kind, doc, clause, section, step, through, erratum, nonStandard } = row;
  if (doc === undefined || clause === undefined || step === undefined) return kind === 'queue' ? 'the host' : '';
  const correction = erratum === undefined ? '' : ` [erratum ${erratum}]`;
  const place = citationOf({ doc, clause, section });
  return `${algorithmName(row)} ${stepText({ doc, step, through })}, ${place}${correction}${nonStandardText(nonStandard)}`;
}

export class RowFormatter {
  /** The file of the rows above. It is named where it changes. */
  private file: string | undefined = undefined;
  /** By depth: the place of the latest row. */
  private readonly places: (TraceLocation | null)[] = [];
  private readonly groups = new Set<string>();

  /** `program` needs no naming, until another file has been. */
  constructor(
    private readonly paint: Palette,
    program: string | undefined,
    private readonly wording: Wording | undefined,
    private readonly width = Infinity,
  ) {
    this.file = program;
  }

  format(row: RowEvent): string {
    const { paint, places } = this;
    const { kind, depth, loc } = row;
    const group = GROUPS[kind];
    if (group !== undefined) this.groups.add(group);
    const isPlaced = loc !== null && kind !== 'result' && (depth === 0 || loc !== places[depth - 1]);
    places[depth] = loc;
    const fileName =
      isPlaced && loc.file !== this.file ? `${paint.place(escapeControls((this.file = loc.file)))}\n` : '';
    const place = isPlaced ? `${loc.line}:${loc.column} ` : '';
    const margin = '  '.repeat(Math.min(depth, MAX_INDENTED_DEPTH));
    const source = isPlaced ? escapeControls(cut(row.source ?? '', SOURCE_WIDTH - 1)) : '';
    const text = row.text === source ? '' : escapeControls(row.text);
    const left = `${place.padEnd(PLACE_WIDTH)}${margin}${source.padEnd(SOURCE_WIDTH)}  `;
    const cited = citation(row);
    const { lines, gap } = layOutRow(left.length, text, cited.length, this.width);
    const paintText = kind === 'throw' ? paint.error : kind === 'fold' ? paint.faint : paint.value;
    const said = lines.map(paintText).join(`\n${' '.repeat(left.length)}`);
    return `${fileName}${paint.place(place)}${left.slice(place.length)}${said}${cited && ' '.repeat(gap) + paint.faint(cited)}\n${this.quotations(row, left.length)}`;
  }

  /** The specification's own words for the step, from the user's copy. */
  private quotations({ doc, clause, production, step, through }: RowEvent, margin: number): string {
    if (!this.wording || !doc || !clause || !step) return '';
    const quoted = stepWording(this.wording, { doc, clause, production, step, through });
    return quoted.map((each) => `${' '.repeat(margin)}${quotation(each, quoted.length > 1, this.paint)}\n`).join('');
  }

  /** How to see more of what the rows told. */
  closingLine(): string {
    const groups = Object.values(GROUPS).filter((group) => this.groups.has(group));
    const flags = [...groups.slice(0, MAX_SUGGESTIONS), 'all'].map((group) => `--trace ${group}`);
    return `${this.paint.faint(`More: ${flags.join(', ')}`)}\n`;
  }
}
