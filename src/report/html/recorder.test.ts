import { expect, test } from 'vitest';
import { PageEncoder } from './encoder.ts';
import { buildTree } from './page/model/build-tree.ts';
import { Recorder } from './recorder.ts';

const enter = (op) => ({ event: 'enter', op, doc: 'ecma262', clause: op, args: {}, loc: null });
const step = (number) => ({ event: 'step', doc: 'ecma262', step: String(number), note: 'a note' });
const exit = { event: 'exit', completion: 'normal', value: 'unused' };
const print = (text) => ({ event: 'output', stream: 'stdout', text });
const steps = (count) => Array.from({ length: count }, (_, index) => step(index + 1));

function record(events, limits) {
  const encoder = new PageEncoder({ name: 'a.js', text: '' });
  const recorder = new Recorder(encoder, limits);
  recorder.take(events.map((event) => `${JSON.stringify(event)}\n`).join(''));
  const omission = recorder.finish();
  const { rows } = buildTree({ ...encoder.trace(), ending: { kind: 'completed' } });
  const outline = rows.map(
    (row) =>
      ' '.repeat(row.depth) + (row.algorithm ? `${row.opening} ${row.algorithm.op}` : (row.step?.number ?? row.kind)),
  );
  return { omission, outline, rows };
}

test('a run that just fits loses nothing', () => {
  expect(record([enter('A'), ...steps(3), exit], { first: 2, last: 3 })).toMatchObject({
    omission: undefined,
    outline: ['enter A', ' 1', ' 2', ' 3', 'ending'],
  });
});

test('past the limit, the end of the run is kept inside the algorithms that are open there', () => {
  const events = [enter('A'), step(1), exit, enter('B'), print('x\n'), enter('C'), ...steps(50), exit, exit];
  const { omission, outline } = record(events, { first: 2, last: 4 });
  expect(omission).toMatch(/^52 events are left out, 1 of them output: a page holds the first 2 and the last 4\./);
  expect(outline).toEqual(['enter A', ' 1', 'gap', 'continued B', ' continued C', '  49', '  50', 'ending']);
});

test('what was suspended in the gap comes back by name', () => {
  const suspension = { id: 1, ops: ['G', 'H'] };
  const events = [
    print('x\n'),
    enter('G'),
    enter('H'),
    { event: 'suspend', ...suspension },
    { event: 'resume', ...suspension },
    step(7),
  ];
  expect(record(events, { first: 1, last: 3 }).outline).toEqual([
    'stdout',
    'gap',
    'resume',
    'resumed G',
    ' resumed H',
    '  7',
    'ending',
  ]);
});

test('rows outlast the gap, and those after it still find their algorithm', () => {
  const row = (text, enterIndex) => ({ event: 'row', kind: 'call', depth: 0, text, loc: null, enterIndex });
  const events = [...'ABCD'].flatMap((op, index) => [enter(op), row(op, index), exit]);
  const { omission, rows } = record(events, { first: 3, last: 3, rows: 1 });
  expect(omission).toContain('all but 1 rows of auto');
  const told = rows.filter(({ kind }) => kind === 'told');
  expect(told.map(({ text, call, isCut }) => [text, call?.algorithm.op, isCut])).toEqual([
    ['A', 'A', false],
    ['B', undefined, true],
    ['D', 'D', false],
  ]);
});

test('each line of output counts towards the limit', () => {
  const { outline } = record(Array(10).fill(print('a\nb\nc\n')), { first: 3, last: 3 });
  expect(outline).toEqual(['stdout', 'stdout', 'stdout', 'gap', 'stdout', 'stdout', 'stdout', 'ending']);
});
