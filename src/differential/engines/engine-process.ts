import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import type { Socket } from 'node:net';
import { decodeMessage, type Tag } from './wire.ts';

export interface Command {
  readonly file: string;
  readonly args: readonly string[];
  /** Whether `file` is a line for the system's shell. */
  readonly usesShell?: boolean;
}

export interface Exit {
  readonly status: number | null;
  readonly signal: string | null;
  /** The end of all that it wrote, on either stream, that was no message. */
  readonly diagnostics: string;
}

export interface ProcessListener {
  message(tag: Tag, payload: unknown): void;
  exit(exit: Exit): void;
}

const MAX_DIAGNOSTICS = 16_384;
const MAX_LINE = 2 ** 27;
const HAS_GROUPS = process.platform !== 'win32';
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const living = new Set<EngineProcess>();

function killAll(): void {
  for (const each of living) each.kill();
}

/** An engine is in a group of its own, which the terminal's signals do not reach. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  killAll();
  process.off(signal, onSignal);
  // Windows tells of a closed console with SIGHUP, but cannot send one.
  process.kill(process.pid, HAS_GROUPS ? signal : 'SIGTERM');
}

function watchOwnEnd(method: 'on' | 'off'): void {
  process[method]('exit', killAll);
  for (const signal of ENDING_SIGNALS) process[method](signal, onSignal);
}

/** A process that speaks the wire format. Neither it nor any child of it outlives spec-eval, and it keeps nothing alive. */
export class EngineProcess {
  private readonly child: ChildProcessWithoutNullStreams;
  private diagnostics = '';
  private unfinishedLine = '';

  constructor(
    { file, args, usesShell }: Command,
    private readonly listener: ProcessListener,
  ) {
    const child = (this.child = spawn(file, args, { shell: usesShell, detached: HAS_GROUPS, windowsHide: true }));
    if (living.size === 0) watchOwnEnd('on');
    living.add(this);
    child.stdout.setEncoding('utf8').on('data', (chunk: string) => this.read(chunk));
    child.stderr.setEncoding('utf8').on('data', (chunk: string) => this.note(chunk));
    // If it cannot be written to, it has ended, and that is reported.
    child.stdin.on('error', () => {});
    child.on('error', (error) => this.note(error.message));
    // A child that it left behind would hold the pipes open.
    child.on('exit', () => this.signal());
    child.on('close', (status, signal) => {
      if (!this.forget()) return;
      listener.exit({ status, signal, diagnostics: (this.diagnostics + this.unfinishedLine).trim() });
    });
    child.unref();
    for (const stream of child.stdio) (stream as Socket | null)?.unref?.();
  }

  write(text: string): void {
    this.child.stdin.write(text);
  }

  endInput(): void {
    this.child.stdin.end();
  }

  /** The listener hears no more. */
  kill(): void {
    if (this.forget()) this.signal();
  }

  private signal(): void {
    const { pid } = this.child;
    if (pid === undefined) return;
    if (!HAS_GROUPS) {
      // On Windows a command is the child of its shell, and would outlive it. The id of an ended process may be reused.
      if (this.child.exitCode === null && this.child.signalCode === null) {
        spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore', windowsHide: true });
      }
      return;
    }
    try {
      process.kill(-pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  }

  private forget(): boolean {
    const wasLiving = living.delete(this);
    if (wasLiving && living.size === 0) watchOwnEnd('off');
    return wasLiving;
  }

  private read(chunk: string): void {
    const lines = chunk.split('\n');
    lines[0] = this.unfinishedLine + lines[0];
    this.unfinishedLine = lines.pop() as string;
    if (this.unfinishedLine.length > MAX_LINE) this.unfinishedLine = '';
    for (const line of lines) {
      if (!living.has(this)) return;
      const message = decodeMessage(line);
      if (message === undefined) this.note(`${line}\n`);
      else this.listener.message(message.tag, message.payload);
    }
  }

  private note(text: string): void {
    this.diagnostics = (this.diagnostics + text).slice(-MAX_DIAGNOSTICS);
  }
}

/** How it ended, and its last words. */
export function exitText({ status, signal, diagnostics }: Exit): string {
  const how = signal === null ? `exit status ${status}` : `killed by ${signal}`;
  const lines = diagnostics.split('\n').filter((line) => line.trim() !== '');
  const telling = lines.find((line) => /error|fatal|panic|assert/i.test(line)) ?? lines.at(-1);
  return telling === undefined ? how : `${how}: ${telling.trim().slice(0, 300)}`;
}
