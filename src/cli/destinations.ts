/** Where a run's two streams go. */

import { closeSync, fstatSync, openSync, statSync, writeFileSync } from 'node:fs';
import type { Stream } from '../host/index.ts';
import { readSource, systemReason } from '../host/input/read-source.ts';
import type { Chunk } from '../runner/threads/channel.ts';
import { CommandError } from './exit-status.ts';

/** The reader of a pipe has gone, as `head` does when it has enough. */
export class ReaderGone extends Error {}

/** Loading `node:tty` takes a while, and a file or a pipe can do without. */
function isTerminal(descriptor: number): boolean {
  return fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(descriptor);
}

/** Whether to colour one of this process's streams. */
export function wantsColors(stream: Stream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return TERM !== 'dumb' && isTerminal(stream === 'stdout' ? 1 : 2);
}

export function cannotWrite(name: string, error: unknown): Error {
  if ((error as NodeJS.ErrnoException).code === 'EPIPE') return new ReaderGone();
  return new CommandError(`cannot write ${name}: ${systemReason(error)}.`);
}

function writeToProcess({ stream, bytes }: Chunk): Promise<void> {
  return new Promise((resolve, reject) => process[stream].write(bytes, (error) => (error ? reject(error) : resolve())));
}

function ignore(): void {}

/** Standard output, or the file that stands in for it, and standard error. */
export class Destinations {
  private readonly file: number | undefined;

  constructor(private readonly out: string | undefined) {
    // A failed write is told to its callback too.
    for (const stream of [process.stdout, process.stderr]) stream.off('error', ignore).on('error', ignore);
    try {
      this.file = out === undefined ? undefined : openSync(out, 'w');
    } catch (error) {
      throw cannotWrite(out as string, error);
    }
  }

  async write(chunk: Chunk): Promise<void> {
    try {
      if (chunk.stream === 'stdout' && this.file !== undefined) writeFileSync(this.file, chunk.bytes);
      else await writeToProcess(chunk);
    } catch (error) {
      throw cannotWrite(chunk.stream === 'stdout' ? (this.out ?? 'standard output') : 'standard error', error);
    }
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file);
  }
}

/** Writes a command's whole result to standard output, or to the file that stands in for it. */
export async function printResult(text: string, out?: string): Promise<void> {
  const destinations = new Destinations(out);
  try {
    await destinations.write({ stream: 'stdout', bytes: Buffer.from(text) });
  } catch (error) {
    if (!(error instanceof ReaderGone)) throw error;
  } finally {
    destinations.close();
  }
}

/**
 * Throws if writing `out` would destroy input: the program, under any of its names, or a source file that it may import.
 * @param input The program's path, or the descriptor that it was read from.
 */
export function protectInput(out: string, input: string | number | undefined): void {
  let target;
  try {
    target = statSync(out, { bigint: true });
  } catch {
    return;
  }
  if (!target.isFile()) return;
  const source =
    typeof input === 'number' ? fstatSync(input, { bigint: true }) : input && statSync(input, { bigint: true });
  if (source && source.dev === target.dev && source.ino === target.ino) {
    throw new CommandError(`--out ${out} would overwrite the input file. Choose another name.`);
  }
  if (/\.[cm]?js$/i.test(out)) {
    throw new CommandError(
      `--out ${out} would overwrite a JavaScript file, which the program may import as input. Choose another name.`,
    );
  }
  if (/\.json$/i.test(out) && isForeignJSON(out)) {
    throw new CommandError(
      `--out ${out} would overwrite JSON that spec-eval did not write, which the program may import as input. Choose another name.`,
    );
  }
}

/** Ours starts with an event, or with a report's version and one of these keys. */
function isForeignJSON(path: string): boolean {
  try {
    const [first, second] = Object.keys(JSON.parse(readSource(path)) ?? {});
    return first === 'version' ? !['revisions', 'differs', 'total'].includes(second) : first !== 'event';
  } catch {
    // Then it cannot be imported.
    return false;
  }
}
