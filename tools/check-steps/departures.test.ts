import { describe, expect, test } from 'vitest';
import { readSpec } from '../../src/report/spec-source/read-spec.ts';
import { checkSteps } from './check.ts';
import { SourceIndex } from './source-index.ts';

const clause = (id, heading, body) => `<emu-clause id="${id}"><h1>${heading}</h1>${body}</emu-clause>`;
const algorithm = (steps) => `<emu-alg>\n${steps.map((step) => step.replace(/^ */, '$&1. ')).join('\n')}\n</emu-alg>`;
const failuresOf = (spec, files, options) =>
  checkSteps(new SourceIndex(new Map(Object.entries(files))), { ecma262: readSpec(spec) }, options).failures;
const brewing = (steps) =>
  clause('sec-brew', 'Brew ( )', algorithm(steps)) + clause('sec-boil', 'Boil ( _x_ )', algorithm(['Return _x_.']));
const brew = (code) => `/** @spec sec-brew */\nfunction Brew() {\n${code}\n}\n`;
const check = (steps, code, rest = '') => failuresOf(brewing(steps), { 'src/a.ts': brew(code) + rest });
const one = (text) => [expect.stringContaining(text)];

describe('a range', () => {
  test.each([
    [['Perform ? Boil().', 'Perform ? Pour().'], 'steps 1, 2, which can each throw'],
    [['Perform ? Boil().', 'Throw a *TypeError* exception.'], 'steps 1, 2, which can each throw'],
    [['IfAbruptSpill(_x_).', 'Return ? _x_.'], 'steps 1, 2, which can each throw'],
    [['Let _x_ be 1.', 'If _x_ is cold, throw a *TypeError* exception.'], 'branch at step 2'],
    [['If _x_ is hot, then', '  Let _y_ be 1.', 'Else,', '  Let _y_ be ? Boil().'], 'branch at step 2'],
    [['Let _x_ be 1.', 'For each _cup_ of _cups_, do', '  Perform Pour(_cup_).'], 'branch at step 2'],
    [['If _x_ is cold, set _pot_.[[Lid]] to *true*.', 'Return _x_.'], 'branch at step 1'],
    [['If _x_ is cold, append _x_ to _pot_.[[Leaves]].', 'Return _x_.'], 'branch at step 1'],
    [['If _x_ is cold, return 1.', 'Return ? Boil().'], 'branch at step 1'],
  ])('may not hold %j', (steps, message) => expect(check(steps, '// 1-2.\nBoil(); Pour();')).toEqual(one(message)));

  test('may not hold a return after which the algorithm could go on', () => {
    const steps = ['If _x_ is cold, return 1.', 'If _x_ is hot, return 2.', 'Return 3.'];
    expect(check(steps, '// 1-2.\n// 3.')).toEqual(
      one('src/a.ts:3: the range hides the outcome of the branch at step 1'),
    );
    expect(check(steps, '// 1-3.')).toEqual([]);
  });

  test.each([
    [['Assert: If _x_ is cold, ? Pour() would throw a fit.', 'Perform ? Boil().']],
    [['If _x_ is cold, let _y_ be 1; else let _y_ be 2.', 'Perform ? Boil(_y_).']],
    [['For each _cup_ of _cups_, do', '  Append _cup_ to _tray_.', 'Return _tray_.']],
    [['Let _x_ be *"? "* and `?` and |Tea|? too.', 'Perform ? Boil().']],
  ])('may hold %j', (steps) => expect(check(steps, '// 1-2.\nBoil();')).toEqual([]));
});

describe('a call with ?', () => {
  const nested = ['Let _x_ be ? Pour(? Boil(_y_)).', 'Return _x_.'];
  const helper = 'function heat() { return Boil(); }';

  test.each([
    ['as written', 'Pour(Boil());'],
    ['as a production', 'Pour_Cup(Boil());'],
    ['in a helper', 'Pour(heat());', helper],
    ['by its tag', 'Pour(heat());', '/** @spec sec-boil */\nfunction heat() {\n// 1.\n}'],
    ['beside a fast path', 'Pour(fastPaths ? quick() : Boil());'],
  ])('may be made %s', (_name, code, rest) => expect(check(nested, `// 1.\n${code}\n// 2.`, rest)).toEqual([]));

  test.each([
    ['left out', '// 1.\nPour();\n// 2.', 'step 1 does not call Boil ["Brew 1 ? Boil"]'],
    ['out of order', '// 1.\nBoil(Pour());\n// 2.', 'step 1 does not call Pour after Boil'],
    ['under the next marker', '// 1.\nBoil();\n// 2.\nPour();', 'does not call Pour'],
    ['before the marker', 'Boil();\n// 1.\nPour();\n// 2.', 'does not call Boil'],
    ['a method', '// 1.\nPour(pot.Boil());\n// 2.', 'does not call Boil'],
    ['only on a fast path', '// 1.\nif (fastPaths && a) Boil();\nPour();\n// 2.', 'does not call Boil'],
  ])('may not be %s', (_name, code, message) => expect(check(nested, code)).toEqual(one(message)));

  test('does not count inside another algorithm', () => {
    const rest = '/** @spec sec-boil */\nfunction Boil() {\n// 1.\nPour();\n}';
    expect(check(nested, '// 1.\nBoil();\n// 2.', rest)).toEqual(one('does not call Pour'));
  });

  test('is followed into a file that is not checked', () => {
    const files = { 'src/a.ts': brew('// 1.\nPour(heat());\n// 2.'), 'src/b.ts': `export ${helper}\n// 9.` };
    expect(failuresOf(brewing(nested), files, { only: ['src/a.ts'] })).toEqual([]);
  });

  test('of an internal method is a method call', () => {
    expect(check(['Return ? _pot_.[[Get]](_x_).'], '// 1.\npot.Get(x);')).toEqual([]);
    expect(check(['Return ? _pot_.[[Get]](_x_).'], '// 1.\nGet(pot, x);')).toEqual(one('does not call .Get'));
  });

  test('of a host hook is a method of the host', () => {
    expect(check(['Perform ? HostBoilWater().'], '// 1.\nhost.boilWater();')).toEqual([]);
    expect(check(['Perform ? HostBoilWater().'], '// 1.\nhost.boil();')).toEqual(one('does not call HostBoilWater'));
  });

  test('of a syntax-directed operation is checked', () => {
    expect(check(['Return ? Evaluation of |Tea|.'], '// 1.')).toEqual(one('does not call Evaluation'));
  });

  test('in each arm of an If may stand in either order', () => {
    expect(check(['If _x_ is hot, return ? Pour(); else return ? Boil().'], '// 1.\ncold ? Boil() : Pour();')).toEqual(
      [],
    );
  });
});

describe('@covers', () => {
  const productions = ['Tea', 'Coffee'].map(
    (each) => `<emu-grammar>Drink : ${each}</emu-grammar>${algorithm(['Go.'])}`,
  );
  const within = (outer, heading) => clause(outer, 'Outer', clause('sec-brew', heading, productions.join('')));
  const runtime = within('sec-abstract-operations', 'Runtime Semantics: Brew');
  const files = { 'src/a.ts': '/** @covers sec-brew */' };

  test('is refused for what remains of a runtime operation', () => {
    const tea = brew('// 1.').replace('sec-brew', 'sec-brew Drink : Tea');
    expect(failuresOf(runtime, { ...files, 'src/b.ts': tea }, { only: ['src/a.ts'] })).toEqual([
      'src/a.ts:1: @covers keeps from the trace: Drink : Coffee ["@covers sec-brew"]',
    ]);
  });

  test.each([
    ['static semantics', within('sec-abstract-operations', 'Static Semantics: Brew')],
    ['arithmetic', clause('sec-ecmascript-data-types-and-values', 'Types', within('sec-numeric-types', 'Brew'))],
    ['the library', within('sec-text-processing', 'Brew')],
  ])('is for %s', (_name, spec) => expect(failuresOf(spec, files)).toEqual([]));
});

describe('an exception', () => {
  const files = { 'src/spec/a.ts': brew('// 1.'), 'src/spec/b.ts': '' };
  const filed = (exceptions, only) => failuresOf(brewing(['Perform ? Boil().']), files, { exceptions, only });
  const key = 'Brew 1 ? Boil';

  test('excuses its departure', () => expect(filed({ spec: { [key]: 'The water is hot.' } })).toEqual([]));
  test('needs a reason', () => expect(filed({ spec: { [key]: ' ' } })).toEqual(one('has no reason')));

  test("counts only in its folder's file, and is stale in another", () => {
    expect(filed({ builtins: { [key]: 'The water is hot.' } })).toEqual([
      ...one('does not call Boil'),
      ...one(`builtins.json: "${key}" excuses nothing`),
    ]);
  });

  test('is not called stale when only a part of its folder is checked', () => {
    expect(filed({ spec: { [key]: 'The water is hot.' } }, ['src/spec/b.ts'])).toEqual([]);
  });
});
