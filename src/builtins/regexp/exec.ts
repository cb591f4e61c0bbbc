import {
  type Arguments,
  ArrayCreate,
  Call,
  CodePointAt,
  CreateDataPropertyOrThrow,
  createIndex,
  describe,
  fastPaths,
  Get,
  HostSet,
  IsCallable,
  isObject,
  type ObjectValue,
  OrdinaryObjectCreate,
  type PatternMatch,
  RegExpObject,
  RequireInternalSlot,
  Set,
  splitsSurrogatePair,
  throwTypeError,
  ToLength,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { plainMatchArray } from './fast-paths.ts';
import { hasUnicodeFlag } from './flags.ts';
import { captureOf, GetMatchString, MakeMatchIndicesIndexPairArray, type MatchRecord } from './match-records.ts';

/**
 * @spec sec-regexp.prototype.exec
 * @shortcut builtins/regexp/fast-paths.ts
 */
export function RegExp_prototype_exec([string]: Arguments, regexp: Value): Value {
  // 1-2.
  RequireInternalSlot(regexp, RegExpObject, 'a RegExp');
  // 3.
  string = ToString(string);
  // 4.
  return RegExpBuiltinExec(regexp, string);
}

/**
 * @spec sec-regexpexec
 * @shortcut builtins/regexp/fast-paths.ts
 */
export function RegExpExec(regexp: ObjectValue, string: string): ObjectValue | null {
  // 1. the object's own exec, or a subclass's, is used if there is one
  const exec = Get(regexp, 'exec');
  // 2.
  if (IsCallable(exec)) {
    // 2.a.
    const result = Call(exec, regexp, [string]);
    // 2.b.
    if (!isObject(result) && result !== null)
      throwTypeError(`exec must return an object or null, not ${describe(result)}`);
    // 2.c.
    return result;
  }
  // 3.
  RequireInternalSlot(regexp, RegExpObject, 'a RegExp, or an object with an exec method');
  // 4.
  return RegExpBuiltinExec(regexp, string);
}

/**
 * The matcher reads the string itself and counts in code units, so no index needs converting.
 * @spec sec-regexpbuiltinexec
 * @covers sec-getstringindex
 * @shortcut builtins/regexp/exec.ts
 * @shortcut builtins/regexp/fast-paths.ts
 */
export function RegExpBuiltinExec(regexp: RegExpObject, string: string): ObjectValue | null {
  // 1.
  const length = string.length;
  // 2. converted even where it is then ignored
  let lastIndex = ToLength(Get(regexp, 'lastIndex'));
  // 3.
  const flags = regexp.originalFlags;
  // 4.
  const global = flags.includes('g');
  // 5.
  const sticky = flags.includes('y');
  // 6.
  const hasIndices = flags.includes('d');
  // 7.
  if (!global && !sticky) lastIndex = 0;
  // 8.
  const { regexpMatcher: matcher, regexpRecord, groupNames: definedNames } = regexp.compiled;
  // 9.
  const fullUnicode = hasUnicodeFlag(flags);
  // 10-12.
  let result: PatternMatch | undefined;
  if (fastPaths && !sticky && !(fullUnicode && splitsSurrogatePair(string, lastIndex))) {
    result = matcher.search(string, lastIndex);
    lastIndex = result === undefined ? length + 1 : result.startIndex;
  }
  // 13.
  while (result === undefined) {
    // 13.a.
    if (lastIndex > length) {
      // 13.a.i.
      if (global || sticky) {
        // 13.a.i.1.
        Set(regexp, 'lastIndex', 0, true);
      }
      // 13.a.ii.
      return null;
    }
    // 13.b. within a surrogate pair, matching starts at the pair
    const inputIndex = fullUnicode && splitsSurrogatePair(string, lastIndex) ? lastIndex - 1 : lastIndex;
    // 13.c.
    result = matcher.matchAt(string, inputIndex);
    // 13.d.
    if (result === undefined) {
      // 13.d.i.
      if (sticky) {
        // 13.d.i.1.
        Set(regexp, 'lastIndex', 0, true);
        // 13.d.i.2.
        return null;
      }
      // 13.d.ii.
      lastIndex = AdvanceStringIndex(string, lastIndex, fullUnicode);
    } else {
      // 13.e-e.
    }
  }
  // 14-15.
  const endIndex = result.endIndex;
  // An empty match at a pair that lastIndex splits would end before it starts, which the spec asserts cannot be.
  lastIndex = Math.min(lastIndex, endIndex);
  // 16.
  if (global || sticky) {
    // 16.a.
    Set(regexp, 'lastIndex', endIndex, true);
  }
  if (fastPaths && !hasIndices && definedNames === undefined) return plainMatchArray(string, lastIndex, result);
  // 17-19.
  const { capturingGroupsCount } = regexpRecord;
  // 20-21.
  const array = ArrayCreate(capturingGroupsCount + 1);
  // 22.
  CreateDataPropertyOrThrow(array, 'index', lastIndex);
  // 23.
  CreateDataPropertyOrThrow(array, 'input', string);
  // 24.
  const match: MatchRecord = { startIndex: lastIndex, endIndex };
  // 25-27.
  const indices: (MatchRecord | undefined)[] = [match];
  const groupNames: (string | undefined)[] = [];
  // 28.
  const matchedSubstring = GetMatchString(string, match);
  // 29.
  createIndex(array, 0, matchedSubstring);
  // 30-31.
  const hasGroups = definedNames !== undefined;
  const groups = hasGroups ? OrdinaryObjectCreate(null) : undefined;
  // 32.
  CreateDataPropertyOrThrow(array, 'groups', groups);
  // 33.
  const matchedGroupNames = new HostSet<string>();
  // 34.
  for (let i = 1; i <= capturingGroupsCount; i++) {
    // 34.a.
    const capture = captureOf(result, i);
    // 34.b-c.
    const capturedValue = capture && GetMatchString(string, capture);
    indices.push(capture);
    // 34.d.
    createIndex(array, i, capturedValue);
    const groupName = definedNames?.[i - 1];
    // 34.e.
    if (groups !== undefined && groupName !== undefined) {
      // 34.e.i-ii. of groups that share a name, the one that took part gives its value
      if (matchedGroupNames.has(groupName)) groupNames.push(undefined);
      else {
        // 34.e.iii.
        // 34.e.iii.1.
        if (capturedValue !== undefined) matchedGroupNames.add(groupName);
        // 34.e.iii.2-3.
        CreateDataPropertyOrThrow(groups, groupName, capturedValue);
        // 34.e.iii.4.
        groupNames.push(groupName);
      }
    } else {
      // 34.f-f.
      groupNames.push(undefined);
    }
  }
  // 35.
  if (hasIndices) {
    // 35.a.
    const indicesArray = MakeMatchIndicesIndexPairArray(string, indices, groupNames, hasGroups);
    // 35.b.
    CreateDataPropertyOrThrow(array, 'indices', indicesArray);
  }
  // 36.
  return array;
}

/**
 * @spec sec-advancestringindex
 * @shortcut builtins/regexp/fast-paths.ts
 */
export function AdvanceStringIndex(string: string, index: number, unicode: boolean): number {
  // 1. ToLength has bounded the index
  // 2.
  if (!unicode) return index + 1;
  // 3.
  const length = string.length;
  // 4.
  if (index + 1 >= length) return index + 1;
  // 5.
  const codePoint = CodePointAt(string, index);
  // 6.
  return index + codePoint.codeUnitCount;
}
