import {
  type Arguments,
  type Constructor,
  Get,
  intrinsic,
  IsRegExp,
  type ObjectValue,
  RegExpAlloc,
  RegExpInitialize,
  RegExpObject,
  type Value,
} from '../../spec/index.ts';

/** @spec sec-regexp-pattern-flags */
export function RegExp_constructor(
  [patternOrRegexp, flags]: Arguments,
  _thisValue: Value,
  newTarget: Constructor | undefined,
): Value {
  // 1.
  const patternIsRegExp = IsRegExp(patternOrRegexp);
  // 2.
  if (newTarget === undefined) {
    // 2.a.
    newTarget = intrinsic<Constructor>('%RegExp%');
    // 2.b.
    if (patternIsRegExp && flags === undefined) {
      // 2.b.i.
      const patternCtor = Get(patternOrRegexp as ObjectValue, 'constructor');
      // 2.b.ii. called as a function, it makes no copy
      if (newTarget === patternCtor) return patternOrRegexp;
    }
  } else {
    // 3-3.
  }
  let patternSource: Value;
  // 4.
  if (patternOrRegexp instanceof RegExpObject) {
    // 4.a.
    patternSource = patternOrRegexp.originalSource;
    // 4.b.
    if (flags === undefined) flags = patternOrRegexp.originalFlags;
  }
  // 5.
  else if (patternIsRegExp) {
    // 5.a.
    patternSource = Get(patternOrRegexp as ObjectValue, 'source');
    // 5.b.
    if (flags === undefined) {
      // 5.b.i.
      flags = Get(patternOrRegexp as ObjectValue, 'flags');
    }
  } else {
    // 6-6.
    patternSource = patternOrRegexp;
  }
  // 7.
  const obj = RegExpAlloc(newTarget);
  // 8.
  return RegExpInitialize(obj, patternSource, flags);
}

/** @spec sec-get-regexp-%symbol.species% */
export function get_RegExp_species(_args: Arguments, thisValue: Value): Value {
  // 1.
  return thisValue;
}
