/** The workloads on each engine, side by side. */
import { type Engine, SPEC_EVAL } from '../engines.ts';
import { type Bench, type Measurement, RunFailure } from '../measure.ts';
import { figure, geometricMean, printTable } from '../table.ts';
import { isTranspiledFor, type Workload } from '../workloads.ts';
import type { Selection } from './section.ts';

/** The engines that ran the workload and agree on its result. */
type Row = Map<Engine, Measurement>;

async function measureRow(
  bench: Bench,
  workload: Workload,
  engines: readonly Engine[],
  notes: string[],
  problems: string[],
): Promise<Row> {
  const row: Row = new Map();
  for (const engine of engines) {
    try {
      row.set(engine, await bench.measure(workload, engine));
      if (isTranspiledFor(workload, engine)) notes.push(`${engine.name} runs ${workload.name} as Babel compiles it.`);
    } catch (error) {
      if (!(error instanceof RunFailure)) throw error;
      const reason = error.message.split('\n').find((line) => line.includes('Error')) ?? error.message.split('\n')[0];
      (engine === SPEC_EVAL ? problems : notes).push(`${engine.name} cannot run ${workload.name}: ${reason}`);
    }
  }
  const expected = Array.from(row).find(([{ mayBeWrong }]) => !mayBeWrong)?.[1].result;
  for (const [engine, { result }] of row) {
    if (!engine.mayBeWrong || expected === undefined || result === expected) continue;
    notes.push(`${engine.name} gets ${workload.name} wrong: ${result} instead of ${expected}`);
    row.delete(engine);
  }
  const results = Array.from(row, ([{ name }, { result }]) => `${name} gives ${result}`);
  if (new Set(Array.from(row.values(), ({ result }) => result)).size > 1) {
    problems.push(`The results of ${workload.name} differ: ${results.join('; ')}`);
    row.clear();
  }
  return row;
}

export async function workloadsSection(bench: Bench, { workloads, engines }: Selection): Promise<string[]> {
  const notes: string[] = [];
  const problems: string[] = [];
  const rows: Row[] = [];
  for (const workload of workloads) rows.push(await measureRow(bench, workload, engines, notes, problems));

  const column = (engine: Engine, key: 'milliseconds' | 'firstMilliseconds' | 'megabytes'): number[] =>
    rows.map((row) => row.get(engine)?.[key] ?? NaN);
  const table = (columns: number[][]): (string | number)[][] => [
    ...workloads.map(({ name }, index) => [name, ...columns.map((values) => values[index])]),
    ['**Geometric mean**', ...columns.map((values) => figure(geometricMean(values.filter((value) => value > 0))))],
  ];
  const names = engines.map(({ name }) => name);
  const peers = engines.includes(SPEC_EVAL) ? engines.filter((engine) => engine !== SPEC_EVAL) : [];
  const ours = column(SPEC_EVAL, 'milliseconds');
  const ratios = peers.map((peer) => column(peer, 'milliseconds').map((time, index) => time / ours[index]));

  printTable(
    'Milliseconds a run, after the warm-up',
    ['Workload', ...names, ...peers.map(({ name }) => `${name} ÷ spec-eval`)],
    table([...engines.map((engine) => column(engine, 'milliseconds')), ...ratios]),
  );
  if (notes.length > 0) console.log(`${notes.map((note) => `- ${note}`).join('\n')}\n`);
  printTable(
    'The first run in milliseconds, and peak memory in megabytes',
    ['Workload', ...names.map((name) => `${name} ms`), ...names.map((name) => `${name} MB`)],
    table((['firstMilliseconds', 'megabytes'] as const).flatMap((key) => engines.map((engine) => column(engine, key)))),
  );
  return problems;
}
