// Checks transpilers against the reference on generated programs. It needs vitest, fast-check, @babel/core and the
// Babel plugins that it names.
import { transformSync } from '@babel/core';
import fc from 'fast-check';
import { diff, programs } from 'spec-eval';
import { expect, test } from 'vitest';

const SLOW = { timeout: 300_000 };

/** Put your transpiler here: any function from source text to source text. */
function babel(options) {
  return (text) => transformSync(text, { configFile: false, babelrc: false, sourceType: 'script', ...options }).code;
}

/** `allowKnown` takes the faults on record for an engine out of the comparison: here V8's, on which the output runs. */
function keepsMeaning(options, arbitrary = programs()) {
  return fc.asyncProperty(arbitrary, async (program) => {
    const { verdict, difference } = await diff(program, { allowKnown: true, timeoutSeconds: 60, ...options });
    expect(verdict, JSON.stringify(difference, null, 2)).toBe('same');
  });
}

test("Babel's minified output means what its input does", SLOW, async () => {
  await fc.assert(keepsMeaning({ transform: babel({ minified: true }) }), { seed: 1, numRuns: 50 });
});

test("Babel's decorators follow the draft, but for the faults on record", SLOW, async () => {
  const property = keepsMeaning({ engine: 'babel' }, programs({ decorators: '2023-11' }));
  await fc.assert(property, { seed: 1, numRuns: 15 });
});

test('loose fields are caught, and the difference is explained', SLOW, async () => {
  const transform = babel({
    plugins: ['@babel/plugin-transform-class-properties'],
    assumptions: { setPublicClassFields: true },
  });
  const program = `
    class Base { set size(value) { console.log('the setter ran'); } }
    class Derived extends Base { size = 1; }
    console.log(new Derived().size);`;
  const { verdict, difference } = await diff(program, { transform, allowKnown: true, timeoutSeconds: 60 });
  expect(verdict).toBe('differs');
  expect(difference.actual.text).toBe('the setter ran');
  expect(difference.explainedBy.settings).toEqual(['fields=set']);
  expect(difference.steps[0].op).toBe('DefineField');
});
