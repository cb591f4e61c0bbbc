/** Shortcuts for a RegExp that no program has tampered with. They use the matcher without making match arrays. */

import {
  append,
  BuiltinFunction,
  type BuiltinSteps,
  Call,
  CreateArrayFromList,
  type DataProperty,
  type FunctionObject,
  Get,
  HasEitherUnicodeFlag,
  intrinsic,
  type ObjectValue,
  type PatternMatch,
  RegExpObject,
  Set,
  splitsSurrogatePair,
  ToLength,
  ToString,
  UNSET_REGISTER,
  type Value,
} from '../../spec/index.ts';
import { GetSubstitution } from '../string/get-substitution.ts';
import { AdvanceStringIndex, RegExp_prototype_exec } from './exec.ts';
import { FLAG_GETTERS } from './flags.ts';
import { GetMatchString } from './match-records.ts';

/** The prototype from which all its properties but lastIndex come, if that is this realm's RegExp.prototype. */
function intrinsicPrototypeOf(regexp: Value): ObjectValue | undefined {
  const isPlain =
    regexp instanceof RegExpObject && regexp.shape.size === 1 && regexp.prototype === intrinsic('%RegExp.prototype%');
  return isPlain ? (regexp.prototype as ObjectValue) : undefined;
}

function isBuiltin(func: Value, steps: BuiltinSteps): boolean {
  return func instanceof BuiltinFunction && func.steps === steps;
}

/** Whether `flags`, and the properties that it reads, have their built-in getters. */
export function hasBuiltinFlags(regexp: Value): regexp is RegExpObject {
  const prototype = intrinsicPrototypeOf(regexp);
  if (prototype === undefined) return false;
  for (const [name, steps] of FLAG_GETTERS) {
    const property = prototype.ownProperty(name);
    if (property === undefined || property.writable !== undefined || !isBuiltin(property.getter, steps)) return false;
  }
  return true;
}

/** Whether RegExpExec would run no guest code, would not throw, and would start at the start of a character. */
export function execIsUnobservable(regexp: Value, string: string): regexp is RegExpObject {
  const exec = intrinsicPrototypeOf(regexp)?.ownProperty('exec');
  if (exec?.writable === undefined || !isBuiltin(exec.value, RegExp_prototype_exec)) return false;
  const { value: lastIndex, writable } = (regexp as RegExpObject).ownProperty('lastIndex') as DataProperty;
  return writable && typeof lastIndex === 'number' && !splitsSurrogatePair(string, ToLength(lastIndex));
}

export function isUnmodified(regexp: Value, string: string): regexp is RegExpObject {
  return execIsUnobservable(regexp, string) && hasBuiltinFlags(regexp);
}

function matchFrom({ compiled, originalFlags }: RegExpObject, string: string, index: number): PatternMatch | undefined {
  if (index > string.length) return undefined;
  const matcher = compiled.regexpMatcher;
  return originalFlags.includes('y') ? matcher.matchAt(string, index) : matcher.search(string, index);
}

/** The match that exec would find, with its effect on lastIndex. */
export function nextMatch(regexp: RegExpObject, string: string): PatternMatch | undefined {
  const flags = regexp.originalFlags;
  if (!flags.includes('g') && !flags.includes('y')) return regexp.compiled.regexpMatcher.search(string, 0);
  const match = matchFrom(regexp, string, ToLength(Get(regexp, 'lastIndex')));
  Set(regexp, 'lastIndex', match?.endIndex ?? 0, true);
  return match;
}

/** Every match of a global RegExp, or the next match of any other. */
function allMatches(regexp: RegExpObject, string: string): PatternMatch[] {
  if (!regexp.originalFlags.includes('g')) {
    const match = nextMatch(regexp, string);
    return match === undefined ? [] : [match];
  }
  Set(regexp, 'lastIndex', 0, true);
  const fullUnicode = HasEitherUnicodeFlag(regexp.compiled.regexpRecord);
  const matches: PatternMatch[] = [];
  let match = matchFrom(regexp, string, 0);
  while (match !== undefined) {
    append(matches, match);
    const { startIndex, endIndex } = match;
    match = matchFrom(
      regexp,
      string,
      endIndex > startIndex ? endIndex : AdvanceStringIndex(string, endIndex, fullUnicode),
    );
  }
  return matches;
}

function appendCaptures<Element>(
  list: (Element | string | undefined)[],
  string: string,
  { captures }: PatternMatch,
): (Element | string | undefined)[] {
  for (let at = 0; at < captures.length; at += 2) {
    list.push(captures[at] === UNSET_REGISTER ? undefined : string.slice(captures[at], captures[at + 1]));
  }
  return list;
}

/** What exec returns where there are no named groups and no d flag. */
export function plainMatchArray(string: string, index: number, match: PatternMatch): ObjectValue {
  const array = CreateArrayFromList(appendCaptures<string>([string.slice(index, match.endIndex)], string, match));
  array.storeProperty('index', { value: index, writable: true, enumerable: true, configurable: true });
  array.storeProperty('input', { value: string, writable: true, enumerable: true, configurable: true });
  array.storeProperty('groups', { value: undefined, writable: true, enumerable: true, configurable: true });
  return array;
}

/** For a global RegExp. */
export function matchDirectly(regexp: RegExpObject, string: string): ObjectValue | null {
  const matches = allMatches(regexp, string);
  return matches.length === 0 ? null : CreateArrayFromList(matches.map((match) => GetMatchString(string, match)));
}

/** For a pattern without named groups. */
export function replaceDirectly(regexp: RegExpObject, string: string, replacer: FunctionObject | string): string {
  const isLiteral = typeof replacer === 'string' && !replacer.includes('$');
  let result = '';
  let position = 0;
  for (const match of allMatches(regexp, string)) {
    result +=
      string.slice(position, match.startIndex) + (isLiteral ? replacer : replacementOf(match, string, replacer));
    position = match.endIndex;
  }
  return result + string.slice(position);
}

function replacementOf(match: PatternMatch, string: string, replacer: FunctionObject | string): string {
  const matched = GetMatchString(string, match);
  if (typeof replacer === 'string') {
    const captures = appendCaptures<string>([], string, match);
    return GetSubstitution(matched, string, match.startIndex, captures, undefined, replacer);
  }
  const replacerArgs = appendCaptures<Value>([matched], string, match);
  replacerArgs.push(match.startIndex, string);
  return ToString(Call(replacer, undefined, replacerArgs));
}

/** For a string that is not empty, and a splitter that no program can reach. */
export function splitDirectly({ compiled }: RegExpObject, string: string, limit: number): ObjectValue {
  const fullUnicode = HasEitherUnicodeFlag(compiled.regexpRecord);
  const pieces: Value[] = [];
  let pieceStart = 0;
  let searchIndex = 0;
  while (pieces.length < limit) {
    const match = compiled.regexpMatcher.search(string, searchIndex);
    if (match === undefined || match.startIndex === string.length) break;
    if (match.endIndex === pieceStart) searchIndex = AdvanceStringIndex(string, searchIndex, fullUnicode);
    else {
      append(pieces, string.slice(pieceStart, match.startIndex));
      appendCaptures(pieces, string, match);
      pieceStart = searchIndex = match.endIndex;
    }
  }
  append(pieces, string.slice(pieceStart));
  return CreateArrayFromList(pieces.slice(0, limit));
}
