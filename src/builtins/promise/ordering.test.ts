import { setImmediate } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { run } from '../../host/run.ts';

// Programs use only what Node 20 has. `@` stands for a number that is different at each place.

const fill = (template: string, ...holes: fc.Arbitrary<string>[]) =>
  fc.tuple(...holes).map((parts) => template.replace(/\$(\d)/g, (_, index) => parts[index - 1]));

const { promise } = fc.letrec<Record<'value' | 'body' | 'handler' | 'generator' | 'promise', string>>((tie) => {
  const oneOf = (...choices: fc.Arbitrary<string>[]) => fc.oneof({ maxDepth: 6, depthIdentifier: 'all' }, ...choices);
  const [value, body, handler, generator, promise] = (
    ['value', 'body', 'handler', 'generator', 'promise'] as const
  ).map((name) => tie(name));
  const list = fc.array(value, { maxLength: 3 }).map(String);
  const request = fill('it.$1($2).then(seen(@), seen(@));', fc.constantFrom('next', 'next', 'return', 'throw'), value);
  const requests = fc.array(request, { minLength: 1, maxLength: 3 }).map((all) => all.join(' '));
  return {
    value: oneOf(
      fc.constantFrom('@', 'undefined', '({ id: @ })', '[@]', 'shared'),
      promise,
      promise,
      fill('({ then(resolve) { log(@); resolve($1); resolve(@); } })', value),
      fc.constant('({ then(resolve, reject) { log(@); reject(@); throw @; } })'),
      fc.constant('({ get then() { log(@); } })'),
      fc.constant('({ get then() { throw @; } })'),
    ),
    body: oneOf(fc.constant('throw @;'), fill('return $1;', value), fill('return $1;', value)),
    handler: oneOf(
      fc.constant('undefined'),
      fill('(x) => { log(@, x); $1 }', body),
      fill('async (x) => { log(@, x); $1 }', body),
    ),
    generator: oneOf(
      fc.constant('(async function* () { log(@, yield @); })()'),
      fill('(async function* () { try { log(@, yield $1); } finally { log(@, await $2); } $3 })()', value, value, body),
      fill('(async function* () { log(@, yield* $1); })()', generator),
      fill('(async function* () { log(@, yield* (function* () { yield $1; $2 })()); })()', value, body),
    ),
    promise: oneOf(
      fc.constantFrom('Promise.resolve(@)', 'Promise.reject(@)', 'Derived.resolve(@)'),
      fill('Promise.resolve($1)', value),
      fill('new $1((resolve, reject) => { resolve($2); reject(@); })', fc.constantFrom('Promise', 'Derived'), value),
      fill('$1.then($2, $3)', promise, handler, handler),
      fill('$1.$2($3)', promise, fc.constantFrom('catch', 'finally'), handler),
      fill('Promise.$1([$2])', fc.constantFrom('all', 'allSettled', 'any', 'race'), list),
      fill('(async () => { try { log(@, await $1); } catch (e) { log(@, e); } $2 })()', value, body),
      fill('(async () => { for await (const x of [$1]) log(@, x); })()', list),
      fill('(async () => { for await (const x of $1) { log(@, x); $2 } })()', generator, fc.constantFrom('', 'break;')),
      fill('((it) => { $2 return it.next(); })($1)', generator, requests),
    ),
  };
});

/** The clock logs every round of jobs, so that an event that comes one job early or late shows. */
const PRELUDE = `
  const show = (x) => Object(x) !== x ? String(x)
    : x instanceof Error ? x.name + show(x.errors)
    : '{' + Object.keys(x).filter((key) => key !== 'then').map((key) => key + ':' + show(x[key])) + '}';
  const log = (place, x) => console.log(place + ' ' + show(x));
  const seen = (place) => (x) => log(place, x);
  class Derived extends Promise {}
  const shared = Promise.resolve().then().then(() => 'shared');
  (function clock(tick) { log('tick', tick); if (tick < 30) Promise.resolve(tick + 1).then(clock); })(0);
`;

const program = fc.array(fill('$1.then(seen(@), seen(@));', promise), { minLength: 1, maxLength: 3 }).map((lines) => {
  let place = 0;
  return lines.join('\n').replaceAll('@', () => String(++place));
});

async function eventsInNode(text: string) {
  const events: string[] = [];
  runInNewContext(text, { console: { log: (line: string) => events.push(line) } });
  await setImmediate();
  return events;
}

function eventsInEngine(text: string) {
  const events: string[] = [];
  const outcome = run(
    { name: 'ordering.js', text },
    { print: (_stream, line) => events.push(line.trimEnd()), unhandledRejections: 'ignore' },
  );
  expect(outcome.kind).toBe('completed');
  return events;
}

// The programs leave rejections unhandled, in Node too.
const ignore = () => {};
beforeAll(() => void process.on('unhandledRejection', ignore));
afterAll(() => void process.off('unhandledRejection', ignore));

test('promise and async events come in the order that they do in Node', async () => {
  const sameEvents = fc.asyncProperty(program, async (text) => {
    expect(eventsInEngine(PRELUDE + text)).toEqual(await eventsInNode(PRELUDE + text));
  });
  await fc.assert(sameEvents, { seed: 27, numRuns: 100 });
}, 30_000);
