import type { Wording } from '../spec-source/wording.ts';
import { coveragePage } from './page.ts';
import type { CoverageReport } from './report.ts';
import { coverageText } from './text.ts';

export { type CoverageReport, coverageReport } from './report.ts';

export type CoverageFormat = 'text' | 'json' | 'html';

export function formatCoverage(
  report: CoverageReport,
  format: CoverageFormat,
  { color = false, wording = {} }: { color?: boolean; wording?: Wording } = {},
): string {
  if (format === 'json') return `${JSON.stringify(report, undefined, 2)}\n`;
  return format === 'html' ? coveragePage(report, wording) : coverageText(report, color, wording);
}
