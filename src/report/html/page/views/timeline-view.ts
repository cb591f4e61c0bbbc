/** The timeline of one class: its phases side by side, and in each what happened, numbered in order. */

import { button, byId, element, figure, fill, scrollWithin, span } from '../dom.ts';
import type { Cursor } from '../model/cursor.ts';
import type { Moment, Phase, PhaseKind, Timeline, Timelines } from '../model/timelines.ts';
import { bindArrows, setTabStop } from './moments.ts';

/** A class may have thousands of instances, so its phases are drawn a page at a time. */
const PAGE_PHASES = 20;

const TITLES: Record<PhaseKind, string> = {
  evaluation: 'Evaluation',
  decoration: 'Decoration',
  static: 'Static initialization',
  instance: 'Instance initialization',
};

export class TimelineView {
  private readonly pane = byId('phases');
  private readonly chooser = byId<HTMLSelectElement>('classes');
  private timeline: Timeline | undefined;
  private page = 0;
  private readonly buttons = new Map<Moment, HTMLElement>();
  private marked: HTMLElement | undefined;

  constructor(
    private readonly timelines: Timelines,
    private readonly cursor: Cursor,
    fileNames: readonly string[],
    hasJobs: boolean,
  ) {
    const { all } = timelines;
    fill(
      this.chooser,
      labelsOf(all, fileNames).map((label) => element('option', '', label)),
    );
    this.chooser.addEventListener('change', () => this.show(all[this.chooser.selectedIndex], 0));
    bindArrows(this.pane);
    byId('timeline').hidden = all.length === 0 && !hasJobs;
    const lanes = byId('lanes');
    const fold = byId<HTMLButtonElement>('fold-timeline');
    fold.addEventListener('click', () => {
      lanes.hidden = !lanes.hidden;
      fold.ariaExpanded = String(!lanes.hidden);
    });
    const most = all
      .flatMap(({ phases }) => phases)
      .reduce((length, { moments }) => Math.max(length, moments.length), 0);
    this.pane.style.setProperty('--most-moments', String(most));
    if (all.length > 0) this.show(all[0], 0);
    else this.chooser.hidden = this.pane.hidden = true;
    const among = all.length > 1 ? `One of ${figure(all.length)} classes. ` : '';
    fill(byId('timeline-hint'), [
      all.length > 0
        ? `${among}Numbered in the order in which it happened`
        : 'Jobs are numbered as they are queued, and shown in the order in which they ran',
    ]);
  }

  /** Follows the cursor to its class, and marks the latest moment that it has reached. */
  update(): void {
    const { current } = this.cursor;
    const activity = this.timelines.activityOf(current);
    this.marked?.removeAttribute('aria-current');
    if (activity === undefined || activity.timeline.phases.length === 0) return;
    const { timeline } = activity;
    const isReached = ({ row }: Moment): boolean => row.index <= current.index;
    const position = timeline.phases.findLastIndex(
      (phase) => phase.activity === activity && isReached(phase.moments[0]),
    );
    const page = Math.floor(Math.max(0, position) / PAGE_PHASES);
    if (timeline !== this.timeline || page !== this.page) this.show(timeline, page);
    const moment = timeline.phases[position]?.moments.findLast(isReached);
    this.marked = moment && this.buttons.get(moment);
    if (this.marked === undefined) return;
    this.marked.ariaCurrent = 'step';
    setTabStop(this.pane, this.marked);
    scrollWithin(this.pane, this.marked);
  }

  private show(timeline: Timeline, page: number): void {
    const hadFocus = this.pane.contains(document.activeElement);
    [this.timeline, this.page] = [timeline, page];
    this.chooser.selectedIndex = this.timelines.all.indexOf(timeline);
    this.buttons.clear();
    const { phases } = timeline;
    const [start, end] = [page * PAGE_PHASES, (page + 1) * PAGE_PHASES];
    let count = phases.slice(0, start).reduce((sum, { moments }) => sum + moments.length, 0);
    fill(this.pane, [
      start > 0 && button('more', () => this.show(timeline, page - 1), `${figure(start)} earlier`),
      ...phases.slice(start, end).map((phase) => this.phaseElement(phase, () => ++count)),
      end < phases.length &&
        button('more', () => this.show(timeline, page + 1), `${figure(phases.length - end)} later`),
    ]);
    this.pane.scrollTo(0, 0);
    const [first] = this.buttons.values();
    setTabStop(this.pane, first);
    if (hadFocus) first.focus({ preventScroll: true });
  }

  private phaseElement({ kind, activity, moments }: Phase, nextNumber: () => number): HTMLElement {
    const list = element('ol');
    for (const moment of moments) {
      const { row, verb, text } = moment;
      const made = button(
        verb === 'throw' ? 'moment bad' : 'moment',
        () => this.cursor.jumpTo(row),
        span('order', String(nextNumber())),
        span('verb', verb),
        element('code', row.kind === 'decorator' ? 'token-decorator' : '', text),
      );
      made.tabIndex = -1;
      made.title = row.kind === 'decorator' ? `${text} on ${row.element}` : text;
      this.buttons.set(moment, made);
      list.append(element('li', '', made));
    }
    return element(
      'div',
      `phase ${kind}`,
      element('h3', '', TITLES[kind], activity.instance && element('code', '', activity.instance)),
      list,
    );
  }
}

/** One source text may be evaluated many times, and is another class each time. */
function labelsOf(timelines: readonly Timeline[], fileNames: readonly string[]): string[] {
  const counts = new Map<Timeline['place'], number>();
  return timelines.map(({ name, place }) => {
    const count = (counts.get(place) ?? 0) + 1;
    counts.set(place, count);
    const where = place && `${fileNames.length > 1 ? `${fileNames[place.file]}, ` : ''}line ${place.line}`;
    return [name, where, count > 1 && `evaluation ${count}`].filter(Boolean).join(' · ');
  });
}
