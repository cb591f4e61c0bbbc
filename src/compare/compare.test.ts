import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { folderWith, specEval } from '../testing/command-line.ts';
import { programs } from '../differential/generators/index.ts';
import { compare } from '#dist/engine-traced.js';
import { parseSemantics } from '../extensions/settings.ts';
import { SWITCH_NAMES, SWITCHES } from '../spec/semantics.ts';

const compared = (text, settings) =>
  compare({ name: 'a.js', text, goal: 'script' }, { semantics: parseSemantics(settings) });
const places = ({ effects }) => effects.map(({ kind, source }) => `${kind}: ${source}`);

const BASE = `class A { set s(v) {} get g() {} constructor() { this.own = 1; } }
Object.defineProperties(A.prototype, { fixed: { value: 1 }, shared: { value: 2, writable: true } });\n`;

describe('finds', () => {
  test('each kind of field, even past the place where one run throws', () => {
    const text = `${BASE}class B extends A { plain = 1; s = 1; g = 1; fixed = 1; own; shared; bare; } new B();`;
    const assigned = ['setter: s = 1;', 'read-only: g = 1;', 'read-only: fixed = 1;'];
    expect(places(compared(text, 'fields=set'))).toEqual(assigned);
    const { effects, parting, endingsDiffer, runs } = compared(text, 'fields=set-initialized');
    expect(places({ effects })).toEqual([...assigned, 'reset: own;', 'reset: shared;', 'absent: bare;']);
    expect(effects[2].counts).toEqual({ standard: 1, alternative: 0 });
    expect(effects[4].standard).toBe("resets 'shared' to undefined, from the value inherited from A.prototype (2)");
    expect(parting).toMatchObject({ at: { op: 'DefineField', step: '6.b' }, loc: { line: 3, column: 32 } });
    expect([endingsDiffer, runs.alternative.ending.kind]).toEqual([true, 'uncaught']);
  });

  test('a place that only the alternative comes to', () => {
    const text = `${BASE}class B extends A { s = 1 } if (!new B().s) new class extends A { s = 2 }();`;
    expect(compared(text, 'fields=set').effects.map(({ counts }) => Object.values(counts))).toEqual([
      [1, 1],
      [0, 1],
    ]);
  });

  test('the first place in time as the parting, and lists the places in source order', () => {
    const text = `${BASE}class B extends A { s = 1 } class C extends A { s = 2 } new C(); new B();`;
    const comparison = compared(text, 'fields=set');
    expect([comparison.parting.source, ...places(comparison)]).toEqual(['s = 2', 'setter: s = 1', 'setter: s = 2']);
    expect(comparison.differs).toBe(false);
  });

  // prettier-ignore
  test.each([
    ['field-configurable=false', `class A { x } delete new A().x; delete [].length`, ['attributes: x', 'delete: new A().x']],
    ['private-through-proxy=true', `class A { static #x; static { #x in A; #x in new Proxy(A, {}); } }`, ['proxy: #x in new Proxy(A, {})']],
    ['private-on-non-extensible=throw', `class A { static #x = 1; static #y = Object.seal(A) }`, ['not-extensible: static #y = Object.seal(A)']],
    ['decorator-this=undefined', `const d = () => {}, a = { d }; @d @a.d class A {}`, ['receiver: @a.d']],
    ['initializer-order=innermost-first', `const d = () => d; class A { @d static x; @d @d static y }`, ['order: @d @d static y']],
    ['extra-initializers=before-fields', `const d = () => {}, e = (_, c) => c.addInitializer(d); class A { @e m() {} @d x; @e y }`, ['order: @e y']],
    ['static-accessor-this=class', `class A { static accessor x } A.x; Object.create(A).x`, ['receiver: Object.create(A).x']],
    ['static-private-methods=replacement', `@(() => class {}) class A { static #x; static #m() {} #n() {} }`, ['replacement: static #m() {}']],
    ['decorators=legacy', `const d = (t, k, p) => void p.value; class A { @d m() {} } class B { @(d) m() {} }`, ['signature: @d', 'signature: @(d)']],
    ['decorators=typescript-legacy', `const d = () => {}; class A { m(@d a) {} }`, ['signature: @d']],
    ['decorators=legacy,fields=set', `const d = () => {}; class A { set x(v) {} set y(v) {} @d x; y } new A()`, ['signature: @d', 'setter: y']],
    ['decorators=2018-09', `const d = () => {}; @d class A {} class B {}`, ['signature: @d']],
    ['decorators=2022-03', `const a = { d() {} }; @a.d class A {}`, ['receiver: @a.d', 'signature: @a.d']],
    ['decorators=2023-05', `const e = (_, c) => c.addInitializer(Date); class A { @e x }`, ['order: class A { @e x }', 'order: @e x']],
  ])('just the places of %s', (setting, text, expected) => expect(places(compared(text, setting))).toEqual(expected));

  test.each([0, 999, 1000, 10_500])('the first line that differs, after %i lines', (count) => {
    const start = `console.log('same\\n'.repeat(${count}) + 'last'); const has = 'x' in new class { x }();`;
    const line = (text) => ({ stream: 'stdout', text });
    for (const [text, standard, alternative] of [
      ['console.log(has)', line('true'), line('false')],
      ['has && console.log(1)', line('1'), null],
      ['has || console.log(1)', null, line('1')],
    ]) {
      const { outputDifference, runs } = compared(start + text, 'fields=set-initialized');
      expect(outputDifference).toEqual({ line: count + 2, standard, alternative });
      expect(runs.standard.output.length).toBe(Math.min(runs.standard.lineCount, 10_000));
    }
  });

  test("a difference in an error's message", () => {
    const text = `throw new TypeError('x' in new class { x }())`;
    expect(compared(text, 'fields=set-initialized').endingsDiffer).toBe(true);
  });

  test('an effect in every generated program whose behaviour a switch changes', { timeout: 120_000 }, () => {
    const settings = SWITCH_NAMES.flatMap((name) => SWITCHES[name].slice(1).map((value) => `${name}=${value}`));
    let differing = 0;
    for (const text of fc.sample(programs({ decorators: '2023-11' }), {
      seed: 6,
      numRuns: Number(process.env.RUNS ?? 15),
    })) {
      for (const setting of settings) {
        const { differs, effects } = compared(text, setting);
        if (!differs) continue;
        differing++;
        expect(effects, `${setting}\n${text}`).not.toEqual([]);
      }
    }
    expect(differing).toBeGreaterThan(5);
  });
});

test.each([
  [
    'random numbers and times',
    `console.time(); console.log(Math.random(), new Date(), performance.now()); console.timeEnd()`,
  ],
  ['the wording of an error', `class A { static x = Object.freeze(this) }`],
  [
    'looking at a proxy',
    `new class extends Object.setPrototypeOf(class {}, new Proxy({}, { get: console.log })) { x }`,
  ],
])('%s makes no difference', (_, text) => expect(compared(text, 'fields=set').differs).toBe(false));

describe('the command', { timeout: 120_000 }, () => {
  const DIFFERING = `class A { x } console.log('x' in new A());`;

  test('writes JSON', () => {
    const args = ['compare', '-', '--semantics', 'fields=set-initialized', '--format', 'json'];
    const { status, stdout } = specEval(args, { input: DIFFERING });
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({ version: 1, differs: true, settings: ['fields=set-initialized'] });
  });

  test('names places in imported modules', () => {
    const cwd = folderWith({ 'a.mjs': `import './b.mjs';`, 'b.mjs': DIFFERING });
    expect(specEval(['compare', 'a.mjs', '--semantics', 'fields=set-initialized'], { cwd }).stdout).toContain(
      'b.mjs:1:11  x',
    );
  });

  test.each([
    [0, ['-e', DIFFERING, '--semantics', 'fields=set'], 'No difference: both runs print the same, and complete.'],
    [0, ['-e', 'null.x', '--semantics', 'fields=set'], 'and fail alike.'],
    [1, ['-e', 'class {', '--semantics', 'fields=set'], 'Nothing was compared'],
    [2, ['-e', DIFFERING], 'Give --semantics'],
    [2, ['-e', DIFFERING, '--semantics', 'fields=sett'], 'Did you mean set?'],
    [3, ['-e', 'for (;;);', '--semantics', 'fields=set', '--timeout', '0.3'], '--timeout sets that limit'],
  ])('exits with %i for %j', (expected, args, text) => {
    const { status, stdout, stderr } = specEval(['compare', ...args]);
    expect([status, stdout + stderr]).toEqual([expected, expect.stringContaining(text)]);
  });
});
