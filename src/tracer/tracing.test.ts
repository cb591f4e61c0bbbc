import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as plain from '#dist/engine-plain.js';
import * as traced from '#dist/engine-traced.js';

function trace(text, names = ['classes'], lines = undefined, engine = traced) {
  const events = [];
  const filter = engine === traced ? { names, lines } : undefined;
  const emit = (event) => events.push(event);
  const outcome = engine.runWithEvents({ name: 'a.js', text, goal: 'script' }, { emit, filter });
  expect(outcome.kind, outcome.detail).not.toBe('fault');
  return events;
}

const only = (events, kind) => events.filter(({ event }) => event === kind);
const printed = (events) => only(events, 'output').map(({ text }) => text);

/** Replays the events on a stack, as a consumer would. Returns the first that does not fit, or what is left open. */
function misfit(events) {
  const open = [];
  const away = new Map();
  for (const each of events) {
    const { event, op, depth, id, ops } = each;
    let fits = true;
    if (event === 'enter') fits = open.push(op) === depth + 1;
    else if (event === 'step') fits = open.length === depth + 1 && open[depth] === op;
    else if (event === 'bind' || event === 'branch') fits = open.length === depth + 1;
    else if (event === 'exit') fits = open.pop() === op && open.length === depth;
    else if (event === 'suspend') fits = `${away.set(id, open.splice(depth)).get(id)}` === `${ops}`;
    else if (event === 'resume') fits = open.push(...away.get(id)) === depth + ops.length;
    if (!fits) return each;
  }
  return open[0];
}

test('a failed brand check', () => {
  const events = trace('class A { #x; static read(o) { return o.#x; } }\nA.read({});', ['private']);
  const loc = { file: 'a.js', line: 1, column: 39, endLine: 1, endColumn: 43 };
  const place = { op: 'PrivateGet', doc: 'ecma262', clause: 'sec-privateget' };
  expect(events).toMatchObject([
    { event: 'start', version: 1 },
    { event: 'enter', ...place, depth: 0, args: { obj: 'Object@1', privateName: '#x@1' }, loc, source: 'o.#x' },
    { event: 'step', ...place, step: '1' },
    { event: 'bind', name: 'entry', value: 'empty' },
    { event: 'step', ...place, step: '2', note: 'the brand check' },
    { event: 'branch', depth: 0, taken: true },
    { event: 'exit', op: 'PrivateGet', completion: 'throw', value: expect.stringMatching(/^TypeError: .*no #x/) },
    { event: 'uncaught', ...place, step: '2', loc },
  ]);
});

test('two evaluations of a class have different private names', () => {
  const events = trace('for (let i = 0; i < 2; i++) new (class { #x; })();', ['PrivateFieldAdd']);
  expect(only(events, 'enter').map(({ args }) => args.privateName)).toEqual(['#x@1', '#x@2']);
});

test('--lines keeps what begins on those lines', () => {
  const entered = (lines) => only(trace('+1;\n+2;\n+3;', ['ToNumber'], lines), 'enter').map(({ loc }) => loc.line);
  expect(entered({ first: 2, last: 2 })).toEqual([2]);
  expect(entered({ first: 1, last: 3, file: 'b.js' })).toEqual([]);
});

describe('the step that threw is known with its algorithm hidden', () => {
  test.each([
    ['null.x', 'GetValue', '3.a'],
    ['try { null.x } finally { [1].map(String) }', 'GetValue', '3.a'],
    ['try { null.x } catch (error) { throw error }', 'GetValue', '3.a'],
    ['for (const x of [1]) missing', 'GetValue', '2'],
    ['(async () => { await (async () => { await 0; missing })() })()', 'GetValue', '2'],
    ['Promise.resolve().then(() => missing).then(String)', 'GetValue', '2'],
    ['(async () => { await (async () => { await 0; throw 1 })() })()', 'Evaluation', expect.any(String)],
    ['Promise.reject(1)', undefined, undefined],
  ])('%s', (program, op, step) => {
    const { event, ...origin } = trace(program, ['private']).at(-1);
    expect([event, origin.op, origin.step]).toEqual(['uncaught', op, step]);
  });
});

describe('depth stays right', () => {
  const generators = `
    function* inner() { try { yield 1; yield 2; } finally { yield 3; } }
    function* outer() { for (const x of inner()) yield x; yield* inner(); }
    const it = outer(); it.next(); [0].map(() => it.next()); it.return(); it.next();
    (async () => { for await (const x of (async function* () { yield await 1; throw 2; })()); })().catch(() => {});
    (async () => class { [await 'a']() {} })();`;

  test.each(['all', 'Evaluation', 'classes', 'Await'])('across suspension, under %s', (name) => {
    const events = trace(generators, [name]);
    expect(only(events, 'resume').length).toBeGreaterThan(0);
    expect(misfit(events)).toBeUndefined();
  });

  test("when the host's stack overflows", () => {
    const events = trace('function f() { f(); } try { f(); } catch (e) { console.log(e.name); }', ['calls']);
    expect(printed(events)).toEqual(['RangeError\n']);
    expect(misfit(events)).toBeUndefined();
  });
});

test.each(['brand-checks', 'define-vs-set', 'decorator-order', 'cookbook'])('tracing does not change %s', (name) => {
  const text = readFileSync(new URL(`../../conformance/cases/${name}.js`, import.meta.url), 'utf8');
  const events = trace(text, ['all']);
  expect(printed(events)).toEqual(printed(trace(text, [], undefined, plain)));
  expect(misfit(events)).toBeUndefined();
});

describe('a value is shown without running guest code', () => {
  test.each([
    ['new Proxy({}, new Proxy({}, { get: fail }))', 'Proxy@1'],
    ['Object.create(new Proxy({}, { get: fail, getOwnPropertyDescriptor: fail, getPrototypeOf: fail }))', 'Object@1'],
    ['({ get constructor() { fail(); }, toString: fail })', 'Object@1'],
    ['class { static get name() { fail(); } }', 'class@1'],
    ['(class A {}).prototype', 'A.prototype@1'],
    ['fail', 'function fail@1'],
    ['-0', '-0'],
    ['10n', '10n'],
    ['Symbol.iterator', 'Symbol(Symbol.iterator)'],
    ['"a\\n" + "😀".repeat(99)', `"a\\n${'😀'.repeat(29)}…"`],
  ])('%s', (expression, shown) => {
    const events = trace(`function fail() { console.log('ran'); } !(${expression});`, ['ToBoolean']);
    expect(Object.values(only(events, 'enter').at(-1).args)).toEqual([shown]);
    expect(printed(events)).toEqual([]);
  });
});

test('each initializer is traced to its decorator, even if they share one function', () => {
  const program = `
    const same = (value) => value;
    const a = (_, context) => { context.addInitializer(same); if (context.kind === 'field') return same; };
    const ns = { b: a };
    @a class C { @a @ns.b #x; @ns.b static m() {} @a get g() {} }
    new C();`;
  const events = only(trace(program, ['decorators']), 'decorator');
  const lines = events.map(({ phase, source, element, receiver = '' }) =>
    [phase, source, element, receiver.replace(/@\d+/, '')].join(', '),
  );
  expect(lines).toEqual([
    'evaluation, @a, class C, ',
    'evaluation, @a, field #x, ',
    'evaluation, @ns.b, field #x, ',
    'evaluation, @ns.b, static method m, ',
    'evaluation, @a, getter g, ',
    'application, @ns.b, static method m, Object',
    'application, @a, getter g, undefined',
    'application, @ns.b, field #x, Object',
    'application, @a, field #x, undefined',
    'application, @a, class C, undefined',
    'extra-initializer, @ns.b, static method m, class C',
    'extra-initializer, @a, class C, class C',
    'extra-initializer, @a, getter g, C',
    'initializer, @a, field #x, C',
    'initializer, @ns.b, field #x, C',
    'extra-initializer, @ns.b, field #x, C',
    'extra-initializer, @a, field #x, C',
  ]);
  expect(events[12]).toMatchObject({ op: 'InitializeInstanceElements', doc: 'decorators', step: '3', errata: [1] });
});

test('the context of a decorator is made at that decorator', () => {
  const events = trace('const d = () => {};\n@d\n@d class A {\n@d\n@d x }', ['CreateDecoratorContextObject']);
  expect(only(events, 'enter').map(({ loc }) => loc.line)).toEqual([5, 4, 3, 2]);
});
