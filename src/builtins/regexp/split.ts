import {
  type Arguments,
  ArrayCreate,
  Construct,
  createIndex,
  fastPaths,
  Get,
  getIndex,
  intrinsic,
  LengthOfArrayLike,
  MAX_ARRAY_LENGTH,
  requireObject,
  Set,
  SpeciesConstructor,
  ToLength,
  ToString,
  ToUint32,
  type Value,
} from '../../spec/index.ts';
import { AdvanceStringIndex, RegExpExec } from './exec.ts';
import { execIsUnobservable, splitDirectly } from './fast-paths.ts';
import { hasUnicodeFlag } from './flags.ts';
import { THIS_REGEXP } from './this-regexp.ts';

/**
 * @spec sec-regexp.prototype-%symbol.split%
 * @shortcut builtins/regexp/fast-paths.ts
 */
export function RegExp_prototype_split([string, limit]: Arguments, thisValue: Value): Value {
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
  // 6-7.
  const unicodeMatching = hasUnicodeFlag(flags);
  // 8-9.
  const newFlags = flags.includes('y') ? flags : `${flags}y`;
  // 10. a sticky copy is tried at one index after another
  const splitter = Construct(speciesCtor, [regexp, newFlags]);
  // 11.
  const array = ArrayCreate(0);
  // 12.
  let lengthA = 0;
  // 13.
  const lim = limit === undefined ? MAX_ARRAY_LENGTH : ToUint32(limit);
  // 14.
  if (lim === 0) return array;
  // 15.
  if (string === '') {
    // 15.a.
    const matchResult = RegExpExec(splitter, string);
    // 15.b.
    if (matchResult !== null) return array;
    // 15.c.
    createIndex(array, 0, string);
    // 15.d.
    return array;
  }
  if (fastPaths && speciesCtor === intrinsic('%RegExp%') && execIsUnobservable(splitter, string)) {
    return splitDirectly(splitter, string, lim);
  }
  // 16.
  const size = string.length;
  // 17.
  let lastMatchEnd = 0;
  // 18.
  let searchIndex = lastMatchEnd;
  // 19.
  while (searchIndex < size) {
    // 19.a.
    Set(splitter, 'lastIndex', searchIndex, true);
    // 19.b.
    const matchResult = RegExpExec(splitter, string);
    // 19.c.
    if (matchResult === null) {
      // 19.c.i.
      searchIndex = AdvanceStringIndex(string, searchIndex, unicodeMatching);
    } else {
      // 19.d.
      // 19.d.i-ii.
      const matchEnd = Math.min(ToLength(Get(splitter, 'lastIndex')), size);
      // 19.d.iii. an empty separator at the start of a piece splits nothing
      if (matchEnd === lastMatchEnd) {
        // 19.d.iii.1.
        searchIndex = AdvanceStringIndex(string, searchIndex, unicodeMatching);
      } else {
        // 19.d.iv.
        // 19.d.iv.1-3.
        createIndex(array, lengthA++, string.slice(lastMatchEnd, searchIndex));
        // 19.d.iv.4.
        if (lengthA === lim) return array;
        // 19.d.iv.5.
        lastMatchEnd = matchEnd;
        // 19.d.iv.6-7.
        const numberOfCaptures = Math.max(LengthOfArrayLike(matchResult) - 1, 0);
        // 19.d.iv.8.
        let captureIndex = 1;
        // 19.d.iv.9. the separator's captures join the pieces
        while (captureIndex <= numberOfCaptures) {
          // 19.d.iv.9.a.
          const nextCapture = getIndex(matchResult, captureIndex);
          // 19.d.iv.9.b-d.
          createIndex(array, lengthA++, nextCapture);
          captureIndex++;
          // 19.d.iv.9.e.
          if (lengthA === lim) return array;
        }
        // 19.d.iv.10.
        searchIndex = lastMatchEnd;
      }
    }
  }
  // 20.
  const substring = string.slice(lastMatchEnd, size);
  // 21.
  createIndex(array, lengthA, substring);
  // 22.
  return array;
}
