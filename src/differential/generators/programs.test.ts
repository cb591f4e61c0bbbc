import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseScript } from '../../parser/index.ts';
import { SourceFile } from '../../trace/index.ts';
import { programs } from './index.ts';

const sample = (decorators, numRuns) => fc.sample(programs({ decorators }), { seed: 5, numRuns });

function parses(text) {
  try {
    return Boolean(parseScript(new SourceFile('program.js', text)));
  } catch {
    return false;
  }
}

test('a seed gives the same programs, and they differ from each other', () => {
  expect(sample(false, 50)).toEqual(sample(false, 50));
  expect(new Set(sample(false, 50)).size).toBeGreaterThan(45);
});

test.for([false, '2023-11'])(
  'a few programs have an early error, and the rest parse (decorators: %s)',
  (decorators) => {
    const invalid = sample(decorators, 250).filter((text) => !parses(text)).length;
    expect(invalid).toBeGreaterThan(0);
    expect(invalid).toBeLessThan(12);
  },
);

test('only programs with decorators need the draft', () => {
  const needsDraft = (text) => /@|^ *(static )?accessor [\w#[]/m.test(text);
  expect(sample(false, 200).filter(needsDraft)).toEqual([]);
  expect(sample('2023-11', 200).filter(needsDraft).length).toBeGreaterThan(160);
});

test.for([
  [/static #x = \d/, 'class A {\n  static #x = 1;\n}\n'],
  [/extends Stamp/, 'function Stamp(o) { return o; }\nclass A extends Stamp {}\n'],
])('a program with %s shrinks to that, and to the prelude that it needs', ([pattern, smallest]) => {
  for (const seed of [1, 2, 3]) {
    const lacks = fc.property(programs(), (text) => !pattern.test(text));
    expect(fc.check(lacks, { seed, numRuns: 1000 }).counterexample).toEqual([smallest]);
  }
});

test('an unknown dialect is refused by name', () => {
  expect(() => programs({ decorators: '1999-01' })).toThrow('no generator for the decorators "1999-01"');
});
