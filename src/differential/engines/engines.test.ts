import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { folderWith } from '../../testing/command-line.ts';
import { CommandEngine, engineStatus, firstDifference, openEngine } from './index.ts';

vi.setConfig({ testTimeout: 180_000 });
const options = { timeoutSeconds: 120 };
const reference = await openEngine('reference', options);
afterAll(() => reference.close());

const VALUES = `class A { #x; y = [1, , { a: -0, get b() { throw 1; } }] }
const cycle = { 'a b': 1n, [Symbol('s')]: 'é😀\\0\\ud800' }; cycle.self = cycle;
console.log(new A(), A, cycle, new Map([[1, new Set('a')]]), new RangeError('any words'), Object.create(null));
console.log(new Proxy({ a: 1 }, { ownKeys() { console.log('trap'); return ['a']; } }));`;

const PROGRAMS = {
  values: VALUES,
  order: `setTimeout(() => { console.log('late'); Promise.resolve().then(() => console.log('its job')); }, 3_600_000);
    const repeated = setInterval(() => { console.log('soon'); clearInterval(repeated); }, 5);
    queueMicrotask(() => console.log('job')); console.log('now');`,
  tampering: `const { log } = console; JSON.stringify = Object.getOwnPropertyDescriptor = Reflect.ownKeys = String = null;
    Array.prototype.join = Array.prototype[Symbol.iterator] = null; log('é', [1, { a: 'b' }]);`,
  'a new realm': `console.log(typeof JSON.stringify, typeof cycle);`,
  messages: `try { null.x; } catch (error) { console.log('caught: ' + error.message + '!'); }`,
  late: `Promise.resolve().then(() => console.log('never')); console.log(1); null.x;`,
  early: `console.log(1); let a; let a;`,
  'thrown by a timer': `setTimeout(() => { throw { code: 1 }; }); setTimeout(() => console.log('never'), 9);`,
};

describe('the observation', () => {
  test('prints values in one form, and runs no getter', async () => {
    expect((await reference.run(VALUES)).lines).toEqual([
      'A { y: [1, <1 empty>, { a: -0, b: [Getter] }] } [Function A] ' +
        '{ "a b": 1n, self: [Circular], [Symbol(s)]: "é😀\\u0000\\ud800" } Map { 1 => Set { "a" } } [RangeError] [null prototype] {}',
      '{ a: 1 }',
    ]);
  });

  test('runs timers in order without waiting, and prints after built-ins are replaced', async () => {
    expect((await reference.run(PROGRAMS.order)).lines).toEqual(['now', 'job', 'soon', 'late', 'its job']);
    expect((await reference.run(PROGRAMS.tampering)).lines).toEqual(['é [1, { a: "b" }]']);
  });

  test.each([
    [PROGRAMS.late, { phase: 'late', error: 'TypeError' }],
    [PROGRAMS.early, { phase: 'early', error: 'SyntaxError' }],
    [`eval('let a; let a')`, { phase: 'late', error: 'SyntaxError' }],
    [`throw new (class Own extends RangeError {})()`, { phase: 'late', error: 'RangeError' }],
    [`throw 'text'`, { phase: 'late', error: '"text"' }],
  ])('ends %s', async (text, ending) => {
    expect((await reference.run(text)).ending).toMatchObject({ kind: 'threw', ...ending });
  });

  test("excuses an engine's wording of a message, and nothing around it", async () => {
    const expected = await reference.run(PROGRAMS.messages);
    const printing = (line) => firstDifference(expected, { ...expected, lines: [line] });
    expect(printing('caught: other words!')).toBeUndefined();
    expect(printing('thrown: other words!')).toBeDefined();
    expect(printing('caught: other words?')).toBeDefined();
  });

  test('compares unhandled rejections where both engines tell of them', async () => {
    const expected = await reference.run('Promise.reject(new TypeError()); Promise.reject(1).catch(() => {});');
    expect(expected.rejections).toEqual(['TypeError']);
    expect(firstDifference(expected, { ...expected, rejections: [] })?.actual.kind).toBe('rejections');
    expect(firstDifference(expected, { ...expected, rejections: undefined })).toBeUndefined();
  });
});

const ENGINES = ['node', 'quickjs', 'engine262', 'jsc', 'spidermonkey', 'babel', 'typescript', 'esbuild', 'swc'];

for (const name of ENGINES) {
  test.skipIf(engineStatus(name).version === undefined)(`${name} is observed as the reference is`, async () => {
    const folder = folderWith({
      'main.mjs': `import a from './a.mjs'; console.log(a, await 2, this); console.log((await import('./a.mjs')).default); throw 5;`,
      'a.mjs': 'export default 1;',
      'unlinked.mjs': `console.log(1); import { none } from './a.mjs'; none;`,
    });
    const modules = ['main.mjs', 'unlinked.mjs'].map((file) => {
      const path = join(folder, file);
      return { name: file, path, text: readFileSync(path, 'utf8'), goal: 'module' };
    });
    const global = `var v; console.log(delete v, this === globalThis, typeof require, typeof print);`;
    const engine = await openEngine(name, options);
    for (const program of [...Object.values(PROGRAMS), global, ...modules]) {
      const [expected, actual] = await Promise.all([reference.run(program), engine.run(program)]);
      expect(firstDifference(expected, actual), JSON.stringify([program, actual])).toBeUndefined();
    }
    await engine.close();
  });
}

describe('transpilers', () => {
  test.each(['babel', 'typescript', 'esbuild', 'swc'])(
    '%s-lowered compiles private names away, and can assign fields',
    async (name) => {
      const engine = await openEngine(`${name}-lowered`, options);
      expect((await engine.run(`class A { #x = 1 } console.log(/#x =/.test(A));`)).lines).toEqual(['false']);
      const setter = `class A { set x(v) { console.log('set'); } } new class extends A { x = 1 }();`;
      expect((await engine.run(setter)).lines).toEqual([]);
      expect((await engine.run(setter, { fields: name === 'babel' ? 'set' : 'set-initialized' })).lines).toEqual([
        'set',
      ]);
      const legacy = await engine.run(`class A { @((...args) => console.log(args.length, args[1])) m() {} }`, {
        decorators: name === 'babel' ? 'legacy' : 'typescript-legacy',
      });
      expect(legacy.lines).toEqual(['3 m']);
      const other = await engine.run('', { decorators: name === 'babel' ? 'typescript-legacy' : '2018-09' });
      expect(other.ending.kind).toBe('unsupported');
      await engine.close();
    },
  );

  test("are taken from the user's project first, and one that dies is started again", async () => {
    const project = folderWith({
      'node_modules/esbuild/package.json': '{ "version": "9.9.9" }',
      'node_modules/esbuild/index.js': `exports.transformSync = (text) =>
        text === 'die' ? process.kill(process.pid, 'SIGKILL') : { code: 'console.log("mine")' };`,
      'node_modules/typescript/package.json': '{}',
      'node_modules/typescript/index.js': 'throw new Error("broken")',
    });
    const engine = await openEngine('esbuild', { ...options, project });
    expect(engine.version).toBe('9.9.9');
    expect((await engine.run('die')).ending).toEqual({ kind: 'crash', detail: 'killed by SIGKILL' });
    expect((await engine.run('')).lines).toEqual(['mine']);
    await engine.close();
    await expect(openEngine('typescript', { project })).rejects.toThrow('typescript cannot start: broken');
  });
});

test('a warm engine that hangs costs only that program', async () => {
  const node = await openEngine('node', options);
  const program = { name: 'hang.js', text: 'for (;;);', goal: 'script' };
  const [hung, next] = await Promise.all([node.ask({ program }, 0.2), node.run('console.log(2)')]);
  expect(hung.ending.kind).toBe('timeout');
  expect(next.lines).toEqual(['2']);
  const flood = await node.run(`for (const line = 'x'.repeat(2 ** 20); ; ) console.log(line);`);
  expect(flood.ending).toEqual({ kind: 'timeout', detail: 'it printed more than 32 MB' });
  await node.close();
});

describe.skipIf(process.platform === 'win32')('any shell', () => {
  const endingOn = async (command, timeoutSeconds = 120) =>
    (await new CommandEngine(command, { timeoutSeconds }).run('1')).ending;

  test('is observed as the reference is', async () => {
    const shell = new CommandEngine(`"${process.execPath}" {}`, options);
    const strict = `// A comment\n'use strict'; console.log((function () { return this; })());`;
    // Node's own console.log does not survive that tampering.
    const programs = Object.values(PROGRAMS).filter((program) => program !== PROGRAMS.tampering);
    for (const program of [...programs, strict, 'if (1)', 'throw 1']) {
      expect(firstDifference(await reference.run(program), await shell.run(program)), program).toBeUndefined();
    }
  });

  test('may crash, or do nothing', async () => {
    expect(await endingOn('kill -KILL $$ # {}')).toEqual({ kind: 'crash', detail: 'killed by SIGKILL' });
    expect((await endingOn('echo it broke >&2; exit 3 # {}')).detail).toContain('exit status 3: it broke');
    expect((await endingOn('true {}')).detail).toContain('did not run the file');
  });

  test('is ended with its children if it hangs', async () => {
    const trace = join(folderWith({}), 'survived');
    expect((await endingOn(`(sleep 2; touch ${trace}) & wait # {}`, 0.1)).kind).toBe('timeout');
    await new Promise((resolve) => setTimeout(resolve, 2500));
    expect(existsSync(trace)).toBe(false);
  });

  test('must exist, and have a place for the file', async () => {
    await expect(endingOn('no-such-shell {}')).rejects.toThrow(/cannot run 'no-such-shell \{\}'.*not found/);
    expect(() => new CommandEngine('d8')).toThrow("Write it as 'd8 {}'");
  });
});
