import {
  type Arguments,
  fastPaths,
  Get,
  intrinsic,
  RegExpInitialize,
  RegExpObject,
  RequireInternalSlot,
  requireObject,
  throwTypeError,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { EscapeRegExpPattern } from './escape.ts';
import { RegExpExec } from './exec.ts';
import { execIsUnobservable, nextMatch } from './fast-paths.ts';
import { THIS_REGEXP, throwNotRegExp } from './this-regexp.ts';

/** @spec sec-get-regexp.prototype.source */
export function get_RegExp_prototype_source(_args: Arguments, thisValue: Value): Value {
  // 1.
  const regexp = thisValue;
  // 2.
  requireObject(regexp, THIS_REGEXP);
  // 3.
  if (!(regexp instanceof RegExpObject)) {
    // 3.a.
    if (regexp === intrinsic('%RegExp.prototype%')) return '(?:)';
    // 3.b.
    throwNotRegExp(regexp);
  }
  // 4-5.
  const source = regexp.originalSource;
  // 6.
  const flags = regexp.originalFlags;
  // 7.
  return EscapeRegExpPattern(source, flags);
}

/**
 * @spec sec-regexp.prototype.test
 * @shortcut builtins/regexp/fast-paths.ts
 */
export function RegExp_prototype_test([string]: Arguments, thisValue: Value): Value {
  // 1.
  const regexp = thisValue;
  // 2.
  requireObject(regexp, THIS_REGEXP);
  // 3.
  string = ToString(string);
  if (fastPaths && execIsUnobservable(regexp, string)) return nextMatch(regexp, string) !== undefined;
  // 4.
  const match = RegExpExec(regexp, string);
  // 5-6.
  return match !== null;
}

/** @spec sec-regexp.prototype.tostring */
export function RegExp_prototype_toString(_args: Arguments, thisValue: Value): Value {
  // 1.
  const regexp = thisValue;
  // 2.
  requireObject(regexp, THIS_REGEXP);
  // 3.
  const pattern = ToString(Get(regexp, 'source'));
  // 4.
  const flags = ToString(Get(regexp, 'flags'));
  // 5-6.
  return `/${pattern}/${flags}`;
}

/** @spec sec-regexp.prototype.compile */
export function RegExp_prototype_compile([pattern, flags]: Arguments, obj: Value): Value {
  // 1-2.
  RequireInternalSlot(obj, RegExpObject, 'a RegExp');
  // 3.
  if (pattern instanceof RegExpObject) {
    // 3.a.
    if (flags !== undefined) throwTypeError('compile takes no flags when the pattern is a RegExp');
    // 3.b.
    flags = pattern.originalFlags;
    // 3.c.
    pattern = pattern.originalSource;
  }
  // 4.
  return RegExpInitialize(obj, pattern, flags);
}
