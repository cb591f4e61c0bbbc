import { SIGNALS } from './hosts/hosting.ts';
import type { Conclusion, Observation } from './observation.ts';

const MAX_OUTPUT_MEGABYTES = 32;
/** What a line costs to keep, besides its text. */
const LINE_OVERHEAD = 32;
/** A longer delay makes a timer fire at once. */
const MAX_DELAY = 2 ** 31 - 1;

/** Gathers one run's observation, and holds the run to its limits. */
export class Recording {
  readonly observation: Promise<Observation>;
  private readonly lines: string[] = [];
  private readonly timer: NodeJS.Timeout;
  private resolve!: (observation: Observation) => void;
  private size = 0;
  /** Set once the host has ended the program, whatever that goes on to do. */
  private settled: Conclusion | undefined = undefined;

  /** @param stop Ends the run, once it is past a limit. */
  constructor(
    timeoutSeconds: number,
    private readonly stop: () => void,
  ) {
    this.observation = new Promise((resolve) => (this.resolve = resolve));
    const delay = Math.min(timeoutSeconds * 1000, MAX_DELAY);
    this.timer = setTimeout(() => this.cutOff(`it ran for more than ${timeoutSeconds} s`), delay);
  }

  add(line: string): void {
    if (line === SIGNALS.exited) this.settled ??= { ending: { kind: 'completed' } };
    else if (line.startsWith(SIGNALS.lacks))
      this.settled ??= { ending: { kind: 'unsupported', detail: line.slice(SIGNALS.lacks.length) } };
    if (this.settled === undefined) this.lines.push(line);
    this.size += line.length + LINE_OVERHEAD;
    if (this.size > MAX_OUTPUT_MEGABYTES * 2 ** 20) this.cutOff(`it printed more than ${MAX_OUTPUT_MEGABYTES} MB`);
  }

  conclude(conclusion: Conclusion): void {
    clearTimeout(this.timer);
    this.resolve({ lines: this.lines, ...(this.settled ?? conclusion) });
  }

  private cutOff(detail: string): void {
    this.stop();
    this.conclude({ ending: { kind: 'timeout', detail } });
  }
}
