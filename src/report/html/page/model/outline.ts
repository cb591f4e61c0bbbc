/** The rows of the `auto` trace as a page's top level, and the steps that each of them unfolds to. */

import { type Call, callersOf, type Row, type Told } from './rows.ts';

export interface Outline {
  readonly rows: readonly Row[];
  readonly depths: readonly number[];
}

const OUTLINE_KINDS: readonly Row['kind'][] = ['told', 'stdout', 'stderr', 'gap', 'ending'];

export const isInOutline = ({ kind }: Row): boolean => OUTLINE_KINDS.includes(kind);

export function holds({ steps }: Told, { index }: Row): boolean {
  return steps !== undefined && steps.first <= index && index <= steps.last;
}

/** Gives each row its steps: those of its algorithm, or of a turn or a job, those up to the next one. */
export function attachSteps(rows: readonly Row[]): void {
  /** By loop. Jobs have no algorithm around them. */
  const latest = new Map<Call | undefined, Told>();
  const parts: Told[] = [];
  for (const row of rows) {
    if (row.kind !== 'told' || row.isCut) continue;
    const { call, topic } = row;
    if (topic === 'job' || (topic === 'turn' && call !== undefined && row.index <= call.last)) {
      const around = topic === 'job' ? undefined : call;
      const first = [...callersOf(row)].find(({ parent }) => parent === around)?.index ?? row.index;
      const before = latest.get(around)?.steps;
      if (before !== undefined) before.last = first - 1;
      row.steps = { first, last: around?.last ?? rows.length - 1, depth: around ? around.depth + 1 : 0 };
      latest.set(around, row);
      parts.push(row);
    } else if (topic === 'all') row.steps = { first: 0, last: row.index - 1, depth: 0 };
    else if (call !== undefined && topic !== 'fold')
      row.steps = { first: call.index, last: call.last, depth: call.depth };
  }
  for (const part of parts) {
    const { first = 0, last = -1 } = part.steps ?? {};
    let index = first;
    while (index <= last && rows[index].kind !== 'call') index++;
    if (index > last) part.steps = undefined;
  }
}

export function buildOutline(all: readonly Row[]): Outline {
  const rows = all.filter(isInOutline);
  const depths = rows.map(() => 0);
  // Output has no depth among the rows, and takes that of the row after them.
  for (let position = rows.length - 1, next = 0; position >= 0; position--) {
    const row = rows[position];
    depths[position] = next = row.kind === 'told' ? row.level : next;
  }
  return { rows, depths };
}

/** The row with the fewest steps that has this one among them. */
export function hostOf({ rows }: Outline, step: Row): Told | undefined {
  const size = ({ steps }: Told): number => (steps ? steps.last - steps.first : Infinity);
  let host: Told | undefined;
  for (const row of rows) if (row.kind === 'told' && holds(row, step) && (!host || size(row) < size(host))) host = row;
  return host;
}
