/** The waiters on one Shared Data Block, kept in shared memory so that agents on other threads can notify them. */

import type { PromiseCapability } from '../index.ts';

/** A Waiter Record. Of another agent's, only whether it blocks is known. */
export interface WaiterRecord {
  readonly agentSignifier: symbol | 'another agent';
  readonly promiseCapability: PromiseCapability | 'blocking' | 'in another agent';
  /** [[TimeoutTime]] as milliseconds from the start of the wait, so that neither traces nor timers hang on the clock. */
  readonly timeout: number;
  result: 'ok' | 'timed-out';
  /** Where its row starts in the table; 0 while it has none. */
  row: number;
  /** Withdraws its timeout job. */
  cancelTimeout?: () => void;
}

// The table is rows of 32-bit cells, linked in a ring in order of arrival. The first row is the head of the ring.
const PREVIOUS = 0;
const NEXT = 1;
// The other cells of a waiter's row.
const STATE = 2;
const LOCATION = 3;
const BLOCKS = 4;
// The other cells of the head.
const LOCK = 2;
const FIRST_FREE_ROW = 3;
const LAST_ROW = 4;
const ROW_LENGTH = 5;

// The states. A row is its waiter's until that agent releases it.
const WAITING = 0;
const REMOVED = 1;
const SIGNALLED = 2;

const INITIAL_BYTES = 2 ** 10;
const MAX_BYTES = 2 ** 24;

/** One agent's handle on the table. Everything but `lock` is for an agent that holds the lock. */
export class WaiterTable {
  /** This agent's waiters, by row. */
  readonly own = new Map<number, WaiterRecord>();
  /** Set by a host that has shared the block, to learn when it has to start polling for `signalled` waiters. */
  onAsyncWaiter: (() => void) | undefined = undefined;
  private readonly cells: Int32Array;

  constructor(readonly memory = new SharedArrayBuffer(INITIAL_BYTES, { maxByteLength: MAX_BYTES })) {
    this.cells = new Int32Array(memory);
  }

  lock(): void {
    while (Atomics.compareExchange(this.cells, LOCK, 0, 1) !== 0) Atomics.wait(this.cells, LOCK, 1);
  }

  unlock(): void {
    Atomics.store(this.cells, LOCK, 0);
    Atomics.notify(this.cells, LOCK, 1);
  }

  /** False if the table is full. */
  append(waiter: WaiterRecord, byteIndex: number): boolean {
    const { cells } = this;
    const row = this.takeRow();
    if (row === undefined) return false;
    const blocks = waiter.promiseCapability === 'blocking';
    cells.set([cells[PREVIOUS], 0, WAITING, byteIndex / 4, Number(blocks)], row);
    cells[cells[PREVIOUS] + NEXT] = row;
    cells[PREVIOUS] = row;
    this.own.set((waiter.row = row), waiter);
    if (!blocks) this.onAsyncWaiter?.();
    return true;
  }

  contains({ row }: WaiterRecord): boolean {
    return row !== 0 && this.cells[row + STATE] === WAITING;
  }

  /** Those that have waited longest at that index. */
  first(count: number, byteIndex: number): WaiterRecord[] {
    const { cells } = this;
    const waiters: WaiterRecord[] = [];
    for (let row = cells[NEXT]; row !== 0 && waiters.length < count; row = cells[row + NEXT]) {
      if (cells[row + LOCATION] === byteIndex / 4) waiters.push(this.own.get(row) ?? this.foreignWaiter(row));
    }
    return waiters;
  }

  remove({ row }: WaiterRecord): void {
    const { cells } = this;
    cells[cells[row + PREVIOUS] + NEXT] = cells[row + NEXT];
    cells[cells[row + NEXT] + PREVIOUS] = cells[row + PREVIOUS];
    cells[row + STATE] = REMOVED;
  }

  /** Tells the agent of a removed waiter. */
  signal({ row }: WaiterRecord): void {
    Atomics.store(this.cells, row + STATE, SIGNALLED);
    Atomics.notify(this.cells, row + STATE);
  }

  /** Blocks until the waiter is notified or its time is up. For an agent that does not hold the lock. */
  sleep({ row, timeout }: WaiterRecord): void {
    const timeoutTime = performance.now() + timeout;
    while (Atomics.load(this.cells, row + STATE) === WAITING && performance.now() < timeoutTime) {
      Atomics.wait(this.cells, row + STATE, WAITING, timeoutTime - performance.now());
    }
  }

  /** This agent's waiters that another agent has notified. */
  signalled(): WaiterRecord[] {
    return [...this.own.values()].filter(({ row }) => this.cells[row + STATE] === SIGNALLED);
  }

  /** Gives up the row and the timeout job of one of this agent's waiters, once it is removed. */
  release(waiter: WaiterRecord): void {
    this.own.delete(waiter.row);
    this.cells[waiter.row + NEXT] = this.cells[FIRST_FREE_ROW];
    this.cells[FIRST_FREE_ROW] = waiter.row;
    waiter.row = 0;
    waiter.cancelTimeout?.();
  }

  private takeRow(): number | undefined {
    const { cells, memory } = this;
    const free = cells[FIRST_FREE_ROW];
    if (free !== 0) {
      cells[FIRST_FREE_ROW] = cells[free + NEXT];
      return free;
    }
    const row = cells[LAST_ROW] + ROW_LENGTH;
    if (row + ROW_LENGTH > cells.length) {
      if (memory.byteLength === MAX_BYTES) return undefined;
      memory.grow(memory.byteLength * 2);
    }
    return (cells[LAST_ROW] = row);
  }

  private foreignWaiter(row: number): WaiterRecord {
    const promiseCapability = this.cells[row + BLOCKS] ? 'blocking' : 'in another agent';
    return { agentSignifier: 'another agent', promiseCapability, timeout: Infinity, result: 'ok', row };
  }
}
