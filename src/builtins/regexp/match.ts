/** The methods behind String.prototype's match, matchAll and search. */

import {
  type Arguments,
  ArrayCreate,
  Construct,
  createIndex,
  fastPaths,
  Get,
  getIndex,
  intrinsic,
  requireObject,
  SameValue,
  Set,
  SpeciesConstructor,
  ToLength,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { AdvanceStringIndex, RegExpExec } from './exec.ts';
import { isUnmodified, matchDirectly } from './fast-paths.ts';
import { hasUnicodeFlag } from './flags.ts';
import { CreateRegExpStringIterator } from './string-iterator.ts';
import { THIS_REGEXP } from './this-regexp.ts';

/**
 * @spec sec-regexp.prototype-%symbol.match%
 * @shortcut builtins/regexp/fast-paths.ts
 */
export function RegExp_prototype_match([string]: Arguments, thisValue: Value): Value {
  // 1.
  const regexp = thisValue;
  // 2.
  requireObject(regexp, THIS_REGEXP);
  // 3.
  string = ToString(string);
  if (fastPaths && isUnmodified(regexp, string) && regexp.originalFlags.includes('g'))
    return matchDirectly(regexp, string);
  // 4.
  const flags = ToString(Get(regexp, 'flags'));
  // 5.
  if (!flags.includes('g')) return RegExpExec(regexp, string);
  // 6.
  const fullUnicode = hasUnicodeFlag(flags);
  // 7.
  Set(regexp, 'lastIndex', 0, true);
  // 8.
  const array = ArrayCreate(0);
  // 9.
  let matchCount = 0;
  // 10.
  for (;;) {
    // 10.a.
    const result = RegExpExec(regexp, string);
    // 10.b.
    if (result === null) {
      // 10.b.i.
      if (matchCount === 0) return null;
      // 10.b.ii.
      return array;
    }
    // 10.c.
    const matchString = ToString(getIndex(result, 0));
    // 10.d.
    createIndex(array, matchCount, matchString);
    // 10.e. an empty match would be found again for ever
    if (matchString === '') {
      // 10.e.i.
      const thisIndex = ToLength(Get(regexp, 'lastIndex'));
      // 10.e.ii.
      const nextIndex = AdvanceStringIndex(string, thisIndex, fullUnicode);
      // 10.e.iii.
      Set(regexp, 'lastIndex', nextIndex, true);
    }
    // 10.f.
    matchCount++;
  }
}

/** @spec sec-regexp-prototype-%symbol.matchall% */
export function RegExp_prototype_matchAll([string]: Arguments, thisValue: Value): Value {
  // 1.
  const regexp = thisValue;
  // 2.
  requireObject(regexp, THIS_REGEXP);
  // 3.
  string = ToString(string);
  // 4.
  const speciesCtor = SpeciesConstructor(regexp, intrinsic('%RegExp%'));
  // 5.
  const flags = ToString(Get(regexp, 'flags'));
  // 6. the iterator works on a copy
  const matcher = Construct(speciesCtor, [regexp, flags]);
  // 7.
  const lastIndex = ToLength(Get(regexp, 'lastIndex'));
  // 8.
  Set(matcher, 'lastIndex', lastIndex, true);
  // 9-10.
  const global = flags.includes('g');
  // 11-12.
  const fullUnicode = hasUnicodeFlag(flags);
  // 13.
  return CreateRegExpStringIterator(matcher, string, global, fullUnicode);
}

/** @spec sec-regexp.prototype-%symbol.search% */
export function RegExp_prototype_search([string]: Arguments, thisValue: Value): Value {
  // 1.
  const regexp = thisValue;
  // 2.
  requireObject(regexp, THIS_REGEXP);
  // 3.
  string = ToString(string);
  // 4.
  const previousLastIndex = Get(regexp, 'lastIndex');
  // 5.
  if (!SameValue(previousLastIndex, 0)) {
    // 5.a.
    Set(regexp, 'lastIndex', 0, true);
  }
  // 6.
  const result = RegExpExec(regexp, string);
  // 7.
  const currentLastIndex = Get(regexp, 'lastIndex');
  // 8.
  if (!SameValue(currentLastIndex, previousLastIndex)) {
    // 8.a. a search leaves lastIndex as it was
    Set(regexp, 'lastIndex', previousLastIndex, true);
  }
  // 9.
  if (result === null) return -1;
  // 10.
  return Get(result, 'index');
}
