import {
  type Arguments,
  type BuiltinSteps,
  fastPaths,
  Get,
  intrinsic,
  RegExpObject,
  requireObject,
  ToBoolean,
  type Value,
} from '../../spec/index.ts';
import { hasBuiltinFlags } from './fast-paths.ts';
import { THIS_REGEXP, throwNotRegExp } from './this-regexp.ts';

/** Whether the flags say that characters are code points. */
export function hasUnicodeFlag(flags: string): boolean {
  return flags.includes('u') || flags.includes('v');
}

/**
 * @spec sec-get-regexp.prototype.flags
 * @shortcut builtins/regexp/fast-paths.ts
 */
export function get_RegExp_prototype_flags(_args: Arguments, thisValue: Value): Value {
  if (fastPaths && hasBuiltinFlags(thisValue)) return inStandardOrder(thisValue.originalFlags);
  // 1.
  const regexp = thisValue;
  // 2.
  requireObject(regexp, THIS_REGEXP);
  // 3.
  let codeUnits = '';
  // 4-5.
  if (ToBoolean(Get(regexp, 'hasIndices'))) codeUnits += 'd';
  // 6-7.
  if (ToBoolean(Get(regexp, 'global'))) codeUnits += 'g';
  // 8-9.
  if (ToBoolean(Get(regexp, 'ignoreCase'))) codeUnits += 'i';
  // 10-11.
  if (ToBoolean(Get(regexp, 'multiline'))) codeUnits += 'm';
  // 12-13.
  if (ToBoolean(Get(regexp, 'dotAll'))) codeUnits += 's';
  // 14-15.
  if (ToBoolean(Get(regexp, 'unicode'))) codeUnits += 'u';
  // 16-17.
  if (ToBoolean(Get(regexp, 'unicodeSets'))) codeUnits += 'v';
  // 18-19.
  if (ToBoolean(Get(regexp, 'sticky'))) codeUnits += 'y';
  // 20.
  return codeUnits;
}

function inStandardOrder(flags: string): string {
  return flags.length < 2 ? flags : [...flags].sort().join('');
}

/**
 * @spec sec-regexphasflag
 * @shortcut builtins/regexp/fast-paths.ts
 */
function RegExpHasFlag(regexp: Value, codeUnit: string): boolean | undefined {
  // 1.
  requireObject(regexp, THIS_REGEXP);
  // 2.
  if (!(regexp instanceof RegExpObject)) {
    // 2.a. the prototype is no RegExp, yet its getters do not throw on it
    if (regexp === intrinsic('%RegExp.prototype%')) return undefined;
    // 2.b.
    throwNotRegExp(regexp);
  }
  // 3.
  const flags = regexp.originalFlags;
  // 4-5.
  return flags.includes(codeUnit);
}

/**
 * @spec sec-get-regexp.prototype.hasIndices
 * @shortcut builtins/regexp/fast-paths.ts
 */
function get_RegExp_prototype_hasIndices(_args: Arguments, regexp: Value): Value {
  // 1-3.
  return RegExpHasFlag(regexp, 'd');
}

/**
 * @spec sec-get-regexp.prototype.global
 * @shortcut builtins/regexp/fast-paths.ts
 */
function get_RegExp_prototype_global(_args: Arguments, regexp: Value): Value {
  // 1-3.
  return RegExpHasFlag(regexp, 'g');
}

/**
 * @spec sec-get-regexp.prototype.ignorecase
 * @shortcut builtins/regexp/fast-paths.ts
 */
function get_RegExp_prototype_ignoreCase(_args: Arguments, regexp: Value): Value {
  // 1-3.
  return RegExpHasFlag(regexp, 'i');
}

/**
 * @spec sec-get-regexp.prototype.multiline
 * @shortcut builtins/regexp/fast-paths.ts
 */
function get_RegExp_prototype_multiline(_args: Arguments, regexp: Value): Value {
  // 1-3.
  return RegExpHasFlag(regexp, 'm');
}

/**
 * @spec sec-get-regexp.prototype.dotAll
 * @shortcut builtins/regexp/fast-paths.ts
 */
function get_RegExp_prototype_dotAll(_args: Arguments, regexp: Value): Value {
  // 1-3.
  return RegExpHasFlag(regexp, 's');
}

/**
 * @spec sec-get-regexp.prototype.unicode
 * @shortcut builtins/regexp/fast-paths.ts
 */
function get_RegExp_prototype_unicode(_args: Arguments, regexp: Value): Value {
  // 1-3.
  return RegExpHasFlag(regexp, 'u');
}

/**
 * @spec sec-get-regexp.prototype.unicodesets
 * @shortcut builtins/regexp/fast-paths.ts
 */
function get_RegExp_prototype_unicodeSets(_args: Arguments, regexp: Value): Value {
  // 1-3.
  return RegExpHasFlag(regexp, 'v');
}

/**
 * @spec sec-get-regexp.prototype.sticky
 * @shortcut builtins/regexp/fast-paths.ts
 */
function get_RegExp_prototype_sticky(_args: Arguments, regexp: Value): Value {
  // 1-3.
  return RegExpHasFlag(regexp, 'y');
}

export const FLAG_GETTERS: readonly (readonly [name: string, getter: BuiltinSteps])[] = [
  ['flags', get_RegExp_prototype_flags],
  ['hasIndices', get_RegExp_prototype_hasIndices],
  ['global', get_RegExp_prototype_global],
  ['ignoreCase', get_RegExp_prototype_ignoreCase],
  ['multiline', get_RegExp_prototype_multiline],
  ['dotAll', get_RegExp_prototype_dotAll],
  ['unicode', get_RegExp_prototype_unicode],
  ['unicodeSets', get_RegExp_prototype_unicodeSets],
  ['sticky', get_RegExp_prototype_sticky],
];
