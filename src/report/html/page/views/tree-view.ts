/** The tree of algorithms. Only the rows in the window exist as elements, so all have one height. */

import { byId, element, span } from '../dom.ts';
import type { Cursor } from '../model/cursor.ts';
import { isFoldable, type Row, type Told } from '../model/rows.ts';
import { rowContent } from './row-content.ts';

const ROW_HEIGHT = 24;
/** Rows drawn beyond each end of the window, and kept between the current row and those ends. */
const SPARE_ROWS = 12;
const MARGIN_ROWS = 2;
/** Beyond this depth the indentation starts again, after the depth in figures. */
const MAX_INDENT = 16;

export class TreeView {
  private readonly pane = byId('tree');
  private readonly canvas = byId('rows');
  /** The elements, by their position in `laidOut`. */
  private readonly drawn = new Map<number, HTMLElement>();
  private laidOut: readonly Row[] = [];
  private isClick = false;

  constructor(private readonly cursor: Cursor) {
    this.pane.style.setProperty('--row-height', `${ROW_HEIGHT}px`);
    this.pane.addEventListener('scroll', () => this.draw(), { passive: true });
    new ResizeObserver(() => this.draw()).observe(this.pane);
  }

  get rowsInWindow(): number {
    return Math.floor(this.pane.clientHeight / ROW_HEIGHT);
  }

  focus(): void {
    this.pane.focus({ preventScroll: true });
  }

  update(): void {
    if (this.laidOut !== this.cursor.visible) {
      this.laidOut = this.cursor.visible;
      this.drawn.clear();
      this.canvas.replaceChildren();
      this.canvas.style.height = `${this.laidOut.length * ROW_HEIGHT}px`;
    }
    // A row stays under the pointer that chose it.
    if (!this.isClick) this.scrollToCurrent();
    this.draw();
  }

  private scrollToCurrent(): void {
    const { scrollTop, clientHeight } = this.pane;
    const top = this.cursor.position * ROW_HEIGHT;
    const margin = MARGIN_ROWS * ROW_HEIGHT;
    const nearest = Math.min(top - margin, Math.max(scrollTop, top + ROW_HEIGHT + margin - clientHeight));
    const isJump = Math.abs(nearest - scrollTop) > 2 * margin;
    this.pane.scrollTop = isJump ? top - Math.floor(this.rowsInWindow * 0.4) * ROW_HEIGHT : nearest;
  }

  private draw(): void {
    const top = Math.floor(this.pane.scrollTop / ROW_HEIGHT);
    const first = Math.max(0, top - SPARE_ROWS);
    const last = Math.min(this.laidOut.length - 1, top + this.rowsInWindow + SPARE_ROWS);
    for (const [position, row] of this.drawn) {
      if (position >= first && position <= last) continue;
      row.remove();
      this.drawn.delete(position);
    }
    this.pane.removeAttribute('aria-activedescendant');
    const current = this.cursor.position;
    let next: HTMLElement | null = null;
    for (let position = last; position >= first; position--) {
      next = this.drawn.get(position) ?? this.canvas.insertBefore<HTMLElement>(this.rowElement(position), next);
      this.drawn.set(position, next);
      const isCurrent = position === current;
      next.ariaSelected = String(isCurrent);
      if (isCurrent) this.pane.setAttribute('aria-activedescendant', next.id);
    }
  }

  private rowElement(position: number): HTMLElement {
    const row = this.laidOut[position];
    const depth = this.cursor.depths[position];
    const host = this.cursor.hosts[position];
    const indent = depth % MAX_INDENT;
    const guides = span('guides');
    guides.style.setProperty('--depth', String(indent));
    const made = element(
      'div',
      `row is-${row.kind}${host ? ' is-hosted' : ''}`,
      depth > indent && span('faint deeper', `+${depth - indent}`),
      guides,
      ...rowContent(row),
    );
    Object.assign(made, {
      id: `row-${row.index}${host ? `-in-${host.index}` : ''}`,
      role: 'treeitem',
      ariaLevel: String(depth + 1),
    });
    if (isFoldable(row)) made.ariaExpanded = String(row.isOpen);
    made.style.top = `${position * ROW_HEIGHT}px`;
    made.addEventListener('click', (event) => this.click(row, host, event));
    return made;
  }

  private click(row: Row, host: Told | undefined, { target, detail }: MouseEvent): void {
    if (target instanceof HTMLAnchorElement) return;
    const { cursor } = this;
    const isTwisty = (target as Element).matches('.twisty');
    this.isClick = true;
    // A first click on a row of `auto` only shows its place and its details.
    const isAsked = isTwisty || (row === cursor.current && detail === 1);
    if (isFoldable(row) && (isAsked || (!row.isOpen && (row.kind === 'call' || detail === 2))))
      cursor.setOpen(row, !row.isOpen, host);
    else cursor.select(row, host);
    this.isClick = false;
    if (!isFoldable(row) && detail === 2) cursor.toggle();
  }
}
