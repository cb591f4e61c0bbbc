import { type ChildProcess, fork } from 'node:child_process';
import type { Order, Report } from './protocol.ts';

const ENTRY = new URL('./guest-process.worker.js', import.meta.url);

/** The caller's end of a guest's process. It keeps Node alive only while a report is awaited. */
export class GuestProcess {
  isAlive = true;
  private readonly child: ChildProcess;
  private readonly reports: Report[] = [];
  private wake = (): void => {};

  constructor() {
    // The caller's flags and loaders, such as --inspect, are not meant for it.
    const env = { ...process.env, NODE_OPTIONS: '' };
    this.child = fork(ENTRY, { execArgv: [], env, serialization: 'advanced', stdio: 'ignore' });
    this.child.on('message', (report: Report) => this.receive(report));
    this.child.on('error', (error) => this.lose(error.message));
    this.child.on('exit', (status, signal) => this.lose(signal ?? `exit status ${status}`));
    this.hold('unref');
  }

  send(order: Order): void {
    if (this.isAlive) this.child.send(order);
  }

  async nextReport(): Promise<Report> {
    if (this.reports.length === 0) {
      this.hold('ref');
      await new Promise<void>((resolve) => (this.wake = resolve));
      this.hold('unref');
    }
    return this.reports.shift() as Report;
  }

  /** Whoever awaits a report gets a fault. */
  kill(): void {
    this.child.kill('SIGKILL');
    this.lose('it was stopped');
  }

  private hold(method: 'ref' | 'unref'): void {
    this.child[method]();
    this.child.channel?.[method]();
  }

  private receive(report: Report): void {
    this.reports.push(report);
    this.wake();
  }

  private lose(reason: string): void {
    this.isAlive = false;
    this.receive({ fault: `The process that ran the program has ended (${reason}).` });
  }
}
