import { afterAll, expect, test, vi } from 'vitest';
import { STANDARD_SEMANTICS as semantics } from '../../../spec/semantics.ts';
import { judge } from '../../diff/index.ts';
import { asProgram, openEngine, openReference } from '../index.ts';

vi.setConfig({ testTimeout: 180_000 });
const options = { timeoutSeconds: 120 };
const [reference, quickjs] = await Promise.all([openReference(options), openEngine('quickjs', options)]);
afterAll(() => Promise.all([reference.close(), quickjs.close()]));

/** The verdict, then the steps that allow the difference or what the engine printed at it. */
async function verdictOn(text, actual, traits?) {
  const engine = { name: 'mock', traits };
  const observation = Array.isArray(actual) ? { lines: actual, ending: { kind: 'completed' } } : actual;
  const expected = await reference.run(text);
  const { verdict, allowed, difference } = await judge(
    { reference, semantics },
    engine,
    asProgram(text),
    expected,
    observation,
  );
  const steps = allowed?.steps.map(({ op, step }) => `${op} ${step ?? ''}`.trim());
  return [verdict, ...(steps ?? []), difference?.actual.text].filter(Boolean).join(': ');
}

const SORT = 'implementation-defined: SortIndexedProperties 4';
const INCONSISTENT = `const letters = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h'];
  letters.sort(() => -1);
  console.log(letters.join(''));`;
const LOGGED = `const log = []; log.push(...[3, 1, 2].sort((a, b) => (log.push(a + '?' + b), a - b)), 'end'); console.log(log);`;
const PRINTED = `console.log([3, 1, 2].sort((a, b) => (console.log(a, b), a - b)));`;
const DATE = `const date = new Date('2020-1-2 3:4 UTC'); console.log(date.toISOString()); console.log(1);`;
const THROWS = { lines: [], ending: { kind: 'threw', phase: 'late', error: 'RangeError' } };

test('QuickJS may sort in its own way by an inconsistent comparator', async () => {
  expect(await verdictOn(INCONSISTENT, await quickjs.run(INCONSISTENT))).toBe(SORT);
});

test.each([
  [`${INCONSISTENT} console.log(1);`, ['cabdefgh', '2'], 'differs: 2'],
  [`console.log([1, 2, 3].sort(() => -1), 4)`, ['[2, 3, 1] 4'], SORT],
  [`console.log([1, 2, 3].sort(() => -1), 4)`, ['[2, 3, 1] 5'], 'differs: [2, 3, 1] 5'],
  [`console.log([3, 1, 2].sort((a, b) => a - b))`, ['[1, 3, 2]'], 'differs: [1, 3, 2]'],
  [`console.log([3, 1, 2].sort((a, b) => (a < b ? -1 : 1)))`, ['[1, 3, 2]'], 'differs: [1, 3, 2]'],
  [LOGGED, ['["2?1", "2?3", 1, 2, 3, "end"]'], SORT],
  [LOGGED, ['["2?1", "2?3", 1, 3, 2, "end"]'], 'differs: ["2?1", "2?3", 1, 3, 2, "end"]'],
  [PRINTED, ['2 1', '2 3', '[1, 2, 3]'], SORT],
  [PRINTED, ['2 1', '2 3', '[2, 1, 3]'], 'differs: [2, 1, 3]'],
  [
    `console.log(10 ** 308, Math.sin(1) > 0)`,
    ['1.0000000000000006e+308 true'],
    'implementation-defined: Number::exponentiate 13',
  ],
  [`console.log(10 ** 308, Math.sin(1) > 0)`, ['1e+308 false'], 'differs: 1e+308 false'],
  [`console.log(2 ** 3 ** 2)`, ['64'], 'differs: 64'],
  [`console.log(Math.cos(0))`, ['0.9999999999999999'], 'differs: 0.9999999999999999'],
  [`console.log(Math.floor(Math.log10(1000)))`, ['2'], 'implementation-defined: Math.log10 6'],
  [`console.log(Math.floor(Math.log10(1000)))`, ['1'], 'differs: 1'],
  [`if (Math.cbrt(27) !== 3) console.log('off'); console.log(1)`, ['off', '1'], 'implementation-defined: Math.cbrt 3'],
  [DATE, THROWS, 'implementation-defined: Date.parse'],
  [DATE, ['2020-02-01T03:04:00.000Z', '1'], 'implementation-defined: Date.parse'],
  [DATE, ['2020-02-01T03:04:00.000Z', '2'], 'differs: 2'],
  [`console.log(Date.parse('2020-01-02T03:04:05Z'))`, ['NaN'], 'differs: NaN'],
  [`console.log((1234).toLocaleString(), 1)`, ['1,234 1'], 'implementation-defined: Number.prototype.toLocaleString'],
  [`console.log('a'.localeCompare('B'))`, ['31'], 'implementation-defined: String.prototype.localeCompare'],
])('%s printing %j', async (text, actual, verdict) => {
  expect(await verdictOn(text, actual)).toBe(verdict);
});

test('a transform that does not keep names may change those, and nothing else', async () => {
  const text = `class Point { x = 1 } const f = () => {}; console.log([f.name, 'Point'], new Point(), Point);`;
  const minified = (line, traits = { keeps: { functionNames: false } }) => verdictOn(text, [line], traits);
  const line = '["", "Point"] t { x: 1 } [Function (anonymous)]';
  expect(await minified(line)).toBe('same');
  expect(await minified(line, {})).toMatch(/^differs/);
  expect(await minified(line.replace('Point', 't'))).toMatch(/^differs/);
  expect(await minified(line.replace('""', '"", "more"'))).toMatch(/^differs/);
});
