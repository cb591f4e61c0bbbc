/** Projects of several files, and each command. conformance/typescript holds single files to tsc. */
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as plain from '#dist/engine-plain.js';
import * as traced from '#dist/engine-traced.js';
import { readProgram } from '../../host/input/read-program.ts';
import { folderWith, specEval } from '../../testing/command-line.ts';

const tsconfig = (compilerOptions, rest = {}) => JSON.stringify({ compilerOptions, ...rest });
const open = (files) => readProgram(join(folderWith(files), Object.keys(files)[0]));

function run(files, semantics?) {
  const lines = [];
  const outcome = plain.run(open(files), { semantics, print: (_, line) => lines.push(line.trimEnd()) });
  return outcome.kind === 'completed' ? lines : outcome;
}

const HAS_FIELD = "class A { x; } console.log('x' in new A());";
const TILE = `class Tile {
  area = this.side * this.side;
  constructor(public side: number) {}
}
console.log(new Tile(4).area);`;

describe.for(['esnext', 'commonjs'])('with module %s', (module) => {
  test('specifiers resolve as TypeScript has them, and types are not loaded', () => {
    const files = {
      'src/main.ts': `import d, { a, Shape } from './a'; import * as b from './b.js'; import { c, e } from './folder';
        import { p } from '@app/p'; import { u } from 'lib/u'; import data from './data.json'; import { Gone } from './gone';
        import old = require('./old.cjs'); import { deep } from 'pkg/deep'; import { m } from './m.mjs';
        let s: Shape | Gone; console.log(d(), a, b.b, c, e, p, u, data.n, old.o, deep, m, typeof __dirname);
        import('./b').then(({ b }) => console.log(b));`,
      'src/a.ts': 'export interface Shape {} export const a = 1; export default function () { return 0; }',
      'src/b.ts': 'export let b: number = 2;',
      'src/b.js': "throw 'stale';",
      'src/folder/index.ts': "export * from './c'; export { c as e } from './c';",
      'src/folder/c.ts': 'export enum E { c = 3 } export const { c } = E;',
      'src/app/p.ts': 'export const p = 4;',
      'src/lib/u.ts': 'export const u = 5;',
      'src/data.json': '{ "n": 6 }',
      'src/old.cts': 'export = { o: 7 as number };',
      'src/m.mts': 'export const m: 9 = 9;',
      'node_modules/pkg/deep.js': 'exports.deep = 8;',
      'tsconfig.json': tsconfig({ module, baseUrl: 'src', paths: { '@app/*': ['app/*'] } }),
    };
    expect(run(files)).toEqual(['0 1 2 3 3 4 5 6 7 8 9 string', '2']);
  });

  test('metadata gets an imported class, and Object for an imported interface', () => {
    const files = {
      'main.ts': `import { Repo, Shape } from './a'; Reflect.metadata = (_, types) => void console.log(types);
        @(() => {}) class S { constructor(r: Repo, s: Shape) {} }`,
      'a.ts': 'export class Repo {} export interface Shape {}',
      'tsconfig.json': tsconfig({ module, experimentalDecorators: true, emitDecoratorMetadata: true }),
    };
    expect(run(files)).toEqual(['[ [class Repo], [Function: Object] ]']);
  });
});

test('verbatimModuleSyntax keeps an import that nothing uses', () => {
  const files = { 'main.ts': "import { type A } from './a';", 'a.ts': "export type A = 1; console.log('loaded');" };
  expect(run(files)).toEqual([]);
  expect(run({ ...files, 'tsconfig.json': tsconfig({ verbatimModuleSyntax: true }) })).toEqual(['loaded']);
});

test('a declared const enum is inlined', () => {
  expect(run({ 'a.ts': "declare const enum D { P = 2, Q, R = 'r' } console.log(D.Q, D['R']);" })).toEqual(['3 r']);
});

test('each file has its own settings, a package has none, and a flag wins', () => {
  const files = {
    'main.ts': `import './new/a'; import './b.js'; import 'pkg/c.ts'; ${HAS_FIELD}`,
    'new/a.ts': HAS_FIELD,
    'new/tsconfig.json': tsconfig({ target: 'ES2022' }),
    'b.js': HAS_FIELD,
    'node_modules/pkg/c.ts': HAS_FIELD,
    'tsconfig.json': '{ /* a comment */ "extends": "./base.json", }',
    'base.json': tsconfig({ target: 'ES2020' }),
  };
  expect(run(files)).toEqual(['true', 'true', 'true', 'false']);
  expect(run(files, { fields: 'define' })).toEqual(['true', 'true', 'true', 'true']);
});

test('a tsconfig.json may leave a file to one that it refers to', () => {
  const references = tsconfig({}, { files: [], references: [{ path: './app.json' }] });
  const files = { 'a.ts': HAS_FIELD, 'tsconfig.json': references, 'app.json': tsconfig({ target: 'es5' }) };
  expect(run(files)).toEqual(['false']);
});

test.for([
  ['{ "compilerOptions": { "target" "ES5" } }', /tsconfig\.json: it is not valid JSON/],
  ['{ "extends": "./none.json" }', /none\.json.*--tsconfig/],
  [tsconfig({ experimentalDecorators: 'yes' }), /experimentalDecorators must be true or false/],
])('refuses the tsconfig.json %s', ([text, message]) => {
  expect(() => open({ 'a.ts': '', 'tsconfig.json': text })).toThrow(message);
});

test.for([
  ['let a: = 1;', 'syntax-error', 8],
  ['let a: number; let a: string;', 'syntax-error', 20],
  ['enum E { A = (null as any as 1[]).length }', 'uncaught', 14],
])('the error of %s is at its place', ([text, kind, column]) => {
  expect(run({ 'a.ts': text })).toMatchObject({ kind, excerpt: { lineText: text, column } });
});

describe('compare', () => {
  const assigning = { 'tsconfig.json': tsconfig({ target: 'ES2020' }) };

  test("starts from the file's settings", () => {
    const { runs, effects, ...rest } = traced.compare(open({ 'a.ts': TILE, ...assigning }), {
      semantics: { fields: 'define' },
    });
    expect([runs.standard.output[0].text, runs.alternative.output[0].text]).toEqual(['16', 'NaN']);
    expect(rest).toMatchObject({ base: ['fields=set-initialized'], settings: ['fields=define'] });
    expect(effects).toMatchObject([
      { kind: 'parameter-property', source: 'public side: number', standard: expect.stringContaining('before') },
    ]);
  });

  test('sets two dialects, or two switches, against each other', () => {
    const text = 'class A { set y(v) {} } class B extends A { @(() => {}) m() {} x; y = 1; } new B();';
    const effectsOf = (base, semantics) => traced.compare(open({ 'a.js': text }), { base, semantics }).effects;
    expect(effectsOf({ fields: 'set' }, { fields: 'set-initialized' })).toMatchObject([{ source: 'x;' }]);
    expect(effectsOf({ decorators: 'typescript-legacy' }, { decorators: '2023-11' })).toMatchObject([
      { standard: expect.stringContaining('(target, key'), alternative: expect.stringContaining('(value, context)') },
    ]);
  });

  test('names the accessor that a field hides in Lit', () => {
    const path = join(import.meta.dirname, '../../../conformance/cases/real-files/lit-hidden-accessor/main.ts');
    const { effects } = traced.compare(readProgram(path), { semantics: { fields: 'set-initialized' } });
    expect(effects).toMatchObject([{ standard: "hides the setter 'caption' inherited from Badge.prototype" }]);
  });
});

test('the trace says which settings it took, and shows a field as it is written', () => {
  const cwd = folderWith({ 'a.ts': 'class A { x: number = 1; } new A();', 'old.json': tsconfig({ target: 'ES5' }) });
  const { stdout } = specEval(['a.ts', '--tsconfig', 'old.json'], { cwd });
  expect(stdout).toMatch(/^Settings from old\.json: target es5, useDefineForClassFields false/);
  expect(stdout).toMatch(/1:11 +x: number = 1;.*fields=set-initialized/);
});

test('diff gives a compiler the source and its settings, and says that an engine cannot follow them', () => {
  const cwd = folderWith({
    'a.ts': "import './tile';",
    'tile.ts': `export ${TILE}`,
    'tsconfig.json': tsconfig({ target: 'ES2020', module: 'commonjs' }),
  });
  const resultsOf = (...flags) => {
    const { stdout } = specEval(['diff', 'a.ts', '--engine', 'node,esbuild', '--format', 'json', ...flags], { cwd });
    return JSON.parse(stdout).files[0].results.map(({ verdict, observation }) => [verdict, ...observation.lines]);
  };
  expect(resultsOf()).toEqual([['unsupported'], ['same', '16']]);
  expect(resultsOf('--semantics', 'fields=define')).toEqual(Array(2).fill(['same', 'NaN']));
}, 60_000);
