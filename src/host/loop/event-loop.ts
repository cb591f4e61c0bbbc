import TinyQueue from 'tinyqueue';
import { Queue } from '../../spec/index.ts';
import { sleep } from './sleep.ts';

export type Task = () => void;
/** Withdraws what was scheduled. Calling it late, or twice, does nothing. */
export type Cancel = () => void;

interface Timer {
  /** Undefined once it is withdrawn. */
  task: Task | undefined;
  /** When it is due on the logical clock, which orders it. */
  readonly due: number;
  /** The real time before which it does not run. */
  readonly notBefore: number;
  readonly sequence: number;
}

// What the logical clock charges, in milliseconds, so that a chain of immediates cannot starve the timers.
const START_UP_COST = 1;
const TURN_COST = 1 / 128;
const POLL_INTERVAL = 1;

/**
 * Node's event loop, run synchronously: due timers, then immediates, with the microtasks drained after each.
 *
 * Timers wait in real time but are ordered by a logical clock, on which running code takes no time. So the order is
 * Node's on a fast machine, and neither tracing nor load can change it.
 */
export class EventLoop {
  /** Set while what has just run counts as a microtask, as a module's code does in Node: the others then precede the ticks. */
  isInMicrotask = false;
  private readonly ticks = new Queue<Task>();
  private readonly microtasks = new Queue<Task>();
  private readonly immediates = new Set<{ readonly task: Task }>();
  private readonly timers = new TinyQueue<Timer>([], (a, b) => a.due - b.due || a.sequence - b.sequence);
  private readonly pollers = new Set<{ readonly poll: Task }>();
  private hasTicks = false;
  private clock = 0;
  private timersMade = 0;

  /**
   * @param checkpoint Called whenever the microtasks have run out. It tells whether it may have queued more.
   * @param countSpareTimers How many of the pending timers do not keep the loop alive.
   */
  constructor(
    private readonly checkpoint: () => boolean | void,
    private readonly countSpareTimers = (): number => 0,
  ) {}

  enqueueMicrotask(task: Task): void {
    this.microtasks.push(task);
  }

  /** `process.nextTick`: ahead of the microtasks, unless those are running. */
  enqueueTick(task: Task): void {
    this.ticks.push(task);
    this.hasTicks = true;
  }

  setImmediate(task: Task): Cancel {
    const immediate = { task };
    this.immediates.add(immediate);
    return () => void this.immediates.delete(immediate);
  }

  setTimer(task: Task, milliseconds: number): Cancel {
    const timer: Timer = {
      task,
      due: this.clock + milliseconds,
      notBefore: performance.now() + milliseconds,
      sequence: this.timersMade++,
    };
    this.timers.push(timer);
    return () => void (timer.task = undefined);
  }

  /** Keeps the loop alive, and calls `poll` on every turn and about every millisecond while idle, until cancelled. */
  keepAlive(poll: Task): Cancel {
    const poller = { poll };
    this.pollers.add(poller);
    return () => void this.pollers.delete(poller);
  }

  drainMicrotasks(): void {
    do {
      if (this.hasTicks && !this.isInMicrotask) {
        for (let task = this.ticks.shift(); task !== undefined; task = this.ticks.shift()) task();
        this.hasTicks = false;
      }
      this.isInMicrotask = false;
      for (let task = this.microtasks.shift(); task !== undefined; task = this.microtasks.shift()) task();
    } while (this.hasTicks || this.checkpoint());
  }

  /** Runs until nothing is left, or until `finished` says so between turns. What a task throws ends the run. */
  run(finished?: () => boolean): void {
    this.drainMicrotasks();
    this.clock += START_UP_COST;
    while (this.isAlive() && !finished?.()) {
      this.runDueTimers();
      for (const { poll } of this.pollers) this.runTask(poll);
      this.runImmediates();
      if (this.immediates.size > 0) this.clock += TURN_COST;
      else if (!finished?.()) this.idle();
    }
  }

  isAlive(): boolean {
    return this.immediates.size > 0 || this.pollers.size > 0 || this.awaitsTimer();
  }

  private awaitsTimer(): boolean {
    if (this.nextTimer() === undefined) return false;
    const spare = this.countSpareTimers();
    return spare === 0 || this.timers.data.filter(({ task }) => task !== undefined).length > spare;
  }

  private runTask(task: Task): void {
    task();
    this.drainMicrotasks();
  }

  private nextTimer(): Timer | undefined {
    while (this.timers.length > 0 && this.timers.peek()?.task === undefined) this.timers.pop();
    return this.timers.peek();
  }

  private runDueTimers(): void {
    for (let timer = this.nextTimer(); timer?.task && timer.due <= this.clock; timer = this.nextTimer()) {
      this.timers.pop();
      while (performance.now() < timer.notBefore) sleep(timer.notBefore - performance.now());
      this.runTask(timer.task);
    }
  }

  /** Those that these immediates set wait for the next turn. */
  private runImmediates(): void {
    for (const immediate of [...this.immediates]) {
      if (this.immediates.delete(immediate)) this.runTask(immediate.task);
    }
  }

  /** Moves the clock on to the next timer, unless something has to be polled before then. */
  private idle(): void {
    const timer = this.nextTimer();
    const wait = timer === undefined ? Infinity : timer.notBefore - performance.now();
    if (this.pollers.size > 0 && wait > POLL_INTERVAL) sleep(POLL_INTERVAL);
    else if (timer !== undefined) this.clock = Math.max(this.clock, timer.due);
  }
}
