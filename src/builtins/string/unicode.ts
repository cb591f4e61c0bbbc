/** The methods of String.prototype that rest on Unicode. None depends on the machine's locale. */

import {
  agent,
  type Arguments,
  CodePointAt,
  describe,
  fastPaths,
  IsStringWellFormedUnicode,
  NORMALIZATION_FORMS,
  type NormalizationForm,
  RequireObjectCoercible,
  throwRangeError,
  toNormalizationForm,
  ToString,
  toUnicodeLowercase,
  toUnicodeUppercase,
  UTF16EncodeCodePoint,
  type Value,
} from '../../spec/index.ts';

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
  // The order is the host's for English, but our version of Unicode says which strings are equivalent.
  const order = toNormalizationForm(string, 'NFD').localeCompare(toNormalizationForm(thatValue, 'NFD'), 'en');
  return agent.host.latitude?.collation(order, string, thatValue) ?? order;
}

/** @spec sec-string.prototype.normalize */
export function String_prototype_normalize([form]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4.
  if (form === undefined) form = 'NFC';
  // 5.
  else form = ToString(form);
  // 6.
  if (!isNormalizationForm(form))
    throwRangeError(`the form must be one of ${NORMALIZATION_FORMS.join(', ')}, not ${describe(form)}`);
  // 7-8.
  return toNormalizationForm(string, form);
}

function isNormalizationForm(name: string): name is NormalizationForm {
  return NORMALIZATION_FORMS.some((form) => form === name);
}

/** @spec sec-string.prototype.tolowercase */
export function String_prototype_toLowerCase(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4-7. by code point; the length can change
  return toUnicodeLowercase(string);
}

/** The spec gives this one in prose, as the counterpart of toLowerCase. */
export function String_prototype_toUpperCase(_args: Arguments, thisValue: Value): Value {
  RequireObjectCoercible(thisValue);
  return toUnicodeUppercase(ToString(thisValue));
}

/**
 * @spec sec-string.prototype.towellformed
 * @shortcut builtins/string/unicode.ts
 */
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
