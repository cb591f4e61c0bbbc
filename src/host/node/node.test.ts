/** The node host, against Node itself. */
import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { folderWith, specEval } from '../../testing/command-line.ts';

/** Runs the first file on both, and expects the same output and exit status. */
function expectLikeNode(files, status = 0) {
  const [cwd, [main]] = [folderWith(files), Object.keys(files)];
  const node = spawnSync(process.execPath, [main], { cwd, encoding: 'utf8', env: {} });
  const ours = specEval(['run', main], { cwd });
  expect(node.status, node.stderr).toBe(status);
  expect(node.stdout).not.toBe('');
  expect(ours.stdout, ours.stderr).toBe(node.stdout);
  expect(ours.status).toBe(status);
}

/** Defines `show`, which prints what each function returns, or the name and code of what it throws. */
const SHOW = `const show = (...actions) => actions.forEach((action) => {
  try { console.log(action()); } catch (error) { console.log(error.name, error.code); }
});`;

const PACKAGES = {
  'package.json': JSON.stringify({
    name: 'own',
    exports: './a.js',
    imports: { '#a': { require: './a.js', default: './es.mjs' } },
  }),
  'node_modules/dual/package.json': JSON.stringify({
    exports: { browser: './no.js', node: { import: './i.mjs', require: './r.js' } },
  }),
  'node_modules/dual/i.mjs': 'export default "import"',
  'node_modules/dual/r.js': 'module.exports = "require"',
  'node_modules/plain/package.json': '{ "main": "lib" }',
  'node_modules/plain/lib/index.js': 'module.exports = require("./more")',
  'node_modules/plain/lib/more.js':
    'Object.defineProperty(exports, "__esModule", { value: true }); exports.default = 1; exports.more = 2;',
  'a.js': 'exports.early = 1; exports.seen = require("./b").seen; exports.late = 2; return; exports.never = 3;',
  'b.js': 'exports.seen = Object.keys(require("./a"))',
  'data.json': '{ "a": [1] }',
  'es.mjs': 'export default 1; export let a = 2;',
  'fails.js': 'console.log("fails"); exports.a = 1; throw new RangeError();',
};

describe('modules', () => {
  test('require', () =>
    expectLikeNode({
      'main.js': `${SHOW} var local;
        const of = (specifier) => () => require(specifier);
        show(() => [this === exports, 'local' in globalThis, require.main === module, module.id, module.loaded, arguments.length]);
        show(...['./a', 'own', '#a', './data', './folder', './folder/', 'dual', 'plain', 'plain/lib/more', './shadows'].map(of));
        show(...['./absent', 'absent', 'dual/r.js', './fails', './fails', './broken', 'node:absent', './waits.mjs'].map(of));
        show(() => ({ ...require('./es.mjs') }), () => ({ ...require('./detected') }), of('./named.mjs'), of('./cycle.mjs'));
        const first = require('./data');
        show(() => require('./data.json') === first, () => delete require.cache[require.resolve('./data')]);
        show(() => require('./data') === first, () => require('node:path').relative(__dirname, __filename));`,
      ...PACKAGES,
      'folder.js': 'module.exports = "file"',
      'folder/index.json': '"folder"',
      'shadows.js': '"use strict"; const own = 1; module.exports = [own, typeof new.target];',
      'broken.js': '(',
      'waits.mjs': 'await 0',
      'detected.js': 'export const a = 1',
      'named.mjs': 'const a = 5; export { a as "module.exports" };',
      'cycle.mjs': 'import a from "./back.js"; export { a as "module.exports" };',
      'back.js': 'try { require("./cycle.mjs"); } catch (error) { module.exports = error.code; }',
    }));

  test('import of CommonJS', () =>
    expectLikeNode({
      'main.mjs': `import dual from 'dual'; import plain, { more } from 'plain'; import { early, late, never } from './a.js';
        import es from '#a'; import './other.mjs'; import { createRequire } from 'node:module';
        const require = createRequire(import.meta.url);
        console.log(dual, plain, more, early, late, never, es, require('plain') === plain, require('dual'), typeof module);
        for (let i = 0; i < 2; i++) await import('./fails.js').catch((error) => console.log(error.name));`,
      ...PACKAGES,
      'other.mjs': 'import a from "./a.js"; a.early = 9;',
    }));

  test('#/ imports and import.meta.main, which Node has since version 24', () => {
    const cwd = folderWith({
      'package.json': JSON.stringify({ imports: { '#/*': './src/*' } }),
      'main.mjs': `import a from '#/a.mjs'; import b from '#/b.cjs'; console.log(import.meta.main, a, b);`,
      'src/a.mjs': 'export default import.meta.main',
      'src/b.cjs': 'module.exports = require("#/c")',
      'src/c.json': '3',
    });
    expect(specEval(['run', 'main.mjs'], { cwd }).stdout).toBe('true false 3\n');
  });
});

describe('process', () => {
  const ORDER = `const log = (text) => () => console.log(text);
    setTimeout(() => { Promise.resolve().then(log('job in timer')); process.nextTick(log('tick in timer')); });
    setTimeout(log('next timer'));
    Promise.resolve().then(() => { process.nextTick(log('tick in job')); queueMicrotask(log('job in job')); });
    process.nextTick((a) => { console.log(a); queueMicrotask(log('job in tick')); process.nextTick(log('tick in tick')); }, 1);`;
  test.each(['main.cjs', 'main.mjs'])('the order of ticks in %s', (name) => expectLikeNode({ [name]: ORDER }));

  test.each([
    ['process.on("exit", console.log); try { process.exit(4); } finally { console.log("no"); }', 4],
    ['process.exitCode = 5; setTimeout(() => process.stdout.write(new TextEncoder().encode("é")));', 5],
    ['process.on("exit", console.log); throw 1;', 1],
    [
      `for (const event of ['uncaughtException', 'unhandledRejection', 'beforeExit']) process.on(event, (a) => console.log(event, a));
      Promise.reject(1); setTimeout(() => { throw 2; }); setTimeout(() => console.log(process.env, String(process)), 2);`,
      0,
    ],
    [
      `const timer = setTimeout(() => console.log('no'), 1e6).unref(); const each = setInterval(() => { console.log('once'); clearInterval(each); });
      clearTimeout(+setTimeout(() => console.log('no'))); console.log(timer.hasRef(), each.hasRef(), global === globalThis);`,
      0,
    ],
  ])('%s', (text, status) => expectLikeNode({ 'main.js': text }, status));
});

test('assert, events and util', () =>
  expectLikeNode({
    'main.mjs': `import assert from 'node:assert'; import strict from 'node:assert/strict';
      import { EventEmitter, once } from 'node:events'; import util from 'node:util'; ${SHOW}
      const cyclic = () => { const a = { map: new Map([[{}, new Set([1n])]]) }; return (a.a = a); };
      show(() => assert.equal(1, '1'), () => strict.equal(1, '1'), () => strict.deepEqual(cyclic(), cyclic()), () => assert(0));
      show(() => strict.deepEqual({}, Object.create(null)), () => assert.match('a', /b/), () => assert.throws(() => {}));
      show(() => assert.throws(() => null.a, TypeError), () => assert.throws(() => null.a, { name: 'Error' }), () => assert.ifError(1));
      show(() => strict.deepEqual(Error('a'), Error('b')));
      try { strict.equal(1, 2); } catch (e) { console.log(e.message, e.actual, e.expected, e.operator, e instanceof assert.AssertionError); }
      await assert.rejects(async () => null.a, TypeError);
      class Bell extends EventEmitter {}
      const bell = new Bell().once('ring', console.log);
      setTimeout(() => bell.emit('ring', 1, 2));
      console.log(await once(bell, 'ring'), bell.listenerCount('ring'));
      class Own { [util.inspect.custom](depth, options, inspect) { return 'Own<' + inspect([depth]) + '>'; } }
      show(() => util.format('%s %j', 1, [2], {}), () => util.inspect({ a: { b: { c: 'd' } } }, { depth: 1 }), () => [new Own()]);
      show(() => [util.types.isProxy(new Proxy({}, {})), util.types.isMap({ [Symbol.toStringTag]: 'Map' }), util.isDeepStrictEqual([NaN], [NaN])]);
      console.log(await util.promisify((a, done) => done(null, a))(1));
      util.callbackify(async () => 2)(console.log);`,
  }));

test('URL, the text coders and structuredClone', () =>
  expectLikeNode({
    'main.js': `${SHOW} const url = new URL('../b c?x=1&y=é#h', 'https://user@EXAMPLE.com:443/a/d/');
      url.searchParams.append('x', 2); url.port = 8;
      show(() => url, () => JSON.stringify(url), () => [...url.searchParams], () => new URL('a'), () => URL.canParse('a:'));
      show(() => new URLSearchParams({ b: 1, a: ' ' }).toString(), () => new URLSearchParams([['a', 1]]).getAll('a'), () => new URLSearchParams('a').get());
      const bytes = new TextEncoder().encode('aé😀'), decoder = new TextDecoder();
      show(() => bytes, () => decoder.decode(bytes.subarray(1, 5), { stream: true }) + decoder.decode(new DataView(bytes.buffer, 5)));
      show(() => new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.of(255)), () => new TextDecoder('none'));
      const value = { holes: [, 1], map: new Map([[/a/g, new Set([new Date(0)])]]), bytes, same: bytes.buffer, own: new (class A { a = Object(1n) })() };
      const copy = structuredClone((value.value = value));
      show(() => copy, () => [copy.bytes.buffer === copy.same, copy.same === bytes.buffer, structuredClone(new RangeError('a')) + '']);
      show(...[() => {}, Symbol(), new Proxy({}, {}), new WeakMap(), Promise.resolve()].map((each) => () => structuredClone({ each })));
      show(() => structuredClone(bytes, { transfer: [bytes.buffer] }).length, () => bytes.length);`,
  }));

test('event targets, abort signals and base 64', () =>
  expectLikeNode({
    'main.js': `${SHOW} const target = new (class extends EventTarget {})(), controller = new AbortController();
      const listen = (name, options) => target.addEventListener('a', (event) => console.log(name, event.detail, event.target === target), options);
      listen('once', { once: true }); listen('until aborted', { signal: controller.signal });
      target.addEventListener('a', { handleEvent(event) { event.preventDefault(); if (!event.detail) event.stopImmediatePropagation(); } });
      listen('last');
      const any = AbortSignal.any([controller.signal, AbortSignal.timeout(1e6)]);
      any.onabort = ({ type }) => console.log(type);
      show(() => target.dispatchEvent(new CustomEvent('a', { detail: 1, cancelable: true })), () => controller.abort());
      show(() => target.dispatchEvent(new Event('a')), () => any.throwIfAborted(), () => atob(btoa('é')), () => btoa('😀'));`,
  }));

describe("the host's own code", () => {
  const files = {
    'main.js': `const assert = require('node:assert');\nfunction check() {\n  assert.deepStrictEqual(structuredClone([process.title]), []);\n}\ncheck();`,
  };

  test('is no place of an error', () => {
    const { stderr } = specEval(['run', 'main.js'], { cwd: folderWith(files) });
    expect(stderr).toMatch(/^main\.js:3:3\n[^]*AssertionError/);
    expect(stderr.match(/^ +at .*/gm)).toEqual(['    at check (main.js:3:3)', '    at main.js:5:1']);
  });

  test('is not traced', () => {
    const { stdout } = specEval(['main.js', '--trace', 'all', '--format', 'json'], { cwd: folderWith(files) });
    const events = stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect([...new Set(events.flatMap(({ loc }) => loc?.file ?? []))]).toEqual(['main.js']);
    expect(events.length).toBeLessThan(5000);
    // Only the file of the program is called with a require.
    expect(events.filter(({ op, args }) => op === '[[Call]]' && /require/.test(args?.argList))).toHaveLength(1);
  });
});
