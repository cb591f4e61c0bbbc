import { describe, expect, test } from 'vitest';
import { createStepCounts, isSelected } from '../../../trace/index.ts';
import { whyUnreachable } from '../../coverage/unreachable.ts';
import { loadCatalogue } from '../../trace/load-catalogue.ts';
import { algorithmTitle, stepText } from '../../trace/phrases.ts';
import { programFor, PROGRAMS } from './index.ts';

const engine = await import(new URL('../../../../dist/engine-traced.js', import.meta.url).href);
const { algorithms } = loadCatalogue();
const markers = algorithms.flatMap((algorithm) => algorithm.markers);

const mustHavePrograms = (algorithm) =>
  algorithm.doc !== 'dialect' &&
  (isSelected(algorithm, { names: ['classes', 'decorators', 'private', 'fields'] }) ||
    /\/(classes|decorators)\//.test(algorithm.file));
const explained = algorithms.filter((algorithm) => mustHavePrograms(algorithm) || programFor(algorithm) !== undefined);

const runs = new Map();
function run(text, goal) {
  const key = `${goal} ${text}`;
  if (!runs.has(key)) {
    const counts = createStepCounts(markers.length);
    let printed = '';
    const outcome = engine.withCounter({ counts, filter: { names: ['all'] } }, () =>
      engine.run({ name: 'example.js', text, goal }, { print: (_stream, line) => (printed += line) }),
    );
    runs.set(key, { counts, printed, ending: outcome.error?.name ?? outcome.kind });
  }
  return runs.get(key);
}

describe.each(explained.map((algorithm) => [`${algorithm.doc} ${algorithmTitle(algorithm)}`, algorithm]))(
  '%s',
  (_title, algorithm) => {
    const reachable = algorithm.markers.filter((marker) => whyUnreachable(algorithm, marker) === undefined);

    test('has a program for each reachable step, which reaches it and makes a one-line If true', () => {
      const problems = reachable.flatMap((marker) => {
        const program = programFor(algorithm, marker);
        if (program === undefined) return `${stepText(marker)} has no program`;
        const { reached, taken } = run(program, 'detect').counts;
        const index = markers.indexOf(marker);
        if (reached[index] === 0) return `${stepText(marker)} is not reached`;
        if (marker.hasConsequent && taken[index] === 0) return `${stepText(marker)} is never true`;
        const substep = markers[index + 1];
        const isTaken = !marker.branches || reached[index + 1] > 0 || whyUnreachable(algorithm, substep);
        return isTaken ? [] : `${stepText(marker)} is not taken`;
      });
      expect(problems).toEqual([]);
    });

    test('has programs that do what their comments say, wherever they are saved', () => {
      for (const program of new Set([undefined, ...reachable].map((marker) => programFor(algorithm, marker)))) {
        const printed = [...program.matchAll(/\/\/ → (.*\n)/g)].map((match) => match[1]).join('');
        const ending = /\/\/ ✗ (\w+)/.exec(program)?.[1] ?? 'completed';
        expect(printed !== '' || ending !== 'completed', program).toBe(true);
        for (const goal of ['detect', 'module']) expect(run(program, goal), program).toMatchObject({ printed, ending });
        expect(program.split('\n').length, program).toBeLessThanOrEqual(16);
      }
    });
  },
);

test('no program is for an algorithm or a step that does not exist, and no step has two', () => {
  for (const [doc, table] of Object.entries(PROGRAMS)) {
    for (const [title, programs] of Object.entries(table)) {
      const found = explained.filter((algorithm) => algorithm.doc === doc && algorithmTitle(algorithm) === title);
      expect(found, title).toHaveLength(1);
      const steps = ['*', ...found[0].markers.map((marker) => stepText({ ...marker, through: undefined }))];
      const listed = Object.keys(programs).flatMap((key) => key.split(' '));
      expect(steps, title).toEqual(expect.arrayContaining(listed));
      expect(listed, title).toEqual([...new Set(listed)]);
    }
  }
});

test('no program reaches a step that is said to be unreachable', () => {
  const unreachable = explained.flatMap((algorithm) =>
    algorithm.markers.filter((each) => whyUnreachable(algorithm, each)),
  );
  const programs = explained.flatMap((algorithm) =>
    algorithm.markers.flatMap((each) => programFor(algorithm, each) ?? []),
  );
  expect(unreachable.map(stepText)).toEqual(['1.a', '2.a']);
  for (const index of unreachable.map((marker) => markers.indexOf(marker))) {
    expect(programs.filter((program) => run(program, 'detect').counts.reached[index] > 0)).toEqual([]);
  }
});
