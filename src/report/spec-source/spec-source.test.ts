import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, specEval } from '../../testing/command-line.ts';
import { createTextWriter } from '../trace/index.ts';
import { readCopies } from './copies.ts';
import { fingerprintOf } from './fingerprint.ts';
import { matchWording } from './match.ts';
import { readSpec } from './read-spec.ts';
import { withoutMarkup } from './steps.ts';
import { stepWording } from './wording.ts';

const clause = (id, body) => `<emu-clause id="${id}"><h1>${id}</h1>${body}</emu-clause>`;
const algorithm = (...steps) => `<emu-alg>\n${steps.join('\n')}\n</emu-alg>`;
const serving = (goal, step) => `<emu-grammar>${goal}</emu-grammar>${algorithm(step)}`;
const PINNED =
  clause(
    'sec-brew',
    algorithm(
      '1. [id="step-test"] If _pot_ is ~cold~, then',
      '  1. Heat _pot_.',
      '1. Pour.',
      '1. Go to step <emu-xref href="#step-test"></emu-xref>.',
    ),
  ) + clause('sec-serve', serving('Drink : Tea', '1. Sip.') + serving('Snack : Cake', '1. Bite.'));
const fingerprints = {
  ecma262: Object.fromEntries(
    [...readSpec(PINNED)].map(([id, each]) => [id, each.algorithms.map(fingerprintOf).join(' ')]),
  ),
  decorators: { 'sec-brew': 'another' },
  metadata: {},
};
const brew = { op: 'Brew', doc: 'ecma262', clause: 'sec-brew' };
const drink = { op: 'Serve', doc: 'ecma262', clause: 'sec-serve', production: 'Drink' };
const snack = { ...drink, production: 'Snack' };

function match(source, wanted = [brew, drink, snack]) {
  return matchWording([{ path: 'mine.html', doc: 'ecma262', clauses: readSpec(source) }], wanted, fingerprints);
}
const texts = ({ wording }, place) => stepWording(wording, place).map(({ text }) => text);

describe('a copy', () => {
  test('gives the wording of a step, of a range, and of each production', () => {
    const matched = match(PINNED);
    expect(matched.warnings).toEqual([]);
    expect(texts(matched, { ...brew, step: '1' })).toEqual(['If pot is cold, then']);
    expect(texts(matched, { ...brew, step: '1', through: '1' })).toEqual(['If pot is cold, then', 'Heat pot.']);
    expect(texts(matched, { ...brew, step: '2', through: '3' })).toEqual(['Pour.', 'Go to step 1.']);
    expect(texts(matched, { ...snack, step: '1' })).toEqual(['Bite.']);
  });

  test('may differ in layout and markup', () => {
    const source = PINNED.replace('Pour.', '<emu-meta>Pour.</emu-meta>').replaceAll('\n', '\r\n    ');
    expect(match(source)).toEqual(match(PINNED));
  });

  test.each([
    ['a word', ['~cold~', '~hot~']],
    ['a new step', ['1. Pour.', '1. Wait.\n1. Pour.']],
    ['the order of steps', [/(1\. Pour\.)\n(.*)/, '$2\n$1']],
    ['the nesting of a step', ['1. Pour.', '  1. Pour.']],
    ['the id of the clause', ['id="sec-brew"', 'id="sec-boil"']],
  ])('that differs in %s gives a warning, and wording only for the other algorithms', (_what, [from, to]) => {
    const matched = match(PINNED.replace(from, to));
    expect(matched.warnings).toEqual([
      expect.stringMatching(/mine\.html do not match ECMA-262 .* 1 algorithm is .*: Brew\.$/),
    ]);
    expect(texts(matched, { ...brew, step: '1' })).toEqual([]);
    expect(texts(matched, { ...drink, step: '1' })).toEqual(['Sip.']);
  });

  test("never gives one production another's steps", () => {
    const swapped = PINNED.replace(/Sip|Bite/g, (word) => (word === 'Sip' ? 'Bite' : 'Sip'));
    expect(match(swapped, [drink, snack]).wording).toEqual({});
  });

  test("never stands in for the draft's algorithm of the same clause, nor is blamed for it", () => {
    expect(match(PINNED, [{ ...brew, doc: 'decorators' }])).toEqual({ wording: {}, warnings: [] });
  });
});

test('markup is dropped, and what only looks like it is kept', () => {
  expect(withoutMarkup('Let _a_ be |Goal?| of *"__proto__"*, *+0*, ~non-empty~ and 2**(_n_) * 3.')).toBe(
    'Let a be Goal? of "__proto__", +0, non-empty and 2**(n) * 3.',
  );
  expect(withoutMarkup('|Body[~Yield]|, *"\\*star\\*"*, *"_a_"* or `|a|`')).toBe(
    'Body[~Yield], "*star*", "_a_" or `|a|`',
  );
});

test('a folder gives the sources in it, and each is known for the document that it is', () => {
  const draft = PINNED + clause('sec-applydecoratorstoclassdefinition', '');
  const folder = folderWith({ 'a.html': PINNED, 'b.html': draft, 'table.html': '<table></table>', 'c.txt': PINNED });
  expect(readCopies([folder, join(folder, 'a.html')]).map(({ doc }) => doc)).toEqual(['ecma262', 'decorators']);
});

test('a text trace quotes the step of the algorithm that is running, also after it is resumed', () => {
  let text = '';
  const writer = createTextWriter((chunk) => (text += chunk), { wording: match(PINNED).wording });
  const enter = (algorithm) => ({ event: 'enter', ...algorithm, depth: 0, args: {}, loc: null });
  const step = (depth, note) => ({
    event: 'step',
    op: 'Serve',
    doc: 'ecma262',
    clause: 'sec-serve',
    depth,
    step: '1',
    note,
  });
  const suspension = { id: 1, ops: ['Serve'] };
  [enter(drink), { event: 'suspend', ...suspension, depth: 0 }, enter(snack), step(0, '')].forEach(writer.write);
  [{ event: 'resume', ...suspension, depth: 1 }, step(1, 'our note')].forEach(writer.write);
  writer.flush();
  expect(text).toMatch(/\n {4}1\. > Bite\.\n.*resumed.*\n {8}1\. our note\n {11}> Sip\.\n$/);
});

describe('--spec', () => {
  const program = ['-e', 'class A { static #x; static { A.#x; } }', '--trace', 'PrivateGet'];
  const changed = clause('sec-privateget', algorithm('1. Do something else.'));

  test('warns of a copy that differs, from each of its values or else the environment', () => {
    const cwd = folderWith({ 'a.html': changed, 'b.html': changed });
    const env = { ...process.env, SPEC_EVAL_SPEC: 'b.html' };
    const given = specEval([...program, '--spec', 'a.html', '--spec', 'b.html'], { cwd, env });
    expect(given.stderr).toMatch(/^spec-eval: warning: the steps in a.html and b.html do not match .*PrivateGet\.\n$/);
    expect(given).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('1. only the object itself is searched'),
    });
    expect(given.stdout).not.toContain('something else');
    expect(specEval(['explain', 'PrivateGet'], { cwd, env }).stderr).toContain('the steps in b.html do not match');
  });

  test.each([
    [['--spec', 'missing.html'], 'cannot read the specification missing.html'],
    [['--spec', 'built.html'], 'built.html is not the source of a specification'],
    [['--spec', 'empty'], 'empty holds no source of a specification'],
    [['--spec', '.', '--out', 'a.html'], 'a.html would overwrite'],
  ])('refuses %j', (args, message) => {
    const cwd = folderWith({
      'a.html': changed,
      'built.html': '<emu-alg><ol><li>Go.</li></ol></emu-alg>',
      'empty/a.js': '',
    });
    expect(specEval([...program, ...args], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
    expect(readFileSync(join(cwd, 'a.html'), 'utf8')).toBe(changed);
  });
});
