import { CodePointAt, fastPaths, StringToCodePoints, UTF16EncodeCodePoint } from '../../spec/index.ts';
import { StringPad } from '../string/padding.ts';

const SHORT_ESCAPES = new Map([
  [0x08, '\\b'],
  [0x09, '\\t'],
  [0x0a, '\\n'],
  [0x0c, '\\f'],
  [0x0d, '\\r'],
  [0x22, '\\"'],
  [0x5c, '\\\\'],
]);

function isControlOrSurrogate(code: number): boolean {
  return code < 0x20 || (code >= 0xd800 && code <= 0xdfff);
}

/** Escapes the string a run of plain text at a time. */
function escapeByRuns(value: string): string {
  let escaped = '';
  let runStart = 0;
  for (let index = 0; index < value.length; index++) {
    const code = value.charCodeAt(index);
    if (code !== 0x22 && code !== 0x5c && !isControlOrSurrogate(code)) continue;
    if (CodePointAt(value, index).codeUnitCount === 2) index++;
    else {
      escaped += value.slice(runStart, index) + (SHORT_ESCAPES.get(code) ?? UnicodeEscape(code));
      runStart = index + 1;
    }
  }
  return runStart === 0 ? value : escaped + value.slice(runStart);
}

/**
 * @spec sec-quotejsonstring
 * @shortcut builtins/json/quote.ts
 */
export function QuoteJSONString(value: string): string {
  if (fastPaths) return `"${escapeByRuns(value)}"`;
  // 1.
  let product = '"';
  // 2.
  for (const codePoint of StringToCodePoints(value)) {
    // 2.a.
    if (SHORT_ESCAPES.has(codePoint)) {
      // 2.a.i.
      product += SHORT_ESCAPES.get(codePoint);
    }
    // 2.b. a lone surrogate is escaped, so the result is well formed
    else if (isControlOrSurrogate(codePoint)) {
      // 2.b.i-ii.
      product += UnicodeEscape(codePoint);
    } else {
      // 2.c-c.
      product += UTF16EncodeCodePoint(codePoint);
    }
  }
  // 3-4.
  return `${product}"`;
}

/** @spec sec-unicodeescape */
function UnicodeEscape(codeUnit: number): string {
  // 1-3.
  const hex = codeUnit.toString(16);
  // 4.
  return `\\u${StringPad(hex, 4, '0', 'start')}`;
}
