import { expect, test } from 'vitest';
import { run } from '../../host/run.ts';

function printed(text: string) {
  const lines: string[] = [];
  const outcome = run({ name: 'test.js', text }, { print: (_stream, line) => lines.push(line.trimEnd()) });
  expect(outcome.kind).toBe('completed');
  return lines;
}

test.each([
  ['its own', '({ then(resolve) { resolve(1); } })'],
  ['an inherited', 'Object.create({ then(resolve) { resolve(1); } })'],
  ["a proxy's", 'new Proxy({}, { get: () => (resolve) => resolve(1) })'],
  ["an inherited proxy's", 'Object.create(new Proxy({}, { get: () => (resolve) => resolve(1) }))'],
  ["an array's", 'Object.assign([], { then(resolve) { resolve(1); } })'],
])("a handler's result is followed through %s then", (_kind, thenable) => {
  expect(printed(`Promise.resolve().then(() => ${thenable}).then((x) => console.log(x === 1));`)).toEqual(['true']);
});

test('a promise resolved with itself is rejected, even if it has no then', () => {
  const text = `
    const promise = Promise.resolve().then(() => Object.setPrototypeOf(promise, null));
    promise.catch((error) => console.log(error.message));`;
  expect(printed(text)).toEqual(['a promise cannot be resolved with itself']);
});

test('an exception in Promise.race does not undo a resolution made through its functions', () => {
  const text = `
    Promise.resolve = (x) => x;
    const winner = { then(resolve) { resolve({ then(later) { later('first'); } }); } };
    Promise.race([winner, { then() { throw 'second'; } }]).then(console.log);`;
  expect(printed(text)).toEqual(['first']);
});
