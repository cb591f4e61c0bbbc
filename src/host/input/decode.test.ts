import { expect, test } from 'vitest';
import { decodeSource } from './decode.ts';

const TEXT = "let a;\r\nconsole.log('é€😀\ufffd');";
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
])('decodes %s', (_, bytes) => expect(decodeSource(bytes, 'a.js')).toBe(TEXT));

test.each([
  [Buffer.from("1;\r\n'é';", 'latin1'), 'a.js is not valid UTF-8 (byte 0xE9 on line 2)'],
  [Buffer.from([0x27, 0xef, 0xbf]), 'a.js is not valid UTF-8 (byte 0xEF on line 1)'],
  [utf16(TEXT), 'looks like UTF-16 without a byte-order mark'],
  [utf16(TEXT).swap16(), 'looks like UTF-16 without a byte-order mark'],
  [utf16('\ufeff1\ud800'), 'not valid UTF-16LE'],
  [Buffer.from([0xff, 0xfe, 0x31]), 'not valid UTF-16LE'],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]), 'UTF-32'],
])('refuses %o', (bytes, message) => expect(() => decodeSource(bytes, 'a.js')).toThrow(message));
