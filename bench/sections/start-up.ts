/** What a run costs before the program's first statement. */
import { hostScript, SPEC_EVAL } from '../engines.ts';
import type { Bench, Usage } from '../measure.ts';
import { median, printTable } from '../table.ts';

const ROUNDS = 15;

export async function startUpSection(bench: Bench): Promise<string[]> {
  const empty = bench.write('empty.js', '');
  // They take turns, so that a change in the machine's load touches both.
  const rounds = Array.from({ length: ROUNDS }, () => [bench.run([empty]), bench.run(SPEC_EVAL.command(empty))]);
  const row = (name: string, key: Exclude<keyof Usage, 'stdout'>): (string | number)[] => {
    const [node, ours] = [0, 1].map((index) => median(rounds.map((round) => round[index][key])));
    return [name, node, ours, ours / node];
  };
  printTable(
    'An empty file',
    ['Median', 'node', 'spec-eval run', 'spec-eval ÷ node'],
    [row('Wall ms', 'wall'), row('CPU ms', 'cpu'), row('Peak MB', 'megabytes')],
  );
  return [];
}

const PROGRAMS = {
  Empty: '',
  'Uses Array, Map, Promise and JSON': 'Promise.resolve(JSON.stringify([...new Map([[1, 2]])].map(String)));',
};

export async function realmSection(bench: Bench): Promise<string[]> {
  const rows = Object.entries(PROGRAMS).map(([name, text]) => {
    const { stdout } = bench.run([hostScript('realms.js'), text, String(bench.durations.timedMilliseconds)]);
    return [name, Number(stdout)];
  });
  printTable('A new agent and realm, with a program run in them', ['Program', 'Milliseconds'], rows);
  return [];
}
