/** What one run makes of a baseline. Entries for other engines, semantics, files and tests are left alone. */

import { departures, type Semantics } from '../../spec/semantics.ts';
import { areAmong } from './differences.ts';
import type { Entry } from './file.ts';

/** Plain data: a later version may add fields, and changes none. */
export interface BaselineReport {
  /** The entries that still hold. */
  readonly accepted: Entry[];
  /** What the baseline lacks, as the entries that an update adds. */
  readonly new: Entry[];
  /** The entries on which the engine no longer differs. */
  readonly fixed: Entry[];
}

export class Baseline {
  readonly report: BaselineReport = { accepted: [], new: [], fixed: [] };
  private readonly replaced = new Set<Entry>();
  private readonly semantics: string | undefined;

  constructor(
    private readonly entries: readonly Entry[],
    semantics: Semantics,
  ) {
    this.semantics = departures(semantics).join(',') || undefined;
  }

  entriesOf(engine: string): Entry[] {
    return this.entries.filter((entry) => entry.engine === engine && entry.semantics === this.semantics);
  }

  /** Records what an engine did on a file, test or example, and says whether that is accepted. Agreement is `[]`. */
  check(found: Entry): boolean {
    const { engine, file, test, example, differences } = found;
    const entry = this.entries.find(
      (each) =>
        each.test === test &&
        each.file === file &&
        each.engine === engine &&
        each.semantics === this.semantics &&
        each.example?.join('\n') === example?.join('\n'),
    );
    if (differences.length === 0) {
      if (entry !== undefined) this.report.fixed.push(entry);
      return true;
    }
    const isAccepted = entry !== undefined && areAmong(differences, entry.differences);
    if (entry !== undefined) this.replaced.add(entry);
    this.report[isAccepted ? 'accepted' : 'new'].push({ ...{ engine, semantics: this.semantics }, ...entry, ...found });
    return isAccepted;
  }

  /** The entries after an update. */
  updated(): Entry[] {
    const gone = new Set([...this.replaced, ...this.report.fixed]);
    const checked = [...this.report.accepted, ...this.report.new];
    // A file may have been named twice.
    const distinct = new Map(checked.map((entry) => [JSON.stringify(entry), entry]));
    return [...this.entries.filter((entry) => !gone.has(entry)), ...distinct.values()];
  }
}
