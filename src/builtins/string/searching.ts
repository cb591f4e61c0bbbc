/** The methods of String.prototype that look for a string. */

import {
  activeFunctionName,
  type Arguments,
  clamp,
  IsRegExp,
  RequireObjectCoercible,
  StringIndexOf,
  StringLastIndexOf,
  throwTypeError,
  ToIntegerOrInfinity,
  ToNumber,
  ToString,
  type Value,
} from '../../spec/index.ts';

function rejectRegExp(): never {
  throwTypeError(`${activeFunctionName()} searches for a string, not a regular expression`);
}

/** @spec sec-string.prototype.endswith */
export function String_prototype_endsWith([searchString, endPosition]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4.
  const isRegexp = IsRegExp(searchString);
  // 5.
  if (isRegexp) rejectRegExp();
  // 6.
  searchString = ToString(searchString);
  // 7.
  const length = string.length;
  // 8.
  const end = endPosition === undefined ? length : clamp(ToIntegerOrInfinity(endPosition), 0, length);
  // 9.
  const searchLength = searchString.length;
  // 10.
  if (searchLength === 0) return true;
  // 11.
  const start = end - searchLength;
  // 12.
  if (start < 0) return false;
  // 13.
  const substring = string.slice(start, end);
  // 14-15.
  return substring === searchString;
}

/** @spec sec-string.prototype.includes */
export function String_prototype_includes([searchString, position]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4.
  const isRegexp = IsRegExp(searchString);
  // 5.
  if (isRegexp) rejectRegExp();
  // 6.
  searchString = ToString(searchString);
  // 7.
  const length = string.length;
  // 8-9.
  const start = clamp(ToIntegerOrInfinity(position), 0, length);
  // 10.
  const index = StringIndexOf(string, searchString, start);
  // 11-12.
  return index !== -1;
}

/** @spec sec-string.prototype.indexof */
export function String_prototype_indexOf([searchString, position]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4.
  searchString = ToString(searchString);
  // 5.
  const length = string.length;
  // 6-7.
  const start = clamp(ToIntegerOrInfinity(position), 0, length);
  // 8-10.
  return StringIndexOf(string, searchString, start);
}

/** @spec sec-string.prototype.lastindexof */
export function String_prototype_lastIndexOf([searchString, position]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4.
  searchString = ToString(searchString);
  // 5.
  const numberPosition = ToNumber(position);
  // 6-8.
  const maxStart = string.length - searchString.length;
  // 9.
  if (maxStart < 0) return -1;
  // 10-11. NaN means the end here, not 0
  const start = Number.isNaN(numberPosition) ? maxStart : clamp(ToIntegerOrInfinity(numberPosition), 0, maxStart);
  // 12-14.
  return StringLastIndexOf(string, searchString, start);
}

/** @spec sec-string.prototype.startswith */
export function String_prototype_startsWith([searchString, position]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4.
  const isRegexp = IsRegExp(searchString);
  // 5.
  if (isRegexp) rejectRegExp();
  // 6.
  searchString = ToString(searchString);
  // 7.
  const length = string.length;
  // 8-9.
  const start = clamp(ToIntegerOrInfinity(position), 0, length);
  // 10.
  const searchLength = searchString.length;
  // 11.
  if (searchLength === 0) return true;
  // 12.
  const end = start + searchLength;
  // 13.
  if (end > length) return false;
  // 14.
  const substring = string.slice(start, end);
  // 15-16.
  return substring === searchString;
}
