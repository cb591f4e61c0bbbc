/** The default trace, written to a file: its speed beside engine262 without any, and its memory. */
import { readFileSync, rmSync, statSync } from 'node:fs';
import { ENGINE262, LAUNCHER, TRACED } from '../engines.ts';
import type { Bench } from '../measure.ts';
import { geometricMean, printTable } from '../table.ts';
import type { Selection } from './section.ts';

export async function traceSection(bench: Bench, { workloads, engines }: Selection): Promise<string[]> {
  const problems: string[] = [];
  const rows: [string, number, number, number][] = [];
  for (const workload of workloads) {
    const traced = await bench.measure(workload, TRACED);
    const peer = engines.includes(ENGINE262) ? await bench.measure(workload, ENGINE262) : undefined;
    if (peer && peer.result !== traced.result) problems.push(`Traced, ${workload.name} gives ${traced.result}.`);
    const peerTime = peer?.milliseconds ?? NaN;
    rows.push([workload.name, traced.milliseconds, peerTime, peerTime / traced.milliseconds]);
  }
  const means = ([1, 2, 3] as const).map((column) => geometricMean(rows.map((row) => row[column])));
  printTable(
    'With the default trace written to a file, in milliseconds a run',
    ['Workload', 'spec-eval, traced', 'engine262', 'engine262 ÷ spec-eval'],
    [...rows, ['**Geometric mean**', ...means]],
  );
  return problems;
}

const countingTo = (count: number): string => `
class Counter {
  #count = 0;
  next() { return ++this.#count; }
}
for (let i = 0; i < ${count}; i++) new Counter().next();`;

export async function traceMemorySection(bench: Bench): Promise<string[]> {
  const out = bench.path('memory.trace');
  const trace = (turns: number, ...flags: string[]): number =>
    bench.run([LAUNCHER, bench.write('memory.js', countingTo(turns)), ...flags, '--out', out]).megabytes;
  const eventsOf = (turns: number): number => {
    trace(turns, '--format', 'json');
    return readFileSync(out, 'utf8').split('\n').length;
  };
  const eventsPerTurn = eventsOf(2) - eventsOf(1);
  const turnsFor = { auto: [1e5, 3e6], classes: [1e6, 1e7].map((events) => Math.ceil(events / eventsPerTurn)) };
  const rows = Object.entries(turnsFor).flatMap(([group, counts]) =>
    counts.map((turns) => {
      const megabytes = trace(turns, '--trace', group);
      return [group, turns, statSync(out).size / 2 ** 10, megabytes];
    }),
  );
  rmSync(out);
  printTable('The memory of a long trace', ['Trace', 'Turns of a loop', 'File KB', 'Peak MB'], rows);
  return [];
}
