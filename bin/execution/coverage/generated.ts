import { createHash } from 'node:crypto';
import { CommandError } from '../exit-status.ts';
import { DEFAULT_MAX_MEGABYTES } from '../../../src/host/threads/threads.ts';
import { CoverageRunner } from './runner.ts';
import type { CoverageSession } from './session.ts';

/** Counts the steps of generated scripts, each once, however many engines it is run on. */
export class GeneratedCoverage {
  private readonly runner: CoverageRunner;
  private readonly seen = new Set<string>();

  constructor(
    private readonly session: CoverageSession,
    timeoutSeconds: number,
  ) {
    this.runner = new CoverageRunner(session, { timeoutSeconds, maxMegabytes: DEFAULT_MAX_MEGABYTES });
  }

  /** How the program ends is for the comparison to judge. */
  async add(text: string): Promise<void> {
    const hash = createHash('sha1').update(text).digest('base64');
    if (this.seen.has(hash)) return;
    this.seen.add(hash);
    try {
      await this.runner.run({ name: 'generated.js', text, goal: 'script' });
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
    }
  }

  close(): Promise<void> {
    return this.runner.close();
  }

  report(): Promise<void> {
    return this.session.report(this.seen.size);
  }
}
