/** A baseline's entries for `fuzz`, on one engine. */

import type { Semantics } from '../../spec/semantics.ts';
import type { Examiner } from '../fuzz/examiner.ts';
import type { Baseline } from './baseline.ts';
import { differencesOf } from './differences.ts';
import { isLike, type Likeness, likenessOf, type Specimen } from './likeness.ts';

export class AcceptedFaults {
  private readonly likenesses: Likeness[] = [];

  constructor(
    private readonly baseline: Baseline,
    private readonly engine: string,
    private readonly semantics: Semantics,
  ) {}

  /** Runs each example, whatever the seed. It counts only while the engine fails it as the entry says. */
  async confirm(examiner: Examiner): Promise<this> {
    for (const entry of this.baseline.entriesOf(this.engine)) {
      if (entry.example === undefined) continue;
      const seen = await examiner.examine(`${entry.example.join('\n')}\n`);
      if (seen.outcome === 'same' || seen.outcome === 'known') this.baseline.check({ ...entry, differences: [] });
      if (seen.outcome !== 'unexplained') continue;
      this.baseline.check({ ...entry, differences: differencesOf(seen.expected, seen.actual) });
      // If it fails otherwise now, that has just been reported, and once is enough.
      this.likenesses.push(this.likenessOf(seen));
    }
    return this;
  }

  likenessOf(specimen: Specimen): Likeness {
    return likenessOf(specimen, this.semantics);
  }

  has(likeness: Likeness): boolean {
    return this.likenesses.some((accepted) => isLike(accepted, likeness));
  }

  /** Whether it is like an example and has little else, so that shrinking it further would tell nothing. */
  isNearOne(specimen: Specimen): boolean {
    const found = this.likenessOf(specimen);
    return this.likenesses.some(
      (accepted) => isLike(accepted, found) && found.constructs.size <= accepted.constructs.size + 2,
    );
  }

  /** For a fault that the baseline lacks. */
  report({ text, expected, actual }: Specimen, cause: string): void {
    const example = text.trimEnd().split('\n');
    this.baseline.check({ engine: this.engine, cause, example, differences: differencesOf(expected, actual) });
  }
}
