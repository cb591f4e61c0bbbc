/** The current row, which rows are in sight, and the moves between them. */

import { buildOutline, holds, hostOf, isInOutline, type Outline } from './outline.ts';
import { type Call, callersOf, indexAfter, isFoldable, isLandmark, type Row, type Told, type Tree } from './rows.ts';

/** A trace of at most this many rows starts unfolded. */
const SHORT_TRACE = 40;

/** The position of the first of `rows` whose index is at least `index`. */
export function positionOf(rows: readonly Row[], index: number): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rows[middle].index < index) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class Cursor {
  current: Row;
  /** The row of `auto` under which the current row is drawn. One step may be in sight under several. */
  host: Told | undefined = undefined;
  /** The rows in sight, the depth at which each is drawn, and its host. */
  visible: Row[] = [];
  depths: number[] = [];
  hosts: (Told | undefined)[] = [];
  private readonly outline: Outline | undefined;
  private readonly listeners: (() => void)[] = [];

  constructor(readonly tree: Tree) {
    const { rows, start, hasOutline } = tree;
    this.current = start;
    this.outline = hasOutline ? buildOutline(rows) : undefined;
    for (const row of rows) if (row.kind === 'call') row.isOpen = !hasOutline && rows.length <= SHORT_TRACE;
    for (const call of this.around(start, undefined)) call.isOpen = true;
    this.layOut();
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Of the current row, among those in sight. */
  get position(): number {
    const { current, host, visible, hosts } = this;
    if (this.outline === undefined) return positionOf(visible, current.index);
    return visible.findIndex((row, position) => row === current && hosts[position] === host);
  }

  /** Goes to a row that is in sight. */
  select(row: Row, host: Told | undefined): void {
    this.current = row;
    this.host = host;
    for (const listener of this.listeners) listener();
  }

  /** Goes to a row, and unfolds what is around it. */
  reveal(row: Row, host = this.hostFor(row)): void {
    const folded = [...this.around(row, host), ...(host ? [host] : [])].filter(({ isOpen }) => !isOpen);
    for (const each of folded) each.isOpen = true;
    if (folded.length > 0) this.layOut();
    this.select(row, host);
  }

  /** Like `reveal`, but an algorithm's own steps are shown too. */
  jumpTo(row: Row): void {
    if (row.kind === 'call' && !row.isOpen) {
      row.isOpen = true;
      this.layOut();
    }
    this.reveal(row);
  }

  /** Goes to the next or previous of some rows, round the ends. Returns which of them that is, from 1. */
  cycle(rows: readonly Row[], direction: 1 | -1 = 1): number {
    const { index } = this.current;
    const position = direction === 1 ? positionOf(rows, index + 1) : positionOf(rows, index) - 1;
    const wrapped = (position + rows.length) % rows.length;
    this.jumpTo(rows[wrapped]);
    return wrapped + 1;
  }

  moveBy(count: number): void {
    const position = Math.max(0, Math.min(this.visible.length - 1, this.position + count));
    this.select(this.visible[position], this.hosts[position]);
  }

  stepBy(direction: 1 | -1): void {
    const { current, host } = this;
    if (this.outline === undefined || host !== undefined) return this.revealAt(current.index + direction, direction);
    if (direction === 1 && isFoldable(current) && !current.isOpen) this.setOpen(current, true);
    this.moveBy(direction);
  }

  /** Passes over what the current step calls, and over all that happens while its algorithm is suspended. */
  stepOver(): void {
    const { current } = this;
    const { rows } = this.tree;
    if (this.outline !== undefined && this.host === undefined) return this.leave(current);
    if (current.kind === 'suspend' && current.partner) return this.reveal(current.partner);
    let index = indexAfter(current);
    // A call that has a number is the next step.
    const isCalledHere = (row: Row | undefined): boolean =>
      row?.kind === 'told' || (row?.kind === 'call' && row.parent === current.parent && row.number === undefined);
    if (current.kind === 'step') while (isCalledHere(rows[index])) index = indexAfter(rows[index]);
    this.revealAt(index);
  }

  stepOut(): void {
    const { current } = this;
    if (this.outline !== undefined && this.host === undefined) this.leave(current, 1);
    else this.revealAt(indexAfter(current.parent ?? current));
  }

  setOpen(row: Call | Told, isOpen: boolean, host: Told | undefined = this.host): void {
    row.isOpen = isOpen;
    if (isOpen && row.kind === 'told' && row.call !== undefined) row.call.isOpen = true;
    this.layOut();
    this.select(row, row.kind === 'told' ? undefined : host);
  }

  unfold(): void {
    const { current } = this;
    if (!isFoldable(current)) this.reveal(current, this.host);
    else if (current.isOpen) this.moveBy(1);
    else this.setOpen(current, true);
  }

  fold(): void {
    const { current, host, depths, position } = this;
    if (isFoldable(current) && current.isOpen) return this.setOpen(current, false);
    const outer = this.outermostFolded() ?? this.around(current, host)[0];
    if (outer !== undefined) return this.select(outer, host);
    if (host !== undefined) return this.select(host, undefined);
    const heading = depths.findLastIndex((depth, at) => at < position && depth < depths[position] && !this.hosts[at]);
    this.select(this.visible[heading] ?? current, undefined);
  }

  toggle(): void {
    const { current } = this;
    if (isFoldable(current)) this.setOpen(current, !current.isOpen);
    else this.reveal(('partner' in current && current.partner) || current);
  }

  /** Rows of `auto` share their steps, so of those only the current one is unfolded. */
  setAllOpen(isOpen: boolean): void {
    const { current, host } = this;
    for (const row of this.tree.rows) {
      if (isFoldable(row)) row.isOpen = isOpen && (row.kind === 'call' || row === (host ?? current));
    }
    this.layOut();
    if (host !== undefined && !isOpen) this.select(host, undefined);
    else this.select(isLandmark(current) ? current : (this.outermostFolded() ?? current), host);
  }

  private hostFor(row: Row): Told | undefined {
    if (this.outline === undefined || isInOutline(row)) return undefined;
    return this.host && holds(this.host, row) ? this.host : hostOf(this.outline, row);
  }

  /** The algorithms that are drawn around a row, innermost first. */
  private around(row: Row, host: Told | undefined): Call[] {
    return [...callersOf(row)].filter((call) => this.outline === undefined || (host && holds(host, call)));
  }

  private outermostFolded(): Call | undefined {
    return this.around(this.current, this.host).findLast(({ isOpen }) => !isOpen);
  }

  /** Goes to the next row of the outline that is at least that many levels less deep. */
  private leave(row: Row, levels = 0): void {
    const { rows, depths } = this.outline as Outline;
    const from = positionOf(rows, row.index);
    const depth = Math.max(0, depths[from] - levels);
    this.select(rows.find((_row, at) => at > from && depths[at] <= depth) ?? row, undefined);
  }

  /** Past either end of a host's steps lies the outline. */
  private revealAt(index: number, direction = 1): void {
    const { host, tree } = this;
    while (host !== undefined && tree.rows[index]?.kind === 'told') index += direction;
    const row = tree.rows[index];
    if (host === undefined) this.reveal(row ?? this.current);
    else if (row !== undefined && holds(host, row)) this.reveal(row, host);
    else if (direction < 0) this.select(host, undefined);
    else this.leave(host, -Infinity);
  }

  private layOut(): void {
    const { outline } = this;
    this.visible = [];
    this.depths = [];
    this.hosts = [];
    if (outline === undefined) return this.layOutSteps(0, this.tree.rows.length - 1, 0, undefined);
    for (const [position, row] of outline.rows.entries()) {
      const depth = outline.depths[position];
      this.show(row, depth, undefined);
      if (row.kind === 'told' && row.isOpen && row.steps)
        this.layOutSteps(row.steps.first, row.steps.last, depth + 1 - row.steps.depth, row);
    }
  }

  private layOutSteps(first: number, last: number, indent: number, host: Told | undefined): void {
    let folded: Call | undefined;
    for (let index = first; index <= last; index++) {
      const row = this.tree.rows[index];
      if (folded !== undefined && index > folded.last) folded = undefined;
      // The outline has the landmarks.
      if (host && (row.kind === 'told' || row.kind === 'ending' || folded)) continue;
      if (folded !== undefined && !isLandmark(row)) continue;
      this.show(row, indent + (folded === undefined ? row.depth : folded.depth + 1), host);
      if (row.kind === 'call' && !row.isOpen) folded = row;
    }
  }

  private show(row: Row, depth: number, host: Told | undefined): void {
    this.visible.push(row);
    this.depths.push(depth);
    this.hosts.push(host);
  }
}
