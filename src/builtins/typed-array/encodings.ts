/** Base64 and hexadecimal text. */

import {
  append,
  completionOf,
  createError,
  describe,
  type RawBytes,
  requireListLength,
  ThrowCompletion,
  throwSyntaxError,
  type Value,
} from '../../spec/index.ts';
import { parseHexDigits } from '../global/characters.ts';

export type Alphabet = 'base64' | 'base64url';
export type LastChunkHandling = 'loose' | 'strict' | 'stop-before-partial';

export interface Decoded {
  /** How many code units gave the bytes. */
  readonly read: number;
  readonly bytes: RawBytes;
  readonly error?: Value;
}

const BASE64_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const EXTRA_BITS = 'the last base64 digit has bits left over';

function failure(read: number, bytes: RawBytes, message: string): Decoded {
  return { read, bytes, error: createError('SyntaxError', message) };
}

/** @spec sec-skipasciiwhitespace */
function SkipAsciiWhitespace(string: string, index: number): number {
  // 1.
  const length = string.length;
  // 2.
  while (index < length) {
    // 2.a.
    const char = string[index];
    // 2.b.
    if (!'\t\n\f\r '.includes(char)) {
      // 2.b.i.
      return index;
    }
    // 2.c.
    index++;
  }
  // 3.
  return index;
}

/** @spec sec-decodefinalbase64chunk */
function DecodeFinalBase64Chunk(chunk: string, throwOnExtraBits: boolean): RawBytes {
  // 1.
  const chunkLength = chunk.length;
  // 2-4. made up with zero bits
  const bytes = DecodeFullLengthBase64Chunk(chunk.padEnd(4, 'A'));
  // 5. two digits hold one byte, and three hold two
  if (chunkLength === 2) {
    // 5.a.
    if (throwOnExtraBits && bytes[1] !== 0) throwSyntaxError(EXTRA_BITS);
    // 5.b.
    return bytes.slice(0, 1);
  }
  // 6.
  if (throwOnExtraBits && bytes[2] !== 0) throwSyntaxError(EXTRA_BITS);
  // 7.
  return bytes.slice(0, 2);
}

/** @spec sec-decodefulllengthbase64chunk */
function DecodeFullLengthBase64Chunk(chunk: string): RawBytes {
  // 1.
  let bits = 0;
  for (const digit of chunk) bits = (bits << 6) | BASE64_DIGITS.indexOf(digit);
  // 2.
  return [bits >> 16, (bits >> 8) & 0xff, bits & 0xff];
}

/** @spec sec-frombase64 */
export function FromBase64(
  string: string,
  alphabet: Alphabet,
  lastChunkHandling: LastChunkHandling,
  maxLength: number = Number.MAX_SAFE_INTEGER,
): Decoded {
  // 1-2. by default there is no limit that a string could reach
  // 3.
  if (maxLength === 0) {
    // 3.a.
    return { read: 0, bytes: [] };
  }
  // 4-9.
  const bytes: number[] = [];
  const length = string.length;
  let read = 0;
  let chunk = '';
  let index = 0;
  // 10.
  for (;;) {
    // 10.a-b.
    index = SkipAsciiWhitespace(string, index);
    // 10.c.
    if (index === length) {
      // 10.c.i. the text ends within a chunk
      if (chunk !== '') {
        // 10.c.i.1.
        if (lastChunkHandling === 'stop-before-partial') {
          // 10.c.i.1.a.
          return { read, bytes };
        }
        // 10.c.i.2.
        if (lastChunkHandling === 'strict') {
          // 10.c.i.2.a-b.
          return failure(read, bytes, 'the base64 text lacks its padding');
        }
        // 10.c.i.3. only loose is left
        // 10.c.i.4.
        if (chunk.length === 1) {
          // 10.c.i.4.a-b.
          return failure(read, bytes, 'the base64 text ends in a lone digit');
        }
        // 10.c.i.5.
        bytes.push(...DecodeFinalBase64Chunk(chunk, false));
      }
      // 10.c.ii.
      return { read: length, bytes };
    }
    // 10.d-e.
    let char = string[index++];
    // 10.f.
    if (char === '=') {
      // 10.f.i.
      if (chunk.length < 2) {
        // 10.f.i.1-2.
        return failure(read, bytes, `the base64 padding at index ${index - 1} comes too early`);
      }
      // 10.f.ii.
      index = SkipAsciiWhitespace(string, index);
      // 10.f.iii. two digits need a second =
      if (chunk.length === 2) {
        // 10.f.iii.1.
        if (index === length) {
          // 10.f.iii.1.a.
          if (lastChunkHandling === 'stop-before-partial') {
            // 10.f.iii.1.a.i.
            return { read, bytes };
          }
          // 10.f.iii.1.b-c.
          return failure(read, bytes, 'the base64 padding is incomplete');
        }
        // 10.f.iii.2-3.
        if (string[index] === '=') index = SkipAsciiWhitespace(string, index + 1);
      }
      // 10.f.iv.
      if (index < length) {
        // 10.f.iv.1-2.
        return failure(read, bytes, `the base64 text goes on after its padding, at index ${index}`);
      }
      // 10.f.v-vi.
      const decodeResult = completionOf(() => DecodeFinalBase64Chunk(chunk, lastChunkHandling === 'strict'));
      // 10.f.vii.
      if (decodeResult instanceof ThrowCompletion) {
        // 10.f.vii.1-2.
        return { read, bytes, error: decodeResult.value };
      }
      // 10.f.viii-ix.
      return { read: length, bytes: bytes.concat(decodeResult) };
    }
    // 10.g.
    if (alphabet === 'base64url') {
      // 10.g.i.
      if (char === '+' || char === '/') {
        // 10.g.i.1-2.
        return notADigit(read, bytes, string, index - 1, alphabet);
      }
      // 10.g.ii-iii.
      char = char === '-' ? '+' : char === '_' ? '/' : char;
    }
    // 10.h.
    if (!BASE64_DIGITS.includes(char)) {
      // 10.h.i-ii.
      return notADigit(read, bytes, string, index - 1, alphabet);
    }
    // 10.i.
    const remaining = maxLength - bytes.length;
    // 10.j. a chunk is written whole or not at all
    if ((remaining === 1 && chunk.length === 2) || (remaining === 2 && chunk.length === 3)) {
      // 10.j.i.
      return { read, bytes };
    }
    // 10.k-l.
    chunk += char;
    // 10.m.
    if (chunk.length === 4) {
      // 10.m.i.
      requireListLength(bytes.length + 3);
      bytes.push(...DecodeFullLengthBase64Chunk(chunk));
      // 10.m.ii-iv.
      chunk = '';
      read = index;
      // 10.m.v-v.
      if (bytes.length === maxLength) return { read, bytes };
    }
  }
}

function notADigit(read: number, bytes: RawBytes, string: string, index: number, alphabet: Alphabet): Decoded {
  return failure(read, bytes, `${describe(string[index])} at index ${index} is not a ${alphabet} digit`);
}

/** @spec sec-fromhex */
export function FromHex(string: string, maxLength: number = Number.MAX_SAFE_INTEGER): Decoded {
  // 1-4.
  const bytes: number[] = [];
  let read = 0;
  // 5.
  if (string.length % 2 !== 0) {
    // 5.a-b.
    return failure(read, bytes, 'the hexadecimal text has an odd length');
  }
  // 6.
  while (read < string.length && bytes.length < maxLength) {
    // 6.a.
    const hexits = string.slice(read, read + 2);
    // 6.b.
    const byte = parseHexDigits(hexits);
    if (byte === undefined) {
      // 6.b.i-ii.
      return failure(read, bytes, `${describe(hexits)} at index ${read} is not hexadecimal`);
    }
    // 6.c-e.
    read += 2;
    append(bytes, byte);
  }
  // 7.
  return { read, bytes };
}

/** RFC 4648's encoding, in either alphabet. */
export function encodeBase64(bytes: RawBytes, alphabet: Alphabet, omitPadding: boolean): string {
  const digits = alphabet === 'base64' ? BASE64_DIGITS : `${BASE64_DIGITS.slice(0, 62)}-_`;
  let text = '';
  for (let start = 0; start < bytes.length; start += 3) {
    const bits = (bytes[start] << 16) | ((bytes[start + 1] ?? 0) << 8) | (bytes[start + 2] ?? 0);
    const chunk = digits[bits >> 18] + digits[(bits >> 12) & 63] + digits[(bits >> 6) & 63] + digits[bits & 63];
    text += chunk.slice(0, bytes.length - start + 1).padEnd(omitPadding ? 0 : 4, '=');
  }
  return text;
}
