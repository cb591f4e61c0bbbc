/** How often a log, as opposed to a terminal, is told of progress, in milliseconds. */
const LOG_INTERVAL = 5000;

/** Progress on standard error: one line that changes on a terminal, and a line now and then in a log. */
export class StatusLine {
  private lastLogged = Date.now();

  show(status: string): void {
    if (process.stderr.isTTY) process.stderr.write(`\r${status.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
    else if (Date.now() - this.lastLogged >= LOG_INTERVAL) {
      this.lastLogged = Date.now();
      process.stderr.write(`${status}\n`);
    }
  }

  hide(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
