import { isUtf8 } from 'node:buffer';

/** Input that cannot be used. The message names the cause and the way out. */
export class InputError extends Error {}

const SAVE_AS_UTF8 = 'Save it as UTF-8.';

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

function decodeUtf16(bytes: Uint8Array, encoding: 'UTF-16LE' | 'UTF-16BE', name: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(`${name} starts as ${encoding} but is not valid ${encoding}. ${SAVE_AS_UTF8}`);
  }
}

/** Whether it starts with two characters that each have a zero byte, as ASCII does in UTF-16. */
function looksLikeUtf16([a, b, c, d]: Uint8Array): boolean {
  return (a === 0 && c === 0 && b > 0 && d > 0) || (b === 0 && d === 0 && a > 0 && c > 0);
}

function locateInvalidUtf8(bytes: Buffer): string {
  const repaired = Buffer.from(bytes.toString());
  let offset = 0;
  while (offset < bytes.length && bytes[offset] === repaired[offset]) offset++;
  // The replacement character's encoding may share its first bytes with the broken sequence.
  while ((repaired[offset] & 0xc0) === 0x80) offset--;
  const line = bytes.toString('latin1', 0, offset).split(/\r\n|\r|\n/).length;
  return `byte 0x${bytes[offset].toString(16).toUpperCase()} on line ${line}`;
}

/** The text of a file in UTF-8, or in UTF-16 with a byte-order mark. Nothing is guessed, and nothing replaced. */
export function decodeSource(bytes: Buffer, name: string): string {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    throw new InputError(`${name} is in UTF-32, which is not supported. ${SAVE_AS_UTF8}`);
  }
  if (startsWith(bytes, 0xff, 0xfe)) return decodeUtf16(bytes, 'UTF-16LE', name);
  if (startsWith(bytes, 0xfe, 0xff)) return decodeUtf16(bytes, 'UTF-16BE', name);
  if (looksLikeUtf16(bytes)) {
    throw new InputError(`${name} looks like UTF-16 without a byte-order mark. ${SAVE_AS_UTF8}`);
  }
  if (!isUtf8(bytes)) {
    throw new InputError(
      `${name} is not valid UTF-8 (${locateInvalidUtf8(bytes)}); ` +
        `it may be in a legacy encoding such as Windows-1252. ${SAVE_AS_UTF8}`,
    );
  }
  return bytes.toString('utf8', startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0);
}
