import {
  type Arguments,
  Call,
  clamp,
  fastPaths,
  type FunctionObject,
  Get,
  getIndex,
  IsCallable,
  LengthOfArrayLike,
  type ObjectValue,
  requireObject,
  Set,
  ToIntegerOrInfinity,
  ToLength,
  ToObject,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { GetSubstitution } from '../string/get-substitution.ts';
import { AdvanceStringIndex, RegExpExec } from './exec.ts';
import { isUnmodified, replaceDirectly } from './fast-paths.ts';
import { hasUnicodeFlag } from './flags.ts';
import { THIS_REGEXP } from './this-regexp.ts';

/**
 * @spec sec-regexp.prototype-%symbol.replace%
 * @shortcut builtins/regexp/fast-paths.ts
 */
export function RegExp_prototype_replace([string, replaceValue]: Arguments, thisValue: Value): Value {
  // 1.
  const regexp = thisValue;
  // 2.
  requireObject(regexp, THIS_REGEXP);
  // 3.
  string = ToString(string);
  // 4.
  const stringLength = string.length;
  // 5.
  const functionalReplace = IsCallable(replaceValue);
  let replacer = replaceValue as FunctionObject | string;
  // 6.
  if (!functionalReplace) {
    // 6.a.
    replacer = ToString(replaceValue);
  }
  if (fastPaths && isUnmodified(regexp, string) && regexp.compiled.groupNames === undefined) {
    return replaceDirectly(regexp, string, replacer);
  }
  // 7.
  const flags = ToString(Get(regexp, 'flags'));
  // 8.
  const global = flags.includes('g');
  // 9.
  if (global) {
    // 9.a.
    Set(regexp, 'lastIndex', 0, true);
  }
  // 10.
  const results: ObjectValue[] = [];
  // 11.
  let done = false;
  // 12. all matches are found before any is replaced
  while (!done) {
    // 12.a.
    const result = RegExpExec(regexp, string);
    // 12.b.
    if (result === null) {
      // 12.b.i.
      done = true;
    } else {
      // 12.c.
      // 12.c.i.
      results.push(result);
      // 12.c.ii.
      if (!global) {
        // 12.c.ii.1.
        done = true;
      } else {
        // 12.c.iii.
        // 12.c.iii.1.
        const matchString = ToString(getIndex(result, 0));
        // 12.c.iii.2. an empty match would be found again for ever
        if (matchString === '') {
          // 12.c.iii.2.a.
          const thisIndex = ToLength(Get(regexp, 'lastIndex'));
          // 12.c.iii.2.b-c.
          const nextIndex = AdvanceStringIndex(string, thisIndex, hasUnicodeFlag(flags));
          // 12.c.iii.2.d.
          Set(regexp, 'lastIndex', nextIndex, true);
        }
      }
    }
  }
  // 13.
  let accumulatedResult = '';
  // 14.
  let nextSourcePosition = 0;
  // 15.
  for (const result of results) {
    // 15.a.
    const resultLength = LengthOfArrayLike(result);
    // 15.b.
    const capturesCount = Math.max(resultLength - 1, 0);
    // 15.c-d.
    const matched = ToString(getIndex(result, 0));
    // 15.e-f.
    const position = clamp(ToIntegerOrInfinity(Get(result, 'index')), 0, stringLength);
    // 15.g.
    const captures: (string | undefined)[] = [];
    // 15.h.
    let captureNumber = 1;
    // 15.i.
    while (captureNumber <= capturesCount) {
      // 15.i.i.
      let capture = getIndex(result, captureNumber);
      // 15.i.ii.
      if (capture !== undefined) {
        // 15.i.ii.1.
        capture = ToString(capture);
      }
      // 15.i.iii-iv.
      captures.push(capture);
      // 15.i.v.
      captureNumber++;
    }
    // 15.j.
    const namedCaptures = Get(result, 'groups');
    let replacementString: string;
    // 15.k.
    if (typeof replacer !== 'string') {
      // 15.k.i.
      const replacerArgs: Value[] = [matched, ...captures, position, string];
      // 15.k.ii-ii.
      if (namedCaptures !== undefined) replacerArgs.push(namedCaptures);
      // 15.k.iii.
      const replacementValue = Call(replacer, undefined, replacerArgs);
      // 15.k.iv.
      replacementString = ToString(replacementValue);
    } else {
      // 15.l.
      let groups;
      // 15.l.i.
      if (namedCaptures !== undefined) {
        // 15.l.i.1.
        groups = ToObject(namedCaptures);
      }
      // 15.l.ii.
      replacementString = GetSubstitution(matched, string, position, captures, groups, replacer);
    }
    // 15.m. a match that overlaps the one before is dropped
    if (position >= nextSourcePosition) {
      // 15.m.i-ii.
      accumulatedResult += string.slice(nextSourcePosition, position) + replacementString;
      // 15.m.iii.
      nextSourcePosition = position + matched.length;
    }
  }
  // 16-17.
  return accumulatedResult + string.slice(nextSourcePosition);
}
