import { readFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import * as plain from '#dist/engine-plain.js';
import { firstDifference, observeWith, openEngine } from '../engines/index.ts';
import { BABEL_DIVERGENCES } from './babel/index.ts';
import { Explainer } from './explainer.ts';
import { DIVERGENCES, explainerFor } from './index.ts';
import { remembering } from './remembering.ts';
import { V8_DIVERGENCES } from './v8.ts';

const { algorithms, untraced } = JSON.parse(
  readFileSync(new URL('../../../dist/algorithms.json', import.meta.url), 'utf8'),
);
const reference = { name: 'reference', run: async (text, semantics) => observeWith(plain, text, semantics) };

const engines = new Map();
const open = (name) => engines.get(name) ?? engines.set(name, openEngine(name, { timeoutSeconds: 120 })).get(name);
afterAll(() => Promise.all([...engines.values()].map(async (engine) => (await engine).close())));

describe.for([...V8_DIVERGENCES, ...BABEL_DIVERGENCES])('$id', { timeout: 120_000 }, (record) => {
  const semantics = record.dialects ? { decorators: record.dialects[0] } : {};

  test('explains its example, and hides no other fault in it', async ({ skip }) => {
    const peer = remembering(await open(record.peers[0]));
    const differs = firstDifference(
      await reference.run(record.example, semantics),
      await peer.run(record.example, semantics),
    );
    // The lockfile pins the other peers, but a later Node may have mended its fault.
    if (!differs && peer.name === 'node' && !process.version.startsWith('v20.')) skip();
    expect(differs).toBeDefined();
    const explanation = await new Explainer(reference, peer, semantics, [record]).explain(record.example);
    expect(explanation.unexplained).toBeUndefined();
    expect(await explanation.causes()).toEqual([record]);

    const run = async (...request) => {
      const observation = await reference.run(...request);
      return { ...observation, lines: [...observation.lines, 'one line too many'] };
    };
    const { unexplained } = await new Explainer({ ...reference, run }, peer, semantics, [record]).explain(
      record.example,
    );
    expect(unexplained?.expected.text).toBe('one line too many');
  });

  test.runIf(record.step)('cites a step that exists', () => {
    const { op, clause, step } = record.step;
    const isCited = (each) => [each.clause, `${each.doc}#${each.clause}`].includes(clause);
    const markers = algorithms.filter((each) => isCited(each) && each.op === op).flatMap((each) => each.markers);
    // A marker for a range of steps stands for their substeps too.
    const covers = ({ doc, step: first, through }) =>
      (doc === 'metadata' ? 'M' : '') + first === step ||
      (parseInt(first) <= parseInt(step) && parseInt(step) <= parseInt(through));
    expect(markers.some(covers) || untraced.some(isCited)).toBe(true);
  });
});

test('a fault in the very step that a record cites still shows', { timeout: 120_000 }, async () => {
  const text = `class A extends (() => {}) { [console.log('key')]() {} }`;
  // This reference does not check the parent at all.
  const faulty = {
    ...reference,
    run: (each, given) => reference.run(each === text ? text.replace('() => {}', 'Object') : each, given),
  };
  const node = await open('node');
  expect((await explainerFor(reference, node).explain(text)).unexplained).toBeUndefined();
  expect((await explainerFor(faulty, node).explain(text)).unexplained).toBeDefined();
});

test('a record does not count for a peer that lacks the fault, or that it does not name', async () => {
  const confirmed = await explainerFor(reference, { ...reference, name: 'babel' }).divergences();
  expect(confirmed.filter(({ isCrash }) => !isCrash)).toEqual([]);
  const node = await open('node');
  expect(await explainerFor(reference, { name: 'other', run: (...args) => node.run(...args) }).divergences()).toEqual(
    [],
  );
});

describe.for(['2023-05', '2022-03'] as const)('under %s', { timeout: 120_000 }, (decorators) => {
  const hiding = (later) => `@((A) => class extends A {}) class A { @(() => {}) static accessor x = 1; static ${later} }
console.log(A.x, A.x = 2, A.x);`;
  let explainer;

  test.for([
    ['a getter that hides half of a static auto-accessor', hiding(`get x() { return 'getter'; }`)],
    ['a setter that hides half of one', hiding(`set x(v) { console.log('setter'); }`)],
    ['an auto-accessor that hides another', hiding('accessor x = 5;')],
    [
      "V8's crash, with `this` in a decorator",
      'class A { x = (() => { class B { @((() => this, () => {})) y = this.y``; } new B(); })(); } new A();',
    ],
  ])('the records cover %s', async ([, text]) => {
    explainer ??= explainerFor(reference, await open('babel'), { decorators });
    expect((await explainer.explain(text)).unexplained).toBeUndefined();
  });
});

test('ids are unique', () => {
  expect(new Set(DIVERGENCES.map(({ id }) => id)).size).toBe(DIVERGENCES.length);
});
