import { expect, test } from 'vitest';
import { printedBy } from '../../testing/like-node.ts';

const CELLS = 'const cells = new Int32Array(new SharedArrayBuffer(8));';

test('waiters are notified in order of arrival, each at its own index', () => {
  const lines = printedBy(`${CELLS}
    for (const [name, index] of [['a', 0], ['b', 1], ['c', 0], ['d', 0]]) {
      Atomics.waitAsync(cells, index, 0, 1).value.then((result) => console.log(name, result));
    }
    console.log(Atomics.notify(cells, 0, 2));`);
  expect(lines).toEqual(['2', 'a ok', 'c ok', 'b timed-out', 'd timed-out']);
});

test('neither a notified waiter nor one without a timeout keeps the program running', () => {
  const lines = printedBy(`${CELLS}
    for (let count = 0; count < 1000; count++) Atomics.waitAsync(cells, 0, 0, 1e9);
    Atomics.waitAsync(cells, 1, 0);
    console.log(Atomics.notify(cells, 0), Atomics.notify(cells, 0));`);
  expect(lines).toEqual(['1000 0']);
});

test('a blocking waiter that times out leaves the list', () => {
  const lines = printedBy(`${CELLS}
    console.log(Atomics.wait(cells, 0, 0, 1), Atomics.wait(cells, 0, 1), Atomics.notify(cells, 0));`);
  expect(lines).toEqual(['timed-out not-equal 0']);
});

test('an operand may resize the buffer', () => {
  const lines = printedBy(`
    const buffer = new ArrayBuffer(8, { maxByteLength: 64 }), cells = new Int32Array(buffer);
    const resizing = (length) => ({ valueOf: () => (buffer.resize(length), 5) });
    console.log(Atomics.compareExchange(cells, 1, 0, resizing(64)), cells[1]);
    try { Atomics.store(cells, 1, resizing(6)) } catch (error) { console.log(error.name) }`);
  expect(lines).toEqual(['0 5', 'RangeError']);
});
