import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectLikeNode, printedBy } from '../../testing/like-node.ts';

const item = fc.constantFrom('0', '-0', '1', '2', '10', 'NaN', '"a"', '"1"', '1n', 'null', 'undefined', '[7, 8]');
const literal = fc
  .array(fc.oneof({ arbitrary: item, weight: 5 }, fc.constant('')), { maxLength: 12 })
  .map((items) => `[${items.map((text) => `${text},`).join('')}]`);
const plainIndex = fc.integer({ min: -8, max: 12 }).map(String);
const index = fc.oneof(
  { arbitrary: plainIndex, weight: 8 },
  fc.constantFrom('undefined', '{ valueOf() { a.length = 2; return 1; } }', '{ valueOf() { a.push(5); return 0; } }'),
);
const call = (names, ...parameters) =>
  fc
    .tuple(fc.constantFrom(...names.split(' ')), fc.tuple(...parameters), fc.nat(parameters.length * 3))
    .map(([name, args, count]) => `a.${name}(${args.slice(0, count).join(', ')})`);

const operation = fc.oneof(
  call('pop shift reverse join toReversed flat'),
  call('push unshift concat', item, item),
  call('indexOf lastIndexOf includes', item, index),
  call('slice', index, index),
  call('splice toSpliced', index, index, item, item),
  // V8's fill departs from the spec if converting an index shrinks the array.
  call('fill', item, plainIndex, plainIndex),
  call('copyWithin', index, index, index),
  call('sort toSorted', fc.constant('(x, y) => String(x).length - String(y).length')),
  fc.nat(14).map((length) => `a.length = ${length}`),
  fc.nat(14).map((key) => `delete a[${key}]`),
);

/** Each takes away something that a fast path relies on. */
const obstacle = fc.constantFrom(
  'a.name = 1',
  'Array.prototype[1] = "inherited"',
  'Object.prototype[3] = "inherited"',
  'Object.setPrototypeOf(a, Object.setPrototypeOf({ 2: "inherited" }, Array.prototype))',
  'Object.preventExtensions(a)',
  'Object.defineProperty(a, 1, { value: "fixed", writable: true, configurable: false })',
  'Object.defineProperty(a, 2, { get: () => "got", set(value) { console.log(show(value)); }, configurable: true })',
);

const SHOW = `
  function show(value) {
    if (!Array.isArray(value)) return typeof value + (Object.is(value, -0) ? '-0' : value);
    let shown = value.length + '[';
    for (const key of Object.keys(value)) shown += key + ':' + show(value[key]) + ' ';
    return shown + ']';
  }
  function attempt(action) {
    try { console.log(show(action())); } catch (error) { console.log(error.name); }
    console.log(show(a));
  }`;

test('the methods do what they do in Node, on and off their fast paths', () => {
  const property = fc.property(
    literal,
    fc.option(obstacle, { freq: 2, nil: '' }),
    fc.array(operation, { minLength: 3 }),
    (array, setUp, operations) =>
      expectLikeNode(
        `${SHOW}\nvar a = ${array}; ${setUp};\n${operations.map((text) => `attempt(() => ${text});`).join('\n')}`,
      ),
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('a species that returns the array itself sees the steps in order', () => {
  const program = `const a = [1, 2, 3];
    Object.setPrototypeOf(a, { __proto__: Array.prototype, constructor: { [Symbol.species]: function () { return a; } } });
    console.log(a.slice(1) === a, a.join());`;
  expect(printedBy(program)).toEqual(['true 2,3']);
});
