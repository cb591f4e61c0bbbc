/**
 * The file that holds V8's bytecode for an engine. V8 trusts what it is given: it accepts bytecode from a changed source
 * or a nearby release of itself, and it checks no sum. Any of those can crash the process, so the file starts with a
 * header that rules them out.
 */

import { crc32 } from 'node:zlib';

/** A multiple of eight, since V8 copies bytecode that is not aligned. */
const HEADER_LENGTH = 256;

/** `stamp` stands for the source. */
function headerOf(stamp: string, bytecode: Uint8Array): string {
  const { version, versions, platform, arch } = process;
  const fields = [crc32(bytecode), bytecode.length, stamp, version, versions.v8, platform, arch];
  return fields.join(' ').padEnd(HEADER_LENGTH).slice(0, HEADER_LENGTH);
}

export function withHeader(stamp: string, bytecode: Uint8Array): Buffer {
  return Buffer.concat([Buffer.from(headerOf(stamp, bytecode), 'latin1'), bytecode]);
}

/** Undefined unless the file is whole, and was made from that source by this very Node. */
export function bytecodeIn(file: Buffer, stamp: string): Buffer | undefined {
  const bytecode = file.subarray(HEADER_LENGTH);
  return file.toString('latin1', 0, HEADER_LENGTH) === headerOf(stamp, bytecode) ? bytecode : undefined;
}
