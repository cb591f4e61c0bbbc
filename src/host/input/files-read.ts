/** The files that this thread has read as input, so that no output replaces one. */

import type { BigIntStats } from 'node:fs';

/** The same for every name and link of a file. */
export type FileIdentity = `${bigint}:${bigint}`;

export function identityOf({ dev, ino }: BigIntStats): FileIdentity {
  return `${dev}:${ino}`;
}

const read = new Set<FileIdentity>();
let watcher: ((file: FileIdentity) => void) | undefined;

export function noteRead(file: FileIdentity): void {
  read.add(file);
  watcher?.(file);
}

export function hasRead(file: FileIdentity): boolean {
  return read.has(file);
}

/** `next` is called just before each file is read. */
export function watchReads(next: (file: FileIdentity) => void): void {
  watcher = next;
}
