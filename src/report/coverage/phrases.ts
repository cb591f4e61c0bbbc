/** What the text and the page both say. */
import { departures } from '../../spec/semantics.ts';
import type { CoverageReport, CoverageTotals, StepCoverage } from './report.ts';

export type Verdict = StepCoverage['status'] | 'never true';

export function verdictOf({ status, taken }: StepCoverage): Verdict {
  return status === 'reached' && taken === 0 ? 'never true' : status;
}

export function isComplete({ missed, untaken }: CoverageTotals): boolean {
  return missed + untaken === 0;
}

/** Rounded down, so that only all is 100%. */
function share(part: number, rest: number): string {
  const whole = part + rest;
  return whole === 0 ? '0 of 0' : `${part} of ${whole} (${(Math.floor((part * 1000) / whole) / 10).toFixed(1)}%)`;
}

export function subjectText({ programs, filter: { names, lines }, semantics }: CoverageReport): string {
  const last = lines?.last === Number.MAX_SAFE_INTEGER ? '' : lines?.last;
  const limits = [names.join(','), ...(lines ? [`lines ${lines.first}-${last}`] : []), ...departures(semantics)];
  return `Step coverage of ${programs} program${programs === 1 ? '' : 's'} (${limits.join('; ')})`;
}

export function summaryLines({ total: { reached, missed, unreachable, taken, untaken } }: CoverageReport): string[] {
  const apart = unreachable === 0 ? '' : `, apart from ${unreachable} that no program can reach`;
  const lines = [`Steps reached: ${share(reached, missed)}${apart}`];
  return taken + untaken === 0 ? lines : [...lines, `One-line Ifs that were true: ${share(taken, untaken)}`];
}
