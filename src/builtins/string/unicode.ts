/**
 * The methods of String.prototype that rest on Unicode, whose data is the host's. The locale is English on every machine,
 * so that a program gives the same result everywhere.
 */

import {
  type Arguments,
  CodePointAt,
  describe,
  fastPaths,
  IsStringWellFormedUnicode,
  RequireObjectCoercible,
  throwRangeError,
  ToString,
  UTF16EncodeCodePoint,
  type Value,
} from '../../spec/index.ts';

const NORMALIZATION_FORMS = ['NFC', 'NFD', 'NFKC', 'NFKD'];

/** @spec sec-string.prototype.iswellformed */
export function String_prototype_isWellFormed(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4.
  return IsStringWellFormedUnicode(string);
}

/** @spec sec-string.prototype.localecompare */
export function String_prototype_localeCompare([that]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4.
  const thatValue = ToString(that);
  return string.localeCompare(thatValue, 'en');
}

/** @spec sec-string.prototype.normalize */
export function String_prototype_normalize([form]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4-5.
  form = form === undefined ? 'NFC' : ToString(form);
  // 6.
  if (!NORMALIZATION_FORMS.includes(form))
    throwRangeError(`the form must be one of ${NORMALIZATION_FORMS.join(', ')}, not ${describe(form)}`);
  // 7-8.
  return string.normalize(form);
}

/** @spec sec-string.prototype.tolowercase */
export function String_prototype_toLowerCase(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4-7. by code point; the length can change
  return string.toLowerCase();
}

/** The spec gives this one in prose, as the counterpart of toLowerCase. */
export function String_prototype_toUpperCase(_args: Arguments, thisValue: Value): Value {
  RequireObjectCoercible(thisValue);
  return ToString(thisValue).toUpperCase();
}

/** @spec sec-string.prototype.towellformed */
export function String_prototype_toWellFormed(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  if (fastPaths && IsStringWellFormedUnicode(string)) return string;
  // 4.
  const stringLength = string.length;
  // 5.
  let k = 0;
  // 6.
  let result = '';
  // 7.
  while (k < stringLength) {
    // 7.a.
    const codePoint = CodePointAt(string, k);
    // 7.b.
    if (codePoint.isUnpairedSurrogate) {
      // 7.b.i.
      result += '\ufffd';
    } else {
      // 7.c-c.
      result += UTF16EncodeCodePoint(codePoint.codePoint);
    }
    // 7.d.
    k += codePoint.codeUnitCount;
  }
  // 8.
  return result;
}
