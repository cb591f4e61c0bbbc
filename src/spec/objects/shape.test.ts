import fc from 'fast-check';
import { test } from 'vitest';
import { expectLikeSlowPathAndNode } from '../../testing/like-slow-path.ts';

const oneOf = (...choices) => fc.constantFrom(...choices);
const code = (parts, ...holes) => fc.tuple(...holes).map((values) => String.raw(parts, ...values));

const obj = oneOf('o[0]', 'o[1]', 'o[2]', 'o[3]', 'o[4]', 'o[5]');
const name = oneOf('a', 'b', 'c');
const key = oneOf('"a"', '"b"', '"c"', '0', '1', '3', '2000', '"-1"', '"NaN"', 'Symbol.split');
const flag = fc.boolean();
const value = fc.nat(9);

// Each access by name goes through one function, so that one place in the source meets every shape.
const PRELUDE = `
const base = { a: 1 }, middle = Object.create(base);
const o = [base, middle, Object.create(middle), { a: 1 }, Object.setPrototypeOf([1, 2], middle), new String('x')];
const get = { a: (x) => x.a, b: (x) => x.b, c: (x) => x.c };
const set = { a(x, v) { x.a = v; }, b(x, v) { x.b = v; }, c(x, v) { x.c += v; } };
const accessors = { get() { return 'got ' + o.indexOf(this); }, set(v) { console.log('set ' + o.indexOf(this) + v); } };
function show(x) {
  const own = Reflect.ownKeys(x).map((key) => String(key) + JSON.stringify(Object.getOwnPropertyDescriptor(x, key)));
  return [get.a(x), get.b(x), get.c(x), x[0], x[3], 1 in x, Object.keys(x), Object.keys({ ...x }), own].join('|');
}`;

const step = fc.oneof(
  { weight: 4, arbitrary: code`set.${name}(${obj}, ${value})` },
  { weight: 3, arbitrary: code`${obj}[${key}] = ${value}` },
  { weight: 3, arbitrary: code`delete ${obj}[${key}]` },
  code`Reflect.defineProperty(${obj}, ${key}, { value: ${value}, writable: ${flag}, enumerable: ${flag}, configurable: true })`,
  code`Reflect.defineProperty(${obj}, ${key}, { ...accessors, enumerable: ${flag}, configurable: true })`,
  code`Reflect.defineProperty(${obj}, ${key}, { get: accessors.get, configurable: true })`,
  code`Reflect.setPrototypeOf(${obj}, ${obj})`,
  code`Object.preventExtensions(${obj})`,
  code`for (let i = 0; i < 140; i++) ${obj}['k' + i] = i; for (const x of o) for (let i = 2; i < 140; i++) delete x['k' + i]`,
);

test('objects whose shapes and prototypes change behave as they do by the steps, and in Node', () => {
  fc.assert(
    fc.property(fc.array(step, { minLength: 5, maxLength: 25, size: 'max' }), (steps) => {
      expectLikeSlowPathAndNode(PRELUDE + steps.map((text) => `\n${text}; console.log(o.map(show).join());`).join(''));
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('objects keep their properties when there are too many shapes to remember', () => {
  expectLikeSlowPathAndNode(`
    const make = (i) => ({ first: i, ['k' + i]: i }), early = make(0);
    for (let i = 1; i < 51000; i++) make(i);
    early.later = 2;
    console.log(JSON.stringify([early, make(0), make(50999)]));`);
});
