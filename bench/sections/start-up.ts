/** What a run costs before the program's first statement. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { hostScript, LAUNCHER } from '../engines.ts';
import { type Bench, RunFailure } from '../measure.ts';
import { median, printTable } from '../table.ts';

const ROUNDS = 41;

/** Without the probe, or certificates to load: either would add the same to both sides, and flatter the ratio. */
function wallTime(args: readonly string[]): number {
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { env });
  if (status !== 0) throw new RunFailure(`exit status ${status}: ${stderr}`);
  return performance.now() - start;
}

export async function startUpSection(bench: Bench): Promise<string[]> {
  const empty = bench.write('empty.js', '');
  const small = bench.write(
    'small.js',
    readFileSync(new URL('../../examples/define-vs-set.js', import.meta.url), 'utf8'),
  );
  const commands = Object.entries({
    '`node`, empty file': [empty],
    '`run`, empty file': [LAUNCHER, 'run', empty],
    '`run`, `examples/define-vs-set.js`': [LAUNCHER, 'run', small],
    'The default trace, empty file': [LAUNCHER, empty],
  });
  // They take turns, so that a change in the machine's load touches all.
  const rounds = Array.from({ length: ROUNDS }, () => commands.map(([, args]) => wallTime(args)));
  const medians = commands.map((_, index) => median(rounds.map((round) => round[index])));
  printTable(
    'Starting',
    ['Command', 'Median wall ms', '÷ node', 'Peak MB'],
    commands.map(([name, args], index) => [
      name,
      medians[index],
      medians[index] / medians[0],
      bench.run(args).megabytes,
    ]),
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
