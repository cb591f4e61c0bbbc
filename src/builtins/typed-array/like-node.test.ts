/** Random operations on views of one buffer, held to Node. Both engines run them: only the plain one has fast paths. */

import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const NUMBER_TYPES = 'Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64'.split(' ');
const TYPES = [...NUMBER_TYPES, 'BigInt64', 'BigUint64'];

const oneOf = (choices) => fc.constantFrom(...choices);
/** A template whose holes are arbitraries. */
const code = (parts, ...holes) => fc.tuple(...holes).map((values) => String.raw(parts, ...values));

const index = fc.oneof(
  { weight: 6, arbitrary: fc.integer({ min: 0, max: 6 }) },
  { weight: 2, arbitrary: fc.integer({ min: -8, max: 40 }) },
  { weight: 1, arbitrary: oneOf(['-0', '1.5', '"2"', '"-0"', 'NaN', 'Infinity', '-Infinity', 'undefined', 'null']) },
);
// The bits of a stored NaN are the engine's choice, so none is written: it could be read back through another type.
const number = fc.oneof(
  fc.integer({ min: -300, max: 300 }).map((halves) => halves / 2),
  fc.double({ noNaN: true }).map((value) => (Object.is(value, -0) ? '-0' : value)),
  oneOf(['254.5', '255.5', '2 ** 31', '2 ** 32 + 5', '-(2 ** 53)', '"7"', 'true', 'null', '{ valueOf: () => 9 }']),
);
const bigint = fc.bigInt({ min: -(2n ** 65n), max: 2n ** 65n }).map((value) => `${value}n`);
const either = fc.oneof(number, bigint);
const view = oneOf(['a', 'b']);
const type = oneOf(TYPES);
const accessorType = oneOf(TYPES.filter((name) => name !== 'Uint8Clamped'));
const fitting = (name) => code`(${fc.constant(name)}.constructor.name[0] === 'B' ? ${bigint} : ${number})`;

const operation = fc.oneof(
  { weight: 3, arbitrary: view.chain((name) => code`${fc.constant(name)}[${index}] = ${fitting(name)}`) },
  // Node 20 ignores the end of a fill whose start is undefined.
  view.chain((name) => code`${fc.constant(name)}.fill(${fitting(name)}, ${index} ?? 0, ${index})`),
  view.chain((name) => code`${fc.constant(name)}.set([${fitting(name)}, ${fitting(name)}], ${index})`),
  code`${view}[${fc.nat(3)}] = ${either}`,
  code`[${view}[${index}], ${index} in ${view}, delete ${view}[${index}], Object.keys(${view})]`,
  code`[a.length, a.byteLength, a.byteOffset, b.length, b.byteLength, b.byteOffset]`,
  code`${view}.${oneOf(['slice', 'at', 'join'])}(${index}, ${index})`,
  code`${view}.copyWithin(${index}, ${index}, ${index})`,
  // Node 20 overwrites what it has yet to read when the two overlap in shared memory.
  code`${view}.set(${view}[buffer.grow ? 'slice' : 'subarray'](${fc.nat(3)}, ${fc.nat(6)}), ${fc.nat(2)})`,
  code`${view}.${oneOf(['indexOf', 'lastIndexOf', 'includes'])}(${view}[${fc.nat(1)}] ?? 0, ${index})`,
  code`${view}.${oneOf(['sort', 'toSorted', 'reverse', 'toReversed', 'toString'])}()`,
  code`${view}.toSorted((x, y) => (x !== x) - (y !== y) || (x < y) - (x > y))`,
  code`${view}.${oneOf(['filter', 'find', 'findLastIndex', 'every', 'some'])}((x, k) => x > k)`,
  code`${view}.${oneOf(['reduce', 'reduceRight'])}((text, x) => text + '/' + x)`,
  code`${view}.map((x) => -x)`,
  code`[...${view}.${oneOf(['keys', 'values', 'entries'])}()]`,
  code`new ${type}Array(${view})`,
  code`new ${type}Array(buffer, ${index}, ${index})`,
  code`view.get${accessorType}(${index}, ${fc.boolean()})`,
  code`view.set${accessorType}(${index}, ${either}, ${fc.boolean()})`,
  code`[view.byteLength, view.byteOffset]`,
  code`new Uint8Array(buffer.slice(${index}, ${index}))`,
  code`Atomics.${oneOf('add and exchange load or store sub xor'.split(' '))}(${view}, ${fc.nat(3)}, ${either})`,
  code`Atomics.compareExchange(a, 0, a[${fc.nat(1)}] ?? 0, ${fitting('a')})`,
  // Whole multiples of every element size: Node 20 does not follow the spec for the rest.
  code`(buffer.resize ?? buffer.grow).call(buffer, 8 * ${fc.nat(7)})`,
);

const typedArray = code`new ${type}Array(buffer, 8 * ${fc.nat(2)}, ${oneOf(['undefined', '0', '2'])})`;

const program = code`
  const buffer = new ${oneOf(['ArrayBuffer', 'SharedArrayBuffer'])}(32, ${oneOf(['{}', '{ maxByteLength: 48 }'])});
  const bytes = new Uint8Array(buffer), a = ${typedArray}, b = ${typedArray}, view = new DataView(buffer, ${fc.nat(9)});
  bytes.set([${fc.array(fc.nat(126), { minLength: 32, maxLength: 32 })}]);
  const show = (value) => ArrayBuffer.isView(value) || Array.isArray(value)
    ? value.constructor.name + '(' + Array.from(value, show) + ')'
    : Object.is(value, -0) ? '-0' : typeof value + ' ' + value;
  const holdsNaN = (array) => { try { return array.includes(NaN) } catch { return false } };
  for (const operation of [${fc.array(code`() => (${operation})`, { minLength: 12, maxLength: 12 })}]) {
    if (holdsNaN(a) || holdsNaN(b)) break;
    try { console.log(show(operation())) } catch (error) { console.log(error.name) }
    console.log(bytes.join());
  }`;

describe.each([
  ['plain', 200],
  ['traced', 60],
])('the %s engine', (variant, numRuns) => {
  test('does with typed arrays, DataView and Atomics what Node does', async () => {
    const { run } = await import(new URL(`../../../dist/engine-${variant}.js`, import.meta.url).href);
    const property = fc.property(program, (text) => {
      const [here, node] = [[], []];
      const outcome = run({ name: 'test.js', text, goal: 'script' }, { print: (_, line) => here.push(line.trimEnd()) });
      runInNewContext(text, { console: { log: (line) => node.push(line.trimEnd()) } });
      expect(outcome).toEqual({ kind: 'completed' });
      expect(here).toEqual(node);
    });
    fc.assert(property, { seed: 262, numRuns, endOnFailure: true });
  }, 120_000);
});
