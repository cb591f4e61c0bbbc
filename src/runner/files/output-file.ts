/** The one guard of every option that writes a file. */

import {
  accessSync,
  type BigIntStats,
  closeSync,
  constants,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { type FileIdentity, hasRead, identityOf } from '../../host/input/files-read.ts';
import { MAX_SOURCE_MEGABYTES, systemReason } from '../../host/input/read-source.ts';
import { preciousKind } from './file-kinds.ts';

/** How much of a file is looked at to tell what it is. */
const START_LENGTH = 64 * 1024;

/** Its message is for the user. */
export class OutputError extends Error {}

export function cannotWrite(name: string, cause: unknown): OutputError {
  return new OutputError(`cannot write ${name}: ${systemReason(cause)}.`, { cause });
}

/** Through any links. */
function statsOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Without byte-order marks and zero bytes, so that UTF-16 is recognised too. */
function startOf(path: string): string {
  const [descriptor, bytes] = [openSync(path, 'r'), Buffer.alloc(START_LENGTH)];
  try {
    const text = bytes.toString('latin1', 0, readSync(descriptor, bytes));
    return text.replace(/^[\xbb\xbf\xef\xfe\xff]+/, '').replaceAll('\0', '');
  } finally {
    closeSync(descriptor);
  }
}

/** A file that an option names for output. Each method throws an OutputError if it must not or cannot be written. */
export class OutputFile {
  /** Undefined while there is no such regular file. */
  identity: FileIdentity | undefined = undefined;
  private descriptor: number | undefined = undefined;
  /** What it held before it was opened, in case the program turns out to import it. */
  private previous: Buffer | undefined = undefined;

  /** It changes nothing on disk. */
  constructor(
    private readonly flag: string,
    readonly path: string,
  ) {
    this.attempt(() => {
      const stats = this.check();
      if (stats?.isDirectory()) throw new OutputError(`cannot write ${path}: it is a folder. Name a file.`);
      accessSync(stats === undefined ? dirname(path) : path, constants.W_OK);
    });
  }

  /** Empties it. */
  open(): void {
    this.attempt(() => {
      const stats = this.check();
      if (stats?.isFile() && stats.size <= MAX_SOURCE_MEGABYTES * 2 ** 20) this.previous = readFileSync(this.path);
      this.descriptor = openSync(this.path, 'w');
    });
  }

  write(bytes: Uint8Array): void {
    this.attempt(() => writeFileSync(this.descriptor as number, bytes));
  }

  /** Gives it that text in one step, so that a failure leaves it as it was. */
  replace(text: string): void {
    this.attempt(() => {
      const stats = this.check();
      if (stats?.isFile() === false) return writeFileSync(this.path, text);
      const target = stats === undefined ? this.path : realpathSync(this.path);
      const draft = `${target}.${process.pid}.tmp`;
      try {
        writeFileSync(draft, text, { mode: stats && Number(stats.mode), flush: true });
        renameSync(draft, target);
      } finally {
        rmSync(draft, { force: true });
      }
    });
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  /** For a file that the program has begun to read: puts back what it held, and throws. */
  giveBack(): never {
    const { previous } = this;
    if (previous !== undefined) this.attempt(() => writeFileSync(this.path, previous));
    throw this.refusal('a file that the program imports');
  }

  private check(): BigIntStats | undefined {
    const stats = statsOf(this.path);
    if (!stats?.isFile()) return stats;
    this.identity = identityOf(stats);
    if (hasRead(this.identity)) throw this.refusal('the input file');
    // The name of a redirected stream leads to a file that the shell has emptied already.
    if (stats.size === 0n) return stats;
    const [start, target] = [startOf(this.path), realpathSync(this.path)];
    const kind = preciousKind(this.path, start) ?? preciousKind(target, start);
    if (kind !== undefined) throw this.refusal(kind);
    return stats;
  }

  private refusal(what: string): OutputError {
    return new OutputError(`${this.flag} ${this.path} would overwrite ${what}. Choose another name.`);
  }

  private attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      throw error instanceof OutputError ? error : cannotWrite(this.path, error);
    }
  }
}

/** Makes the folder that an option names for output. Whoever writes there must leave existing files alone. */
export function prepareFolder(flag: string, path: string): void {
  if (path === '-') throw new OutputError(`${flag} takes a folder here, and - is standard output. Name a folder.`);
  if (statsOf(path)?.isDirectory() === false) throw new OutputError(`${flag} ${path} is a file. Name a folder.`);
  try {
    mkdirSync(path, { recursive: true });
    accessSync(path, constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}
