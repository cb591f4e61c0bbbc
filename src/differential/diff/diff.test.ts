import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { STANDARD_SEMANTICS } from '../../spec/semantics.ts';
import { folderWith, specEval } from '../../testing/command-line.ts';
import { asProgram, openReference } from '../engines/index.ts';
import { compareProgram } from './index.ts';

vi.setConfig({ testTimeout: 180_000 });
const caseFile = (name) => fileURLToPath(new URL(`../../../conformance/cases/${name}`, import.meta.url));
const diff = (args, options?) => specEval(['diff', '--timeout', '120', ...args], options);

describe('a difference', async () => {
  const reference = await openReference({ timeoutSeconds: 120 });
  afterAll(() => reference.close());
  const compare = (text, run) =>
    compareProgram({ reference, semantics: STANDARD_SEMANTICS }, [{ name: 'mock', run }], asProgram(text));
  const against = async (text, run) => (await compare(text, run)).results[0];
  const printing =
    (...lines) =>
    async () => ({ lines, ending: { kind: 'completed' } });
  const cited = ({ difference }) => difference.steps.map(({ role, op }) => `${role} ${op}`);

  test('cites the step that threw, though the error was caught', async () => {
    const text = `class A { #x; static read(o) { return o.#x; } }\nconsole.log(1);\ntry { A.read({}); } catch (e) { console.log(e.name); }`;
    const { difference } = await against(text, printing('1'));
    expect(difference).toMatchObject({ index: 1, expected: { text: 'TypeError' }, actual: { text: 'completed' } });
    expect(difference.place).toMatchObject({ line: 3, column: 33 });
    expect(difference.steps[0]).toMatchObject({ role: 'threw', op: 'PrivateGet', step: '2', place: { line: 1 } });
  });

  test('cites the step that stored a value, however long before', async () => {
    const result = await against(
      `class A { x = 41 } const a = new A(); console.log(0); console.log(a.x);`,
      printing('0', '42'),
    );
    expect(cited(result)[0]).toBe('stored DefineField');
  });

  test('cites the step that made a key, if the order of keys differs', async () => {
    const text = `class A { @((_, { access }) => console.log(Reflect.ownKeys(access)[0])) x }`;
    expect(cited(await against(text, printing('has')))[0]).toBe('stored CreateDecoratorAccessObject');
  });

  test('cites both steps of a wrong order', async () => {
    const text = `class A { static x = console.log('field'); static { console.log('block'); } }`;
    const steps = cited(await against(text, printing('block', 'field')));
    expect([steps[0], steps.at(-1)]).toEqual([
      'running ClassDefinitionEvaluation',
      'later EvaluateClassStaticBlockBody',
    ]);
  });

  test('cites operators and built-ins where there is no class', async () => {
    expect(cited(await against(`console.log([3, 1].includes(1));`, printing('false')))).toContain(
      'ran Array.prototype.includes',
    );
  });

  test('names every switch that it takes, or the dialect', async () => {
    const text = `class A { set x(v) { console.log('set'); } } new class extends A { x = 1 }();
      class B { #y; static has(o) { return #y in o; } } console.log(B.has(new Proxy(new B(), {})));`;
    const under = (semantics) => (program) => reference.run(program, semantics);
    const { difference } = await against(text, under({ fields: 'set', 'private-through-proxy': 'true' }));
    expect(difference.explainedBy).toEqual({
      settings: ['fields=set', 'private-through-proxy=true'],
      isComplete: true,
    });
    expect(difference.steps[0]).toMatchObject({ role: 'switch', op: 'DefineField' });
    expect((await against(text, printing('set', 'other'))).difference.explainedBy.isComplete).toBe(false);
    expect((await against(text, printing('other'))).difference.explainedBy).toBeUndefined();
    const legacy = await against(readFileSync(caseFile('legacy-dialect.js'), 'utf8'), under({ decorators: 'legacy' }));
    expect(legacy.difference.explainedBy.settings).toEqual(['decorators=legacy']);
  });

  test('is "unsupported" only if the engine lacks the syntax altogether', async () => {
    const rejection = { lines: [], ending: { kind: 'threw', phase: 'early', error: 'SyntaxError' } };
    const rejecting = (pattern) => async (program) => (pattern.test(program.text) ? rejection : printing()());
    const text = 'class A { static { odd: ; } }';
    expect((await against(text, rejecting(/static \{/))).observation.ending).toEqual({
      kind: 'unsupported',
      detail: 'static blocks',
    });
    expect((await against(text, rejecting(/odd/))).verdict).toBe('differs');
  });

  test('is flagged if the reference differs from itself', async () => {
    expect((await compare('console.log(Math.random())', printing('0'))).isNondeterministic).toBe(true);
  });
});

describe('spec-eval diff', () => {
  test('shows that esbuild loses the receiver of a decorator', () => {
    const { status, stdout } = diff(['--engine', 'esbuild', caseFile('natural-this.js')]);
    expect(stdout).toMatch(/reference +prints +member: registry\n +esbuild +prints +member: undefined/);
    expect(stdout).toContain('natural-this.js:4:39');
    expect(stdout).toContain('ApplyDecoratorsToElementDefinition step 5.j');
    expect(stdout).toContain('Explained by --semantics decorator-this=undefined');
    expect(status).toBe(1);
  });

  test('tabulates files, and does not count missing syntax as a difference', () => {
    const cwd = folderWith({
      'a.js': 'console.log({})',
      'b.mjs': `import './c.mjs'`,
      'c.mjs': '@(() => {}) class A {}',
    });
    const { status, stdout } = diff(['a.js', 'b.mjs', '-'], { cwd, input: 'await 1; throw 1' });
    expect(stdout).toMatch(
      /a\.js +1 line, completed +same\nb\.mjs +0 lines, completed +unsupported\n\[stdin\] +0 lines, uncaught 1 +same/,
    );
    expect(stdout).toContain('node lacks decorators');
    expect(status).toBe(0);
  });

  test.skipIf(process.platform === 'win32')('gives a crash as a result of its own, in versioned JSON', () => {
    const { status, stdout } = diff([
      '-e',
      'console.log(1)',
      '--engine-command',
      'kill -KILL $$ # {}',
      '--format',
      'json',
    ]);
    expect(JSON.parse(stdout)).toMatchObject({
      version: 1,
      files: [{ reference: { lines: ['1'] }, results: [{ verdict: 'crash', difference: { index: 0 } }] }],
    });
    expect(status).toBe(1);
  });

  test('exits 3 if the reference reaches the time limit', () => {
    const { status, stdout } = diff(['-e', 'for (;;);', '--timeout', '0.1']);
    expect(stdout).toContain('the reference gave no answer');
    expect(status).toBe(3);
  });

  test.each([
    [[], 'no program given'],
    [['none.js'], 'cannot read none.js'],
    [['a.js', '--engine', 'bable'], 'The nearest is babel'],
    [['a.js', '--engine', 'jsc'], 'jsc is not installed. To get it: apt-get install libjavascriptcoregtk-4.0-bin'],
    [['a.js', '--out', 'a.js'], 'would overwrite the input file'],
    [['a.js', '--engines', 'node'], 'Unknown argument'],
  ])('refuses %j', (args, message) => {
    const cwd = folderWith({ 'a.js': '1' });
    const { status, stderr } = diff(args, { cwd, env: { PATH: cwd } });
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(readFileSync(join(cwd, 'a.js'), 'utf8')).toBe('1');
  });

  test('warns in its help that engines are no sandbox', () => {
    expect(diff(['--help']).stdout).toContain('full rights');
  });
});

test('spec-eval engines gives versions, and how to get what is missing', () => {
  const { stdout } = specEval(['engines'], { env: { PATH: folderWith({}) } });
  expect(stdout).toMatch(new RegExp(`^node +engine +${process.versions.node}`, 'm'));
  expect(stdout).toMatch(/^swc-lowered +transpiler +\d/m);
  expect(stdout).toMatch(/^spidermonkey +engine +not installed +apt-get install libmozjs-102-dev/m);
});
