/** The life of a program as Node's `process` tells of it: its exit code, and the events at its end. */

import { Call, type FunctionObject, isAbrupt, ToBoolean, type Value } from '../../spec/index.ts';
import { asHostCode } from '../as-host-code.ts';
import { currentHost } from '../current-host.ts';

/** Thrown by `process.exit`. Guest code cannot catch it, and no `finally` block runs. */
export class ProgramExit {}

export class GuestProcess {
  exitCode = 0;
  /** The guest's `process.emit`, once the program has used `process`. */
  private emitter: FunctionObject | undefined = undefined;

  listenThrough(emitter: FunctionObject): void {
    this.emitter = emitter;
  }

  /** Whether the program listens to that event. */
  emit(event: string, ...args: Value[]): boolean {
    const { emitter } = this;
    return emitter !== undefined && asHostCode(() => ToBoolean(Call(emitter, undefined, [event, ...args])));
  }

  /** Runs the program, and returns its exit code. What it throws and no listener takes is thrown on. */
  live(start: () => void): number {
    const untilExit = (action: () => void): void => {
      try {
        action();
      } catch (caught) {
        if (!(caught instanceof ProgramExit)) throw caught;
      }
    };
    untilExit(() => this.runToEnd(start));
    untilExit(() => this.emit('exit', this.exitCode));
    return this.exitCode;
  }

  private runToEnd(start: () => void): void {
    const host = currentHost();
    for (let step: (() => void) | undefined = start; step !== undefined;) {
      try {
        step();
        if (this.emit('beforeExit', this.exitCode)) host.loop.drainMicrotasks();
        step = this.emitter !== undefined && host.loop.isAlive() ? () => host.runJobs() : undefined;
      } catch (caught) {
        if (!isAbrupt(caught)) throw caught;
        if (!this.emit('uncaughtException', caught.value as Value, 'uncaughtException')) {
          this.emit('exit', (this.exitCode = 1));
          throw caught;
        }
        step = () => host.runJobs();
      }
    }
  }
}
