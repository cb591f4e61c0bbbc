/** The methods of String.prototype that add to or take from the ends of the string. */

import {
  type Arguments,
  RequireObjectCoercible,
  throwRangeError,
  ToIntegerOrInfinity,
  ToLength,
  ToString,
  type Value,
  whiteSpaceAndLineTerminators,
} from '../../spec/index.ts';

type Placement = 'start' | 'end';

/** @spec sec-string.prototype.concat */
export function String_prototype_concat(args: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4.
  let result = string;
  // 5.
  for (const next of args) {
    // 5.a-b.
    result += ToString(next);
  }
  // 6.
  return result;
}

/** @spec sec-string.prototype.padend */
export function String_prototype_padEnd([maxLength, fillString]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  return StringPaddingBuiltinsImpl(thisValue, maxLength, fillString, 'end');
}

/** @spec sec-string.prototype.padstart */
export function String_prototype_padStart([maxLength, fillString]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  return StringPaddingBuiltinsImpl(thisValue, maxLength, fillString, 'start');
}

/** @spec sec-stringpaddingbuiltinsimpl */
function StringPaddingBuiltinsImpl(
  thisValue: Value,
  maxLength: Value,
  fillString: Value,
  placement: Placement,
): string {
  // 1.
  const string = ToString(thisValue);
  // 2.
  const intMaxLength = ToLength(maxLength);
  // 3.
  const stringLength = string.length;
  // 4.
  if (intMaxLength <= stringLength) return string;
  // 5.
  if (fillString === undefined) fillString = ' ';
  // 6.
  else fillString = ToString(fillString);
  // 7.
  return StringPad(string, intMaxLength, fillString, placement);
}

/** @spec sec-stringpad */
export function StringPad(string: string, maxLength: number, fillString: string, placement: Placement): string {
  // 1.
  const stringLength = string.length;
  // 2.
  if (maxLength <= stringLength) return string;
  // 3.
  if (fillString === '') return string;
  // 4.
  const fillLength = maxLength - stringLength;
  // 5.
  const truncatedStringFiller = ''.padEnd(fillLength, fillString);
  // 6.
  if (placement === 'start') return truncatedStringFiller + string;
  // 7.
  return string + truncatedStringFiller;
}

/** @spec sec-tozeropaddeddecimalstring */
export function ToZeroPaddedDecimalString(n: number, minLength: number): string {
  // 1.
  const string = String(n);
  // 2.
  return StringPad(string, minLength, '0', 'start');
}

/** @spec sec-string.prototype.repeat */
export function String_prototype_repeat([count]: Arguments, thisValue: Value): Value {
  // 1-2.
  RequireObjectCoercible(thisValue);
  // 3.
  const string = ToString(thisValue);
  // 4.
  const n = ToIntegerOrInfinity(count);
  // 5.
  if (n < 0 || n === Infinity) throwRangeError(`cannot repeat a string ${n} times`);
  // 6.
  if (n === 0) return '';
  // 7.
  return string.repeat(n);
}

/** @spec sec-string.prototype.trim */
export function String_prototype_trim(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  return TrimString(thisValue, 'start+end');
}

/** @spec sec-string.prototype.trimend */
export function String_prototype_trimEnd(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  return TrimString(thisValue, 'end');
}

/** @spec sec-string.prototype.trimstart */
export function String_prototype_trimStart(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  return TrimString(thisValue, 'start');
}

/** @spec sec-trimstring */
export function TrimString(arg: Value, where: Placement | 'start+end'): string {
  // 1.
  RequireObjectCoercible(arg);
  // 2.
  const string = ToString(arg);
  // 3-6. line terminators count as white space
  return withoutWhiteSpace(string, where);
}

function withoutWhiteSpace(string: string, where: Placement | 'start+end'): string {
  let start = 0;
  let end = string.length;
  if (where !== 'end') while (start < end && isWhiteSpace(string.charCodeAt(start))) start++;
  if (where !== 'start') while (start < end && isWhiteSpace(string.charCodeAt(end - 1))) end--;
  return string.slice(start, end);
}

/** All white space is one code unit long. That of ASCII is known without loading Unicode's data. */
function isWhiteSpace(codeUnit: number): boolean {
  if (codeUnit < 0x80) return codeUnit === 0x20 || (codeUnit >= 0x09 && codeUnit <= 0x0d);
  return whiteSpaceAndLineTerminators().has(codeUnit);
}
