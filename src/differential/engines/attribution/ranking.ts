/**
 * Ranks the steps around a divergence. A step's score is how closely it bears on the divergence, which this file judges,
 * times how little is known in its favour, which the query says. No algorithm is preferred by name.
 */

import type { Algorithm } from '../../../trace/index.ts';
import type { Role } from './attribution.ts';
import { isRecord } from './heap.ts';
import {
  behavioursOf,
  chainOf,
  type Frame,
  type Interval,
  type Moment,
  type Read,
  readBy,
  type Write,
} from './history.ts';
import type { SuspectsQuery } from './queries.ts';

/** The reference's side of a divergence. */
export interface Scene {
  readonly interval: Interval;
  /** The steps under way, innermost first. */
  readonly chain: readonly Moment[];
  /** Those under way at the line that is like the engine's. */
  readonly otherChain: readonly Moment[];
  /** The value that differs, if a probe saw it, or the function that only the reference calls. */
  readonly differing?: { readonly value: unknown };
  /** The steps that had that function in hand. */
  readonly handlers: readonly Moment[];
  isGuestObject(value: unknown): boolean;
}

export interface Suspect {
  readonly role: Role;
  readonly moment: Moment;
  readonly score: number;
  /** What was thrown or stored. */
  readonly write?: Write;
}

/** How closely a step bears on the divergence, by its tie to it. */
const BEARING = {
  ordersBoth: 4,
  threw: 3,
  repeated: 2,
  omittedCall: 2,
  declaredWhatThrew: 2,
  calledOut: 1.5,
  deferred: 1.5,
  storedTheValue: 1.2,
  handledCallee: 1.2,
  ranForValue: 1,
  ranOnPath: 0.7,
};
/** That of a store which was read, but does not hold the value that differs. */
const READ_BEARING: Record<Read['kind'], number> = { prototype: 0.8, slot: 0.4, declaration: 0.4, object: 0.3 };
/** Factors. */
const HANDLES_VALUE = 1.5;
const CHOSE_VALUE = 2;
const COPIED_VALUE = 0.6;
const BEFORE_LAST_AGREEMENT = 0.4;
const PER_SUSPECT_PASSED = 0.25;
const PER_SUSPECT_STEP = 0.1;
const PER_HOP = 0.7;
/** How far a store is judged by the programs that read it in the same way, rather than by all that made it. */
const READING = 0.7;
const MOST_HOPS = 3;

export class Ranking {
  /** The likeliest of the steps at which the reference does what the engine did too soon. */
  later: Suspect | undefined = undefined;
  private readonly best = new Map<Algorithm, Suspect>();
  /** The greatest bearing so far, by reader. */
  private readonly followed = new Map<Write, Map<number, number>>();

  constructor(
    private readonly query: SuspectsQuery,
    private readonly scene: Scene,
  ) {}

  /** One for each algorithm, the likeliest first. */
  suspects(): Suspect[] {
    const { interval, chain, otherChain } = this.scene;
    const { kind, index, otherIndex = index, operand } = this.query.divergence;
    const ran = operand === undefined ? BEARING.ranOnPath : BEARING.ranForValue;
    // If the engine does something else first, it may well throw too.
    const threw = operand !== undefined || otherIndex !== index ? ran : BEARING.threw;
    for (const thrown of interval.throws.slice(-1))
      this.offerChain('threw', chainOf(thrown.moment), threw, interval.time, thrown);
    this.offerChain('running', chain, BEARING.calledOut, interval.time);
    if (kind === 'order') this.offerOrder();
    else if (kind === 'omission') this.offerOmittedCall();
    else if (otherIndex < index) this.offerChain('earlier', otherChain, BEARING.repeated, otherIndex);

    for (const moment of this.scene.handlers) {
      if (moment.time < interval.time) this.offer('stored', moment, BEARING.handledCallee * this.suspicionOf(moment));
    }

    // With no probes, much may have run since the line before.
    const closeness = this.query.insertions?.definition ? 1 : PER_HOP;
    const tasks = new Set([...interval.frames].map(({ task }) => task));
    const frames = new Set([...interval.frames, ...[...tasks].flatMap((task) => task.frames)]);
    for (const frame of frames) this.offerFrame('ran', frame, ran * closeness, interval.time);
    this.follow([...interval.reads, ...[...tasks].flatMap((task) => task.reads)], BEARING.ranForValue, 1);
    return [...this.best.values()].sort((first, second) => second.score - first.score);
  }

  /** The order of two things is up to the innermost algorithm that leads to both, or to a step that puts one off. */
  private offerOrder(): void {
    const { chain, otherChain } = this.scene;
    const others = new Set(otherChain.map(({ frame }) => frame));
    const shared = chain.find(({ frame }) => others.has(frame));
    if (shared) this.offer('running', shared, BEARING.ordersBoth * Math.sqrt(this.suspicionOf(shared)));
    const end = otherChain.findIndex(({ frame }) => frame === shared?.frame);
    const own = end < 0 ? otherChain : otherChain.slice(0, end);
    this.offerChain('later', own, BEARING.ranForValue, 0);
    const job = own.findIndex(({ frame }) => frame.parent === undefined);
    if (job >= 0) this.offerChain('later', own.slice(job + 1), BEARING.deferred, 0);
  }

  /**
   * An optimizer drops a call that the syntax does not spell out, such as a getter's, if the result is unused. A probe
   * uses the result, so the samples clear nothing here.
   */
  private offerOmittedCall(): void {
    const { chain, differing } = this.scene;
    const entry = chain.findIndex(({ frame }) => differing !== undefined && frame.subject === differing.value);
    const caller = entry < 0 ? undefined : chain.slice(entry + 1).find(({ frame }) => frame.algorithm.op !== 'Call');
    if (caller && caller.frame.algorithm.op !== 'EvaluateCall') this.offer('running', caller, BEARING.omittedCall);
  }

  private bearingOf({ write, kind, reader, isConfirmed }: Read, hop: number): number {
    const thrower = this.scene.interval.throws.at(-1)?.moment.frame;
    if (kind === 'declaration' && reader === thrower?.parent?.id) return BEARING.declaredWhatThrew;
    // The attributes of a property matter only once something has copied them out.
    const isDescriptor = isRecord(write.value) && 'value' in write.value && !this.scene.isGuestObject(write.value);
    const value = hop === 1 && isDescriptor ? (write.value as { value: unknown }).value : write.value;
    const isTelling = this.holdsValue(value) || this.isNamed(write.key) || this.isNamed(value);
    return (isTelling ? BEARING.storedTheValue : READ_BEARING[kind]) * (isConfirmed ? BEFORE_LAST_AGREEMENT ** 2 : 1);
  }

  /** Goes from what was read to the steps that wrote it, and on to what those read. */
  private follow(reads: readonly Read[], bearing: number, hop: number): void {
    for (const read of reads) {
      const { write, reader } = read;
      // What ran since the last probe is ranked as such.
      if (this.query.insertions?.definition && write.moment.time >= this.scene.interval.time) continue;
      const own = bearing * this.bearingOf(read, hop);
      const followed = this.followed.get(write) ?? new Map<number, number>();
      if ((followed.get(reader) ?? 0) >= own) continue;
      this.followed.set(write, followed.set(reader, own));
      const { moment } = write;
      const { reads: sources } = moment.frame.task;
      const isCopy = sources.some((source) => source.write !== write && this.holdsValue(source.write.value));
      this.offerChain('stored', chainOf(moment), isCopy ? own * COPIED_VALUE : own, moment.time, write, reader);
      if (hop < MOST_HOPS) this.follow(sources, own >= bearing ? bearing : own * PER_HOP, hop + 1);
    }
  }

  /** Each suspect on the way out takes some of the blame from those around it. */
  private offerChain(
    role: Role,
    chain: readonly Moment[],
    bearing: number,
    since: number,
    write?: Write,
    reader?: number,
  ): void {
    let [isQueued, isHandedDown] = [false, false];
    for (const moment of chain) {
      const own = this.suspicionOf(moment);
      const isStorer = reader !== undefined && moment.time === since;
      const suspicion = isStorer
        ? own ** (1 - READING) * (this.query.suspicion[readBy(reader, moment)] ?? 1) ** READING
        : own;
      // An algorithm that was given the value only passed it on. The one that gave it chose it.
      const isGiven = moment.frame.args.some((each) => this.holdsValue(each));
      const share = isStorer && isHandedDown && !isGiven && !this.computesValue(moment.frame) ? CHOSE_VALUE : 1;
      isHandedDown = isGiven;
      const age = moment.time >= since ? 1 : isQueued ? PER_HOP : BEFORE_LAST_AGREEMENT;
      this.offer(role, moment, bearing * age * share * suspicion * this.weightOf(moment.frame, own), write);
      bearing *= 1 - (role === 'running' ? PER_SUSPECT_PASSED / 2 : PER_SUSPECT_PASSED) * Math.min(1, suspicion) ** 2;
      isQueued ||= moment.frame.parent === undefined;
    }
  }

  private offerFrame(role: Role, frame: Frame, bearing: number, since: number): void {
    let [best, most] = [frame.moments.at(-1), 0];
    for (const moment of frame.moments) {
      const suspicion = this.suspicionOf(moment) * (moment.time >= since ? 1 : BEFORE_LAST_AGREEMENT);
      if (suspicion >= most) [best, most] = [moment, suspicion];
    }
    // Of the algorithms that return the same record, the innermost made it.
    const isMaker = isRecord(frame.result) && frame.result === frame.parent?.result;
    if (best)
      this.offer(role, best, bearing * most * this.weightOf(frame, most) * (isMaker ? 1 + PER_SUSPECT_STEP : 1));
  }

  private offer(role: Role, moment: Moment, score: number, write?: Write): void {
    const { algorithm } = moment.frame;
    if (role === 'later' && score > (this.later?.score ?? 0)) this.later = { role, moment, score };
    const known = this.best.get(algorithm);
    if (score <= (known?.score ?? 0)) return;
    // Of an algorithm that is handing over the value that differs, the step to cite is the one that does so.
    const isHandingOver =
      known?.role === 'running' && known.moment.frame === moment.frame && this.query.divergence.operand !== undefined;
    this.best.set(algorithm, isHandingOver ? { ...known, score } : { role, moment, score, write });
  }

  private suspicionOf(moment: Moment): number {
    return Math.max(...behavioursOf(moment).map((each) => this.query.suspicion[each] ?? 1));
  }

  /** An algorithm has more room for a fault if more of its steps are in doubt, and more so if it had the value in hand. */
  private weightOf(frame: Frame, suspicion: number): number {
    const doubted = new Set(frame.moments.filter((each) => this.suspicionOf(each) >= suspicion / 2).map(markerOf));
    const hasValue = [frame.result, ...frame.args, ...frame.variables].some((each) => this.holdsValue(each));
    return (1 + PER_SUSPECT_STEP * Math.min(doubted.size, 5)) * (hasValue ? HANDLES_VALUE : 1);
  }

  private computesValue({ variables }: Frame): boolean {
    return variables.some((each) => Object.is(each, this.scene.differing?.value));
  }

  private holdsValue(holder: unknown): boolean {
    const { differing } = this.scene;
    // Too much is undefined for that to tell anything.
    return differing?.value !== undefined && this.partsOf(holder).some((part) => Object.is(part, differing.value));
  }

  private isNamed(holder: unknown): boolean {
    const { words } = this.query.divergence;
    return this.partsOf(holder).some((part) => /^(string|number)$/.test(typeof part) && words.includes(String(part)));
  }

  /** A value, or the fields of a record or list. */
  private partsOf(holder: unknown): unknown[] {
    const isPlain = isRecord(holder) && !ArrayBuffer.isView(holder) && !('file' in holder);
    if (!isPlain || this.scene.isGuestObject(holder)) return [holder];
    return Array.isArray(holder) ? holder.slice(0, 20) : Object.values(holder);
  }
}

function markerOf({ marker }: Moment): number {
  return marker;
}
