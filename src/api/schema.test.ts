import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { trace } from '#dist/index.js';
import schema from 'spec-eval/schema/trace-event.schema.json' with { type: 'json' };
import { DIALECTS } from '../extensions/settings.ts';
import { SWITCHES } from '../spec/semantics.ts';

/** The schema with no room for fields and events that it does not describe. */
const closed = JSON.parse(JSON.stringify(schema), (_key, node) => {
  if (node?.examples && !node.pattern) return { ...node, enum: node.examples };
  return node?.description && node.required && !node.allOf ? { ...node, additionalProperties: false } : node;
});
const [isValid, isDescribed] = [schema, closed].map((each) => new Ajv2020().compile(each));

const DECORATED = `
  function d(value, context) {
    context?.addInitializer?.(function () {});
    if (context?.kind === 'field') return (initial) => initial;
    if (value?.kind === 'class') return { ...value, finisher() {} };
  }
  @d class A { @d field = 1; @d static method() {} }
  new A();`;
const OTHER_SWITCHES = Object.fromEntries(Object.entries(SWITCHES).map(([name, values]) => [name, values[1]]));
const RUNS = [
  ...DIALECTS.map((decorators) => [DECORATED, { trace: 'classes,decorators', semantics: { decorators } }]),
  [DECORATED, { trace: 'all', semantics: OTHER_SWITCHES }],
  ['function* g() { for (;;) { yield 1; break; } } [...g()]; (async () => console.error(await 1))()', { trace: 'all' }],
  ['class A { #x; static f(o) { o.#x; } } console.log(1); A.f({})', {}],
  ['class A { get x() {} } new (class extends A { x = 1; })()', { semantics: { fields: 'set' } }],
  ['import "data:text/javascript,export default 1"; await 0;', { trace: 'all' }],
  ['new (class extends function () { return Object.freeze({}); } { #x; })()', { semantics: OTHER_SWITCHES }],
  [`${DECORATED}; Promise.resolve().then(() => {})`, { trace: 'auto,classes', semantics: OTHER_SWITCHES }],
  ['class A { x = 1; } new A(); `a`.toLowerCase()', { trace: 'auto', semantics: { fields: 'set' } }],
  ['Iterator.prototype.constructor = 1', {}],
  ['1 in 2', {}],
  [{ name: 'a.ts', text: 'let a: 1;' }, {}],
  ['JSON.parse("{")', {}],
  ['throw 1', {}],
  ['Promise.reject(1)', {}],
  ['(', {}],
  ['['.repeat(1e6), {}],
];

test(
  'the schema describes all that real traces have, and they have all it describes',
  { timeout: 120_000 },
  async () => {
    const seen = new Set();
    for (const [text, options] of RUNS) {
      for await (const event of trace(text, { ...options, timeoutSeconds: 100 })) {
        if (!isDescribed(event)) expect.fail(JSON.stringify([event, isDescribed.errors]));
        for (const field of Object.keys(event)) seen.add(`${event.event}.${field}`);
      }
    }
    const described = schema.properties.event.examples.flatMap((name) =>
      Object.keys(schema.$defs[name].properties).map((field) => `${name}.${field}`),
    );
    expect(described.filter((field) => !seen.has(field))).toEqual([]);
  },
);

test('a stored trace of version 1 is valid', () => {
  // Users keep such files, so this one is never made anew.
  const lines = readFileSync(new URL('trace-version-1.jsonl', import.meta.url), 'utf8')
    .trimEnd()
    .split('\n');
  expect(JSON.parse(lines[0])).toMatchObject({ event: 'start', version: 1 });
  expect(lines.filter((line) => !isValid(JSON.parse(line)))).toEqual([]);
});

test('new events and fields are valid, and malformed events are not', () => {
  const output = { event: 'output', stream: 'stdout', text: '' };
  for (const added of [{ event: 'later' }, { ...output, later: 1 }]) {
    expect([isValid(added), isDescribed(added)]).toEqual([true, false]);
  }
  for (const malformed of [{}, { event: 'step' }, { ...output, text: 1 }, { event: 'uncaught', value: '', loc: {} }]) {
    expect(isValid(malformed)).toBe(false);
  }
});
