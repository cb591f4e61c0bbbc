/** The rows and timelines of pages that the command line makes. No browser is needed. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { specEval } from '../../../../testing/command-line.ts';
import { buildTree } from './build-tree.ts';
import { Cursor } from './cursor.ts';
import { variablesAt } from './rows.ts';
import { buildTimelines } from './timelines.ts';

function treeOf(code, ...flags) {
  const trace = flags.includes('--trace') ? [] : ['--trace', 'classes'];
  const { stdout } = specEval(['-e', code, '--format', 'html', ...trace, ...flags]);
  return buildTree(JSON.parse(/id="data">(.*)<\/script>/.exec(stdout)[1]));
}

const timelinesOf = (...args) =>
  buildTimelines(treeOf(...args).rows).all.map(({ name, phases }) => [
    name,
    ...phases.map(
      ({ kind, moments }) =>
        `${kind}: ${moments.map(({ verb, text }) => `${verb} ${text.replace(/@\d+/, '')}`).join(', ')}`,
    ),
  ]);

const stepOf = (row) => `${row.parent.algorithm.op} ${row.step.number}`;

test('a folded tree has all the output, in order', () => {
  const path = new URL('../../../../../conformance/cases/decorator-order', import.meta.url).pathname;
  const { visible } = new Cursor(treeOf(readFileSync(`${path}.js`, 'utf8')));
  expect(visible.filter(({ kind }) => kind === 'step')).toEqual([]);
  const printed = visible.filter(({ kind }) => kind === 'stdout').map(({ text }) => `${text}\n`);
  expect(printed.join('')).toBe(readFileSync(`${path}.out`, 'utf8'));
});

test('under auto, each turn of a loop unfolds to its own steps', () => {
  const { rows } = treeOf('for (const each of [1, 2]) each + "";', '--trace', 'auto');
  const converted = ({ steps }) =>
    rows
      .slice(steps.first, steps.last + 1)
      .filter((row) => row.algorithm?.op === 'ToString' && row.args[0][1] !== '""');
  const turns = rows.filter(({ topic }) => topic === 'turn');
  expect(turns.map((turn) => converted(turn)[0].args[0][1])).toEqual(['1', '2']);
});

describe('throws', () => {
  const TWICE = 'class A { #x; static f(o) { try { o.#x; } catch {}\nclass B { y = o.#x; } new B(); } }\nA.f({});';

  test('are at the step that threw, not at those that the exception passes through', () => {
    const { throws, uncaught } = treeOf(TWICE);
    expect(throws.map((row) => [stepOf(row), row.place.line])).toEqual([
      ['PrivateGet 2', 1],
      ['PrivateGet 2', 2],
    ]);
    expect(uncaught).toBe(throws[1]);
  });

  test('one that was caught is not taken for an uncaught one that --lines hides', () => {
    const { uncaught } = treeOf(TWICE, '--trace', 'private', '--lines', '1');
    expect(uncaught).toMatchObject({ kind: 'ending', origin: { op: 'PrivateGet', step: '2' }, place: { line: 2 } });
  });
});

test('a resumed algorithm keeps its variables, and stepping over a suspension leads to it', () => {
  const tree = treeOf('function* g() { class A { [yield] = 1; } } const i = g(); i.next(); class B {} i.next("k");');
  const cursor = new Cursor(tree);
  cursor.reveal(tree.rows.find(({ kind }) => kind === 'suspend'));
  cursor.stepOver();
  expect(cursor.current.kind).toBe('resume');
  const last = tree.rows.findLast(
    (row) => row.kind === 'step' && row.parent.algorithm.op === 'ClassDefinitionEvaluation',
  );
  expect(last.parent.opening).toBe('resumed');
  expect(variablesAt(tree.rows, last).get('proto')).toMatch(/^Object@/);
  expect(buildTimelines(tree.rows).all[0].phases[0].moments.at(-1)).toMatchObject({
    verb: 'done',
    text: expect.stringMatching(/^class A@/),
  });
});

describe('timelines', () => {
  test('a base and a derived class each have their part of an instance', () => {
    const code =
      'class A { a; constructor() {} } class B extends A { #m() {} static s; static {} b; constructor() { super(); } } new B();';
    expect(timelinesOf(code)).toEqual([
      [
        'class A',
        'evaluation: begin class A, element a;, done class A',
        'instance: construct super(), field "a", run constructor body, done B',
      ],
      [
        'class B',
        'evaluation: begin class B, extends class A, element #m() {}, element static s;, element static {}, element b;',
        'static: field "s", run static {}, done class B',
        'instance: construct new B(), run constructor body, call super(), private method #m, field "b", done B',
      ],
    ]);
  });

  test.for(['classes', 'all', 'auto'])(
    'each evaluation of one text is a class of its own, under --trace %s',
    (filter) => {
      const code = 'const make = () => class { x = null.y; }; const first = make(); make(); new first();';
      const evaluation = 'evaluation: begin anonymous class, element x = null.y;, done class';
      expect(timelinesOf(code, '--trace', filter)).toEqual([
        [
          'anonymous class',
          evaluation,
          expect.stringMatching(/^instance: construct new first\(\), field "x", throw TypeError[^,]*$/),
        ],
        ['anonymous class', evaluation],
      ]);
    },
  );

  test('a decorator before export belongs to its class', () => {
    expect(timelinesOf('const d = () => {}; class A {} @d export default class B {}', '--module')[1]).toEqual([
      'class B',
      'evaluation: evaluate @d, begin class B',
      'decoration: apply @d, done class B',
    ]);
  });
});
