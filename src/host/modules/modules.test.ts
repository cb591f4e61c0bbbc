import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { readProgram } from '../input/read-program.ts';
import { run } from '../run.ts';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'spec-eval-modules-')));
afterAll(() => rmSync(root, { recursive: true }));

/** Writes the files to a new folder and runs the first. */
function runFiles(files) {
  const folder = mkdtempSync(join(root, 'case-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const lines = [];
  const print = (_stream, text) => lines.push(text.trimEnd().replaceAll(folder, ''));
  const outcome = run(readProgram(join(folder, Object.keys(files)[0])), { print });
  return { lines, outcome: JSON.parse(JSON.stringify(outcome).replaceAll(`${folder}/`, '')) };
}

function output(files) {
  const { lines, outcome } = runFiles(files);
  expect(outcome).toEqual({ kind: 'completed' });
  return lines;
}

describe('linking and evaluation', () => {
  test('an import is a live, read-only view', () => {
    expect(
      output({
        'main.mjs': `import { count, bump } from './a.mjs'; import * as ns from './a.mjs';
          for (let i = 0; i < 2; i++) { bump(); console.log(count, ns.count); }
          try { count++; } catch (error) { console.log(error.name); }
          console.log(Reflect.set(ns, 'count', 0), Object.keys(ns).join(), this);`,
        'a.mjs': 'export let count = 0; export function bump() { count++; }',
      }),
    ).toEqual(['1 1', '2 2', 'TypeError', 'false bump,count undefined']);
  });

  test('in a cycle, functions are ready and other bindings are not', () => {
    expect(
      output({
        'main.mjs': `import './a.mjs'; export function early() { return 'early'; } export default 1;`,
        'a.mjs': `import late, { early } from './main.mjs'; console.log(early());
          try { late; } catch (error) { console.log(error.message); }`,
      }),
    ).toEqual(['early', 'cannot read the default export before its declaration has been evaluated']);
  });

  test('a top-level await holds up importers, but not siblings', () => {
    expect(
      output({
        'main.mjs': `import './slow.mjs'; import './quick.mjs'; console.log('main');`,
        'slow.mjs': `using held = { [Symbol.dispose]() { console.log('disposed'); } };
          console.log('slow starts'); await new Promise((resolve) => setTimeout(resolve)); console.log('slow ends');`,
        'quick.mjs': `console.log('quick');`,
      }),
    ).toEqual(['slow starts', 'quick', 'slow ends', 'disposed', 'main']);
  });

  test('a module that failed gives the same error to every importer', () => {
    expect(
      output({
        'main.mjs': `const fail = () => import('./a.mjs').catch((error) => error);
          console.log((await fail()) === (await fail()));`,
        'a.mjs': `console.log('ran'); throw new Error();`,
      }),
    ).toEqual(['ran', 'true']);
  });

  test('a JSON module keeps its value while another graph links it', () => {
    const importData = `import data from './data.json' with { type: 'json' };`;
    expect(
      output({
        'main.mjs': `${importData} await import('./a.mjs').catch(() => {}); console.log(data.one);`,
        'a.mjs': `${importData} import { absent } from './main.mjs';`,
        'data.json': '{ "one": 1 }',
      }),
    ).toEqual(['1']);
  });

  test.each(['@mark export default class {}', 'export default @mark class {}'])('%s is decorated', (text) => {
    expect(
      output({
        'main.mjs': `import value from './a.mjs'; console.log(value());`,
        'a.mjs': `const mark = (_class, { name }) => () => name;\n${text}`,
      }),
    ).toEqual(['default']);
  });

  test('console shows a namespace as Node does', () => {
    expect(
      output({ 'main.mjs': `import * as ns from './main.mjs'; export var a = 1; console.log(ns); export let b;` }),
    ).toEqual(['[Module: null prototype] { a: 1, b: <uninitialized> }']);
  });
});

describe('resolution', () => {
  test('packages resolve through exports, conditions and imports', () => {
    expect(
      output({
        'app/main.mjs': `import name from 'pkg'; import { sub } from 'pkg/sub'; console.log(name, sub);`,
        'node_modules/pkg/package.json': JSON.stringify({
          exports: { '.': { require: './index.cjs', import: './index.js' }, './sub': './lib/sub.mjs' },
          imports: { '#name': './lib/name.mjs' },
        }),
        'node_modules/pkg/index.js': `export { default } from '#name'; // not module.exports`,
        'node_modules/pkg/lib/name.mjs': `export default 'pkg';`,
        'node_modules/pkg/lib/sub.mjs': 'export const sub = 2;',
      }),
    ).toEqual(['pkg 2']);
  });

  test('import() is relative to the code that holds it, in a script and in eval too', () => {
    expect(
      output({
        'main.js': `import('./lib/a.mjs').then((a) => a.load()).then((b) => console.log(b.default));`,
        'lib/a.mjs': `export const load = () => eval("import('./b.mjs')");`,
        'lib/b.mjs': `export { default } from 'data:text/javascript,export default "a%20b"';`,
      }),
    ).toEqual(['a b']);
  });

  test('a file with module syntax and no package is a module', () => {
    expect(output({ 'main.js': `import './a.js';`, 'a.js': 'console.log(1);' })).toEqual(['1']);
  });

  test('import.meta', () => {
    expect(
      output({
        'lib/main.mjs': `const { url, filename, dirname, resolve } = import.meta;
          console.log(url, filename, dirname, resolve('../absent.js'));`,
      }),
    ).toEqual(['file:///lib/main.mjs /lib/main.mjs /lib file:///absent.js']);
  });

  test("a missing package rejects with Node's code", () => {
    const main = `await import('absent').catch((error) => console.log(error.code));`;
    expect(output({ 'main.mjs': main })).toEqual(['ERR_MODULE_NOT_FOUND']);
  });
});

describe('errors', () => {
  const FILES = {
    'a.mjs': 'export const one = 1;',
    'b.mjs': 'export const one = 2;',
    'stars.mjs': `export * from './a.mjs'; export * from './b.mjs';`,
    'data.json': '{}',
    'broken.json': '{',
    'style.css': '',
    'view.jsx': '',
    'node_modules/old/index.js': 'module.exports = 1;',
  };

  test.each([
    [`import './a';`, "cannot import './a' at main.mjs:2:8: there is no file a; an import needs the file extension"],
    [`import 'absent';`, "Cannot find package 'absent'"],
    [`import './%zz.js';`, 'must start an escape'],
    [`import './node_modules';`, 'is a folder'],
    [
      `import { two } from './a.mjs';`,
      "'./a.mjs', imported at main.mjs:2:10, has no export named 'two': it exports 'one'",
    ],
    [`export { default } from './a.mjs';`, 'has no default export'],
    [`import { one } from './stars.mjs';`, "exports 'one' ambiguously"],
    [`import 'node:fs';`, 'node:fs is not provided'],
    [`import 'fs';`, 'node:fs is not provided'],
    [`import { absent } from 'old';`, "has no export named 'absent'"],
    [`import './view.jsx';`, 'JSX is not provided'],
    [`import './style.css';`, 'not .css files'],
    [`import './data.json';`, "needs with { type: 'json' }"],
    [`import './a.mjs' with { type: 'json' };`, 'it is not JSON'],
    [`import './a.mjs' with { lazy: 'yes' };`, "the import attribute 'lazy' is not supported"],
    [`import './broken.json' with { type: 'json' };`, 'broken.json: '],
  ])('%s stops the program before it runs, and is pointed at', (declaration, message) => {
    const { lines, outcome } = runFiles({ 'main.mjs': `console.log('ran');\n${declaration}`, ...FILES });
    expect(lines).toEqual([]);
    expect(outcome.error.message).toContain(message);
    expect(outcome.excerpt).toMatchObject({ file: 'main.mjs', line: 2 });
  });

  test.each([
    ['a syntax error', 'let a; let a;', 'SyntaxError'],
    ['an exception', 'null.x;', 'TypeError'],
    ['an exception after an await', 'await 0; null.x;', 'TypeError'],
    ['a thrown primitive after an await', 'await 0; throw 1;', undefined],
    ['an await that never settles', 'await new Promise(() => {});', 'Error'],
  ])('%s in a dependency is shown where it is', (_name, text, errorName) => {
    const { lines, outcome } = runFiles({
      'main.mjs': `import './a.mjs'; console.log('ran');`,
      'a.mjs': `\n\n${text}`,
    });
    expect([lines, outcome.kind, outcome.error?.name]).toEqual([[], 'uncaught', errorName]);
    expect(outcome.excerpt).toMatchObject({ file: 'a.mjs', line: 3 });
  });
});
