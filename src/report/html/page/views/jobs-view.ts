/** The timeline's lane of jobs, in the order in which they ran: what queued each, and what it is for. */

import { button, byId, element, figure, fill, scrollWithin, span } from '../dom.ts';
import type { Cursor } from '../model/cursor.ts';
import type { Job } from '../model/jobs.ts';
import type { Told } from '../model/rows.ts';
import { bindArrows, setTabStop } from './moments.ts';

const PAGE_JOBS = 50;

export class JobsView {
  private readonly pane = byId('jobs');
  private readonly buttons = new Map<Told, HTMLElement>();
  private page = 0;

  constructor(
    private readonly jobs: readonly Job[],
    private readonly cursor: Cursor,
  ) {
    this.pane.hidden = jobs.length === 0;
    bindArrows(this.pane);
    if (jobs.length > 0) this.show(0);
  }

  /** Marks the queuing that the cursor is on, or else the job that it is in. */
  update(): void {
    const row = this.cursor.host ?? this.cursor.current;
    this.pane.querySelector('[aria-current]')?.removeAttribute('aria-current');
    let position = this.jobs.findIndex(({ queued }) => queued === row);
    const isQueuing = position >= 0;
    if (!isQueuing) position = this.jobs.findLastIndex(({ ran }) => ran !== undefined && ran.index <= row.index);
    if (position < 0 || row.kind === 'ending' || (row.kind === 'told' && row.topic === 'all')) return;
    const page = Math.floor(position / PAGE_JOBS);
    if (page !== this.page) this.show(page);
    const marked = this.buttons.get(this.jobs[position][isQueuing ? 'queued' : 'ran'] as Told) as HTMLElement;
    marked.ariaCurrent = 'step';
    setTabStop(this.pane, marked);
    scrollWithin(this.pane, marked);
  }

  private show(page: number): void {
    const hadFocus = this.pane.contains(document.activeElement);
    const { length } = this.jobs;
    const [start, end] = [page * PAGE_JOBS, (page + 1) * PAGE_JOBS];
    this.page = page;
    this.buttons.clear();
    fill(this.pane, [
      start > 0 && button('more', () => this.show(page - 1), `${figure(start)} earlier`),
      ...this.jobs.slice(start, end).map((job) => this.jobElement(job)),
      end < length && button('more', () => this.show(page + 1), `${figure(length - end)} later`),
    ]);
    this.pane.scrollTo(0, 0);
    const [first] = this.buttons.values();
    setTabStop(this.pane, first);
    if (hadFocus) first.focus({ preventScroll: true });
  }

  private jobElement({ number, queued, ran }: Job): HTMLElement {
    const purpose = queued?.text.split(`job ${number}, to `)[1];
    return element(
      'div',
      'job',
      element('h3', '', `Job ${number}`),
      queued && this.moment(queued, 'queued at', queued.place?.source),
      ran
        ? this.moment(ran, purpose ? 'runs to' : 'runs', purpose ?? ran.place?.source)
        : span('faint', 'no row tells of its run'),
    );
  }

  private moment(row: Told, verb: string, text: string | undefined): HTMLElement {
    const made = button('moment', () => this.cursor.jumpTo(row), span('verb', verb), element('code', '', text));
    made.tabIndex = -1;
    made.title = row.text;
    this.buttons.set(row, made);
    return made;
  }
}
