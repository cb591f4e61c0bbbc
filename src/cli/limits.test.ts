import { describe, expect, test } from 'vitest';
import { folderWith, specEval } from '../testing/command-line.ts';

const SLOW = { timeout: 120_000 };
const eventsOf = (stdout) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('recursion', SLOW, () => {
  const TEN_THOUSAND_DEEP = `
    const plain = (n) => (n ? 1 + plain(n - 1) : 0);
    const throughBuiltin = (n) => (n ? 1 + [n - 1].map(throughBuiltin)[0] : 0);
    function* generated(n) { return n ? 1 + (yield* generated(n - 1)) : 0; }
    console.log(plain(10000), throughBuiltin(10000), generated(10000).next().value);`;

  test.for([[['run']], [['--trace', 'private']]])('works to 10,000 deep under %j', ([command]) => {
    expect(specEval([...command, '-e', TEN_THOUSAND_DEEP]).stdout).toContain('10000 10000 10000');
  });

  test('without end is a RangeError, after which the engine is sound', () => {
    const endless = [
      'function f() { 1 + f(); } f();',
      '({ get x() { return this.x; } }).x;',
      'const p = new Proxy({}, { get: (_, key) => p[key] }); p.x;',
      'const o = {}; Object.setPrototypeOf(o, new Proxy(o, {})); o.x;',
      'JSON.stringify({ toJSON() { return { a: this }; } });',
      'JSON.parse("[1,2]", function (_, value) { this[1] = [1, 2]; return value; });',
      'const a = []; a[0] = a; a.flat(Infinity);',
      'class A { x = new A(); } new A();',
    ];
    const program = endless.map(
      (code) => `try { ${code} } catch (error) { console.log(error instanceof RangeError); }`,
    );
    const { stdout, status } = specEval(['run', '-e', program.join('\n') + TEN_THOUSAND_DEEP]);
    expect([stdout, status]).toEqual([`${'true\n'.repeat(endless.length)}10000 10000 10000\n`, 0]);
  });

  test('in tail position takes no stack in strict code', () => {
    const program = '"use strict"; const count = (n) => (n ? count(n - 1) : "done"); console.log(count(100000));';
    expect(specEval(['run', '-e', program]).stdout).toBe('done\n');
  });
});

describe('--timeout cannot be caught', SLOW, () => {
  test.for([
    ['a loop', 'for (;;);'],
    ['a job queue', '(function again() { Promise.resolve().then(again); })();'],
    ['a timer', 'setInterval(() => {}, 1);'],
    ['a regular expression', '/(a*)*b/.test("a".repeat(60));'],
  ])('in %s', ([, endless]) => {
    const program = `try { ${endless} } catch { console.log('caught'); }`;
    const { status, stdout, stderr } = specEval(['run', '--timeout', '0.5', '-e', program]);
    expect([status, stdout]).toEqual([3, '']);
    expect(stderr).toBe('spec-eval: stopped: the program ran for more than 0.5 s. --timeout sets that limit.\n');
  });
});

describe('--max-memory cannot be caught', SLOW, () => {
  test.for([
    ['objects', 'kept.push({ a: [1, 2, 3] })'],
    ['strings', 'kept.push((kept.length + "x".repeat(1e6)).toUpperCase())'],
  ])('for %s', ([, allocation]) => {
    const program = `const kept = []; for (;;) try { ${allocation}; } catch { console.log('caught'); }`;
    const { status, stdout, stderr } = specEval(['run', '--max-memory', '100', '-e', program]);
    expect([status, stdout]).toEqual([3, '']);
    expect(stderr).toContain('more than 100 MB of memory');
  });

  test('and leaves the trace so far whole', () => {
    const program = 'class A { #x; } console.log("before"); new A(); for (const kept = []; ; ) kept.push({});';
    const { status, stdout } = specEval(['--format', 'json', '--max-memory', '200', '-e', program]);
    const events = eventsOf(stdout);
    expect(status).toBe(3);
    expect(events).toContainEqual({ event: 'output', stream: 'stdout', text: 'before\n' });
    expect(events.at(-1)).toMatchObject({ event: 'exit', depth: 0, value: expect.stringMatching(/^A@/) });
  });
});

test.for([['"x".repeat(2 ** 28).split("")'], ['Array(2 ** 30).fill(0)']])(
  '%s is a RangeError, where V8 would abort',
  ([code]) => {
    const { status, stderr } = specEval(['run', '-e', code]);
    expect([status, stderr]).toEqual([1, expect.stringContaining('RangeError: Too many elements')]);
  },
);

describe('source is refused', SLOW, () => {
  test.for([
    ['past its size', ' '.repeat(32 * 2 ** 20 + 1), 'larger than 32 MB'],
    ['past its depth in brackets', '['.repeat(10_001) + ']'.repeat(10_001), 'the limit is 10000 levels'],
    ['past its depth in blocks', '{'.repeat(1e6), 'the limit is 10000 levels'],
    ['past its depth in patterns', `let ${'['.repeat(1e6)}`, 'the limit is 10000 levels'],
  ])('%s', ([, text, message]) => {
    const { status, stderr } = specEval(['run', 'a.js'], { cwd: folderWith({ 'a.js': text }) });
    expect(stderr).toContain(message);
    expect(stderr.length).toBeLessThan(1000);
    expect(status).toBe(3);
  });

  test('but not just within its depth', () => {
    const input = `console.log(${'['.repeat(9990)}${']'.repeat(9990)}.length)`;
    expect(specEval(['run', '-'], { input }).stdout).toBe('1\n');
  });
});

test("a heap limit of Node's own is named when it is the one reached", SLOW, () => {
  const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=64' };
  const { status, stderr } = specEval(['run', '-e', 'const kept = []; for (;;) kept.push({ kept });'], { env });
  expect([status, stderr]).toEqual([
    3,
    expect.stringMatching(/64 MB of memory\. --max-old-space-size in NODE_OPTIONS/),
  ]);
});
