/** Finding rows by source line and by operation. */

import { isInOutline } from './outline.ts';
import type { Call, Row } from './rows.ts';

/** Whether the row's place is its own, and not just that of the algorithm around it. */
const bringsPlace = (row: Row): boolean =>
  row.kind === 'told' || (row.kind !== 'resume' && row.place !== row.parent?.place);

export class Lookup {
  /** By file, then by the line on which their source text begins. */
  private readonly lines = new Map<number, Map<number, Row[]>>();
  readonly calls: readonly Call[];

  /** With `hasOutline`, a line leads to its rows of `auto`, and to its steps only if it has none. */
  constructor(
    private readonly rows: readonly Row[],
    private readonly hasOutline: boolean,
  ) {
    this.calls = rows.filter((row): row is Call => row.kind === 'call' && row.opening !== 'resumed');
    for (const row of rows) {
      if (row.place === undefined || !(bringsPlace(row) || (hasOutline && isInOutline(row)))) continue;
      const { file, line } = row.place;
      const lines = this.lines.get(file) ?? new Map<number, Row[]>();
      const found = lines.get(line) ?? [];
      found.push(row);
      this.lines.set(file, lines.set(line, found));
    }
  }

  beginningOn(file: number, line: number): readonly Row[] {
    return this.lines.get(file)?.get(line) ?? [];
  }

  /** The rows that begin on the line or, if none does, those of the smallest text that runs through it. */
  onLine(file: number, line: number): readonly Row[] {
    const beginning = this.beginningOn(file, line);
    const told = this.hasOutline ? beginning.filter(isInOutline) : [];
    if (beginning.length > 0) return told.length > 0 ? told : beginning;
    const around = this.rows.filter(
      (row) => row.place?.file === file && row.place.line < line && line <= row.place.endLine && bringsPlace(row),
    );
    const nearest = around.reduce((latest, { place }) => Math.max(latest, place?.line ?? 0), 0);
    return around.filter(({ place }) => place?.line === nearest);
  }

  /** The runs of the operation with that name or, if there is none, of those with it in their name or production. */
  operation(query: string): readonly Call[] {
    const wanted = query.toLowerCase();
    const algorithms = [...new Set(this.calls.map(({ algorithm }) => algorithm))];
    const named = algorithms.filter(({ op }) => op.toLowerCase() === wanted);
    const similar = algorithms.filter(({ op, production = '' }) =>
      `${op} ${production}`.toLowerCase().includes(wanted),
    );
    const found = new Set(named.length > 0 ? named : similar);
    return this.calls.filter(({ algorithm }) => found.has(algorithm));
  }
}
