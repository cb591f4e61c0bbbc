import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run, runTrial } from '../../dist/engine-plain.js';
import { programs } from '../../dist/index.js';

const programOf = (text) => ({ name: 'trial.js', text, goal: 'detect' });
const tried = (text) => runTrial(programOf(text), {});

test('the output is held back in its order', () => {
  expect(tried('console.log(1); console.log(2); console.error(3); setTimeout(console.log, 0, 4)')).toEqual({
    outcome: { kind: 'completed' },
    printed: [
      { stream: 'stdout', text: '1\n2\n' },
      { stream: 'stderr', text: '3\n' },
      { stream: 'stdout', text: '4\n' },
    ],
  });
});

test("a program's own failure is a result", () => {
  expect(tried('null.x').outcome.kind).toBe('uncaught');
  expect(tried('let let').outcome.kind).toBe('syntax-error');
});

// Each is caught by the program, which must not hide it. With the second size, the trial comes to an end.
test.for([
  ['deep calls', (n) => `(function down(n) { n && down(n - 1); })(${n})`, 300, 100],
  ['deep JSON', (n) => `JSON.stringify(JSON.parse('['.repeat(${n}) + ']'.repeat(${n})))`, 300, 100],
  ['deep source', (n) => `eval('['.repeat(${n}) + ']'.repeat(${n}))`, 300, 100],
  ['source that overflows the stack', (n) => `eval('!'.repeat(${n}) + 0)`, 200_000, 100],
  ['a pattern that overflows the stack', (n) => `RegExp('('.repeat(${n}) + ')'.repeat(${n}))`, 100_000, 10],
  ['a chain of proxies', (n) => `let p = {}; for (let i = 0; i < ${n}; i++) p = new Proxy(p, {}); p.x`, 200_000, 10],
  ['deep printing', (n) => `console.dir({}, { depth: ${n} })`, null, 10],
  ['a large buffer', (n) => `new ArrayBuffer(${n})`, 2 ** 21, 2 ** 10],
  ['much output', (n) => `console.log('x'.repeat(${n}))`, 2 ** 21, 2 ** 10],
  ['an import', (call) => `${call}('./other.js')`, 'import', 'String'],
  ['Unicode data', (escape) => `/${escape}/u.test('')`, '\\p{Script=Ogham}', 'a'],
])('%s ends the trial with no result', ([, source, tooMuch, little]) => {
  const guarded = (size) => `try { ${source(size)} } catch { console.log('caught') } finally { console.log('on') }`;
  expect(tried(guarded(tooMuch))).toBeUndefined();
  expect(tried(guarded(little)).printed.at(-1).text).toMatch(/(?<!caught\n)on\n$/);
});

test('a trial that comes to an end gives what a run gives', () => {
  let finished = 0;
  fc.assert(
    fc.property(programs(), (generated) => {
      const program = programOf(generated);
      const trial = runTrial(program, {});
      fc.pre(trial !== undefined);
      let output = '';
      const outcome = run(program, { print: (_stream, text) => (output += text) });
      expect([trial.outcome, trial.printed.map(({ text }) => text).join('')]).toEqual([outcome, output]);
      finished += Number(output !== '');
    }),
    { seed: 8, numRuns: 100 },
  );
  expect(finished).toBeGreaterThan(50);
});
