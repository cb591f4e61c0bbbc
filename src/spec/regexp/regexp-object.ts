import {
  cachedPattern,
  cachePattern,
  type CompiledPattern,
  CompilePattern,
  CountLeftCapturingParensWithin,
  describe,
  fastPaths,
  Get,
  intrinsic,
  isObject,
  OrdinaryCreateFromConstructor,
  ParsePattern,
  Set,
  Symbols,
  throwSyntaxError,
  ToBoolean,
  ToString,
  type Value,
} from '../index.ts';
import { ObjectValue } from '../objects/object.ts';

/** An object with [[RegExpMatcher]]. */
export class RegExpObject extends ObjectValue {
  originalSource = '';
  originalFlags = '';
  /** [[RegExpRecord]] and [[RegExpMatcher]]. RegExpInitialize sets them before any program can see the object. */
  compiled: CompiledPattern = undefined as never;
}

/** @spec sec-isregexp */
export function IsRegExp(arg: Value): boolean {
  // 1.
  if (!isObject(arg)) return false;
  // 2.
  const matcher = Get(arg, Symbols.match);
  // 3. any object can claim to be a RegExp, and a RegExp can deny it
  if (matcher !== undefined) return ToBoolean(matcher);
  // 4.
  if (arg instanceof RegExpObject) return true;
  // 5.
  return false;
}

/** @spec sec-regexpcreate */
export function RegExpCreate(pattern: Value, flags: string | undefined): RegExpObject {
  // 1.
  const obj = RegExpAlloc(intrinsic('%RegExp%'));
  // 2.
  return RegExpInitialize(obj, pattern, flags);
}

/** @spec sec-regexpalloc */
export function RegExpAlloc(newTarget: ObjectValue): RegExpObject {
  // 1.
  const obj = OrdinaryCreateFromConstructor(newTarget, '%RegExp.prototype%', RegExpObject);
  // 2.
  obj.storeProperty('lastIndex', { value: undefined, writable: true, enumerable: false, configurable: false });
  // 3.
  return obj;
}

/**
 * @spec sec-regexpinitialize
 * @shortcut spec/regexp/pattern-cache.ts
 */
export function RegExpInitialize(obj: RegExpObject, pattern: Value, flags: Value): RegExpObject {
  if (fastPaths && tryInitializeFromCache(obj, pattern, flags)) return obj;
  // 1. no pattern is the empty one, which matches everywhere
  if (pattern === undefined) pattern = '';
  // 2.
  else pattern = ToString(pattern);
  // 3.
  if (flags === undefined) flags = '';
  // 4.
  else flags = ToString(flags);
  // 5.
  const unknown = [...flags].find((flag) => !'dgimsuvy'.includes(flag));
  if (unknown !== undefined) throwSyntaxError(`${describe(unknown)} is not a flag of regular expressions`);
  // 6.
  const repeated = [...flags].find((flag, index, all) => all.indexOf(flag) < index);
  if (repeated !== undefined) throwSyntaxError(`the regular expression flag ${describe(repeated)} is given twice`);
  // 7-11.
  const [i, m, s, u, v] = [...'imsuv'].map((flag) => flags.includes(flag));
  // 12-14. with u or v the pattern is read as code points, and otherwise as code units
  const parseResult = ParsePattern(pattern, u, v);
  // 15.
  if (typeof parseResult === 'string')
    throwSyntaxError(`invalid regular expression /${pattern}/${flags}: ${parseResult}`);
  // 16-18.
  obj.originalSource = pattern;
  obj.originalFlags = flags;
  // 19.
  const capturingGroupsCount = CountLeftCapturingParensWithin(parseResult.node);
  // 20.
  const regexpRecord = { ignoreCase: i, multiline: m, dotAll: s, unicode: u, unicodeSets: v, capturingGroupsCount };
  // 21-22.
  const regexpMatcher = CompilePattern(parseResult.node, regexpRecord);
  obj.compiled = { regexpRecord, regexpMatcher, groupNames: parseResult.groupNames };
  if (fastPaths) cachePattern(pattern, flags, obj.compiled);
  // 23. where a global or sticky search will start
  Set(obj, 'lastIndex', 0, true);
  // 24.
  return obj;
}

/** False if it has done nothing. */
function tryInitializeFromCache(obj: RegExpObject, pattern: Value, flags: Value = ''): boolean {
  if (typeof pattern !== 'string' || typeof flags !== 'string') return false;
  const cached = cachedPattern(pattern, flags);
  if (cached === undefined) return false;
  obj.originalSource = pattern;
  obj.originalFlags = flags;
  obj.compiled = cached;
  Set(obj, 'lastIndex', 0, true);
  return true;
}
