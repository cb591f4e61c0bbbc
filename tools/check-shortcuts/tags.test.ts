import { expect, test } from 'vitest';
import { tagProblems } from './tags.ts';

const FILES = {
  'src/a.ts': [
    '/** @spec sec-untagged */',
    '/**',
    ' * @spec sec-tagged',
    ' * @shortcut fast-paths/b.ts',
    ' */',
    '/**',
    ' * @shortcut fast-paths/gone.ts',
    ' * @spec sec-misled',
    ' */',
  ].join('\n'),
  'src/fast-paths/b.ts': '',
};
const [untagged, tagged, misled] = [1, 3, 8].map((line) => ({ op: 'Op', file: 'src/a.ts', line }));

test.for([
  ['a bypassed algorithm without a tag', untagged, true, [/is bypassed in t\.js/]],
  ['a tag that nothing bears out', tagged, false, [/never bypassed/]],
  ['a tag that names no fast path', misled, true, [/gone\.ts, which holds no fast path/]],
  ['a true tag', tagged, true, []],
  ['no tag and no fast path', untagged, false, []],
])('%s', ([, algorithm, isBypassed, expected]) => {
  const problems = tagProblems([algorithm], new Map(isBypassed ? [[algorithm, 't.js']] : []), (path) => FILES[path]);
  expect(problems).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});
