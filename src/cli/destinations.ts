/** Where a run's two streams go. */

import { fstatSync } from 'node:fs';
import type { Stream } from '../host/index.ts';
import { cannotWrite, OutputError, OutputFile } from '../runner/files/output-file.ts';
import type { Chunk } from '../runner/threads/channel.ts';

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

/** That of `COLUMNS`, or else of the terminal on standard output. */
export function terminalWidth(): number | undefined {
  const asked = Number(process.env.COLUMNS);
  if (Number.isInteger(asked) && asked > 0) return asked;
  return (isTerminal(1) && process.stdout.columns) || undefined;
}

function writeToProcess({ stream, bytes }: Chunk): Promise<void> {
  return new Promise((resolve, reject) => process[stream].write(bytes, (error) => (error ? reject(error) : resolve())));
}

function ignore(): void {}

/** All that this command's options name. */
export const outputFiles: OutputFile[] = [];

/** The file that an option names, unless that is standard output. */
export function outputOf(flag: string, path: string | undefined): OutputFile | undefined {
  if (path === undefined || path === '-') return undefined;
  const file = new OutputFile(flag, path);
  outputFiles.push(file);
  return file;
}

/** Standard output, or the file that stands in for it, and standard error. */
export class Destinations {
  constructor(private readonly out: OutputFile | undefined) {
    // A failed write is told to its callback too.
    for (const stream of [process.stdout, process.stderr]) stream.off('error', ignore).on('error', ignore);
    out?.open();
  }

  async write(chunk: Chunk): Promise<void> {
    try {
      if (chunk.stream === 'stdout' && this.out !== undefined) this.out.write(chunk.bytes);
      else await writeToProcess(chunk);
    } catch (error) {
      const name = chunk.stream === 'stdout' ? 'standard output' : 'standard error';
      const failure = error instanceof OutputError ? error : cannotWrite(name, error);
      throw (failure.cause as NodeJS.ErrnoException).code === 'EPIPE' ? new ReaderGone() : failure;
    }
  }

  close(): void {
    this.out?.close();
  }
}

/** Writes a command's whole result to standard output, or to the file that stands in for it. */
export async function printResult(text: string, out?: OutputFile): Promise<void> {
  const destinations = new Destinations(out);
  try {
    await destinations.write({ stream: 'stdout', bytes: Buffer.from(text) });
  } catch (error) {
    if (!(error instanceof ReaderGone)) throw error;
  } finally {
    destinations.close();
  }
}
