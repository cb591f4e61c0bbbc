import {
  type Arguments,
  CodePointAt,
  type IntrinsicTable,
  throwError,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { builtinFunction } from '../define.ts';
import { StringPad } from '../string/padding.ts';
import { ASCII_WORD_CHARACTERS, parseHexDigits, upperCaseHex } from './characters.ts';

/** The characters that give a URI its structure. */
const URI_SYNTAX = ';/?:@&=+$,#';
const ALWAYS_UNESCAPED = `${ASCII_WORD_CHARACTERS}-.!~*'()`;
/** The least code point that UTF-8 may encode with each number of octets. */
const LEAST_CODE_POINT = [0, 0, 0x80, 0x800, 0x10000];

/** @spec sec-decodeuri-encodeduri */
function global_decodeURI([encodedURI]: Arguments): Value {
  // 1.
  const uriString = ToString(encodedURI);
  // 2.
  const preserveEscapeSet = URI_SYNTAX;
  // 3.
  return Decode(uriString, preserveEscapeSet);
}

/** @spec sec-decodeuricomponent-encodeduricomponent */
function global_decodeURIComponent([encodedURIComponent]: Arguments): Value {
  // 1.
  const componentString = ToString(encodedURIComponent);
  // 2.
  const preserveEscapeSet = '';
  // 3.
  return Decode(componentString, preserveEscapeSet);
}

/** @spec sec-encodeuri-uri */
function global_encodeURI([uri]: Arguments): Value {
  // 1.
  const uriString = ToString(uri);
  // 2.
  const extraUnescaped = URI_SYNTAX;
  // 3.
  return Encode(uriString, extraUnescaped);
}

/** @spec sec-encodeuricomponent-uricomponent */
function global_encodeURIComponent([uriComponent]: Arguments): Value {
  // 1.
  const componentString = ToString(uriComponent);
  // 2.
  const extraUnescaped = '';
  // 3.
  return Encode(componentString, extraUnescaped);
}

/** @spec sec-encode */
function Encode(string: string, extraUnescaped: string): string {
  // 1.
  const length = string.length;
  // 2.
  let result = '';
  // 3-4.
  const unescapedSet = ALWAYS_UNESCAPED + extraUnescaped;
  // 5.
  let k = 0;
  // 6.
  while (k < length) {
    // 6.a.
    const codeUnit = string[k];
    // 6.b.
    if (unescapedSet.includes(codeUnit)) {
      // 6.b.i-ii.
      k++;
      result += codeUnit;
    } else {
      // 6.c.
      // 6.c.i.
      const codePoint = CodePointAt(string, k);
      // 6.c.ii.
      if (codePoint.isUnpairedSurrogate) throwMalformed('a lone surrogate has no UTF-8 encoding', k);
      // 6.c.iii.
      k += codePoint.codeUnitCount;
      // 6.c.iv.
      const octets = encodeUTF8(codePoint.codePoint);
      // 6.c.v.
      for (const octet of octets) {
        // 6.c.v.1-2.
        result += `%${StringPad(upperCaseHex(octet), 2, '0', 'start')}`;
      }
    }
  }
  // 7.
  return result;
}

/** @spec sec-decode */
function Decode(string: string, preserveEscapeSet: string): string {
  // 1.
  const length = string.length;
  // 2.
  let result = '';
  // 3.
  let k = 0;
  // 4.
  while (k < length) {
    // 4.a.
    const codeUnit = string[k];
    // 4.b.
    let segment = codeUnit;
    // 4.c.
    if (codeUnit === '%') {
      // 4.c.i.
      if (k + 3 > length) throwMalformed('an escape is cut short', k);
      // 4.c.ii.
      const escape = string.slice(k, k + 3);
      // 4.c.iii.
      const firstOctet = ParseHexOctet(string, k + 1);
      // 4.c.iv.
      if (firstOctet === undefined) throwMalformed('% needs two hexadecimal digits', k);
      // 4.c.v.
      k += 2;
      // 4.c.vi. the first octet tells how many there are
      const n = Math.clz32(~(firstOctet << 24));
      // 4.c.vii.
      if (n === 0) {
        // 4.c.vii.1.
        const asciiChar = String.fromCharCode(firstOctet);
        // 4.c.vii.2.
        segment = preserveEscapeSet.includes(asciiChar) ? escape : asciiChar;
      } else {
        // 4.c.viii.
        // 4.c.viii.1.
        if (n === 1 || n > 4) throwMalformed(`${escape} cannot start a UTF-8 sequence`, k - 2);
        // 4.c.viii.2-3.
        const octets = [firstOctet];
        // 4.c.viii.4.
        while (octets.length < n) {
          // 4.c.viii.4.a.
          k++;
          // 4.c.viii.4.b.
          if (k + 3 > length) throwMalformed('a UTF-8 sequence is cut short', k);
          // 4.c.viii.4.c.
          if (string[k] !== '%') throwMalformed('a UTF-8 sequence needs another escape', k);
          // 4.c.viii.4.d.
          const continuationByte = ParseHexOctet(string, k + 1);
          // 4.c.viii.4.e.
          if (continuationByte === undefined) throwMalformed('% needs two hexadecimal digits', k);
          // 4.c.viii.4.f-h.
          octets.push(continuationByte);
          k += 2;
        }
        // 4.c.viii.5. the first octet said how many there are
        // 4.c.viii.6.
        const decoded = decodeUTF8(octets);
        if (decoded === undefined) throwMalformed('the escapes are not valid UTF-8', k + 1 - 3 * n);
        // 4.c.viii.7.
        const codePoint = decoded;
        // 4.c.viii.8.
        segment = String.fromCodePoint(codePoint);
      }
    }
    // 4.d.
    result += segment;
    // 4.e.
    k++;
  }
  // 5.
  return result;
}

/** @spec sec-parsehexoctet */
function ParseHexOctet(string: string, position: number): number | undefined {
  // 1-3.
  const hexDigits = string.slice(position, position + 2);
  // 4-8. undefined stands for a list of errors
  return parseHexDigits(hexDigits);
}

function throwMalformed(cause: string, index: number): never {
  throwError('URIError', `malformed URI at index ${index}: ${cause}`);
}

function encodeUTF8(codePoint: number): number[] {
  const count = LEAST_CODE_POINT.findLastIndex((least) => codePoint >= least);
  if (count === 1) return [codePoint];
  const octets = [((0xff00 >> count) & 0xff) | (codePoint >> (6 * (count - 1)))];
  for (let shift = 6 * (count - 2); shift >= 0; shift -= 6) octets.push(0x80 | ((codePoint >> shift) & 0x3f));
  return octets;
}

/** The code point of two to four octets; undefined for a bad continuation, an overlong form or a non-scalar value. */
function decodeUTF8([first, ...continuation]: readonly number[]): number | undefined {
  let codePoint = first & (0x3f >> continuation.length);
  for (const octet of continuation) {
    if ((octet & 0xc0) !== 0x80) return undefined;
    codePoint = (codePoint << 6) | (octet & 0x3f);
  }
  const isScalar = codePoint < 0xd800 || (codePoint > 0xdfff && codePoint <= 0x10ffff);
  return isScalar && codePoint >= LEAST_CODE_POINT[continuation.length + 1] ? codePoint : undefined;
}

export const uriIntrinsics: IntrinsicTable = {
  '%decodeURI%': builtinFunction('decodeURI', 1, global_decodeURI),
  '%decodeURIComponent%': builtinFunction('decodeURIComponent', 1, global_decodeURIComponent),
  '%encodeURI%': builtinFunction('encodeURI', 1, global_encodeURI),
  '%encodeURIComponent%': builtinFunction('encodeURIComponent', 1, global_encodeURIComponent),
};
