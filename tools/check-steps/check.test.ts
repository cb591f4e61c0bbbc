import { describe, expect, test } from 'vitest';
import { readSpec } from '../../src/report/spec-source/read-spec.ts';
import { checkSteps } from './check.ts';
import { SourceIndex } from './source-index.ts';

const clause = (id, body) => `<emu-clause id="${id}"><h1>${id}</h1>${body}</emu-clause>`;
const algorithm = (...steps) => `<emu-alg>\n${steps.join('\n')}\n</emu-alg>`;
const brew = clause(
  'sec-brew',
  algorithm(
    '1. If the _kettle_ is cold and the day is young, then',
    '  1. Heat it.',
    '1. Else,',
    '  1. Wait.',
    '1. Pour.',
  ),
);
const serve = clause(
  'sec-serve',
  ['Drink : Tea', 'Drink : Tea Milk', 'Snack : Cake']
    .map((goal) => `<emu-grammar>${goal}</emu-grammar>${algorithm('1. Go.')}`)
    .join(''),
);
const documents = {
  ecma262: readSpec(brew + clause('sec-table', serve)),
  decorators: readSpec(clause('sec-stir', algorithm('1. Stir.'))),
  metadata: readSpec(clause('sec-stir', algorithm('1. Stir.', '1. Label it.'))),
};

const check = (source, { path = 'src/a.ts', reasons = undefined } = {}) =>
  checkSteps(new SourceIndex(new Map([[path, source]])), documents, { reasons });
const tagged = (tag, ...lines) => `/** @spec ${tag} */\nfunction F() {\n${lines.join('\n')}\n}\n`;

describe('accepts', () => {
  test.each([
    [
      'a marker for each step',
      tagged('sec-brew', '// 1.', 'if (a)', '// 1.a.', 'b();', '// 2.', 'else {', '// 2.a.', '}', '// 3.'),
    ],
    ['ranges, and a step marked twice', tagged('sec-brew', '// 1-2. a note', '// 3.', '// 3.')],
    ['markers in a closure', tagged('sec-brew', '// 1-1.', 'f(() => {', '// 2-3.', '});')],
    ['a production that is also a prefix', tagged('sec-serve Drink : Tea', '// 1.')],
    ['a prefix', tagged('sec-serve Snack', '// 1.')],
    ['a position', tagged('sec-serve #2', '// 1.')],
    ['metadata steps', tagged('decorators#sec-stir', '// 1. [erratum 2] gently', '// M2.')],
    ['text that only looks like a marker', 'const a = `\n// 1.\n`;\n// 1.5 is a number'],
    ['a tag before overloads', '/** @spec sec-brew */\nfunction F(): void;\nfunction F() {\n// 1-3.\n}'],
  ])('%s', (_name, source) => expect(check(source).failures).toEqual([]));
});

describe('rejects', () => {
  test.each([
    [tagged('sec-nothing'), 'src/a.ts:1: ecma262.html has no clause sec-nothing'],
    ['/** @covers other#sec-brew */', 'no document named other'],
    [tagged('sec-serve', '// 1.'), 'fits 3 algorithms'],
    [tagged('sec-serve Drink', '// 1.'), 'fits 2 algorithms'],
    [tagged('sec-serve Soup', '// 1.'), 'no algorithm for Soup'],
    [tagged('sec-brew', '// 1-3.', '// 4.'), 'src/a.ts:4: sec-brew has no step 4'],
    [tagged('sec-brew', '// 1-3.', '// 3-1.'), 'runs backwards'],
    [tagged('sec-brew', '// 1.', '// 2-3.'), 'F has no marker for step 1.a'],
    [tagged('sec-brew', '// 1-3.', 'f(', '// 3.', 'a);'), 'where no statement could'],
    [tagged('sec-brew', '// 1-3.', 'f(); // 3.'), 'a line of its own'],
    ['function F() {\n// 1.\n}', 'outside any function with a @spec tag'],
    ['/** @spec sec-brew */\nconst a = 1;', 'must stand before a function'],
    [tagged('sec-brew', '// 1-3. say, the kettle is cold and the day'), 'copies sec-brew'],
    [tagged('decorators#sec-stir', '// 1.', '// M3.'), 'of the metadata draft has no step 3'],
    [tagged('sec-brew', '// 1-3.', '// [fields=assign] a note'), 'src/a.ts:4: fields takes define, set or'],
    [tagged('sec-brew', '// 1-3.', '// [fields=define] a note'), 'fields=define is the standard'],
    [tagged('sec-brew', '// 1-3.', '// [fields=set] the kettle is cold and the day'), 'copies sec-brew'],
    [tagged('sec-brew', '// 1-3.', '// M1.'), 'only an algorithm of the decorators draft'],
  ])('%#: %j', (source, message) => expect(check(source).failures).toEqual([expect.stringContaining(message)]));

  test('a range in a class algorithm', () => {
    const { failures } = check(tagged('sec-brew', '// 1-3.'), { path: 'src/spec/classes/a.ts' });
    expect(failures).toEqual([expect.stringContaining('each step has its own marker')]);
  });
});

describe('the census', () => {
  const source = `${tagged('sec-brew', '// 1-3.')}/** @covers sec-serve Snack */`;

  test('counts each algorithm once', () => {
    const { failures, summary } = check(source, { reasons: { 'sec-table': 'no table' } });
    expect(failures).toEqual([]);
    expect(summary[1]).toContain('4 algorithms: 1 implemented step by step, 1 covered, 2 left out');
  });

  test('fails on a missing reason and on a stale one', () => {
    expect(check(source, { reasons: { 'sec-brew': 'done since' } }).failures).toEqual([
      expect.stringMatching(/no reason given: sec-serve Drink : Tea$/),
      expect.stringMatching(/no reason given: sec-serve Drink : Tea Milk$/),
      expect.stringContaining('the reason for sec-brew excuses no algorithm'),
    ]);
  });
});

describe('a dialect', () => {
  const path = 'src/extensions/a.ts';
  const dialect = (...lines) => tagged('legacy', ...lines).replace('@spec', '@dialect');

  test('has steps of its own', () => {
    const source = dialect('// 1. a', '// 1.a. b', '// 1.a.1. c', '// 1.b. d', '// 2. e');
    expect(check(source, { path }).failures).toEqual([]);
  });

  test.each([
    [dialect('// 1. a', '// 3. b'), path, 'step 3 is out of order: expected 1.a or 2'],
    [dialect('// 1.'), path, 'step 1 needs a note'],
    [dialect('// 1. a'), 'src/a.ts', '@dialect belongs in src/extensions/'],
    [dialect().replace('legacy', 'Two Words'), path, '@dialect takes the anchor'],
    [tagged('decorators#sec-stir', '// 1.'), path, 'a dialect cites no clause'],
  ])('is refused: %#', (source, path, message) => {
    expect(check(source, { path }).failures).toEqual([expect.stringContaining(message)]);
  });
});
