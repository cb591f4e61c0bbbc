import { expect, test } from 'vitest';
import { readMetadata } from './metadata.ts';

const FRONT_MATTER = `/*---
description: >
  flags: [raw] is only prose here, and so is this: [
features:
- class

- Symbol
flags: [onlyStrict,
  async]
info: |
  includes: [no.js]
negative:
  phase: parse
  type: SyntaxError
includes: [b.js, a.js] # in this order
---*/`;

test.each([
  ['LF', FRONT_MATTER],
  ['CRLF', FRONT_MATTER.replaceAll('\n', '\r\n')],
  ['CR', FRONT_MATTER.replaceAll('\n', '\r')],
  ['indented lines', FRONT_MATTER.replaceAll('\n', '\n  ')],
])('reads front matter with %s', (_name, source) => {
  expect(readMetadata(source)).toEqual({
    features: ['class', 'Symbol'],
    flags: ['onlyStrict', 'async'],
    includes: ['b.js', 'a.js'],
    negative: { phase: 'parse', type: 'SyntaxError' },
  });
});

test('a file with no front matter asks for nothing', () => {
  expect(readMetadata('1;')).toEqual({ features: [], flags: [], includes: [], negative: undefined });
});

test.each([
  ['flags: raw', 'flags must be a list'],
  ['negative: SyntaxError', 'negative needs a phase and a type'],
])('rejects %s', (yaml, message) => {
  expect(() => readMetadata(`/*---\n${yaml}\n---*/`)).toThrow(message);
});
