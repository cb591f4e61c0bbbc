import { full } from 'acorn-walk';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { run } from '../../src/host/run.ts';
import { classFactsOf, walkBase } from '../../src/parser/index.ts';
import { programs } from '../../src/differential/generators/index.ts';
import { hasStaticPrototypeMethod } from '../../src/differential/generators/static-prototype.ts';

const hook = vi.hoisted(() => ({ afterParsing: undefined }));

vi.mock('../../src/parser/parse.ts', async (importOriginal) => {
  const original = await importOriginal();
  const parseScript = (...args) => {
    const tree = original.parseScript(...args);
    hook.afterParsing?.(tree);
    return tree;
  };
  return { ...original, parseScript };
});

function forceDraft(tree) {
  const force = (node) => node.body?.type === 'ClassBody' && (node.facts = { ...classFactsOf(node), needsDraft: true });
  full(tree, force, walkBase);
}

function behaviour(text, afterParsing?) {
  const lines = [];
  hook.afterParsing = afterParsing;
  const { kind, error } = run({ name: 'program.js', text, goal: 'script' }, { print: (_, line) => lines.push(line) });
  hook.afterParsing = undefined;
  return { lines, kind, error: error?.name };
}

test("an undecorated class behaves the same under the draft's algorithm", { timeout: 300_000 }, () => {
  const holds = fc.property(programs(), (text) => {
    fc.pre(!hasStaticPrototypeMethod(text));
    expect(behaviour(text, forceDraft)).toEqual(behaviour(text));
  });
  fc.assert(holds, { seed: 4, numRuns: 80 });
});

test('except that a static method called prototype throws only after the later keys', () => {
  const text = `class A { static ['prototype']() {} [console.log('later key')]() {} }`;
  expect(hasStaticPrototypeMethod(text)).toBe(true);
  expect(behaviour(text)).toEqual({ lines: [], kind: 'uncaught', error: 'TypeError' });
  expect(behaviour(text, forceDraft)).toEqual({ lines: ['later key\n'], kind: 'uncaught', error: 'TypeError' });
});
