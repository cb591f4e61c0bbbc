import { createHash } from 'node:crypto';
import { CommandError } from '../exit-status.ts';
import { DEFAULT_MAX_MEGABYTES } from '../../runner/threads/threads.ts';
import type { CoverageSession } from './session.ts';

/** Counts the steps of generated scripts, each once, however many engines it is run on. */
export class GeneratedCoverage {
  private readonly seen = new Set<string>();

  constructor(
    private readonly session: CoverageSession,
    private readonly timeoutSeconds: number,
  ) {}

  /** How the program ends is for the comparison to judge. */
  async add(text: string): Promise<void> {
    const hash = createHash('sha1').update(text).digest('base64');
    if (this.seen.has(hash)) return;
    this.seen.add(hash);
    const limits = { timeoutSeconds: this.timeoutSeconds, maxMegabytes: DEFAULT_MAX_MEGABYTES };
    try {
      await this.session.count({ name: 'generated.js', text, goal: 'script' }, limits);
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
    }
  }

  report(): Promise<void> {
    return this.session.report(this.seen.size);
  }
}
