import {
  activeFunctionName,
  type Arguments,
  type Constructor,
  describe,
  fastPaths,
  Get,
  getIndex,
  GetPrototypeFromConstructor,
  LengthOfArrayLike,
  StringCreate,
  StringObject,
  SymbolDescriptiveString,
  throwRangeError,
  throwTypeError,
  ToNumber,
  ToObject,
  ToString,
  ToUint16,
  UTF16EncodeCodePoint,
  type Value,
} from '../../spec/index.ts';

/** @spec sec-string-constructor-string-value */
export function String_constructor(args: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  const [value] = args;
  let string;
  // 1.
  if (args.length === 0) {
    // 1.a.
    string = '';
  } else {
    // 2.
    // 2.a. the one conversion that accepts a symbol
    if (newTarget === undefined && typeof value === 'symbol') return SymbolDescriptiveString(value);
    // 2.b.
    string = ToString(value);
  }
  // 3.
  if (newTarget === undefined) return string;
  // 4.
  return StringCreate(string, GetPrototypeFromConstructor(newTarget, '%String.prototype%'));
}

/** @spec sec-string.fromcharcode */
export function String_fromCharCode(codeUnits: Arguments): Value {
  // 1.
  let result = '';
  // 2.
  for (const next of codeUnits) {
    // 2.a.
    const nextCU = String.fromCharCode(ToUint16(next));
    // 2.b.
    result += nextCU;
  }
  // 3.
  return result;
}

/** As many arguments as the host's stack surely has room for. */
const MAX_HOST_ARGUMENTS = 2 ** 14;

/** Whether they can be handed to the host as they are, to make a flat string at one go. */
function arePlainCodePoints(values: Arguments): values is number[] {
  const isCodePoint = (value: Value): boolean =>
    typeof value === 'number' && value >>> 0 === value && value <= 0x10ffff;
  return values.length <= MAX_HOST_ARGUMENTS && values.every(isCodePoint);
}

/**
 * @spec sec-string.fromcodepoint
 * @shortcut builtins/string/constructor.ts
 */
export function String_fromCodePoint(codePoints: Arguments): Value {
  if (fastPaths && arePlainCodePoints(codePoints)) return String.fromCodePoint.apply(null, codePoints);
  // 1.
  let result = '';
  // 2.
  for (const next of codePoints) {
    // 2.a.
    const nextCP = ToNumber(next);
    // 2.b.
    if (!Number.isInteger(nextCP)) throwRangeError(`a code point must be an integer, not ${nextCP}`);
    // 2.c.
    if (nextCP < 0 || nextCP > 0x10ffff) throwRangeError(`a code point must lie between 0 and 0x10FFFF, not ${nextCP}`);
    // 2.d.
    result += UTF16EncodeCodePoint(nextCP);
  }
  // 3-4.
  return result;
}

/** @spec sec-string.raw */
export function String_raw([template, ...substitutions]: Arguments): Value {
  // 1.
  const substitutionCount = substitutions.length;
  // 2.
  const cooked = ToObject(template);
  // 3.
  const literals = ToObject(Get(cooked, 'raw'));
  // 4.
  const literalCount = LengthOfArrayLike(literals);
  // 5.
  if (literalCount <= 0) return '';
  // 6.
  let result = '';
  // 7.
  let nextIndex = 0;
  // 8.
  for (;;) {
    // 8.a.
    const nextLiteralValue = getIndex(literals, nextIndex);
    // 8.b-c.
    result += ToString(nextLiteralValue);
    // 8.d. surplus substitutions are ignored
    if (nextIndex + 1 === literalCount) return result;
    // 8.e.
    if (nextIndex < substitutionCount) {
      // 8.e.i-iii.
      result += ToString(substitutions[nextIndex]);
    }
    // 8.f.
    nextIndex++;
  }
}

/** @spec sec-string.prototype.tostring */
export function String_prototype_toString(_args: Arguments, thisValue: Value): Value {
  // 1.
  return ThisStringValue(thisValue);
}

/** @spec sec-string.prototype.valueof */
export function String_prototype_valueOf(_args: Arguments, thisValue: Value): Value {
  // 1.
  return ThisStringValue(thisValue);
}

/** @spec sec-thisstringvalue */
function ThisStringValue(arg: Value): string {
  // 1.
  if (typeof arg === 'string') return arg;
  // 2.
  if (arg instanceof StringObject) {
    // 2.a-c.
    return arg.stringData;
  }
  // 3.
  throwTypeError(`${activeFunctionName()} needs a String, not ${describe(arg)}`);
}
