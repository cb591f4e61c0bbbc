import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { sleep } from '../loop/sleep.ts';
import { decodeSource, InputError } from './decode.ts';
import { identityOf, noteRead } from './files-read.ts';

export const MAX_SOURCE_MEGABYTES = 32;
const CHUNK_SIZE = 64 * 1024;
const STANDARD_INPUT = 0;

/** Source text past the size limit. */
export class SourceTooLarge extends InputError {}

/** Why a file operation failed, in the system's words. */
export function systemReason(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

/** Reads into the chunk, waiting for a descriptor that does not block. */
function readChunk(descriptor: number, chunk: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, chunk);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      sleep(10);
    }
  }
}

/** Reads by chunks, since a pipe tells no size beforehand and may have no end. */
function readBounded(descriptor: number, name: string): Buffer {
  noteRead(identityOf(fstatSync(descriptor, { bigint: true })));
  const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
  const chunks: Buffer[] = [];
  let size = 0;
  for (let count = readChunk(descriptor, chunk); count > 0; count = readChunk(descriptor, chunk)) {
    chunks.push(Buffer.from(chunk.subarray(0, count)));
    size += count;
    if (size > MAX_SOURCE_MEGABYTES * 2 ** 20) {
      throw new SourceTooLarge(`${name} is larger than ${MAX_SOURCE_MEGABYTES} MB, the limit for one source file.`);
    }
  }
  return Buffer.concat(chunks);
}

function explain(error: unknown, name: string): InputError {
  if (error instanceof InputError) return error;
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return new InputError(`${name} is a folder. Name a JavaScript file in it.`);
  return new InputError(`cannot read ${name}: ${systemReason(error)}.`);
}

/** The text of a file, which errors call `name`. Throws an InputError. */
export function readSource(path: string, name = path): string {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    return decodeSource(readBounded(descriptor, name), name);
  } catch (error) {
    throw explain(error, name);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function readStandardInput(): string {
  const name = 'standard input';
  try {
    return decodeSource(readBounded(STANDARD_INPUT, name), name);
  } catch (error) {
    throw explain(error, name);
  }
}
