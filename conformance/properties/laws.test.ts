/** What must hold of every program, with no other engine to ask. */

import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as plain from '../../dist/engine-plain.js';
import * as traced from '../../dist/engine-traced.js';
import { DIALECTS } from '../../src/extensions/settings.ts';
import { rewrite } from '../../src/differential/divergences/rewriter.ts';
import { membersOf } from '../../src/differential/divergences/syntax.ts';
import { observeWith } from '../../src/differential/engines/index.ts';
import { programs } from '../../src/differential/generators/index.ts';
import { hasStaticPrototypeMethod } from '../../src/differential/generators/static-prototype.ts';

const SLOW = { timeout: 300_000 };

function printed(engine, text, options = {}) {
  const events = [];
  const emit = (event) => event.event === 'output' && events.push(event.text);
  const { kind, error } = engine.runWithEvents({ name: 'program.js', text, goal: 'script' }, { emit, ...options });
  return { events, kind, error };
}

test.for([
  { decorators: false, trace: 'classes', numRuns: 40 },
  { decorators: false, trace: 'all', numRuns: 3 },
  { decorators: '2023-11', trace: 'all', numRuns: 3 },
  ...DIALECTS.map((decorators, index) => ({ decorators, trace: 'classes', numRuns: index === 0 ? 30 : 4 })),
])('tracing $trace changes nothing (decorators: $decorators)', SLOW, ({ decorators, trace, numRuns }) => {
  const semantics = decorators ? { decorators } : {};
  const holds = fc.property(programs({ decorators }), (text) => {
    const expected = printed(plain, text, { semantics });
    expect(['completed', 'uncaught', 'syntax-error']).toContain(expected.kind);
    expect(printed(traced, text, { semantics, filter: { names: [trace] } })).toEqual(expected);
  });
  fc.assert(holds, { seed: 2, numRuns });
});

test('a direct eval in a static block sees an arguments object, in both engines', () => {
  const text = `class A { static { console.log(eval('typeof arguments')); } }`;
  for (const engine of [plain, traced]) expect(printed(engine, text).events).toEqual(['object\n']);
});

/** Objects are numbered as they are first shown, so those after a metadata object are numbered again. */
function withoutMetadata({ lines, ending }) {
  const numbers = new Map();
  const renumber = (id) => numbers.get(id) ?? numbers.set(id, `#${numbers.size}`).get(id);
  const others = lines.filter((line) => !line.includes('Symbol(Symbol.metadata)'));
  return {
    lines: others.map((line) => line.replaceAll(/(?<=object:|function:)\d+\b/g, renumber)),
    error: ending.error,
  };
}

test('a decorator that returns undefined changes nothing but metadata', SLOW, () => {
  let withMetadata = 0;
  const holds = fc.property(programs(), fc.noShrink(fc.noBias(fc.nat())), (text, coins) => {
    fc.pre(!hasStaticPrototypeMethod(text));
    const decorate = (program) => {
      const nodes = program.classes().flatMap((each) => [each, ...membersOf(each)]);
      for (const [index, node] of nodes.entries()) {
        if ((coins >> (index % 31)) & 1) program.insert(node.start, '@(() => {}) ');
      }
    };
    const decorated = observeWith(plain, rewrite(text, '2023-11', [decorate]));
    if (decorated.lines.some((line) => line.includes('Symbol.metadata'))) withMetadata++;
    expect(withoutMetadata(decorated)).toEqual(withoutMetadata(observeWith(plain, text)));
  });
  fc.assert(holds, { seed: 3, numRuns: 80 });
  expect(withMetadata).toBeGreaterThan(8);
});
