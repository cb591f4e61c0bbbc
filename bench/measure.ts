/** Runs one process, and tells what it printed and used. */
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Engine, hostScript } from './engines.ts';
import { type Durations, programFor, type Report, reportIn, type Workload } from './workloads.ts';

export type Clock = 'cpu' | 'wall';

export interface Usage {
  readonly stdout: string;
  // Both in milliseconds.
  readonly cpu: number;
  readonly wall: number;
  /** The peak resident set. */
  readonly megabytes: number;
}

export interface Measurement extends Report {
  readonly megabytes: number;
}

/** A measured process did not run to its end. */
export class RunFailure extends Error {}

const PROBE = hostScript('probe.cjs');
const TIMEOUT_MILLISECONDS = 300_000;

export class Bench {
  private readonly folder = mkdtempSync(join(tmpdir(), 'spec-eval-bench-'));
  private readonly measured = new Map<string, Measurement>();

  constructor(
    readonly clock: Clock,
    readonly durations: Durations,
    private readonly rounds = 1,
  ) {}

  path(name: string): string {
    return join(this.folder, name);
  }

  write(name: string, text: string): string {
    writeFileSync(this.path(name), text);
    return this.path(name);
  }

  run(args: readonly string[], fineStatuses: readonly (number | null)[] = [0]): Usage {
    const start = performance.now();
    const { status, error, stdout, stderr, output } = spawnSync(process.execPath, ['--require', PROBE, ...args], {
      cwd: this.folder,
      env: { ...process.env, BENCH_CLOCK: this.clock },
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      encoding: 'utf8',
      timeout: TIMEOUT_MILLISECONDS,
    });
    const wall = performance.now() - start;
    if (!fineStatuses.includes(status))
      throw new RunFailure(error?.message ?? `exit status ${status}: ${(stderr || stdout).trim()}`);
    const { cpu, megabytes } = JSON.parse(output[3] as string);
    return { stdout, cpu, wall, megabytes };
  }

  /** The quickest of the rounds. Each pair is measured once, however many sections ask for it. */
  async measure(workload: Workload, engine: Engine): Promise<Measurement> {
    const name = `${workload.name}.${engine.name}.js`;
    let measurement = this.measured.get(name);
    if (measurement === undefined) {
      const file = this.write(name, await programFor(workload, engine, this.durations));
      const rounds = Array.from({ length: this.rounds }, () => this.measureOnce(file, engine));
      [measurement] = rounds.sort((first, second) => first.milliseconds - second.milliseconds);
      this.measured.set(name, measurement);
    }
    return measurement;
  }

  private measureOnce(file: string, engine: Engine): Measurement {
    const { stdout, megabytes } = this.run(engine.command(file));
    const report = reportIn(engine.outputOf ? takeEndOf(engine.outputOf(file)) : stdout);
    if (report === undefined) throw new RunFailure(stdout.trim() || 'it printed nothing');
    return { ...report, megabytes };
  }

  close(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}

/** The last lines of a large file, which is then deleted. */
function takeEndOf(path: string): string {
  const end = Buffer.alloc(4096);
  const descriptor = openSync(path, 'r');
  const length = readSync(descriptor, end, { position: Math.max(0, statSync(path).size - end.length) });
  closeSync(descriptor);
  rmSync(path);
  return end.toString('utf8', 0, length);
}
