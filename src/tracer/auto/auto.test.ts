import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { runWithEvents } from '#dist/engine-traced.js';
import { loadCatalogue, parseTraceFilter } from '../../report/trace/index.ts';
import { folderWith, specEval } from '../../testing/command-line.ts';
import { traceText } from '../../testing/trace-text.ts';

function eventsOf(text, filter) {
  const events = [];
  const outcome = runWithEvents(
    { name: 'a.js', text, goal: 'detect' },
    { emit: (event) => events.push(event), filter },
  );
  if (outcome.kind === 'fault') throw new Error(outcome.detail);
  return { events, outcome };
}
const rowsOf = (text, names = ['auto']) => eventsOf(text, { names }).events.filter(({ event }) => event === 'row');
const operationsOf = (text, names) => new Set(eventsOf(text, { names }).events.map(({ op }) => op));

const cases = new URL('../../../conformance/cases/', import.meta.url);
const programs = readdirSync(cases).filter((name) => name.endsWith('.js'));

test.each(programs)('%s prints the same under auto, and each row cites a real step', (name) => {
  const text = readFileSync(new URL(name, cases), 'utf8');
  const [plain, told] = [undefined, { names: ['auto'] }].map((filter) => eventsOf(text, filter));
  const output = ({ events }) => events.filter(({ event }) => event === 'output');
  expect([output(told), told.outcome.kind]).toEqual([output(plain), plain.outcome.kind]);
  let depth = -1;
  for (const row of told.events.filter(({ event }) => event === 'row')) {
    expect(row.depth).toBeLessThanOrEqual(depth + 1);
    depth = row.depth;
    if (['fold', 'queue', 'job'].includes(row.kind) && row.op === undefined) continue;
    const cited = loadCatalogue().algorithms.filter(({ clause }) => clause === row.clause);
    expect(cited.flatMap(({ markers }) => markers.map(({ step }) => step))).toContain(row.step);
  }
});

describe('repeats are folded', () => {
  test.each([
    ['a loop', 'let n = 0; for (let i = 0; i < COUNT; i++) n += i;'],
    ['callbacks', 'let n = 0; Array(COUNT).fill(1).forEach((each) => (n += each));'],
    ['awaits', '(async () => { for (let i = 0; i < COUNT; i++) await i; })();'],
    ['a chain of jobs', 'let n = 0; (function again() { if (++n < COUNT) queueMicrotask(again); })();'],
    [
      'async functions that a loop starts',
      'async function f() { await 0; let a = 1; } (async () => { for (let i = 0; i < COUNT / 10; i++) await f(); })();',
    ],
    ['eval', 'for (let i = 0; i < COUNT / 10; i++) eval("i + 1");'],
  ])('%s', (_name, program) => {
    for (const count of [1000, 12_000]) expect(rowsOf(program.replace('COUNT', count)).length).toBeLessThan(50);
  });

  test('generators that delegate to each other', () => {
    expect(
      rowsOf('function* t(n) { if (n) { yield* t(n - 1); yield* t(n - 1); } else yield n; } [...t(8)]').length,
    ).toBeLessThan(80);
  });

  test('a repeat that is no longer examined says so, and what follows it is told', () => {
    const text = traceText('(async () => { for (let i = 0; i < 5000; i++) await i; 1 + "a"; })()');
    expect(text).toMatch(/the rest of it is not examined[^]*ends after 5000 turns[^]*"1a"/);
  });

  test('an exception out of such a repeat cites the step that threw', () => {
    const rows = rowsOf('try { for (let i = 0; ; i++) if (i === 9000) 1n + i; } catch {}');
    expect(rows.filter(({ kind }) => kind === 'throw')).toMatchObject([{ op: 'ApplyStringOrNumericBinaryOperator' }]);
  });

  test("each of the program's own statements is told, however often the same function is called", () => {
    const rows = rowsOf(`const not = (x) => !x;${'not(0);'.repeat(8)}`);
    expect(rows.filter(({ text }) => text.includes('0 is falsy'))).toHaveLength(8);
  });
});

test("showing a value runs none of the program's code", () => {
  const program = `const trap = () => { throw 1; };
    const a = { get x() { trap(); }, toString: trap }, b = new Proxy({}, new Proxy({}, { get: trap }));
    a.self = a; [a, b, new Map([[a, b]])]`;
  expect(rowsOf(program).map(({ kind }) => kind)).not.toContain('throw');
});

test("the script's value ends a trace only where nothing was printed", () => {
  expect(rowsOf('1 + 1').at(-1)).toMatchObject({ kind: 'value', op: 'ScriptEvaluation' });
  expect(rowsOf('console.log(1); 2')).toEqual([]);
});

test('--lines keeps the rows of those lines', () => {
  const text = traceText('1 + "a";\n2 + "b";\n3 + "c";', { names: ['auto'], lines: { first: 2, last: 2 } });
  expect(text.match(/→ "\w+"/g)).toEqual(['→ "2b"']);
});

test('rows and steps share a stream, and a row names the algorithm that it tells of', () => {
  const program = 'class A { x = [] + {}; } (async () => new A(await 0))()';
  const { events } = eventsOf(program, { names: ['auto', 'all'] });
  const [rows, enters] = ['row', 'enter'].map((kind) => events.filter(({ event }) => event === kind));
  const outline = (list) => list.map(({ kind, depth, op, step }) => [kind, depth, op, step]);
  expect(outline(rows)).toEqual(outline(rowsOf(program)));
  expect(enters[rows.find(({ kind }) => kind === 'conversion').enterIndex].op).toBe('ToPrimitive');
});

describe('groups', () => {
  test.each([
    ['coercion', '[] + 1', 'OrdinaryToPrimitive'],
    ['jobs', 'Promise.resolve().then()', 'NewPromiseReactionJob'],
    ['this', '(function () { this; })()', 'OrdinaryCallBindThis'],
    ['bindings', '{ let a = 1; }', 'BlockDeclarationInstantiation'],
    ['properties', '({}).a = 1', 'OrdinarySetWithOwnDescriptor'],
    ['iterators', 'for (const a of [1]) break;', 'IteratorClose'],
    ['using', '{ using a = null; }', 'DisposeResources'],
    ['modules', 'export {}', 'InnerModuleEvaluation'],
  ])('%s', (group, program, op) => {
    const operations = operationsOf(program, [group]);
    expect(operations).toContain(op);
    expect(operations).not.toContain('GetValue');
  });

  test('jobs alone is an outline of every job', () => {
    const text = traceText('for (let i = 0; i < 9; i++) Promise.resolve().then(() => i + 1)', { names: ['jobs'] });
    const lines = text.trimEnd().split('\n');
    expect(lines.map((line) => /queues job \d|job \d runs/.exec(line)?.[0])).toEqual(
      ['queues job N', 'job N runs'].flatMap((phrase) => [...'123456789'].map((digit) => phrase.replace('N', digit))),
    );
  });

  test('making the realm and its built-in objects is shown only by name', () => {
    expect(operationsOf('Math.abs', ['all'])).not.toContain('OrdinaryObjectCreate');
    expect(operationsOf('Math.abs', ['all'])).not.toContain('InitializeHostDefinedRealm');
    expect(operationsOf('Math.abs', ['all', 'realm'])).toContain('OrdinaryObjectCreate');
    expect(operationsOf('', ['InitializeHostDefinedRealm'])).toContain('InitializeHostDefinedRealm');
  });
});

describe('whose code is traced', () => {
  test.each([
    ['*.js', ['a.js', 'src/b.js', '../c.js', 'node_modules/p/d.js']],
    ['b.js', ['src/b.js']],
    ['./src/**', ['src/b.js']],
    ['**', ['a.js', 'src/b.js', '../c.js', 'node_modules/p/d.js']],
    ['{a,c}.js', ['a.js', '../c.js']],
    ['!**/node_modules/**', ['a.js', 'src/b.js', '../c.js']],
  ])('the glob %s', (files, matched) => {
    const pattern = new RegExp(parseTraceFilter({ files }).files);
    expect(['a.js', 'src/b.js', '../c.js', 'node_modules/p/d.js'].filter((name) => pattern.test(name))).toEqual(
      matched,
    );
  });

  test("a package is folded away, but for its calls of the user's code, unless --files names it", () => {
    const cwd = folderWith({
      'main.mjs': 'import { twice } from "p";\ntwice(() => 1 + "mine");',
      'node_modules/p/package.json': '{ "type": "module", "main": "p.js" }',
      'node_modules/p/p.js': 'export const twice = (f) => [f(), 2 + "theirs"].length;',
    });
    const shown = (...flags) => specEval(['main.mjs', ...flags], { cwd }).stdout.match(/→ "\d\w+"(?=:)/g);
    expect(shown()).toEqual(['→ "1mine"']);
    expect(shown('--files', '**')).toEqual(['→ "1mine"', '→ "2theirs"']);
    expect(shown('--files', 'p.js')).toEqual(['→ "2theirs"']);
  });
});
