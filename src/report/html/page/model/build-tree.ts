/** From a page's events to its rows. */

import {
  type Completion,
  NONE,
  type Opening,
  type PageData,
  type PageEvent,
  type PageOrigin,
  type PagePlace,
  type PageStep,
} from '../../page-data.ts';
import { attachSteps, isInOutline } from './outline.ts';
import type { Binding, Call, Row, Step, Suspension, Told, Tree } from './rows.ts';

/** What is known of an algorithm while it is open. */
interface Frame {
  readonly call: Call;
  /** Its index in `entered`. */
  readonly enter: number | undefined;
  step: PageStep | undefined;
  /** The latest row of that step, unless it shares the row of a call. */
  row: Step | undefined;
  /** An If of which it is not yet known whether its substeps are taken. */
  test: Step | undefined;
  /** What an algorithm that it called threw last. */
  caught: string | undefined;
}

function isBare({ step, values }: Step): boolean {
  return (
    values.length === 0 &&
    !step.note &&
    !step.code &&
    !step.wording &&
    !step.erratum &&
    !step.nonStandard &&
    !step.tests &&
    !step.branches
  );
}

class TreeBuilder {
  private readonly rows: Row[] = [];
  private readonly frames: Frame[] = [];
  /** For each `enter` event, the latest part of its algorithm. */
  private readonly entered: Call[] = [];
  /** By level: the place of the latest row of `auto`. */
  private readonly toldPlaces: number[] = [];
  private readonly throws: Step[] = [];
  private readonly suspensions = new Map<number, { row: Suspension; frames: Frame[] }>();
  /** The frames that are coming back, innermost first. */
  private resuming: Frame[] = [];
  private uncaught: { value: string; place: PagePlace | undefined; origin: PageOrigin | undefined } | undefined;

  constructor(private readonly data: PageData) {}

  build(): Tree {
    for (const event of this.data.events) this.take(event);
    const lastPlace = this.data.ending.kind === 'stopped' ? this.rows.at(-1)?.place : undefined;
    this.close(this.frames.length);
    const { place = lastPlace, origin } = this.uncaught ?? {};
    const { rows, data } = this;
    const { hasOutline = false } = data;
    if (hasOutline && this.entered.length > 0) {
      const text = 'All steps, in order';
      this.add({ kind: 'told', ...this.position(), topic: 'all', level: 0, text, isCut: false, isOpen: false });
    }
    const ending = this.add({ kind: 'ending', ...this.position(place), ending: data.ending, origin });
    if (hasOutline) attachSteps(rows);
    const throws = hasOutline ? rows.filter((row) => row.kind === 'told' && row.topic === 'throw') : this.throws;
    const uncaught = this.uncaught && ((hasOutline ? this.uncaughtRow(throws) : this.uncaughtStep()) ?? ending);
    const top = rows.filter((row) => (hasOutline ? isInOutline(row) : row.depth === 0));
    const start = uncaught ?? top.find((row) => !data.files[row.place?.file ?? 0].isPackage) ?? ending;
    return { rows, throws: uncaught === ending ? [...throws, ending] : throws, uncaught, start, hasOutline };
  }

  /** The latest row that tells of a throw at the place of the uncaught one. */
  private uncaughtRow(throws: readonly Row[]): Row | undefined {
    const at = this.uncaught?.place;
    return throws.findLast(
      ({ place }) => at && place?.file === at.file && place.line === at.line && place.column === at.column,
    );
  }

  /** There is none if the filter hid the step that threw. */
  private uncaughtStep(): Step | undefined {
    const { lines } = this.data;
    const { file = 0, line = 0 } = this.uncaught?.place ?? {};
    if (lines && (file !== 0 || line < lines.first || line > (lines.last ?? Infinity))) return undefined;
    const candidates = this.throws.filter(({ thrown }) => thrown === this.uncaught?.value);
    const origin = this.uncaught?.origin;
    return candidates.findLast(
      ({ parent, step }) => parent?.algorithm.op === origin?.op && step.number === origin?.step,
    );
  }

  private take(event: PageEvent): void {
    const { strings, places, steps, decorations } = this.data;
    switch (event[0]) {
      case 'enter':
      case 'resumed':
      case 'continued':
        return this.open(event);
      case 'step':
        return this.step(steps[event[1]]);
      case 'branch':
        return this.decide(event[1]);
      case 'bind':
        return this.bind([strings[event[1]], strings[event[2]]]);
      case 'exit':
        return this.exit(event[1], strings[event[2]]);
      case 'suspend':
        return this.suspend(event[1], event[2]);
      case 'resume':
        return this.resume(event[1]);
      case 'decorator':
        return void this.add({
          kind: 'decorator',
          ...this.position(places[event[2]]),
          ...decorations[event[1]],
          receiver: strings[event[3]],
        });
      case 'stdout':
      case 'stderr':
        for (const text of strings[event[1]].replace(/\n$/, '').split('\n')) {
          this.add({ kind: event[0], ...this.position(places[event[2]]), text });
        }
        return;
      case 'uncaught':
        this.uncaught = { value: strings[event[1]], place: places[event[2]], origin: event[3] ?? undefined };
        return;
      case 'row':
        return this.tell(event);
      case 'omitted':
        return void this.add({ kind: 'omitted', ...this.position(), text: strings[event[1]] });
      case 'gap':
        this.close(this.frames.length);
        this.add({ kind: 'gap', ...this.position(), text: strings[event[1]] });
    }
  }

  private tell([, topic, level, text, place, origin, enter, job]: Extract<PageEvent, { 0: 'row' }>): void {
    const { strings, places, origins } = this.data;
    this.toldPlaces[level] = place;
    this.add<Told>({
      kind: 'told',
      ...this.position(),
      place: places[place],
      topic,
      level,
      text: strings[text],
      sharesPlace: this.toldPlaces[level - 1] === place,
      origin: origins[origin],
      job: job === NONE ? undefined : job,
      call: this.entered[enter ?? NONE],
      isCut: enter === NONE,
      isOpen: false,
    });
  }

  /** Of the next row. Without a place of its own, it has its algorithm's. */
  private position(place?: PagePlace): Pick<Row, 'index' | 'parent' | 'depth' | 'place'> {
    const parent = this.frames.at(-1)?.call;
    return { index: this.rows.length, parent, depth: this.frames.length, place: place ?? parent?.place };
  }

  private add<Added extends Row>(row: Added): Added {
    this.rows.push(row);
    return row;
  }

  private open([opening, algorithm, place, subject, ...texts]: readonly [Opening, ...number[]]): void {
    const { strings, places, algorithms } = this.data;
    const args: Binding[] = [];
    for (let index = 0; index < texts.length; index += 2) args.push([strings[texts[index]], strings[texts[index + 1]]]);
    const number = opening === 'enter' ? this.takeBareStep() : undefined;
    const before = opening === 'resumed' ? this.resuming.pop() : undefined;
    const call = this.add<Call>({
      kind: 'call',
      ...this.position(places[place]),
      algorithm: algorithms[algorithm],
      opening,
      subject: strings[subject],
      args,
      number,
      earlier: before?.call,
      last: this.rows.length,
      outcome: undefined,
      isOpen: false,
    });
    const enter = opening === 'enter' ? this.entered.length : before?.enter;
    if (enter !== undefined) this.entered[enter] = call;
    this.frames.push({ call, enter, step: before?.step, row: undefined, test: before?.test, caught: undefined });
  }

  /** A step with neither a note nor a statement shares the row of the algorithm that it calls. */
  private takeBareStep(): string | undefined {
    const frame = this.frames.at(-1);
    if (frame?.row === undefined || frame.row !== this.rows.at(-1) || !isBare(frame.row)) return undefined;
    this.rows.pop();
    frame.row = undefined;
    return frame.step?.number;
  }

  private addStep(frame: Frame, step: PageStep, isSequel: boolean): Step {
    frame.step = step;
    return (frame.row = this.add<Step>({
      kind: 'step',
      ...this.position(),
      step,
      values: [],
      isSequel,
      isSkipped: false,
      isUndecided: step.tests === true && !isSequel,
      thrown: undefined,
    }));
  }

  /** A row for the frame's current step, at the end. Just after the gap, which step that is is not known. */
  private addSequel(frame: Frame): Step {
    return this.addStep(frame, frame.step ?? { number: '', note: '' }, true);
  }

  private step(step: PageStep): void {
    const frame = this.frames.at(-1);
    if (frame === undefined) return;
    if (frame.test) this.decide(step.number.startsWith(`${frame.test.step.number}.`));
    const row = this.addStep(frame, step, false);
    frame.test = step.tests || step.branches ? row : undefined;
  }

  private decide(isTaken: boolean): void {
    const frame = this.frames.at(-1);
    if (frame?.test === undefined) return;
    frame.test.isSkipped = !isTaken;
    frame.test.isUndecided = false;
    frame.test = undefined;
  }

  private bind(binding: Binding): void {
    const frame = this.frames.at(-1);
    if (frame === undefined) return;
    const row = frame.row !== undefined && frame.row === this.rows.at(-1) ? frame.row : this.addSequel(frame);
    row.values.push(binding);
  }

  private exit(completion: Completion, value: string): void {
    const frame = this.frames.at(-1);
    if (frame === undefined) return;
    const isThrow = completion === 'throw';
    if (!isThrow && !frame.test?.isUndecided) this.decide(false);
    const thrower = isThrow && frame.caught !== value ? (frame.row ?? this.addSequel(frame)) : undefined;
    if (thrower !== undefined) {
      thrower.thrown = value;
      this.throws.push(thrower);
    }
    if (completion !== 'normal' || value !== 'unused')
      this.add({ kind: 'result', ...this.position(), completion, value, thrower });
    frame.call.outcome = { completion, value };
    this.close(1);
    const caller = this.frames.at(-1);
    if (isThrow && caller !== undefined) caller.caught = value;
  }

  private suspend(id: number, count: number): void {
    const row = this.add<Suspension>({ kind: 'suspend', ...this.position(), id, partner: undefined });
    const frames = this.close(count);
    for (const { call } of frames) call.outcome = { completion: 'suspended', value: '' };
    this.suspensions.set(id, { row, frames });
  }

  private resume(id: number): void {
    const { row: partner, frames = [] } = this.suspensions.get(id) ?? {};
    const row = this.add<Suspension>({ kind: 'resume', ...this.position(partner?.place), id, partner });
    if (partner !== undefined) partner.partner = row;
    this.resuming = frames.reverse();
  }

  private close(count: number): Frame[] {
    const closed = this.frames.splice(this.frames.length - count);
    for (const { call } of closed) call.last = this.rows.length - 1;
    return closed;
  }
}

export function buildTree(data: PageData): Tree {
  const tree = new TreeBuilder(data).build();
  return { ...tree, throws: tree.throws.toSorted((first, second) => first.index - second.index) };
}
