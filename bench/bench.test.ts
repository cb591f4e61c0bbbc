import { readFileSync } from 'node:fs';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { expectLikeSlowPathAndNode } from '../src/testing/like-slow-path.ts';
import { ENGINES, SPEC_EVAL } from './engines.ts';
import { Bench } from './measure.ts';
import { workloadsSection } from './sections/workloads.ts';
import { WORKLOADS } from './workloads.ts';

const forNode = WORKLOADS.filter(({ library, hasDecorators }) => !library && !hasDecorators);

test.each(forNode)('$name gives the same with and without fast paths, and in Node', ({ name }) => {
  const source = readFileSync(new URL(`./workloads/${name}.js`, import.meta.url), 'utf8');
  expectLikeSlowPathAndNode(`${source}\nPromise.resolve(work()).then((result) => console.log(String(result)));`);
});

const bench = new Bench('cpu', { warmUpMilliseconds: 1, timedMilliseconds: 1 });
afterAll(() => bench.close());
afterEach(() => vi.restoreAllMocks());

async function compareWith(peer) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const problems = await workloadsSection(bench, { workloads: [{ name: 'calls' }], engines: [SPEC_EVAL, peer] });
  return { problems, printed: log.mock.calls.join('\n') };
}

const printing = (name, text) => ({ name, command: () => ['-p', JSON.stringify(text)] });

test('engines that agree get a ratio', async () => {
  const { problems, printed } = await compareWith(ENGINES.find(({ name }) => name === 'jitless'));
  expect(problems).toEqual([]);
  expect(printed).toMatch(/\| calls( +\| +[\d.]+){3} \|/);
});

test('a result that differs is a problem, unless the peer makes no claim to conform', async () => {
  const wrong = printing('wrong', 'measured <1|1|42>');
  expect((await compareWith(wrong)).problems).toEqual([expect.stringContaining('wrong gives 42')]);
  const { problems, printed } = await compareWith({ ...wrong, mayBeWrong: true });
  expect(problems).toEqual([]);
  expect(printed).toContain('wrong gets calls wrong: 42');
});

test('a peer that cannot run a workload is named', async () => {
  expect((await compareWith(printing('broken', 'TypeError: no'))).printed).toContain('broken cannot run calls');
});
