/** Follows a trace, and keeps what may have led to the next line that is printed. */

import {
  clauseLink,
  type EnterEvent,
  type ExitEvent,
  type StepEvent,
  type TraceEvent,
  type TraceLocation,
} from '../../../trace/index.ts';
import { PRELUDE_FILE } from '../prelude-file.ts';
import type { AttributionQuery, CitedStep, Role } from './attribution.ts';
import { isSwitched, type Relevance, relevanceOf } from './relevance.ts';

/** An algorithm at one of its steps. */
interface Moment {
  readonly frame: Frame;
  readonly step: StepEvent;
  readonly value?: string;
}

interface Frame extends Relevance {
  readonly enter: EnterEvent;
  /** It belongs to the prelude, or to a proxy's trap that the prelude set off while printing. */
  readonly isHidden: boolean;
  readonly isUnderProgram: boolean;
  step: StepEvent | undefined;
}

const STORES = ['OrdinaryDefineOwnProperty', 'PrivateFieldAdd', 'PrivateMethodOrAccessorAdd', 'PrivateSet'];
const READS = ['OrdinaryGetOwnProperty', 'PrivateGet'];
const MOST_CITED = 5;

export class Follower {
  /** The last call that the program made. When a line is printed, that is the call of `console`. */
  lastCall: TraceLocation | undefined = undefined;
  private readonly frames: Frame[] = [];
  private readonly suspended = new Map<number, Frame[]>();
  /** By object and key. */
  private readonly stores = new Map<string, Moment>();
  /** By source line, the latest last. */
  private readonly switched = new Map<number | undefined, Moment>();
  private recent = noRecentMoments();
  private isUnwinding = false;

  constructor(private readonly query: AttributionQuery) {}

  follow(event: TraceEvent): void {
    if (event.event === 'enter') this.enter(event);
    else if (event.event === 'step') this.step(event);
    else if (event.event === 'exit') this.exit(event);
    else if (event.event === 'suspend') this.suspended.set(event.id, this.frames.splice(event.depth));
    else if (event.event === 'resume') {
      this.frames.splice(event.depth, Infinity, ...(this.suspended.get(event.id) ?? []));
      this.suspended.delete(event.id);
    }
  }

  /** An earlier line was printed. */
  forgetRecent(): void {
    this.recent = noRecentMoments();
  }

  steps(): CitedStep[] {
    const { threw, read, ran } = this.recent;
    const stored = [...read].reverse();
    const isTelling = ({ value = '' }: Moment): boolean =>
      this.query.words.some((word) => value.split(/[^\w#$]+/).includes(word));
    const running = (kind: Relevance['kind']): Moment[] =>
      this.openMoments().filter(({ frame }) => frame.kind === kind);
    const candidates = [
      ...citeSome('threw', threw, 3),
      ...citeSome('ran', ran.class.filter(({ value = '' }) => this.query.words.includes(value)).reverse(), 1),
      ...citeSome('stored', stored.filter(isTelling), 1),
      ...citeSome('running', running('class'), 3),
      ...citeSome('ran', ran.class.toReversed(), running('class').length > 0 ? 0 : 3),
      ...citeSome('stored', stored, running('class').length > 0 ? 0 : 1),
      ...citeSome('running', running('operation'), 2),
    ];
    if (candidates.length === 0)
      candidates.push(...citeSome('ran', (ran.operation.length > 0 ? ran.operation : ran.expression).toReversed(), 3));
    // A switch takes effect in many places. The one to cite is the last on a line that bears on this difference.
    const lines = [...candidates.map(({ place }) => place?.line), [...this.switched.keys()].at(-1)];
    const switched = lines.flatMap((line) => this.switched.get(line) ?? []);
    const cited = [...citeSome('switch', switched, 1), ...candidates];
    return cited
      .filter(({ op, step }, index) => cited.findIndex((other) => other.op === op && other.step === step) === index)
      .slice(0, MOST_CITED);
  }

  /** Innermost first. */
  private openMoments(): Moment[] {
    return this.frames
      .flatMap((frame) => (frame.step && !frame.isHidden ? [{ frame, step: frame.step }] : []))
      .reverse();
  }

  private enter(enter: EnterEvent): void {
    const parent = this.frames[enter.depth - 1] as Frame | undefined;
    const isPrelude = enter.loc?.file === PRELUDE_FILE;
    const isUnderProgram = parent?.isUnderProgram === true || (enter.loc !== null && !isPrelude);
    const isHidden = isPrelude || (parent?.isHidden === true && parent.isUnderProgram);
    this.frames.length = enter.depth;
    this.frames.push({ ...relevanceOf(enter), enter, isHidden, isUnderProgram, step: undefined });
    this.isUnwinding = false;
    if (STORES.includes(enter.op) && !isHidden) this.store(enter);
    else if (READS.includes(enter.op) && !this.frames.some((frame) => STORES.includes(frame.enter.op))) {
      const store = this.stores.get(slotOf(enter));
      if (store !== undefined) this.recent.read.add(store);
    } else if (enter.op === 'OrdinaryOwnPropertyKeys') {
      // Of the keys that are listed, those that differ count as read.
      const slots = this.query.words.map((word) => slotOf({ args: { ...enter.args, key: JSON.stringify(word) } }));
      for (const store of slots.flatMap((slot) => this.stores.get(slot) ?? [])) this.recent.read.add(store);
    }
  }

  /** The store is put down to the class algorithm that made it, unless the program's own code came between. */
  private store(enter: EnterEvent): void {
    const [, key, value = ''] = Object.values(enter.args);
    const index = this.frames.findLastIndex(
      (frame) => frame.step && (frame.kind === 'class' || frame.kind === 'expression'),
    );
    const frame = this.frames[index] as Frame | undefined;
    if (frame?.kind !== 'class') this.stores.delete(slotOf(enter));
    else
      this.stores.set(slotOf(enter), {
        frame,
        step: frame.step as StepEvent,
        value: value ? `${key} = ${value}` : key,
      });
  }

  private step(step: StepEvent): void {
    const frame = this.frames[step.depth];
    frame.step = step;
    if (frame.isHidden) return;
    if (frame.enter.op === 'EvaluateCall') this.lastCall = frame.enter.loc ?? undefined;
    if (this.query.switches.length > 0 && isSwitched(frame.algorithm, step.step, this.query.switches)) {
      this.switched.delete(frame.enter.loc?.line);
      this.switched.set(frame.enter.loc?.line, { frame, step });
    }
  }

  private exit({ depth, completion, value }: ExitEvent): void {
    const frame = this.frames[depth];
    if (frame.step !== undefined && !frame.isHidden) {
      if (completion !== 'throw' && frame.kind !== undefined) {
        const moments = this.recent.ran[frame.kind];
        if (moments.push({ frame, step: frame.step, value: value === 'unused' ? undefined : value }) > MOST_CITED)
          moments.shift();
      } else if (completion === 'throw' && !this.isUnwinding) {
        const [origin, ...around] = this.openMoments();
        this.recent.threw = [{ ...origin, value }, ...around.filter((moment) => moment.frame.kind === 'class')];
      }
    }
    this.isUnwinding = completion === 'throw';
    this.frames.length = depth;
  }
}

function noRecentMoments(): {
  threw: Moment[];
  read: Set<Moment>;
  ran: Record<NonNullable<Relevance['kind']>, Moment[]>;
} {
  return { threw: [], read: new Set(), ran: { class: [], operation: [], expression: [] } };
}

/** An object is shown with a hint that may change, and a number that does not. A private method comes as a record. */
function slotOf({ args }: Pick<EnterEvent, 'args'>): string {
  const [object, key] = Object.values(args);
  return `${object.slice(object.lastIndexOf('@'))} ${/^\{ key: ([^,]+)/.exec(key)?.[1] ?? key}`;
}

function citeSome(role: Role, moments: readonly Moment[], count: number): CitedStep[] {
  return moments.slice(0, count).map((moment) => cite(role, moment));
}

function cite(role: Role, { frame, step: { doc, step, through, note, erratum }, value }: Moment): CitedStep {
  const { op, clause, section, production, loc, source } = frame.enter;
  const place = loc === null ? undefined : { file: loc.file, line: loc.line, column: loc.column };
  return {
    role,
    op,
    doc,
    clause,
    section,
    production,
    step,
    through,
    note,
    erratum,
    link: clauseLink(doc, clause),
    place,
    source,
    value,
  };
}
