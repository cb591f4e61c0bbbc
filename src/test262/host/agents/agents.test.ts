import { expect, test } from 'vitest';
import { STANDARD_SEMANTICS } from '../../../spec/semantics.ts';

// Agents start from the built engine.
const { runTest262Scenario } = await import(new URL('../../../../dist/engine-plain.js', import.meta.url).href);

const PRELUDE = `
  const cells = new Int32Array(new SharedArrayBuffer(8, { maxByteLength: 16 }));
  const start = (body) => $262.agent.start(
    '$262.agent.receiveBroadcast(async (buffer, payload) => { const cells = new Int32Array(buffer);' + body + '})');
  const nextReport = () => { for (;;) { const report = $262.agent.getReport(); if (report !== null) return report } };
  const notifyOne = (index) => { while (Atomics.notify(cells, index) === 0) $262.agent.sleep(1) };`;

function runTest(text) {
  const printed = [];
  const thrown = runTest262Scenario({
    path: '/test.js',
    text: PRELUDE + text,
    goal: 'script',
    harness: [],
    canBlock: true,
    semantics: STANDARD_SEMANTICS,
    onPrint: (line) => printed.push(line) < 0,
  });
  return thrown?.message ?? printed;
}

test('agents that race lose no atomic update', () => {
  const printed = runTest(`
    for (const _ of [1, 2]) start('for (let i = 0; i < payload; i++) Atomics.add(cells, 0, 1); $262.agent.report("done")');
    $262.agent.broadcast(cells.buffer, 5000);
    print([nextReport(), nextReport(), cells[0], $262.agent.getReport()]);`);
  expect(printed).toEqual(['done,done,10000,']);
});

test('a blocking and an asynchronous waiter are woken from another thread, and see the buffer grown', () => {
  const printed = runTest(`
    start('$262.agent.report([Atomics.wait(cells, 0, 0), await Atomics.waitAsync(cells, 1, 0).value, cells.length])');
    $262.agent.broadcast(cells.buffer);
    cells.buffer.grow(16);
    notifyOne(0);
    notifyOne(1);
    print(nextReport());`);
  expect(printed).toEqual(['ok,ok,4']);
});

test('a waiter from before the broadcast is woken too', () => {
  const printed = runTest(`
    Atomics.waitAsync(cells, 0, 0).value.then(print);
    start('Atomics.notify(cells, 0)');
    $262.agent.broadcast(cells.buffer);`);
  expect(printed).toEqual(['ok']);
});

test("an agent's exception fails the test", () => {
  expect(runTest('$262.agent.start("throw new RangeError(`lost`)"); nextReport()')).toBe(
    'an agent failed: RangeError: lost',
  );
});

test('an agent that never wakes does not hold up the test', () => {
  expect(runTest(`start('Atomics.wait(cells, 0, 0)'); $262.agent.broadcast(cells.buffer); print('end')`)).toEqual([
    'end',
  ]);
});
