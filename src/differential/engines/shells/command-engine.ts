/** Any shell, by a command that runs a file. It starts once for each program. */

import { constants } from 'node:os';
import type { Program } from '../../../host/outcome.ts';
import { asProgram, DEFAULT_TIMEOUT_SECONDS, type Engine, EngineError, type EngineOptions } from '../engine.ts';
import { EngineProcess, type Exit, exitText } from '../engine-process.ts';
import type { Conclusion, Ending, Observation } from '../observation.ts';
import { Recording } from '../recording.ts';
import type { Traits } from '../traits.ts';
import { writeCommandFiles } from './command-files.ts';
import { withScratchFolder, type WriteFile } from './scratch-folder.ts';

/** What `sh` exits with if it cannot find a command, or cannot execute it. */
const CANNOT_RUN = [126, 127];
const SIGNAL_STATUS_BASE = 128;
/** An error's name as shells report it: first on a line, or after a place or a word such as "Uncaught". */
const REPORTED_ERROR =
  /^(?:.*?(?:[Uu]ncaught(?: exception:)?|Exception:|:\d+:?) )?((?:Type|Reference|Syntax|Range|Eval|URI|Aggregate|Suppressed|Internal)?Error)(?::|$| \[)(.*)/m;
const REPORTED_THROW = /uncaught|unhandled|exception|\bthrow\b|(?:^|:\d+:? )\w*Error\b|^Stack:$/im;

/** `sh` gives a signal that ended its command as a status. */
function signalOf({ status, signal }: Exit): string | null {
  const named = Object.entries(constants.signals).find(([, number]) => number + SIGNAL_STATUS_BASE === status);
  return signal ?? named?.[0] ?? null;
}

/** @param told What the driver said last of the program's end. */
function endingOf(exit: Exit, hasStarted: boolean, told: Ending | undefined): Ending {
  const signal = signalOf(exit);
  const crash = { kind: 'crash', detail: exitText({ ...exit, signal }) } as const;
  if (signal !== null) return crash;
  const [, name, message] = REPORTED_ERROR.exec(exit.diagnostics) ?? [];
  const error = name === 'InternalError' ? 'RangeError' : name;
  const hasThrown = error !== undefined || REPORTED_THROW.test(exit.diagnostics);
  if (!hasStarted) {
    if (error === 'SyntaxError') return { kind: 'threw', phase: 'early', error, detail: message.trim() };
    return { kind: 'crash', detail: `it did not run the file (${crash.detail})` };
  }
  // After the last statement, all that a shell can still report is an unhandled rejection.
  if (told !== undefined) return exit.status === 0 || hasThrown ? told : crash;
  if (hasThrown) return { kind: 'threw', phase: 'late', error, detail: message?.trim() };
  return exit.status === 0 ? { kind: 'completed' } : crash;
}

export function quoted(path: string): string {
  if (/^[\w./-]+$/.test(path)) return path;
  return process.platform === 'win32' ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`;
}

export class CommandEngine implements Engine {
  version = '';
  readonly traits: Traits = { hasOwnLoader: true };
  private queue: Promise<unknown> = Promise.resolve();
  private abort: (() => void) | undefined = undefined;
  private isClosed = false;

  /** @param command A command line, in which `{}` stands for the file. */
  constructor(
    private readonly command: string,
    private readonly options: EngineOptions = {},
    readonly name = command,
  ) {
    if (!command.includes('{}')) {
      throw new EngineError(
        `the command '${name}' has no {} to stand for the file. Write it as '${name.trim() || 'shell'} {}'.`,
      );
    }
  }

  run(
    program: Program | string,
    _semantics?: unknown,
    timeoutSeconds = this.options.timeoutSeconds,
  ): Promise<Observation> {
    const answer = this.queue.then(() =>
      withScratchFolder((write) => this.runFile(this.writeFiles(asProgram(program), write), timeoutSeconds)),
    );
    this.queue = answer.catch(() => {});
    return answer;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.abort?.();
    await this.queue;
  }

  /** Returns the path to run. */
  protected writeFiles(program: Program, write: WriteFile): string {
    return writeCommandFiles(program, write);
  }

  private async runFile(path: string, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS): Promise<Observation> {
    if (this.isClosed) throw new EngineError(`${this.name} is closed`);
    const recording = new Recording(timeoutSeconds, () => shell.kill());
    let hasStarted = false;
    let told: Conclusion | undefined;
    let failure: EngineError | undefined;
    const command = { file: this.command.replaceAll('{}', () => quoted(path)), args: [], usesShell: true };
    const shell = new EngineProcess(command, {
      message: (tag, payload) => {
        if (tag === 'line') recording.add(payload as string);
        else if (tag === 'end') told = JSON.parse(payload as string) as Conclusion;
        else hasStarted = true;
      },
      exit: (exit) => {
        if (!hasStarted && CANNOT_RUN.includes(exit.status ?? 0)) {
          failure = new EngineError(`cannot run '${this.name}': ${exitText(exit)}`);
        }
        recording.conclude({ ...told, ending: endingOf(exit, hasStarted, told?.ending) });
      },
    });
    shell.endInput();
    this.abort = () => {
      shell.kill();
      recording.conclude({ ending: { kind: 'crash', detail: 'the engine was closed' } });
    };
    const observation = await recording.observation;
    if (failure !== undefined) throw failure;
    return observation;
  }
}
