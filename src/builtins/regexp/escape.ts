import {
  type Arguments,
  describe,
  throwTypeError,
  type Value,
  whiteSpaceAndLineTerminators,
} from '../../spec/index.ts';

const CONTROL_ESCAPES = new Map([
  ['\t', '\\t'],
  ['\n', '\\n'],
  ['\v', '\\v'],
  ['\f', '\\f'],
  ['\r', '\\r'],
]);

function isDigitOrAsciiLetter(char: string): boolean {
  return (char >= '0' && char <= '9') || (char >= 'A' && char <= 'Z') || (char >= 'a' && char <= 'z');
}

function hexEscape(codeUnit: number): string {
  const hex = codeUnit.toString(16);
  return codeUnit <= 0xff ? `\\x${hex.padStart(2, '0')}` : `\\u${hex.padStart(4, '0')}`;
}

/** @spec sec-regexp.escape */
export function RegExp_escape([string]: Arguments): Value {
  // 1.
  if (typeof string !== 'string') throwTypeError(`RegExp.escape needs a string, not ${describe(string)}`);
  // 2.
  let escaped = '';
  // 3-4. a leading digit or letter is escaped, lest it extend a \1 or \c that stands before the result
  for (const codePoint of string) {
    const isRisky = escaped === '' && isDigitOrAsciiLetter(codePoint);
    escaped += isRisky ? hexEscape(codePoint.charCodeAt(0)) : EncodeForRegExpEscape(codePoint);
  }
  // 5.
  return escaped;
}

/** @spec sec-encodeforregexpescape */
function EncodeForRegExpEscape(codePoint: string): string {
  // 1.
  if ('^$\\.*+?()[]{}|/'.includes(codePoint)) {
    // 1.a.
    return `\\${codePoint}`;
  }
  const controlEscape = CONTROL_ESCAPES.get(codePoint);
  // 2.
  if (controlEscape !== undefined) {
    // 2.a.
    return controlEscape;
  }
  // 3-4.
  const toEscape = ',-=<>#&!%:;@~\'`"';
  const codePointNumber = codePoint.codePointAt(0) as number;
  // 5.
  if (
    toEscape.includes(codePoint) ||
    whiteSpaceAndLineTerminators().has(codePointNumber) ||
    !codePoint.isWellFormed()
  ) {
    // 5.a-f. each of these is one code unit
    return hexEscape(codePointNumber);
  }
  // 6.
  return codePoint;
}

const LINE_TERMINATOR_ESCAPES = new Map([
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\u2028', '\\u2028'],
  ['\u2029', '\\u2029'],
]);

/** @spec sec-escaperegexppattern */
export function EscapeRegExpPattern(pattern: string, _flags: string): string {
  // 1-5. the text that could stand between the slashes of a literal, whatever the flags
  let escapedPattern = pattern === '' ? '(?:)' : '';
  let inClass = false;
  for (let index = 0; index < pattern.length; index++) {
    const char = pattern[index];
    if (char === '\\') {
      const next = pattern[++index];
      escapedPattern += LINE_TERMINATOR_ESCAPES.get(next) ?? char + next;
      continue;
    }
    if (char === '[' || char === ']') inClass = char === '[';
    escapedPattern += char === '/' && !inClass ? '\\/' : (LINE_TERMINATOR_ESCAPES.get(char) ?? char);
  }
  // 6.
  return escapedPattern;
}
