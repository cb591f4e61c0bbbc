/** Annex B's escape and unescape. */

import { type Arguments, type IntrinsicTable, ToString, type Value } from '../../spec/index.ts';
import { builtinFunction } from '../define.ts';
import { StringPad } from '../string/padding.ts';
import { ASCII_WORD_CHARACTERS, parseHexDigits, upperCaseHex } from './characters.ts';

/** @spec sec-escape-string */
function global_escape([string]: Arguments): Value {
  // 1.
  string = ToString(string);
  // 2.
  const length = string.length;
  // 3.
  let result = '';
  // 4.
  const unescapedSet = `${ASCII_WORD_CHARACTERS}@*+-./`;
  // 5.
  let k = 0;
  // 6.
  while (k < length) {
    // 6.a.
    const codeUnit = string[k];
    let nextPart;
    // 6.b.
    if (unescapedSet.includes(codeUnit)) {
      // 6.b.i.
      nextPart = codeUnit;
    } else {
      // 6.c.
      // 6.c.i. code units are escaped, not UTF-8 octets
      const codeUnitNumber = codeUnit.charCodeAt(0);
      // 6.c.ii-iii.
      const hex = upperCaseHex(codeUnitNumber);
      nextPart = codeUnitNumber < 256 ? `%${StringPad(hex, 2, '0', 'start')}` : `%u${StringPad(hex, 4, '0', 'start')}`;
    }
    // 6.d.
    result += nextPart;
    // 6.e.
    k++;
  }
  // 7.
  return result;
}

/** @spec sec-unescape-string */
function global_unescape([string]: Arguments): Value {
  // 1.
  string = ToString(string);
  // 2.
  const length = string.length;
  // 3.
  let result = '';
  // 4.
  let k = 0;
  // 5.
  while (k < length) {
    // 5.a.
    let codeUnit = string[k];
    // 5.b.
    if (codeUnit === '%') {
      // 5.b.i-ii.
      let hexDigits = '';
      let optionalAdvance = 0;
      // 5.b.iii.
      if (k + 5 < length && string[k + 1] === 'u') {
        // 5.b.iii.1-2.
        hexDigits = string.slice(k + 2, k + 6);
        optionalAdvance = 5;
      }
      // 5.b.iv.
      else if (k + 3 <= length) {
        // 5.b.iv.1-2.
        hexDigits = string.slice(k + 1, k + 3);
        optionalAdvance = 2;
      }
      // 5.b.v.
      const codeUnitNumber = parseHexDigits(hexDigits);
      // 5.b.vi. a malformed escape is left as it is
      if (codeUnitNumber !== undefined) {
        // 5.b.vi.1-3.
        codeUnit = String.fromCharCode(codeUnitNumber);
        k += optionalAdvance;
      }
    }
    // 5.c.
    result += codeUnit;
    // 5.d.
    k++;
  }
  // 6.
  return result;
}

export const escapeIntrinsics: IntrinsicTable = {
  '%escape%': builtinFunction('escape', 1, global_escape),
  '%unescape%': builtinFunction('unescape', 1, global_unescape),
};
