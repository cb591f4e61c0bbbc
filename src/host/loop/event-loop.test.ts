import { expect, test } from 'vitest';
import { EventLoop } from './event-loop.ts';
import { sleep } from './sleep.ts';

function orderOf(schedule) {
  const log = [];
  const loop = new EventLoop(() => {});
  schedule(loop, (entry) => () => void log.push(entry));
  loop.run();
  return log;
}

test('timers run by due time, then in the order of their making, with microtasks between them', () => {
  const order = orderOf((loop, note) => {
    loop.setTimer(note('late'), 3);
    loop.setTimer(() => loop.enqueueMicrotask(note('between')), 1);
    loop.setTimer(note('second'), 1);
    loop.setTimer(note('withdrawn'), 1e9)();
    loop.enqueueMicrotask(note('first'));
  });
  expect(order).toEqual(['first', 'between', 'second', 'late']);
});

test('slow code does not change the order of timers', () => {
  const order = orderOf((loop, note) => {
    loop.setTimer(note('long'), 3);
    sleep(10);
    loop.setTimer(note('short'), 1);
  });
  expect(order).toEqual(['short', 'long']);
});

test('a timer does not run early', () => {
  const start = performance.now();
  orderOf((loop) => loop.setTimer(() => {}, 20));
  expect(performance.now() - start).toBeGreaterThanOrEqual(20);
});

test('an immediate that a timer sets runs before a timer that it sets', () => {
  const order = orderOf((loop, note) =>
    loop.setTimer(() => {
      loop.setTimer(note('timer'), 1);
      loop.setImmediate(note('immediate'));
    }, 1),
  );
  expect(order).toEqual(['immediate', 'timer']);
});

test('a chain of immediates does not starve a timer', () => {
  const order = orderOf((loop, note) => {
    let cancel;
    const spin = () => (cancel = loop.setImmediate(spin));
    spin();
    loop.setTimer(() => (cancel(), note('fired')()), 5);
  });
  expect(order).toEqual(['fired']);
});

test('a poller keeps the loop alive until it is cancelled, and a far timer does not hold it up', () => {
  const order = orderOf((loop, note) => {
    let polls = 0;
    const withdraw = loop.setTimer(note('timeout'), 1e9);
    const cancel = loop.keepAlive(() => {
      if (++polls < 5) return;
      cancel();
      withdraw();
      loop.enqueueMicrotask(note('woken'));
    });
  });
  expect(order).toEqual(['woken']);
});
