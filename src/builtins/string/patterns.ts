/** The methods of String.prototype that hand over to a pattern object's own method, if it has one. */

import {
  append,
  type Arguments,
  Call,
  CreateArrayFromList,
  Get,
  GetMethod,
  Invoke,
  IsCallable,
  isObject,
  IsRegExp,
  RegExpCreate,
  requireListLength,
  RequireObjectCoercible,
  StringIndexOf,
  Symbols,
  throwTypeError,
  ToString,
  ToUint32,
  type Value,
} from '../../spec/index.ts';
import { GetSubstitution } from './get-substitution.ts';

/** @spec sec-string.prototype.match */
export function String_prototype_match([regexpOrPattern]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  if (isObject(regexpOrPattern)) {
    // 3.a.
    const matcher = GetMethod(regexpOrPattern, Symbols.match);
    // 3.b.
    if (matcher !== undefined) {
      // 3.b.i.
      return Call(matcher, regexpOrPattern, [thisValue]);
    }
  }
  // 4.
  const string = ToString(thisValue);
  // 5. a string is read as a pattern, not searched for literally
  const regexp = RegExpCreate(regexpOrPattern, undefined);
  // 6.
  return Invoke(regexp, Symbols.match, [string]);
}

/** @spec sec-string.prototype.matchall */
export function String_prototype_matchAll([regexpOrPattern]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  if (isObject(regexpOrPattern)) {
    // 3.a.
    const isRegexp = IsRegExp(regexpOrPattern);
    // 3.b.
    if (isRegexp) {
      // 3.b.i.
      const flags = Get(regexpOrPattern, 'flags');
      // 3.b.ii.
      RequireObjectCoercible(flags);
      // 3.b.iii.
      if (!ToString(flags).includes('g')) throwTypeError('matchAll needs a regular expression with the g flag');
    }
    // 3.c.
    const matcher = GetMethod(regexpOrPattern, Symbols.matchAll);
    // 3.d.
    if (matcher !== undefined) {
      // 3.d.i.
      return Call(matcher, regexpOrPattern, [thisValue]);
    }
  }
  // 4.
  const string = ToString(thisValue);
  // 5.
  const regexp = RegExpCreate(regexpOrPattern, 'g');
  // 6.
  return Invoke(regexp, Symbols.matchAll, [string]);
}

/** @spec sec-string.prototype.replace */
export function String_prototype_replace([searchValue, replaceValue]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  if (isObject(searchValue)) {
    // 3.a.
    const replacer = GetMethod(searchValue, Symbols.replace);
    // 3.b.
    if (replacer !== undefined) {
      // 3.b.i.
      return Call(replacer, searchValue, [thisValue, replaceValue]);
    }
  }
  // 4.
  const string = ToString(thisValue);
  // 5.
  const searchString = ToString(searchValue);
  // 6.
  const functionalReplace = IsCallable(replaceValue);
  // 7.
  if (!functionalReplace) {
    // 7.a.
    replaceValue = ToString(replaceValue);
  }
  // 8.
  const searchLength = searchString.length;
  // 9. only the first occurrence
  const position = StringIndexOf(string, searchString, 0);
  // 10.
  if (position === -1) return string;
  // 11.
  const preceding = string.slice(0, position);
  // 12.
  const following = string.slice(position + searchLength);
  let replacement;
  // 13.
  if (functionalReplace) {
    // 13.a.
    replacement = ToString(Call(replaceValue, undefined, [searchString, position, string]));
  } else {
    // 14-14.
    replacement = GetSubstitution(searchString, string, position, [], undefined, replaceValue as string);
  }
  // 15.
  return preceding + replacement + following;
}

/** @spec sec-string.prototype.replaceall */
export function String_prototype_replaceAll([searchValue, replaceValue]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  if (isObject(searchValue)) {
    // 3.a.
    const isRegexp = IsRegExp(searchValue);
    // 3.b.
    if (isRegexp) {
      // 3.b.i.
      const flags = Get(searchValue, 'flags');
      // 3.b.ii.
      RequireObjectCoercible(flags);
      // 3.b.iii.
      if (!ToString(flags).includes('g')) throwTypeError('replaceAll needs a regular expression with the g flag');
    }
    // 3.c.
    const replacer = GetMethod(searchValue, Symbols.replace);
    // 3.d.
    if (replacer !== undefined) {
      // 3.d.i.
      return Call(replacer, searchValue, [thisValue, replaceValue]);
    }
  }
  // 4.
  const string = ToString(thisValue);
  // 5.
  const searchString = ToString(searchValue);
  // 6.
  const functionalReplace = IsCallable(replaceValue);
  // 7.
  if (!functionalReplace) {
    // 7.a.
    replaceValue = ToString(replaceValue);
  }
  // 8.
  const searchLength = searchString.length;
  // 9. the empty string is found between all code units
  const advanceBy = Math.max(1, searchLength);
  // 10.
  const matchPositions: number[] = [];
  // 11.
  let position = StringIndexOf(string, searchString, 0);
  // 12.
  while (position !== -1) {
    // 12.a.
    append(matchPositions, position);
    // 12.b.
    position = StringIndexOf(string, searchString, position + advanceBy);
  }
  // 13.
  let endOfLastMatch = 0;
  // 14.
  let result = '';
  // 15.
  for (const matchPosition of matchPositions) {
    // 15.a.
    const preserved = string.slice(endOfLastMatch, matchPosition);
    let replacement;
    // 15.b.
    if (functionalReplace) {
      // 15.b.i.
      replacement = ToString(Call(replaceValue, undefined, [searchString, matchPosition, string]));
    } else {
      // 15.c-c.
      replacement = GetSubstitution(searchString, string, matchPosition, [], undefined, replaceValue as string);
    }
    // 15.d.
    result += preserved + replacement;
    // 15.e.
    endOfLastMatch = matchPosition + searchLength;
  }
  // 16-17.
  return result + string.slice(endOfLastMatch);
}

/** @spec sec-string.prototype.search */
export function String_prototype_search([regexpOrPattern]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  if (isObject(regexpOrPattern)) {
    // 3.a.
    const searcher = GetMethod(regexpOrPattern, Symbols.search);
    // 3.b.
    if (searcher !== undefined) {
      // 3.b.i.
      return Call(searcher, regexpOrPattern, [thisValue]);
    }
  }
  // 4.
  const string = ToString(thisValue);
  // 5.
  const regexp = RegExpCreate(regexpOrPattern, undefined);
  // 6.
  return Invoke(regexp, Symbols.search, [string]);
}

/** @spec sec-string.prototype.split */
export function String_prototype_split([separator, limit]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  if (isObject(separator)) {
    // 3.a.
    const splitter = GetMethod(separator, Symbols.split);
    // 3.b.
    if (splitter !== undefined) {
      // 3.b.i.
      return Call(splitter, separator, [thisValue, limit]);
    }
  }
  // 4.
  const string = ToString(thisValue);
  // 5.
  const lim = limit === undefined ? 2 ** 32 - 1 : ToUint32(limit);
  // 6.
  const separatorString = ToString(separator);
  // 7.
  if (lim === 0) {
    // 7.a.
    return CreateArrayFromList([]);
  }
  // 8.
  if (separator === undefined) {
    // 8.a. with no separator, the string stays whole
    return CreateArrayFromList([string]);
  }
  // 9.
  const separatorLength = separatorString.length;
  // 10. into code units, so a surrogate pair comes apart
  if (separatorLength === 0) {
    // 10.a-c.
    const head = string.slice(0, lim);
    // 10.d-e.
    requireListLength(head.length);
    return CreateArrayFromList(head.split(''));
  }
  // 11.
  if (string === '') return CreateArrayFromList([string]);
  // 12.
  const substrings: string[] = [];
  // 13.
  let searchStart = 0;
  // 14.
  let matchIndex = StringIndexOf(string, separatorString, 0);
  // 15.
  while (matchIndex !== -1) {
    // 15.a-b.
    append(substrings, string.slice(searchStart, matchIndex));
    // 15.c.
    if (substrings.length === lim) return CreateArrayFromList(substrings);
    // 15.d.
    searchStart = matchIndex + separatorLength;
    // 15.e.
    matchIndex = StringIndexOf(string, separatorString, searchStart);
  }
  // 16-17.
  append(substrings, string.slice(searchStart));
  // 18.
  return CreateArrayFromList(substrings);
}
