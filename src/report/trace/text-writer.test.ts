import { expect, test } from 'vitest';
import { runWithEvents } from '#dist/engine-traced.js';
import { createJsonWriter, createTextWriter, loadCatalogue } from './index.ts';

function textOf(text, names, color = false) {
  let written = '';
  const filter = { names };
  const writer = createTextWriter((chunk) => (written += chunk), { color, filter });
  runWithEvents({ name: 'a.js', text, goal: 'script' }, { emit: writer.write, filter });
  writer.flush();
  return written;
}

const BRAND = `class A { #x = 1; #m() { return this.#x; } static read(o) { return o.#m(); } }
console.log(A.read(new A()));
A.read(new Proxy(new A(), {}));`;

test('shows the place, the steps, the values and the exception', () => {
  expect(textOf('class A { #x; static { console.log(1); ({}).#x; } }', ['private']).split('\n')).toEqual([
    'stdout │ 1',
    'a.js:1:40  ({}).#x',
    expect.stringMatching(/^ {2}PrivateGet\(obj: Object@1, privateName: #x@1\) +§7\.3\.\d+$/),
    '    1. only the object itself is searched: no prototype, no proxy trap',
    '       entry = empty',
    '    2. the brand check (taken)',
    expect.stringMatching(/^ {2}✗ TypeError: the object has no #x from class A/),
    'Uncaught TypeError at a.js:1:40, thrown by PrivateGet step 2',
    '  https://tc39.es/ecma262/#sec-privateget',
    '',
  ]);
});

test('the default trace of a small class program is short, and says why a brand check failed', () => {
  const text = textOf(BRAND, ['classes']);
  expect(text.split('\n').length).toBeLessThan(250);
  expect(text).toMatch(/PrivateGet\(obj: Proxy@\d+, privateName: #m@2\)[^✗]*✗ TypeError: .*it is a proxy/);
});

test('says which branches are not taken', () => {
  const step3 = (element) => /^ {4}3\..*/m.exec(textOf(`class A { ${element} static { A.#x; } }`, ['PrivateGet']))[0];
  expect(step3('static #x;')).not.toContain('not taken');
  expect(step3('static get #x() {}')).toMatch(/\(not taken\)$/);
});

test('the note of an If that is not taken does not read as a fact', () => {
  const stepTwo = (callee) => /^ {4}2\..*/m.exec(textOf(`(${callee})()`, ['OrdinaryCallBindThis']))[0];
  expect(stepTwo('() => {}')).toMatch(/arrow.* \(taken\)$/);
  expect(stepTwo('function () {}')).toBe("    2. if (thisMode === 'lexical') return (not taken)");
});

test('no step is bare, and no code shows what only TypeScript or the engine needs', () => {
  const markers = loadCatalogue().algorithms.flatMap((algorithm) => algorithm.markers);
  expect(markers.filter(({ note, code }) => !note && !code)).toEqual([]);
  expect(markers.filter(({ code = '' }) => /yield\*|\) as [A-Z]|\bat\(node\)|^const /.test(code))).toEqual([]);
  expect(textOf('[] + {}', ['all'])).not.toMatch(/^ *[\w.-]+\. *$/m);
});

test('points a corrected step to its erratum', () => {
  const text = textOf('@(() => {}) class A {}', ['DecoratorEvaluation']);
  expect(text).toContain('decorators draft');
  expect(text).toMatch(/4\. .* \[corrected: erratum 4 in docs\/decorators\.md\]/);
});

test('decorators alone are an outline', () => {
  const lines = textOf('const d = () => (x) => x;\nclass A { @d static x; }', ['decorators']).split('\n');
  expect(lines[1]).toBe('a.js');
  expect(lines.slice(2, -1).map((line) => line.split(/ {2,}/).slice(0, -1))).toEqual([
    ['2:11', 'evaluate', '@d', 'static field x'],
    ['2:11', 'apply', '@d', 'static field x', 'this: undefined'],
    ['2:11', 'initializer', '@d', 'static field x', expect.stringMatching(/^this: class A@/)],
  ]);
});

test("the program's text cannot control the terminal", () => {
  const program =
    'const s = "\x1b[2J\x9b\u202e"; console.log(s + "\\r"); ({ [s]: class {} }); throw new Error(s + "\\n");';
  expect(textOf(program, ['all']).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(textOf(program, ['all'], true)).not.toContain('\x1b[2J');
});

test('colour adds nothing else', () => {
  const colored = textOf(BRAND, ['classes'], true);
  expect(colored).toContain('\x1b[');
  expect(colored.replaceAll('\x1b', '').replace(/\[[\d;]+m/g, '')).toBe(textOf(BRAND, ['classes']));
});

test('lines stay short in a deep recursion', () => {
  const lines = textOf('(function f(n) { n && f(n - 1); })(200)', ['Call']).split('\n');
  expect(lines.some((line) => line.startsWith('+192 '))).toBe(true);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(200);
});

test.each([createJsonWriter, createTextWriter])('%o passes text on before the end', (create) => {
  const chunks = [];
  const writer = create((chunk) => chunks.push(chunk));
  const step = { event: 'step', op: 'A', doc: 'ecma262', clause: 'sec-a', depth: 0, step: '1', note: '' };
  for (let count = 0; count < 50_000; count++) writer.write(step);
  expect(chunks.length).toBeGreaterThan(2);
  expect(Math.max(...chunks.map((chunk) => chunk.length))).toBeLessThan(40_000);
});
