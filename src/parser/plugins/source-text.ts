/** Reading ahead of the tokenizer, by the lexical grammar. Each function takes the text and an offset in it. */
import { isIdentifierPartChar, isIdentifierStartChar } from '../../spec/identifier-characters.ts';
import { isNewLine } from './acorn-internals.ts';

export const BACKSLASH = 0x5c;

const WIDE_SPACE = /[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000\ufeff]/;
const NAME_ESCAPE = /\\(?:u\{\w*\})?/y;

/** Past the end of the text it is -1, which is no character of any kind. */
export function codePointAt(text: string, offset: number): number {
  return text.codePointAt(offset) ?? -1;
}

export function hasLineBreak(text: string, start: number, end: number): boolean {
  for (let offset = start; offset < end; offset++) if (isNewLine(text.charCodeAt(offset))) return true;
  return false;
}

function lineEnd(text: string, start: number): number {
  let end = start;
  while (end < text.length && !isNewLine(text.charCodeAt(end))) end++;
  return end;
}

function isSpace(code: number): boolean {
  if (code < 0x80) return code === 0x20 || (code >= 0x09 && code <= 0x0d);
  return isNewLine(code) || WIDE_SPACE.test(String.fromCharCode(code));
}

/** Where the first token after `tokenEnd` starts. An offset of 0 is the start of the text. */
export function tokenStartAfter(text: string, tokenEnd: number, inModule: boolean): number {
  let offset = tokenEnd === 0 && text.startsWith('#!') ? lineEnd(text, 0) : tokenEnd;
  while (offset < text.length) {
    const char = text[offset];
    if (isSpace(text.charCodeAt(offset))) offset++;
    else if (char === '/' && text[offset + 1] === '/') offset = lineEnd(text, offset);
    else if (char === '/' && text[offset + 1] === '*') {
      const close = text.indexOf('*/', offset + 2);
      if (close === -1) break;
      offset = close + 2;
    } else if ((char === '<' || char === '-') && !inModule && startsHTMLComment(text, offset, tokenEnd)) {
      offset = lineEnd(text, offset);
    } else break;
  }
  return offset;
}

function startsHTMLComment(text: string, offset: number, tokenEnd: number): boolean {
  if (text.startsWith('<!--', offset)) return true;
  return text.startsWith('-->', offset) && (tokenEnd === 0 || hasLineBreak(text, tokenEnd, offset));
}

export function startsName(codePoint: number): boolean {
  return isIdentifierStartChar(codePoint) || codePoint === BACKSLASH;
}

/** The end of a run of characters that may continue a name. It stops at an escape. */
export function identifierPartsEnd(text: string, start: number): number {
  let end = start;
  for (let code = codePointAt(text, end); isIdentifierPartChar(code); code = codePointAt(text, end)) {
    end += code > 0xffff ? 2 : 1;
  }
  return end;
}

/** The name or keyword that starts here as it is written, so that one with an escape equals no keyword. Else ''. */
export function wordAt(text: string, start: number): string {
  if (!startsName(codePointAt(text, start))) return '';
  let end = identifierPartsEnd(text, start);
  while (text.charCodeAt(end) === BACKSLASH) {
    NAME_ESCAPE.lastIndex = end;
    NAME_ESCAPE.test(text);
    end = identifierPartsEnd(text, NAME_ESCAPE.lastIndex);
  }
  return text.slice(start, end);
}

/** The end of the string literal that starts here, or -1 if none does. */
export function stringLiteralEnd(text: string, start: number): number {
  const quote = text[start];
  if (quote !== '"' && quote !== "'") return -1;
  for (let offset = start + 1; offset < text.length; offset++) {
    if (text[offset] === quote) return offset + 1;
    if (text[offset] === '\\') offset++;
  }
  return -1;
}
