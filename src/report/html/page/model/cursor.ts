/** The current row, which rows are in sight, and the moves between them. */

import { type Call, callersOf, indexAfter, isLandmark, type Row, type Tree } from './rows.ts';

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
  /** The rows in sight, and the depth at which each is drawn. */
  visible: Row[] = [];
  depths: number[] = [];
  private readonly listeners: (() => void)[] = [];

  constructor(readonly tree: Tree) {
    const { rows, uncaught } = tree;
    this.current = uncaught ?? rows[0];
    for (const row of rows) if (row.kind === 'call') row.isOpen = rows.length <= SHORT_TRACE;
    for (const call of callersOf(this.current)) call.isOpen = true;
    this.layOut();
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Of the current row, among those in sight. */
  get position(): number {
    return positionOf(this.visible, this.current.index);
  }

  /** Goes to a row that is in sight. */
  select(row: Row): void {
    this.current = row;
    for (const listener of this.listeners) listener();
  }

  /** Goes to a row, and unfolds the algorithms around it. */
  reveal(row: Row): void {
    const folded = [...callersOf(row)].filter(({ isOpen }) => !isOpen);
    for (const call of folded) call.isOpen = true;
    if (folded.length > 0) this.layOut();
    this.select(row);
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
    this.select(this.visible[Math.max(0, Math.min(this.visible.length - 1, this.position + count))]);
  }

  stepBy(direction: 1 | -1): void {
    this.revealAt(this.current.index + direction);
  }

  /** Passes over what the current step calls, and over all that happens while its algorithm is suspended. */
  stepOver(): void {
    const { current } = this;
    const { rows } = this.tree;
    if (current.kind === 'suspend' && current.partner) return this.reveal(current.partner);
    let index = indexAfter(current);
    // A call that has a number is the next step.
    const isCalledHere = (row: Row | undefined): boolean =>
      row?.kind === 'call' && row.parent === current.parent && row.number === undefined;
    if (current.kind === 'step') while (isCalledHere(rows[index])) index = indexAfter(rows[index]);
    this.revealAt(index);
  }

  stepOut(): void {
    const { parent } = this.current;
    this.revealAt(indexAfter(parent ?? this.current));
  }

  setOpen(call: Call, isOpen: boolean): void {
    call.isOpen = isOpen;
    this.layOut();
    this.select(call);
  }

  unfold(): void {
    const { current } = this;
    if (current.kind !== 'call') this.reveal(current);
    else if (current.isOpen) this.moveBy(1);
    else this.setOpen(current, true);
  }

  fold(): void {
    const { current } = this;
    if (current.kind === 'call' && current.isOpen) this.setOpen(current, false);
    else this.select(this.outermostFolded() ?? current.parent ?? current);
  }

  toggle(): void {
    const { current } = this;
    if (current.kind === 'call') this.setOpen(current, !current.isOpen);
    else this.reveal(('partner' in current && current.partner) || current);
  }

  setAllOpen(isOpen: boolean): void {
    for (const row of this.tree.rows) if (row.kind === 'call') row.isOpen = isOpen;
    this.layOut();
    this.select(isLandmark(this.current) ? this.current : (this.outermostFolded() ?? this.current));
  }

  private outermostFolded(): Call | undefined {
    return [...callersOf(this.current)].findLast(({ isOpen }) => !isOpen);
  }

  private revealAt(index: number): void {
    this.reveal(this.tree.rows[index] ?? this.current);
  }

  private layOut(): void {
    this.visible = [];
    this.depths = [];
    let folded: Call | undefined;
    for (const row of this.tree.rows) {
      if (folded !== undefined && row.index > folded.last) folded = undefined;
      if (folded !== undefined && !isLandmark(row)) continue;
      this.visible.push(row);
      this.depths.push(folded === undefined ? row.depth : folded.depth + 1);
      if (row.kind === 'call' && !row.isOpen) folded = row;
    }
  }
}
