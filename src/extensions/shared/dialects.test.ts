import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { RECEIVER, runIn as run } from '../../testing/dialects.ts';
import { DIALECTS } from '../settings.ts';

const EARLIER = DIALECTS.slice(1);

describe.each(EARLIER)('%s', (dialect) => {
  const count = dialect === '2018-09' ? 1 : dialect.includes('legacy') ? 3 : 2;
  const COUNTING = 'class A { @((...args) => { console.log(args.length); }) m() {} }';

  test('holds in eval and Function', () => {
    const text = `const code = '${COUNTING}'; eval(code); (0, eval)(code); Function(code)();`;
    expect(run(text, dialect).printed).toBe(`${count}|${count}|${count}`);
  });

  test('obeys the switches that reach every dialect', () => {
    const field = dialect === '2020-09' ? '@(() => {}) m() {} x' : '@(() => {}) x';
    const text = `class A { ${field} } log(Object.getOwnPropertyDescriptor(new A(), 'x').configurable)`;
    expect(run(text, `${dialect},field-configurable=false`).printed).toBe('false');
    expect(run(RECEIVER, `${dialect},decorator-this=natural`).printed).toBe('true');
  });

  test('exports what the decorators leave', () => {
    const replace = dialect === '2018-09' ? `() => ({ kind: 'class', finisher: () => Map })` : '() => Map';
    const exported = dialect === 'legacy' ? '@d export class A {}' : 'export @d class A {}';
    const module = `const d = await (${replace}); ${exported} export default @d class { static x = console.log(this.name); }`;
    const text = `import B, { A } from ${JSON.stringify(`data:text/javascript,${encodeURIComponent(module)}`)};
      log(A === Map, B === Map);`;
    const name = dialect.startsWith('202') ? 'Map' : 'default';
    expect(run(text, dialect, 'module').printed).toBe(`${name}|true true`);
  });

  test('can be suspended in a class, and left there', () => {
    const text = `class Outer { static #x = 'outer'; static *g() {
        const A = 'outside';
        try { class A { @(yield) m() {} [yield]() {} } } finally { log(A, Outer.#x); }
      } }
      for (const stop of [1, 2, 3]) { const g = Outer.g(); for (let i = 0; i < stop; i++) g.next(() => {}); g.return(); }`;
    expect(run(text, dialect).printed).toBe('outside outer|outside outer|outside outer');
  });

  test('is traced under its own operations, in the default trace', () => {
    const text = `const d = () => {}; @d class A { @d x = 1; @d static m() {} } log(new A().x);`;
    const { events, printed } = run(text, dialect, 'script', true);
    expect(printed).toBe('1');
    const applications = events.filter(({ phase }) => phase === 'application');
    expect(applications.map(({ element }) => element).sort()).toEqual(['class A', 'field x', 'static method m']);
    expect(applications.map(({ doc }) => doc)).toEqual(['dialect', 'dialect', 'dialect']);
    const ofDraft = events.filter(({ event, doc }) => event === 'enter' && doc === 'decorators').map(({ op }) => op);
    expect(ofDraft.filter((op) => !dialect.startsWith('202') || /^(Apply|CreateDec|ClassDef)/.test(op))).toEqual([]);
  });
});

test('the manual has each section that a trace cites', () => {
  const read = (page) => readFileSync(new URL(`../../../docs/${page}.md`, import.meta.url), 'utf8');
  const manual = read('dialects') + read('private');
  const anchors = [...manual.matchAll(/^## (.+)/gm)].map(([, title]) =>
    title.toLowerCase().replace(/[`:.]/g, '').replaceAll(' ', '-'),
  );
  const catalogue = JSON.parse(readFileSync(new URL('../../../dist/algorithms.json', import.meta.url), 'utf8'));
  const cited = new Set(catalogue.algorithms.filter(({ doc }) => doc === 'dialect').map(({ clause }) => clause));
  expect(cited).toContain('shared');
  expect(anchors).toEqual(expect.arrayContaining([...cited]));
});
