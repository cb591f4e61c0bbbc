/** What the user of an installed copy has written. */
export const FILES = {
  'fields.js': `class Base { set size(value) { console.log('setter'); } }
class Derived extends Base { size = 1; }
console.log(new Derived().size);`,
  // Nodes differ in their powers and their version of Unicode.
  'host-independent.js': `const digits = (2 ** -1074).toString(2).replace(/^0\\.0+/, '');
console.log(10 ** -5, '\\u{16EA0}'.toLowerCase() === '\\u{16EBB}', digits, /\\p{Lu}/u.test('\\u{16EA0}'));`,
  'brand.js': 'class A { #x; static read(o) { return o.#x; } }\nA.read({});',
  // These reach the packages that the engine loads on demand.
  'node.cjs': `require('node:assert').ok(require('node:util').types.isMap(structuredClone(new Map())));
import('./lexed.cjs').then(({ word }) => process.stdout.write(word));`,
  'lexed.cjs': `exports.word = require('./word.cjs');`,
  'word.cjs': `module.exports = 'hosted';`,
  'main.mjs': `import word from '#word';
const keep = (value) => value;
@keep class A { accessor word = word; }
console.log(/^\\p{sc=Greek}+$/iu.test(new A().word), new Map([[1, 2]]));`,
  'word.mjs': "export default 'λόγος';",
  'package.json': '{ "private": true, "imports": { "#word": "./word.mjs" } }',
  'suite/harness/assert.js': 'function assert(holds) { if (!holds) throw new Error("it does not hold"); }',
  'suite/harness/sta.js': '',
  'suite/test/language/holds.js': '/*---\ndescription: holds\n---*/\nassert(new (class { a = 1; })().a === 1);',
  'suite/test/language/fails.js': '/*---\ndescription: fails\n---*/\nassert(false);',
  'spec.html': '<emu-clause id="sec-privateget"><h1>PrivateGet</h1><emu-alg>\n1. A stand-in.\n</emu-alg></emu-clause>',
  'library.mjs': `import { createRequire } from 'node:module';
import fc from 'fast-check';
import { compare, diff, programs, run, trace } from 'spec-eval';
const require = createRequire(import.meta.url);
const [program, patient] = [{ path: 'fields.js' }, { timeoutSeconds: 120 }];
const events = [];
for await (const { event } of trace(program, patient)) events.push(event);
console.log(JSON.stringify({
  run: (await run('const f = (n) => (n ? 1 + f(n - 1) : 0); console.log(f(10000))', patient)).stdout,
  limit: (await run('for (;;);', { timeoutSeconds: 0.2 })).outcome.limit,
  trace: [events[0], events[1], events.at(-1)],
  compare: (await compare(program, { semantics: { fields: 'set' }, ...patient })).differs,
  diff: (await diff(fc.sample(programs(), { seed: 1, numRuns: 1 })[0], { allowKnown: true, ...patient })).verdict,
  schema: require('spec-eval/schema/trace-event.schema.json').required,
  required: typeof require('spec-eval').run,
  internals: await import('spec-eval/dist/cli.js').catch((error) => error.code),
}));`,
  'typed.mts': `import fc from 'fast-check';
import { compare, diff, programs, run, trace, type Outcome, type TraceEvent } from 'spec-eval';
export const outcome: Outcome = (await run({ text: '', goal: 'module' }, { semantics: { fields: 'set' } })).outcome;
export const events: TraceEvent[] = [];
for await (const event of trace('')) if (event.event === 'step' && event.step.length) events.push(event);
const comparison = await compare('', { semantics: { decorators: 'legacy' } });
export const text: string | undefined = comparison.kind === 'limit' ? comparison.message : comparison.parting?.at.op;
fc.asyncProperty(programs(), async (program) => (await diff(program, { transform: (s) => s })).verdict === 'same');
// @ts-expect-error There is no such value.
run('', { semantics: { fields: 'assign' } });
// @ts-expect-error It has neither text nor a path.
run({ name: 'a.js' });
// @ts-expect-error A step has no such field.
(await diff('')).difference?.steps[0].missing;`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', lib: ['es2022'], types: [] },
    files: ['typed.mts'],
  }),
};
