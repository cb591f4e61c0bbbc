/** Turns events into a page's data, in which whatever recurs is stored once. */

import {
  clauseLink,
  HOST_CODE_PREFIX,
  type EnterEvent,
  type RowEvent,
  STEP_BUDGET,
  type StepEvent,
  type StepsOmitted,
} from '../../trace/index.ts';
import { stepWording, type Wording } from '../spec-source/wording.ts';
import { citationOf, stepText } from '../trace/phrases.ts';
import { tokensOf } from './highlight.ts';
import {
  type Citation,
  NONE,
  type Opening,
  type PageAlgorithm,
  type PageDecoration,
  type PageEvent,
  type PageFile,
  type PageOrigin,
  type PagePlace,
  type PageStep,
  type PageTrace,
} from './page-data.ts';
import { entriesOf, type OpenAlgorithm } from './recorder.ts';
import { type EventRecord, MAX_SOURCE_TEXT, type SourceRecord } from './records.ts';

export const OMITTED_STEPS: Record<StepsOmitted['reason'], string> = {
  repeat: 'Steps are left out where a repeat or a built-in function goes on with nothing new.',
  total: `Steps are left out after the first ${STEP_BUDGET.total.toLocaleString('en-US')} algorithms.`,
};

const isPackage = (name: string): boolean =>
  name.startsWith(HOST_CODE_PREFIX) || /(^|[\\/])node_modules[\\/]/.test(name);

class Table<Item> {
  readonly items: Item[] = [];
  private readonly indexes = new Map<string, number>();

  indexOf(key: string, make: () => Item): number {
    let index = this.indexes.get(key);
    if (index === undefined) this.indexes.set(key, (index = this.items.push(make()) - 1));
    return index;
  }

  intern(item: Item): number {
    return this.indexOf(JSON.stringify(item), () => item);
  }
}

/** A dialect follows no clause, and the page may be far from our own docs. */
function cite(source: Pick<EnterEvent, 'doc' | 'clause' | 'section'>): Citation {
  const { doc, clause } = source;
  return { text: citationOf(source), link: doc === 'dialect' ? undefined : clauseLink(doc, clause) };
}

function pageFile({ name, text }: Pick<SourceRecord, 'name' | 'text'>): PageFile {
  return text === undefined || text.length > MAX_SOURCE_TEXT
    ? { name, tokens: [] }
    : { name, text, tokens: tokensOf(text) };
}

export class PageEncoder {
  private readonly sources = new Map<number, SourceRecord>();
  private readonly files = new Table<PageFile>();
  private readonly strings = new Table<string>();
  private readonly places = new Table<PagePlace>();
  private readonly algorithms = new Table<PageAlgorithm>();
  private readonly steps = new Table<PageStep>();
  private readonly decorations = new Table<PageDecoration>();
  private readonly origins = new Table<PageOrigin>();
  private readonly events: PageEvent[] = [];
  /** The id of the program among the sources. */
  private programId: number | undefined = undefined;

  constructor(
    private readonly program: { readonly name: string; readonly text: string },
    private readonly wording?: Wording,
  ) {
    this.files.indexOf('program', () => pageFile(program));
  }

  addSource(source: SourceRecord): void {
    const { name, text } = this.program;
    if (source.name === name && (source.text ?? text) === text) this.programId = source.id;
    this.sources.set(source.id, source);
  }

  /** `top` is the innermost algorithm that is open after the event. */
  add(record: EventRecord, top: OpenAlgorithm | undefined): void {
    const { events } = this;
    switch (record.event) {
      case 'enter':
        return this.open('enter', record);
      case 'step':
        return void events.push(['step', this.step(record, top)]);
      case 'branch':
        return void events.push(['branch', record.taken]);
      case 'bind':
        return void events.push(['bind', this.string(record.name), this.string(record.value)]);
      case 'exit':
        return void events.push(['exit', record.completion, this.string(record.value)]);
      case 'suspend':
        return void events.push(['suspend', record.id, record.ops.length]);
      case 'resume':
        events.push(['resume', record.id]);
        return entriesOf(top, record.ops.length).forEach((entry) => this.open('resumed', entry));
      case 'decorator': {
        const { phase, element, errata, nonStandard, receiver } = record;
        const decoration = this.decorations.intern({ phase, element, errata, nonStandard });
        return void events.push(['decorator', decoration, this.place(record), this.string(receiver)]);
      }
      case 'row': {
        const { kind, depth, text, enterIndex = null, job = NONE } = record;
        const origin = this.origin(record);
        const cited = origin === null ? NONE : this.origins.intern(origin);
        return void events.push(['row', kind, depth, this.string(text), this.place(record), cited, enterIndex, job]);
      }
      case 'omitted':
        return void events.push(['omitted', this.string(OMITTED_STEPS[record.reason])]);
      case 'output':
        return void events.push([record.stream, this.string(record.text), this.place(record)]);
      case 'uncaught':
        return void events.push(['uncaught', this.string(record.value), this.place(record), this.origin(record)]);
    }
  }

  /** Of the events that are left out, `rows` are kept. `top` is the innermost algorithm that is open after them. */
  addGap(explanation: string, top: OpenAlgorithm | undefined, rows: readonly EventRecord[]): void {
    this.events.push(['gap', this.string(explanation)]);
    for (const row of rows) this.add(row, undefined);
    for (const entry of entriesOf(top)) this.open('continued', entry);
  }

  trace(): PageTrace {
    return {
      files: this.files.items,
      strings: this.strings.items,
      places: this.places.items,
      algorithms: this.algorithms.items,
      steps: this.steps.items,
      decorations: this.decorations.items,
      origins: this.origins.items,
      events: this.events,
    };
  }

  private open(opening: Opening, entry: OpenAlgorithm['entry']): void {
    if (typeof entry === 'string') {
      this.events.push([opening, this.algorithms.intern({ op: entry, citation: { text: '' } }), NONE, NONE]);
      return;
    }
    const { op, production, closure, subject, args } = entry;
    const algorithm = this.algorithms.intern({ op, production, closure, citation: cite(entry) });
    const texts = Object.entries(args).flat();
    const indexes = texts.map((text) => this.string(text));
    this.events.push([opening, algorithm, this.place(entry), this.string(subject), ...indexes]);
  }

  private step(event: StepEvent, top: OpenAlgorithm | undefined): number {
    const { doc, clause, note, code, tests, branches, erratum, nonStandard } = event;
    const production = typeof top?.entry === 'object' ? top.entry.production : undefined;
    const step = { number: stepText(event), note, code, tests, branches, erratum, nonStandard };
    return this.steps.indexOf(JSON.stringify([doc, clause, production, step]), () => ({
      ...step,
      wording: this.wordingAt({ ...event, production }),
    }));
  }

  private origin(cited: Omit<Partial<RowEvent>, 'event'>): PageOrigin | null {
    const { op, doc, clause, section, production, step, through, erratum, nonStandard } = cited;
    if (!op || !doc || !clause || !step) return null;
    const wording = this.wordingAt({ doc, clause, production, step, through });
    // A clause with one production does not name it, and `Evaluation` alone says nothing.
    const subject = production ?? /^sec-(.*)-runtime-semantics-evaluation$/.exec(clause)?.[1].replaceAll('-', ' ');
    return {
      op,
      production: subject,
      step: stepText({ doc, step, through }),
      erratum,
      nonStandard,
      citation: cite({ doc, clause, section }),
      wording,
    };
  }

  private wordingAt(place: Parameters<typeof stepWording>[1]): PageStep['wording'] {
    const steps = this.wording && stepWording(this.wording, place);
    return steps?.length ? steps : undefined;
  }

  private string(text: string | undefined): number {
    return text === undefined ? NONE : this.strings.indexOf(text, () => text);
  }

  private place(record: EventRecord): number {
    const { loc, file: id } = record;
    if (!loc || id === undefined) return NONE;
    const key = id === this.programId ? 'program' : String(id);
    const file = this.files.indexOf(key, () => ({
      ...pageFile(this.sources.get(id) ?? { name: loc.file }),
      isPackage: isPackage(loc.file) || undefined,
    }));
    const source = ('source' in record && record.source) || '';
    return this.places.intern({ ...loc, file, source });
  }
}
