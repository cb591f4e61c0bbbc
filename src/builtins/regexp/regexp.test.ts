import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../host/run.ts';

/** The value of an expression, by way of JSON. */
function evaluate(expression) {
  let output = '';
  const text = `console.log(JSON.stringify(${expression}))`;
  const outcome = run({ name: 'test.js', text }, { print: (_stream, printed) => (output += printed) });
  expect(outcome.kind).toBe('completed');
  return JSON.parse(output);
}

const errorOf = (expression) =>
  evaluate(`(() => { try { ${expression}; } catch (error) { return String(error); } })()`);

const SOURCES = ['', 'a', 'a*', 'b*?', '(a)|(b)', '(?<x>a)?b', '^', '$', '.', '(?=b)', '(?<=a)', '\\W+', '[/]/\n'];

/** Every method, on a RegExp that `prepare` has seen. */
const USE_ALL_METHODS = `(source, flags, string, lastIndex, prepare) => [
  (re) => { const m = re.exec(string); return m && [Object.entries(m), m.indices?.groups]; },
  (re) => re.test(string),
  (re) => string.match(re),
  (re) => Array.from(re[Symbol.matchAll](string), (m) => [m.index, ...m]),
  (re) => string.search(re),
  (re) => string.replace(re, '-'),
  (re) => string.replace(re, "[$&$1$<x>$']"),
  (re) => string.replace(re, (...args) => JSON.stringify([re.lastIndex, args])),
  (re) => string.split(re),
  (re) => string.split(re, 2),
  (re) => String(re),
].map((use) => {
  const re = prepare(new RegExp(source, flags));
  re.lastIndex = lastIndex;
  return [use(re), re.lastIndex];
})`;

function useAllMethods(flags, units) {
  const args = fc.tuple(
    fc.constantFrom(...SOURCES),
    fc.shuffledSubarray([...flags]).map((chosen) => chosen.join('')),
    fc.string({ unit: fc.constantFrom(...units), maxLength: 5 }),
    fc.nat(4),
  );
  return args.map((list) => (prepare) => `(${USE_ALL_METHODS})(...${JSON.stringify(list)}, ${prepare})`);
}

test("the methods agree with the host's", () => {
  const property = fc.property(useAllMethods('dgimy', 'abA\n'), (program) => {
    const expression = program('(re) => re');
    expect(evaluate(expression)).toEqual(JSON.parse(runInNewContext(`JSON.stringify(${expression})`)));
  });
  fc.assert(property, { seed: 262, numRuns: 120 });
});

test('a RegExp that is kept off the fast paths gives the same results', () => {
  const subclassed = '(re) => new (class extends RegExp {})(re)';
  const property = fc.property(useAllMethods('guy', ['a', 'b', '😀', '\ud83d']), (program) => {
    expect(evaluate(program('(re) => re'))).toEqual(evaluate(program(subclassed)));
  });
  fc.assert(property, { seed: 262, numRuns: 120 });
});

test.each([
  ['RegExp.prototype.exec = () => null', 'aa'],
  ['re.exec = () => null', 'aa'],
  ["Object.defineProperty(RegExp.prototype, 'global', { value: false })", 'ba'],
  ["Object.defineProperty(RegExp.prototype, 'flags', { get: () => '' })", 'ba'],
  ["re.compile('a')", 'ba'],
])('replace notices %s', (change, expected) => {
  expect(evaluate(`((re) => ('a'.replace(re, ''), ${change}, 'aa'.replace(re, 'b')))(/a/g)`)).toBe(expected);
});

test('a lastIndex within a surrogate pair matches from the start of the pair', () => {
  const exec = (re) => `((m) => [m.index, ...m])(Object.assign(${re}, { lastIndex: 1 }).exec('😀'))`;
  expect(evaluate(exec('/(.)/uy'))).toEqual([1, '\ude00', '😀']);
  expect(evaluate(exec('/(?:)/ug'))).toEqual([0, '']);
});

test('a lone general category is not case-folded under v, as the spec has it', () => {
  expect(evaluate(String.raw`[/\P{Lu}/vi.test('A'), /\P{gc=Lu}/vi.test('A')]`)).toEqual([true, false]);
});

test('patterns stay right after the cache has turned over', () => {
  const everyOneMatches = 'Array.from({ length: 2200 }, (_, n) => n % 1100).every((n) => RegExp(`^${n}$`).test(n))';
  expect(evaluate(everyOneMatches)).toBe(true);
});

test.each([
  ["RegExp('a(')", 'SyntaxError: invalid regular expression /a(/: unterminated group at index 2'],
  ["RegExp('a', 'uv')", 'SyntaxError: invalid regular expression /a/uv: the flags u and v exclude each other'],
  ["RegExp('a', 'x')", "SyntaxError: 'x' is not a flag of regular expressions"],
  ["RegExp('a', 'gig')", "SyntaxError: the regular expression flag 'g' is given twice"],
])('%s says what is wrong', (expression, message) => {
  expect(errorOf(expression)).toBe(message);
});
