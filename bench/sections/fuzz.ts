/** How many generated programs `fuzz` compares with Node in a second. */
import { LAUNCHER } from '../engines.ts';
import type { Bench } from '../measure.ts';
import { printTable } from '../table.ts';

const RUNS = 2000;

export async function fuzzSection(bench: Bench): Promise<string[]> {
  // Always by the wall clock, since it starts processes of its own. Finding a difference is no failure here.
  const { wall } = bench.run([LAUNCHER, 'fuzz', '--engine', 'node', '--runs', String(RUNS), '--seed', '1'], [0, 1]);
  printTable(
    'spec-eval fuzz --engine node',
    ['Programs', 'Wall seconds', 'Programs a second'],
    [[RUNS, wall / 1000, RUNS / (wall / 1000)]],
  );
  return [];
}
