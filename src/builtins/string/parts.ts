/** The methods of String.prototype that take a part of the string by position. */

import {
  type Arguments,
  clamp,
  CodePointAt,
  RequireObjectCoercible,
  ToAbsoluteIndex,
  ToClampedIndex,
  ToIntegerOrInfinity,
  ToString,
  type Value,
} from '../../spec/index.ts';

/** @spec sec-string.prototype.at */
export function String_prototype_at([index]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4.
  const length = string.length;
  // 5.
  const k = ToAbsoluteIndex(index, length);
  // 6.
  if (k < 0 || k >= length) return undefined;
  // 7.
  return string[k];
}

/** @spec sec-string.prototype.charat */
export function String_prototype_charAt([position]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4.
  position = ToIntegerOrInfinity(position);
  // 5.
  const size = string.length;
  // 6.
  if (position < 0 || position >= size) return '';
  // 7.
  return string[position];
}

/** @spec sec-string.prototype.charcodeat */
export function String_prototype_charCodeAt([position]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4.
  position = ToIntegerOrInfinity(position);
  // 5.
  const size = string.length;
  // 6.
  if (position < 0 || position >= size) return NaN;
  // 7.
  return string.charCodeAt(position);
}

/** @spec sec-string.prototype.codepointat */
export function String_prototype_codePointAt([position]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4.
  position = ToIntegerOrInfinity(position);
  // 5.
  const size = string.length;
  // 6.
  if (position < 0 || position >= size) return undefined;
  // 7.
  const codePoint = CodePointAt(string, position);
  // 8.
  return codePoint.codePoint;
}

/** @spec sec-string.prototype.slice */
export function String_prototype_slice([start, end]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4.
  const length = string.length;
  // 5.
  const from = ToClampedIndex(start, length);
  // 6.
  const to = end === undefined ? length : ToClampedIndex(end, length);
  // 7.
  if (from >= to) return '';
  // 8.
  return string.slice(from, to);
}

/** @spec sec-string.prototype.substr */
export function String_prototype_substr([start, length]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4.
  const size = string.length;
  // 5.
  const intStart = ToClampedIndex(start, size);
  // 6.
  const intLength = length === undefined ? size : clamp(ToIntegerOrInfinity(length), 0, size);
  // 7.
  const intEnd = Math.min(intStart + intLength, size);
  // 8.
  return string.slice(intStart, intEnd);
}

/** @spec sec-string.prototype.substring */
export function String_prototype_substring([start, end]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4.
  const length = string.length;
  // 5-6. a negative index is 0, unlike in slice
  const finalStart = clamp(ToIntegerOrInfinity(start), 0, length);
  // 7.
  const finalEnd = end === undefined ? length : clamp(ToIntegerOrInfinity(end), 0, length);
  // 8-9. the bounds may come in either order
  const from = Math.min(finalStart, finalEnd);
  const to = Math.max(finalStart, finalEnd);
  // 10.
  return string.slice(from, to);
}
