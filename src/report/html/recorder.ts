/** Keeps the start and the end of a run of any length, and the rows of `auto` between them, in bounded memory. */

import { type EnterEvent, NO_STEPS, type StepsOmitted } from '../../trace/index.ts';
import { OMITTED_STEPS, type PageEncoder } from './encoder.ts';
import type { EventRecord, SourceRecord } from './records.ts';

export interface PageLimits {
  /** How many events are kept from the start of the run, and how many from its end. */
  readonly first: number;
  readonly last: number;
  /** How many rows of `auto` are kept from between them. */
  readonly rows: number;
}

export const PAGE_LIMITS: PageLimits = { first: 250_000, last: 5_000, rows: 100_000 };

/** Each line of output counts as an event, and so does each piece of this length. */
const OUTPUT_PER_EVENT = 200;
/** A generator may be dropped while it is suspended, so not all can be remembered. */
const MAX_SUSPENSIONS = 100_000;

/** An open algorithm. Of one whose suspension was forgotten, only the name is known. */
export interface OpenAlgorithm {
  readonly entry: (EventRecord & EnterEvent) | string;
  readonly caller: OpenAlgorithm | undefined;
}

/** An event, with the innermost algorithm that is open after it. */
interface Moment {
  readonly record: EventRecord;
  readonly top: OpenAlgorithm | undefined;
  readonly weight: number;
}

/** The innermost `count` of the open algorithms, outermost first. */
export function entriesOf(top: OpenAlgorithm | undefined, count = Infinity): OpenAlgorithm['entry'][] {
  const entries = [];
  for (let open = top; open !== undefined && entries.length < count; open = open.caller) entries.push(open.entry);
  return entries.reverse();
}

function weightOf(record: EventRecord): number {
  if (record.event === 'resume') return record.ops.length;
  if (record.event !== 'output') return 1;
  return Math.max(1, record.text.split('\n').length - 1) + Math.floor(record.text.length / OUTPUT_PER_EVENT);
}

const figure = (count: number): string => count.toLocaleString('en-US');

export class Recorder {
  eventCount = 0;
  private top: OpenAlgorithm | undefined = undefined;
  private readonly suspensions = new Map<number, OpenAlgorithm | undefined>();
  private headWeight = 0;
  /** The latest events are those of `tail` from `tailStart` on. */
  private tail: Moment[] = [];
  private tailStart = 0;
  private tailWeight = 0;
  private readonly dropped = { events: 0, prints: 0, rows: 0, enters: 0, top: undefined as OpenAlgorithm | undefined };
  private headEnters = 0;
  private readonly middleRows: EventRecord[] = [];
  private readonly stepOmissions = new Set<StepsOmitted['reason']>();

  constructor(
    private readonly encoder: Pick<PageEncoder, 'addSource' | 'add' | 'addGap'>,
    private readonly limits: PageLimits = PAGE_LIMITS,
  ) {}

  /** Takes whole lines, as `createRecordWriter` writes them. */
  take(lines: string): void {
    for (const line of lines.split('\n')) {
      if (line === '') continue;
      const record = JSON.parse(line) as EventRecord | SourceRecord;
      if (record.event === 'source') this.encoder.addSource(record);
      else this.keep(record);
    }
  }

  /** Passes on the end of the run. Returns what to say of all that is left out, if anything is. */
  finish(): string | undefined {
    const { events, prints, rows, top } = this.dropped;
    const { first, last } = this.limits;
    const output = prints === 0 ? '' : `, ${figure(prints)} of them output`;
    const kept =
      this.middleRows.length === 0
        ? ''
        : rows === 0
          ? ', and every row of auto'
          : `, and all but ${figure(rows)} rows of auto`;
    const gap = `${figure(events)} events are left out${output}: a page holds the first ${figure(first)} and the last ${figure(last)}${kept}. Narrow the trace with --trace or --lines.`;
    const middle = this.middleRows.map((row) => this.renumbered(row));
    if (events > 0) this.encoder.addGap(gap, top, middle);
    else for (const row of middle) this.encoder.add(row, undefined);
    for (const moment of this.tail.slice(this.tailStart)) this.encoder.add(this.renumbered(moment.record), moment.top);
    const sentences = [...this.stepOmissions].map((reason) => OMITTED_STEPS[reason]);
    if (events > 0) sentences.push(gap);
    else if (sentences.length > 0)
      sentences.push('The rows cover the whole run. For other steps, use --lines or --trace all.');
    return sentences.join(' ') || undefined;
  }

  /** A row finds its algorithm by counting `enter` events, some of which may have been dropped. */
  private renumbered(record: EventRecord): EventRecord {
    if (record.event !== 'row' || record.enterIndex === undefined || record.enterIndex < this.headEnters) return record;
    const enterIndex = record.enterIndex - this.dropped.enters;
    return { ...record, enterIndex: enterIndex < this.headEnters ? NO_STEPS : enterIndex };
  }

  private keep(record: EventRecord): void {
    this.eventCount++;
    this.follow(record);
    if (record.event === 'omitted') this.stepOmissions.add(record.reason);
    const weight = weightOf(record);
    if (this.headWeight < this.limits.first) {
      this.headWeight += weight;
      if (record.event === 'enter') this.headEnters++;
      this.encoder.add(record, this.top);
      return;
    }
    this.tail.push({ record, top: this.top, weight });
    this.tailWeight += weight;
    while (this.tailWeight > this.limits.last && this.tailStart < this.tail.length - 1) this.dropOldest();
  }

  private dropOldest(): void {
    const { record, top, weight } = this.tail[this.tailStart++];
    this.tailWeight -= weight;
    if (record.event === 'row' && this.middleRows.length < this.limits.rows) this.middleRows.push(record);
    else {
      this.dropped.events++;
      if (record.event === 'row') this.dropped.rows++;
    }
    if (record.event === 'enter') this.dropped.enters++;
    this.dropped.top = top;
    if (record.event === 'output') this.dropped.prints++;
    if (this.tailStart < this.limits.last) return;
    this.tail = this.tail.slice(this.tailStart);
    this.tailStart = 0;
  }

  private follow(record: EventRecord): void {
    switch (record.event) {
      case 'enter':
        this.top = { entry: record, caller: this.top };
        break;
      case 'exit':
        this.top = this.top?.caller;
        break;
      case 'suspend':
        if (this.suspensions.size < MAX_SUSPENSIONS) this.suspensions.set(record.id, this.top);
        for (let count = record.ops.length; count > 0; count--) this.top = this.top?.caller;
        break;
      case 'resume': {
        const suspended = this.suspensions.get(record.id);
        this.suspensions.delete(record.id);
        const entries = suspended === undefined ? record.ops : entriesOf(suspended, record.ops.length);
        for (const entry of entries) this.top = { entry, caller: this.top };
      }
    }
  }
}
