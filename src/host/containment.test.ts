/** Guest code obtains no host object. */
import { expect, test, vi } from 'vitest';
import { isObject, type Value } from '../spec/index.ts';
import { Host } from './host.ts';
import { evaluateEntry } from './modules/entry.ts';
import { openProgram } from './program.ts';
import { run } from '../engine.ts';
import { method } from '../builtins/index.ts';

/** Runs the program with a global `check`, and returns what that was given: how many values, and which were the host's. */
function valuesGivenToCheck(text, options = {}) {
  const foreign = [];
  let count = 0;
  const check = ([value]: Value[]) => {
    count++;
    if (Object(value) === value && !isObject(value)) foreign.push(value);
    return undefined;
  };
  const host = new Host({ print() {}, unhandledRejections: 'ignore', ...options });
  host.enter(host.createRealm([method('check', 1, check)]), () =>
    evaluateEntry(openProgram({ name: 'a.js', text, goal: 'script' })),
  );
  return { count, foreign };
}

/** Defines `explore`, which checks all that can be reached from a value by prototypes and properties. */
const EXPLORE = `
  const seen = new Set();
  function explore(root) {
    for (const pending = [root]; pending.length > 0; ) {
      const value = pending.pop();
      check(value);
      if (Object(value) !== value || seen.has(value)) continue;
      seen.add(value);
      pending.push(Object.getPrototypeOf(value));
      for (const key of Reflect.ownKeys(value)) {
        pending.push(...Object.values(Object.getOwnPropertyDescriptor(value, key)));
        try { check(value[key]); } catch (error) { check(error); }
      }
    }
  }`;

test('nothing that can be reached from the global object is a host object', () => {
  const { count, foreign } = valuesGivenToCheck(`${EXPLORE} explore(globalThis);`);
  expect(count).toBeGreaterThan(5000);
  expect(foreign).toEqual([]);
});

test('nor is what errors, overflows, timers, the console and imports hand out', () => {
  const sources = [
    'null.x',
    '(function f() { 1 + f(); })()',
    '{ const o = {}; Object.setPrototypeOf(o, new Proxy(o, {})); o.x; }',
    '"x".repeat(2 ** 30)',
    '2n ** (2n ** 40n)',
    '(1).toFixed(101)',
    '"".normalize("bad")',
    'decodeURI("%")',
    'eval("(")',
    'explore(setTimeout(function () { explore(this); }, 0))',
    'console.log({ [Symbol.for("nodejs.util.inspect.custom")](...args) { explore(args); } })',
    'console.log("%s %d %o", ...Array(3).fill({ toString(...args) { explore([this, args]); } }))',
    '{ Error.prepareStackTrace = (...args) => explore(args); new Error().stack; }',
    'import("node:fs").then(explore, explore)',
    'import("./absent.js").then(explore, explore)',
    `import("data:text/javascript,export default import.meta").then(explore, explore)`,
  ];
  const program = sources.map((code) => `try { ${code} } catch (error) { explore(error); }`).join('\n');
  const { count, foreign } = valuesGivenToCheck(EXPLORE + program);
  expect(count).toBeGreaterThan(500);
  expect(foreign).toEqual([]);
});

test('nor is anything that the node host hands out', () => {
  const sources = [
    'explore([globalThis, process.hrtime(), setTimeout(() => {}), new Error().stack])',
    'for (const name of ["assert", "events", "module", "path", "tty", "url", "util"]) explore(require(name))',
    'explore([new URL("a:?b").searchParams.entries().next(), new TextEncoder().encode("a"), require("path").parse("a")])',
    'new URL("")',
    'new TextDecoder("none")',
    'atob("!")',
    'structuredClone(Symbol())',
    'require("./absent")',
    'console.log({ [Symbol.for("nodejs.util.inspect.custom")](...args) { explore(args); } })',
  ];
  const program = sources.map((code) => `try { ${code} } catch (error) { explore(error); }`).join('\n');
  const { count, foreign } = valuesGivenToCheck(EXPLORE + program, { host: 'node' });
  expect(count).toBeGreaterThan(8000);
  expect(foreign).toEqual([]);
});

test('the node host has no files, network, processes or real environment', () => {
  const print = vi.fn();
  const text = `const has = (name) => { try { return require(name); } catch {} };
    console.log(['fs', 'fs/promises', 'net', 'http', 'child_process', 'worker_threads', 'os', 'vm', 'node:binding'].filter(has));
    console.log(process.env, process.binding, process.pid, process.execPath, typeof fetch);`;
  run({ name: 'a.js', text, goal: 'script' }, { print, host: 'node' });
  expect(print.mock.calls.map(([, line]) => line)).toEqual(['[]\n', '{} undefined undefined undefined undefined\n']);
});

test('a chain of constructors ends in our own Function, which sees no host global', () => {
  const print = vi.fn();
  const text = `for (const start of [console.log, setTimeout, globalThis, performance]) {
    console.log(start.constructor.constructor('return typeof process + typeof require')());
  }`;
  run({ name: 'a.js', text, goal: 'script' }, { print });
  expect(print.mock.calls).toEqual(Array(4).fill(['stdout', 'undefinedundefined\n']));
});

test("changing the guest's built-ins changes neither the host's nor the next run's", () => {
  const print = vi.fn();
  const text = `console.log({}.planted, Symbol.keyFor(Symbol.for('a')), typeof [].map);
    Object.prototype.planted = 1; delete Array.prototype.map;
    console.log({ __proto__: null, ['__proto__']: { planted: 2 } }.missing);`;
  for (let round = 0; round < 2; round++) run({ name: 'a.js', text, goal: 'script' }, { print });
  expect(print.mock.calls[2]).toEqual(['stdout', 'undefined a function\n']);
  expect({}.planted).toBeUndefined();
});

test("a fault of the engine's own is reported as that, and the guest cannot catch it", () => {
  const print = vi.fn().mockImplementationOnce(() => null.x);
  const text = 'try { console.log(1); } catch { console.log("caught"); } finally { console.log("finally"); }';
  expect(run({ name: 'a.js', text, goal: 'script' }, { print })).toMatchObject({ kind: 'fault' });
  expect(print).toHaveBeenCalledTimes(1);
});
